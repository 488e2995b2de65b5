package ladder

import (
	"slices"

	"ninefold/grid"
)

// twinsOf lists the cells that have the same two candidates as this one, itself first.
func (p *Position) twinsOf(dst []grid.Cell, c grid.Cell) []grid.Cell {
	pair, twoWay, count := p.candidates[c], p.cellsWith(2), 1
	dst = withRoom(dst, len(twoWay)+1)
	dst[0] = c
	for _, other := range twoWay {
		dst[count] = other
		count += oneIf(p.candidates[other] == pair) & oneIf(other != c)
	}
	return dst[:count]
}

// findWWing finds two cells with the same two candidates, x and y, and a house with
// two places for x, one in sight of each cell. The cells cannot both be x, which would
// leave that house without one. So one is y, and a cell that sees both is not.
func findWWing(p *Position) *Step {
	var memory [mostPeers]grid.Cell
	for _, a := range p.cellsWith(2) {
		pair := p.candidates[a]
		for _, b := range p.twinsOf(memory[:], a) {
			if b <= a || p.sees(a, b) {
				continue
			}
			for x := range pair.All() {
				if s := p.wWing(a, b, p.mapOf(x), p.mapOf((pair &^ grid.Only(x)).First())); s != nil {
					return s
				}
			}
		}
	}
	return nil
}

func (p *Position) wWing(a, b grid.Cell, x, y *digitMap) *Step {
	if x.tooMany || y.tooMany {
		return nil
	}
	losers := y.seeingAll(y.at(a).or(y.at(b)))
	if losers.empty() {
		return nil
	}
	for _, pair := range p.pairsOf(x) {
		for side := range 2 {
			near, far := x.cells[pair.ends[side]], x.cells[pair.ends[1-side]]
			if p.sees(a, near) && p.sees(b, far) {
				s := p.begin(WWing, 0, 0, pair.house).eliminateAt(y, losers)
				if p.terse {
					return s
				}
				return s.through([]Term{
					termAt(a, y.digit), termAt(a, x.digit), termAt(near, x.digit),
					termAt(far, x.digit), termAt(b, x.digit), termAt(b, y.digit),
				})
			}
		}
	}
	return nil
}

// shortestRemotePair counts cells. Two would be a naked pair.
const shortestRemotePair = 4

// findRemotePair finds a row of cells with the same two candidates, each in sight of
// the next. They take the two digits in turn, so the ends of an even number of them
// hold one each, and a cell that sees both ends holds neither.
func findRemotePair(p *Position) *Step {
	var memory [mostPeers]grid.Cell
	for _, c := range p.cellsWith(2) {
		if twins := p.twinsOf(memory[:], c); len(twins) >= shortestRemotePair && p.anyChanged(twins...) {
			if s := p.remotePairFrom(twins); s != nil {
				return s
			}
		}
	}
	return nil
}

// remotePairFrom searches breadth first from the first of the twins.
func (p *Position) remotePairFrom(twins []grid.Cell) *Step {
	pair := p.candidates[twins[0]]
	rows, unseen := [][]grid.Cell{{twins[0]}}, twins[1:]
	for i := 0; i < len(rows); i++ {
		row := rows[i]
		last := row[len(row)-1]
		if len(row) >= shortestRemotePair && len(row)%2 == 0 {
			s := p.begin(RemotePair, 0, pair)
			for d := range pair.All() {
				p.eliminateSeen(d, row[0], last)
			}
			if s.ifUseful() != nil {
				var terms []Term
				d := s.Eliminations[0].Digit
				for _, c := range row {
					other := (pair &^ grid.Only(d)).First()
					terms, d = append(terms, termAt(c, d), termAt(c, other)), other
				}
				return s.through(terms)
			}
		}
		unseen = slices.DeleteFunc(unseen, func(c grid.Cell) bool {
			if p.sees(last, c) {
				rows = append(rows, append(slices.Clip(row), c))
			}
			return p.sees(last, c)
		})
	}
	return nil
}
