package fpuzzles

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/lzstring"
	"ninefold/format/internal/sketch"
	"ninefold/grid"
	"ninefold/internal/rule"
)

// Link returns the address at which a puzzle can be played. The solution may be zero.
// The shape must have passed Check.
func Link(puzzle, solution grid.Grid, title string) string {
	return "https://www.f-puzzles.com/?load=" + lzstring.Pack(write(puzzle, solution, title))
}

// Check says why f-puzzles cannot hold a shape's clues. It holds those that read back the same.
func Check(shape *grid.Shape) error {
	for _, clue := range shape.Rules().Clues {
		k := clue.Kind.Kind()
		if k.FPuzzles.Key == "" && k.FPuzzles.Negative == nil && k.Look.Figure != rule.AsDiagonal {
			return fmt.Errorf("has no way to say the %s", k.Noun)
		}
	}
	if len(shape.Rules().Clues) == 0 {
		return nil
	}
	read := Read(write(grid.Empty(shape), grid.Grid{}, "")).Puzzle
	if read.Err == nil {
		if same, _ := read.Rules.Shape(read.Shape); same == shape {
			return nil
		}
	}
	return fmt.Errorf("would give other rules to a %s puzzle", shape.Variant())
}

func write(puzzle, solution grid.Grid, title string) string {
	shape := puzzle.Shape()
	usual, _ := grid.ShapeOfSize(shape.Size())
	diagonal := shape.Variant().Has(grid.VariantDiagonal)
	d := document{
		Size: scalar(strconv.Itoa(shape.Size())), Title: title, Ruleset: ruleset(shape),
		Grid: make([][]cell, shape.Size()), Rising: diagonal, Falling: diagonal,
	}
	for c := range grid.Cell(shape.Cells()) {
		var written cell
		if digit := puzzle.At(c); digit != grid.Blank {
			written.Value, written.Given = number(digit), true
		}
		if shape.Box(c) != usual.Box(c) {
			written.Region = []byte(strconv.Itoa(shape.Box(c)))
		}
		d.Grid[shape.Row(c)] = append(d.Grid[shape.Row(c)], written)
	}
	for _, digit := range solution.Digits() {
		d.Solution = append(d.Solution, number(digit))
	}
	for _, house := range shape.Houses() {
		if house.Kind == grid.Window {
			d.ExtraRegions = append(d.ExtraRegions, item{Cells: namesOf(shape, house.Cells)})
		}
	}
	for _, cage := range shape.Cages() {
		d.Cages = append(d.Cages, item{Cells: namesOf(shape, cage.Cells), Value: labelOf(cage.Sum)})
	}
	w := writer{document: &d, on: shape, lists: map[string][]item{}}
	for _, clue := range shape.Rules().Clues {
		w.add(clue)
	}
	return w.text()
}

// ruleset tells players the rules of the clues. It also tells upright boxes from a jigsaw's
// regions, as which they must be written.
func ruleset(shape *grid.Shape) string {
	var sentences []string
	if usual, _ := grid.ShapeOfSize(shape.Size()); shape.Plain() != usual {
		sentences = append(sentences, boxesRule(shape))
	}
	for _, clue := range shape.Rules().Clues {
		k, says := clue.Kind.Kind(), clue.Says()
		if k.Site != rule.OnPath {
			says = strings.ReplaceAll(k.Says, "%d", "the number shown")
		}
		name := k.Noun
		if k.FPuzzles.AddOn && k.Look.Colours != "" {
			name += " (" + string(colourOf(k)) + ")"
		}
		sentence := strings.ToUpper(name[:1]) + name[1:] + ": " + says + "."
		if !slices.Contains(sentences, sentence) {
			sentences = append(sentences, sentence)
		}
	}
	return strings.Join(sentences, "\n")
}

func boxesRule(shape *grid.Shape) string { return "The boxes are " + shape.String() + "." }

func colourOf(k *rule.Kind) sketch.Colour {
	return sketch.Colour(k.Look.Colours[strings.LastIndex(k.Look.Colours, " ")+1:])
}

// A writer adds clues to a document, under the keys that the table of rules gives.
type writer struct {
	*document
	on       *grid.Shape
	lists    map[string][]item
	switches []string
}

