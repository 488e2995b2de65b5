// Package sudokupad reads SudokuPad's own form of link, which is a drawing and a text of rules.
package sudokupad

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/lzstring"
	"ninefold/format/internal/sketch"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

type document struct {
	Cells   [][]struct{ Value scalar }
	Regions [][]pair
	Cages   []struct {
		Cells         []pair
		Value, Hidden scalar
		Type          scalar // set where a hidden cage stands for a rule of the whole grid
	}
	Lines, Arrows       []line
	Underlays, Overlays []shape
	Metadata            map[string]scalar
	FogLight            json.RawMessage
}

type line struct {
	WayPoints []pair
	Color     scalar
	Path      scalar `json:"d"` // as in SVG, where there are no way points
}

type shape struct {
	Center                       pair
	Width, Height, Angle         scalar
	Rounded, Text                scalar
	BackgroundColor, BorderColor scalar
}

// A scalar is any value as text, since programs differ in which they quote. A list has a line for each item.
type scalar string

func (s *scalar) UnmarshalJSON(text []byte) error {
	var quoted string
	var lines []string
	switch {
	case json.Unmarshal(text, &quoted) == nil:
		*s = scalar(quoted)
	case json.Unmarshal(text, &lines) == nil:
		*s = scalar(strings.Join(lines, "\n"))
	default:
		*s = scalar(text)
	}
	return nil
}

// number is 0 for anything but a number of a size that a drawing can have.
func (s scalar) number() float64 {
	const largest = 1000
	if n, err := strconv.ParseFloat(string(s), 64); err == nil && math.Abs(n) < largest {
		return n
	}
	return 0
}

func (s scalar) isTrue() bool { return s == "true" || s == "1" }

// A pair is a row and a column.
type pair [2]scalar

// ReadLink reads the payload of a link.
func ReadLink(payload string) draft.Draft {
	text, err := lzstring.UnpackJSON(payload, expand)
	if err != nil {
		return draft.Draft{Err: err}
	}
	var d document
	if json.Unmarshal([]byte(text), &d) != nil {
		return draft.Draft{Err: vocab.Refuse("a drawing for SudokuPad of no known form")}
	}
	s, err := d.sketch()
	if err != nil {
		return draft.Draft{Err: err}
	}
	puzzle := draft.OfGrid(s.Givens)
	puzzle.Sketch = s
	return puzzle
}

// A frame is where the grid lies among the document's cells, which may have a margin for clues.
type frame struct {
	*grid.Shape
	top, left int
}

func (f frame) point(p pair) sketch.Point {
	return sketch.Point{Row: p[0].number() - float64(f.top), Column: p[1].number() - float64(f.left)}
}

func (f frame) place(p pair) draft.Place {
	return draft.Place{Row: int(p[0].number()) - f.top, Column: int(p[1].number()) - f.left}
}

// frame goes by the regions, and returns those too unless they are the usual boxes.
func (d *document) frame() (f frame, regions []int, err error) {
	size := len(d.Cells)
	all := slices.Concat(d.Regions...)
	if len(all) > 0 {
		size = draft.SizeOfCells(len(all))
		f.top, f.left = math.MaxInt, math.MaxInt
	}
	for _, p := range all {
		f.top, f.left = min(f.top, int(p[0].number())), min(f.left, int(p[1].number()))
	}
	if !draft.IsSize(size) || size > grid.Classic().Size() {
		return f, nil, vocab.Refuse("a grid that is not 4×4, 6×6, 8×8 or 9×9 with all its regions drawn")
	}
	shapes := draft.Shapes(size)
	f.Shape = shapes[0]
	if len(d.Regions) <= 1 {
		return f, nil, nil
	}
	groups := make([][]draft.Place, len(d.Regions))
	for i, region := range d.Regions {
		for _, p := range region {
			groups[i] = append(groups[i], f.place(p))
		}
	}
	regions, ok := draft.RegionsOf(groups, size)
	if !ok || slices.ContainsFunc(groups, func(g []draft.Place) bool { return len(g) != size }) {
		return f, nil, vocab.Refuse("regions that are not those of a sudoku")
	}
	for _, boxes := range shapes {
		if draft.AreBoxes(regions, boxes) {
			return frame{boxes, f.top, f.left}, nil, nil
		}
	}
	return f, regions, nil
}

