package draft

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// Layouts lists the shapes whose grids overlap.
var Layouts = sync.OnceValue(func() (shapes []*grid.Shape) {
	for _, v := range grid.Variant(rule.Everything().Layouts()).Parts() {
		shape, _ := grid.Classic().With(grid.Rules{Variant: v}) // a layout needs nothing more
		shapes = append(shapes, shape)
	}
	return shapes
})

// LayoutOf returns the shape of a variant's layout, or nil if it has none.
func LayoutOf(v grid.Variant) *grid.Shape {
	if v == grid.VariantClassic {
		return nil
	}
	for _, shape := range Layouts() {
		if v.Has(shape.Variant()) {
			return shape
		}
	}
	return nil
}

// LayoutAt returns the layout whose grids start at those places, in any order.
func LayoutAt(origins []Place) (v grid.Variant, found bool) {
	for _, shape := range Layouts() {
		isMissing := func(l grid.Lattice) bool { return !slices.Contains(origins, Place{l.Top, l.Left}) }
		if len(origins) == len(shape.Lattices()) && !slices.ContainsFunc(shape.Lattices(), isMissing) {
			return shape.Variant(), true
		}
	}
	return v, false
}

// IsLaidOut reports whether the cells are those of all the grids of a layout.
func (d Draft) IsLaidOut() bool {
	shape := LayoutOf(d.Rules.Kinds())
	return shape != nil && len(d.Marks) == shape.Cells()
}

// OfGaps reads the places of a whole drawing, row by row, if its # signs are the gaps of a layout.
func OfGaps(places []string) (d Draft, found bool) {
	for _, shape := range Layouts() {
		found = len(places) == shape.Height()*shape.Width() && len(places) > shape.Cells()
		for at := 0; found && at < len(places); at++ {
			_, isCell := shape.CellAt(at/shape.Width(), at%shape.Width())
			found = isCell != (strings.TrimSpace(places[at]) == "#")
		}
		if found {
			return OfLayout(shape, places), true
		}
	}
	return d, false
}

// OfSamurai reads 21 rows of 21 places, which are a samurai unless their gaps show another layout.
func OfSamurai(places []string) Draft {
	if d, found := OfGaps(places); found {
		return d
	}
	return OfLayout(grid.Samurai(), places)
}

// OfLayout reads the places of a layout's whole drawing. The gaps go by their
// place, since files mark them with anything but a digit.
func OfLayout(shape *grid.Shape, places []string) Draft {
	var marks []byte
	for at, text := range places {
		p, m := PlaceOf(at, shape.Width()), MarkOf(text)
		_, isCell := shape.CellAt(p.Row, p.Column)
		switch {
		case !isCell && m.Rank() > 0:
			const message = "r%dc%d holds %s, but lies between the %s's grids"
			return Draft{Err: fmt.Errorf(message, p.Row+1, p.Column+1, Quote(text), shape.Variant())}
		case !isCell:
		case m == NoCell:
			const message = "r%dc%d holds %s, which is neither a digit nor a blank"
			return Draft{Err: fmt.Errorf(message, p.Row+1, p.Column+1, Quote(text))}
		case m.Rank() == 0:
			marks = append(marks, byte(Blank))
		default:
			marks = append(marks, byte(m))
		}
	}
	return Draft{Marks: Marks(marks), Rules: RulesOf(shape.Variant())}
}
