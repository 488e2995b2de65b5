package audit

import (
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/solver"
)

// A misplacement is a way in which givens may have been copied to the wrong cells.
type misplacement struct {
	mended grid.Grid
	repair string
}

// misplacements lists each move of a given to the blank beside it, and each swap
// of one with the next given in its row or column.
func (m mender) misplacements() (all []misplacement) {
	shape := m.Puzzle.Shape()
	for _, from := range m.Puzzle.Differences(grid.Empty(shape)) {
		digit, given := m.Puzzle.At(from), m.givens(m.Puzzle, []grid.Cell{from})
		for _, way := range []struct{ down, right int }{{0, -1}, {0, 1}, {-1, 0}, {1, 0}} {
			for distance := 1; ; distance++ {
				to, onGrid := shape.CellAt(shape.Row(from)+distance*way.down, shape.Column(from)+distance*way.right)
				if !onGrid {
					break
				}
				other := m.Puzzle.At(to)
				mended := m.Puzzle.With(to, digit).With(from, other)
				if other == grid.Blank && distance == 1 {
					all = append(all, misplacement{mended, fmt.Sprintf("move %s to %s", given, shape.Name(to))})
				}
				if other != grid.Blank && to > from {
					second := m.givens(m.Puzzle, []grid.Cell{to})
					all = append(all, misplacement{mended, fmt.Sprintf("swap %s and %s", given, second)})
				}
				if other != grid.Blank {
					break
				}
			}
		}
	}
	return all
}

// undo words the misplacements whose undoing makes the puzzle proper, and keeps to any solution that it states.
func (m mender) undo(all []misplacement) string {
	stated := m.Solution.Solves(grid.Empty(m.Puzzle.Shape()))
	var ways []string
	for _, way := range all {
		fits := !stated || m.Solution.Solves(way.mended)
		if fits && len(ways) < mostWays && m.check(way.mended).Status == solver.Unique {
			ways = append(ways, way.repair)
		}
	}
	return strings.Join(ways, " or ")
}

// moveIntoSymmetry looks for a move that gives the givens a symmetry which they lack. That is hardly chance.
func (m mender) moveIntoSymmetry() string {
	if m.Puzzle.IsZero() || m.Puzzle.Givens() < 2*m.Puzzle.Shape().Size() {
		return ""
	}
	return m.undo(slices.DeleteFunc(m.misplacements(), func(way misplacement) bool {
		gained := func(s grid.Symmetry) bool { return s.Holds(way.mended) && !s.Holds(m.Puzzle) }
		return !slices.ContainsFunc(grid.Symmetries(), gained)
	}))
}
