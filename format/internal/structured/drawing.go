package structured

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/grid"
	"ninefold/internal/figure"
)

// takeDrawing reads a variant as we draw it in characters, with the rules that are listed
// below it, if the line is its top. Other programs use such walls and stars for other
// things, so a drawing counts only if we would have drawn it just so.
func takeDrawing(first decode.Line, lines *decode.Lines, sink Sink) bool {
	const mostListed = 2 + 9*9 // the variant, its regions, and a cage for each cell
	if !startsDrawing(first) {
		return false
	}
	drawn := takeFrame(first, lines)
	listed := takeWhile(lines, mostListed, "Variant:", "Regions:", "Cage:")
	e, ok := readDrawing(newDrawing(drawn), readList(listed))
	if !ok {
		lines.TakeBack(append(drawn[1:], listed...)...)
		return false
	}
	e.Puzzle.Line = drawn[1].Number
	sink.Grid(e)
	return true
}

// tintedBlank is the one thing that only our drawings have.
const tintedBlank = " .* "

// startsDrawing looks for the top of a frame, or a first row that has lost it.
func startsDrawing(line decode.Line) bool {
	return strings.Contains(line.Text, "+-") && startsWith(line, "+-") || strings.Contains(line.Text, tintedBlank) && startsWith(line, "|")
}

// takeFrame returns the lines of a drawing, which the next may follow without a gap.
func takeFrame(first decode.Line, lines *decode.Lines) []decode.Line {
	const mostLines = 2*9 + 1
	drawn := append([]decode.Line{first}, takeWhile(lines, mostLines-1, "+", "|")...)
	for i := 1; i < len(drawn); i++ {
		if startsWith(drawn[i-1], "+") && startsWith(drawn[i], "+") {
			lines.TakeBack(drawn[i:]...)
			return drawn[:i]
		}
	}
	return drawn
}

// takeWhile takes up to so many lines of text that start in one of these ways.
func takeWhile(lines *decode.Lines, most int, starts ...string) (taken []decode.Line) {
	for len(taken) < most {
		line, ok := lines.Next()
		if !ok {
			break
		}
		if !startsWith(line, starts...) {
			lines.TakeBack(line)
			break
		}
		taken = append(taken, line)
	}
	return taken
}

func startsWith(line decode.Line, starts ...string) bool {
	text := textOf(line)
	return line.Fields == nil && slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(text, start) })
}

func textOf(line decode.Line) string { return strings.TrimSpace(cells.Unmarked(line.Text)) }

var errDamagedDrawing = errors.New("this drawing of a variant has been changed or cut short, so its rules cannot be made out")

func readDrawing(d drawing, l list) (e draft.Entry, ok bool) {
	isListed := l.stated != "" || l.rules.Kinds() != grid.VariantClassic
	if len(d.lines) == 1 || !isListed && !d.has("*") && !d.has(shortWall) {
		return e, false
	}
	shape := d.shape()
	if shape == nil { // what is left of it must not pass for a classic of another size
		isVariant := d.has(tintedBlank) || l.rules.Kinds() != grid.VariantClassic || isListed && (d.has("*") || d.has(shortWall))
		return draft.Unreadable(0, errDamagedDrawing), isVariant
	}
	e = draft.Entry{Puzzle: draft.OfCells(d.cells), Form: draft.InRows, Classic: true, StatesVariant: isListed}
	drawn := &draft.Rules{Variant: shape.Variant(), Regions: shape.Rules().Regions}
	if len(drawn.Regions) == 0 {
		e.Puzzle.Shape = shape.Plain()
	}
	e.Puzzle.Rules, e.Puzzle.Err = drawn.And(&l.rules), l.err
	variant := e.Puzzle.Rules.Kinds()
	return e, variant != grid.VariantClassic && (l.stated == "" || l.stated == variant.String())
}

// shortWall is the end of a wall that does not cross the grid, as in a jigsaw.
const shortWall = "+ "

// A list is what the lines below a drawing say of its rules.
type list struct {
	stated string // the variant's name, unless it is a classic
	rules  draft.Rules
	err    error
}

func readList(lines []decode.Line) (l list) {
	const fewestCells = 4 * 4 // a shorter value is no map
	for _, line := range lines {
		key, value, _ := strings.Cut(textOf(line), ":")
		switch value = strings.TrimSpace(value); {
		case key == "Variant" && value != grid.VariantClassic.String():
			l.stated = value
		case key == "Regions" && len(value) >= fewestCells:
			l.rules.Variant, l.rules.Regions = grid.VariantJigsaw, nil
			for _, label := range value {
				l.rules.Regions = append(l.rules.Regions, int(label))
			}
		case key == "Cage":
			cage, err := listedCage(value)
			l.rules.Cages, l.err = append(l.rules.Cages, cage), cmp.Or(l.err, err)
		}
	}
	return l
}

// listedCage reads "10 in r1c1 r2c1", where the sum may be "no sum".
func listedCage(text string) (cage draft.Cage, err error) {
	sum, names, found := strings.Cut(text, " in ")
	if sum != "no sum" {
		cage.Sum, err = strconv.Atoi(sum)
	}
	if err != nil || !found {
		return cage, fmt.Errorf("%s is not a cage such as 10 in r1c1 r2c1", draft.Quote(text))
	}
	for name := range strings.FieldsSeq(names) {
		place, err := draft.ParsePlace(name)
		if err != nil {
			return cage, err
		}
		cage.Places = append(cage.Places, place)
	}
	return cage, nil
}

// A drawing is a grid in characters, one to a cell.
type drawing struct {
	lines  []string
	cells  []string
	places []draft.Place // of each cell, among the lines
}

func newDrawing(lines []decode.Line) (d drawing) {
	for row, line := range lines {
		text := textOf(line)
		d.lines = append(d.lines, text)
		for column := 1; column < len(text); column++ {
			if text[column-1] == ' ' && !strings.ContainsAny(text[column:column+1], " |+-") {
				d.cells = append(d.cells, text[column:column+1])
				d.places = append(d.places, draft.Place{Row: row, Column: column})
			}
		}
	}
	return d
}

func (d drawing) has(text string) bool {
	return slices.ContainsFunc(d.lines, func(line string) bool { return strings.Contains(line, text) })
}

// joined reports whether no wall parts a cell from the next one to its right or below it.
func (d drawing) joined(cell, next int) bool {
	a, b := d.places[cell], d.places[next]
	if a.Row == b.Row {
		return !strings.Contains(d.lines[a.Row][a.Column:b.Column], "|")
	}
	below := d.lines[a.Row+1]
	return a.Column >= len(below) || below[a.Column] != '-'
}

// shape returns the one that is drawn like this, or nil.
func (d drawing) shape() *grid.Shape {
	plain, err := grid.ShapeOfSize(draft.SizeOfCells(len(d.cells)))
	if err != nil {
		return nil
	}
	regions := draft.Patches(plain.Size(), d.joined)
	if upright, err := grid.ShapeOfBox(plain.BoxColumns(), plain.BoxRows()); err == nil && draft.AreBoxes(regions, upright) {
		plain = upright
	}
	text := strings.Join(d.lines, "\n") + "\n"
	for _, tinted := range []grid.Variant{grid.VariantClassic, grid.VariantDiagonal, grid.VariantWindoku, grid.VariantDiagonal | grid.VariantWindoku} {
		shape, err := (&draft.Rules{Variant: tinted, Regions: regions}).Shape(plain)
		if err == nil && figure.Of(shape).Text(d.cells) == text {
			return shape
		}
	}
	return nil
}
