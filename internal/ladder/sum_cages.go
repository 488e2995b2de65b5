package ladder

import (
	"iter"

	"ninefold/grid"
	"ninefold/internal/sums"
)

// changedCages yields the cages with open cells that are worth another look.
func (p *Position) changedCages() iter.Seq2[int, *group] {
	return func(yield func(int, *group) bool) {
		cages, changed := p.cageSums().Cages, p.changedCells()
		for i := range cages {
			if !cages[i].In.Meets(changed) {
				continue
			}
			if g := p.cage(i); g.count > 0 && !yield(i, g) {
				return
			}
		}
	}
}

func (p *Position) beginCage(technique Technique, score Score, cage int, g *group) *Step {
	return p.beginWorking(technique, score, Working{Equation: sums.Equation{In: g.cells, Total: g.total}, Cage: cage, Left: g.sets})
}

// findLastCell finds a cage with one open cell, which takes the rest of its sum.
func findLastCell(p *Position, score Score) *Step {
	open := p.OpenCells()
	for i, cage := range p.cageSums().Cages {
		if cage.Total != 0 && cage.In.And(open).Len() == 1 {
			g := p.cage(i)
			s := p.beginCage(LastCell, score, i, g)
			s.Digits = grid.Only(grid.Digit(g.total))
			return s.place(s.Cells[0], grid.Digit(g.total))
		}
	}
	return nil
}

// findSingleCombination finds a cage that only one set of digits can fill, whatever
// its candidates: two cells that make 16 hold 7 and 9.
func findSingleCombination(p *Position, score Score) *Step {
	for i, g := range p.changedCages() {
		if g.total == 0 || g.sets.Len() != 1 {
			continue
		}
		unused := p.shape.Digits()
		for _, c := range p.shape.Cages()[i].Cells {
			unused &^= p.held(c)
		}
		if g.table.Between(g.total, g.total).Without(g.table.Meeting(^unused)) != g.sets {
			continue
		}
		s := p.beginCage(SingleCombination, score, i, g)
		s.Digits = g.required
		for _, c := range s.Cells {
			s.eliminate(c, p.candidates[c]&^s.Digits)
		}
		if s.ifUseful() != nil {
			return s
		}
	}
	return nil
}

// SmallCage is the most open cells whose combinations people know by heart.
const SmallCage = 3

// findCombinations finds candidates that no way of filling their cage uses. It takes
// the cage with the fewest combinations left.
func findCombinations(p *Position, score Score) *Step {
	var best *group
	var cage int
	for i, g := range p.changedCages() {
		if g.usable == g.candidates || (g.count <= SmallCage) != (score == smallCageScore) {
			continue
		}
		if best == nil || g.sets.Len() < best.sets.Len() {
			best, cage = g, i
		}
	}
	if best == nil {
		return nil
	}
	s := p.beginCage(CageCombinations, score, cage, best)
	s.Digits, _ = best.table.Common(best.sets)
	return p.eliminateUnusable(&best.usable)
}

// findRequiredDigit finds a digit that is in all of a cage's combinations. One of its
// places there holds it, so no cell that sees them all can.
func findRequiredDigit(p *Position, score Score) *Step {
	for i, g := range p.changedCages() {
		if g.required == 0 {
			continue
		}
		s := p.beginCage(RequiredDigit, score, i, g)
		if s.Digits = p.eliminateRequired(g, &g.fit); s.Digits != 0 {
			return s
		}
	}
	return nil
}
