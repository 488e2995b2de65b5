package web

import (
	"fmt"
	"slices"
	"strconv"

	"ninefold/internal/diagram"
	"ninefold/internal/figure"
	"ninefold/rate"
)

// A diagramView is a diagram as the SVG template draws it. A role is a class in the style sheet.
type diagramView struct {
	subject
	drawing
	*diagram.Diagram

	KeyOutlines string // of cages, as path data
	Axes        []label
	AxisType    int
	before      int // the room for axes, above and to the left
}

// Unit is the side of a cell.
func (diagramView) Unit() int { return unit }

// ViewBox holds the board with its margins.
func (d diagramView) ViewBox() string {
	before, after := d.Margin+d.before, d.Margin+unit/20
	return fmt.Sprintf("-%d -%[1]d %d %d", before, before+d.Width+after, before+d.Height+after)
}

// Curve is an arrow's path data.
func (diagramView) Curve(a diagram.Arrow) string {
	return fmt.Sprintf("M%.0f %.0fQ%.0f %.0f %.0f %.0f", a.From.X, a.From.Y, a.Bend.X, a.Bend.Y, a.To.X, a.To.Y)
}

func viewOf(about subject, d *diagram.Diagram) diagramView {
	view := diagramView{subject: about, drawing: drawingOf(d.Figure, d.KeyClues...), Diagram: d, before: unit / 20}
	if d.KeyCages == nil {
		return view
	}
	view.KeyOutlines = drawingOf(d.KeyCages).Cages
	cellOf := func(l figure.Label) figure.Place { return figure.Place{Row: int(l.Centre.Y), Column: int(l.Centre.X)} }
	for i, l := range d.Figure.Labels {
		inSameCell := func(key figure.Label) bool { return cellOf(key) == cellOf(l) }
		view.Labels[i].Key = slices.ContainsFunc(d.KeyCages.Labels, inSameCell)
	}
	return view
}

// drawPuzzle draws the givens alone.
func drawPuzzle(about subject) diagramView { return viewOf(about, diagram.Of(about.Puzzle)) }

// drawStep draws the last of the steps, with the rows and columns numbered.
func drawStep(about subject, steps []rate.Step) diagramView {
	d := viewOf(about, diagram.OfStep(about.Puzzle, steps))
	d.AxisType = min(d.Figure.Side*unit/44, unit*45/100)
	d.before = d.AxisType * 17 / 10
	beside := -d.before*6/10 - d.Margin
	var row, column string
	if d.Margin > 0 { // where bare numbers would pass for clues
		row, column = "r", "c"
	}
	for i := range d.Figure.Side {
		middle, text := i*unit+unit/2, strconv.Itoa(i+1)
		if i < d.Figure.Width {
			d.Axes = append(d.Axes, label{Point: diagram.Point{X: middle, Y: beside}, Text: column + text})
		}
		if i < d.Figure.Height {
			d.Axes = append(d.Axes, label{Point: diagram.Point{X: beside, Y: middle}, Text: row + text})
		}
	}
	return d
}
