package web

import (
	"testing"

	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/diagram"
	"ninefold/rate"
)

// A player may have asked for no earlier hint, so a single must follow from the board and its own hint's steps.
func TestASitesSinglesStandAlone(t *testing.T) {
	order := generate.Options{Target: rate.Filter{Grade: rate.Expert}, Seed: 1, Count: 20}
	for p, err := range generate.Puzzles(t.Context(), order) {
		path, pathErr := rate.PlayersPath(t.Context(), p.Grid)
		if err != nil || pathErr != nil {
			t.Fatal(err, pathErr)
		}
		board := p.Grid
		for _, digit := range solvingOf(p.Grid, p.Solution, path.Steps).Digits {
			var told []rate.Step
			for _, place := range digit.Steps {
				told = append(told, path.Steps[place])
			}
			last := told[len(told)-1]
			if left := diagram.Replay(board, told[:len(told)-1]).Candidates; last.IsSingle() && !follows(last, left) {
				t.Errorf("at %v, the hint does not show why: %v", board, told)
			}
			board = diagram.Replay(board, told).Grid
		}
		if board != p.Solution {
			t.Errorf("the hints for %v end at %v", p.Grid, board)
		}
	}
}

func follows(single rate.Step, candidates []grid.Digits) bool {
	placed := single.Placements[0]
	if len(single.Houses) == 0 {
		return candidates[placed.Cell] == grid.Only(placed.Digit)
	}
	for _, c := range single.Houses[0].Cells {
		if c != placed.Cell && candidates[c]&grid.Only(placed.Digit) != 0 {
			return false
		}
	}
	return true
}
