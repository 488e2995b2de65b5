// Installs the package in an empty folder and compares it with the command: node package.test.js TARBALL PROGRAM

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import test, { after } from "node:test";
import { pathToFileURL } from "node:url";

const [tarball, program] = process.argv.slice(2).map((path) => resolve(path));
const folder = mkdtempSync(join(tmpdir(), "ninefold-npm-"));
after(() => rmSync(folder, { recursive: true }));
execFileSync("npm", ["install", "--silent", "--offline", "--prefix", folder, tarball]);
writeFileSync(join(folder, "entry.mjs"), 'export * from "ninefold";');
const n = await (await import(pathToFileURL(join(folder, "entry.mjs")))).load();

function command(name, options, input = "") {
  const flagOf = (option) => option.replace(/[A-Z]/, "-$&").toLowerCase();
  const flags = Object.entries(options).map(([option, value]) => `--${flagOf(option)}=${value}`);
  const settings = { input, cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 };
  const { stdout, stderr } = spawnSync(program, [name, "--format=jsonl", ...flags], settings);
  assert.notEqual(stdout, "", stderr);
  return stdout.trimEnd().split("\n").map((line) => JSON.parse(line));
}

async function compare(method, puzzle, options = {}) {
  const [expected] = command(method, options, typeof puzzle === "string" ? puzzle : JSON.stringify(puzzle));
  delete expected.source; // which is the command's standard input
  assert.deepEqual(await n[method](puzzle, options), expected);
}

test("it is under 3 MB", () => assert.ok(statSync(tarball).size < 3 * 2 ** 20, `${statSync(tarball).size} bytes`));

const variants = [
  "killer", "jigsaw", "samurai", "diagonal+thermo", "arrow", "kropki", "sandwich", "butterfly", "anti-knight",
];
for (const order of [
  { grade: "hard", count: 2 },
  { grade: "extreme" },
  { keyStep: "w-wing", symmetry: "mirror" },
  { size: 6, box: "3x2", minimal: true },
  { size: 16, grade: "easy" },
  ...variants.map((variant) => ({ variant, grade: "medium" })),
]) {
  test(JSON.stringify(order), async () => {
    const made = await n.generate({ ...order, seed: 1 });
    assert.deepEqual(made, command("generate", { ...order, seed: 1, "no-store": true }));
    const [puzzle] = made;
    for (const method of ["solve", "rate", "explain", "hint"]) await compare(method, puzzle);
    await compare("explain", puzzle, { path: "player" });
    const blank = puzzle.puzzle.indexOf(".");
    const wrong = puzzle.solution[blank] === "1" ? "2" : "1";
    await compare("hint", puzzle, { full: true, progress: puzzle.puzzle.replace(".", wrong) });
  });
}

const sample = "8..1.2...3....51.........6.7..4...8...9...6.723...89.....75...61..........2...4.3";

test("an improper puzzle is a record", async () => {
  const [diagonal] = await n.generate({ variant: "diagonal", seed: 1 });
  for (const puzzle of [diagonal.puzzle, diagonal.solution, sample.replace(".", "8"), sample.replace(".", "4")]) {
    for (const method of ["solve", "rate", "explain", "hint"]) await compare(method, puzzle);
  }
  await compare("rate", diagonal.puzzle, { variant: "diagonal" });
});

test("an array of digits is a puzzle", () => compare("rate", [...sample].map((digit) => Number(digit) || 0)));

test("errors are exceptions, after which it goes on", async () => {
  await assert.rejects(n.rate("no puzzle"), /no puzzle/);
  await assert.rejects(n.rate(), /no puzzle/);
  await assert.rejects(n.rate(sample.slice(1)), /80/);
  await assert.rejects(n.rate(`${sample}\n${sample}`), /more than one/);
  await assert.rejects(n.rate(sample, "hard"), TypeError);
  await assert.rejects(n.generate({ grade: "tough" }), /^Error: grade: .*tough/);
  await assert.rejects(n.generate({ grades: "hard" }), /no option "grades"/);
  await assert.rejects(n.generate({ count: 0 }), /count/);
  await assert.rejects(n.generate({ givens: 17, symmetry: "none", timeout: 200 }), /time ran out/);
  await assert.rejects(n.generate({ size: 25, grade: "extreme", timeout: 200 }), /time ran out/);
  assert.equal((await n.solve(sample)).status, "unique");
});

test("its speed beside the command's, on one core", async (t) => {
  const order = { grade: "hard", count: 300, seed: 2 };
  const seconds = async (work) => {
    const start = performance.now();
    await work();
    return ((performance.now() - start) / 1000).toFixed(2);
  };
  let made;
  const here = await seconds(async () => { made = await n.generate(order); });
  const native = await seconds(() => command("generate", { ...order, workers: 1, "no-store": true }));
  t.diagnostic(`generating 300 hard puzzles: ${here} s, and ${native} s natively`);
  const lines = made.map(({ puzzle }) => puzzle);
  let rated, expected;
  const rating = await seconds(async () => { rated = await Promise.all(lines.map((line) => n.rate(line))); });
  const natively = await seconds(() => { expected = command("rate", { workers: 1 }, lines.join("\n")); });
  t.diagnostic(`rating them: ${rating} s, and ${natively} s natively`);
  assert.deepEqual(rated, expected.map(({ source, ...record }) => record));
});
