package lattice

import (
	"slices"

	"ninefold/internal/scan/picture"
)

// A Ruling is cells of any number of rows and columns: a grid, a piece of one, or a table.
type Ruling struct {
	Outline       picture.Quad
	Rows, Columns int

	side    float32 // of an average cell
	nodes   mesh
	picture *picture.Picture
}

// Whole reports whether hardly a line is missing, as many are from a chance pattern.
func (r Ruling) Whole() bool {
	return proberFor(r.picture, r.nodes, r.side).survey(r.nodes).Whole()
}

// Sizes lists those of sudoku, the largest first.
func Sizes() []int { return slices.Clone(sizes[:]) }

// Filling returns the lattice of that size which fills a square picture.
func Filling(p *picture.Picture, size int) *Lattice {
	side := p.Size().X / float32(size)
	return newProber(p, side, 1).survey(newMesh(size, size, func(row, column int) picture.Point {
		return picture.Point{X: float32(column), Y: float32(row)}.Times(side)
	}))
}
