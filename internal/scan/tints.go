package scan

import (
	"image/color"
	"slices"

	"ninefold/grid"
)

// leastTint is the faintest shading that print shows.
const leastTint = 5

func apart(a, b color.YCbCr) float32 {
	luma := float32(a.Y) - float32(b.Y)
	return max(luma, -luma, chroma(a).Sub(chroma(b)).Length())
}

// tinted reports whether the paper changes around the cells that are in a
// pattern, and not among those that are free of it. Only neighbours in one box
// are compared, so neither uneven light nor shaded boxes matter.
func (s *sight) tinted(shape *grid.Shape, in, free func(grid.Cell) bool) bool {
	var edges, elsewhere []float32
	isGiven := func(c grid.Cell) bool { return s.cells[c].options[0].digit != grid.Blank }
	unlike, pairs := 0, 0
	for a, b := range neighbours(shape.Size()) {
		if isGiven(a) != isGiven(b) {
			pairs++
			if apart(s.cells[a].Paper, s.cells[b].Paper) >= leastTint {
				unlike++
			}
		}
	}
	shadesGivens := shape.Size() > 4 && 10*unlike > 9*pairs
	for a, b := range neighbours(shape.Size()) {
		switch step := apart(s.cells[a].Paper, s.cells[b].Paper); {
		case shape.Box(a) != shape.Box(b) && shape.Size() > 4:
		case shadesGivens && isGiven(a) != isGiven(b):
		case in(a) && free(b), free(a) && in(b):
			edges = append(edges, step)
		case free(a) && free(b), in(a) && in(b):
			elsewhere = append(elsewhere, step)
		}
	}
	slices.Sort(edges)
	slices.Sort(elsewhere)
	// A highlight may hide some of the pattern, and add steps elsewhere.
	least := float32(leastTint)
	if len(elsewhere) > 0 {
		least = max(least, 2*elsewhere[len(elsewhere)*3/4])
	}
	return len(edges) > 0 && edges[len(edges)/6] >= least
}

// tintedDiagonals looks for each among the cells that are in no other pattern.
func (s *sight) tintedDiagonals(shape *grid.Shape, other func(grid.Cell) bool) (falling, rising bool) {
	falls := func(c grid.Cell) bool { return shape.Row(c) == shape.Column(c) && !other(c) }
	rises := func(c grid.Cell) bool { return shape.Row(c)+shape.Column(c) == shape.Size()-1 && !other(c) }
	free := func(c grid.Cell) bool { return !falls(c) && !rises(c) && !other(c) }
	shows := func(in func(grid.Cell) bool) bool { return s.tinted(shape, in, free) || s.sunken(shape, in, free) }
	return shows(falls), shows(rises)
}

// sunken is tinted for a photograph with deep shadows. It holds a cell to the
// mean of the four around it, in which a slope of the light cancels.
func (s *sight) sunken(shape *grid.Shape, in, free func(grid.Cell) bool) bool {
	size := shape.Size()
	var depths, elsewhere []float32
	for row := 1; row < size-1; row++ {
		for column := 1; column < size-1; column++ {
			c := shape.Cell(row, column)
			depth := -float32(s.cells[c].Paper.Y)
			around := []grid.Cell{c - 1, c + 1, c - grid.Cell(size), c + grid.Cell(size)}
			for _, n := range around {
				depth += float32(s.cells[n].Paper.Y) / 4
			}
			if in(c) {
				depths = append(depths, depth)
			} else if !slices.ContainsFunc(append(around, c), func(n grid.Cell) bool { return !free(n) }) {
				elsewhere = append(elsewhere, max(depth, -depth))
			}
		}
	}
	if len(elsewhere) == 0 || len(depths) == 0 {
		return false
	}
	slices.Sort(depths)
	slices.Sort(elsewhere)
	return depths[len(depths)/6] >= max(leastTint, 3*elsewhere[len(elsewhere)/2])
}

