// Filling in a puzzle: its givens, its rules, and the regions, cages and clues
// of those. The server redraws the rules after each change, and says what is wrong.

import "./forms.js";
import { Board, blank } from "./board.js";
import { cageTool } from "./cages.js";
import { clueTool } from "./clues.js";
import { byId } from "./page.js";
import { regionTool } from "./regions.js";
import { turn } from "./turn.js";

const form = byId("edit");
const start = JSON.parse(byId("start").textContent);
const switches = [...form.querySelectorAll("#switches input")];
const ticked = (inputs) => [...inputs].filter((input) => input.checked).map((input) => input.value);
const isOn = (name) => switches.some((input) => input.dataset.tool === name && input.checked);
const address = () => `/edit?${new URLSearchParams(new FormData(form))}`;

const board = new Board({ onEnter: (...entry) => tool.enter(...entry), onSpace: () => tool.space() });
const givens = board.codes;
// The cells of a picture that may have been misread, until each is entered.
const unsure = new Set(start.unsure);

// A tool takes what is typed (enter, space, press) and where the pointer goes (begin, drag).
const tools = {
  digits: {
    draw: () => givens.forEach((code, index) => board.write(index, code)),
    enter(index, code, { typed } = {}) {
      givens[index] = code;
      form.elements.p.value = board.text(givens);
      board.write(index, code);
      board.mark("clash", []);
      unsure.delete(index);
      board.mark("unsure", [...unsure]);
      board.select(typed ? index + 1 : board.selected, { focus: Boolean(typed) });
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
  form.querySelector(`#tools [value=${name}]`).checked = true;
  for (const help of form.querySelectorAll("[data-for]")) help.hidden = help.dataset.for !== name;
  for (const label of form.querySelectorAll("[data-needs]")) label.hidden = !isOn(label.dataset.needs);
  byId("tools").hidden = form.querySelectorAll("#tools label:not([hidden])").length === 1;
  byId("keypad").hidden = name === "cages" || name === "clues";
  tools.digits.draw();
  tool.draw();
  board.select(board.selected, { focus: false });
}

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
  turn(() => address() !== drawn && (drawn = address())).then(() => {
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

let dragged = -1; // the cell that the pointer is held down on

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
for (const kind of ["pointerup", "pointercancel"]) window.addEventListener(kind, () => { dragged = -1; });
// This comes before the board's own listener, so that a tool can take a key from it.
byId("board").addEventListener("keydown", (event) => tool.press?.(event), { capture: true });

// So that going back from the rating finds the grid as it was left.
form.addEventListener("submit", () => history.replaceState(null, "", address()));

// A new puzzle of some variant begins with what it lacks.
const lacking = switches.find((input) => input.value === form.elements.rules.value)?.dataset.tool;
choose(lacking ?? (start.kind ? "clues" : "digits"));
if (lacking === "regions") redraw();
board.mark("unsure", [...unsure]);
if (unsure.size) board.select(start.unsure[0], { focus: false });
