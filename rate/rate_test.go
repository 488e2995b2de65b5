package rate

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/ladder"
	"ninefold/internal/testkit"
	"ninefold/solver"
)

// explainSoundly replays both paths in the user's coordinates. Each step must
// agree with the solution and do something new, and together they must solve it.
func explainSoundly(t *testing.T, puzzle grid.Grid) Explanation {
	e, err := Explain(t.Context(), puzzle)
	if err != nil {
		t.Errorf("%v: %v", puzzle, err)
		return e
	}
	checkSteps(t, puzzle, e.Steps)
	checkPlayersPath(t, puzzle, e.Rating)
	checkHint(t, puzzle, e.Rating)
	return e
}

func checkSteps(t *testing.T, puzzle grid.Grid, steps []Step) {
	solution, err := solver.Solve(t.Context(), puzzle)
	if err != nil {
		t.Errorf("%v: %v", puzzle, err)
		return
	}
	digits, gone := puzzle.Digits(), map[grid.Candidate]bool{}
	for _, step := range steps {
		sound := len(step.Placements)+len(step.Eliminations) > 0 && chainsHold(step)
		for _, c := range step.Eliminations {
			sound = sound && solution.At(c.Cell) != c.Digit && digits[c.Cell] == grid.Blank && !gone[c]
			gone[c] = true
		}
		for _, c := range step.Placements {
			sound = sound && solution.At(c.Cell) == c.Digit && digits[c.Cell] == grid.Blank
			digits[c.Cell] = c.Digit
		}
		if !sound || strings.Contains(step.String()+step.Where(), "%!") {
			t.Errorf("%v: unsound: %v", puzzle, step)
		}
	}
	if !slices.Equal(digits, solution.Digits()) {
		t.Errorf("%v: the steps do not reach the solution", puzzle)
	}
}

// chainsHold checks that every link rests only on what came before it.
func chainsHold(step Step) bool {
	for _, chain := range step.Chains {
		known := map[Claim]bool{chain.Assumption: true}
		for _, link := range chain.Links {
			if len(link.From) == 0 || slices.ContainsFunc(link.From, func(c Claim) bool { return !known[c] }) {
				return false
			}
			known[link.To] = true
		}
	}
	return true
}

// randomPuzzle carves a minimal puzzle with the solver alone.
func randomPuzzle(t *testing.T, shape *grid.Shape, random *rand.Rand) grid.Grid {
	puzzle := grid.Empty(shape)
	for _, c := range random.Perm(shape.Cells())[:shape.Size()] {
		if next := puzzle.With(grid.Cell(c), grid.Digit(1+random.IntN(shape.Size()))); mustCount(t, next) > 0 {
			puzzle = next
		}
	}
	puzzle, _ = solver.Solve(t.Context(), puzzle)
	for _, c := range random.Perm(shape.Cells()) {
		if fewer := puzzle.With(grid.Cell(c), grid.Blank); mustCount(t, fewer) == 1 {
			puzzle = fewer
		}
	}
	return puzzle
}

func mustCount(t *testing.T, g grid.Grid) int {
	count, err := solver.Count(t.Context(), g, 2)
	if err != nil {
		t.Fatal(err)
	}
	return count
}

func TestStepsAreSoundAtEverySize(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, test := range []struct {
		box   string
		count int
	}{{"2x2", 20}, {"2x3", 100}, {"3x2", 100}, {"4x2", 60}, {"3x3", 400}, {"2x5", 20}, {"4x3", 4}} {
		shape, _ := grid.ParseShape(test.box)
		if testing.Short() {
			test.count /= 10
		}
		for range test.count {
			explainSoundly(t, randomPuzzle(t, shape, random))
		}
	}
}

// The sample's ratings are Sukaku Explainer's, and its tiers a separate program's.
func TestAgreesWithTheReferenceSample(t *testing.T) {
	for _, row := range testkit.Table(t, "testdata/sample.csv") {
		r := explainSoundly(t, grid.MustParse(row["puzzle"])).Rating
		var hardest Technique
		if err := hardest.UnmarshalText([]byte(row["hardest"])); err != nil {
			t.Fatal(err)
		}
		if r.SE.String() != row["se"] || r.Hardest != hardest || r.Tier.String() != row["tier"] {
			t.Errorf("%v: rated %v, %s, %v", row, r.SE, r.Hardest, r.Tier)
		}
		alone, err := OnlySE(t.Context(), grid.MustParse(row["puzzle"]))
		want := Rating{Givens: r.Givens, SE: r.SE, SELowerBound: r.SELowerBound, Hardest: r.Hardest}
		if err != nil || !reflect.DeepEqual(alone, want) {
			t.Errorf("%v: SE alone is %+v, %v", row, alone, err)
		}
	}
}

