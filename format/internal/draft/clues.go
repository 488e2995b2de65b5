package draft

import (
	"fmt"
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// WithoutClues has the families that are read without the option Clues.
const WithoutClues = grid.VariantDiagonal | grid.VariantJigsaw | grid.VariantKiller |
	grid.VariantSamurai | grid.VariantWindoku

// A Clue is one whose cells are known by place, since the grid's size may not be yet.
type Clue struct {
	grid.Clue            // all but the cells
	Places, Circle, Copy []Place
}

// On returns the clue with its cells on a shape.
func (c Clue) On(shape *grid.Shape) (grid.Clue, error) {
	clue := c.Clue
	k := c.Kind.Kind()
	if k == nil {
		return clue, nil // for package grid to refuse
	}
	lists := []*[]grid.Cell{&clue.Cells, &clue.Circle, &clue.Copy}
	for i, places := range [][]Place{c.Places, c.Circle, c.Copy} {
		for _, p := range places {
			cell, inside := shape.CellAt(p.Row, p.Column)
			if !inside {
				return clue, fmt.Errorf("one %s has r%dc%d, which is outside the grid", k.Noun, p.Row+1, p.Column+1)
			}
			*lists[i] = append(*lists[i], cell)
		}
	}
	return clue, nil
}

// Whole returns rules whose cells are known.
func Whole(rules grid.Rules) *Rules { return &Rules{Variant: rules.Variant, whole: &rules} }

// OfGrid returns a grid's cells and boxes, without its rules.
func OfGrid(g grid.Grid) Draft {
	if g.IsZero() {
		return Draft{}
	}
	d := OfChars(g.String())
	d.Shape = g.Shape().Plain()
	return d
}

// A Sketch is a link whose rules take evidence to find, and so are left to the last stage.
type Sketch interface {
	// Choose returns the puzzle, and any note of how it was read.
	Choose(Options) (e Entry, note error)
}

// Diagonal returns the clue for one long diagonal. Both together make the variant.
func Diagonal(on *grid.Shape, rising bool) grid.Clue {
	kinds := rule.Kinds()
	k := kinds[slices.IndexFunc(kinds, func(k *rule.Kind) bool { return k.Look.Figure == rule.AsDiagonal })]
	if rising {
		return grid.Clue{Kind: k.Name, Cells: rule.Ray(on, on.Cell(0, on.Size()-1), rule.Way{Down: 1, Right: -1})}
	}
	return grid.Clue{Kind: k.Name, Cells: rule.Ray(on, grid.Cell(0), rule.Way{Down: 1, Right: 1})}
}

// ClueAllowing finds the clue that leaves a cell just those digits.
func ClueAllowing(on *grid.Shape, c grid.Cell, digits []grid.Digit) (clue grid.Clue, found bool) {
	for _, k := range rule.Kinds() {
		clue = grid.Clue{Kind: k.Name, Cells: []grid.Cell{c}}
		found = k.Order == rule.Pooled && len(digits) > 0
		for d := range on.Digits().All() {
			found = found && clue.Holds(on, slices.Repeat([]grid.Digit{d}, on.Cells())) == slices.Contains(digits, d)
		}
		if found {
			break
		}
	}
	return clue, found
}
