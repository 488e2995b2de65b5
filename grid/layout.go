package grid

import (
	"slices"
	"sync"

	"ninefold/internal/rule"
)

// A layout is the cells of some grids that overlap, which need not be all the places
// of a rectangle.
type layout struct {
	family        *rule.Family
	height, width int
	places        []place // by cell
	cellAt        []Cell  // by place, row by row; noCell in the gaps
}

type place struct{ row, column int }

const noCell Cell = -1

// layouts has that of each family which is one.
var layouts = sync.OnceValue(func() map[Variant]*layout {
	all := map[Variant]*layout{}
	for _, f := range rule.Everything().Layouts().Families() {
		all[Variant(f.Set())] = newLayout(f)
	}
	return all
})

func newLayout(f *rule.Family) *layout {
	size := f.OnlySize
	l := &layout{family: f}
	for _, origin := range f.Grids {
		l.height = max(l.height, origin.Row+size)
		l.width = max(l.width, origin.Column+size)
	}
	l.cellAt = slices.Repeat([]Cell{noCell}, l.height*l.width)
	for at := range l.cellAt {
		p := place{at / l.width, at % l.width}
		holds := func(origin rule.Origin) bool {
			down, right := p.row-origin.Row, p.column-origin.Column
			return min(down, right) >= 0 && max(down, right) < size
		}
		if slices.ContainsFunc(f.Grids, holds) {
			l.cellAt[at] = Cell(len(l.places))
			l.places = append(l.places, p)
		}
	}
	return l
}

// layoutWithGaps returns the layout whose text has that length and those gaps, or else one
// of that length, whose faults its own parser will name. It is 0 if there is none.
func layoutWithGaps(text []rune) (found Variant) {
	for _, v := range Variant(rule.Everything().Layouts()).Parts() {
		l := layouts()[v]
		if len(l.cellAt) != len(text) || len(l.places) == len(text) {
			continue
		}
		if slices.EqualFunc(l.cellAt, text, func(c Cell, r rune) bool { return (c == noCell) == (r == gap) }) {
			return v
		}
		if found == 0 || v < found {
			found = v
		}
	}
	return found
}
