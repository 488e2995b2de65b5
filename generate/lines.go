package generate

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
)

// compass lists the ways to a touching cell, clockwise from the top. The even ones cross a side.
var compass = [8]rule.Way{
	{Down: -1}, {Down: -1, Right: 1}, {Right: 1}, {Down: 1, Right: 1},
	{Down: 1}, {Down: 1, Right: -1}, {Right: -1}, {Down: -1, Right: -1},
}

// bends lists the turns that a line may take at a cell, in eighths of a circle, each as often
// as it should be drawn. None is sharper than a right angle.
var bends = []int{0, 0, 0, 0, 0, -1, 1, -2, 2, -2, 2}

// drawPath draws a path of free cells from a start, or returns nil if it runs into something.
// A cage's path crosses only sides.
func (l *layer) drawPath(start grid.Cell, length int, bySides bool) []grid.Cell {
	path, heading := append(l.path[:0], start), l.random.IntN(len(compass))
	if bySides || l.random.IntN(2) == 0 {
		heading &^= 1
	}
	for kinks := 0; len(path) < length; {
		bend := 0
		if len(path) > 1 && kinks < length/2 {
			bend = bends[l.random.IntN(len(bends))]
		}
		if bend != 0 {
			kinks++
		}
		if bySides && bend%2 != 0 {
			bend *= 2
		}
		heading = (heading + bend + len(compass)) % len(compass)
		next, inside := rule.Next(l.shape, path[len(path)-1], compass[heading])
		if !inside || l.covered.Has(int(next)) || slices.Contains(path, next) {
			return nil
		}
		path = append(path, next)
	}
	l.path = path
	return path
}

// cornersOf returns the points of the grid that a path's slanting steps run through, each by the
// cell above and to the left of it. Two lines through one such point would cross.
func cornersOf(shape *grid.Shape, path []grid.Cell) (corners sums.Set, crossesItself bool) {
	for i := 1; i < len(path); i++ {
		a, b := path[i-1], path[i]
		if rule.WayBetween(shape, a, b).IsBeside() {
			continue
		}
		corner := int(shape.Cell(min(shape.Row(a), shape.Row(b)), min(shape.Column(a), shape.Column(b))))
		crossesItself = crossesItself || corners.Has(corner)
		corners = corners.With(corner)
	}
	return corners, crossesItself
}

// emptiest draws a free cell, of two the one with less around it, so that lines spread over the grid.
func (l *layer) emptiest() (c grid.Cell, found bool) {
	fewest := len(compass) + 1
	for range 3 {
		drawn := grid.Cell(l.random.IntN(l.shape.Cells()))
		if l.covered.Has(int(drawn)) {
			continue
		}
		around := 0
		for _, way := range compass {
			if next, inside := rule.Next(l.shape, drawn, way); inside && l.covered.Has(int(next)) {
				around++
			}
		}
		if around < fewest {
			c, found, fewest = drawn, true, around
		}
	}
	return c, found
}
