// Fills the page's regions with the parts of a reply, which web/replies.py describes.
/* global turnSolid */
import { showBoard } from "./board.js";
import { showFields } from "./controls.js";
import { each, find, say } from "./dom.js";

let errorPlace;
// Whatever scrolls sideways must be within the keyboard's reach.
const overflows = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});

// The only markup that enters the page is the engine's, in which users' text is escaped.
function fill(region, html) {
  region.innerHTML = html;
  region.classList.remove("stale");
  for (const node of region.querySelectorAll("[data-style]")) node.style.cssText = node.dataset.style;
  for (const node of region.querySelectorAll(".scroll, .matrices > div")) overflows.observe(node);
  region.querySelectorAll(".picture .moving").forEach(turnSolid);
}

export function showPart(part, state) {
  const hadFocus = find("practice").contains(document.activeElement) ? document.activeElement : null;
  for (const [id, html] of Object.entries(part.html)) fill(find(id), html);
  if ("reading" in part.html) {
    errorPlace = part.place;
    find("go-to-error").hidden = !errorPlace;
    find("problem").setAttribute("aria-invalid", part.say === "reading");
  }
  if (part.fields) showFields(part.fields, state);
  if (part.commands) showBoard(part, hadFocus);
  if (part.say) announce([...find(part.say).querySelectorAll("h2, figcaption, p")].slice(0, 2));
  const picture = find("figure").querySelector(".picture");
  picture?.setAttribute("role", "img");
  picture?.setAttribute("aria-label", say("figure"));
}

// Until a reply fills them again, they hold an older request's results.
export function dimRegions() {
  for (const region of each("[data-region]")) region.classList.add("stale");
}

// Those results must not pass for the newer request's.
export function clearRegions(selector = ".stale") {
  for (const region of each(`[data-region]${selector}`)) fill(region, "");
  if (!find("board").hasChildNodes()) showBoard({});
}

export function announce(nodes) {
  find("announcement").replaceChildren(...nodes.flatMap((node) => [...node.cloneNode(true).childNodes, " "]));
}

export function goToError() {
  const [line, column] = errorPlace;
  const lines = find("problem").value.split("\n");
  const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")];
  const start = before.join("\n").length;
  find("problem").setSelectionRange(start, start + 1);
  find("problem").focus();
}
