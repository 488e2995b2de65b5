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

// Grid returns the book's first variant on a single grid, or else its first puzzle.
// One that is too fine to read there gives way to a classic, or to its bare grid.
func (c showpiece) Grid(side float64) grid.Grid {
	isShown := func(e Entry) bool {
		k := kindOf(e.Grid.Shape())
		return k.variant != grid.VariantClassic && !k.overlaps()
	}
	puzzle := shown(c.entries[max(0, slices.IndexFunc(c.entries, isShown))])
	switch {
	case c.isLegible(puzzle, side):
		return puzzle
	case puzzle.Shape().Variant() == grid.VariantClassic:
		return newExample(grid.Classic()).puzzle
	}
	return grid.Empty(puzzle.Shape().Uncaged())
}

// coverDigitShare is larger than a page's, where no marks are in the way.
func (k kind) coverDigitShare() float64 {
	if k.hasCages() || k.hasClues() {
		return k.digitShare()
	}
	return 0.7
}

func (c showpiece) isLegible(puzzle grid.Grid, side float64) bool {
	f := footprintOf(puzzle.Shape())
	_, size := c.finestType(tiling{side: side, digitShare: f.coverDigitShare()}, f)
	return size >= c.design.printer.SmallestType
}

// shown returns an entry's puzzle, or a sample where that is yet to be chosen.
func shown(e Entry) grid.Grid {
	shape := e.Grid.Shape()
	k := kindOf(shape)
	switch _, known := specimens[k]; {
	case e.Solution.At(0) != grid.Blank:
		return e.Grid
	case k.variant == grid.VariantClassic:
		return newExample(shape).puzzle
	case k.hasClues():
		return e.Grid
	case !known:
		return grid.Empty(shape.Uncaged())
	case k.hasCages():
		return grid.Empty(solvedSpecimen(k).Shape())
	}
	example, _ := houseExample(solvedSpecimen(k))
	return example.puzzle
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
	case kindOf(shape).hasClues(): // which have colours of their own
	case kindOf(shape).hasCages():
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

// spell fills in the word of a wordoku.
func (c showpiece) spell(b *board) {
	if len(c.design.words) == 0 {
		return
	}
	var solution grid.Grid
	if i := slices.IndexFunc(c.entries, func(e Entry) bool { return e.Grid == b.givens }); i >= 0 {
		solution = c.entries[i].Solution
	} else if shape := b.givens.Shape(); shape.Variant() == grid.VariantClassic {
		solution = newExample(shape).solution
	}
	b.spelling = c.design.sampleSpelling(b.givens, solution)
	for _, cell := range b.spelling.Cells {
		b.givens = b.givens.With(cell, solution.At(cell))
	}
}

// Marks draws a puzzle in the design's type, with lines to suit its size.
func (c showpiece) Marks(puzzle grid.Grid, at canvas.Rect, look cover.Look) []canvas.Mark {
	plan, cell := *c.Plan, at.W/float64(puzzle.Shape().Extent())
	plan.CellLine = max(c.design.printer.ThinnestLine, 0.75, cell/45)
	plan.BoxLine = max(2.5*plan.CellLine, cell/14)
	plan.CellLineInk, plan.smallestType = 0.75, c.design.printer.SmallestType
	s := sheet{Plan: &plan, fonts: c.design.fonts}
	s.digit, s.strongDigit = c.faces.Strong, c.faces.Digits
	k := kindOf(puzzle.Shape())
	b := board{Rect: at, givens: puzzle, digitShare: k.coverDigitShare(), bold: true, ink: look.Ink}
	c.spell(&b)
	b.colourful, b.paper, b.accent = true, look.Paper, look.Tints[0]
	b.tints = map[grid.Cell]canvas.Colour{}
	b.Y += k.shortfall() * at.W / 2
	for _, cell := range accented(puzzle) {
		b.tints[cell] = look.Tints[int(puzzle.At(cell))%len(look.Tints)]
	}
	if word := b.spelling.Cells; word != nil { // which alone is tinted, so that it stands out
		clear(b.tints)
		for _, cell := range word {
			b.tints[cell] = look.Tints[0]
		}
		b.spelling.Cells = nil
	}
	s.drawBoard(b)
	return s.Marks
}
