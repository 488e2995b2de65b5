// The book's form: its lists of sections and pages, its thumbnails, its progress, and a note when the preview is out of date.

import "./forms.js";
import "./rules.js";
import "./turn.js";
import { byId, request } from "./page.js";

const form = byId("book");

function changed() {
  if (byId("stale")) byId("stale").hidden = false;
}

form.addEventListener("input", changed);

byId("add-section").addEventListener("click", () => {
  byId("sections").append(byId("new-section").content.cloneNode(true));
  byId("sections").lastElementChild.querySelector("[name=section_count]").focus();
  changed();
});

byId("sections").addEventListener("click", ({ target }) => {
  if (!target.matches(".remove")) return;
  target.closest("li").remove();
  byId("add-section").focus();
  changed();
});

byId("add-page").addEventListener("click", () => {
  byId("own-pages").append(byId("new-page").content.cloneNode(true));
  byId("own-pages").lastElementChild.querySelector("[name=page_heading]").focus();
});

byId("own-pages").addEventListener("click", ({ target }) => {
  if (!target.matches(".remove")) return;
  target.closest("li").remove();
  byId("add-page").focus();
  changed();
});

// A thumbnail's address has the fields that it shows.
form.addEventListener("change", ({ target }) => {
  for (const image of byId("designs").querySelectorAll("img")) {
    const address = new URL(image.src);
    if (!address.searchParams.has(target.name)) return;
    address.searchParams.set(target.name, target.value);
    image.src = address;
  }
});

// The browser waits for the book, and meanwhile the page asks how far it has come.
const askEvery = 500; // milliseconds
const bar = byId("busy-bar");
let asking;

async function showProgress(ticket) {
  const { made, wanted } = await (await request(`/book/progress/${ticket}`)).json();
  if (!made && !wanted) return;
  bar.hidden = !wanted;
  Object.assign(bar, { max: wanted || 1, value: made });
  if (wanted && made >= wanted) byId("busy-text").textContent = "Writing hints and checking the pages…";
  else byId("busy-text").textContent = `Finding puzzles: ${made}${wanted ? ` of ${wanted}` : ""}`;
}

function stopAsking() {
  clearInterval(asking);
  asking = undefined;
  bar.hidden = true;
}

form.addEventListener("submit", () => {
  if (asking !== undefined) return;
  const ticket = crypto.getRandomValues(new Uint32Array(4)).join("-");
  form.elements.ticket.value = ticket;
  asking = setInterval(() => showProgress(ticket).catch(() => {}), askEvery); // the form's own reply tells of a fault
});
byId("busy-stop").addEventListener("click", stopAsking);
window.addEventListener("pageshow", stopAsking);
