// The page's state is a set of named texts. It lives in the address's fragment, which a browser
// never sends to a host.

// The moves of practice make sense only while these stay the same.
const SETTING = ["problem", "exercise", "goal", "set", "method", "rule", "start", "style"];
const NAMES = [...SETTING, "integer", "explain", "lang", "job", "step", "moves", "work"];

export const isSameSetting = (one, other) => SETTING.every((name) => one[name]?.trim() === other[name]?.trim());

export const readAddress = () =>
  Object.fromEntries([...new URLSearchParams(location.hash.slice(1))].filter(([name]) => NAMES.includes(name)));

// A problem that is empty is kept, since with none at all the page shows its example.
export const dropBlanks = (state) =>
  Object.fromEntries(Object.entries(state).filter(([name, text]) => text || name === "problem"));

export function spellAddress(state) {
  // A mail program would leave a link's last full stop out.
  const fragment = String(new URLSearchParams(state)).replaceAll("*", "%2A").replace(/\.$/, "%2E");
  return Object.assign(new URL(location), { hash: fragment }).href;
}

let retry;

// With `isNew`, going back returns to the state before this one.
export function writeAddress(state, isNew) {
  clearTimeout(retry);
  try {
    history[isNew ? "pushState" : "replaceState"]("ours", "", spellAddress(state));
  } catch {
    // Some browsers allow only so many changes in a while.
    retry = setTimeout(writeAddress, 1000, state, isNew);
  }
}
