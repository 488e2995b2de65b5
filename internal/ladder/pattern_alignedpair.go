package ladder

import "ninefold/grid"

// mayHaveAlignedPair is a quick test that most classics fail. For one cell to lose x, each
// further digit y of the other needs an excluder xy. With one such digit that would be a
// naked pair, and with two a wing, so it takes three excluders.
func (p *Position) mayHaveAlignedPair() bool {
	if p.shape.Variant() != grid.VariantClassic {
		return true
	}
	for x := range p.shape.Digits().All() {
		m := p.mapOf(x)
		if m.tooMany {
			return true
		}
		var once, twice, thrice places
		var excluders places
		for place, c := range m.cells {
			isExcluder := p.candidates[c].Len() == 2
			seen := m.sees[place].when(isExcluder)
			once, twice, thrice = once.or(seen), twice.or(once.and(seen)), thrice.or(twice.and(seen))
			excluders = excluders.or(onePlace(place).when(isExcluder))
		}
		for loser := range thrice.without(m.right).each() {
			if p.hasAlignedPartner(m, loser, excluders.and(m.sees[loser])) {
				return true
			}
		}
	}
	return false
}

// hasAlignedPartner reports whether the excluders in sight of a place could empty some other cell.
func (p *Position) hasAlignedPartner(m *digitMap, loser int, inSight places) bool {
	var memory [mostPeers]grid.Cell
	var reach grid.Digits
	excluders := memory[:0]
	for place := range inSight.each() {
		excluders, reach = append(excluders, m.cells[place]), reach|p.candidates[m.cells[place]]
	}
	if reach.Len() < 4 { // x, and three more
		return false
	}
	for c, digits := range p.candidates {
		if oneIf(digits&^reach == 0)&oneIf((digits&^grid.Only(m.digit)).Len() >= 3) == 0 {
			continue
		}
		for _, excluder := range excluders {
			if p.sees(excluder, grid.Cell(c)) {
				digits &^= p.candidates[excluder]
			}
		}
		if digits == 0 && grid.Cell(c) != m.cells[loser] {
			return true
		}
	}
	return false
}
