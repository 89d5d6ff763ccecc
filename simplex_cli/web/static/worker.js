// Loads Pyodide and our package, and then hands each request to web/replies.py.

// The progress bar gives these shares to the download and to the start. Warming up has the rest.
const [DOWNLOAD, START] = [0.55, 0.15];
let reply;

async function download(address, count) {
  const response = await fetch(address).catch(() => null);
  if (!response?.ok) throw new Error(`${response?.status ?? ""} ${address}`.trim());
  const [chunks, reader] = [[], response.body.getReader()];
  for (let read; !(read = await reader.read()).done; count(read.value.length)) chunks.push(read.value);
  return new Blob(chunks).arrayBuffer();
}

async function load({ files, size, course }) {
  let loaded = 0;
  const count = (bytes) => postMessage({ progress: DOWNLOAD * Math.min((loaded += bytes) / size, 1) });
  const get = (name) => download(files[name], count);
  const [loader, core, wasm, library, lock, engine] = await Promise.all([
    import(files["pyodide.mjs"]),
    import(files["pyodide.asm.mjs"]),
    ...["pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json", "engine.zip"].map(get),
  ]);
  // Pyodide would wait for ever on a file that it cannot compile, or that has the wrong media type.
  await WebAssembly.compile(wasm);
  const headers = { "Content-Type": "application/wasm" };
  // From here on the worker has no use for the network, so it gets none.
  self.fetch = async (address) => new Response(String(address).endsWith(".wasm") ? wasm : library, { headers });
  const pyodide = await loader.loadPyodide({
    indexURL: new URL(".", files["pyodide.mjs"]).href,
    createPyodideModule: core.default,
    lockFileContents: new TextDecoder().decode(lock),
  });
  pyodide.unpackArchive(engine, "zip");
  const { reply_in_json } = pyodide.pyimport("simplex_cli.web.replies");
  reply = (request) => reply_in_json(request, course);
  postMessage({ started: true, progress: DOWNLOAD + START });

  // A timer would crawl while the tab is out of sight.
  const { port1, port2 } = new MessageChannel();
  for (const share of pyodide.pyimport("simplex_cli.web.warming").warm_up(course)) {
    postMessage({ progress: DOWNLOAD + START + (1 - DOWNLOAD - START) * share });
    await new Promise((resume) => {
      port1.onmessage = resume;
      port2.postMessage(null);
    });
  }
  postMessage({ progress: 1 });
}

function answer(request) {
  for (const part of reply(request)) postMessage({ part });
  postMessage({ done: true });
}

self.onmessage = async ({ data }) => {
  try {
    await (data.files ? load(data) : answer(data.request));
  } catch (error) {
    postMessage({ failure: String(error.message ?? error).trim().split("\n").at(-1) });
  }
};
