package grid

import (
	"fmt"
	"slices"
)

// A HouseKind tells rows, columns and boxes apart, and the houses of variants.
type HouseKind uint8

// The kinds of house.
const (
	Row HouseKind = iota
	Column
	Box
	Region       // a jigsaw's, in place of a box
	LongDiagonal // from corner to corner
	Window       // a windoku's shaded square
	HiddenWindow // see Shape.HiddenWindows
	ExtraRegion  // any other, which a clue makes
)

func (k HouseKind) String() string {
	return [...]string{"row", "column", "box", "region", "diagonal", "window", "hidden window", "extra region"}[k]
}

// A House is a group of cells that must hold every digit once.
type House struct {
	Kind  HouseKind
	Index int    // among the houses of its kind, from 0
	Cells []Cell // in reading order; shared, so not to be changed

	name string // where a number would not tell a reader which it is
}

// String names the house as people do: "row 3", or "region at r1c4".
func (h House) String() string {
	if h.name != "" {
		return h.name
	}
	return fmt.Sprintf("%s %d", h.Kind, h.Index+1)
}

// A Lattice is one square grid of rows and columns. A layout has several, and every
// other shape one.
type Lattice struct {
	Top, Left     int   // its first row and column
	Rows, Columns []int // as indexes into Shape.Houses
}

// A frame is a shape's houses, which shapes share whatever their other rules.
type frame struct {
	lattices []Lattice
	houses   []House
	boxes    []House // a part of houses
	housesOf [][]int
	boxOf    []int
}

// mostHouses is how many a cell may lie in. The middle of a flower lies in that many.
const mostHouses = 7

// Houses lists the rows, then the columns, then the boxes or regions, and then any
// diagonals, windows and extra regions.
func (s *Shape) Houses() []House { return s.tables().houses }

// Boxes lists the boxes or regions.
func (s *Shape) Boxes() []House { return s.tables().boxes }

// HousesOf lists the houses that hold c, as indexes into Houses, in rising order.
func (s *Shape) HousesOf(c Cell) []int { return s.tables().housesOf[c] }

// Lattices lists the square grids.
func (s *Shape) Lattices() []Lattice { return s.tables().lattices }

// HiddenWindows lists the five further groups that hold every digit in a windoku.
// They follow from its rules and are not drawn, so they are not among Houses.
func (s *Shape) HiddenWindows() []House {
	if !s.Variant().Has(VariantWindoku) {
		return nil
	}
	return s.windows(HiddenWindow)
}

// windows crosses three sets of rows with the same sets of columns. The four
// products of the first two are the windows, and the rest are the hidden ones.
func (s *Shape) windows(kind HouseKind) (houses []House) {
	lines := [][]int{{1, 2, 3}, {5, 6, 7}, {0, 4, 8}}
	for i, rows := range lines {
		for j, columns := range lines {
			if hidden := max(i, j) == 2; hidden != (kind == HiddenWindow) {
				continue
			}
			h := House{Kind: kind, Index: len(houses)}
			for _, row := range rows {
				for _, column := range columns {
					h.Cells = append(h.Cells, s.Cell(row, column))
				}
			}
			h.name = fmt.Sprintf("%s at %s", kind, s.Name(h.Cells[0]))
			houses = append(houses, h)
		}
	}
	return houses
}

func (s *Shape) layOutFrame() frame {
	f := frame{lattices: make([]Lattice, 1)}
	if s.layout != nil {
		f.lattices = nil
		for _, origin := range s.layout.family.Grids {
			f.lattices = append(f.lattices, Lattice{Top: origin.Row, Left: origin.Column})
		}
	}
	f.addLines(s, Row)
	f.addLines(s, Column)
	f.addBoxes(s)
	if s.Variant().Has(VariantDiagonal) {
		f.addDiagonals(s)
	}
	if s.Variant().Has(VariantWindoku) {
		f.houses = append(f.houses, s.windows(Window)...)
	}
	f.addExtraRegions(s)
	f.housesOf = make([][]int, s.cells)
	room := make([]int, mostHouses*s.cells)
	for c := range f.housesOf {
		f.housesOf[c] = room[c*mostHouses:][:0:mostHouses]
	}
	for h, house := range f.houses {
		for _, c := range house.Cells {
			f.housesOf[c] = append(f.housesOf[c], h)
		}
	}
	return f
}

