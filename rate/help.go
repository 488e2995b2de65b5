package rate

import (
	"context"
	"fmt"
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
)

// Advice is help for someone part way through a puzzle, after Soto et al., "A
// Filtering Technique for Helping to Solve Sudoku Problems".
type Advice struct {
	Mistakes []Mistake
	// Position is the givens and the right entries. The rest is worked out from it.
	Position grid.Grid
	// Candidates is, by cell, what arc consistency (AC-3) leaves.
	Candidates []grid.Digits
	// Steps leads to the easiest next digit: a single if there is one, and
	// otherwise the eliminations that it takes on the player's path, then the
	// placement. It is empty once the puzzle is solved.
	Steps []Step
}

// A Mistake is an entry with which the puzzle has no solution.
type Mistake struct {
	grid.Candidate
	// Clashes lists the cells that see this one and hold its digit.
	Clashes []grid.Cell
	// Cage is the cell's own, if its entries cannot be made up to its sum. Without
	// that or any clash, the entry breaks no rule yet.
	Cage *grid.Cage
	// Clue is likewise one that the entries break at this cell.
	Clue *grid.Clue
}

// Help checks the entries of progress, a grid of the puzzle's shape that may or
// may not repeat the givens, and finds what to do next. The zero Grid stands for
// no progress.
func Help(ctx context.Context, puzzle, progress grid.Grid) (Advice, error) {
	f, err := formOf(ctx, puzzle)
	if err != nil {
		return Advice{}, err
	}
	written, err := overlay(puzzle, progress)
	if err != nil {
		return Advice{}, err
	}
	var advice Advice
	shape, right := puzzle.Shape(), written.Digits()
	for _, c := range f.cells(f.disguise.Apply(written).Differences(f.solution)) {
		right[c] = grid.Blank
	}
	advice.Position = grid.MustNew(shape, right)
	for _, c := range written.Differences(advice.Position) {
		mistake := Mistake{Candidate: grid.Candidate{Cell: c, Digit: written.At(c)}}
		for _, peer := range shape.Peers(c) {
			if written.At(peer) == mistake.Digit {
				mistake.Clashes = append(mistake.Clashes, peer)
			}
		}
		for _, v := range written.Violations() {
			switch {
			case v.Repeated != grid.Blank: // which is a clash
			case slices.Contains(v.Cage.Cells, c):
				mistake.Cage = &v.Cage
			case slices.Contains(v.Cells, c), v.Clue.Kind.Kind().Site == rule.OnPath && slices.Contains(v.Clue.All(), c):
				mistake.Clue = &v.Clue
			}
		}
		advice.Mistakes = append(advice.Mistakes, mistake)
	}

	board := deduce.NewBoard(advice.Position)
	board.Filter(deduce.AC3)
	for c := range grid.Cell(shape.Cells()) {
		advice.Candidates = append(advice.Candidates, board.Candidates(c))
	}
	p := f.start()
	p.Enter(f.disguise.Apply(advice.Position).Digits())
	advice.Steps = f.playersSteps(ctx, p, true)
	return advice, ctx.Err()
}

func overlay(puzzle, progress grid.Grid) (grid.Grid, error) {
	shape := puzzle.Shape()
	if progress.IsZero() {
		return puzzle, nil
	}
	if size := progress.Shape().Size(); size != shape.Size() {
		return puzzle, fmt.Errorf("the puzzle is %d×%d, but the progress is %d×%d", shape.Size(), shape.Size(), size, size)
	}
	if cells := progress.Shape().Cells(); cells != shape.Cells() {
		return puzzle, fmt.Errorf("the puzzle has %d cells, but the progress has %d", shape.Cells(), cells)
	}
	digits := puzzle.Digits()
	for c, entry := range progress.Digits() {
		if given := digits[c]; given != grid.Blank && entry != grid.Blank && entry != given {
			return puzzle, fmt.Errorf("the progress has %v in %s, where the puzzle gives %v: is it of another puzzle?", entry, shape.Name(grid.Cell(c)), given)
		}
		digits[c] = max(digits[c], entry)
	}
	return grid.New(shape, digits)
}