func TestEveryTechniqueOnARealPosition(t *testing.T) {
	// No puzzle is known for these two. Shorter loops of their types run the same code.
	var untested []Technique
	for _, span := range ladder.Spans {
		if span.Technique != "unique-loop-10-type-3" && span.Technique != "unique-loop-10-type-4" {
			untested = append(untested, Technique(span.Technique))
		}
	}
	for _, row := range testkit.Table(t, "testdata/techniques.tsv") {
		technique, steps := Technique(row["technique"]), explainSoundly(t, grid.MustParse(row["puzzle"])).Steps
		if !slices.ContainsFunc(steps, func(s Step) bool { return s.Technique == technique && s.String() == row["sentence"] }) {
			t.Errorf("%s: no step says %q", technique, row["sentence"])
		}
		untested = slices.DeleteFunc(untested, func(u Technique) bool { return u == technique })
	}
	if len(untested) > 0 {
		t.Errorf("no position for %v", untested)
	}
}

func TestDisguisesRateTheSame(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, row := range testkit.Table(t, "testdata/sample.csv") {
		puzzle := grid.MustParse(row["puzzle"])
		want, _ := Rate(t.Context(), puzzle)
		for range 3 {
			twin := grid.RandomDisguise(grid.Classic(), random).Apply(puzzle)
			if got, err := Rate(t.Context(), twin); err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%v rates %+v, but its disguise %v rates %+v (error %v)", puzzle, want, twin, got, err)
			}
		}
	}
}

// Stored ratings carry the Version, so a change here must raise it.
func TestRatingsAreStable(t *testing.T) {
	got, err := Rate(t.Context(), grid.MustParse("8..1.2...3....51.........6.7..4...8...9...6.723...89.....75...61..........2...4.3"))
	want := Rating{
		Givens: 24, Tier: TierSubsets, Left: [4]int{217, 188, 178, 0}, SE: 30, Hardest: "naked-pair", KeyStep: "naked-pair",
		Techniques: map[Technique]int{"hidden-single": 57, "pointing": 3, "claiming": 2, "naked-pair": 1},
		Effort:     14.7, Minutes: 14.7, Grade: Hard,
	}
	if err != nil || Version != 3 || !reflect.DeepEqual(got, want) {
		t.Errorf("rated %+v, error %v", got, err)
	}
}

func TestOnlyProperPuzzlesAreRated(t *testing.T) {
	for _, text := range []string{".....1..1.43.31.", "1..1............", "1243342143122134"} {
		if _, err := Rate(t.Context(), grid.MustParse(text)); !errors.As(err, new(*ImproperError)) {
			t.Errorf("%s: error %v", text, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Rate(ctx, grid.MustParse("1.....2..3.....4")); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: error %v", err)
	}
}

// singleIsOpen looks for a naked or hidden single, from the givens alone.
func singleIsOpen(g grid.Grid) bool {
	shape := g.Shape()
	fits := func(c grid.Cell) (digits grid.Digits) {
		for _, peer := range shape.Peers(c) {
			digits |= grid.Only(g.At(peer))
		}
		return shape.Digits() &^ digits
	}
	for _, house := range shape.Houses() {
		var once, twice grid.Digits
		for _, c := range house.Cells {
			if digits := fits(c); g.At(c) == grid.Blank {
				if digits.Single() {
					return true
				}
				once, twice = once|digits, twice|once&digits
			}
		}
		if once != twice {
			return true
		}
	}
	return false
}

func TestHintsLeadToTheSolutionBySinglesFirst(t *testing.T) {
	for _, row := range testkit.Table(t, "testdata/sample.csv")[:25] {
		puzzle := grid.MustParse(row["puzzle"])
		progress := puzzle
		for !progress.Full() {
			advice, err := Help(t.Context(), puzzle, progress)
			if err != nil || len(advice.Mistakes) > 0 || advice.Steps[0].IsSingle() != singleIsOpen(progress) {
				t.Fatalf("%v at %v: %+v, error %v", puzzle, progress, advice, err)
			}
			placed := advice.Steps[len(advice.Steps)-1].Placements[0]
			progress = progress.With(placed.Cell, placed.Digit)
		}
		e, _ := Explain(t.Context(), puzzle)
		if key := e.KeyStep(); !progress.Solves(puzzle) || (key == nil) != (e.Rating.Tier <= TierSingles) || key != nil && key.IsSingle() {
			t.Errorf("%v: ends at %v, with the key step %v", puzzle, progress, key)
		}
	}
}

func TestRanges(t *testing.T) {
	for text, want := range map[string]Range{"3..5.5": {3, 5.5}, "3..": {Min: 3}, "..5": {Max: 5}, "4": {4, 4}} {
		var got Range
		if err := got.UnmarshalText([]byte(text)); err != nil || got != want || got.String() != text {
			t.Errorf("%s reads as %v, error %v", text, got, err)
		}
	}
	for _, text := range []string{"5..3", "3-5", "0", "1...5", "NaN", "-1..2", "..0", ".."} {
		if err := new(Range).UnmarshalText([]byte(text)); err == nil {
			t.Errorf("%s was accepted", text)
		}
	}
}

func FuzzRange(f *testing.F) {
	f.Add("3..5.5")
	f.Fuzz(func(t *testing.T, text string) {
		var r, again Range
		if r.UnmarshalText([]byte(text)) == nil && (again.UnmarshalText([]byte(r.String())) != nil || again != r) {
			t.Errorf("%q reads as %v, and that as %v", text, r, again)
		}
	})
}
