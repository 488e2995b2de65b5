package ladder

import (
	"cmp"
	"context"
	"slices"

	"ninefold/grid"
)

// HighestBoxLine is the score of the last box/line interaction.
const HighestBoxLine = claimingScore

// SolveUpTo climbs in the player's order, and reports whether that solves the position.
func (p *Position) SolveUpTo(ctx context.Context, ceiling Score) bool {
	return Climb{Player: true, Ceiling: ceiling}.Run(ctx, p).Ending == Solved
}

// Digits returns the grid so far.
func (p *Position) Digits() []grid.Digit {
	digits := make([]grid.Digit, len(p.candidates))
	for c := range digits {
		digits[c] = p.held(grid.Cell(c)).First()
	}
	return digits
}

// WayIn finds digits of the solution after which basic steps up to the ceiling solve the
// position. It looks for one digit that leaves only singles, then for one that leaves only
// box/line interaction too, then for any one. Failing that, it takes the digit that gets
// furthest and looks again, up to the most allowed.
func (p *Position) WayIn(ctx context.Context, ceiling Score, most int) (digits []grid.Candidate) {
	var stuck, easier Position
	stuck.TakeOver(p)
	for len(digits) < most && !stuck.SolveUpTo(ctx, ceiling) && ctx.Err() == nil {
		cells := stuck.openCells()
		var best grid.Candidate
		for _, easy := range slices.Compact([]Score{HighestSingle, min(HighestBoxLine, ceiling), ceiling}) {
			easier.TakeOver(p)
			easier.Apply(&Step{Placements: digits})
			easier.SolveUpTo(ctx, easy)
			var solves bool
			if best, solves = easier.furthest(ctx, cells, easy); solves {
				break
			}
		}
		digits = append(digits, best)
		stuck.Apply(&Step{Placements: []grid.Candidate{best}})
	}
	return digits
}

// furthest returns the first of the cells whose digit leaves the fewest open.
func (p *Position) furthest(ctx context.Context, cells []grid.Cell, ceiling Score) (best grid.Candidate, solves bool) {
	var trial Position
	fewest := p.open + 1
	for _, c := range cells {
		digit := grid.Candidate{Cell: c, Digit: p.solution[c]}
		trial.TakeOver(p)
		trial.Apply(&Step{Placements: []grid.Candidate{digit}})
		if trial.SolveUpTo(ctx, ceiling) {
			return digit, true
		}
		if trial.open < fewest {
			best, fewest = digit, trial.open
		}
	}
	return best, false
}

// openCells lists those with the fewest candidates first, as a solver would try them.
func (p *Position) openCells() (cells []grid.Cell) {
	for c, digits := range p.candidates {
		if digits != 0 {
			cells = append(cells, grid.Cell(c))
		}
	}
	slices.SortStableFunc(cells, func(a, b grid.Cell) int { return cmp.Compare(p.candidates[a].Len(), p.candidates[b].Len()) })
	return cells
}
