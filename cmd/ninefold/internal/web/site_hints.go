package web

import (
	"slices"

	"ninefold/grid"
	"ninefold/rate"
)

// solving is what a site knows in place of a server: the solution, and the player's path.
// The hint for any position is the path's first digit that is not yet in place.
type solving struct {
	Solution []string    `json:"solution"` // by cell
	Steps    []toldStep  `json:"steps"`
	Digits   []pathDigit `json:"digits"`
}

type toldStep struct {
	Where   string      `json:"where"`
	Text    string      `json:"text"`
	Pattern []grid.Cell `json:"pattern,omitempty"`
}

// A pathDigit is a cell with the steps that fill it, as places in the path.
type pathDigit struct {
	Cell  grid.Cell `json:"cell"`
	Steps []int     `json:"steps"`
}

func solvingOf(puzzle, solution grid.Grid, path []rate.Step) (s solving) {
	for _, digit := range solution.Digits() {
		s.Solution = append(s.Solution, digit.String())
	}
	filled, first := puzzle.Digits(), 0
	for i, step := range path {
		s.Steps = append(s.Steps, toldStep{step.Where(), step.String(), step.Cells})
		if len(step.Placements) == 0 {
			continue
		}
		var needed []int
		for j, earlier := range path[:i+1] {
			if j >= first || step.IsSingle() && clearsWayFor(step, earlier, puzzle.Shape(), filled) {
				needed = append(needed, j)
			}
		}
		for _, p := range step.Placements {
			s.Digits = append(s.Digits, pathDigit{p.Cell, needed})
			filled[p.Cell] = p.Digit
		}
		first = i + 1
	}
	return s
}

// clearsWayFor reports whether a single rests on what an earlier step struck out, and the filled
// cells do not. The hint then repeats that step, since the player may never have asked for it.
func clearsWayFor(single, earlier rate.Step, shape *grid.Shape, filled []grid.Digit) bool {
	placed := single.Placements[0]
	return slices.ContainsFunc(earlier.Eliminations, func(struck grid.Candidate) bool {
		isRival := struck.Cell == placed.Cell
		if len(single.Houses) > 0 { // a hidden single
			isRival = struck.Digit == placed.Digit && slices.Contains(single.Houses[0].Cells, struck.Cell)
		}
		holdsIt := func(peer grid.Cell) bool { return filled[peer] == struck.Digit }
		return isRival && filled[struck.Cell] == grid.Blank && !slices.ContainsFunc(shape.Peers(struck.Cell), holdsIt)
	})
}
