// A board to write on, by keyboard or by touch. It knows nothing of the rules:
// the server draws them, and says which cells are a cell's peers and neighbours.

import { byId, element, measureBoard } from "./page.js";

export const blank = ".";

export class Board {
  cells = [...byId("board").querySelectorAll(".cell")];
  keys = [...byId("keypad").querySelectorAll("button:not(.erase)")];
  links = [];
  selected = 0;
  // The first figure of what may become a number such as 12.
  #begun = null;

  // onEnter gets a cell and a digit's code. It is told when the entry replaces
  // the one before, as 12 does 1.
  constructor({ onEnter, onSelect = () => {}, onSpace }) {
    Object.assign(this, { onEnter, onSelect, onSpace });
    this.relink();
    this.cells.forEach((cell, index) => {
      cell.tabIndex = -1;
      cell.addEventListener("click", () => this.select(index));
    });
    byId("board").addEventListener("keydown", (event) => this.#press(event));
    byId("keypad").addEventListener("click", (event) => {
      if (!event.target.value) return;
      this.onEnter(this.selected, event.target.value);
      if (event.detail > 0) this.cells[this.selected].focus({ preventScroll: true });
    });
  }

  // relink takes in what came with the latest drawing.
  relink() {
    this.links = JSON.parse(byId("links").textContent);
    measureBoard();
    this.cells.forEach((cell, index) => {
      cell.classList.toggle("clash", Boolean(this.links[index].flagged));
      cell.ariaDescription = this.links[index].clues?.join(", ") ?? null;
    });
  }

  get codes() { return this.cells.map((cell) => cell.dataset.code); }

  // text writes the cells' codes as an address has them, with # in a layout's gaps.
  text(codes) {
    const next = codes.values();
    return [...byId("board").querySelectorAll("[role=row] > div")].map((place) => (place.matches(".cell") ? next.next().value : "#")).join("");
  }

  symbol(code) { return this.keys.find((key) => key.value === code)?.textContent ?? ""; }

  select(index, { focus = true } = {}) {
    this.selected = Math.max(0, Math.min(index, this.cells.length - 1));
    const chosen = this.cells[this.selected];
    const { code } = chosen.dataset;
    this.mark("peer", this.links[this.selected].peers);
    for (const cell of this.cells) {
      cell.tabIndex = cell === chosen ? 0 : -1;
      cell.setAttribute("aria-selected", cell === chosen);
      cell.classList.toggle("alike", code !== blank && cell.dataset.code === code);
    }
    if (focus) chosen.focus();
    this.onSelect();
  }

  // write shows a digit in a cell or, if it is blank, the pencil marks.
  write(index, code, { marks = "", helped = false, remark = "" } = {}) {
    const cell = this.cells[index];
    const state = [code, marks, helped, remark].join();
    if (cell.dataset.state === state) return;
    Object.assign(cell.dataset, { code, state });
    cell.textContent = this.symbol(code);
    let words = cell.textContent || "blank";
    if (code === blank && marks) {
      const pencil = element("span", "", helped ? "pencil helped" : "pencil");
      pencil.append(...this.keys.map((key) => element("span", marks.includes(key.value) ? key.textContent : "")));
      cell.append(pencil);
      if (!helped) words += `, notes ${this.list(marks)}`;
    }
    cell.setAttribute("aria-label", `Row ${cell.dataset.row}, column ${cell.dataset.column}: ${words}${remark && ", " + remark}`);
  }

  list(codes) { return [...codes].sort().map((code) => this.symbol(code)).join(" "); }

  mark(className, indexes) {
    this.cells.forEach((cell, index) => cell.classList.toggle(className, indexes.includes(index)));
  }

  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { selected } = this;
    const neighbour = this.links[selected].neighbours[event.key];
    const codeOf = (text) => this.keys.find((key) => key.textContent === text.toUpperCase())?.value;
    const begun = this.#begun;
    const joined = begun && event.timeStamp - begun.at < 700 && codeOf(begun.key + event.key);
    this.#begun = null;
    if (neighbour !== undefined) {
      this.select(neighbour);
    } else if (joined) {
      this.onEnter(begun.index, joined, { replaces: true });
    } else if (codeOf(event.key)) {
      this.#begun = { key: event.key, index: selected, at: event.timeStamp };
      this.onEnter(selected, codeOf(event.key), { typed: true });
    } else if (["Backspace", "Delete", ".", "0"].includes(event.key)) {
      this.onEnter(selected, blank, { typed: event.key.length === 1 });
    } else if (event.key === " ") {
      this.onSpace();
    } else {
      return;
    }
    event.preventDefault();
  }
}
