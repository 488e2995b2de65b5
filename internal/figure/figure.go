// Package figure says what an empty grid looks like: its lines, tints and
// labels, measured in cells from the top left corner. The PDF, the pictures,
// the web page and plain text each render a Figure in their own units and inks,
// and none of them knows where a box ends.
//
// Nothing in a Figure assumes that boxes are rectangles, or that every place
// has a cell. Walls follow from which box each cell is in. Shading is Tints,
// a cage is Dash lines with a Label, and any other clue is Marks.
package figure

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// A Figure is a drawing without its digits. Render it in the order of its
// fields, so that lines lie over tints.
type Figure struct {
	Side   int     // of the square that holds it
	Places []Place // by cell
	// Height and Width are the rows and columns that the cells take up. The larger is Side.
	Height, Width int
	// Margin is the room that outside clues take on each of the four sides. Points in it
	// are negative, or beyond Width or Height.
	Margin float64

	Tints []Place // the cells that are lightly shaded
	// Under are the marks of clues that lie beneath the grid's lines.
	Under []rule.Mark
	// Slants run down and to one side. Thin ones mark the diagonals, where tints
	// are taken for windows. A Dash ties two parts of a cage that meet at a corner.
	Slants []Line
	Lines  []Line
	// Frames cover the Lines of weight Edge. A renderer takes these
	// instead of those if it wants closed paths, whose corners join.
	Frames []Frame
	Labels []Label
	Over   []rule.Mark // those that lie on top of all that

	boxes []int // by place, row by row; gap where there is no cell
}

// A Place is the square of a cell, counted from 0.
type Place struct{ Row, Column int }

// A Point is measured in cells, right and down.
type Point struct{ X, Y float64 }

// A Weight is what a line stands for. Each renderer has a pen for it.
type Weight uint8

// The weights.
const (
	none Weight = iota
	Thin        // between cells of one box
	Wall        // between boxes
	Edge        // around the grid
	Dash        // one stroke of a cage's outline: thin, dark, and with square caps
)

// Heavy reports whether the weight takes the heavy pen.
func (w Weight) Heavy() bool { return w == Wall || w == Edge }

// A Line runs from a point.
type Line struct {
	Point
	Right, Down float64 // one of them is 0, but in a slant, whose Right may be negative
	Weight      Weight
}

// End is where the line ends.
func (l Line) End() Point { return Point{l.X + l.Right, l.Y + l.Down} }

// A Frame is the outline of one square grid.
type Frame struct {
	Place // of its first cell
	Side  int
}

// A Label is text that belongs to the shape, and not to the digits on it.
type Label struct {
	Centre Point
	Size   float64 // of its type
	Text   string
}

// SumSize is the usual size of the type of a cage's sum, and LargestSumSize the
// most that stays clear of the digit in its cell.
const (
	SumSize        = 0.25
	LargestSumSize = 1.0 / 3
)

// usualPens suit a grid on a screen, or of some four inches on paper.
var usualPens = rule.Pens{Hair: 0.025}

// Check says why a shape cannot be drawn, if it cannot. A figure of it would lack a rule.
func Check(shape *grid.Shape) error {
	_, err := rule.Draw(shape, usualPens)
	return err
}

// Of draws a shape that passes Check.
func Of(shape *grid.Shape) *Figure { return WithSumSize(shape, SumSize) }

// WithSumSize draws a shape whose sums, if it has any, are in type of that size.
func WithSumSize(shape *grid.Shape, size float64) *Figure { return WithPens(shape, size, usualPens) }

// WithPens also keeps the clues' lines and type to a printer's limits.
func WithPens(shape *grid.Shape, sumSize float64, pens rule.Pens) *Figure {
	places, boxes := make([]Place, shape.Cells()), make([]int, shape.Cells())
	for c := range grid.Cell(shape.Cells()) {
		places[c], boxes[c] = Place{shape.Row(c), shape.Column(c)}, shape.Box(c)
	}
	f := ruled(shape.Extent(), places, boxes)
	for _, l := range shape.Lattices() {
		f.Frames = append(f.Frames, Frame{Place{l.Top, l.Left}, shape.Size()})
	}
	f.markHouses(shape)
	f.outlineCages(shape, sumSize)
	f.markClues(shape, pens)
	f.letterRegions(shape, pens)
	return f
}

func (f *Figure) markClues(shape *grid.Shape, pens rule.Pens) {
	drawing, _ := rule.Draw(shape, pens) // Check has reported any fault
	f.Margin = drawing.Margin
	for _, mark := range drawing.Marks {
		if mark.Layer == rule.Top {
			f.Over = append(f.Over, mark)
		} else {
			f.Under = append(f.Under, mark)
		}
	}
}

// markHouses shows the houses that no wall bounds. Diagonals in the tint of windows, or of
// clues in cells, would run together with those, so they then become lines.
func (f *Figure) markHouses(shape *grid.Shape) {
	tinted := grid.LongDiagonal
	fillsCells := func(clue grid.Clue) bool { return clue.Kind.Kind().Site == rule.InCells }
	if shape.Variant().Has(grid.VariantWindoku) || slices.ContainsFunc(shape.Rules().Clues, fillsCells) {
		tinted = grid.Window
	}
	for c, at := range f.Places {
		if slices.ContainsFunc(shape.HousesOf(grid.Cell(c)), func(h int) bool { return shape.Houses()[h].Kind == tinted }) {
			f.Tints = append(f.Tints, at)
		}
	}
	if side := float64(f.Side); shape.Variant().Has(grid.VariantDiagonal) && tinted != grid.LongDiagonal {
		f.Slants = []Line{{Point{0, 0}, side, side, Thin}, {Point{side, 0}, -side, side, Thin}}
	}
}

// KeepClearOf breaks the lines of diagonals wherever a grid has a digit, which they
// would strike out. A stub stays in each corner.
func (f *Figure) KeepClearOf(g grid.Grid) {
	const stub = 0.2
	whole := f.Slants
	f.Slants = nil
	for _, line := range whole {
		way := line.Right / line.Down
		for row := 0; line.Weight == Thin && row < f.Side; row++ {
			column := row
			if way < 0 {
				column = f.Side - 1 - row
			}
			if g.At(g.Shape().Cell(row, column)) == grid.Blank {
				continue
			}
			before := float64(row) + stub - line.Y
			f.Slants = append(f.Slants, Line{line.Point, way * before, before, Thin})
			skipped := before + 1 - 2*stub
			line = Line{Point{line.X + way*skipped, line.Y + skipped}, line.Right - way*skipped, line.Down - skipped, Thin}
		}
		f.Slants = append(f.Slants, line)
	}
}

// KeepTop makes the figure an excerpt of its first rows. That has no frame, so its
// edges become walls.
func (f *Figure) KeepTop(rows int) {
	bottom := float64(rows)
	f.Tints = slices.DeleteFunc(f.Tints, func(p Place) bool { return p.Row >= rows })
	f.Labels = slices.DeleteFunc(f.Labels, func(l Label) bool { return l.Centre.Y > bottom })
	f.Lines = slices.DeleteFunc(f.Lines, func(l Line) bool { return l.Y > bottom })
	f.Frames, f.Slants = nil, nil
	for i := range f.Lines {
		l := &f.Lines[i]
		if l.Down = min(l.Down, bottom-l.Y); l.Weight == Edge {
			l.Weight = Wall
		}
	}
}
