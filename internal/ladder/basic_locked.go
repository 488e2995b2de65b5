package ladder

import "ninefold/grid"

// A lock is a digit whose places in one house all lie in a second. The first
// house needs the digit, so the second has it there and nowhere else. From a
// box to a line this is called pointing, and the other way claiming.
type lock struct {
	house int
	digit grid.Digit
	crossing
}

// locks offers the locks that eliminate something, pointing first.
func (p *Position) locks(take func(lock) bool) bool {
	changed := p.changedDigits() // a lock depends on nothing but its digit
	for _, h := range p.order {
		house := &p.houses[h]
		for d := range (changed & house.mayLock & house.missing &^ house.lone).All() {
			house.mayLock &^= grid.Only(d)
			places := house.places[d]
			if places.len() > p.widest {
				continue
			}
			for _, x := range p.crossings[h] {
				if oneIf(places&^x.own == 0)&oneIf(p.houses[x.other].places[d]&^x.theirs != 0) == 0 {
					continue
				}
				if house.mayLock |= grid.Only(d); take(lock{h, d, x}) {
					return true
				}
			}
		}
	}
	return false
}

func (p *Position) beginLock(l lock, technique Technique, score Score) *Step {
	s := p.begin(technique, score, grid.Only(l.digit), l.house, l.other)
	s.Cells = p.appendCells(s.Cells, l.house, p.houses[l.house].places[l.digit])
	return s
}

const claimingScore Score = 28

func lockedCandidates(p *Position, take func(*Step) bool) bool {
	return p.locks(func(l lock) bool {
		technique, score := Claiming, claimingScore
		if p.isBox(l.house) {
			technique, score = Pointing, PointingScore
		}
		return take(p.clearLock(l, technique, score))
	})
}

func (p *Position) clearLock(l lock, technique Technique, score Score) *Step {
	s := p.beginLock(l, technique, score)
	p.eliminateIn(l.other, p.houses[l.other].places[l.digit]&^l.theirs, s.Digits)
	return s
}

// sharedBoxLocks are the locks from a line of one of a samurai's grids to the line
// that continues it in the next. They come between pointing and claiming, so this
// offers pointing first.
func sharedBoxLocks(p *Position, take func(*Step) bool) bool {
	return p.locks(func(l lock) bool {
		switch {
		case p.isBox(l.house):
			return take(p.clearLock(l, Pointing, PointingScore))
		case p.isBox(l.other):
			return false
		}
		return take(p.clearLock(l, SharedBox, sharedBoxScore))
	})
}

// findDirectLocked finds a lock that at once leaves the digit one place in a
// house parallel to the first. People see that without pencil marks.
func findDirectLocked(p *Position) *Step {
	found := p.locks(func(l lock) bool {
		for _, x := range p.crossings[l.other] {
			places := p.houses[x.other].places[l.digit]
			rest := places &^ x.theirs
			parallel := p.houseList[x.other].Kind == p.houseList[l.house].Kind
			// Like houses can overlap: two diagonals, or a samurai's rows.
			parallel = parallel && x.own&l.theirs == 0
			if !parallel || rest == places || rest.len() != 1 {
				continue
			}
			technique, score := DirectClaiming, Score(19)
			if p.isBox(l.house) {
				technique, score = DirectPointing, 17
			}
			s := p.beginLock(l, technique, score)
			s.Houses = append(s.Houses, x.other)
			s.place(p.cellAt(x.other, rest.first()), l.digit)
			return true
		}
		return false
	})
	if !found {
		return nil
	}
	return &p.step
}
