// The editor's tool for a killer's cages: pick cells, give their sum, and make the cage.

import { byId } from "./page.js";

export function cageTool(board, start, changed) {
  const sum = byId("sum");
  let cages = start.map(({ Sum, Cells }) => ({ sum: Sum, cells: Cells }));
  let picked = [];
  let opened = null; // the cage that is being changed
  let retyping = false; // the next figure begins a new sum

  function draw() {
    board.mark("picked", picked);
    byId("make-cage").disabled = picked.length === 0;
    byId("remove-cage").disabled = opened === null;
  }

  function letGo() {
    [picked, opened, sum.value] = [[], null, ""];
    draw();
  }

  function add(index) {
    if (!picked.includes(index)) picked.push(index);
    draw();
  }

  function toggle(index) {
    const cage = cages.find(({ cells }) => cells.includes(index));
    if (picked.length === 0 && cage) {
      [picked, opened, sum.value, retyping] = [[...cage.cells], cage, cage.sum || "", true];
    } else if (picked.includes(index)) {
      picked = picked.filter((other) => other !== index);
    } else {
      picked.push(index);
    }
    if (picked.length === 0) letGo();
    draw();
  }

  // replace puts cages in the place of the opened one. Others give up the cells that those take.
  function replace(...made) {
    const taken = made.flatMap(({ cells }) => cells);
    const others = cages.filter((cage) => cage !== opened);
    for (const cage of others) cage.cells = cage.cells.filter((index) => !taken.includes(index));
    cages = [...others, ...made].filter(({ cells }) => cells.length > 0);
    letGo();
    changed();
    board.select(board.selected);
  }

  function make() {
    if (picked.length > 0) replace({ sum: Number(sum.value), cells: picked });
  }

  function press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const onBoard = event.target !== sum;
    if (event.key === "Enter") {
      make();
    } else if (event.key === "Escape") {
      letGo();
    } else if (onBoard && /^\d$/.test(event.key)) {
      if (picked.length === 0) toggle(board.selected);
      sum.value = retyping || sum.value.length === sum.maxLength ? event.key : sum.value + event.key;
      retyping = false;
    } else if (onBoard && event.key === "Backspace") {
      sum.value = sum.value.slice(0, -1);
    } else if (onBoard && event.key === "Delete") {
      if (opened) replace();
    } else {
      return;
    }
    event.preventDefault();
  }

  sum.addEventListener("keydown", press);
  sum.addEventListener("input", () => { sum.value = sum.value.replace(/\D/g, ""); });
  byId("make-cage").addEventListener("click", make);
  byId("remove-cage").addEventListener("click", () => replace());

  return {
    draw,
    press,
    leave: make,
    get state() { return cages; },
    set state(saved) {
      cages = saved;
      letGo();
    },
    text: () => cages.map((cage) => `${cage.sum}-${cage.cells.join(".")}`).join("_"),
    enter() {}, // figures go to the sum
    space: () => toggle(board.selected),
    begin: toggle,
    drag(index) {
      add(index);
      board.select(index);
    },
  };
}
