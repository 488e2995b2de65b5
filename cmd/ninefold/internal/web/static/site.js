// The page that is exported: its menu, and advice without a server. See siteScript in site.go.

import { blank } from "./board.js";
import { byId, notify } from "./page.js";

let solving;

// advise is that of advice.js, from what was worked out when the page was made.
async function advise({ board, codes }) {
  const { solution, steps, digits } = solving;
  const isRight = (cell) => codes[cell] === solution[cell];
  const name = (cell) => `r${board.cells[cell].dataset.row}c${board.cells[cell].dataset.column}`;
  const peers = (cell) => board.links[cell].peers;
  const mistakes = [...codes.keys()].filter((cell) => codes[cell] !== blank && !isRight(cell)).map((cell) => {
    const clashes = peers(cell).filter((peer) => codes[peer] === codes[cell]);
    const fault = clashes.length > 0 ? `conflicts with ${clashes.map(name).join(" and ")}` : "is not right";
    return { cell, clashes, text: `${name(cell)}=${board.symbol(codes[cell])} ${fault}.` };
  });
  const candidates = codes.map((_, cell) => {
    const seen = peers(cell).filter(isRight).map((peer) => codes[peer]);
    return board.keys.map((key) => key.value).filter((code) => !seen.includes(code)).join("");
  });
  const next = digits.find(({ cell }) => !isRight(cell));
  if (!next) return { mistakes, candidates, hint: null };
  const told = next.steps.map((place) => steps[place]);
  const hint = {
    where: told[0].where,
    steps: told.map((step) => step.text),
    pattern: told.flatMap((step) => step.pattern ?? []),
    cell: next.cell,
    digit: solution[next.cell],
  };
  return { mistakes, candidates, hint };
}

// today is by the visitor's own clock and time zone.
function today() {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((n) => String(n).padStart(2, "0")).join("-");
}

const dateWords = new Intl.DateTimeFormat("en-GB", {
  weekday: "short", day: "numeric", month: "long", year: "numeric",
});
const labelOf = (puzzle) => puzzle.label ?? dateWords.format(new Date(`${puzzle.date}T12:00`));

const all = JSON.parse(byId("puzzles").textContent);
const offered = all.filter((puzzle) => !puzzle.date || puzzle.date <= today());
const choice = byId("choice");

function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

async function show(place) {
  choice.selectedIndex = place;
  byId("earlier").ariaDisabled = place === 0;
  byId("later").ariaDisabled = place === offered.length - 1;
  const html = await unpack(offered[place].packed);
  if (choice.selectedIndex !== place) return; // another was chosen meanwhile
  byId("puzzle").innerHTML = html; // which the page's templates have escaped
  solving = JSON.parse(byId("solving").textContent);
  play();
}

function choose(place) {
  if (!offered[place]) return;
  try {
    history.replaceState(null, "", `#${offered[place].key}`); // for a reload, or a link
  } catch {
    // A frame may have no address of its own.
  }
  show(place);
}

function showAddressed() {
  const named = offered.findIndex((puzzle) => `#${puzzle.key}` === location.hash);
  const usual = all[0].date ? offered.length - 1 : 0;
  show(named >= 0 ? named : usual);
}

if (offered.length === 0) {
  notify(byId("puzzle"), "warning", `The first puzzle comes on ${labelOf(all[0])}.`);
} else {
  choice.append(...offered.map((puzzle) => new Option(labelOf(puzzle), puzzle.key)));
  byId("menu").hidden = all.length === 1 && !all[0].date;
  choice.addEventListener("change", () => choose(choice.selectedIndex));
  byId("earlier").addEventListener("click", () => choose(choice.selectedIndex - 1));
  byId("later").addEventListener("click", () => choose(choice.selectedIndex + 1));
  addEventListener("hashchange", showAddressed);
  showAddressed();
}
