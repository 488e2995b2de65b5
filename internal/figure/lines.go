package figure

import "slices"

// gap is the box of a place without a cell.
const gap = -1

// ruled draws the lines around cells that have these places and boxes.
func ruled(side int, places []Place, boxes []int) *Figure {
	f := &Figure{Side: side, Places: places, boxes: slices.Repeat([]int{gap}, side*side)}
	for c, p := range places {
		f.boxes[p.Row*side+p.Column] = boxes[c]
		f.Height, f.Width = max(f.Height, p.Row+1), max(f.Width, p.Column+1)
	}
	// Files keep their bytes only while the lines keep this order.
	f.Lines = make([]Line, 0, 2*(side+1))
	for i := range side + 1 {
		f.addRuns(func(along int) Weight { return f.Above(Place{i, along}) },
			func(from, length float64) Line { return Line{Point: Point{from, float64(i)}, Right: length} })
		f.addRuns(func(along int) Weight { return f.LeftOf(Place{along, i}) },
			func(from, length float64) Line { return Line{Point: Point{float64(i), from}, Down: length} })
	}
	return f
}

// addRuns goes along one boundary, and adds a line for each stretch of one weight.
func (f *Figure) addRuns(weightAt func(along int) Weight, lineOf func(from, length float64) Line) {
	for from, to := 0, 0; from < f.Side; from = to {
		weight := weightAt(from)
		for to < f.Side && weightAt(to) == weight {
			to++
		}
		if weight != none {
			line := lineOf(float64(from), float64(to-from))
			line.Weight = weight
			f.Lines = append(f.Lines, line)
		}
	}
}

// Above returns the weight of the line along the top of a place.
func (f *Figure) Above(p Place) Weight { return f.between(Place{p.Row - 1, p.Column}, p) }

// LeftOf returns the weight of the line along the left of a place.
func (f *Figure) LeftOf(p Place) Weight { return f.between(Place{p.Row, p.Column - 1}, p) }

func (f *Figure) between(p, q Place) Weight {
	switch a, b := f.boxAt(p), f.boxAt(q); {
	case a == gap && b == gap:
		return none
	case a == gap || b == gap:
		return Edge
	case a == b:
		return Thin
	default:
		return Wall
	}
}

func (f *Figure) boxAt(p Place) int {
	if min(p.Row, p.Column) < 0 || max(p.Row, p.Column) >= f.Side {
		return gap
	}
	return f.boxes[p.Row*f.Side+p.Column]
}
