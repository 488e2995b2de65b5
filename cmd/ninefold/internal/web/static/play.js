// Playing, on the served page and on an exported one. It knows nothing of the rules: it is advised.

import { advise } from "./advice.js";
import { Board, blank } from "./board.js";
import { byId, element, keep, notify, recall } from "./page.js";
import { Timer } from "./timer.js";

const form = byId("play");
const [help, noting, verdict] = ["help", "notes", "verdict"].map(byId);
const board = new Board({ onEnter: enter, onSelect: draw, onSpace: () => noting.click() });
const givens = board.codes;
const { box, p, rules } = form.elements;
const storageKey = `play ${box.value} ${p.value} ${rules.value}`.trim();
const fresh = () => ({ codes: [...givens], notes: givens.map(() => "") });

const timer = new Timer(byId("timer"), `time ${storageKey}`);
let game = recall(storageKey) ?? fresh();
const past = [];
let advice = null; // for the digits now on the board
let asking = null;
let hintsAsked = 0; // 1 says where to look, and 2 shows the step

function enter(index, code, { replaces, asDigit } = {}) {
  if (givens[index] !== blank) return;
  const next = structuredClone((replaces && past.at(-1)) || game);
  if (code !== blank && noting.checked && !asDigit) {
    const notes = next.notes[index];
    next.notes[index] = notes.includes(code) ? notes.replace(code, "") : notes + code;
  } else if (code === blank && next.codes[index] === blank) {
    next.notes[index] = "";
  } else {
    next.codes[index] = code;
  }
  change(next, !replaces);
}

function change(next, undoable) {
  if (undoable) past.push(game);
  const moved = next.codes.join("") !== game.codes.join("");
  game = next;
  keep(storageKey, game);
  if (moved) {
    asking?.abort();
    [advice, asking, hintsAsked] = [null, null, 0];
  }
  refresh();
}

const full = () => !game.codes.includes(blank);

function refresh() {
  if (!advice && !asking && (help.checked || hintsAsked > 0 || full())) ask();
  game.codes.forEach((code, index) => { board.cells[index].dataset.code = code; });
  board.select(board.selected, { focus: false });
  drawVerdict();
  drawHint();
}

async function ask() {
  const mine = (asking = new AbortController());
  try {
    advice = await advise({ form, board, codes: game.codes, signal: mine.signal });
    refresh();
  } catch (error) {
    if (mine.signal.aborted) return;
    hintsAsked = 0;
    drawHint();
    notify(verdict, "error", error.message);
  } finally {
    if (asking === mine) asking = null;
  }
}

// Without Help, mistakes show only beside a hint, which would make no sense otherwise.
const shownMistakes = () => (advice && (help.checked || hintsAsked > 0) ? advice.mistakes : []);

function draw() {
  const wrong = shownMistakes().map((mistake) => mistake.cell);
  const { selected } = board;
  const open = game.codes[selected] === blank || wrong.includes(selected);
  const candidates = help.checked && advice && open ? advice.candidates[selected] : "";
  game.codes.forEach((code, index) => {
    const helped = index === selected && candidates !== "" && !noting.checked;
    const remark = givens[index] !== blank ? "given" : wrong.includes(index) ? "wrong" : "";
    board.write(index, code, { marks: helped ? candidates : game.notes[index], helped, remark });
  });
  board.mark("wrong", wrong);
  board.mark("clash", shownMistakes().flatMap((mistake) => mistake.clashes ?? []));
  for (const key of board.keys) key.classList.toggle("candidate", candidates.includes(key.value));
  const { row, column } = board.cells[selected].dataset;
  byId("candidates").textContent = candidates && `Candidates for r${row}c${column}: ${board.list(candidates)}`;
  byId("undo").disabled = past.length === 0;
}

function drawVerdict() {
  const solved = advice !== null && advice.hint === null;
  byId("board").classList.toggle("finished", solved);
  byId("hint").disabled = solved;
  timer.running = !solved;
  if (solved) {
    notify(verdict, "good", "Solved. Well done.");
  } else if (shownMistakes().length > 0) {
    notify(verdict, "error", ...shownMistakes().map((mistake) => mistake.text));
  } else if (advice && full()) {
    notify(verdict, "warning", "The grid is full, but not right yet. Help shows where.");
  } else {
    verdict.replaceChildren();
  }
}

function drawHint() {
  const hint = hintsAsked > 0 ? advice?.hint : null;
  const inFull = Boolean(hint) && hintsAsked > 1;
  const lines = inFull ? hint.steps : hint ? [hint.where] : hintsAsked > 0 && !advice ? ["Looking…"] : [];
  byId("hint-text").replaceChildren(...lines.map((line) => element("p", line)));
  byId("hint").textContent = inFull ? "Fill it in" : hint ? "Show the step" : "Hint";
  board.mark("pattern", inFull ? hint.pattern ?? [] : []);
  board.mark("target", inFull ? [hint.cell] : []);
}

byId("hint").addEventListener("click", () => {
  if (hintsAsked === 2) return enter(advice.hint.cell, advice.hint.digit, { asDigit: true });
  hintsAsked = advice ? hintsAsked + 1 : 1;
  if (hintsAsked === 2) {
    board.selected = advice.hint.cell;
    board.cells[board.selected].scrollIntoView({ block: "nearest", inline: "nearest" }); // a layout may not fit the screen
  }
  refresh();
});
byId("undo").addEventListener("click", () => change(past.pop(), false));
byId("restart").addEventListener("click", () => {
  if (!timer.running) timer.set(0);
  change(fresh(), true);
});
form.addEventListener("change", refresh);
form.addEventListener("submit", (event) => event.preventDefault());

board.selected = givens.indexOf(blank);
refresh();
