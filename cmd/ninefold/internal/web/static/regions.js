// The editor's tool for a jigsaw's regions. They are numbered as the keypad is.

import { blank } from "./board.js";

export function regionTool(board, start, changed) {
  let codes = start.map((region) => String(region + 1));
  let spreading = null;

  function draw() {
    codes.forEach((code, index) => {
      board.write(index, code, { remark: "its region" });
      board.cells[index].dataset.region = code;
    });
    for (const key of board.keys) {
      const count = codes.filter((code) => code === key.value).length;
      Object.assign(key.dataset, { region: key.value, count: `${count} of ${board.keys.length}` });
      key.classList.toggle("miscounted", count !== board.keys.length);
    }
  }

  function assign(index, code) {
    if (code === blank || code === codes[index]) return;
    codes[index] = code;
    draw();
    changed();
  }

  return {
    draw,
    get state() { return codes; },
    set state(saved) { codes = saved; },
    text: () => codes.join(""),
    enter(index, code, { typed } = {}) {
      assign(index, code);
      if (typed) board.select(index + 1);
    },
    space: () => board.select(board.selected + 1),
    begin(index) { spreading = codes[index]; },
    drag: (index) => assign(index, spreading),
  };
}