// strayTints returns the cells whose paper neither the rules nor a player explains. Programs shade
// boxes, givens, the lines through a chosen cell, and the cells of a chosen digit.
func (s *sight) strayTints(shape *grid.Shape) (strays []grid.Cell) {
	const plainTint = 2 * leastTint
	differs := func(a, b grid.Cell) bool { return apart(s.cells[a].Paper, s.cells[b].Paper) >= plainTint }
	isBlank := func(c grid.Cell) bool { return s.cells[c].options[0].digit == grid.Blank }
	var open []grid.Cell // the cells that no rule shades
	for c := range grid.Cell(shape.Cells()) {
		if !slices.ContainsFunc(shape.HousesOf(c), func(h int) bool { return isShaded(shape.Houses()[h]) }) {
			open = append(open, c)
		}
	}
	if shape.Variant().Has(grid.VariantJigsaw) { // whose regions may each have a colour
		return nil
	}
	blanks := slices.DeleteFunc(slices.Clone(open), func(c grid.Cell) bool { return !isBlank(c) })
	if len(blanks) == 0 {
		return nil
	}
	unlike := func(c grid.Cell) int { return count(blanks, func(other grid.Cell) bool { return differs(c, other) }) }
	usual := slices.MinFunc(blanks, func(a, b grid.Cell) int { return unlike(a) - unlike(b) })
	isUsual := func(c grid.Cell) bool { return isBlank(c) && !differs(c, usual) }
	strays = slices.DeleteFunc(open, func(c grid.Cell) bool { return !differs(c, usual) })
	for _, house := range shape.Houses() {
		hasPlainPaper := slices.ContainsFunc(house.Cells, func(c grid.Cell) bool { return !differs(c, usual) })
		// Givens may keep their own shade within a highlight.
		if !hasPlainPaper || !slices.ContainsFunc(house.Cells, isUsual) && count(house.Cells, isBlank) > shape.Size()/2 {
			strays = slices.DeleteFunc(strays, func(c grid.Cell) bool { return slices.Contains(house.Cells, c) })
		}
	}
	if count(strays, isBlank) < 2 {
		return nil
	}
	return strays
}

// unevenlyLit tells a photograph from a screenshot, which may be grainy too.
func (s *sight) unevenlyLit() bool {
	uneven := 0
	for i := 1; i < len(s.cells); i++ {
		if step := apart(s.cells[i].Paper, s.cells[i-1].Paper); step > 0.5 && step < leastTint {
			uneven++
		}
	}
	return 4*uneven > len(s.cells)
}

// hasSharpEdges tells tinted cells from those in a shadow, which fades into the rest.
func (s *sight) hasSharpEdges(cells []grid.Cell) bool {
	var steps []float32
	for a, b := range neighbours(s.lattice.Size()) {
		if slices.Contains(cells, a) != slices.Contains(cells, b) {
			steps = append(steps, apart(s.cells[a].Paper, s.cells[b].Paper))
		}
	}
	return quantile(steps, 0.25) >= 2*leastTint
}

func isShaded(h grid.House) bool { return h.Kind == grid.LongDiagonal || h.Kind == grid.Window }

// isDesign reports whether tinted cells are laid out as a setter would, and no player: with a
// symmetry, or as houses of one colour.
func (s *sight) isDesign(shape *grid.Shape, cells []grid.Cell) bool {
	last := shape.Size() - 1
	for _, image := range [...]func(row, column int) grid.Cell{
		func(row, column int) grid.Cell { return shape.Cell(last-row, last-column) },
		func(row, column int) grid.Cell { return shape.Cell(row, last-column) },
		func(row, column int) grid.Cell { return shape.Cell(last-row, column) },
	} {
		mirrored := count(cells, func(c grid.Cell) bool {
			return slices.Contains(cells, image(shape.Row(c), shape.Column(c)))
		})
		if len(cells) > shape.Size()/2 && 10*mirrored >= 9*len(cells) {
			return true
		}
	}
	alike := func(c grid.Cell) bool { return apart(s.cells[c].Paper, s.cells[cells[0]].Paper) < leastTint }
	hasDigit := func(c grid.Cell) bool { return s.cells[c].options[0].digit != grid.Blank }
	isHouses := len(cells)%shape.Size() == 0 && count(cells, alike) == len(cells)
	return isHouses && slices.ContainsFunc(cells, hasDigit) && !s.unevenlyLit()
}

func count[T any](items []T, is func(T) bool) (n int) {
	for _, item := range items {
		if is(item) {
			n++
		}
	}
	return n
}

// quantile is the value that the given share of them are no greater than, or 0 if there are none.
func quantile(values []float32, share float32) float32 {
	if len(values) == 0 {
		return 0
	}
	return slices.Sorted(slices.Values(values))[int(share*float32(len(values)-1)+0.5)]
}
