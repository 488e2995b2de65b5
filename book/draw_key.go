package book

import (
	"slices"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
)

// A clueKey shows which line is which, or which number in the margin, under a puzzle that has
// several kinds. Black print has no colours for a rule to name them by.
type clueKey struct {
	pen
	rows [][]swatch
}

type swatch struct {
	marks []rule.Mark // within the first cells of a row
	name  string
}

// The measures of a key, in ems, and the cells of a swatch.
const (
	keyCell, keyLeading, keySpace = 1.3, 1.6, 0.8
	swatchCells                   = 3
)

func (k clueKey) height() float64 { return float64(len(k.rows)) * keyLeading * k.Size }

func (k clueKey) width(row ...swatch) (width float64) {
	for _, s := range row {
		width += (swatchCells*keyCell+keySpace)*k.Size + k.Width(s.name)
	}
	return width
}

func (p *Plan) keyOf(shape *grid.Shape, width float64) clueKey {
	key := clueKey{pen: black(p.design.fonts.label, max(0.9*p.CaptionType, p.smallestType))}
	pens := rule.Pens{Hair: p.CellLine / (keyCell * key.Size), Type: 1.001 / keyCell}
	for _, clue := range lookalikes(shape) {
		next := swatch{swatchOf(shape, clue, pens), p.say(phraseKey(clue.Kind.Kind().Family().Name))}
		last := len(key.rows) - 1
		if last < 0 || key.width(key.rows[last]...)+key.width(next) > width {
			key.rows = append(key.rows, []swatch{next})
		} else {
			key.rows[last] = append(key.rows[last], next)
		}
	}
	return key
}

// lookalikes returns a clue of each kind that could be taken for another. An arrow could not.
func lookalikes(shape *grid.Shape) (clues []grid.Clue) {
	var lines, numbers []grid.Clue
	sameKind := func(a, b grid.Clue) bool { return a.Kind == b.Kind }
	for _, clue := range slices.CompactFunc(slices.Clone(shape.Clues()), sameKind) {
		switch site := clue.Kind.Kind().Site; {
		case site == rule.OnPath && len(clue.Circle) == 0:
			lines = append(lines, clue)
		case site == rule.OutsideLine, site == rule.OutsideStart:
			numbers = append(numbers, clue)
		}
	}
	for _, group := range [][]grid.Clue{lines, numbers} {
		if len(group) > 1 {
			clues = append(clues, group...)
		}
	}
	return clues
}

// swatchOf draws a line afresh. A number's badge depends on the other clues, so it is moved
// from the puzzle's own drawing, with a letter for its value.
func swatchOf(shape *grid.Shape, clue grid.Clue, pens rule.Pens) (marks []rule.Mark) {
	if clue.Kind.Kind().Site == rule.OnPath {
		clue.Cells = []grid.Cell{0, 1, 2}
		sample, err := shape.Plain().With(grid.Rules{Clues: []grid.Clue{clue}})
		if err != nil { // a kind that cannot be so short
			return nil
		}
		return figure.WithPens(sample, figure.SumSize, pens).Under
	}
	index := slices.IndexFunc(shape.Clues(), func(other grid.Clue) bool { return other.Kind == clue.Kind })
	for _, mark := range figure.WithPens(shape, figure.SumSize, pens).Over {
		if mark.Clue != index {
			continue
		}
		marks = append(marks, mark)
		if mark.Text != "" {
			break
		}
	}
	if len(marks) == 0 {
		return nil
	}
	const enlarged = 1.5 // as the letter is larger for its cell than a number is
	last := &marks[len(marks)-1]
	from := last.Points[0]
	for i, mark := range marks {
		marks[i].Points, marks[i].Width = nil, enlarged*mark.Width
		for _, at := range mark.Points {
			offset := rule.Point{X: at.X - from.X, Y: at.Y - from.Y}
			marks[i].Points = append(marks[i].Points, rule.Point{X: swatchCells - 1, Y: 0.5}.Plus(enlarged, offset))
		}
	}
	last.Text, last.Width = "n", pens.Type
	return marks
}

// drawKey centres the rows on x, from y down.
func (s *sheet) drawKey(key clueKey, x, y float64) {
	cell := keyCell * key.Size
	for _, row := range key.rows {
		left := x - (key.width(row...)-keySpace*key.Size)/2
		y += keyLeading * key.Size
		for _, next := range row {
			at := canvas.Rect{X: left, Y: y - cell, W: cell * swatchCells, H: cell}
			s.drawMarks(fitting{Figure: &figure.Figure{Side: swatchCells}, inner: at}, board{}, next.marks)
			s.write(key.pen, flushLeft, left+swatchCells*cell, key.BaselineAround(y-cell/2), next.name)
			left += key.width(next)
		}
	}
}
