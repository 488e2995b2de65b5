//go:build conformance

package ladder

import (
	"slices"
	"testing"

	"ninefold/grid"
	"ninefold/internal/testkit"
)

// Package rate tests the other killers. These take seconds each to solve, so the
// ladder is given their published solutions.
func TestConformanceStepsAreSoundInTheSlowestKillers(t *testing.T) {
	for _, killer := range testkit.Variants(t, "killer-hard") {
		if killer.Set != "mathemagic" {
			continue
		}
		var p Position
		p.Load(killer.Puzzle.Shape(), killer.Puzzle.Digits(), killer.Solution.Digits())
		right := func(c grid.Candidate) bool { return killer.Solution.At(c.Cell) == c.Digit }
		wrong := func(c grid.Candidate) bool { return !right(c) }
		Climb{Ceiling: Top, Visit: func(step *Step) bool {
			if slices.ContainsFunc(step.Eliminations, right) || slices.ContainsFunc(step.Placements, wrong) {
				t.Errorf("%s: %s is unsound: %s", killer.Source, step.Technique, summary(p.shape, step))
			}
			return true
		}}.Run(t.Context(), &p)
	}
}
