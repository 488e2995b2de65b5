package book

import (
	"slices"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/cover"
	"ninefold/grid"
	"ninefold/internal/figure"
)

// A showpiece supplies the puzzle on a cover's front.
type showpiece struct {
	*Plan
	faces cover.Faces
}

// Grid returns the book's first variant that is no samurai, or else its first puzzle.
// One that is too fine to read there gives way to a classic, or to its bare grid.
func (c showpiece) Grid(side float64) grid.Grid {
	isShown := func(s section) bool { return s.Variant != grid.VariantClassic && !s.kind().isSamurai() }
	first := max(0, slices.IndexFunc(c.sections, isShown))
	sec := c.sections[first]
	puzzle := sec.entries[0].Grid
	if trial := sec.entries[0].Solution.At(0) == grid.Blank; trial {
		puzzle = sample(sec.kind(), puzzle.Shape())
	}
	switch _, size := c.finestType(tiling{side: side, digitShare: coverDigitShare}, sec.kind()); {
	case size >= c.design.printer.SmallestType:
		return puzzle
	case sec.Variant == grid.VariantClassic:
		return newExample(grid.Classic()).puzzle
	}
	return grid.Empty(puzzle.Shape().Uncaged())
}

const coverDigitShare = 0.7

// sample stands in for a puzzle that is yet to be chosen.
func sample(k kind, shape *grid.Shape) grid.Grid {
	switch _, known := specimens[k]; {
	case k.variant == grid.VariantClassic:
		return newExample(shape).puzzle
	case !known:
		return grid.Empty(shape.Uncaged())
	case k.isKiller():
		return grid.Empty(solvedSpecimen(k).Shape())
	}
	e, _ := houseExample(solvedSpecimen(k))
	return e.puzzle
}

// accented lists the cells that show best in colour what kind of puzzle this is:
// its tints, or else regions or cages that do not touch, or else its givens.
func accented(puzzle grid.Grid) (cells []grid.Cell) {
	shape := puzzle.Shape()
	for _, at := range figure.Of(shape).Tints {
		cells = append(cells, shape.Cell(at.Row, at.Column))
	}
	if len(cells) > 0 {
		return cells
	}
	touchesTaken := func(c grid.Cell) bool {
		return slices.ContainsFunc(cells, func(taken grid.Cell) bool {
			down, right := shape.Row(c)-shape.Row(taken), shape.Column(c)-shape.Column(taken)
			return down*down+right*right <= 1
		})
	}
	take := func(group []grid.Cell) {
		if !slices.ContainsFunc(group, touchesTaken) {
			cells = append(cells, group...)
		}
	}
	switch {
	case shape.Variant().Has(grid.VariantKiller):
		for _, cage := range shape.Cages() {
			take(cage.Cells)
		}
	case shape.Variant() != grid.VariantClassic:
		for _, box := range shape.Boxes() {
			take(box.Cells)
		}
	default:
		cells = grid.Empty(shape).Differences(puzzle)
	}
	return cells
}

// Marks draws a puzzle in the design's type, with lines to suit its size.
func (c showpiece) Marks(puzzle grid.Grid, at canvas.Rect, look cover.Look) []canvas.Mark {
	plan, cell := *c.Plan, at.W/float64(puzzle.Shape().Extent())
	plan.CellLine = max(c.design.printer.ThinnestLine, 0.75, cell/45)
	plan.BoxLine = max(2.5*plan.CellLine, cell/14)
	plan.CellLineInk, plan.smallestType = 0.75, c.design.printer.SmallestType
	s := sheet{Plan: &plan, fonts: c.design.fonts}
	s.digit, s.strongDigit = c.faces.Strong, c.faces.Digits
	b := board{Rect: at, givens: puzzle, digitShare: coverDigitShare, bold: true, ink: look.Ink}
	b.tints = map[grid.Cell]canvas.Colour{}
	if puzzle.Shape().Variant().Has(grid.VariantKiller) {
		b.digitShare = 0.52 // to keep clear of the sums
	}
	for _, cell := range accented(puzzle) {
		b.tints[cell] = look.Tints[int(puzzle.At(cell))%len(look.Tints)]
	}
	s.drawBoard(b)
	return s.Marks
}
