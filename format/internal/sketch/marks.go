package sketch

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// A look is what the marks of a group share.
type look struct {
	figure rule.Figure
	site   rule.Site // InCells for all that lie in cells, and OutsideLine for all beside a row or column
	colour Colour
	noun   string // what a player sees
}

// A mark is a clue that lacks its kind.
type mark struct {
	grid.Clue
	text string
}

// A group is the marks that look alike, and so are taken to mean the same.
type group struct {
	look
	marks []mark
}

func (g *group) String() string {
	return counted(len(g.marks), strings.TrimSpace(string(g.colour)+" "+g.noun))
}

// A sorter sorts a drawing into groups.
type sorter struct {
	on     *grid.Shape
	words  words
	shapes []Shape
	used   []bool // by shape: it is part of an arrow or a line
	groups []*group
}

func (s *Sketch) sort(w words) []*group {
	so := &sorter{on: s.Givens.Shape(), words: w, shapes: s.Shapes, used: make([]bool, len(s.Shapes))}
	for _, cage := range s.Cages {
		so.addCage(cage)
	}
	so.addArrows(s.Arrows)
	so.addLines(s.Lines)
	so.addCorners()
	for i, shape := range s.Shapes {
		if !so.used[i] {
			so.addShape(shape)
		}
	}
	return so.groups
}

func (so *sorter) add(l look, m mark) {
	i := slices.IndexFunc(so.groups, func(g *group) bool { return g.look == l })
	if i < 0 {
		i = len(so.groups)
		so.groups = append(so.groups, &group{look: l})
	}
	so.groups[i].marks = append(so.groups[i].marks, m)
}

func (so *sorter) addUnknown(colour Colour, noun string) {
	so.add(look{colour: colour, noun: noun}, mark{})
}

func on(cells ...grid.Cell) mark { return mark{Clue: grid.Clue{Cells: cells}} }

func (so *sorter) cellAt(p Point) (grid.Cell, bool) {
	return so.on.CellAt(int(math.Floor(p.Row)), int(math.Floor(p.Column)))
}

// cellsNear lists, in reading order, the cell that a point lies in, or the two or four that meet there.
func (so *sorter) cellsNear(p Point, reach float64) (cells []grid.Cell) {
	for _, down := range []float64{-reach, reach} {
		for _, right := range []float64{-reach, reach} {
			if c, inside := so.cellAt(Point{p.Row + down, p.Column + right}); inside && !slices.Contains(cells, c) {
				cells = append(cells, c)
			}
		}
	}
	return cells
}

func (so *sorter) addCage(cage Cage) {
	m := on(slices.Sorted(slices.Values(cage.Cells))...)
	m.text = strings.TrimSpace(cage.Label)
	_, notSum := strconv.Atoi(m.text)
	switch {
	case m.text == "" && len(m.Cells) == so.on.Size():
		so.addHouse(m)
	case cage.Hidden:
	case m.text == "":
		so.add(look{rule.AsCage, rule.InCells, "", "blank cage"}, m)
	case notSum != nil:
		so.addUnknown("", "labelled cage")
	default:
		so.add(look{rule.AsCage, rule.InCells, "", "cage"}, m)
	}
}

// addHouse takes cells that hold every digit.
func (so *sorter) addHouse(m mark) {
	isSame := func(h grid.House) bool { return slices.Equal(h.Cells, m.Cells) }
	switch {
	case slices.ContainsFunc(so.on.Houses(), isSame):
	case so.isDiagonal(m.Cells):
		so.add(diagonalLook, m)
	default:
		so.add(look{rule.AsCage, rule.InCells, "", wholeRegion}, m)
	}
}

const wholeRegion = "region"

var diagonalLook = look{rule.AsDiagonal, rule.InCells, "", "diagonal"}

func (so *sorter) isDiagonal(cells []grid.Cell) bool {
	isSame := func(slant []grid.Cell) bool { return slices.Equal(slant, cells) }
	return len(cells) == so.on.Size() && slices.ContainsFunc(rule.Places(rule.OutsideDiagonal, so.on), isSame)
}

// use notes that a shape is part of a clue, with any twins: each line may bring its own copy of a shared circle.
func (so *sorter) use(shape int) {
	for i, twin := range so.shapes {
		so.used[i] = so.used[i] || twin == so.shapes[shape]
	}
}

