// What has been typed into the book's form, kept in the browser until the book is made.
// There is a draft for each address at which the form begins.

import { typedInto } from "./forms.js";
import { byId, keep, recall, remember } from "./page.js";

const keyOf = (address) => `draft ${address}`;
const fieldsOf = (form) => typedInto(form).filter(([name]) => name !== "ticket");

export function saveDraft(form) {
  keep(keyOf(form.elements.draft.value), fieldsOf(form));
}

// restoreDraft gives the draft to show, unless the form is newer.
export async function restoreDraft(form, show) {
  const address = form.elements.draft.value;
  const isNewer = "posted" in form.dataset && !history.state?.seen;
  const spent = byId("extent")?.dataset.spent;
  // The reply to a form that was refused gets an address, so that a reload sends nothing again.
  remember({ seen: true }, location.pathname === "/book" ? address : undefined);
  if (isNewer && spent) return [spent, address].forEach((each) => keep(keyOf(each), null));
  if (isNewer) return saveDraft(form);
  const draft = recall(keyOf(address));
  if (!draft || JSON.stringify(draft) === JSON.stringify(fieldsOf(form))) return;
  const fields = new FormData();
  for (const [name, value] of draft) fields.append(name, value);
  await show(fields);
  byId("restored").hidden = false;
  byId("discard").addEventListener("click", () => {
    keep(keyOf(address), null);
    location.assign(address);
  });
}
