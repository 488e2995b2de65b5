package web

import (
	"cmp"
	"errors"
	"net/url"
	"slices"

	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
	"ninefold/solver"
)

// A draft is a puzzle in the editor, whose regions, cages and clues need not be right yet.
type draft struct {
	subject            // under as much of the rules as makes a shape
	rules   grid.Rules // as they were entered
	refused []grid.Cell
	fault   error    // why the rules make no shape
	scan    *scanned // what it was read from, if that is to be checked
}

// readDraft is readSubject, but for a fault in the regions, cages or clues, which it keeps.
func readDraft(fields url.Values) (d draft, err error) {
	var plain *grid.Shape
	if err := cmp.Or(parsed("Boxes", fields.Get("box"), &plain, grid.ParseShape),
		parsed("Rules", fields.Get("rules"), &d.rules, grid.ParseRules)); err != nil {
		return d, err
	}
	shape, err := shapeOf(plain, d.rules.Variant, fields.Get("p"))
	if err != nil {
		return d, err
	}
	// A layout's text is enough to say what it is.
	d.rules.Variant |= shape.Variant()
	var whole *grid.Shape
	if whole, d.fault = shape.With(d.rules); d.fault != nil {
		whole = d.salvage(shape)
	} else {
		d.rules.Variant = whole.Variant()
	}
	d.subject, err = subjectOn(whole, fields)
	return d, cmp.Or(err, figure.Check(whole))
}

// salvage adds to a shape each cage and clue that is right, and the regions if they are.
func (d *draft) salvage(shape *grid.Shape) *grid.Shape {
	kept := shape.Rules()
	keep := func(more grid.Rules) bool {
		fuller, err := shape.With(more)
		if err == nil {
			shape, kept = fuller, more
		}
		return err == nil
	}
	for _, cage := range d.rules.Cages {
		more := kept
		more.Cages = append(slices.Clip(kept.Cages), cage)
		if !keep(more) {
			d.refused = append(d.refused, cage.Cells...)
		}
	}
	for _, clue := range d.rules.Clues[:min(len(d.rules.Clues), rule.MostClues)] {
		more := kept
		more.Clues = append(slices.Clip(kept.Clues), clue)
		if !keep(more) {
			d.refused = append(d.refused, clue.All()...)
		}
	}
	more := kept
	more.Regions = d.rules.Regions // last, as only a puzzle with clues may have them in pieces
	keep(more)
	return shape
}

// regions are those entered or, unless they give each cell one of the keypad's, the boxes.
func (d draft) regions() []int {
	shape := d.Puzzle.Shape()
	offKeypad := func(region int) bool { return region < 0 || region >= shape.Size() }
	if len(d.rules.Regions) == shape.Cells() && !slices.ContainsFunc(d.rules.Regions, offKeypad) {
		return d.rules.Regions
	}
	boxes := make([]int, shape.Cells())
	for c := range boxes {
		boxes[c] = shape.Box(grid.Cell(c))
	}
	return boxes
}

// check finds what is wrong with the rules without solving.
func (d draft) check() (cells []grid.Cell, err error) {
	if d.fault != nil {
		return d.refused, d.fault
	}
	verdict := solver.Verdict{Status: solver.Conflict, Violations: grid.Empty(d.Puzzle.Shape()).Violations()}
	if len(verdict.Violations) == 0 {
		return nil, nil
	}
	return cellsAtFault(verdict), errors.New(verdict.Reason(d.Puzzle.Shape(), d.Symbols.Text))
}
