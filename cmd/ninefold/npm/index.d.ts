/** Starts the engines. Without the bytes of ninefold.wasm, it reads or fetches the file beside this one. */
export function load(wasm?: BufferSource): Promise<Ninefold>;

/**
 * Each call gives the records of the command's `--format jsonl`. It rejects with an Error for text that is no
 * puzzle, a wrong option, or a time limit. An improper puzzle is no error: its `status` and `reason` say what is wrong.
 */
export interface Ninefold {
  solve(puzzle: Puzzle, options?: ReadOptions): Promise<Solved>;
  rate(puzzle: Puzzle, options?: ReadOptions): Promise<Rated>;
  explain(puzzle: Puzzle, options?: ReadOptions & { path?: "se" | "player" }): Promise<Explained>;
  hint(puzzle: Puzzle, options?: ReadOptions & { progress?: string | number[] | number[][]; full?: boolean }): Promise<Hint>;
  generate(options?: GenerateOptions): Promise<Generated[]>;
}

/** Text in a form that the command reads, an array of digits, or a record, which keeps a variant's rules. */
export type Puzzle = string | number[] | number[][] | ({ puzzle: string } & Rules);

export interface ReadOptions {
  /** The rules of a puzzle that states none, such as "diagonal". */
  variant?: string;
  /** Rows and columns of a box, such as "3x2". */
  box?: string;
  /** In milliseconds; a minute by default. */
  timeout?: number;
}

export interface GenerateOptions {
  count?: number;
  /** Gives the command's puzzles. A fresh one is reported in each record's `source`. */
  seed?: number | bigint;
  /** Families of rules, joined by "+", such as "killer" or "diagonal+thermo". */
  variant?: string;
  size?: number;
  box?: string;
  grade?: Grade;
  tier?: Tier;
  technique?: string;
  keyStep?: string;
  /** A range such as "3.0..4.5"; either end may be left out. So are `minutes` and `givens`. */
  se?: string | number;
  minutes?: string | number;
  givens?: string | number;
  symmetry?: "none" | "rotate180" | "rotate90" | "mirror" | "flip" | "diagonal" | "antidiagonal" | "dihedral" | "random";
  minimal?: boolean;
  /** In milliseconds, for the whole call; a minute by default. */
  timeout?: number;
}

export type Grade = "easy" | "medium" | "hard" | "expert" | "extreme";
export type Tier = "ac3" | "singles" | "boxline" | "subsets" | "search";
/** Such as "r3c5". */
export type Cell = string;

export interface Clue {
  kind: string;
  cells?: Cell[];
  value?: number;
  digits?: number[];
  circle?: Cell[];
  copy?: Cell[];
}

export interface Rules {
  box?: string;
  variant?: string;
  regions?: string;
  cages?: { sum: number; cells: Cell[] }[];
  clues?: Clue[];
  grids?: Cell[];
}

export interface Solved extends Rules {
  puzzle: string;
  solution?: string;
  status: "unique" | "multiple" | "unsolvable" | "conflict" | "complete";
  size: number;
  givens: number;
  name?: string;
  label?: string;
  reason?: string;
  other_solution?: string;
  differences?: Cell[];
}

export interface Rating {
  grade: Grade;
  tier: Tier;
  /** Only a classic 9×9 has `se` and `minutes`. */
  se?: number;
  se_lower_bound?: boolean;
  minutes?: number;
  effort: number;
  hardest: string;
  key_step: string;
  techniques: Record<string, number>;
  guesses: number;
  candidates_left: Record<"ac3" | "singles" | "boxline" | "subsets", number>;
}

export type Rated = Solved & Partial<Rating>;
export type Generated = Solved & Rating & { solution: string; source: string };
export type Explained = Rated & { steps?: Step[] };

export interface Hint extends Omit<Solved, "solution"> {
  position?: string;
  mistakes?: (Candidate & { conflicts: Cell[]; text: string })[];
  candidates?: string[];
  where?: string;
  steps?: Step[];
}

export interface Candidate {
  cell: Cell;
  digit: number;
}

export interface Step {
  technique: string;
  name: string;
  se?: number;
  text: string;
  digits?: number[];
  cells?: Cell[];
  houses?: string[];
  placements?: Candidate[];
  eliminations?: Candidate[];
  chains?: Chain[];
  clues?: Clue[];
}

export type Claim = Candidate & { on: boolean };

export interface Chain {
  assumption: Claim;
  links: { from: Claim[]; to: Claim; via?: string; nested?: Chain[] }[];
}
