package ladder

import (
	"slices"
	"sync"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/shapecache"
	"ninefold/internal/sums"
)

// A geometry is a shape's houses, indexed the ways that techniques need.
type geometry struct {
	shape       *grid.Shape
	traits      rule.Traits
	houseList   []grid.House
	peers       [][]grid.Cell  // by cell
	order       []int          // the houses as people scan them: boxes, then lines
	boxes       int            // how many of those are boxes, regions or windows
	lines       [][2][]int     // by lattice: the columns, and the rows
	memberships [][]membership // by cell, its box first
	crossings   [][]crossing   // by house
	widest      int            // the most cells that two houses share
	visible     []bool         // by pair of cells

	// Only for a shape that has more than houses.
	mates       [][]grid.Cell // by cell: the peers that share no house with it
	constrained []bool        // by cell
	mostMates   int

	hiddenWindows []grid.House
	leftovers     func() []leftovers
}

// mostPeers allows for seven houses in the largest grid.
const mostPeers = 7 * grid.MaxSize

// A membership is a cell's place in one house.
type membership struct {
	house int
	spot  spots
	turn  int32 // the house's place in the order
}

// A crossing is where a house shares several cells with another.
type crossing struct {
	other       int
	own, theirs spots // the shared cells, as each house numbers them
}

var geometries shapecache.Cache[*geometry]

func geometryOf(shape *grid.Shape) *geometry { return geometries.Get(shape, newGeometry) }

func newGeometry(shape *grid.Shape) *geometry {
	if shape != shape.Uncaged() {
		return geometryOf(shape.Uncaged()).withConstraints(shape)
	}
	houses, cells := shape.Houses(), shape.Cells()
	g := &geometry{
		shape: shape, traits: rule.Set(shape.Variant()).Traits(), houseList: houses, peers: make([][]grid.Cell, cells),
		memberships: make([][]membership, cells), crossings: make([][]crossing, len(houses)),
		visible: make([]bool, cells*cells), hiddenWindows: shape.HiddenWindows(),
		leftovers: sync.OnceValue(func() []leftovers { return listLeftovers(shape) }),
	}
	for _, l := range shape.Lattices() {
		g.lines = append(g.lines, [2][]int{l.Columns, l.Rows})
	}
	var lines []int
	for h := range houses {
		if g.isBox(h) {
			g.order = append(g.order, h)
		} else {
			lines = append(lines, h)
		}
	}
	g.boxes, g.order = len(g.order), append(g.order, lines...)
	g.listMemberships()
	g.listCrossings()
	for c := range grid.Cell(cells) {
		g.peers[c] = shape.Peers(c)
		for _, peer := range g.peers[c] {
			g.visible[int(c)*cells+int(peer)] = true
		}
	}
	return g
}

func (g *geometry) listMemberships() {
	room := make([]membership, len(g.order)*g.shape.Size())
	for c := range g.memberships {
		count := len(g.shape.HousesOf(grid.Cell(c)))
		g.memberships[c], room = room[:0:count], room[count:]
	}
	for turn, h := range g.order {
		for spot, c := range g.houseList[h].Cells {
			g.memberships[c] = append(g.memberships[c], membership{h, 1 << spot, int32(turn)})
		}
	}
}

func (g *geometry) listCrossings() {
	shared := make([]crossing, len(g.order)) // by the other house
	for h, house := range g.houseList {
		clear(shared)
		for spot, c := range house.Cells {
			for _, in := range g.memberships[c] {
				x := &shared[in.house]
				*x = crossing{in.house, x.own | 1<<spot, x.theirs | in.spot}
			}
		}
		for _, x := range shared {
			if x.other != h && x.own.len() > 1 {
				g.crossings[h], g.widest = append(g.crossings[h], x), max(g.widest, x.own.len())
			}
		}
	}
}

// withConstraints returns the geometry of a shape that has the same houses, and more.
func (g geometry) withConstraints(shape *grid.Shape) *geometry {
	cells := shape.Cells()
	g.shape, g.traits, g.visible = shape, rule.Set(shape.Variant()).Traits(), slices.Clone(g.visible)
	g.peers, g.mates, g.constrained = make([][]grid.Cell, cells), make([][]grid.Cell, cells), make([]bool, cells)
	for c := range grid.Cell(cells) {
		g.peers[c] = shape.Peers(c)
		for _, peer := range g.peers[c] {
			if !g.sees(c, peer) {
				g.visible[int(c)*cells+int(peer)] = true
				g.mates[c] = append(g.mates[c], peer)
			}
		}
		g.mostMates = max(g.mostMates, len(g.mates[c]))
	}
	for _, constraint := range sums.ConstraintsOf(shape) {
		for _, c := range constraint.Cells {
			g.constrained[c] = true
		}
	}
	return &g
}

func (g *geometry) matesOf(c grid.Cell) []grid.Cell {
	if g.mates == nil {
		return nil
	}
	return g.mates[c]
}

// isConstrained reports whether anything but its houses speaks of a cell. An argument from
// there being one solution must leave such a cell alone, as exchanging digits could break that.
func (g *geometry) isConstrained(c grid.Cell) bool { return g.constrained != nil && g.constrained[c] }

func (g *geometry) sees(a, b grid.Cell) bool { return g.visible[int(a)*len(g.memberships)+int(b)] }

func (g *geometry) cellAt(house, spot int) grid.Cell { return g.houseList[house].Cells[spot] }

// isBox reports whether a house is a patch that the eye takes in at once, and not a line.
func (g *geometry) isBox(house int) bool {
	kind := g.houseList[house].Kind
	return kind == grid.Box || kind == grid.Region || kind == grid.Window
}

// spotsOf finds those of the cells that lie in the house.
func (g *geometry) spotsOf(house int, cells ...grid.Cell) spots {
	var found spots
	for spot, c := range g.houseList[house].Cells {
		if slices.Contains(cells, c) {
			found |= 1 << spot
		}
	}
	return found
}

// housesWith lists the houses that hold all of the cells.
func (g *geometry) housesWith(cells ...grid.Cell) []int {
	var shared []int
	for _, in := range g.memberships[cells[0]] {
		if g.spotsOf(in.house, cells...).len() == len(cells) {
			shared = append(shared, in.house)
		}
	}
	return shared
}

func (g *geometry) appendCells(dst []grid.Cell, house int, which spots) []grid.Cell {
	for spot := range which.all() {
		dst = append(dst, g.cellAt(house, spot))
	}
	return dst
}
