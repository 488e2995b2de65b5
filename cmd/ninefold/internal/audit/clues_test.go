package audit

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/grid"
	"ninefold/internal/rule"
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

// kropki returns a puzzle that has no givens, and every dot of a solution.
func kropki() (puzzle, solution grid.Grid) {
	solution = grid.MustParse("534678912672195348198342567859761423426853791713924856961537284287419635345286179")
	clues := []grid.Clue{{Kind: "all-dots-given"}}
	for _, edge := range rule.Edges(solution.Shape()) {
		for _, kind := range []grid.ClueKind{"white-dot", "black-dot"} {
			if dot := (grid.Clue{Kind: kind, Cells: edge}); dot.Holds(solution.Shape(), solution.Digits()) {
				clues = append(clues, dot)
				break
			}
		}
	}
	return withClues(grid.Empty(solution.Shape()), clues), solution
}

func TestADotIsRepaired(t *testing.T) {
	puzzle, solution := kropki()
	clues := partsOf(puzzle)
	recoloured := clues[0]
	recoloured.Kind = "black-dot"
	for _, c := range []struct {
		clues  []grid.Clue
		stated grid.Grid
		want   string
	}{
		{replaced(clues, 0), grid.Grid{}, "add the white dot between r1c1 and r2c1"},
		{replaced(clues, 0, recoloured), grid.Grid{}, "change the black dot between r1c1 and r2c1 to the kind white-dot"},
		{replaced(clues, 0, recoloured), solution, "to the kind white-dot, as the stated solution has it"},
		{append(clues, grid.Clue{Kind: "v", Cells: []grid.Cell{0, 1}}), grid.Grid{}, "remove the V between r1c1 and r1c2"},
	} {
		if got := repairOf(t, withClues(puzzle, c.clues), c.stated); !strings.Contains(got, c.want) {
			t.Errorf("the repair is %q, want %q", got, c.want)
		}
	}
}

func TestSpareClues(t *testing.T) {
	puzzle, solution := kropki()
	puzzle = withClues(puzzle, append(partsOf(puzzle), grid.Clue{Kind: "odd", Cells: []grid.Cell{0}}))
	names, unsettled := spareClues(t.Context(), puzzle, solution)
	if list := strings.Join(names, ","); !strings.Contains(list, "the odd cell r1c1") || strings.Contains(list, "dot between") || unsettled > 0 {
		t.Errorf("the spare clues are %s, and %d unsettled", list, unsettled)
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if notes := spareNotes(spareClues(ended, puzzle, solution)); len(notes) != 1 || !strings.Contains(notes[0], "incomplete") {
		t.Errorf("without time, the notes are %q", notes)
	}
}
