package web

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"ninefold/internal/diagram"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
)

// unit is the side of a cell in a drawing.
const unit = diagram.Unit

// A drawing is a figure in the terms of SVG. It lies under the digits of a
// diagram, and over the cells of a board.
type drawing struct {
	Width, Height, Margin int
	// The style sheet lays out a board by the same measures, in cells.
	Columns, Rows int
	Outside       float64
	// These are path data.
	Paper, Shading, Diagonals, CellLines, BoxLines, Cages string
	Labels                                                []label
	Under, Over                                           []clueMark // the grid's lines
}

// A clueMark is a text if it has one, and otherwise a path: stroked if it has a width, or else filled.
type clueMark struct {
	label
	Path   string
	Width  float64
	Colour string
}

type label struct {
	diagram.Point
	Type int
	Text string
	Key  bool // its cage is part of a step
}

// drawingOf fades the marks of all but the key clues, if any of those has a mark.
func drawingOf(f *figure.Figure, keyClues ...int) drawing {
	var paper, shading, diagonals, cellLines, boxLines, cages strings.Builder
	for _, frame := range f.Frames {
		paper.WriteString(square(frame.Place, frame.Side))
	}
	for _, at := range f.Tints {
		shading.WriteString(square(at, 1))
	}
	pens := map[figure.Weight]*strings.Builder{figure.Thin: &cellLines, figure.Wall: &boxLines, figure.Edge: &boxLines, figure.Dash: &cages}
	for _, line := range f.Lines {
		pens[line.Weight].WriteString(stroke(line))
	}
	pens[figure.Thin] = &diagonals
	for _, line := range f.Slants {
		pens[line.Weight].WriteString(stroke(line))
	}
	d := drawing{
		Width: f.Width * unit, Height: f.Height * unit, Margin: units(f.Margin),
		Columns: f.Width, Rows: f.Height, Outside: float64(units(f.Margin)) / unit,
		Paper: paper.String(), Shading: shading.String(), Diagonals: diagonals.String(),
		CellLines: cellLines.String(), BoxLines: boxLines.String(), Cages: cages.String(),
	}
	for _, l := range f.Labels {
		d.Labels = append(d.Labels, labelAt(l.Centre, l.Size, l.Text))
	}
	isKey := func(m rule.Mark) bool { return slices.Contains(keyClues, m.Clue) }
	fading := slices.ContainsFunc(f.Under, isKey) || slices.ContainsFunc(f.Over, isKey)
	for _, m := range slices.Concat(f.Under, f.Over) {
		mark := clueMarkOf(m, fading && !isKey(m) && m.Clue != figure.NoClue)
		if m.Layer == rule.Top {
			d.Over = append(d.Over, mark)
		} else {
			d.Under = append(d.Under, mark)
		}
	}
	return d
}

func labelAt(centre figure.Point, size float64, text string) label {
	return label{Point: diagram.Point{X: units(centre.X), Y: units(centre.Y)}, Type: units(size), Text: text}
}

func clueMarkOf(m rule.Mark, faded bool) clueMark {
	mark := clueMark{Colour: colourOf(m.Ink, faded)}
	if m.Text != "" {
		mark.label = labelAt(figure.Point(m.Points[0]), m.Width, m.Text)
		return mark
	}
	mark.Width = math.Round(m.Width*unit*10) / 10
	points := make([]string, len(m.Points))
	for i, at := range m.Points {
		points[i] = fmt.Sprintf("%.1f %.1f", at.X*unit, at.Y*unit)
	}
	mark.Path = "M" + strings.Join(points, " ") + "h0" // without which a lone point would not show
	return mark
}

// colourOf fades by mixing in white. Opacity would show where a clue's own strokes overlap.
func colourOf(ink rule.Ink, faded bool) string {
	rgb := []byte{byte(ink.RGB >> 16), byte(ink.RGB >> 8), byte(ink.RGB)}
	if faded {
		for i, share := range rgb {
			rgb[i] = 0xff - (0xff-share)/3
		}
	}
	return fmt.Sprintf("#%x", rgb)
}

func units(cells float64) int { return int(math.Round(cells * unit)) }

func square(at figure.Place, side int) string {
	return fmt.Sprintf("M%d %dh%dv%[3]dh-%[3]dz", at.Column*unit, at.Row*unit, side*unit)
}

func stroke(line figure.Line) string {
	x, y, end := units(line.X), units(line.Y), line.End()
	return fmt.Sprintf("M%d %dl%d %d", x, y, units(end.X)-x, units(end.Y)-y)
}
