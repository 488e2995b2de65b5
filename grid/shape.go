// Package grid holds what every other package speaks of: the shape of a
// sudoku, the digits written on it, and the ways one puzzle can be disguised
// as another.
package grid

import (
	"fmt"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
)

// MaxSize is the side of the largest grid.
const MaxSize = 25

// A Shape is all the rules of a puzzle: its size, its houses, its cages and its clues. There
// is one Shape for each set of rules, so pointers compare equal. The slices that
// its methods return are shared and must not be changed.
type Shape struct {
	size, boxRows, boxColumns, cells int

	rules          Rules
	layout         *layout // nil for one square grid
	plain, uncaged *Shape
	laid           atomic.Pointer[tables]
}

// shapes lists each size's default boxes before their transposed form.
var shapes = []*Shape{
	boxed(2, 2), boxed(2, 3), boxed(2, 4), boxed(3, 3), boxed(2, 5), boxed(3, 4), boxed(4, 4), boxed(5, 5),
	boxed(3, 2), boxed(4, 2), boxed(5, 2), boxed(4, 3),
}

func boxed(rows, columns int) *Shape {
	s := &Shape{size: rows * columns, boxRows: rows, boxColumns: columns}
	s.cells, s.plain, s.uncaged = s.size*s.size, s, s
	return s
}

// Sizes lists the supported sizes in rising order.
func Sizes() []int {
	return []int{4, 6, 8, 9, 10, 12, 16, 25}
}

// Classic returns the plain 9×9 shape.
func Classic() *Shape { return classic }

var classic = shapes[3]

// Samurai returns the shape of five overlapping 9×9 grids.
func Samurai() *Shape { return samurai() }

var samurai = sync.OnceValue(func() *Shape { return classic.intern(Rules{Variant: VariantSamurai}) })

// ShapeOfSize returns the shape of that size with its default boxes, which are
// never taller than wide.
func ShapeOfSize(size int) (*Shape, error) {
	for _, s := range shapes {
		if s.size == size {
			return s, nil
		}
	}
	return nil, fmt.Errorf("there is no size %d: the sizes are 4, 6, 8, 9, 10, 12, 16 and 25", size)
}

// ShapeOfBox returns the shape whose boxes have that many rows and columns.
func ShapeOfBox(rows, columns int) (*Shape, error) {
	for _, s := range shapes {
		if s.boxRows == rows && s.boxColumns == columns {
			return s, nil
		}
	}
	return nil, fmt.Errorf("there are no boxes of %dx%d: use 2x2, 2x3, 2x4, 3x3, 2x5, 3x4, 4x4 or 5x5, either way round", rows, columns)
}

// Size is the number of digits, and of cells in a house.
func (s *Shape) Size() int { return s.size }

// Cells is the number of cells.
func (s *Shape) Cells() int { return s.cells }

// Extent is the side of the square that holds the cells. Only a layout's is not its size.
func (s *Shape) Extent() int { return max(s.Height(), s.Width()) }

// Height is the number of rows that the cells take up.
func (s *Shape) Height() int {
	if s.layout != nil {
		return s.layout.height
	}
	return s.size
}

// Width is the number of columns that they take up.
func (s *Shape) Width() int {
	if s.layout != nil {
		return s.layout.width
	}
	return s.size
}

// BoxRows is the height of a box.
func (s *Shape) BoxRows() int { return s.boxRows }

// BoxColumns is the width of a box.
func (s *Shape) BoxColumns() int { return s.boxColumns }

// Digits is the set of all digits.
func (s *Shape) Digits() Digits { return 1<<s.size - 1 }

// Peers lists the other cells that cannot hold the digit of c, in rising order: by a house,
// a cage, or a rule such as anti-knight.
func (s *Shape) Peers(c Cell) []Cell { return s.tables().peers[c] }

// Cell returns the cell at a row and column, both counted from 0. It must be there.
func (s *Shape) Cell(row, column int) Cell {
	if s.layout != nil {
		return s.layout.cellAt[row*s.layout.width+column]
	}
	return Cell(row*s.size + column)
}

// CellAt is Cell for a place that may lie outside the grid, or in a layout's gaps.
func (s *Shape) CellAt(row, column int) (c Cell, ok bool) {
	if min(row, column) < 0 || row >= s.Height() || column >= s.Width() {
		return noCell, false
	}
	c = s.Cell(row, column)
	return c, c != noCell
}

// Row returns the row of c, from 0.
func (s *Shape) Row(c Cell) int {
	if s.layout != nil {
		return s.layout.places[c].row
	}
	return int(c) / s.size
}

// Column returns the column of c, from 0.
func (s *Shape) Column(c Cell) int {
	if s.layout != nil {
		return s.layout.places[c].column
	}
	return int(c) % s.size
}

// Box returns the box or region of c, counted in reading order from 0.
func (s *Shape) Box(c Cell) int { return s.tables().boxOf[c] }

// Name writes c as solvers do: "r3c5".
func (s *Shape) Name(c Cell) string {
	return "r" + strconv.Itoa(s.Row(c)+1) + "c" + strconv.Itoa(s.Column(c)+1)
}

// String gives the boxes' rows and columns, "2x3", which identify a plain shape.
// A variant needs its Rules too.
func (s *Shape) String() string {
	return fmt.Sprintf("%dx%d", s.boxRows, s.boxColumns)
}

// ParseShape reads the form that String writes.
func ParseShape(text string) (*Shape, error) {
	var rows, columns int
	var times, extra rune
	n, _ := fmt.Sscanf(text, "%d%c%d%c", &rows, &times, &columns, &extra)
	if n != 3 || !slices.Contains([]rune("xX×"), times) {
		return nil, fmt.Errorf("%q is not a box: write its rows and columns, as in 2x3", text)
	}
	return ShapeOfBox(rows, columns)
}

// transposed is the shape that results from swapping rows and columns.
func (s *Shape) transposed() *Shape {
	turned := slices.IndexFunc(shapes, func(t *Shape) bool {
		return t.boxRows == s.boxColumns && t.boxColumns == s.boxRows
	})
	return shapes[turned]
}
