// Package contradiction shows where a puzzle without a solution goes wrong.
package contradiction

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"ninefold/grid"
	"ninefold/solver"
)

// The search for the smallest contradiction ends after so many solvings and so many sets tried,
// which gives the same cells on every machine. The time is for large grids.
const (
	mostSolvings, mostSetsTried = 3000, 300_000
	locateTime                  = 5 * time.Second
)

// Find returns the fewest givens that it can find which have no solution by themselves, or nil.
func Find(ctx context.Context, unsolvable grid.Grid) []grid.Cell {
	ctx, cancel := context.WithTimeout(ctx, locateTime)
	defer cancel()
	l := &locator{ctx: ctx, puzzle: unsolvable, givens: unsolvable.Differences(grid.Empty(unsolvable.Shape()))}
	cells := l.smallest(l.shrink(l.givens))
	if len(cells) == len(l.givens) && ctx.Err() != nil {
		return nil
	}
	slices.Sort(cells)
	return cells
}

// Remark names those givens, to go after a verdict's reason.
func Remark(puzzle grid.Grid, cells []grid.Cell, symbol func(grid.Digit) string) string {
	var givens []string
	for _, c := range cells {
		givens = append(givens, puzzle.Shape().Name(c)+"="+symbol(puzzle.At(c)))
	}
	switch len(givens) {
	case 0:
		return ""
	case 1:
		return "; the rules leave no room for " + givens[0]
	}
	return fmt.Sprintf("; these %d givens contradict each other: %s", len(givens), strings.Join(givens, ", "))
}

// A locator looks for few givens that have no solution by themselves.
type locator struct {
	ctx             context.Context
	puzzle          grid.Grid
	givens          []grid.Cell
	solvings, tried int
}

// solve keeps only some givens. Out of time, the verdict has no status.
func (l *locator) solve(cells []grid.Cell) solver.Verdict {
	l.solvings++
	digits := make([]grid.Digit, l.puzzle.Shape().Cells())
	for _, c := range cells {
		digits[c] = l.puzzle.At(c)
	}
	verdict, _ := solver.Check(l.ctx, grid.MustNew(l.puzzle.Shape(), digits))
	return verdict
}

// shrink drops each given without which the rest still contradict each other.
func (l *locator) shrink(cells []grid.Cell) []grid.Cell {
	for i := len(cells) - 1; i >= 0; i-- {
		if fewer := slices.Concat(cells[:i], cells[i+1:]); l.solve(fewer).Status == solver.Unsolvable {
			cells = fewer
		}
	}
	return cells
}

// smallest improves on a contradiction. Any solution of some givens breaks others, and every
// contradiction has one of those. So it tries smaller sets that have one of each such list, and
// learns a new list from each set that turns out to have a solution.
func (l *locator) smallest(best []grid.Cell) []grid.Cell {
	var broken [][]grid.Cell
	for len(best) > 0 && l.solvings < mostSolvings && l.ctx.Err() == nil {
		cells, found := l.oneOfEach(broken, nil, nil, len(best)-1)
		if !found {
			break
		}
		verdict := l.solve(cells)
		switch {
		case verdict.Status == solver.Unsolvable:
			best = l.shrink(cells)
		case !verdict.Solution.IsZero():
			broken = append(broken, l.fewestBroken(verdict.Solution))
		}
	}
	return best
}

// fewestBroken moves to solutions that keep ever more givens, and lists those that the last one breaks.
func (l *locator) fewestBroken(solution grid.Grid) (broken []grid.Cell) {
	breaks := func(c grid.Cell) bool { return solution.At(c) != l.puzzle.At(c) }
	for _, c := range l.givens {
		if !breaks(c) {
			continue
		}
		kept := slices.DeleteFunc(slices.Clone(l.givens), breaks)
		if verdict := l.solve(append(kept, c)); !verdict.Solution.IsZero() {
			solution = verdict.Solution
		} else {
			broken = append(broken, c)
		}
	}
	return broken
}

// oneOfEach adds at most room cells to those chosen, and none that is barred, until every list has one.
func (l *locator) oneOfEach(lists [][]grid.Cell, chosen, barred []grid.Cell, room int) ([]grid.Cell, bool) {
	if len(lists) == 0 {
		return chosen, true
	}
	l.tried++
	if room == 0 || l.tried > mostSetsTried {
		return nil, false
	}
	for _, c := range slices.MinFunc(lists, func(a, b []grid.Cell) int { return len(a) - len(b) }) {
		if slices.Contains(barred, c) {
			continue
		}
		rest := slices.DeleteFunc(slices.Clone(lists), func(list []grid.Cell) bool { return slices.Contains(list, c) })
		if cells, found := l.oneOfEach(rest, append(slices.Clip(chosen), c), barred, room-1); found {
			return cells, true
		}
		barred = append(slices.Clip(barred), c) // every set that has it has now been tried
	}
	return nil, false
}
