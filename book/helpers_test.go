package book

import (
	"cmp"
	"io/fs"
	"math/rand/v2"
	"strings"
	"testing"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/worked"
	"ninefold/rate"
	"ninefold/solver"
)

// folder serves files from memory.
type folder map[string]string

func (f folder) read(path string) ([]byte, error) {
	if text, found := f[path]; found {
		return []byte(text), nil
	}
	return nil, fs.ErrNotExist
}

func prepare(text string, files folder) (*Design, error) {
	spec, err := ParseSpec("book.toml", []byte(cmp.Or(text, "# All defaults.")))
	if err != nil {
		return nil, err
	}
	return Prepare(spec, files.read)
}

func mustPrepare(t testing.TB, text string, files folder) *Design {
	t.Helper()
	d, err := prepare(text, files)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// puzzlesFor makes distinct proper puzzles with made-up ratings, and a true
// elimination as the hint of all but the easy ones.
func puzzlesFor(t testing.TB, d *Design) [][]Puzzle {
	t.Helper()
	random, seen := rand.New(rand.NewPCG(1, 2)), map[uint64]bool{}
	var sections [][]Puzzle
	for _, s := range d.Sections() {
		var puzzles []Puzzle
		for len(puzzles) < s.Count {
			p := puzzleWith(t, randomSolution(t, s, random), max(s.Grade, rate.Easy), random)
			if fingerprint := p.Grid.Fingerprint(); !seen[fingerprint] {
				seen[fingerprint], puzzles = true, append(puzzles, p)
			}
		}
		sections = append(sections, puzzles)
	}
	return sections
}

func randomPuzzle(t testing.TB, shape *grid.Shape, grade rate.Grade, random *rand.Rand) Puzzle {
	return puzzleWith(t, worked.FullGrid(shape, random), grade, random)
}

// randomSolution fills a section's grid. A killer's cages are runs of one to three cells.
func randomSolution(t testing.TB, s Section, random *rand.Rand) grid.Grid {
	if s.Variant == grid.VariantClassic {
		return worked.FullGrid(s.Shape(), random)
	}
	k := s.kind()
	k.variant &^= grid.VariantKiller
	solution := anySolution(t, specimenShape(k))
	if !s.kind().hasCages() {
		return solution
	}
	shape := solution.Shape()
	rules, taken := shape.Rules(), map[grid.Cell]bool{}
	for start := range grid.Cell(shape.Cells()) {
		var cage grid.Cage
		var held grid.Digits
		for c, there := start, true; there && len(cage.Cells) < 3 && !taken[c] && !held.Has(solution.At(c)); {
			cage.Cells, taken[c], held = append(cage.Cells, c), true, held|grid.Only(solution.At(c))
			down := random.IntN(2)
			c, there = shape.CellAt(shape.Row(c)+down, shape.Column(c)+1-down)
		}
		if cage.Sum = held.Sum(); held != 0 {
			rules.Cages = append(rules.Cages, cage)
		}
	}
	caged, err := shape.With(rules)
	if err != nil {
		t.Fatal(err)
	}
	return grid.MustNew(caged, solution.Digits())
}

func anySolution(t testing.TB, shape *grid.Shape) grid.Grid {
	if k := (kind{shape.Variant(), shape.Size()}); specimens[k] != (fixture{}) {
		return solvedSpecimen(k)
	}
	verdict, err := solver.Check(t.Context(), grid.Empty(shape))
	if err != nil || verdict.Solution.IsZero() {
		t.Fatalf("%s has no solution: %v", shape.Rules(), err)
	}
	return verdict.Solution
}

func puzzleWith(t testing.TB, solution grid.Grid, grade rate.Grade, random *rand.Rand) Puzzle {
	shape := solution.Shape()
	for {
		digits := solution.Digits()
		blanks := random.Perm(len(digits))[:len(digits)*3/(4+min(shape.Size(), 9)/3+shape.Extent()/10*2)]
		for _, c := range blanks {
			digits[c] = grid.Blank
		}
		p := Puzzle{Grid: grid.MustNew(shape, digits), Solution: solution, Rating: rate.Rating{Grade: grade, Effort: 5 * (float64(grade) + random.Float64())}}
		if n, err := solver.Count(t.Context(), p.Grid, 2); err != nil {
			t.Fatal(err)
		} else if n != 1 {
			continue
		}
		if shape.Size() == 9 {
			p.Rating.Minutes = p.Rating.Effort
		}
		if c := grid.Cell(blanks[0]); grade > rate.Easy {
			wrong := solution.At(c)%grid.Digit(shape.Size()) + 1
			p.Hint = &rate.Step{Technique: "x-wing", Digits: grid.Only(wrong), Houses: shape.Houses()[:2], Eliminations: []grid.Candidate{{Cell: c, Digit: wrong}}}
		}
		return p
	}
}

func mustPlan(t testing.TB, text string, files folder) *Plan {
	t.Helper()
	d := mustPrepare(t, text, files)
	p, err := d.Plan(puzzlesFor(t, d))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// words joins a sheet's lines of text, leaving out the digits of grids.
func words(s *sheet) string {
	var lines []string
	for _, mark := range s.Marks {
		if text, ok := mark.(canvas.Text); ok && !text.InCell {
			lines = append(lines, text.Text)
		}
	}
	return strings.Join(lines, " ")
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("want an error with %q, got: %v", part, err)
		}
	}
}

func wantFinding(t *testing.T, findings Findings, parts ...string) {
	t.Helper()
	for _, f := range findings {
		matches := true
		for _, part := range parts {
			matches = matches && strings.Contains(f.String(), part)
		}
		if matches {
			return
		}
	}
	t.Errorf("want a finding with %q, got: %v", parts, findings)
}

const threeGrades = `
[[section]]
grade = "easy"
count = 13
[[section]]
grade = "medium"
count = 14
[[section]]
grade = "hard"
count = 15
`

const everyVariant = `
section = [
  {count = 3}, {count = 3, variant = "diagonal", grade = "hard"}, {count = 3, variant = "windoku"}, {count = 3, variant = "jigsaw"},
  {count = 3, variant = "killer", grade = "hard"}, {count = 2, variant = "samurai", grade = "hard"},
  {count = 2, variant = "diagonal+windoku"}, {count = 2, variant = "diagonal+killer"}, {count = 2, variant = "jigsaw+killer", size = 6},
  {count = 2, variant = "diagonal", size = 8}, {count = 1, variant = "killer", size = 4},
]`
