// The line at the foot of the window, which tells of loading, long runs and failures.
import { find, say } from "./dom.js";

// `loaded` is a share, and `stopped` has the key of a sentence and its details.
export const activity = { loaded: 0, isBusy: false, isLong: false, stopped: null, notice: "" };

export function showActivity(changes) {
  const { loaded, isBusy, isLong, stopped, notice } = Object.assign(activity, changes);
  const [key, details] = stopped ?? [isLong ? "working" : notice || (loaded < 1 && "loading")];
  const text = key ? say(key) + (details ? ` (${details})` : "") : "";
  if (find("status").textContent !== text) find("status").textContent = text;
  find("activity").className = `controls ${stopped ? "stopped" : ""}`;
  find("progress").hidden = loaded >= 1 || isLong || stopped !== null;
  find("progress").value = loaded;
  find("cancel").hidden = !isLong;
  find("retry").hidden = !stopped;
  document.body.toggleAttribute("data-busy", isBusy);
  document.body.toggleAttribute("data-loaded", loaded >= 1);
}
