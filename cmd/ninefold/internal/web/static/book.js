// The book's form: its lists, its files, its thumbnails and its faults. The server fills it in
// again whenever more than one field must change, so every listener is on the form itself.

import "./turn.js";
import { restoreDraft, saveDraft } from "./draft.js";
import { typedInto } from "./forms.js";
import { byId, notify, request } from "./page.js";

const form = byId("book");

function changed() {
  saveDraft(form);
  if (byId("stale")) byId("stale").hidden = false;
}

// refill has the server do something to the fields, and shows the form that it sends back.
async function refill(action, fields = new FormData(form)) {
  fields.set("do", action);
  const folds = () => [...form.querySelectorAll("details:not(.rule-picker *)")];
  const open = folds().map((fold) => fold.open);
  const { name } = document.activeElement;
  form.inert = true;
  try {
    const response = await request(form.action, { method: "POST", body: fields }, { mayRefuse: true });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    // A form that did not arrive whole comes back in part.
    if (response.ok || response.status === 422) form.replaceChildren(...page.getElementById("book").childNodes);
    byId("faults").replaceChildren(...page.getElementById("faults").childNodes);
    folds().forEach((fold, index) => { fold.open ||= open[index]; });
    changed();
  } catch (error) {
    notify(byId("faults"), "error", error.message);
  }
  form.inert = false;
  form.elements[name]?.focus?.({ preventScroll: true });
  showFaults();
}

// reveal opens the part of the form that has the field of a message.
function reveal(link) {
  const { field, section } = link.dataset;
  const within = byId("sections").children[section - 1] ?? form;
  const named = field === "upload" ? byId("others") : within.querySelector(`[name=${field}]`);
  const input = named?.closest(".file")?.querySelector("[type=file]") ?? named;
  input?.closest("details")?.setAttribute("open", "");
  return input;
}

function showFaults() {
  for (const link of byId("faults").querySelectorAll("[data-field]")) reveal(link)?.setAttribute("aria-invalid", true);
  byId("faults").firstElementChild?.scrollIntoView({ block: "nearest" });
}

function showThumbnails() {
  const shown = byId("designs").dataset.shows.split(" ");
  const query = new URLSearchParams(typedInto(form).filter(([name]) => shown.includes(name)));
  for (const image of byId("designs").querySelectorAll("img")) image.src = `${image.src.split("?")[0]}?${query}`;
}

async function followTemplate() {
  const [sections, base] = [byId("sections"), form.elements.base.value];
  await refill("template");
  byId("old-sections").hidden = false;
  byId("old-sections").addEventListener("click", () => {
    byId("sections").replaceWith(sections);
    form.elements.base.value = base;
    refill("show");
  });
}

function addRow(list, template) {
  byId(list).append(byId(template).content.cloneNode(true));
  byId(list).lastElementChild.querySelector("label input").focus();
}

form.addEventListener("input", changed);
form.addEventListener("change", ({ target }) => {
  changed();
  if (target.name === "template") return followTemplate();
  if (target.type !== "file") return showThumbnails();
  if (!target.validity.valid || target.files.length === 0) return;
  const field = target.closest(".file")?.querySelector("[type=hidden]");
  if (field) field.value = [...target.files].map(({ name }) => name).join("\n");
  refill("show");
});

form.addEventListener("click", ({ target }) => {
  if (target.matches(".file button")) {
    target.closest(".file").querySelector("[type=hidden]").value = "";
    return refill("show");
  }
  if (target.id === "add-section") {
    addRow("sections", "new-section");
  } else if (target.id === "add-page") {
    addRow("own-pages", "new-page");
  } else if (target.matches(".remove")) {
    byId(target.closest("#sections") ? "add-section" : "add-page").focus();
    target.closest("li").remove();
  } else {
    return;
  }
  changed();
  showThumbnails();
});

document.addEventListener("click", (event) => {
  if (!event.target.dataset.field) return;
  event.preventDefault();
  reveal(event.target)?.focus();
});

showFaults();
restoreDraft(form, (fields) => refill("show", fields));
