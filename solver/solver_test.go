package solver

import (
	"context"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/testkit"
)

// countNaively shares nothing with the engines but the list of peers.
func countNaively(shape *grid.Shape, digits []grid.Digit, limit int) int {
	best, bestFree := -1, grid.Digits(0)
	for c, d := range digits {
		free := shape.Digits()
		for _, peer := range shape.Peers(grid.Cell(c)) {
			free &^= grid.Only(digits[peer])
		}
		if d != grid.Blank && !free.Has(d) {
			return 0
		}
		if d == grid.Blank && (best < 0 || free.Len() < bestFree.Len()) {
			best, bestFree = c, free
		}
	}
	if best < 0 {
		return 1
	}
	count := 0
	for d := range bestFree.All() {
		if count < limit {
			digits[best] = d
			count += countNaively(shape, digits, limit-count)
		}
	}
	digits[best] = grid.Blank
	return count
}

// randomPuzzle keeps a share of a full grid, and one time in three changes a cell.
func randomPuzzle(t *testing.T, shape *grid.Shape, share float64, random *rand.Rand) grid.Grid {
	start := grid.Empty(shape).With(0, 1).With(grid.Cell(shape.Cells()-1-random.IntN(shape.Size())), 2)
	full, err := Solve(t.Context(), start)
	if err != nil || !full.Solves(start) {
		t.Fatalf("%v: solution %v, error %v", start, full, err)
	}
	digits := grid.RandomDisguise(shape, random).Apply(full).Digits()
	for c := range digits {
		if random.Float64() > share {
			digits[c] = grid.Blank
		}
	}
	if random.IntN(3) == 0 {
		digits[random.IntN(len(digits))] = grid.Digit(1 + random.IntN(shape.Size()))
	}
	return grid.MustNew(shape, digits)
}

func TestEnginesAgreeWithNaiveSolver(t *testing.T) {
	const limit = 12
	random := rand.New(rand.NewPCG(5, 6))
	for _, test := range []struct {
		box     string
		share   float64
		puzzles int
	}{
		{"2x2", 0.35, 200}, {"2x3", 0.4, 200}, {"3x2", 0.4, 50}, {"2x4", 0.45, 100}, {"3x3", 0.45, 400},
		{"5x2", 0.55, 40}, {"3x4", 0.6, 30}, {"4x4", 0.68, 20}, {"5x5", 0.78, 12},
	} {
		shape, err := grid.ParseShape(test.box)
		if err != nil {
			t.Fatal(err)
		}
		kinds := map[int]bool{}
		for range test.puzzles {
			puzzle := randomPuzzle(t, shape, test.share, random)
			want := countNaively(shape, puzzle.Digits(), limit)
			kinds[min(want, 2)] = true
			results := map[string]tally{}
			results["general"], _ = searchGeneral(t.Context(), puzzle, limit)
			results["learning"], _ = searchLearning(t.Context(), puzzle, limit)
			if shape == grid.Classic() {
				results["nine"], _ = searchNine(t.Context(), puzzle, limit)
			}
			for engine, got := range results {
				if got.count != want {
					t.Fatalf("%v: the %s engine counts %d, want %d", puzzle, engine, got.count, want)
				}
				for _, solution := range got.solutions[:min(want, 2)] {
					if !solution.Solves(puzzle) || got.solutions[0] == got.solutions[1] {
						t.Fatalf("%v: the %s engine gives %v", puzzle, engine, got.solutions)
					}
				}
			}
		}
		if len(kinds) < 2 || test.puzzles >= 100 && len(kinds) < 3 {
			t.Errorf("%s: the puzzles are not varied enough: %v", test.box, kinds)
		}
	}
}

func TestLearningProvesHardPuzzlesProper(t *testing.T) {
	puzzle := grid.MustParse(".......616923..7..5....82..8.........2.4...76.69..3.42....5.........198...3....1.")
	if found, err := searchLearning(t.Context(), puzzle, 5); err != nil || found.count != 1 || !found.solutions[0].Solves(puzzle) {
		t.Errorf("found %v, error %v", found, err)
	}
}

func TestTroublemakers(t *testing.T) {
	for _, row := range testkit.Table(t, "testdata/troublemakers.tsv") {
		verdict, err := Check(t.Context(), grid.MustParse(row["puzzle"]))
		if err != nil || string(verdict.Status) != row["status"] {
			t.Errorf("%s: status %q, error %v; want %s", row["story"], verdict.Status, err, row["status"])
		}
	}
}

func TestCountsKnownTotals(t *testing.T) {
	for text, want := range map[string]int{
		strings.Repeat(".", 16): 288,
		"92..8.65.6..2.43..3..5.9.72.7.953.......7.......6..5....142..3.....31..6.6.7..1..": 6,
	} {
		if got, err := Count(t.Context(), grid.MustParse(text), 1000); got != want || err != nil {
			t.Errorf("%s has %d solutions (error %v), want %d", text, got, err, want)
		}
	}
}

func TestCancellationEndsAnEndlessCount(t *testing.T) {
	for _, size := range []int{9, 16} {
		shape, _ := grid.ShapeOfSize(size)
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
		if _, err := Count(ctx, grid.Empty(shape), 1<<30); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("size %d: error %v", size, err)
		}
		cancel()
	}
}

func TestBadArguments(t *testing.T) {
	if _, err := Check(t.Context(), grid.Grid{}); err == nil {
		t.Error("the zero grid was accepted")
	}
	if _, err := Count(t.Context(), grid.Empty(grid.Classic()), 0); err == nil {
		t.Error("a limit of 0 was accepted")
	}
	if _, err := Solve(t.Context(), grid.MustParse("11..............")); !errors.Is(err, ErrUnsolvable) {
		t.Errorf("a conflict gives error %v", err)
	}
}

func TestTheLearningSearchKeepsPairsAndRefusesSums(t *testing.T) {
	random := rand.New(rand.NewPCG(25, 3))
	small, err := grid.ShapeOfSize(4)
	if err != nil {
		t.Fatal(err)
	}
	kinds, edges := []grid.ClueKind{"thermo", "white-dot", "black-dot", "v", "greater"}, rule.Edges(small)
	for range 200 {
		var rules grid.Rules
		for _, i := range random.Perm(len(edges))[:1+random.IntN(5)] {
			rules.Clues = append(rules.Clues, grid.Clue{Kind: kinds[random.IntN(len(kinds))], Cells: edges[i]})
		}
		shape, err := small.With(rules)
		if err != nil {
			t.Fatal(err)
		}
		puzzle := grid.Empty(shape).With(grid.Cell(random.IntN(shape.Cells())), grid.Digit(random.IntN(5)))
		found, err := searchLearning(t.Context(), puzzle, 300)
		if want := len(testkit.NaiveSolutions(puzzle, 300, nil)); err != nil || found.count != want {
			t.Fatalf("%v %v: %d solutions (%v), want %d", puzzle, shape.Rules(), found.count, err, want)
		}
	}
	if _, err := searchLearning(t.Context(), testkit.Killer(), 2); err == nil {
		t.Error("it took a killer")
	}
}
