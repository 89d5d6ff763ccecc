export const find = (id) => document.getElementById(id);
export const each = (selector) => [...document.querySelectorAll(selector)];

// What `simplex site` wrote into the page: its words, choices, problems and files.
export const facts = JSON.parse(find("facts").textContent);

export const say = (key) => facts.languages[document.documentElement.lang].words[key];
