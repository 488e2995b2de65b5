// The editor's tool for clues. It knows no kind by name: the server says how the cells
// at each site are picked, and what else each kind takes.

import { byId } from "./page.js";

export function clueTool(board, { sites, kind: wanted }, changed) {
  const [menu, value, digits, circle] = ["clue-kind", "clue-value", "clue-digits", "clue-circle"].map(byId);
  const kinds = sites.flatMap((site) => site.kinds.map((kind) => ({ ...kind, site })));
  const chosen = () => kinds.find(({ name }) => name === menu.value);
  // Each is written as grid.ParseRules reads it.
  let clues = [...byId("clue-list").querySelectorAll("button")].map((button) => button.value);
  let picked = [];
  let retyping = true; // the next figure begins a new number
  if (wanted) menu.value = wanted;

  // cells returns those of the clue, once the picked ones settle them.
  function cells() {
    const { site, circle: hasCircle, copy } = chosen();
    if (picked.length === 0) return null;
    if (site.places) {
      const fits = site.picking === "start"
        ? (place) => picked.every((cell, i) => place[i] === cell)
        : (place) => picked.every((cell) => place.includes(cell));
      const fitting = site.places.filter(fits);
      return fitting.length === 1 ? fitting[0] : fitting.find((place) => place.length === picked.length) ?? null;
    }
    if (site.cells && picked.length !== site.cells) return null;
    if (hasCircle && picked.length <= Number(circle.value)) return null;
    if (copy && picked.length % 2 === 1) return null;
    return picked;
  }

  function written() {
    const kind = chosen();
    let own = [...cells()];
    if (kind.pooled) return own.map((cell) => `${kind.name}~${cell}`);
    const inCircle = kind.circle ? own.splice(0, Number(circle.value)) : [];
    const inCopy = kind.copy ? own.splice(own.length / 2) : [];
    const fields = [
      ["", own],
      ["v", kind.value && Number(value.value) ? [Number(value.value)] : []],
      ["d", kind.digits ? [...digits.value] : []],
      ["c", inCircle],
      ["y", inCopy],
    ];
    const filled = fields.filter(([, numbers]) => numbers.length > 0);
    return [[kind.name, ...filled.map(([letter, numbers]) => letter + numbers.join("."))].join("~")];
  }

  const field = () => (chosen().value ? value : chosen().digits ? digits : null);
  const ready = () => cells() !== null && field()?.value !== "";

  function draw() {
    const kind = chosen();
    for (const [input, taken] of [[value, kind.value], [digits, kind.digits], [circle, kind.circle]]) {
      input.closest("label").hidden = !taken;
    }
    const help = [kind.says, kind.site.help];
    if (kind.circle) help.push("The circle comes first.");
    if (kind.copy) help.push("Then pick their copies, in the same order.");
    byId("clue-help").textContent = help.join(" ");
    board.mark("picked", cells() ?? picked);
    board.cells.forEach((cell, index) => { cell.dataset.order = isOrdered() ? picked.lastIndexOf(index) + 1 || "" : ""; });
    byId("add-clue").disabled = !ready();
  }

  const isOrdered = () => chosen().site.picking === "ordered" || chosen().copy;

  function letGo() {
    [picked, retyping] = [[], true];
    draw();
  }

  function pick(index) {
    const { site } = chosen();
    if (picked.at(-1) === index) return;
    if (site.cells && picked.length === site.cells) picked = [];
    if (isOrdered() || !picked.includes(index)) picked.push(index);
    draw();
  }

  function toggle(index) {
    const at = isOrdered() && picked.at(-1) !== index ? -1 : picked.lastIndexOf(index);
    if (at < 0) return pick(index);
    picked.splice(at, 1);
    draw();
  }

  function add() {
    if (!ready()) return;
    clues = [...new Set([...clues, ...written()])];
    letGo();
    changed();
    board.select(board.selected);
  }

  function remove(clue) {
    clues = clues.filter((other) => other !== clue);
    changed();
    board.select(board.selected);
  }

  function holdsSelected(clue) {
    const [name, ...fields] = clue.split("~");
    const ofCells = fields.filter((text) => !/^[vd]/.test(text));
    return name === menu.value && ofCells.join(".").match(/\d+/g)?.includes(String(board.selected));
  }

  function press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const onBoard = !event.target.matches("input");
    const input = field();
    if (event.key === "Enter") {
      add();
    } else if (event.key === "Escape") {
      letGo();
    } else if (onBoard && input && /^\d$/.test(event.key)) {
      input.value = retyping || input.value.length === input.maxLength ? event.key : input.value + event.key;
      retyping = false;
      draw();
    } else if (onBoard && input && event.key === "Backspace") {
      input.value = input.value.slice(0, -1);
      draw();
    } else if (onBoard && event.key === "Delete") {
      remove(clues.findLast(holdsSelected));
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  for (const input of [value, digits]) {
    input.addEventListener("keydown", press);
    input.addEventListener("input", () => {
      input.value = input.value.replace(/\D/g, "");
      draw();
    });
  }
  menu.addEventListener("change", () => {
    value.value = digits.value = "";
    letGo();
  });
  circle.addEventListener("change", draw);
  byId("add-clue").addEventListener("click", add);
  byId("clue-list").addEventListener("click", ({ target }) => {
    if (target.matches("button")) remove(target.value);
  });

  return {
    draw,
    press,
    leave: letGo,
    text: () => clues.join("_"),
    enter() {}, // figures go to the value
    space: () => toggle(board.selected),
    begin: toggle,
    drag(index) {
      pick(index);
      board.select(index);
    },
    // Else a drag on the slant would take in the cells whose corners it cuts.
    aimsAtMiddles: true,
  };
}
