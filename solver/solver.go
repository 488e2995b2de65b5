// Package solver finds and counts the solutions of a sudoku of any size. It is
// complete: given time it settles every puzzle, and it is the only judge of
// whether a puzzle is proper.
//
// Three engines stand behind the same calls. 9×9 puzzles go to a bit-parallel
// search, and others to backtracking with full alldifferent filtering. When
// either guesses for long without a result, a search that learns from its
// failures takes over. That one knows only houses, so a puzzle with cages or clues stays
// with backtracking, which also uses the sums of its houses. The answers are the same on
// every machine.
package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// A Status says what kind of puzzle a grid is.
type Status string

// The statuses.
const (
	Unique     Status = "unique"     // a proper puzzle: one solution
	Multiple   Status = "multiple"   // more than one solution
	Unsolvable Status = "unsolvable" // no repeated given, yet no solution
	Conflict   Status = "conflict"   // a given is repeated in a house, or a cage or clue cannot be kept
	Complete   Status = "complete"   // a valid grid with no blank
)

// A Verdict is a status with its evidence.
type Verdict struct {
	Status     Status
	Solution   grid.Grid        // a solution, if there is any
	Other      grid.Grid        // a second one, for Multiple
	Conflicts  []grid.Conflict  // for Conflict
	Violations []grid.Violation // likewise, for cages and clues; it may then have no Conflicts

	imbalance string // how an unsolvable puzzle's cages miss the total of some houses
}

// ErrUnsolvable is Solve's error for a grid without a solution.
var ErrUnsolvable = errors.New("the puzzle has no solution")

// Check says whether a puzzle is proper, and if not, why.
func Check(ctx context.Context, puzzle grid.Grid) (Verdict, error) {
	found, err := search(ctx, puzzle, 2)
	if err != nil {
		return Verdict{}, err
	}
	v := Verdict{Status: Unique, Solution: found.solutions[0], Other: found.solutions[1]}
	switch {
	case found.count > 1:
		v.Status = Multiple
	case found.count == 0:
		v.Status = Unsolvable
		v.Conflicts, v.Violations = puzzle.Conflicts(), puzzle.Violations()
		if len(v.Conflicts)+len(v.Violations) > 0 {
			v.Status = Conflict
		} else if len(puzzle.Shape().Cages()) > 0 {
			v.imbalance = imbalance(ctx, puzzle)
		}
	case puzzle.Full():
		v.Status = Complete
	}
	return v, nil
}

// Solve returns a solution, without asking whether there are others.
func Solve(ctx context.Context, puzzle grid.Grid) (grid.Grid, error) {
	found, err := search(ctx, puzzle, 1)
	if err != nil {
		return grid.Grid{}, err
	}
	if found.count == 0 {
		return grid.Grid{}, ErrUnsolvable
	}
	return found.solutions[0], nil
}

// Count returns the number of solutions, or limit if there are more.
func Count(ctx context.Context, puzzle grid.Grid, limit int) (int, error) {
	if limit < 1 {
		return 0, fmt.Errorf("the limit on solutions must be at least 1, not %d", limit)
	}
	found, err := search(ctx, puzzle, limit)
	return found.count, err
}

// Reason says in words why a puzzle of that shape is not proper, or "" if it
// is. symbol writes a digit; grid.Digit.String is the usual choice.
func (v Verdict) Reason(shape *grid.Shape, symbol func(grid.Digit) string) string {
	switch v.Status {
	case Conflict:
		if len(v.Conflicts) == 0 {
			return describeViolation(shape, v.Violations[0], symbol)
		}
		c := v.Conflicts[0]
		return fmt.Sprintf("%s and %s both hold %s in %s", shape.Name(c.First), shape.Name(c.Second), symbol(c.Digit), c.House)
	case Multiple:
		const named = 8
		cells := v.Solution.Differences(v.Other)
		var names []string
		for _, c := range cells[:min(len(cells), named)] {
			names = append(names, fmt.Sprintf("%s (%s or %s)", shape.Name(c), symbol(v.Solution.At(c)), symbol(v.Other.At(c))))
		}
		if len(cells) > named {
			names = append(names, fmt.Sprintf("and %d more", len(cells)-named))
		}
		return "two solutions differ at " + strings.Join(names, ", ")
	case Unsolvable:
		if shape != shape.Uncaged() && len(shape.Rules().Clues) > 0 {
			return cmp.Or(v.imbalance, "each clue can be kept by itself, yet there is no solution")
		}
		if len(shape.Cages()) > 0 {
			return cmp.Or(v.imbalance, "each cage can be filled by itself, yet there is no solution")
		}
		return "no given is repeated, yet there is no solution"
	case Complete:
		return "the grid has no blank"
	default:
		return ""
	}
}

func describeViolation(shape *grid.Shape, v grid.Violation, symbol func(grid.Digit) string) string {
	if len(v.Cage.Cells) == 0 {
		return describeBrokenClue(shape, v)
	}
	name, cells := shape.CageName(v.Cage), len(v.Cage.Cells)
	switch {
	case v.Repeated != grid.Blank:
		return fmt.Sprintf("%s holds %s twice", name, symbol(v.Repeated))
	case len(shape.Combinations(cells, v.Cage.Sum)) > 0:
		return fmt.Sprintf("the givens in %s cannot be made up to its sum", name)
	case cells == 1:
		return fmt.Sprintf("%s is impossible: its one cell holds %d at most", name, shape.Size())
	default:
		least := cells * (cells + 1) / 2
		most := least + cells*(shape.Size()-cells)
		return fmt.Sprintf("%s is impossible: %d different digits add up to %d at least and %d at most", name, cells, least, most)
	}
}

func describeBrokenClue(shape *grid.Shape, v grid.Violation) string {
	isSame := func(other grid.Violation) bool { return other.Clue.Compare(v.Clue) == 0 }
	if slices.ContainsFunc(grid.Empty(shape).Violations(), isSame) {
		return fmt.Sprintf("%s is impossible, whatever the givens: %s", v.Clue.Name(shape), v.Clue.Says())
	}
	return fmt.Sprintf("the givens break %s, at %s: %s", v.Clue.Name(shape), rule.Names(shape, v.Cells), v.Clue.Says())
}
