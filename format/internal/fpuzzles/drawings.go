package fpuzzles

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/sketch"
	"ninefold/grid"
)

// words returns the text of rules. SudokuPad keeps its own in cages that have no cells.
func (d *document) words() string {
	text := d.Ruleset + "\n" + d.Metadata.Rules
	for _, cage := range d.DrawnCages {
		if rules, ok := strings.CutPrefix(string(cage.Value), "rules:"); ok {
			text += "\n" + rules
		}
	}
	return text
}

// addDrawings adds those that do not just repeat a constraint, and names the first.
func (m members) addDrawings(s *sketch.Sketch) (first string, err error) {
	for _, key := range []string{"line", "circle", "rectangle", "text", "cage"} {
		items, err := m.items(key)
		if err != nil {
			return "", err
		}
		for _, it := range items {
			if it.Repeats == "" && !it.IsNew && len(it.Cells)+len(it.Lines) > 0 {
				it.draw(s, key)
				at := append(slices.Concat(it.Cells, slices.Concat(it.Lines...)), "")[0]
				first = cmp.Or(first, "the "+key+" that is only drawn at "+draft.Quote(strings.ToLower(at)))
			}
		}
	}
	return first, nil
}

func (it item) draw(s *sketch.Sketch, key string) {
	for _, line := range it.Lines {
		s.Lines = append(s.Lines, sketch.Line{Points: middlesOf(line), Colour: sketch.ColourOf(it.Outline)})
	}
	middles := middlesOf(it.Cells)
	if key == "cage" {
		cage := sketch.Cage{Label: string(it.Value)}
		for _, p := range middles {
			if c, inside := s.Givens.Shape().CellAt(int(math.Floor(p.Row)), int(math.Floor(p.Column))); inside {
				cage.Cells = append(cage.Cells, c)
			}
		}
		s.Cages = append(s.Cages, cage)
		return
	}
	if len(middles) == 0 {
		return
	}
	shape := sketch.Shape{
		Width: it.Width.number(), Height: it.Height.number(), Angle: it.Angle.number(), Rounded: key == "circle",
		Fill: sketch.ColourOf(it.Fill), Border: sketch.ColourOf(it.Outline), Text: string(it.Value),
	}
	for _, p := range middles {
		shape.Middle.Row += p.Row / float64(len(middles))
		shape.Middle.Column += p.Column / float64(len(middles))
	}
	s.Shapes = append(s.Shapes, shape)
}

// addShading adds the cells' colours, which matter only if the words give them a meaning.
func (d *document) addShading(s *sketch.Sketch) {
	for c, stated := range slices.Concat(d.Grid...) {
		colour := sketch.ColourOf(string(stated.Colour))
		if colour != "" && strings.HasPrefix(string(stated.Colour), "#") {
			middle := middlesOf([]string{s.Givens.Shape().Name(grid.Cell(c))})[0]
			s.Shapes = append(s.Shapes, sketch.Shape{Middle: middle, Width: 1, Height: 1, Fill: colour})
		}
	}
}

func middlesOf(names []string) (points []sketch.Point) {
	for _, name := range names {
		if p, err := draft.ParsePlace(name); err == nil {
			points = append(points, sketch.Point{Row: float64(p.Row) + 0.5, Column: float64(p.Column) + 0.5})
		}
	}
	return points
}

func (s scalar) number() float64 {
	n, _ := strconv.ParseFloat(string(s), 64)
	if math.IsNaN(n) {
		return 0
	}
	return n
}
