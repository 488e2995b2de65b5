package grid

import (
	"runtime"
	"slices"
	"sync"

	"ninefold/internal/rule"
)

// tables are what follows from a shape's rules. They take some fifty times the memory of the
// rules, and each jigsaw or killer has a shape of its own. So only the shapes last laid out
// keep theirs, and any other works them out again when it is next asked.
type tables struct {
	frame
	peers       [][]Cell
	cageOf      []int // by cell, -1 outside the cages; nil without any
	clues       []Clue
	constraints []rule.Constraint[Cell]
}

// laidOut is a ring of the variants' shapes that have their tables. It is well above
// the shapes that workers use at once.
var laidOut = struct {
	sync.Mutex
	shapes []*Shape
	next   int
}{shapes: make([]*Shape, 32+16*runtime.NumCPU())}

func (s *Shape) tables() *tables {
	if t := s.laid.Load(); t != nil {
		return t
	}
	return s.layOut()
}

func (s *Shape) layOut() *tables {
	t := &tables{clues: s.rules.Clues}
	if s.uncaged == s {
		t.frame = s.layOutFrame()
		t.peers = t.listPeers(s.size)
	} else {
		s.addConstraints(t)
	}
	s.laid.Store(t)
	if s != s.plain {
		laidOut.Lock()
		defer laidOut.Unlock()
		if oldest := laidOut.shapes[laidOut.next]; oldest != nil {
			oldest.laid.Store(nil)
		}
		laidOut.shapes[laidOut.next] = s
		laidOut.next = (laidOut.next + 1) % len(laidOut.shapes)
	}
	return t
}

// addConstraints shares the houses of the uncaged shape, and adds the rest.
func (s *Shape) addConstraints(t *tables) {
	houses := s.uncaged.tables()
	t.frame, t.peers = houses.frame, slices.Clone(houses.peers)
	if len(s.rules.Cages) > 0 {
		t.cageOf = slices.Repeat([]int{-1}, s.cells)
		t.clues = make([]Clue, 0, len(s.rules.Cages)+len(s.rules.Clues))
		for i, cage := range s.rules.Cages {
			t.clues = append(t.clues, cage.clue())
			for _, c := range cage.Cells {
				t.cageOf[c] = i
			}
		}
		t.clues = append(t.clues, s.rules.Clues...)
	}
	t.constraints = rule.ReduceOn(s.uncaged, t.clues)
	for _, constraint := range t.constraints {
		if _, differ := constraint.Law.(rule.Distinct); differ {
			t.addPeers(constraint.Cells)
		}
	}
}

func (t *tables) addPeers(cells []Cell) {
	for _, c := range cells {
		for _, mate := range cells {
			if at, found := slices.BinarySearch(t.peers[c], mate); !found && mate != c {
				t.peers[c] = slices.Insert(slices.Clip(t.peers[c]), at, mate) // clipped, so it is copied
			}
		}
	}
}

func (f *frame) listPeers(size int) [][]Cell {
	all := make([][]Cell, len(f.housesOf))
	seenBy := slices.Repeat([]Cell{noCell}, len(all))
	for c := range Cell(len(all)) {
		for _, h := range f.housesOf[c] {
			for _, peer := range f.houses[h].Cells {
				seenBy[peer] = c
			}
		}
		peers := make([]Cell, 0, len(f.housesOf[c])*(size-1))
		for peer, by := range seenBy {
			if by == c && Cell(peer) != c {
				peers = append(peers, Cell(peer))
			}
		}
		all[c] = slices.Clip(peers)
	}
	return all
}
