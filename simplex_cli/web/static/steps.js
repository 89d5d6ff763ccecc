// Shows one step of a run at a time, and keeps the figure's ring on that step's point.
import { find } from "./dom.js";

const listSteps = () => [...find("steps").children];

// `number` counts from 1. With none, the first tableau is shown.
export function showStep(number) {
  const steps = listSteps();
  const first = Math.max(steps.findIndex((step) => "frame" in step.dataset), 0);
  const current = Math.min(Math.max(parseInt(number) - 1, 0), steps.length - 1);
  const index = Number.isNaN(current) ? first : current;
  // copy.js knows a step that is put away by these classes.
  steps.forEach((step, k) => (step.className = k === index ? "stepped open" : "stepped"));
  find("stepper").hidden = steps.length < 2;
  find("place").textContent = `${index + 1}\u00a0/\u00a0${steps.length}`;
  // Not `disabled`, which would take the focus from a button that has just been pressed.
  find("previous").setAttribute("aria-disabled", index === 0);
  find("next").setAttribute("aria-disabled", index === steps.length - 1);
  // A run's first frames are the tableaux whose path is drawn.
  moveRings(steps[index]?.dataset.frame);
}

// A solid has a second copy of each dot, in a group that turn.js moves.
function moveRings(tableau) {
  for (const layer of find("figure").querySelectorAll(".picture:not(:has(.still)), .still, .moving")) {
    const dot = layer.querySelector(`[data-tableaux~="${tableau}"]`);
    const ring = layer.querySelector(".here") ?? document.createElementNS(layer.namespaceURI, "circle");
    if (!dot) {
      ring.remove();
      continue;
    }
    ring.setAttribute("class", "here");
    ring.setAttribute("r", 7);
    ring.style.transform = `translate(${dot.getAttribute("cx")}px, ${dot.getAttribute("cy")}px)`;
    if (ring.parentNode !== dot.parentNode) dot.parentNode.append(ring);
  }
}

// `onStep` gets the number of the step that is wanted.
export function listenToSteps(onStep) {
  function move(by) {
    const steps = listSteps();
    const index = steps.findIndex((step) => step.classList.contains("open")) + by;
    if (!steps[index]) return;
    onStep(index + 1, steps[index]);
    if (find("all").checked) steps[index].scrollIntoView({ block: "nearest" });
  }

  find("previous").addEventListener("click", () => move(-1));
  find("next").addEventListener("click", () => move(1));
  find("all").addEventListener("change", () => document.body.classList.toggle("single", !find("all").checked));
  document.addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    // A field needs the keys itself, and so does a table that scrolls.
    if (find("run").hidden || event.target.closest("textarea, select, [name], [tabindex]")) return;
    event.preventDefault();
    move(by);
  });
}
