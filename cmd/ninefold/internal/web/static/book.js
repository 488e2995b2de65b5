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

