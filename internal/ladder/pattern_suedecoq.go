package ladder

import (
	"slices"

	"ninefold/grid"
)

// findSueDeCoq finds some cells where two houses cross, with at least two digits more
// than they can hold, and further cells in each house that make up the number: all
// together are as many cells as digits. The two sets of further cells share no digit,
// so each digit keeps to one house, and cannot stand twice among the cells. Every digit
// is therefore there once, and the rest of its house loses it. The two sets may share a
// digit that the crossing lacks, which then counts twice, and is in both.
//
// The step's Cells are those in the crossing. ExtraCells are the further ones in the
// first house, with ExtraDigits, and SubsetCells those in the second, with SubsetDigits.
func findSueDeCoq(p *Position) *Step {
	var memory [32]cellSet
	for h := range p.houses {
		for _, x := range p.crossings[h] {
			unchanged := max(p.houses[h].changed, p.houses[x.other].changed) <= p.since
			if x.other < h || unchanged {
				continue
			}
			crossing := p.houses[h].open & x.own
			if crossing.len() < 2 {
				continue
			}
			for _, core := range slices.Backward(p.cellSets(memory[:], h, crossing, p.mostSetDigits())) {
				if core.cells.len() < 2 || core.digits.Len() < core.cells.len()+2 {
					continue
				}
				if s := p.sueDeCoq([2]int{h, x.other}, core.cells, core.digits); s != nil {
					return s
				}
			}
		}
	}
	return nil
}

// A flank is further cells of one house. Its gain is how many more they are than the
// digits that they add.
type flank struct {
	cells  spots
	digits grid.Digits
	gain   int
}

// sueDeCoq tries a core, given as cells of the first house.
func (p *Position) sueDeCoq(houses [2]int, core spots, digits grid.Digits) *Step {
	var cellMemory [grid.MaxSize]grid.Cell
	var flankMemory [2][16]flank
	cells := p.appendCells(cellMemory[:0], houses[0], core)
	var flanks [2][]flank
	var rest [2]spots
	listed := &p.memory().almostLocked.listed
	for i, h := range houses {
		flanks[i], rest[i] = flankMemory[i][:0], p.houses[h].open&^p.spotsOf(h, cells...)
		// A flank leaves at least two digits to the other.
		mostDigits := min(p.houses[h].open.len()-2, p.mostSetDigits())
		var useful spots
		for spot := range rest[i].all() {
			useful |= spots(oneIf((digits&^p.candidates[p.cellAt(h, spot)]).Len() >= 2)) << spot
		}
		*listed = p.cellSets(*listed, h, useful, mostDigits)
		for _, set := range slices.Backward(*listed) {
			gain := set.cells.len() - (set.digits &^ digits).Len()
			if oneIf(gain > 0)&oneIf((digits&^set.digits).Len() >= 2) == 1 {
				flanks[i] = append(flanks[i], flank{set.cells, set.digits, gain})
			}
		}
		if len(flanks[i]) == 0 {
			return nil
		}
	}
	for _, a := range flanks[0] {
		for _, b := range flanks[1] {
			if a.digits&b.digits&digits != 0 || a.gain+b.gain != digits.Len()-len(cells) {
				continue
			}
			s := p.begin(SueDeCoq, 0, digits|a.digits|b.digits, houses[0], houses[1])
			s.Cells = append(s.Cells, cells...)
			s.ExtraCells, s.ExtraDigits = p.appendCells(nil, houses[0], a.cells), a.digits
			s.SubsetCells, s.SubsetDigits = p.appendCells(nil, houses[1], b.cells), b.digits
			if p.spotsOf(houses[0], s.SubsetCells...)&a.cells != 0 {
				continue
			}
			inFirst, inSecond := digits&^b.digits|a.digits, digits&^a.digits|b.digits
			p.eliminateIn(houses[0], rest[0]&^a.cells, inFirst)
			for spot := range (rest[1] &^ b.cells).all() {
				c, losing := p.cellAt(houses[1], spot), inSecond
				if p.liesIn(c, houses[0]) && p.spotsOf(houses[0], c)&a.cells == 0 {
					losing &^= inFirst // it has lost those already
				}
				s.eliminate(c, p.candidates[c]&losing)
			}
			if s.ifUseful() != nil {
				return s
			}
		}
	}
	return nil
}
