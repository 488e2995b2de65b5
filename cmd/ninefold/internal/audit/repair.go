package audit

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/grid"
	"ninefold/internal/unstated"
	"ninefold/solver"
)

// repairTime ends the search for a repair on a large, open grid.
const repairTime = 10 * time.Second

// The most that a repair corrects from a stated solution, and the most ways that it lists.
const mostTypos, mostWays = 3, 6

// repair says what would make a puzzle proper, or "" if it finds nothing.
func repair(ctx context.Context, r *job.Result) string {
	ctx, cancel := context.WithTimeout(ctx, repairTime)
	defer cancel()
	m := mender{ctx, r}
	if len(r.ProperAs) == 0 {
		return m.changeClues()
	}
	advice := "read it with " + unstated.Flags(r.ProperAs)
	if r.Puzzle.Shape().Size() < grid.Classic().Size() { // a small classic is often such a variant by chance
		return strings.TrimSuffix(advice+", or "+m.changeClues(), ", or ")
	}
	return advice
}

// changeClues finds the givens or clues to change, under the rules as they were read.
func (m mender) changeClues() string {
	if advice := cmp.Or(m.moveIntoSymmetry(), m.followSolution(), m.followSolutionsClues()); advice != "" {
		return advice
	}
	switch m.Verdict.Status {
	case solver.Multiple:
		if advice := m.restoreSymmetry(); advice != "" {
			return advice
		}
		return m.addGivens()
	case solver.Conflict, solver.Unsolvable:
		ways := []string{m.correctGiven(), m.correctClue()}
		if ways[1] == "" { // beside a wrong clue, a move that works is mostly chance
			ways[1] = m.undo(m.misplacements())
		}
		return strings.Join(slices.DeleteFunc(ways, func(way string) bool { return way == "" }), ", or ")
	default:
		return ""
	}
}

type mender struct {
	ctx context.Context
	*job.Result
}

func (m mender) check(g grid.Grid) solver.Verdict {
	verdict, _ := solver.Check(m.ctx, g) // out of time, there is no status and so no repair
	return verdict
}

func (m mender) givens(g grid.Grid, cells []grid.Cell) string {
	parts := make([]string, len(cells))
	for i, c := range cells {
		parts[i] = g.Shape().Name(c) + "=" + m.Symbols.Text(g.At(c))
	}
	return strings.Join(parts, ", ")
}

// followSolution corrects the few givens that a valid stated solution contradicts.
func (m mender) followSolution() string {
	if m.Puzzle.IsZero() || !m.Solution.Solves(grid.Empty(m.Puzzle.Shape())) {
		return ""
	}
	typos := slices.DeleteFunc(m.Puzzle.Differences(m.Solution), func(c grid.Cell) bool { return m.Puzzle.At(c) == grid.Blank })
	mended := m.Puzzle
	for _, c := range typos {
		mended = mended.With(c, m.Solution.At(c))
	}
	if len(typos) == 0 || len(typos) > mostTypos || m.check(mended).Status != solver.Unique {
		return ""
	}
	return "set " + m.givens(mended, typos) + ", as the stated solution has it"
}

// restoreSymmetry looks for a symmetry that the givens miss by a cell or two,
// and for digits there that leave one solution.
func (m mender) restoreSymmetry() string {
	const mostGaps = 2
	for gapCount := 1; gapCount <= mostGaps; gapCount++ {
		for _, symmetry := range grid.Symmetries() {
			gaps := symmetry.Gaps(m.Puzzle)
			if len(gaps) != gapCount || m.Puzzle.Givens() < 2*m.Puzzle.Shape().Size() {
				continue
			}
			if ways := m.fill(m.Puzzle, gaps, gaps); len(ways) > 0 {
				return fmt.Sprintf("the %s symmetry points to a dropped given: add %s", symmetry, strings.Join(ways[:min(len(ways), mostWays)], " or "))
			}
		}
	}
	return ""
}

// fill lists the ways to fill the cells that make the puzzle proper, and that
// agree with its stated solution if that is one.
func (m mender) fill(g grid.Grid, left, all []grid.Cell) (ways []string) {
	if len(left) == 0 {
		if m.check(g).Status == solver.Unique {
			return []string{m.givens(g, all)}
		}
		return nil
	}
	digits := g.Shape().Digits()
	if m.Solution.Solves(m.Puzzle) {
		digits = grid.Only(m.Solution.At(left[0]))
	}
	for d := range digits.All() {
		ways = append(ways, m.fill(g.With(left[0], d), left[1:], all)...)
	}
	return ways
}

// addGivens adds cells of one solution until no other is left, and then drops
// those that turn out to be spare.
func (m mender) addGivens() string {
	target := m.Verdict.Solution
	if m.Solution.Solves(m.Puzzle) {
		target = m.Solution
	}
	mended := m.Puzzle
	for verdict := m.Verdict; verdict.Status != solver.Unique; verdict = m.check(mended) {
		if verdict.Status != solver.Multiple {
			return ""
		}
		rival := verdict.Other
		if rival == target {
			rival = verdict.Solution
		}
		cells := target.Differences(rival)
		enough := slices.IndexFunc(cells, func(c grid.Cell) bool { return m.check(mended.With(c, target.At(c))).Status == solver.Unique })
		c := cells[max(0, enough)]
		mended = mended.With(c, target.At(c))
	}
	for _, c := range mended.Differences(m.Puzzle) {
		if without := mended.With(c, grid.Blank); m.check(without).Status == solver.Unique {
			mended = without
		}
	}
	return "add " + m.givens(mended, mended.Differences(m.Puzzle))
}

// correctGiven looks for one mistyped given.
func (m mender) correctGiven() string {
	suspects := m.Puzzle.Differences(grid.Empty(m.Puzzle.Shape()))
	if len(m.Verdict.Conflicts) > 0 {
		suspects = []grid.Cell{m.Verdict.Conflicts[0].First, m.Verdict.Conflicts[0].Second}
	}
	var ways []string
	for _, c := range suspects {
		without := m.Puzzle.With(c, grid.Blank)
		verdict := m.check(without)
		if verdict.Status == solver.Unique || verdict.Status == solver.Multiple {
			ways = append(ways, m.fill(without, []grid.Cell{c}, []grid.Cell{c})...)
		}
	}
	if len(ways) == 0 {
		return ""
	}
	return "set " + strings.Join(ways[:min(len(ways), mostWays)], " or ")
}
