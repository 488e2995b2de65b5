package ladder

import (
	"math/bits"

	"ninefold/grid"
	"ninefold/internal/deduce"
)

// A family is a few small sets, each with a label. Naked subsets, hidden
// subsets and fish are all n sets of a family that have only n members between
// them: cells and their digits, digits and their cells, lines and their places.
type family struct {
	sets, labels [grid.MaxSize + 1]uint32
	count        int
}

// offer adds a set if it could be part of a subset of that size.
func (f *family) offer(label, set uint32, size int) {
	f.sets[f.count], f.labels[f.count] = set, label
	f.count += oneIf(uint(bits.OnesCount32(set)-2) <= uint(size-2)) // from 2 to size
}

// subsets offers each choice of so many sets whose members, together with
// those given, number exactly size.
func (f *family) subsets(sets, size int, members uint32, take func(labels, members uint32) bool) bool {
	return f.count >= sets && f.extend(0, sets, size, 0, members, take)
}

func (f *family) extend(from, wanted, size int, labels, members uint32, take func(labels, members uint32) bool) bool {
	if wanted == 0 {
		return bits.OnesCount32(members) == size && take(labels, members)
	}
	for i := from; i <= f.count-wanted; i++ {
		if more := members | f.sets[i]; bits.OnesCount32(more) <= size && f.extend(i+1, wanted-1, size, labels|f.labels[i], more, take) {
			return true
		}
	}
	return false
}

func (p *Position) cellFamily(f *family, house int, which spots, size int) {
	f.count = 0
	cells := p.houseList[house].Cells
	for spot := range which.all() {
		f.offer(1<<spot, uint32(p.candidates[cells[spot]]), size)
	}
}

func (h *houseState) digitFamily(f *family, digits grid.Digits, size int) {
	f.count = 0
	for d := range digits.All() {
		f.offer(uint32(grid.Only(d)), uint32(h.places[d]), size)
	}
}

// placesOf is where any of the digits can go.
func (h *houseState) placesOf(digits grid.Digits) spots {
	var all spots
	for d := range digits.All() {
		all |= h.places[d]
	}
	return all
}

// A sized is a technique that comes in sizes: a subset, fish, wing or aligned exclusion.
// Its searches are methods, as the compiler does not inline calls within the closures
// that a table of rungs would hold.
type sized struct {
	size      int
	technique Technique
	score     Score
}

var nakedPairs, hiddenPairs = nakedSubsets(2, NakedPair, 30), hiddenSubsets(2, HiddenPair, 34)

// nakedSubsets are n cells of a house with only n digits between them. They use
// those digits up, so the house's other cells lose them.
func nakedSubsets(size int, technique Technique, score Score) pattern {
	return sized{size, technique, score}.naked
}

func (k sized) naked(p *Position, take func(*Step) bool) bool {
	f := &p.family
	for h, house := range p.changedHouses() {
		if k.size == 4 {
			p.nearMisses.emptiest = max(p.nearMisses.emptiest, house.open.len())
		}
		// In a fuller house the other cells form a smaller hidden subset.
		if house.open.len() < 2*k.size {
			continue
		}
		p.cellFamily(f, h, house.open, k.size)
		if f.subsets(k.size, k.size, 0, func(cells, digits uint32) bool {
			losers := house.placesOf(grid.Digits(digits)) &^ spots(cells)
			if losers == 0 {
				return false
			}
			s := p.begin(k.technique, k.score, grid.Digits(digits), h)
			s.Cells = p.appendCells(s.Cells, h, spots(cells))
			p.eliminateIn(h, losers, s.Digits)
			return take(s)
		}) {
			return true
		}
	}
	return false
}

// hiddenSets offers the n digits of a house that have only n places between
// them, where other digits share those places and more than so many cells are open.
func (p *Position) hiddenSets(size, fewestOpen int, take func(house int, digits grid.Digits, cells spots) bool) bool {
	f := &p.family
	for h, house := range p.changedHouses() {
		if house.open.len() <= fewestOpen {
			continue
		}
		house.digitFamily(f, house.missing, size)
		if f.subsets(size, size, 0, func(digits, cells uint32) bool {
			others := house.placesOf(house.missing &^ grid.Digits(digits))
			return others&spots(cells) != 0 && take(h, grid.Digits(digits), spots(cells))
		}) {
			return true
		}
	}
	return false
}

// hiddenSubsets fill their cells, which therefore lose every other digit.
func hiddenSubsets(size int, technique Technique, score Score) pattern {
	return sized{size, technique, score}.hidden
}

func (k sized) hidden(p *Position, take func(*Step) bool) bool {
	return p.hiddenSets(k.size, 2*k.size, func(h int, digits grid.Digits, cells spots) bool {
		s := p.begin(k.technique, k.score, digits, h)
		s.Cells = p.appendCells(s.Cells, h, cells)
		p.eliminateIn(h, cells, ^digits)
		return take(s)
	})
}

// directHiddenSubset is a hidden subset that at once leaves another digit one
// place in the same house.
func directHiddenSubset(size int, technique Technique, score Score) func(*Position) *Step {
	return sized{size, technique, score}.directHidden
}

func (k sized) directHidden(p *Position) (s *Step) {
	p.hiddenSets(k.size, k.size, func(h int, digits grid.Digits, cells spots) bool {
		s = k.leftAlone(p, h, digits, cells)
		return s != nil
	})
	return s
}

func (k sized) leftAlone(p *Position, h int, digits grid.Digits, cells spots) *Step {
	house := &p.houses[h]
	for d := range (house.missing &^ digits).All() {
		if rest := house.places[d] &^ cells; rest.single() {
			s := p.begin(k.technique, k.score, digits, h)
			s.Cells = p.appendCells(s.Cells, h, cells)
			return s.place(p.cellAt(h, rest.first()), d)
		}
	}
	return nil
}

// In a house with fewer open cells than this, a naked subset of five or more is
// the rest of a hidden quad or less.
const openForLargeSubset = 10

// findLargeSubset finds a naked subset of five or more cells.
func findLargeSubset(p *Position) *Step {
	for h, house := range p.changedHouses() {
		if house.open.len() < openForLargeSubset {
			continue
		}
		cells := p.appendCells(nil, h, house.open)
		usable := make([]grid.Digits, len(cells))
		for i, c := range cells {
			usable[i] = p.candidates[c]
		}
		deduce.AllDifferent(usable)
		for _, digits := range usable {
			// Grow a cell's digits by those of the cells that must share them.
			var members []grid.Cell
			for before := -1; len(members) > before; {
				before, members = len(members), members[:0]
				for i, c := range cells {
					if usable[i]&digits != 0 {
						digits |= p.candidates[c]
						members = append(members, c)
					}
				}
			}
			s := p.begin(LargeSubset, 55, digits, h)
			s.Cells = append(s.Cells, members...)
			p.eliminateIn(h, house.open&^p.spotsOf(h, members...), digits)
			if len(members) == digits.Len() && s.ifUseful() != nil {
				return s
			}
		}
	}
	return nil
}
