package deduce

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/shapecache"
)

// A Layout is what the rules work out from a shape's houses, once.
type Layout struct {
	houses    []grid.House
	houseList [][]int       // by cell
	housesOf  []houseSet    // the same
	peers     [][]grid.Cell // by cell
	wide      bool          // there are more than narrowHouses
	allHouses houseSet
	overlaps  [][]Overlap
}

// An Overlap is where a house shares several cells with another.
type Overlap struct {
	Other   int // the other house
	Shared  []grid.Cell
	Own     []grid.Cell // the rest of this house
	Outside []grid.Cell // the rest of the other
}

var layouts shapecache.Cache[*Layout]

// LayoutOf returns the layout of a shape's houses.
func LayoutOf(shape *grid.Shape) *Layout { return layouts.Get(shape.Uncaged(), newLayout) }

func newLayout(shape *grid.Shape) *Layout {
	houses := shape.Houses()
	l := &Layout{housesOf: make([]houseSet, shape.Cells()), overlaps: make([][]Overlap, len(houses))}
	l.houses, l.peers, l.wide = houses, peersOf(shape), len(houses) > narrowHouses
	for c := range grid.Cell(shape.Cells()) {
		l.houseList = append(l.houseList, shape.HousesOf(c))
	}
	for h, house := range houses {
		l.allHouses[h/64] |= 1 << (h % 64)
		for _, c := range house.Cells {
			l.housesOf[c][h/64] |= 1 << (h % 64)
		}
	}
	// Each jigsaw has a layout of its own, so this must be quick.
	var room []grid.Cell
	pick := func(house, other int, inside bool) []grid.Cell {
		if cap(room) < shape.Size() {
			room = make([]grid.Cell, 0, 4*shape.Cells())
		}
		for _, c := range houses[house].Cells {
			if l.housesOf[c][other/64]>>(other%64)&1 == 1 == inside {
				room = append(room, c)
			}
		}
		picked := slices.Clip(room)
		room = room[len(room):]
		return picked
	}
	for h, house := range houses {
		var shared [maxHouses]uint8
		for _, c := range house.Cells {
			for _, other := range shape.HousesOf(c) {
				shared[other]++
			}
		}
		for other := range houses {
			if other != h && shared[other] > 1 {
				l.overlaps[h] = append(l.overlaps[h], Overlap{other, pick(h, other, true), pick(h, other, false), pick(other, h, false)})
			}
		}
	}
	return l
}

// peersOf spares the innermost loop from asking the shape each time.
func peersOf(shape *grid.Shape) [][]grid.Cell {
	peers := make([][]grid.Cell, shape.Cells())
	for c := range peers {
		peers[c] = shape.Peers(grid.Cell(c))
	}
	return peers
}
