// Filtering the stored puzzles, and generating more.

import { newTicket } from "./forms.js";
import { byId, notify, request } from "./page.js";
import { turn } from "./turn.js";

const form = byId("generate");
const [start, cancel, meter, outcome] = ["start", "cancel", "meter", "outcome"].map(byId);
let running = false;

async function* jsonLines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

// Generate stays where it is, so that its second click cannot land on Cancel.
function showRunning(on) {
  running = on;
  start.ariaDisabled = on;
  cancel.hidden = true;
  meter.hidden = !on;
}

function showProgress({ made, wanted }) {
  meter.querySelector("span").textContent = wanted ? `${made} of ${wanted}` : "Starting…";
  Object.assign(meter.querySelector("progress"), { max: wanted || 1, value: made });
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (running) return;
  newTicket(form);
  let last = { made: 0 };
  outcome.replaceChildren();
  showProgress(last);
  showRunning(true);
  try {
    const response = await request(form.action, { method: "POST", body: new FormData(form) });
    cancel.hidden = false;
    for await (last of jsonLines(response)) showProgress(last);
    if (!last.outcome) throw new Error("the reply ended early");
    notify(outcome, last.failed ? "warning" : "good", last.outcome);
  } catch (error) {
    notify(outcome, "error", last.link ? "Ninefold stopped answering. The puzzles that were finished are kept." : error.message);
  }
  if (document.activeElement === cancel) start.focus();
  showRunning(false);
  turn(() => last.link);
});

// The reply goes on until the finished puzzles are stored, and tells of any fault.
cancel.addEventListener("click", () => request(`/stop/${form.elements.ticket.value}`, { method: "POST" }).catch(() => {}));

byId("browse").addEventListener("change", (event) => {
  const query = new URLSearchParams(new FormData(event.target.form));
  turn(() => `/collections?${query}`);
});
