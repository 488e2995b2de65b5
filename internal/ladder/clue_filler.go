package ladder

import (
	"math/bits"
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
)

// A filling has the candidates of each cell of a unit, and in the end its digit.
type filling [mostUnitCells]grid.Digits

// A filler searches for ways to fill a unit. It never lists them all. Each that it finds
// vouches for a candidate of every cell, and it searches only for those still in doubt.
type filler struct {
	*Position
	*unit
	start filling
	mates [mostUnitCells]uint16 // the unit's cells that each one sees
	whole uint16                // those of its house, if it has one
	laws  []unitLaw
	spots []uint8 // the room of the laws' cells
	tries int
}

type unitLaw struct {
	rule.Law
	cells []uint8
	mask  uint16
}

// fillerTries bounds one search. A candidate that it leaves in doubt stays, as nobody would
// try so many cases.
const fillerTries = 150

func (f *filler) load(p *Position, u *unit) {
	f.Position, f.unit, f.start, f.whole = p, u, filling{}, 0
	for i, c := range u.cells {
		f.start[i], f.mates[i] = p.domain(c), 0
		for j, other := range u.cells {
			f.mates[i] |= uint16(oneIf(p.sees(c, other))) << j
		}
		if u.house != noHouse && p.liesIn(c, u.house) {
			f.whole |= 1 << i
		}
	}
	f.laws, f.spots = f.laws[:0], f.spots[:0]
	for _, c := range u.constraints {
		law, first := unitLaw{Law: c.Law}, len(f.spots)
		for _, cell := range c.Cells {
			at := slices.Index(u.cells, cell)
			f.spots, law.mask = append(f.spots, uint8(at)), law.mask|1<<at
		}
		law.cells = f.spots[first:]
		f.laws = append(f.laws, law)
	}
	u.witnesses = slices.DeleteFunc(u.witnesses, func(w filling) bool { return !w.within(&f.start) })
	p.work += 20 * len(u.cells)
}

func (w *filling) within(candidates *filling) bool {
	var outside grid.Digits
	for i := range w {
		outside |= w[i] &^ candidates[i]
	}
	return outside == 0
}

func (w *filling) add(other *filling) {
	for i := range w {
		w[i] |= other[i]
	}
}

// usable returns, for each cell, the digits that some filling gives it.
func (f *filler) usable() (usable filling) {
	for i := range f.witnesses {
		usable.add(&f.witnesses[i])
	}
	left := f.start
	for i := range f.cells {
		for d := range left[i].All() {
			if usable[i].Has(d) {
				continue
			}
			trial := left
			trial[i] = grid.Only(d)
			switch found, sure := f.search(trial, &usable); {
			case found:
				usable.add(&f.witnesses[len(f.witnesses)-1])
			case sure:
				left[i] &^= grid.Only(d)
			}
		}
	}
	return left
}

// eliminateBeyond notes the candidates outside the unit that no filling leaves.
func (f *filler) eliminateBeyond(s *Step) {
	peers := sums.PlanOf(f.shape).Peers
	var near sums.Set
	var offered grid.Digits
	for i, c := range f.cells {
		if f.candidates[c] != 0 {
			near, offered = near.Or(peers[c]), offered|f.start[i]
		}
	}
	near = near.Without(sums.SetOf(f.cells...))
	for d := range offered.All() {
		doubted, vouched := near, 0
		for {
			for ; vouched < len(f.witnesses) && !doubted.Empty(); vouched++ {
				doubted = doubted.And(f.seeingDigit(&f.witnesses[vouched], d, peers))
			}
			if doubted.Empty() {
				break
			}
			c := grid.Cell(doubted.First())
			doubted = doubted.Rest()
			if f.candidates[c].Has(d) && f.cannotSpare(c, d) {
				s.eliminate(c, grid.Only(d))
				s.Digits |= grid.Only(d)
			}
		}
	}
}

// seeingDigit returns the cells that see a digit in a filling.
func (f *filler) seeingDigit(w *filling, d grid.Digit, peers []sums.Set) (seeing sums.Set) {
	for i, c := range f.cells {
		if w[i].Has(d) {
			seeing = seeing.Or(peers[c])
		}
	}
	return seeing
}

// cannotSpare reports whether every filling has the digit where a cell outside sees it.
func (f *filler) cannotSpare(outside grid.Cell, d grid.Digit) bool {
	trial := f.start
	for i, c := range f.cells {
		if f.sees(outside, c) {
			trial[i] &^= grid.Only(d)
		}
	}
	found, sure := f.search(trial, &filling{})
	return sure && !found
}

// search adds a filling to the witnesses, if it finds one. It prefers digits that are not yet vouched for.
func (f *filler) search(candidates filling, vouched *filling) (found, sure bool) {
	f.tries = 0
	found = f.extend(candidates, 1<<len(f.cells)-1, vouched)
	f.work += 40 * f.tries
	return found, f.tries <= fillerTries
}

func (f *filler) extend(candidates filling, changed uint16, vouched *filling) bool {
	f.tries++
	if f.tries > fillerTries || !f.narrow(&candidates, changed) {
		return false
	}
	best, fewest := -1, grid.MaxSize
	for i, digits := range candidates[:len(f.cells)] {
		if n := digits.Len(); n > 1 && n < fewest {
			best, fewest = i, n
		}
	}
	if best < 0 {
		f.witnesses = append(f.witnesses, candidates)
		return true
	}
	for _, digits := range [...]grid.Digits{candidates[best] &^ vouched[best], candidates[best] & vouched[best]} {
		for d := range digits.All() {
			candidates[best] = grid.Only(d)
			if f.extend(candidates, 1<<best, vouched) {
				return true
			}
		}
	}
	return false
}

// narrow applies peers and laws, from some cells that have changed, until none does.
func (f *filler) narrow(candidates *filling, changed uint16) bool {
	for changed != 0 {
		before := *candidates
		for rest := changed; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros16(rest)
			for mates := f.mates[i]; mates != 0 && candidates[i].Single(); mates &= mates - 1 {
				candidates[bits.TrailingZeros16(mates)] &^= candidates[i]
			}
		}
		if slices.Contains(candidates[:len(f.cells)], 0) || !f.applyLaws(candidates, changed) ||
			!f.placeLoneDigits(candidates) {
			return false
		}
		changed = 0
		for i := range f.cells {
			changed |= uint16(oneIf(candidates[i] != before[i])) << i
		}
	}
	return true
}

func (f *filler) applyLaws(candidates *filling, changed uint16) bool {
	own := withRoom(f.kept.clues.scratch, mostUnitCells)
	f.kept.clues.scratch = own
	for _, law := range f.laws {
		if law.mask&changed == 0 {
			continue
		}
		for i, at := range law.cells {
			own[i] = rule.Digits(candidates[at])
		}
		if _, ok := law.Narrow(own[:len(law.cells)]); !ok {
			return false
		}
		for i, at := range law.cells {
			candidates[at] = grid.Digits(own[i])
		}
	}
	return true
}

// placeLoneDigits gives each digit that has one place in the unit's house to that cell.
func (f *filler) placeLoneDigits(candidates *filling) bool {
	var once, twice grid.Digits
	for rest := f.whole; rest != 0; rest &= rest - 1 {
		digits := candidates[bits.TrailingZeros16(rest)]
		once, twice = once|digits, twice|once&digits
	}
	for rest := f.whole; rest != 0; rest &= rest - 1 {
		if digits := &candidates[bits.TrailingZeros16(rest)]; *digits&^twice != 0 {
			*digits &^= twice
		}
	}
	return f.whole == 0 || once == f.shape.Digits()
}
