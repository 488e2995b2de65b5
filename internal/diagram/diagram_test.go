package diagram

import (
	"slices"
	"testing"

	"ninefold/generate"
	"ninefold/grid"
	"ninefold/rate"
)

func TestDiagramsDrawTheVariantsOwnSteps(t *testing.T) {
	t.Parallel()
	seen := map[string]bool{}
	var puzzles []grid.Grid
	for variant, technique := range map[grid.Variant]rate.Technique{
		grid.VariantJigsaw: "law-of-leftovers", grid.VariantWindoku: "hidden-window", grid.VariantKiller: "innies",
	} {
		options := generate.Options{Variant: variant, Target: rate.Filter{Technique: technique}, Seed: 1, Count: 2}
		for p, err := range generate.Puzzles(t.Context(), options) {
			if err != nil {
				t.Fatal(err)
			}
			puzzles = append(puzzles, p.Grid)
		}
	}
	for _, p := range puzzles {
		explained, err := rate.Explain(t.Context(), p)
		if err != nil {
			t.Fatal(err)
		}
		for i, step := range explained.Steps {
			if !step.IsSingle() {
				checkDrawn(t, OfStep(p, explained.Steps[:i+1]), step)
				seen[string(step.Technique)] = true
			}
		}
	}
	for _, technique := range []string{"law-of-leftovers", "hidden-window", "single-combination", "innies"} {
		if !seen[technique] {
			t.Errorf("no puzzle had %s", technique)
		}
	}
}

func checkDrawn(t *testing.T, d *Diagram, step rate.Step) {
	expect := func(cells []grid.Cell, roles ...Role) {
		for _, c := range cells {
			if !slices.ContainsFunc(d.Tints, func(s Tint) bool {
				return s.Point == d.corner(c) && (s.Role == Placed || slices.Contains(roles, s.Role))
			}) {
				t.Errorf("%v: cell %d is not tinted as %v", step, c, roles)
			}
		}
	}
	expect(step.Cells, InPattern, Counterpart)
	expect(cellsOf(step.Houses), InHouse, InPattern, Counterpart)
	for _, e := range step.Eliminations {
		if !slices.Contains(d.Notes, Glyph{d.noteAt(e), e.Digit, Eliminated}) {
			t.Errorf("%v: %v is not struck out", step, e)
		}
	}
	if (d.KeyCages != nil) != (len(step.Cages) > 0) {
		t.Errorf("%v: the cages picked out are %v", step, d.KeyCages)
	}
	if step.Sum != nil {
		expect(step.Sum.Innies, InPattern)
		expect(step.Sum.Outies, Counterpart)
		if len(step.Placements)+len(d.Tags) == 0 {
			t.Errorf("%v: its sum is not shown", step)
		}
	}
	for _, sum := range d.Figure.Labels {
		x, y := int(sum.Centre.X*Unit), int(sum.Centre.Y*Unit)
		for _, mark := range d.Notes {
			sameCell := mark.X/Unit == x/Unit && mark.Y/Unit == y/Unit
			if sameCell && mark.Y-d.NoteRadius < y+int(sum.Size*Unit)*36/100 {
				t.Fatalf("%v: the mark %v reaches the sum %v", step, mark, sum)
			}
		}
	}
}

func TestADifferenceIsTaggedOnTheGreaterSide(t *testing.T) {
	both := []grid.Cell{0}
	for total, want := range map[int]string{4: "x+4 x", -3: "x x+3", 0: "x x"} {
		if in, out := sumTexts(rate.HouseSum{Innies: both, Outies: both, Total: total}); in+" "+out != want {
			t.Errorf("innies less outies of %d are tagged %s and %s", total, in, out)
		}
	}
}

func TestDiagramsDrawAllThatAStepSays(t *testing.T) {
	t.Parallel()
	links := 0
	options := generate.Options{Symmetry: grid.NoSymmetry, Minimal: true, Seed: 2, Count: 30}
	for p, err := range generate.Puzzles(t.Context(), options) {
		if err != nil {
			t.Fatal(err)
		}
		explained, err := rate.Explain(t.Context(), p.Grid)
		if err != nil {
			t.Fatal(err)
		}
		for i, step := range explained.Steps {
			if step.IsSingle() {
				continue
			}
			d := OfStep(p.Grid, explained.Steps[:i+1])
			expect := func(c grid.Candidate, roles ...Role) {
				shows := func(m Glyph) bool { return m.Point == d.noteAt(c) && slices.Contains(roles, m.Role) }
				if !slices.ContainsFunc(d.Notes, shows) {
					t.Errorf("%v, step %d (%v): %v is not marked as %v", p.Grid, i+1, step, c, roles)
				}
			}
			for _, e := range step.Eliminations {
				expect(e, Eliminated)
			}
			for _, chain := range step.Chains {
				for _, link := range chain.Links {
					expect(link.To.Candidate, ClaimedOn, ClaimedOff, Eliminated, Placed)
					links++
				}
			}
		}
	}
	if links == 0 {
		t.Error("no puzzle had a chain")
	}
}
