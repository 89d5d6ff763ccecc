// The controls of practice. Each gives the line that a student would type in a terminal.
import { each, find } from "./dom.js";

const listCells = () => each("#board button:not(.on-paper *)");
// The cell that Tab reaches, by its place in the list. The arrow keys reach the others.
let current = 0;
let question = "";

// An answer that has several parts gathers in the field.
const listParts = () => find("answer").value.split(/, */).filter(Boolean);

function markParts() {
  for (const cell of each("#board [data-part]")) {
    cell.setAttribute("aria-pressed", listParts().includes(cell.value));
  }
}

export function showBoard({ commands = [], prompt = "" }, hadFocus) {
  for (const button of each("[data-command]")) button.hidden = !commands.includes(button.dataset.command);
  find("typed").hidden = !prompt;
  find("prompt").textContent = prompt;
  const asked = prompt + find("board").textContent;
  if (asked !== question) [question, find("answer").value] = [asked, ""];
  markParts();
  const cells = listCells();
  current = Math.min(current, Math.max(cells.length - 1, 0));
  cells.forEach((cell, k) => (cell.tabIndex = k === current ? 0 : -1));
  // The control that was just used may have been replaced or hidden.
  if (hadFocus && !(hadFocus.isConnected && hadFocus.offsetParent)) {
    (cells[current] ?? find(prompt ? "answer" : "feedback")).focus({ preventScroll: true });
  }
}

function findNeighbour(cell, [across, down]) {
  const from = cell.closest("td, th").getBoundingClientRect();
  const reach = listCells().map((other) => {
    const to = other.closest("td, th").getBoundingClientRect();
    const [dx, dy] = [to.left - from.left, to.top - from.top];
    const [ahead, aside] = [across * dx + down * dy, Math.abs(down * dx + across * dy)];
    return { other, distance: ahead > 1 ? ahead + 10 * aside : Infinity };
  });
  return reach.filter(({ distance }) => distance < Infinity).sort((a, b) => a.distance - b.distance)[0]?.other;
}

export function listenToBoard(onMove) {
  find("board").addEventListener("click", ({ target, detail }) => {
    const cell = target.closest("td, th")?.querySelector("button");
    // The second click of a double click would land on a table that has not been seen yet.
    if (!cell || detail > 1 || cell.closest(".stale")) return;
    cell.focus();
    if (!("part" in cell.dataset)) return onMove(cell.value);
    // A second click takes the part out again.
    const others = listParts().filter((part) => part !== cell.value);
    find("answer").value = (listParts().includes(cell.value) ? others : [...others, cell.value]).join(", ");
    markParts();
  });
  find("answer").addEventListener("input", markParts);
  find("board").addEventListener("focusin", ({ target }) => {
    const cells = listCells();
    if (!cells.includes(target)) return;
    current = cells.indexOf(target);
    for (const cell of cells) cell.tabIndex = cell === target ? 0 : -1;
  });
  find("board").addEventListener("keydown", (event) => {
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    if (!way || event.altKey || event.metaKey || !event.target.matches("button")) return;
    event.preventDefault();
    findNeighbour(event.target, way)?.focus();
  });
  // With its `!`, a command cannot be taken for a variable of the same name.
  for (const button of each("[data-command]")) {
    button.addEventListener("click", () => onMove(`!${button.dataset.command}`));
  }
  find("typed").addEventListener("submit", (event) => {
    event.preventDefault();
    const line = find("answer").value.trim();
    find("answer").value = "";
    if (line) onMove(line);
  });
}
