package cells

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"ninefold/format/internal/draft"
	"ninefold/grid"
	"ninefold/internal/lazy"
)

// soloID reads a game ID of Simon Tatham's Solo, such as 3x3:b8a9d6_1…. Before the
// colon stand the boxes, or the size and j for a jigsaw, with x for diagonals and k
// for a killer. After it come the givens, a jigsaw's walls, and a killer's walls
// and sums. It leaves cells that are written plainly after such a prefix.
func soloID(match []string) draft.Draft {
	box, jigsawSize, letters, parts := match[1], match[2], match[3], strings.Split(match[4], ",")
	isPlain := !strings.ContainsFunc(parts[0], unicode.IsLetter) && draft.SizeOfCells(len(parts[0])) > 0 || draft.AllFigures(parts[0])
	isRow := len(match[4]) <= len("x1x2x") && strings.Trim(match[4], "x123456789") == "" // a box, with x for blanks
	if isPlain && jigsawSize+letters == "" || isRow {
		return draft.Draft{}
	}
	shape, err := grid.ParseShape(box)
	if size, sizeErr := strconv.Atoi(jigsawSize); sizeErr == nil {
		shape, err = grid.ShapeOfSize(size)
	}
	if err != nil {
		return draft.Draft{Err: err}
	}
	id := &soloReader{parts: parts, size: shape.Size()}
	var cells []string
	for _, given := range id.numbers("cells") {
		cells = append(cells, strings.TrimPrefix(strconv.Itoa(given), "0"))
	}
	d, rules := draft.OfCells(cells), &draft.Rules{}
	if strings.Contains(letters, "x") {
		rules.Variant = grid.VariantDiagonal
	}
	if jigsawSize != "" {
		rules.Variant, rules.Regions = rules.Variant|grid.VariantJigsaw, id.patches()
	}
	if strings.Contains(letters, "k") {
		if patches, sums := id.patches(), id.numbers("places for sums"); id.err == nil {
			rules.Cages, id.err = draft.CagesOf(patches, sums, id.size)
		}
	}
	if id.err != nil {
		return draft.Draft{Err: id.err}
	}
	d.Shape, d.Rules = shape, rules
	return d
}

// A soloReader takes the parts of a game ID in turn, and keeps the first fault.
type soloReader struct {
	parts []string
	size  int
	err   error
}

func (r *soloReader) next() (part string) {
	if len(r.parts) > 0 {
		part, r.parts = r.parts[0], r.parts[1:]
	}
	return part
}

func (r *soloReader) expect(what string, got, want int) {
	if got != want && r.err == nil {
		r.err = fmt.Errorf("this Solo game ID has %d %s, not %d", got, what, want)
	}
}

var soloToken = lazy.Pattern(`\d+|[a-z]`)

// numbers reads one for each cell: a to z stand for 1 to 26 cells that have none.
func (r *soloReader) numbers(what string) (numbers []int) {
	for _, token := range soloToken().FindAllString(r.next(), r.size*r.size+1) {
		if number, err := strconv.Atoi(token); err == nil {
			numbers = append(numbers, number)
		} else if draft.IsLetter(token[0]) {
			numbers = append(numbers, make([]int, token[0]-'a'+1)...)
		}
	}
	r.expect(what, len(numbers), r.size*r.size)
	return numbers
}

// patches reads walls: the upright edges row by row, the level ones column by column,
// and one last wall. An underscore is a wall, and a to y are 1 to 25 open edges and
// a wall. Releases of Solo differ on whether z is 25 open edges or 26.
func (r *soloReader) patches() []int {
	text, inner := r.next(), r.size*(r.size-1)
	var open []bool
	for _, z := range []int{25, 26} {
		if open = soloEdges(text[:min(len(text), 2*inner+2)], z); len(open) == 2*inner+1 {
			break
		}
	}
	if r.expect("edges", len(open), 2*inner+1); r.err != nil {
		return nil
	}
	return draft.Patches(r.size, func(cell, neighbour int) bool {
		p := draft.PlaceOf(cell, r.size)
		if neighbour == cell+1 {
			return open[p.Row*(r.size-1)+p.Column]
		}
		return open[inner+p.Column*(r.size-1)+p.Row]
	})
}

func soloEdges(text string, z int) (open []bool) {
	for _, letter := range text {
		run := max(0, int(letter-'a'+1))
		if letter == 'z' {
			run = z
		}
		for range run {
			open = append(open, true)
		}
		if letter != 'z' {
			open = append(open, false)
		}
	}
	return open
}