func (w *writer) add(clue grid.Clue) {
	k := clue.Kind.Kind()
	key := k.FPuzzles.Key
	switch {
	case k.Look.Figure == rule.AsDiagonal:
		isFalling := clue.Cells[0] == 0
		w.Falling, w.Rising = w.Falling || isFalling, w.Rising || !isFalling
	case k.Houses != nil && k.Site == rule.InCells:
		w.ExtraRegions = append(w.ExtraRegions, item{Cells: namesOf(w.on, clue.Cells)})
	case k.Site == rule.Everywhere:
		for _, name := range append([]string{key}, k.FPuzzles.Negative...) {
			if kindsHoldEverywhere(name) {
				w.switches = append(w.switches, name)
			} else if name != "" {
				w.Negative = append(w.Negative, name)
			}
		}
	case k.Order == rule.Pooled:
		for _, name := range namesOf(w.on, clue.Cells) {
			w.lists[key] = append(w.lists[key], item{Cell: name})
		}
	default:
		it := w.itemOf(k, clue)
		w.lists[key] = append(w.lists[key], it)
		if k.FPuzzles.AddOn {
			w.draw(k, clue, it)
		}
	}
}

func (w *writer) itemOf(k *rule.Kind, clue grid.Clue) item {
	it := item{Cells: namesOf(w.on, clue.Cells), CloneCells: namesOf(w.on, clue.Copy), Value: label(k.FPuzzles.Value)}
	if k.Takes&rule.TakesValue != 0 {
		it.Value = label(strconv.Itoa(clue.Value))
	}
	for _, digit := range clue.Digits {
		it.Values = append(it.Values, number(digit))
	}
	switch {
	case k.Site == rule.OnPath:
		line := clue.Cells
		touches := func(c grid.Cell) bool { return rule.WayBetween(w.on, c, line[0]).Touches() }
		if at := slices.IndexFunc(clue.Circle, touches); at >= 0 {
			line = slices.Concat(clue.Circle[at:at+1], line)
		}
		it.Cells, it.Lines = namesOf(w.on, clue.Circle), [][]string{namesOf(w.on, line)}
	case k.Site.IsOutside():
		way, first := rule.Inward(w.on, clue.Cells), clue.Cells[0]
		it.Cell = fmt.Sprintf("R%dC%d", w.on.Row(first)-way.Down+1, w.on.Column(first)-way.Right+1)
		for name, slant := range directions {
			if slant == way {
				it.Direction = name
			}
		}
		if it.Direction == "" {
			it.Cells = nil
		}
	}
	return it
}

// draw shows a clue to the programs that do not know its key.
func (w *writer) draw(k *rule.Kind, clue grid.Clue, it item) {
	const black, white = "#000000", "#FFFFFF"
	add := func(key string, drawn item) {
		drawn.Repeats, drawn.IsNew = label(k.Noun), true
		w.lists[key] = append(w.lists[key], drawn)
	}
	if k.Site.IsOutside() {
		add("text", item{Cells: []string{it.Cell}, Value: it.Value, Font: black, Size: "0.7"})
		return
	}
	colour, lines := colourOf(k).Sample(), it.Lines
	if k.Branches {
		lines = nil
		for _, joint := range rule.Joints(w.on, clue.Cells) {
			lines = append(lines, namesOf(w.on, joint))
		}
	}
	add("line", item{Lines: lines, Outline: colour, Width: "0.3"})
	circle := func(c grid.Cell, fill string) {
		cells := namesOf(w.on, []grid.Cell{c})
		add("circle", item{Cells: cells, Fill: fill, Outline: colour, Width: "0.8", Height: "0.8"})
	}
	switch k.Look.Figure {
	case rule.AsBulbLine:
		circle(clue.Cells[0], colour)
	case rule.AsRingedLine:
		circle(clue.Cells[0], white)
		circle(clue.Cells[len(clue.Cells)-1], white)
	}
}

// text writes the document's own members, and then the others.
func (w *writer) text() string {
	text, _ := json.Marshal(w.document) // numbers and strings always encode
	text = text[:len(text)-len("}")]
	for _, key := range w.switches {
		text = fmt.Appendf(text, ",%q:true", key)
	}
	if len(w.lists) == 0 {
		return string(text) + "}"
	}
	lists, _ := json.Marshal(w.lists)
	return string(text) + "," + string(lists[len("{"):])
}

func number(d grid.Digit) scalar { return scalar(strconv.Itoa(int(d))) }

func labelOf(sum int) label {
	if sum == 0 {
		return ""
	}
	return label(strconv.Itoa(sum))
}

func namesOf(shape *grid.Shape, cells []grid.Cell) (names []string) {
	for _, c := range cells {
		names = append(names, strings.ToUpper(shape.Name(c)))
	}
	return names
}
