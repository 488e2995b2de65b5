package effort

import (
	"encoding/binary"
	"math"
	"math/bits"

	"ninefold/grid"
)

// A simulated solver places singles in random order, the more visible the
// sooner, and turns to the path's advanced steps only when there is none.
//
// It knows the solution, so it tracks just the wrong candidates. Each stands in
// the way of four right ones: that of its cell, and those of its digit in its
// row, column and box. Placing any of the four removes it, and a right
// candidate with nothing left in its way in one of these respects is a single. In
// a variant, a cell has a further respect for each further house.
//
// The wrong candidates are numbered in reading order, and a set of them is a run
// of 64-bit words in which number i is bit i%64 of word i/64. The set alive holds
// those not yet removed, and each cell has the set that its placement removes:
//
//	removes   | cell 0: word 0, word 1, ... | cell 1: word 0, word 1, ... | ...
//
// A placement is thus one AND for each word. Every bit that it clears takes one
// from each of its counts in obstacles, and a count that reaches 0 is a new single.
type simulation struct {
	preparedFor *grid.Shape
	crowded     bool // some cell has more than the usual respects
	blanks      int
	random      uint64 // a linear congruential generator, which is all that this needs
	wrong       []wrongCandidate
	wrongAt     []int16  // by cell and digit: the index in wrong, plus one
	words       int      // in a set of wrong candidates
	removes     []uint64 // by cell: the set that placing it removes
	cells       []cellFacts
	viewpoints  []viewpoint              // by slot: where its single is seen
	lineView    [grid.MaxSize + 1]int32  // by open cells: the visibility of a single in such a line
	given       []grid.Digits            // by house
	home        [][grid.MaxSize + 1]slot // by house and digit: where the solution has it

	start, now progress
	totals     []int32 // of visibility, up to each move
	freed      []slot  // those whose last obstacle a removal took
}

// The respects in which a single can be seen. Those from further on are a
// variant's houses, of which a cell seldom has more than two, and at most four.
const (
	inRow = iota
	inColumn
	inBox
	inCell
	further
	usualRespects = further + 2
	mostRespects  = further + 4
)

// A slot is a cell in one respect.
type slot uint16

const slotsPerCell = 8 // a power of two, so that dividing by it is a shift

func slotOf(c grid.Cell, respect int) slot { return slot(int(c)*slotsPerCell + respect) }
func (s slot) cell() int16                 { return int16(s / slotsPerCell) }

type wrongCandidate struct {
	slots    [mostRespects]slot
	respects uint16
}

func (w *wrongCandidate) obstructs() []slot { return w.slots[:w.respects] }

type cellFacts struct {
	houses   [mostRespects]uint16 // by respect; none for inCell
	respects uint8
	inWindow bool // its last house is a window, which is seen like a box
}

// A viewpoint is where a single is seen: in a line, by the number of that house, or one of these.
type viewpoint uint16

// viewpoints is more than any layout has houses, and a power of two, so that an index needs no check.
const viewpoints = 512

const (
	unseen viewpoint = viewpoints - 1 - iota
	inAnyBox
	inOwnCell
)

func (f *cellFacts) viewpoint(respect int) viewpoint {
	switch {
	case respect == inCell:
		return inOwnCell
	case respect == inBox, f.inWindow && respect == int(f.respects)-1:
		return inAnyBox
	}
	return viewpoint(f.houses[respect])
}

type progress struct {
	alive     []uint64
	obstacles []uint8     // by slot
	seenFrom  []viewpoint // by slot: unseen while it has obstacles
	moves     []int16     // the cells that are singles
	status    []cellStatus
	open      int
	houseOpen []uint8
	view      [viewpoints]int32 // the visibility of a single, by viewpoint
}

type cellStatus uint8

const (
	blocked cellStatus = iota
	single
	filled
)

// Visibility, in 256ths of that of a single in a box. A line's single is seen
// the more readily the fuller the line is.
const (
	boxView   = 256
	nakedView = 32
)

