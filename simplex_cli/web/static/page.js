// Joins the parts: a control changes the state, the state is a request, and its reply fills the page.
import { activity, showActivity } from "./activity.js";
import { dropBlanks, isSameSetting, readAddress, spellAddress, writeAddress } from "./address.js";
import { listenToBoard } from "./board.js";
import { showState, wordControls } from "./controls.js";
import { each, facts, find } from "./dom.js";
import { Engine } from "./engine.js";
import { announce, clearRegions, dimRegions, goToError, showPart } from "./regions.js";
import { listenToSteps, showStep } from "./steps.js";

const JOBS = ["solve", "dual", "ranges", "practice", "check"];
// In milliseconds: the pause in typing after which the text is read, and the wait for Cancel.
const [PAUSE, LONG] = [120, 700];

const engine = new Engine(facts, (share) => showActivity({ loaded: share }), stop);

let state = readAddress();
// The field that is being typed in. All its changes share one entry of the history.
let typing = null;
let [pause, wait, worded] = [];

// The state, with the defaults for whatever it leaves out.
function settle(given = state) {
  const wanted = [given.lang, facts.lang, ...navigator.languages.map((code) => code.slice(0, 2)), "en"];
  const lang = wanted.find((code) => Object.hasOwn(facts.languages, code));
  const [example] = Object.values(facts.languages[lang].examples);
  return { problem: example, ...given, lang, job: JOBS.includes(given.job) ? given.job : "solve" };
}

// The work and the moves only grow newer, so they have no history of their own. A restart has.
function change(changes, field = null) {
  const next = dropBlanks({ ...state, ...changes });
  // The example's words follow the language, but not once work has begun on it.
  if (next.moves || next.work) next.problem ??= settle().problem;
  if (!isSameSetting(settle(), settle(next))) for (const name of ["moves", "step"]) delete next[name];
  const isProgress = Object.keys(changes).every((name) => name === "work" || (name === "moves" && next.moves));
  writeAddress((state = next), !isProgress && !(field && field === typing));
  typing = field;
  refresh(field ? PAUSE : 0);
}

function refresh(delay = 0) {
  const { step, work, moves, ...request } = settle();
  Object.assign(request, { check: { work }, practice: { moves } }[request.job]);
  if (worded !== request.lang) wordControls((worded = request.lang));
  if (document.body.dataset.showing !== request.job) clearRegions(":not(#reading, #notes)");
  showState(settle());
  showStep(step);
  dimRegions();
  engine.forget();
  clearTimeout(pause);
  rest({ isBusy: true });
  const opening = settle({ lang: request.lang });
  if (Object.keys(request).every((name) => request[name] === opening[name])) {
    facts.languages[request.lang].ready.forEach(show);
    finish();
  } else if (delay) pause = setTimeout(ask, delay, request, show, finish);
  else ask(request, show, finish);
}

function ask(request, onPart, onDone) {
  rest({ isBusy: true, stopped: null, notice: "" });
  wait = setInterval(() => showActivity({ isLong: engine.isRunning }), LONG);
  engine.ask(request, onPart, onDone);
}

function show(part) {
  showPart(part, state);
  showStep(state.step);
}

function finish(changes) {
  clearRegions();
  showStep(state.step);
  rest(changes);
}

function rest(changes) {
  clearInterval(wait);
  showActivity({ isBusy: false, isLong: false, ...changes });
}

function stop(key, details) {
  clearTimeout(pause);
  finish({ stopped: [key, details], loaded: key === "cancelled" ? 0 : 1 });
}

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    showActivity({ notice: "copied" });
    setTimeout(showActivity, 2500, { notice: "" });
  } catch {
    // A page that is not served over HTTPS has no clipboard.
    const field = find("uncopied").querySelector("textarea");
    field.value = text;
    find("uncopied").showModal();
    field.select();
  }
}

// Asks for a text, and leaves the page as it is. If there is none, the page shows why.
function fetchText(request, use) {
  let text;
  const isShown = !activity.isBusy;
  ask(request, (part) => (text = part.text), () => {
    rest();
    if (!isShown || !text) refresh();
    if (text) use(text);
  });
}

const onClick = (selector, act) => each(selector).forEach((node) => node.addEventListener("click", () => act(node)));
const setProblem = (problem) => change({ problem, exercise: "", goal: "", set: "", moves: "", work: "" });

for (const field of each("select[name]")) field.addEventListener("change", () => change({ [field.name]: field.value }));
for (const field of each("input[name], textarea[name]")) {
  field.addEventListener("beforeinput", ({ inputType }) => {
    // What is pasted or typed over can be had again by going back.
    if (inputType === "insertFromPaste" || field.selectionEnd - field.selectionStart > 10) typing = null;
  });
  field.addEventListener("input", () => change({ [field.name]: field.value }, field));
}
find("pick").addEventListener("change", () => setProblem(find("pick").value));
onClick("[data-job]", ({ dataset: { job } }) => job !== settle().job && change({ job }));
onClick("[data-copy]", ({ dataset }) => fetchText({ ...settle(), format: dataset.copy }, copy));
onClick("#link", () => copy(spellAddress(dropBlanks({ ...settle(), work: "", moves: "" }))));
onClick("#print", () => print());
onClick("#uncopied button", () => find("uncopied").close());
onClick("#go-to-error", goToError);
onClick("#restart", () => state.moves && change({ moves: "" }));
onClick("#fresh", () => {
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  fetchText({ ...settle(), invent: find("invent").value, seed: String(seed) }, setProblem);
});
onClick("#cancel", () => {
  engine.forget();
  engine.restart();
  stop("cancelled");
  find("retry").focus();
});
onClick("#retry", () => {
  showActivity({ stopped: null });
  engine.start();
  refresh();
  document.querySelector("[aria-current=true]").focus();
});
listenToBoard((move) => change({ moves: state.moves ? `${state.moves}\n${move}` : move }));
listenToSteps((number, step) => {
  writeAddress((state = { ...state, step: String(number) }), false);
  showStep(number);
  announce([find("place"), ...step.querySelectorAll("figcaption, figure > p")]);
});
addEventListener("popstate", (event) => {
  const [before, next] = [settle(), readAddress()];
  // The latest work goes along for as long as it fits the problem. A link brings its own.
  if (event.state && before.work && settle(next).problem === before.problem) next.work = before.work;
  if (event.state && before.moves && isSameSetting(settle(next), before)) next.moves = before.moves;
  writeAddress((state = dropBlanks(next)), false);
  typing = null;
  refresh();
});

find("unserved").remove();
for (const node of each("header, main, footer")) node.hidden = false;
writeAddress(state, false);
refresh();
engine.start();
