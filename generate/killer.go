package generate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/grading"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
	"ninefold/rate"
)

// A killer is not carved. Its full grid is divided into cages at random, and then the
// cages are drawn again, a few at a time, wherever the ladder gets stuck.

// mixes give the cages the counts and sizes of published 9×9 killers of each grade.
var mixes = [...]mix{
	rate.Easy:    {2: 72, 3: 28},
	rate.Medium:  {2: 60, 3: 24, 4: 11, 5: 5},
	rate.Hard:    {2: 48, 3: 14, 4: 14, 5: 11, 6: 6, 7: 5, 8: 2},
	rate.Expert:  {2: 46, 3: 10, 4: 12, 5: 14, 6: 9, 7: 7, 8: 4},
	rate.Extreme: {2: 44, 3: 10, 4: 12, 5: 15, 6: 10, 7: 7, 8: 4},
}

// killerGradeFacts are the rows of the killers' grade table.
var killerGradeFacts = [...]string{
	rate.Easy:    "an easy killer needs at most small cages' combinations, one house's innie or outie, and pointing",
	rate.Medium:  "a medium killer needs at most single innies and outies, required digits and naked pairs",
	rate.Hard:    "a hard killer needs at most cage splitting and sums of two cells",
	rate.Expert:  "an expert killer needs more than sums of two cells, up to killer pairs",
	rate.Extreme: "an extreme killer needs more than killer pairs",
}

func (p *plan) settleKiller() error {
	switch target := p.Target; {
	case p.profile != rule.ByTotals:
		return nil
	case p.Minimal:
		return errors.New("killers cannot be made minimal: they have no givens unless you ask for some")
	case target.Technique.Is(rate.Technique(ladder.BUG)), target.Technique.Is(rate.Technique(ladder.UniqueRectangle)),
		target.Technique.Is(rate.Technique(ladder.UniqueLoop)):
		return fmt.Errorf("a killer never needs %s: exchanging digits could break its sums", target.Technique)
	case target.Technique == rate.Search, target.Technique.PlayersOnly():
		return fmt.Errorf("killers are not made to need %s: ask for a step with cages or sums, or for the grade extreme", target.Technique)
	case p.Shape.Size() == 4 && (target.Grade > rate.Easy || target.Tier > rate.TierBoxLine):
		return fmt.Errorf("4×4 killers are all made easy, so none has %v: choose a larger size", target)
	case p.Shape.Size() == 4 && p.Symmetry == grid.Dihedral && target.Givens.IsZero():
		return errors.New("a 4×4 killer with dihedral cages needs givens: ask for some, or choose another symmetry")
	}
	return nil
}

// style returns the grade whose cages or clues the target's puzzles should look like.
func (m *maker) style() rate.Grade {
	switch target := m.Target; {
	case target.Grade != 0:
		return target.Grade
	case target.Technique != "":
		return rate.Grade(grading.Of(grading.Needs{Score: m.lowest, Profile: m.profile}, 0))
	case target.Tier == rate.TierSubsets:
		return rate.Hard
	case target.Tier == rate.TierSearch:
		return rate.Extreme
	case m.Shape.Size() == 4 && m.profile == rule.ByClues:
		return rate.Easy
	case m.most > 0 && m.profile == rule.ByTotals, target.Tier == rate.TierAC3, target.Tier == rate.TierSingles:
		return rate.Easy
	}
	return rate.Easy + rate.Grade(m.random.IntN(int(rate.Hard)))
}

// killerTries is how many changes a division gets before a fresh one is drawn.
const killerTries = 40

// slack lets a change stand that is a little worse, so that the search moves on.
const slack = 2

func (m *maker) findKiller(ctx context.Context, puzzle *Puzzle) bool {
	for round := 0; ctx.Err() == nil && (round < smallestRounds || !m.isSmallestVariant()); round++ {
		if round > 0 && !m.renew(ctx, round) {
			break
		}
		k := m.startKiller()
		best, kept, focus := math.MaxInt32, k.caging, k.all
		for try := 0; try < killerTries && ctx.Err() == nil; try++ {
			distance, stuck := m.judgeCages(ctx)
			if distance == 0 && m.confirm(ctx, puzzle) {
				return true
			}
			if distance <= best+slack {
				best, kept, focus = distance, k.caging, cmp.Or(stuck, k.all)
			}
			k.caging = kept
			c := k.pick(focus)
			k.redraw(k.beside[c].With(c))
		}
	}
	return false
}

