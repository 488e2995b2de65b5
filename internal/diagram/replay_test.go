package diagram

import (
	"slices"
	"testing"

	"ninefold/generate"
	"ninefold/grid"
	"ninefold/rate"
)

func TestReplayShowsTheMarksThatEachStepWorksOn(t *testing.T) {
	eliminations := 0
	for p, err := range generate.Puzzles(t.Context(), generate.Options{Symmetry: grid.NoSymmetry, Minimal: true, Seed: 1, Count: 60}) {
		if err != nil {
			t.Fatal(err)
		}
		explained, err := rate.Explain(t.Context(), p.Grid)
		if err != nil {
			t.Fatal(err)
		}
		for i, step := range explained.Steps {
			before, after := Replay(p.Grid, explained.Steps[:i]), Replay(p.Grid, explained.Steps[:i+1])
			for _, c := range slices.Concat(step.Placements, step.Eliminations) {
				if !before.Candidates[c.Cell].Has(c.Digit) || after.Candidates[c.Cell].Has(c.Digit) {
					t.Fatalf("%v, step %d (%v): %v should be marked before and not after", p.Grid, i+1, step, c)
				}
			}
			if step.Technique == "naked-single" && !before.Candidates[step.Placements[0].Cell].Single() {
				t.Fatalf("%v, step %d: a naked single has other marks", p.Grid, i+1)
			}
			eliminations += len(step.Eliminations)
		}
		if end := Replay(p.Grid, explained.Steps); end.Grid != p.Solution {
			t.Fatalf("%v ends at %v", p.Grid, end.Grid)
		}
	}
	if eliminations == 0 {
		t.Fatal("no puzzle needed an elimination")
	}
}
