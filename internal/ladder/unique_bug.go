package ladder

import (
	"ninefold/grid"
)

// A BUG (bivalue universal grave) is a position in which every open cell has two
// candidates and every digit two places in each house that lacks it. Its
// solutions come in pairs. So where a few extra candidates are all that keep a
// proper puzzle from being one, at least one of them is true. The cells that
// hold them are its guardians. The argument fails if an open cell is constrained.
func findBUG(p *Position) *Step {
	extras := p.bugExtras()
	var guardians []grid.Cell
	var extra grid.Digits
	for c, digits := range extras {
		if digits != 0 {
			guardians, extra = append(guardians, grid.Cell(c)), extra|digits
		}
	}
	begin := func(kind int, score Score, houses ...int) *Step {
		s := p.begin(BUG.ofType(kind), score, extra, houses...)
		s.Cells = append(s.Cells, guardians...)
		return s
	}
	switch {
	case len(guardians) == 0:
		return nil
	case len(guardians) == 1:
		s := begin(1, 56)
		s.eliminate(guardians[0], p.candidates[guardians[0]]&^extra)
		return s
	case extra.Single():
		s := begin(2, 57)
		if p.eliminateSeen(extra.First(), guardians...); s.ifUseful() != nil {
			return s
		}
	}
	houses := p.housesWith(guardians...)
	// Two guardians that are a digit's only places in a house: one takes that
	// digit, so the other takes its extra one.
	if shared := p.candidates[guardians[0]] & p.candidates[guardians[1]] &^ extra; len(guardians) == 2 && len(houses) > 0 && shared.Single() {
		s := begin(4, 57, houses[0])
		s.ExtraDigits = shared
		for _, c := range guardians {
			s.eliminate(c, p.candidates[c]&^extras[c]&^shared)
		}
		return s.ifUseful()
	}
	for size := 2; size <= largestBUGSubset && !extra.Single(); size++ {
		for _, h := range houses {
			if s := begin(3, Score(56+size)); p.joinNakedSubset(h, p.spotsOf(h, guardians...), extra, size) {
				return s
			}
		}
	}
	return nil
}

// bugExtras returns, by cell, the candidates whose removal leaves a BUG, or
// nil if it finds no such set.
func (p *Position) bugExtras() []grid.Digits {
	// Guardians must share a house or all see one cell, so there are never many.
	if guardians := p.open - len(p.cellsWith(2)); guardians > 2*p.shape.Size() {
		return nil
	}
	for c, constrained := range p.constrained {
		if constrained && p.candidates[c] != 0 {
			return nil
		}
	}
	memory := p.memory()
	memory.byCell = resized(memory.byCell, 2*len(p.candidates))
	extras, suspects := memory.byCell[:len(p.candidates)], memory.byCell[len(p.candidates):]
	var surplus grid.Digits // the digits with more than two places somewhere
	for h := range p.houses {
		for d := range p.houses[h].missing.All() {
			if p.houses[h].places[d].len() == 2 {
				continue
			}
			var crowded spots
			for spot := range p.houses[h].places[d].all() {
				if p.candidates[p.cellAt(h, spot)].Len() > 2 {
					crowded |= 1 << spot
				}
			}
			if crowded == 0 {
				return nil
			}
			surplus |= grid.Only(d)
			for spot := range crowded.all() {
				suspects[p.cellAt(h, spot)] |= grid.Only(d)
			}
			if crowded.len() == 1 {
				extras[p.cellAt(h, crowded.first())] |= grid.Only(d)
			}
		}
	}
	if surplus.Single() {
		extras = suspects
	}
	if surplus == 0 || !p.isBUGWithout(extras) {
		return nil
	}
	return extras
}

func (p *Position) isBUGWithout(extras []grid.Digits) bool {
	for c, digits := range p.candidates {
		if digits != 0 && (digits&^extras[c]).Len() != 2 {
			return false
		}
	}
	for h, house := range p.houseList {
		var once, twice grid.Digits
		for _, c := range house.Cells {
			digits := p.candidates[c] &^ extras[c]
			twice |= once & digits
			once |= digits
		}
		// With two candidates a cell, no digit can then have three places.
		if twice != p.houses[h].missing {
			return false
		}
	}
	return true
}

// largestBUGSubset gives the scale's highest score for type 3, which is 6.1.
const largestBUGSubset = 5
