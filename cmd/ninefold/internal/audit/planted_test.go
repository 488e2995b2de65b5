package audit

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/rate"
)

// A draft is a book before it is printed, with the grid at which a fault is to go.
type draft struct {
	layout
	puzzles, answers []item
	at               int
	random           *rand.Rand
}

func newDraft(t *testing.T, seed uint64) *draft {
	random := rand.New(rand.NewPCG(seed, 0))
	d := &draft{layout: randomLayout(random), random: random}
	shape, err := grid.ShapeOfSize(pick(random, 9, 9, 9, 9, 9, 9, 6, 4))
	if err != nil {
		t.Fatal(err)
	}
	count := 3 + random.IntN(3)
	order := generate.Options{Shape: shape, Target: rate.Filter{Grade: rate.Easy}, Count: count, Seed: seed + 1}
	for p, err := range generate.Puzzles(t.Context(), order) {
		if err != nil {
			t.Fatal(err)
		}
		it := item{Grid: p.Grid, number: len(d.puzzles) + 1, style: ruled, rows: shape.Size(), columns: shape.Size()}
		d.puzzles = append(d.puzzles, it)
		if d.layout.answers != absent {
			it.Grid, it.style = p.Solution, d.layout.answers
			d.answers = append(d.answers, it)
		}
	}
	d.at = random.IntN(len(d.puzzles))
	return d
}

func (d *draft) puzzle() *item { return &d.puzzles[d.at] }
func (d *draft) answer() *item { return &d.answers[d.at] }

func (d *draft) givens(it *item) []grid.Cell {
	cells := it.Differences(grid.Empty(it.Shape()))
	d.random.Shuffle(len(cells), func(i, k int) { cells[i], cells[k] = cells[k], cells[i] })
	return cells
}

// misprint repeats a digit in one of its houses.
func (d *draft) misprint(it *item) {
	from := d.givens(it)[0]
	it.Grid = it.With(pick(d.random, it.Shape().Peers(from)...), it.At(from))
}

func (d *draft) cut(it *item) { it.rows, it.split = 1+d.random.IntN(it.rows-1), true }

func anyBook(*draft) bool      { return true }
func hasAnswers(d *draft) bool { return len(d.answers) > 0 }
func hasNumbers(d *draft) bool { return d.caption != "" && !d.scanned }

var faults = []struct {
	name  string
	suits func(*draft) bool
	plant func(*draft)
}{
	{"a wrong answer", hasAnswers, func(d *draft) { d.misprint(d.answer()) }},
	{"a blank in an answer", hasAnswers, func(d *draft) {
		d.answer().Grid = d.answer().With(d.givens(d.answer())[0], grid.Blank)
	}},
	{"a missing answer", hasAnswers, func(d *draft) { d.answers = slices.Delete(d.answers, d.at, d.at+1) }},
	{"a wrong answer, split", hasAnswers, func(d *draft) {
		d.misprint(d.answer())
		d.cut(d.answer())
	}},
	{"swapped answers", hasAnswers, func(d *draft) {
		other := &d.answers[(d.at+1)%len(d.answers)]
		d.answer().Grid, other.Grid = other.Grid, d.answer().Grid
	}},
	{"answers that all lack a row", hasAnswers, func(d *draft) {
		for i := range d.answers {
			d.answers[i].rows--
		}
	}},
	{"a wrong given", anyBook, func(d *draft) { d.misprint(d.puzzle()) }},
	{"a wrong given, set oddly", anyBook, func(d *draft) {
		d.misprint(d.puzzle())
		d.puzzle().style = pick(d.random, wide, unruled)
	}},
	{"a split puzzle", anyBook, func(d *draft) { d.cut(d.puzzle()) }},
	{"a clipped puzzle", anyBook, func(d *draft) { d.puzzle().columns -= 1 + d.random.IntN(d.puzzle().rows/3) }},
	{"a lost row", anyBook, func(d *draft) { d.puzzle().rows-- }},
	{"lost givens", anyBook, func(d *draft) {
		for _, c := range d.givens(d.puzzle())[1+d.random.IntN(d.puzzle().rows-3):] {
			d.puzzle().Grid = d.puzzle().With(c, grid.Blank)
		}
	}},
	{"a caption alone", hasNumbers, func(d *draft) { d.puzzle().style = absent }},
	{"a lost puzzle", hasNumbers, func(d *draft) { d.puzzles = slices.Delete(d.puzzles, 1, 2) }},
	{"a repeated number", hasNumbers, func(d *draft) { d.puzzle().number = d.puzzles[(d.at+1)%len(d.puzzles)].number }},
	{"a repeated puzzle", anyBook, func(d *draft) { d.puzzle().Grid = d.puzzles[(d.at+1)%len(d.puzzles)].Grid }},
}

func auditFile(t *testing.T, file []byte) *Report {
	records := format.Read(bytes.NewReader(file), "book", format.Options{Variants: true, Account: true})
	return Run(t.Context(), job.Examiner{Depth: job.Rated}.Examine(t.Context(), records))
}

func findings(r *Report) string {
	lines := []string{fmt.Sprintf("%d puzzles and %d answers %v", r.Checked(), r.Answers(), r.FileErrors)}
	for _, e := range r.Entries {
		for _, d := range e.Defects {
			lines = append(lines, e.Place()+": "+d.Message)
		}
	}
	return strings.Join(lines, "\n")
}

// plantFaults prints a book for each seed, which must pass, and again with one fault, which must not.
func plantFaults(t *testing.T, from, to uint64) {
	for seed := from; seed < to; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			d := newDraft(t, seed)
			file := d.print(t, d.puzzles, d.answers)
			sound := auditFile(t, file)
			if !sound.Passed() || sound.Checked() != len(d.puzzles) || sound.Answers() != len(d.answers) {
				t.Errorf("a sound book (%+v) gives %s", d.layout, findings(sound))
				keep(t, "sound.pdf", file)
			}
			fault := faults[seed%uint64(len(faults))]
			for !fault.suits(d) {
				fault = pick(d.random, faults...)
			}
			fault.plant(d)
			file = d.print(t, d.puzzles, d.answers)
			if auditFile(t, file).Passed() {
				t.Errorf("a book (%+v) passes with %s", d.layout, fault.name)
				keep(t, "faulty.pdf", file)
			}
		})
	}
}

// keep saves a book for go test -artifacts.
func keep(t *testing.T, name string, file []byte) {
	if err := os.WriteFile(t.ArtifactDir()+"/"+name, file, 0o600); err != nil {
		t.Error(err)
	}
}

func TestPlantedFaultsNeverPass(t *testing.T) { plantFaults(t, 0, uint64(len(faults))) }