func (d *document) sketch() (*sketch.Sketch, error) {
	f, regions, err := d.frame()
	if err != nil {
		return nil, err
	}
	notes := d.notes()
	s := &sketch.Sketch{Title: notes["title"], Words: notes["rules"], Stated: grid.Rules{Regions: regions}}
	for _, key := range []string{"antiknight", "antiking", "nonconsecutive"} { // switches for SudokuPad's checker
		if scalar(notes[key]).isTrue() {
			s.Words += "\n" + key
		}
	}
	if err := cmp.Or(d.addGivens(s, f), d.addSolution(s, f, notes["solution"])); err != nil {
		return nil, err
	}
	if len(d.FogLight) > len("[]") {
		s.Unread = append(s.Unread, "fog")
	}
	d.addCages(s, f)
	s.Lines, s.Arrows = f.lines(d.Lines), f.lines(d.Arrows)
	for _, drawn := range slices.Concat(d.Underlays, d.Overlays) {
		s.Shapes = append(s.Shapes, sketch.Shape{
			Middle: f.point(drawn.Center), Width: drawn.Width.number(), Height: drawn.Height.number(),
			Angle: drawn.Angle.number(), Rounded: drawn.Rounded.isTrue(), Text: string(drawn.Text),
			Fill: sketch.ColourOf(string(drawn.BackgroundColor)), Border: sketch.ColourOf(string(drawn.BorderColor)),
		})
	}
	return s, nil
}

// notes gathers the metadata, which older links keep in cages that have no cells.
func (d *document) notes() map[string]string {
	notes := map[string]string{}
	for key, value := range d.Metadata {
		notes[key] = string(value)
	}
	for _, cage := range d.Cages {
		key, value, isNote := strings.Cut(string(cage.Value), ":")
		if isNote && len(cage.Cells) == 0 && (key == "rules" || notes[key] == "") {
			notes[key] = strings.TrimSpace(notes[key] + "\n" + value)
		}
	}
	return notes
}

func (d *document) addGivens(s *sketch.Sketch, f frame) error {
	digits := make([]grid.Digit, f.Cells())
	for row, cells := range d.Cells {
		for column, cell := range cells {
			c, inside := f.CellAt(row-f.top, column-f.left)
			digit, err := strconv.Atoi(string(cell.Value))
			switch {
			case cell.Value == "":
			case !inside:
				middle := sketch.Point{Row: float64(row-f.top) + 0.5, Column: float64(column-f.left) + 0.5}
				s.Shapes = append(s.Shapes, sketch.Shape{Middle: middle, Text: string(cell.Value)})
			case err != nil || digit < 1 || digit > f.Size():
				return vocab.Refuse(fmt.Sprintf("%s holds %s", f.Name(c), draft.Quote(string(cell.Value))))
			default:
				digits[c] = grid.Digit(digit)
			}
		}
	}
	s.Givens = grid.MustNew(f.Shape, digits)
	return nil
}

// addSolution takes a character for each of the grid's cells, or for each of the document's.
func (d *document) addSolution(s *sketch.Sketch, f frame, text string) error {
	written := []rune(text)
	if len(written) != f.Cells() {
		var inside []rune
		at := 0
		for row, cells := range d.Cells {
			for column := range cells {
				if _, ok := f.CellAt(row-f.top, column-f.left); ok && at < len(written) {
					inside = append(inside, written[at])
				}
				at++
			}
		}
		written = inside
	}
	if len(written) != f.Cells() || strings.ContainsAny(string(written), ".?") {
		return nil // a part of one only checks a player's answer
	}
	solution, err := f.Parse(string(written))
	if err != nil || !solution.Full() {
		return vocab.Refuse(fmt.Sprintf("its solution has symbols other than 1 to %d", f.Size()))
	}
	s.Solution = solution
	return nil
}

func (d *document) addCages(s *sketch.Sketch, f frame) {
	for _, drawn := range d.Cages {
		cage := sketch.Cage{Label: string(drawn.Value), Hidden: drawn.Hidden.isTrue()}
		for _, p := range drawn.Cells {
			if c, inside := f.CellAt(f.place(p).Row, f.place(p).Column); inside {
				cage.Cells = append(cage.Cells, c)
			}
		}
		if len(cage.Cells) > 0 && (!cage.Hidden || drawn.Type == "") {
			s.Cages = append(s.Cages, cage)
		}
	}
}

func (f frame) lines(drawn []line) (lines []sketch.Line) {
	for _, l := range drawn {
		points := make([]sketch.Point, len(l.WayPoints))
		for i, p := range l.WayPoints {
			points[i] = f.point(p)
		}
		if len(points) == 0 {
			points = f.pointsOfPath(string(l.Path))
		}
		lines = append(lines, sketch.Line{Points: points, Colour: sketch.ColourOf(string(l.Color))})
	}
	return lines
}

// pointsOfPath reads one stroke of straight pieces and rounded bends, whose corners are in the cells.
func (f frame) pointsOfPath(path string) (points []sketch.Point) {
	const perCell = 64
	numbers := strings.FieldsFunc(path, func(r rune) bool { return strings.ContainsRune("MLQ ,", r) })
	if strings.Count(path, "M") != 1 || strings.Trim(strings.Join(numbers, ""), "0123456789.") != "" {
		return nil
	}
	for i := 1; i < len(numbers); i += 2 {
		x, y := scalar(numbers[i-1]).number(), scalar(numbers[i]).number()
		points = append(points, sketch.Point{Row: y/perCell - float64(f.top), Column: x/perCell - float64(f.left)})
	}
	return points
}
