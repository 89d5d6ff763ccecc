// Runs requests in the worker, one at a time. Only the newest one is of any interest.

// A download that makes no headway for so many milliseconds has failed.
const STALLED = 45_000;

export class Engine {
  #worker = null;
  #running = null;
  #waiting = null;
  #watch;
  #patience;
  // The time that the runtime took to start. Until it has started, this is 0.
  #startup = 0;

  // `onProgress` gets the share that is loaded, and `onFailure` a word's key and the details.
  constructor(facts, onProgress, onFailure) {
    Object.assign(this, { facts, onProgress, onFailure });
  }

  get isRunning() {
    return this.#running !== null;
  }

  start() {
    if (this.#worker) return;
    const locate = (path) => new URL(path, import.meta.url).href;
    const files = Object.entries(this.facts.files).map(([name, path]) => [name, locate(path)]);
    // Only a worker that starts from a blob is bound by the page's own security policy.
    const source = new Blob([`import ${JSON.stringify(locate("./worker.js"))};`], { type: "text/javascript" });
    const began = performance.now();
    try {
      this.#worker = new Worker(URL.createObjectURL(source), { type: "module" });
    } catch (error) {
      return this.#fail(String(error));
    }
    this.#worker.onerror = (event) => this.#fail(event.message ?? "worker.js");
    this.#worker.onmessage = ({ data }) => {
      if ("failure" in data) return this.#fail(data.failure);
      if (data.started) this.#startup = performance.now() - began;
      if ("progress" in data) this.#advance(data.progress);
      if (data.part && !this.#waiting) this.#running.onPart?.(JSON.parse(data.part));
      if (data.done) this.#finish();
      this.#send();
    };
    const { size, options } = this.facts;
    this.#worker.postMessage({ files: Object.fromEntries(files), size, course: JSON.stringify(options) });
    this.#advance(0);
  }

  // Neither function is called once a newer request has been made.
  ask(request, onPart, onDone) {
    this.#waiting = { request, onPart, onDone };
    this.start();
    this.#send();
  }

  forget() {
    this.#waiting = null;
    if (this.#running) this.#running.onPart = this.#running.onDone = null;
  }

  // Python can be interrupted only on a host that sends special headers, so its worker is replaced.
  restart() {
    this.#stop();
    this.start();
  }

  #advance(share) {
    clearTimeout(this.#watch);
    if (!this.#startup) this.#watch = setTimeout(() => this.#fail(""), STALLED);
    this.onProgress(share);
  }

  #send() {
    clearTimeout(this.#patience);
    if (!this.#waiting || !this.#startup) return;
    if (this.#running) {
      // An outdated run is given as long as a restart would take.
      const left = this.#running.began + Math.min(2 * this.#startup, 15_000) - performance.now();
      this.#patience = setTimeout(() => this.restart(), left);
      return;
    }
    [this.#running, this.#waiting] = [{ ...this.#waiting, began: performance.now() }, null];
    this.#worker.postMessage({ request: JSON.stringify(this.#running.request) });
  }

  #finish() {
    const { onDone } = this.#running;
    this.#running = null;
    if (!this.#waiting) onDone?.();
  }

  #stop() {
    this.#worker?.terminate();
    clearTimeout(this.#watch);
    clearTimeout(this.#patience);
    [this.#worker, this.#running, this.#startup] = [null, null, 0];
  }

  #fail(details) {
    const key = this.#running ? "crashed" : "no-runtime";
    this.#stop();
    this.#waiting = null;
    this.onFailure(key, details);
  }
}