// startKiller draws the givens, if there are to be any, and the first cages.
func (m *maker) startKiller() *cager {
	choice := m.random.IntN(len(m.layouts))
	m.orbits = m.layouts[choice]
	m.drawGivens()
	if m.cager == nil {
		m.cager = newCager(m.Shape, m.solution, m.random)
	}
	k, symmetry := m.cager, m.symmetries[choice]
	if m.pattern != nil && m.Symmetry == "" {
		symmetry = grid.Rotate180
	}
	k.setSymmetry(m.Shape, symmetry)
	style := m.style()
	k.excuse(m.Shape, style <= rate.Medium)
	k.mix, k.caging = mixes[style], caging{}
	clear(k.mix[k.largest+1:])
	k.redraw(k.all)
	return k
}

// drawGivens gives random orbits until there are enough.
func (m *maker) drawGivens() {
	if m.applyPattern(); m.pattern != nil || m.most == 0 {
		return
	}
	most := m.most
	if m.Target.Givens.Max == 0 {
		most = min(most, m.fewest+m.Shape.Size())
	}
	wanted := max(1, m.fewest+m.random.IntN(most-m.fewest+1))
	for count := -1; count < m.fewest; {
		clear(m.givens)
		count = 0
		for _, i := range m.random.Perm(len(m.orbits)) {
			if o := m.orbits[i]; count < wanted && count+len(o) <= m.most {
				m.give(o)
				count += len(o)
			}
		}
	}
}

// The parts of a killer's distance from its target. A stall costs by its open cells.
const (
	openCellsPerUnit = 4
	tooPlain         = 6 // a harder step or more effort is wanted, or another step
	perLoneCell      = 25
)

// judgeCages makes the shape of the cages at hand. It returns their distance from the
// target, and the cells that are to blame if it can tell.
func (m *maker) judgeCages(ctx context.Context) (distance int, stuck sums.Set) {
	if lone := m.cager.lone(); !lone.Empty() {
		return perLoneCell * lone.Len(), lone
	}
	rules := m.shape.Rules()
	rules.Cages = m.cager.cages()
	m.shape, _ = m.shape.With(rules) // cages that were cut from a solution are valid
	m.relaxations = nil

	result := m.meter.Follow(ctx, ladder.Climb{Ceiling: m.killerCeiling()}, m.shape, m.givens, m.solution)
	if result.Ending != ladder.Solved {
		stuck = m.meter.OpenCells()
		return 1 + stuck.Len()/openCellsPerUnit, stuck
	}
	distance = m.judgePath(ctx, result)
	if distance > 0 {
		return distance, stuck
	}
	if m.Target.Tier != 0 {
		if deduce.NewBoard(grid.MustNew(m.shape, m.givens)).Weakest(nil) != levelOf(m.Target.Tier) {
			return tooPlain, stuck
		}
	}
	m.relaxations = relaxationsOf(m.shape)
	if m.most > 0 {
		m.relaxations = append(m.relaxations, relaxation{shape: m.shape.Uncaged(), cells: m.cager.all.AppendCells(nil)})
	}
	return 0, stuck
}

// killerCeiling is the hardest step to allow. Unless the target names a chain, it
// stops short of them, which know nothing of sums.
func (m *maker) killerCeiling() ladder.Score {
	if m.Target.Technique != "" {
		return m.highest
	}
	return min(m.highest, ladder.HighestBasic)
}

// plainest is the least hardest step for a grade. Large cages alone can lift a killer
// into a higher band of effort, but a buyer expects harder reasoning too.
var plainest = map[rate.Grade]ladder.Score{rate.Medium: ladder.PointingScore, rate.Hard: ladder.RequiredDigitScore}

// judgePath holds the hardest step and the effort of a solved killer to the target.
func (m *maker) judgePath(ctx context.Context, result ladder.Result) int {
	if wanted := ladder.Technique(m.Target.Technique); wanted != "" && !result.Hardest.Is(wanted) {
		return tooPlain
	}
	if m.Target.Grade == 0 {
		return 0
	}
	effort, onlyGrade := m.meter.Effort(ctx), m.Target == rate.Filter{Grade: m.Target.Grade}
	band, possible := grading.Grade(m.Target.Grade).Band(grading.Needs{Score: result.Score, Profile: rule.ByTotals})
	switch {
	case !possible, effort < band.Low, onlyGrade && result.Score < plainest[m.Target.Grade]:
		return tooPlain
	case effort > band.High:
		return 1 + int(effort-band.High)
	}
	return 0
}
