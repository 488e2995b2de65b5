package rule

import (
	"errors"
	"slices"
)

var arrowRecipe = &Recipe{Count: 11, Lengths: []int{3, 3, 4, 4}}

var arrow = &Family{Name: "arrow", Recipe: arrowRecipe, Kinds: []*Kind{{
	Name: "arrow", Noun: "arrow", Says: "the digits on its shaft add up to the number in its circle",
	Site: OnPath, Takes: TakesCircle, Check: checkArrow, Reduce: reduceArrow, Draw: drawArrow,
	FPuzzles: FPuzzles{Key: "arrow"},

	ISS:  "Arrow",
	Look: Look{Figure: AsArrow, Words: `arrow`},
}}}

var doubleArrow = &Family{Name: "double-arrow", Kinds: []*Kind{{
	Name: "double-arrow", Noun: "double arrow", Says: "its two circles add up to the same as the digits between them",
	Site: OnPath, Order: Reversible, Check: hasMiddle,
	Reduce: func(r *Reducer, clue Clue) { r.Sum(0, Term{1, middleOf(clue.Cells)}, Term{-1, endsOf(clue.Cells)}) },
	Draw: func(d *Drawing, clue Clue) {
		path := d.Path(clue.Cells)
		d.shaft(path...)
		for _, end := range [][2]Point{{path[1], path[0]}, {path[len(path)-2], path[len(path)-1]}} {
			way, _ := end[0].Towards(end[1])
			d.shaft(chevron(end[1].Plus(-circleWidth/2, way), way, headLength, headLength*0.8)...)
		}
		d.circle(clue.Cells[0])
		d.circle(clue.Cells[len(clue.Cells)-1])
	},
	FPuzzles: FPuzzles{Key: "doublearrow", AddOn: true},

	ISS:  "DoubleArrow",
	Look: Look{Figure: AsRingedLine, Words: `double.arrow|sum.*circles`},
}}}

func checkArrow(on Grid, clue Clue) error {
	const longestPill = 3
	if len(clue.Circle) > longestPill {
		return errors.New("has a pill of more than three cells")
	}
	for i := 1; i < len(clue.Circle); i++ {
		way := WayBetween(on, clue.Circle[i-1], clue.Circle[i])
		if way != WayBetween(on, clue.Circle[0], clue.Circle[1]) || way != (Way{0, 1}) && way != (Way{1, 0}) {
			return errors.New("has a pill that does not run from left to right, or from top to bottom")
		}
	}
	if _, found := shaftStart(on, clue); !found {
		return errors.New("is broken: its shaft does not start beside its circle")
	}
	return nil
}

// shaftStart returns the cell of the circle that the shaft leaves, by a side if it can.
func shaftStart(on Grid, clue Clue) (start Cell, found bool) {
	for _, joins := range []func(Way) bool{Way.IsBeside, Way.Touches} {
		i := slices.IndexFunc(clue.Circle, func(c Cell) bool { return joins(WayBetween(on, c, clue.Cells[0])) })
		if i >= 0 {
			return clue.Circle[i], true
		}
	}
	return 0, false
}

func reduceArrow(r *Reducer, clue Clue) {
	terms, place := []Term{{1, clue.Cells}}, 1
	for _, c := range slices.Backward(clue.Circle) {
		terms = append(terms, Term{-place, []Cell{c}})
		place *= 10
	}
	r.Sum(0, terms...)
}

func drawArrow(d *Drawing, clue Clue) {
	const beyondMiddle, head = 0.43, 0.13 // which clears the last cell's digit
	start, _ := shaftStart(d, clue)
	path := d.Path(append([]Cell{start}, clue.Cells...))
	last := len(path) - 1
	way, step := path[last-1].Towards(path[last])
	path[last] = path[last].Plus(min(step*beyondMiddle, 0.5), way)
	d.shaft(path...)
	d.shaft(chevron(path[last], way, head, head)...)
	d.circle(clue.Circle...)
}
