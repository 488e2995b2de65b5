// Follows links marked data-turn by replacing only the regions marked data-live,
// so that focus, scrolling and half-filled forms stay as they are.

import { byId, element, measureBoard, notify, request } from "./page.js";

const trouble = element("div");
trouble.setAttribute("role", "alert");
let queue = Promise.resolve();

async function show(url) {
  const page = new DOMParser().parseFromString(await (await request(url)).text(), "text/html");
  const { id, name, form } = document.activeElement;
  for (const region of document.querySelectorAll("[data-live]")) {
    region.replaceChildren(...page.getElementById(region.id).childNodes);
  }
  (id ? byId(id) : form && byId(form.id).elements[name])?.focus({ preventScroll: true });
  history.replaceState(null, "", url);
  byId("announcer").textContent = document.querySelector("[data-announce]")?.textContent ?? "";
  trouble.remove();
  revealStep();
}

// revealStep scrolls the path and an enlarged board, but not the page, to the step.
function revealStep() {
  for (const selector of ["[aria-current=step]", ".tint.placed, .marks .eliminated"]) {
    const part = document.querySelector(selector);
    const frame = part?.closest(".path-card, .scroller");
    if (!frame) continue;
    const [inner, outer] = [part, frame].map((e) => e.getBoundingClientRect());
    frame.scrollBy(inner.x - outer.x + (inner.width - outer.width) / 2, inner.y - outer.y + (inner.height - outer.height) / 2);
  }
}

measureBoard();
revealStep();
byId("enlarge")?.addEventListener("change", revealStep);

// turn shows an address once earlier turns are done. It takes a function, since
// the address behind "next" depends on those.
export function turn(address) {
  queue = queue.then(async () => {
    const url = address();
    if (url) await show(url);
  }).catch((error) => {
    notify(trouble, "error", error.message);
    byId("main").prepend(trouble);
    trouble.scrollIntoView();
  });
  return queue;
}

const target = (link) => link?.getAttribute("aria-disabled") !== "true" && link?.href;

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-turn]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  turn(() => target(link.id ? byId(link.id) : link)).then(() => {
    if (link.closest(".pager")) document.querySelector(".thumbnails")?.scrollIntoView();
  });
});

document.addEventListener("keydown", (event) => {
  const id = { ArrowLeft: "previous", ArrowRight: "next" }[event.key];
  if (!id || event.altKey || event.ctrlKey || event.metaKey || event.target.closest("form, .scroller")) return;
  turn(() => target(byId(id)));
});
