package book

import (
	"slices"
	"strconv"

	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/worked"
)

// variantExample returns the example of a single variant, and the text that works it.
func (p phrasebook) variantExample(k kind) (example, string) {
	solution := solvedSpecimen(k)
	if k.hasCages() {
		return p.cageExample(solution)
	}
	e, rival := houseExample(solution)
	answer := solution.At(e.cell)
	return e, p.say("example_"+k.variant.String(),
		"digits", p.digits(grid.Only(answer)|grid.Only(rival)), "other", p.digit(rival), "digit", p.digit(answer))
}

// houseExample makes a puzzle whose ringed cell needs the variant's rule: its usual
// houses leave it a rival digit too, which only the variant's house rules out.
func houseExample(solution grid.Grid) (e example, rival grid.Digit) {
	shape := solution.Shape()
	e = example{solution: solution, cell: ringedCell(shape)}
	usual, special := housesAround(shape, e.cell)
	if len(figure.Of(shape).Tints) == 0 {
		e.shaded = special // the others have tints of their own
	}
	beyond := slices.DeleteFunc(slices.Clone(special), func(c grid.Cell) bool { return slices.Contains(usual, c) })
	rival = solution.At(beyond[len(beyond)/2])
	e.puzzle = solution.With(e.cell, grid.Blank)
	for _, c := range usual {
		if solution.At(c) == rival {
			e.puzzle = e.puzzle.With(c, grid.Blank)
		}
	}
	e.puzzle = worked.Carve(e.puzzle, worked.Random(shape), func(digits []grid.Digit) bool {
		return worked.DigitsIn(digits, usual).Len() == shape.Size()-2 && worked.DigitsIn(digits, special).Has(rival)
	})
	return e, rival
}

// ringedCell lies on a diagonal and in a window, or else amid a layout's first shared box.
func ringedCell(shape *grid.Shape) grid.Cell {
	for _, c := range sharedCells(shape) {
		if shape.Row(c)%shape.BoxRows() == 1 && shape.Column(c)%shape.BoxColumns() == 1 {
			return c
		}
	}
	return shape.Cell(shape.Size()/4, shape.Size()/4)
}

// housesAround returns the cells of a cell's first row, column and box, and those
// of its first house beyond these: a diagonal, window, region or second row.
func housesAround(shape *grid.Shape, c grid.Cell) (usual, special []grid.Cell) {
	wanted := map[grid.HouseKind]bool{grid.Row: true, grid.Column: true, grid.Box: true}
	for _, h := range shape.HousesOf(c) {
		if house := shape.Houses()[h]; wanted[house.Kind] {
			usual, wanted[house.Kind] = append(usual, house.Cells...), false
		} else if special == nil {
			special = house.Cells
		}
	}
	return usual, special
}

// cageExample works the rule of 45 in the first box, whose digits it shows.
func (p phrasebook) cageExample(solution grid.Grid) (example, string) {
	shape := solution.Shape()
	box := shape.Boxes()[0].Cells
	e := example{puzzle: grid.Empty(shape), solution: solution, cell: box[len(box)-1], shaded: box}
	for _, c := range box {
		e.puzzle = e.puzzle.With(c, solution.At(c))
	}
	total, answer := shape.Digits().Sum(), solution.At(e.cell)
	return e, p.say("example_killer", "total", strconv.Itoa(total), "caged", strconv.Itoa(total-int(answer)), "digit", answer.String())
}

// bareExample is for a page on which no digit could be read.
func bareExample(shape *grid.Shape) example {
	return example{puzzle: grid.Empty(shape.Uncaged()), cell: noRing, shaded: sharedCells(shape)}
}

// sharedCells lists those that lie in more than one of a layout's grids.
func sharedCells(shape *grid.Shape) (cells []grid.Cell) {
	const inOneGrid = 3 // houses
	for c := range grid.Cell(shape.Cells()) {
		if len(shape.Lattices()) > 1 && len(shape.HousesOf(c)) > inOneGrid {
			cells = append(cells, c)
		}
	}
	return cells
}
