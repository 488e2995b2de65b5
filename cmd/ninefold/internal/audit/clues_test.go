package audit

import (
	"fmt"
	"strings"
	"testing"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/grid"
	"ninefold/internal/testkit"
	"ninefold/solver"
)

func repairOf(t *testing.T, puzzle, stated grid.Grid) string {
	r := new(job.Result)
	r.Puzzle, r.Solution = puzzle, stated
	r.Verdict, _ = solver.Check(t.Context(), puzzle)
	return repair(t.Context(), r)
}

func TestAMisprintedSumIsRepaired(t *testing.T) {
	m := mender{t.Context(), new(job.Result)}
	m.Puzzle = testkit.Killer()
	solution := m.check(m.Puzzle).Solution
	for i, cage := range m.Puzzle.Shape().Cages() {
		clues := partsOf(m.Puzzle)
		clues[i].Value += []int{1, -1, 30}[i%3]
		broken := withClues(m.Puzzle, clues).With(0, []grid.Digit{grid.Blank, solution.At(0)}[i%2])
		want := fmt.Sprintf("%s to %d", broken.Shape().CageName(broken.Shape().Cages()[i]), cage.Sum)
		if got := repairOf(t, broken, grid.Grid{}); !strings.HasPrefix(got, "change ") || !strings.Contains(got, want) || strings.Contains(got, "set ") {
			t.Errorf("the repair is %q, want %q", got, want)
		}
		if got := repairOf(t, broken, solution); got != "change "+want+", as the stated solution has it" {
			t.Errorf("with the solution, the repair is %q, want %q", got, want)
		}
	}
}

func TestAKillersWrongGivenIsNotTakenForAWrongSum(t *testing.T) {
	m := mender{t.Context(), new(job.Result)}
	right := m.check(testkit.Killer()).Solution.At(0)
	if got, want := repairOf(t, testkit.Killer().With(0, right%9+1), grid.Grid{}), "set r1c1="+right.String(); got != want {
		t.Errorf("the repair is %q, want %q", got, want)
	}
}