// addCorners gathers the digits at each corner, which may be several texts on a disc.
func (so *sorter) addCorners() {
	const reach = 0.3
	texts := map[grid.Cell]string{} // by the first of the four cells
	for i, shape := range so.shapes {
		cells := so.cellsNear(shape.Middle, reach)
		if !so.used[i] && len(cells) == 4 && strings.Trim(shape.Text, "123456789 ,\n") == "" && shape.Width < 1 {
			texts[cells[0]] += shape.Text
			so.used[i] = true
		}
	}
	for _, cells := range rule.Places(rule.OnCorner, so.on) {
		text, found := texts[cells[0]]
		switch {
		case text != "":
			so.add(look{rule.AsText, rule.OnCorner, "", "corner clue"}, mark{grid.Clue{Cells: cells}, text})
		case found:
			so.addUnknown("", "corner mark")
		}
	}
}

func (so *sorter) addShape(shape Shape) {
	const reach, smallestInCell, largestInCell = 0.15, 0.45, 1.1
	text := strings.TrimSpace(shape.Text)
	colour := cmp.Or(shape.Fill, white)
	cells := so.cellsNear(shape.Middle, reach)
	fillsCell := min(shape.Width, shape.Height) >= smallestInCell && max(shape.Width, shape.Height) <= largestInCell
	isDrawn := shape.Fill.isInk() || shape.Border.isInk()
	switch {
	case text == "" && !isDrawn:
	case len(cells) == 0 && text != "":
		so.addOutside(shape.Middle, text)
	case len(cells) == 2 && max(shape.Width, shape.Height) < 1:
		so.addOnEdge(shape, cells, isDrawn)
	case text != "":
		so.addUnknown("", "text")
	case len(cells) != 1 || !fillsCell:
		so.addUnknown(colour, "shape")
	case shape.Rounded:
		so.add(look{rule.AsDisc, rule.InCells, colour, "circle"}, on(cells...))
	default:
		so.add(look{rule.AsSquare, rule.InCells, colour, "square"}, on(cells...))
	}
}

// signs gives the angle at which each points, clockwise from the right.
var signs = map[string]float64{">": 0, "v": 90, "∨": 90, "˅": 90, "<": 180, "^": 270, "∧": 270, "˄": 270}

func (so *sorter) addOnEdge(shape Shape, cells []grid.Cell, isDrawn bool) {
	m := mark{grid.Clue{Cells: cells}, strings.TrimSpace(shape.Text)}
	angle, isSign := signs[m.text]
	_, notNumber := strconv.Atoi(m.text)
	switch {
	case isSign && (m.text != "v" || so.words.mayMean(rule.AsSign)):
		if math.Mod(angle+shape.Angle+360, 360) >= 180 {
			slices.Reverse(m.Cells)
		}
		so.add(look{rule.AsSign, rule.OnEdge, "", "sign"}, m)
	case m.text == "" && isDrawn:
		so.add(look{rule.AsDot, rule.OnEdge, cmp.Or(shape.Fill, white), "dot"}, m)
	case notNumber == nil:
		so.add(look{rule.AsDot, rule.OnEdge, cmp.Or(shape.Fill, white), "numbered dot"}, m)
	case len(m.text) == 1:
		so.add(look{rule.AsLetter, rule.OnEdge, "", strconv.Quote(strings.ToUpper(m.text))}, m)
	default:
		so.addUnknown("", "text")
	}
}

func (so *sorter) addOutside(p Point, text string) {
	size := float64(so.on.Size())
	nearest, _ := so.cellAt(Point{min(max(p.Row, 0), size-1), min(max(p.Column, 0), size-1)})
	inward := rule.Way{Down: towards(p.Row, size), Right: towards(p.Column, size)}
	if !inward.IsBeside() {
		so.addUnknown("", "text")
		return
	}
	m := mark{grid.Clue{Cells: rule.Ray(so.on, nearest, inward)}, text}
	so.add(look{rule.AsText, rule.OutsideLine, "", "outside clue"}, m)
}

// towards gives the step that leads from a coordinate to the range from 0 to size.
func towards(at, size float64) int {
	switch {
	case at < 0:
		return 1
	case at >= size:
		return -1
	}
	return 0
}
