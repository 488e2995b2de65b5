package ladder

import "ninefold/grid"

var xWings = fish(2, XWing, 32)

// fish are n rows whose places for a digit lie in only n columns, or the other
// way round. The rows use up those columns' digit, so the columns lose it
// everywhere else. In a samurai, all lie in one grid.
func fish(size int, technique Technique, score Score) pattern {
	return sized{size, technique, score}.fish
}

func (k sized) fish(p *Position, take func(*Step) bool) bool {
	changed := p.changedDigits()
	for _, lines := range p.lines {
		for direction, bases := range lines {
			for d := range changed.All() {
				if k.fishAmong(p, bases, lines[1-direction], d, take) {
					return true
				}
			}
		}
	}
	return false
}

func (k sized) fishAmong(p *Position, bases, covers []int, d grid.Digit, take func(*Step) bool) bool {
	if k.size > 2 && p.tooFewLines(bases, d, k.size) {
		return false
	}
	f := &p.family
	f.count = 0
	for i, h := range bases {
		f.offer(1<<i, uint32(p.houses[h].places[d]), k.size)
	}
	return f.subsets(k.size, k.size, 0, func(inBase, inCover uint32) bool {
		var losers spots
		for i := range spots(inCover).all() {
			losers |= p.houses[covers[i]].places[d] &^ spots(inBase)
		}
		if losers == 0 {
			return false
		}
		s := p.begin(k.technique, k.score, grid.Only(d))
		for i := range spots(inBase).all() {
			s.Houses = append(s.Houses, bases[i])
			s.Cells = p.appendCells(s.Cells, bases[i], p.houses[bases[i]].places[d])
		}
		for i := range spots(inCover).all() {
			s.Houses = append(s.Houses, covers[i])
			p.eliminateIn(covers[i], losers, s.Digits)
		}
		return take(s)
	})
}

// tooFewLines reports whether so few of the lines lack the digit that, beside a fish of
// this size, the others would form a smaller one the other way round.
func (p *Position) tooFewLines(lines []int, d grid.Digit, size int) bool {
	lacking := 0
	for _, h := range lines {
		lacking += oneIf(p.houses[h].places[d] != 0)
	}
	return lacking < 2*size
}
