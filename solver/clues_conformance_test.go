//go:build conformance

package solver_test

import (
	"testing"

	"ninefold/internal/testkit"
	"ninefold/solver"
)

func TestConformancePublishedCluesGetTheirSolutions(t *testing.T) {
	for _, p := range testkit.Clues(t, "*") {
		verdict, err := solver.Check(t.Context(), p.Puzzle)
		if err != nil || verdict.Status != solver.Unique || verdict.Solution != p.Solution || !p.Solution.Solves(p.Puzzle) {
			t.Errorf("%s is %s (%v)", p.Source, verdict.Status, err)
		}
	}
}