// addLines lists a line once, even where two grids share all of it.
func (f *frame) addLines(s *Shape, kind HouseKind) {
	first := len(f.houses)
	for i := range f.lattices {
		l := &f.lattices[i]
		lines, start := &l.Rows, l.Top
		if kind == Column {
			lines, start = &l.Columns, l.Left
		}
		for line := range s.size {
			h := House{Kind: kind, Index: len(f.houses) - first, Cells: l.line(s, kind, line)}
			if s.layout != nil {
				h.name = fmt.Sprintf("%s %d of the %s grid", kind, start+line+1, s.layout.family.Grids[i].Name)
			}
			at := slices.IndexFunc(f.houses[first:], func(other House) bool { return other.Cells[0] == h.Cells[0] })
			if at < 0 {
				at = h.Index
				f.houses = append(f.houses, h)
			}
			*lines = append(*lines, first+at)
		}
	}
}

func (l *Lattice) line(s *Shape, kind HouseKind, line int) []Cell {
	cells := make([]Cell, s.size)
	for along := range cells {
		if kind == Row {
			cells[along] = s.Cell(l.Top+line, l.Left+along)
		} else {
			cells[along] = s.Cell(l.Top+along, l.Left+line)
		}
	}
	return cells
}

// addBoxes numbers the boxes or regions as their first cells come.
func (f *frame) addBoxes(s *Shape) {
	kind, first := Box, len(f.houses)
	if s.rules.Regions != nil {
		kind = Region
	}
	f.boxOf = make([]int, s.cells)
	var labels []int
	for c := range Cell(s.cells) {
		label := s.Row(c)/s.boxRows*MaxSize + s.Column(c)/s.boxColumns
		if kind == Region {
			label = s.rules.Regions[c]
		}
		box := slices.Index(labels, label)
		if box < 0 {
			box = len(labels)
			labels = append(labels, label)
			h := House{Kind: kind, Index: box, Cells: make([]Cell, 0, s.size)}
			if kind == Region || s.layout != nil {
				h.name = kind.String() + " at " + s.Name(c)
			}
			f.houses = append(f.houses, h)
		}
		f.boxOf[c] = box
		f.houses[first+box].Cells = append(f.houses[first+box].Cells, c)
	}
	f.boxes = slices.Clip(f.houses[first:])
}

func (f *frame) addDiagonals(s *Shape) {
	falling, rising := House{Kind: LongDiagonal}, House{Kind: LongDiagonal, Index: 1}
	for row := range s.size {
		falling.Cells = append(falling.Cells, s.Cell(row, row))
		rising.Cells = append(rising.Cells, s.Cell(row, s.size-1-row))
	}
	for _, h := range []House{falling, rising} {
		h.name = "diagonal from " + s.Name(h.Cells[0])
		f.houses = append(f.houses, h)
	}
}

func (f *frame) addExtraRegions(s *Shape) {
	first := len(f.houses)
	for _, clue := range s.rules.Clues {
		k := clue.Kind.Kind()
		for _, cells := range clue.Houses(s.plain) {
			name := k.Noun + " at " + s.Name(cells[0])
			f.houses = append(f.houses, House{Kind: ExtraRegion, Index: len(f.houses) - first, Cells: cells, name: name})
		}
	}
}

// checkCrowding holds the extra regions to what the engines have room for.
func (s *Shape) checkCrowding() error {
	for c := range Cell(s.cells) {
		if count := len(s.HousesOf(c)); count > mostHouses {
			return fmt.Errorf("%s lies in %d houses, and a cell can lie in %d", s.Name(c), count, mostHouses)
		}
	}
	return nil
}
