// Words the controls in one language, and makes them show the state.
import { each, facts, find } from "./dom.js";

const findField = (name) => document.querySelector(`:is(select, input, textarea)[name="${name}"]`);

export function wordControls(lang) {
  const { words, examples } = facts.languages[lang];
  document.documentElement.lang = lang;
  for (const node of each("[data-word]")) node.textContent = words[node.dataset.word];
  for (const node of each("[data-label]")) node.setAttribute("aria-label", words[node.dataset.label]);
  const names = Object.entries(facts.languages).map(([code, own]) =>
    Object.assign(new Option(own.words.name, code), { lang: code }),
  );
  findField("lang").replaceChildren(...names);
  for (const [name, values] of Object.entries(facts.choices)) {
    const options = values.map((value) => new Option(words[`${name}.${value}`] ?? value, value));
    const given = facts.options[name];
    const usual = given ? `${words.default} (${words[`${name}.${given}`] ?? given})` : words.default;
    if (name === "invent") find(name).replaceChildren(...options);
    else findField(name).replaceChildren(new Option(usual, ""), ...options);
  }
  const shipped = Object.entries(examples).map(([name, text]) => [words[`example.${name}`], text]);
  const groups = Object.entries({ exercises: facts.exercises, examples: shipped }).map(([key, problems]) => {
    const group = Object.assign(document.createElement("optgroup"), { label: words[key] });
    group.append(...problems.map(([title, text]) => new Option(title, text)));
    return group;
  });
  const filled = groups.filter((group) => group.children.length);
  find("pick").replaceChildren(Object.assign(new Option(words.pick, ""), { disabled: true }), ...filled);
}

function choose(select, value) {
  const options = [...select.options];
  select.selectedIndex = Math.max(options.findIndex((option) => option.value === value && !option.hidden), 0);
}

export function showState(state) {
  for (const field of each("select[name]")) choose(field, state[field.name]);
  for (const field of each("input[name], textarea[name]")) {
    // Setting the same text again would lose the caret, and the steps that can be undone.
    if (field.value !== (state[field.name] ?? "")) field.value = state[field.name] ?? "";
  }
  choose(find("pick"), state.problem);
  document.body.dataset.showing = state.job;
  for (const node of each("[data-for]")) node.hidden = !node.dataset.for.split(" ").includes(state.job);
  for (const tab of each("[data-job]")) {
    tab.setAttribute("aria-current", [tab.dataset.job, ...(tab.dataset.also?.split(" ") ?? [])].includes(state.job));
  }
}

// `fields` has those that apply to the problem, each with its choices if those vary.
export function showFields(fields, state) {
  for (const label of each("[data-field]")) label.hidden = !Object.hasOwn(fields, label.control.name);
  const ids = fields.exercise ?? [];
  if (String([...findField("exercise").options].map(({ value }) => value)) !== String(ids)) {
    findField("exercise").replaceChildren(...ids.map((id) => new Option(id, id)));
  }
  for (const option of fields.method ? findField("method").options : []) {
    // Safari shows an option even if it is hidden.
    option.hidden = option.disabled = option.value !== "" && !fields.method.includes(option.value);
  }
  for (const name of ["exercise", "method"]) choose(findField(name), state[name]);
}
