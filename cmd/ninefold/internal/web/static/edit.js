// Filling in a puzzle: its givens, its rules, and the regions, cages and clues
// of those. The server redraws the rules after each change, and says what is wrong.

import "./forms.js";
import { Board, blank } from "./board.js";
import { cageTool } from "./cages.js";
import { clueTool } from "./clues.js";
import { byId, remember } from "./page.js";
import { regionTool } from "./regions.js";
import { turn } from "./turn.js";

const form = byId("edit");
const start = JSON.parse(byId("start").textContent);
const switches = [...form.querySelectorAll("#switches input")];
const ticked = (inputs) => [...inputs].filter((input) => input.checked).map((input) => input.value);
const isOn = (name) => switches.some((input) => input.dataset.tool === name && input.checked);
const address = () => `/edit?${new URLSearchParams(new FormData(form))}`;

const board = new Board({
  onEnter: (...entry) => tool.enter(...entry),
  onSpace: () => tool.space(),
  onKey: (event) => tool.press?.(event),
});
let givens = board.codes;
// The cells that have been entered, and so are no longer in doubt if a picture was read.
let checked = new URLSearchParams(location.search).get("checked")?.match(/\d+/g)?.map(Number) ?? [];
const unsure = () => (start.unsure ?? []).filter((index) => !checked.includes(index));

// A tool takes what is typed (enter, space, press) and where the pointer goes (begin, drag).
// When it is left it completes what it can. Its state is what Undo brings back.
const tools = {
  digits: {
    get state() { return { givens, checked }; },
    set state(saved) { ({ givens, checked } = saved); },
    draw() {
      givens.forEach((code, index) => board.write(index, code));
      board.mark("unsure", unsure());
    },
    enter(index, code, { typed } = {}) {
      givens[index] = code;
      if (unsure().includes(index)) checked.push(index);
      this.draw();
      board.mark("clash", []);
      board.select(typed ? index + 1 : board.selected, { focus: Boolean(typed) });
      record();
    },
    space() { this.enter(board.selected, blank, { typed: true }); },
  },
  regions: regionTool(board, start.regions, redraw),
  cages: cageTool(board, start.cages ?? [], redraw),
  clues: start.sites && clueTool(board, start, redraw),
};
let tool;

function choose(name) {
  tool?.leave?.();
  tool = tools[name];
  byId("desk").dataset.tool = name;
  remember({ tool: name });
  form.querySelector(`#tools [value=${name}]`).checked = true;
  for (const help of form.querySelectorAll("[data-for]")) help.hidden = help.dataset.for !== name;
  for (const label of form.querySelectorAll("[data-needs]")) label.hidden = !isOn(label.dataset.needs);
  byId("tools").hidden = form.querySelectorAll("#tools label:not([hidden])").length === 1;
  byId("keypad").hidden = name === "cages" || name === "clues";
  tools.digits.draw();
  tool.draw();
  board.select(board.selected, { focus: false });
}

const ruleTicks = [...form.querySelectorAll("#switches input, #everywhere input")];
const mostUndone = 200;
const past = history.state?.past ?? [];
let dragged = -1; // the cell that the pointer is held down on
let present;

const snapshot = () => JSON.stringify({
  ticks: ticked(ruleTicks),
  states: Object.entries(tools).filter(([, each]) => each).map(([name, each]) => [name, each.state]),
});

function writeGivens() {
  form.elements.p.value = board.text(givens);
  if (form.elements.checked) form.elements.checked.value = checked.join(".");
}

// record puts the puzzle in the address, and what it was before among the steps to undo.
// A whole drag is one step.
function record() {
  const now = snapshot();
  if (now === present || dragged >= 0) return;
  if (present) past.push(present);
  past.splice(0, past.length - mostUndone);
  present = now;
  writeGivens();
  remember({ past }, address());
  byId("undo").disabled = past.length === 0;
  byId("refusal").replaceChildren();
}

byId("undo").addEventListener("click", () => {
  const { ticks, states } = JSON.parse(past.pop());
  for (const input of ruleTicks) input.checked = ticks.includes(input.value);
  for (const [name, state] of states) tools[name].state = state;
  const current = byId("desk").dataset.tool;
  present = tool = null; // so that nothing is recorded or completed
  choose(current === "clues" || isOn(current) ? current : "digits");
  redraw();
});

let drawn = null;

// redraw writes the rules as grid.ParseRules reads them, and fetches their drawing.
function redraw() {
  const variant = [start.layout, ...ticked(switches)].filter(Boolean).join("+");
  const parts = [
    isOn("regions") && tools.regions.text(),
    isOn("cages") && tools.cages.text(),
    ...ticked(form.querySelectorAll("#everywhere input")),
    tools.clues?.text(),
  ].filter(Boolean);
  // Clues say their own variant.
  form.elements.rules.value = parts.length > 0 ? [variant || "classic", ...parts].join("_") : variant;
  record();
  turn(() => address() !== drawn && (drawn = address())).then(() => {
    remember({}, address()); // givens may have been typed meanwhile
    board.relink();
    byId("desk").className = byId("look").textContent;
    board.select(board.selected, { focus: false });
  });
}

byId("switches")?.addEventListener("change", ({ target }) => {
  const current = byId("desk").dataset.tool;
  const own = target.dataset.tool;
  if (target.checked) choose(own ?? current);
  else choose(own === current ? "digits" : current);
  redraw();
});
byId("everywhere")?.addEventListener("change", redraw);
byId("tools").addEventListener("change", ({ target }) => choose(target.value));

const cellUnder = ({ clientX, clientY }) => board.cells.indexOf(document.elementFromPoint(clientX, clientY)?.closest(".cell"));

function isNearMiddle({ clientX, clientY }, cell) {
  const { x, y, width, height } = cell.getBoundingClientRect();
  return Math.hypot(clientX - x - width / 2, clientY - y - height / 2) < 0.42 * width;
}

byId("board").addEventListener("pointerdown", (event) => {
  dragged = event.button === 0 ? cellUnder(event) : -1;
  if (dragged >= 0) tool.begin?.(dragged);
});
byId("board").addEventListener("pointermove", (event) => {
  const index = dragged < 0 ? -1 : cellUnder(event);
  if (index < 0 || index === dragged) return;
  if (tool.aimsAtMiddles && !isNearMiddle(event, board.cells[index])) return;
  dragged = index;
  tool.drag?.(index);
});
for (const kind of ["pointerup", "pointercancel"]) {
  window.addEventListener(kind, () => {
    dragged = -1;
    record();
  });
}

form.addEventListener("submit", () => tool.leave?.());

// A new puzzle of some variant begins with what it lacks.
const lacking = switches.find((input) => input.value === form.elements.rules.value)?.dataset.tool;
choose(history.state?.tool ?? lacking ?? (start.kind ? "clues" : "digits"));
present = snapshot();
writeGivens();
byId("undo").disabled = past.length === 0;
if (lacking === "regions") redraw();
if (unsure().length > 0) board.select(unsure()[0], { focus: false });
