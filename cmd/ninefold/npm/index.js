// Ninefold's engines, in WebAssembly. index.d.ts describes the calls.

import "./wasm_exec.js";

async function bytesOf(url) {
  if (url.protocol === "file:") {
    const files = "node:fs/promises"; // by a variable, so that a bundler leaves it alone
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded: ${response.status}`);
  return response.arrayBuffer();
}

let loads = 0;

export async function load(wasm) {
  const go = new globalThis.Go();
  const place = `ninefold ${++loads}`; // where the program leaves its one function
  go.argv = [place];
  const bytes = wasm ?? (await bytesOf(new URL("./ninefold.wasm", import.meta.url)));
  go.run((await WebAssembly.instantiate(bytes, go.importObject)).instance);
  const engine = globalThis[place];
  delete globalThis[place];

  const textOf = (value) => (typeof value === "object" ? JSON.stringify(value) : String(value));

  function call(method, puzzle, options = {}) {
    return new Promise((resolve, reject) => {
      if (typeof options !== "object" || options === null) throw new TypeError("the options must be an object");
      const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
      const texts = Object.fromEntries(given.map(([name, value]) => [name, textOf(value)]));
      if (method === "generate") texts.seed ??= String(Math.floor(Math.random() * 1e15));
      engine(JSON.stringify({ method, puzzle: textOf(puzzle ?? ""), options: texts }), (lines, failure) => {
        if (failure) reject(new Error(failure));
        else resolve(lines.trimEnd().split("\n").map((line) => JSON.parse(line)));
      });
    });
  }

  // The calls take turns, so that one's time limit is not spent on another.
  let last = Promise.resolve();
  function inTurn(...args) {
    const result = last.then(() => call(...args));
    last = result.catch(() => {});
    return result;
  }

  const about = (method) => async (puzzle, options) => (await inTurn(method, puzzle, options))[0];
  return {
    solve: about("solve"),
    rate: about("rate"),
    explain: about("explain"),
    hint: about("hint"),
    generate: (options) => inTurn("generate", "", options),
  };
}
