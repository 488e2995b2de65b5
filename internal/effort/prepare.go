package effort

import (
	"math"

	"ninefold/grid"
)

// prepare lays out a puzzle once, for all the solvers who will start from it.
func (s *simulation) prepare(shape *grid.Shape, givens, solution []grid.Digit) {
	if s.preparedFor != shape {
		s.setShape(shape)
	}
	s.random = 1 // every rating of a puzzle is the same
	start := &s.start
	s.wrong, start.open = s.wrong[:0], 0
	clear(s.given)
	clear(s.wrongAt)
	clear(start.obstacles)
	clear(start.houseOpen)
	for c, d := range solution {
		facts := &s.cells[c]
		for respect, h := range facts.houses[:facts.respects] {
			if respect != inCell {
				s.given[h] |= grid.Only(givens[c])
				s.home[h][d] = slotOf(grid.Cell(c), respect)
			}
		}
	}
	for c, d := range givens {
		start.status[c] = filled
		if d == grid.Blank {
			s.openCell(shape, grid.Cell(c), solution)
		}
	}
	s.blanks = start.open
	s.link()
}

// openCell lists a blank cell's wrong candidates.
func (s *simulation) openCell(shape *grid.Shape, c grid.Cell, solution []grid.Digit) {
	start, facts := &s.start, &s.cells[c]
	start.status[c] = blocked
	start.open++
	excluded := grid.Only(solution[c])
	for _, h := range shape.HousesOf(c) {
		start.houseOpen[h]++
		excluded |= s.given[h]
	}
	for d := range (shape.Digits() &^ excluded).All() {
		w := wrongCandidate{respects: uint16(facts.respects)}
		for respect, h := range facts.houses[:facts.respects] {
			w.slots[respect] = s.home[h][d]
		}
		w.slots[inCell] = slotOf(c, inCell)
		s.wrong = append(s.wrong, w)
		s.wrongAt[int(c)*shape.Size()+int(d)-1] = int16(len(s.wrong))
	}
}

func (s *simulation) setShape(shape *grid.Shape) {
	cells, houses := shape.Cells(), shape.Houses()
	if len(s.cells) != cells || len(s.given) != len(houses) { // jigsaws differ only in their cells' facts
		*s = simulation{
			wrongAt: make([]int16, cells*shape.Size()), cells: make([]cellFacts, cells), totals: make([]int32, cells),
			given: make([]grid.Digits, len(houses)), home: make([][grid.MaxSize + 1]slot, len(houses)),
		}
		s.start.obstacles, s.start.status = make([]uint8, cells*slotsPerCell), make([]cellStatus, cells)
		s.start.seenFrom, s.viewpoints = make([]viewpoint, cells*slotsPerCell), make([]viewpoint, cells*slotsPerCell)
		s.freed = make([]slot, cells*slotsPerCell)
		s.start.houseOpen = make([]uint8, len(houses))
		for _, p := range []*progress{&s.start, &s.now} {
			p.view[inAnyBox], p.view[inOwnCell] = boxView, nakedView
		}
		s.start.moves, s.now.moves = make([]int16, 0, cells+1), make([]int16, 0, cells+1)
		for open := range s.lineView {
			s.lineView[open] = lineView(open, shape.Size())
		}
	}
	s.preparedFor, s.crowded = shape, false
	for c := range s.cells {
		s.cells[c] = factsOf(shape, grid.Cell(c))
		s.crowded = s.crowded || s.cells[c].respects > usualRespects
		for respect := range int(s.cells[c].respects) {
			s.viewpoints[slotOf(grid.Cell(c), respect)] = s.cells[c].viewpoint(respect)
		}
	}
}

// factsOf gives each of a cell's houses its respect.
func factsOf(shape *grid.Shape, c grid.Cell) cellFacts {
	facts := cellFacts{respects: further}
	last := grid.HiddenWindow // no house's kind
	for _, h := range shape.HousesOf(c) {
		kind := shape.Houses()[h].Kind
		if kind <= grid.Region && kind != last {
			facts.houses[min(int(kind), inBox)] = uint16(h)
		} else {
			facts.houses[facts.respects], facts.inWindow = uint16(h), kind == grid.Window
			facts.respects++
		}
		last = kind
	}
	return facts
}

// link works out what each placement removes, and which singles are open at the start.
func (s *simulation) link() {
	start := &s.start
	s.words = (len(s.wrong) + 63) / 64
	s.removes = append(s.removes[:0], make([]uint64, s.words*len(s.cells))...)
	start.alive, start.moves = start.alive[:0], start.moves[:0]
	for range s.words {
		start.alive = append(start.alive, math.MaxUint64)
	}
	for i := range s.wrong {
		for _, at := range s.wrong[i].obstructs() {
			start.obstacles[at]++
			s.removes[int(at.cell())*s.words+i/64] |= 1 << (i % 64)
		}
	}
	for h, open := range start.houseOpen {
		start.view[h] = s.lineView[open]
	}
	count := 0
	for c, facts := range s.cells {
		*(*[slotsPerCell]viewpoint)(start.seenFrom[c*slotsPerCell:]) = allUnseen
		for at := slotOf(grid.Cell(c), 0); start.status[c] == blocked && at < slotOf(grid.Cell(c), int(facts.respects)); at++ {
			s.freed[count] = at
			count += oneIf(start.obstacles[at] == 0)
		}
	}
	s.reveal(start, s.freed[:count])
}

var allUnseen = [slotsPerCell]viewpoint{unseen, unseen, unseen, unseen, unseen, unseen, unseen, unseen}
