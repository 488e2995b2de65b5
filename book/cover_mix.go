package book

import (
	"slices"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/cover"
	"ninefold/grid"
	"ninefold/internal/figure"
)

const mixTiles = 4

// Mix shows a corner of each of four puzzles, of as many variants as there are.
func (c showpiece) Mix(at canvas.Rect, look cover.Look) (marks []canvas.Mark) {
	if !c.mix.isVariety() {
		return nil
	}
	gap := 0.04 * at.W
	side := (at.W - gap) / 2
	for i, puzzle := range c.samples() {
		tile := canvas.Rect{X: at.X + float64(i%2)*(side+gap), Y: at.Y + float64(i/2)*(side+gap), W: side, H: side}
		marks = append(marks, c.tile(puzzle, tile, look)...)
	}
	return marks
}

// samples prefers variants that can be told at a glance, and repeats them only if they are few.
func (c showpiece) samples() (puzzles []grid.Grid) {
	byVariant := map[grid.Variant][]Entry{}
	for _, e := range c.entries {
		v := e.Grid.Shape().Variant()
		byVariant[v] = append(byVariant[v], e)
	}
	plainness := func(v grid.Variant) int {
		shape := byVariant[v][0].Grid.Shape()
		switch f := figure.Of(shape); {
		case len(f.Under)+len(f.Over) > 0:
			return 0
		case len(f.Labels) > 0, v.Has(grid.VariantJigsaw), kindOf(shape).overlaps():
			return 1
		case len(f.Tints) > 0:
			return 2
		}
		return 3
	}
	variants := slices.Clone(c.mix)
	slices.SortStableFunc(variants, func(a, b grid.Variant) int { return plainness(a) - plainness(b) })
	for i := range mixTiles {
		turn := i
		if len(variants) == 2 {
			turn += i / 2 // so that they lie crosswise
		}
		entries := byVariant[variants[turn%len(variants)]]
		puzzles = append(puzzles, shown(entries[i/len(variants)%len(entries)]))
	}
	return puzzles
}

// tile shows as much of a puzzle's top left corner as can be read. A layout is known by its outline.
func (c showpiece) tile(puzzle grid.Grid, at canvas.Rect, look cover.Look) []canvas.Mark {
	const mostCells, fewestCells = 6, 3
	shape := puzzle.Shape()
	if kindOf(shape).overlaps() {
		return c.Marks(grid.Empty(shape.Uncaged()), at, look)
	}
	m, across := marginsOf(figure.Of(shape)), footprintOf(shape).across()
	before := max(m.left, m.top)
	for cells := min(mostCells, shape.Size()); cells >= fewestCells; cells-- {
		const overhang = 0.03 // of a cell, for the last line
		cell := at.W / (before + float64(cells) + overhang)
		const lostToFrame = 0.03 // as a cover's lines are heavier than the book's
		if !c.isLegible(puzzle, (1-lostToFrame)*cell*across) {
			continue
		}
		whole := canvas.Rect{W: cell * across, H: cell * across}
		whole.X = at.X + cell*(before-(m.widest()+m.left-m.right)/2)
		whole.Y = at.Y + cell*(before-(m.widest()+m.top-m.bottom)/2)
		marks := slices.DeleteFunc(c.Marks(puzzle, whole, look), func(mark canvas.Mark) bool {
			_, isText := mark.(canvas.Text)
			return isText && !at.Contains(mark.Bounds())
		})
		return []canvas.Mark{canvas.Group{Marks: marks, Crop: at}}
	}
	return c.Marks(grid.Empty(shape.Uncaged()), at, look)
}
