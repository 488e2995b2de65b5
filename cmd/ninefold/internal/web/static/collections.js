// Filtering the stored puzzles, and generating more.

import "./rules.js";
import { byId, notify, request } from "./page.js";
import { turn } from "./turn.js";

const form = byId("generate");
const [start, cancel, meter, outcome] = ["start", "cancel", "meter", "outcome"].map(byId);
let running = null;

async function* jsonLines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

function showRunning(on) {
  const focused = form.contains(document.activeElement);
  start.hidden = on;
  cancel.hidden = meter.hidden = !on;
  if (focused) (on ? cancel : start).focus();
}

function showProgress({ made, wanted }) {
  meter.querySelector("span").textContent = wanted ? `${made} of ${wanted}` : "Starting…";
  Object.assign(meter.querySelector("progress"), { max: wanted || 1, value: made });
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (running) return;
  running = new AbortController();
  let last = { made: 0 };
  outcome.replaceChildren();
  showProgress(last);
  showRunning(true);
  try {
    const response = await request(form.action, { method: "POST", body: new FormData(form), signal: running.signal });
    for await (last of jsonLines(response)) showProgress(last);
    if (!last.outcome) throw new Error("the reply ended early");
    notify(outcome, last.failed ? "warning" : "good", last.outcome);
  } catch (error) {
    if (running.signal.aborted) notify(outcome, "warning", "Cancelled. The puzzles that were finished are kept.");
    else notify(outcome, "error", last.link ? "Ninefold stopped answering. The puzzles that were finished are kept." : error.message);
  }
  running = null;
  showRunning(false);
  turn(() => last.link);
});

cancel.addEventListener("click", () => running.abort());

byId("browse").addEventListener("change", (event) => {
  const query = new URLSearchParams(new FormData(event.target.form));
  turn(() => `/collections?${query}`);
});