func lineView(open, size int) int32 {
	const lastCellView = 2 * boxView // nothing is plainer than a line's last cell
	const falloff = 0.7              // with eight cells open, about half as plain as in a box
	return int32(lastCellView / math.Pow(max(1, float64(open*classicSize)/float64(size)), falloff))
}

// restart sets a new solver before the puzzle.
func (s *simulation) restart() {
	now, start := &s.now, &s.start
	now.alive, now.obstacles = append(now.alive[:0], start.alive...), append(now.obstacles[:0], start.obstacles...)
	now.moves, now.status = append(now.moves[:0], start.moves...), append(now.status[:0], start.status...)
	now.seenFrom = append(now.seenFrom[:0], start.seenFrom...)
	now.houseOpen, now.open = append(now.houseOpen[:0], start.houseOpen...), start.open
	copy(now.view[:], start.view[:len(start.houseOpen)])
}

// addUpVisibility fills in totals for the open moves, and returns the last.
func (s *simulation) addUpVisibility() (total int32) {
	seenFrom, view, totals := s.now.seenFrom, &s.now.view, s.totals[:len(s.now.moves)]
	for i, c := range s.now.moves {
		from := seenFrom[int(c)*slotsPerCell:][:mostRespects]
		in := func(respect int) int32 { return view[from[respect]%viewpoints] }
		total += in(inRow) + in(inColumn) + in(inBox) + in(inCell) + in(further) + in(further+1)
		if s.crowded {
			total += in(further+2) + in(further+3)
		}
		totals[i] = total
	}
	return total
}

func (s *simulation) place(c int16) {
	now, facts := &s.now, &s.cells[c]
	now.status[c] = filled
	now.open--
	fill := func(h uint16) {
		now.houseOpen[h]--
		now.view[h%viewpoints] = s.lineView[now.houseOpen[h]]
	}
	fill(facts.houses[inRow])
	fill(facts.houses[inColumn])
	for _, h := range facts.houses[further:facts.respects] {
		fill(h)
	}
	// The cell's own slots no longer matter, so they get more obstacles than can fall.
	binary.LittleEndian.PutUint64(now.obstacles[int(c)*slotsPerCell:], math.MaxUint64)
	s.remove(0, s.removes[int(c)*s.words:][:s.words])
}

// remove takes out those wrong candidates that are still alive, of a set or of its
// words from one on.
func (s *simulation) remove(from int, set []uint64) {
	alive, count := s.now.alive[from:][:len(set)], 0
	for i, members := range set {
		if falling := alive[i] & members; falling != 0 {
			alive[i] ^= falling
			count = s.lift(s.wrong[(from+i)*64:], falling, count)
		}
	}
	s.reveal(&s.now, s.freed[:count])
}

// lift takes some wrong candidates out of the way, and adds to the count of freed slots.
func (s *simulation) lift(wrong []wrongCandidate, which uint64, count int) int {
	obstacles, freed := s.now.obstacles, s.freed
	from := func(at slot) {
		left := obstacles[at] - 1
		obstacles[at], freed[count] = left, at
		count += oneIf(left == 0)
	}
	for ; which != 0; which &= which - 1 {
		w := &wrong[bits.TrailingZeros64(which)]
		from(w.slots[inRow])
		from(w.slots[inColumn])
		from(w.slots[inBox])
		from(w.slots[inCell])
		for respect := further; respect < int(w.respects); respect++ {
			from(w.slots[respect])
		}
	}
	return count
}

// reveal shows the singles in slots that have no obstacle left, and lists the new ones as moves.
func (s *simulation) reveal(p *progress, freed []slot) {
	moves, count, status, seenFrom := p.moves[:cap(p.moves)], len(p.moves), p.status, p.seenFrom
	for _, at := range freed {
		c := at.cell()
		seenFrom[at], moves[count] = s.viewpoints[at], c
		count += oneIf(status[c] == blocked)
		status[c] = single
	}
	p.moves = p.moves[:count]
}

// oneIf compiles to no branch. Where it is a coin's toss which items a list will take,
// it is quicker to write each one and to count only those wanted.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
