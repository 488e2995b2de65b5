// Keeps what is typed into a form, says how far its work has come, and offers to stop that.

import { byId, remember, request } from "./page.js";
import { showRules } from "./rules.js";

const askEvery = 500; // milliseconds
const bar = byId("busy-bar");
let timer;

function rest() {
  clearInterval(timer);
  byId("busy").hidden = bar.hidden = true;
  timer = undefined;
}

// The browser waits for the reply, and meanwhile the page asks after the work by its ticket.
async function showProgress(doing, ticket) {
  if (byId("busy").hidden) byId("busy-text").textContent = doing;
  byId("busy").hidden = false;
  if (!ticket) return;
  const { made, wanted, text } = await (await request(`/progress/${ticket}`)).json();
  if (!text) return;
  byId("busy-text").textContent = text;
  Object.assign(bar, { hidden: !wanted, max: wanted || 1, value: made });
}

// newTicket names the work that a form is about to order.
export function newTicket(form) {
  const { ticket } = form.elements;
  if (ticket) ticket.value = crypto.getRandomValues(new Uint32Array(4)).join("-");
  return ticket?.value;
}

document.addEventListener("submit", (event) => {
  const doing = event.target.dataset.busy;
  if (!doing || event.defaultPrevented) return;
  // A second click must not order the work twice.
  if (timer !== undefined) return event.preventDefault();
  const ticket = newTicket(event.target);
  timer = setInterval(() => showProgress(doing, ticket).catch(() => {}), askEvery); // the reply tells of a fault
});

byId("busy-stop").addEventListener("click", () => {
  window.stop(); // the server stops when the request does
  rest();
});
window.addEventListener("pageshow", rest);

document.addEventListener("change", ({ target }) => {
  if (!target.dataset.mostBytes) return;
  const most = Number(target.dataset.mostBytes);
  const bytes = [...target.files].reduce((sum, file) => sum + file.size, 0);
  target.setCustomValidity(bytes > most ? `This page takes files of up to ${most >> 20} MB.` : "");
  target.reportValidity();
}, { capture: true });

// typedInto lists a form's fields but for its files.
export const typedInto = (form) => [...new FormData(form)].filter(([, value]) => typeof value === "string");

for (const form of document.querySelectorAll("form[data-keep]")) {
  for (const [name, value] of history.state?.[form.id] ?? []) form.elements[name].value = value;
  form.querySelectorAll(".rule-picker").forEach(showRules);
  for (const kind of ["input", "change"]) {
    document.addEventListener(kind, () => remember({ [form.id]: typedInto(form) }));
  }
}
