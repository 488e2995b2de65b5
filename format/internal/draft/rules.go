package draft

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// Rules are what a file states of a variant, perhaps before the size is known. Nil
// is none. A value is never changed once it is in a Draft.
type Rules struct {
	Variant grid.Variant // need not include what Regions and Cages imply
	Regions []int        // by cell
	Cages   []Cage
	Clues   []Clue
	whole   *grid.Rules // those that were stated by cell, which the others add to

	// Where cages are found by evidence, there may be more ways to read them.
	OtherCages [][]Cage
	Axes       Axes
}

// Axes say how sure it is that the rows of cages are not their columns.
type Axes int

// The degrees.
const (
	StatedAxes  Axes = iota
	UsualAxes        // by custom, unless the givens or the solution say otherwise
	GuessedAxes      // by the order of the cages
	UnknownAxes
)

// Mirrored exchanges rows and columns.
func Mirrored(cages []Cage) []Cage {
	mirrored := make([]Cage, len(cages))
	for i, cage := range cages {
		mirrored[i].Sum = cage.Sum
		for _, p := range cage.Places {
			mirrored[i].Places = append(mirrored[i].Places, Place{p.Column, p.Row})
		}
	}
	return mirrored
}

// HasCages reports whether cages are there, and not only named.
func (r *Rules) HasCages() bool { return r != nil && r.Brought().Has(grid.VariantKiller) }

// A Cage is a killer's, with its cells by place.
type Cage struct {
	Sum    int
	Places []Place
}

// A Place is a row and a column, from 0.
type Place struct{ Row, Column int }

// PlaceOf returns that of a cell of a square grid.
func PlaceOf(cell, size int) Place { return Place{cell / size, cell % size} }

// ParsePlace reads a cell's name, such as r3c5, in either case.
func ParsePlace(name string) (Place, error) {
	rest, isCell := strings.CutPrefix(strings.ToLower(strings.TrimSpace(name)), "r")
	rowText, columnText, _ := strings.Cut(rest, "c")
	row, rowErr := strconv.Atoi(rowText)
	column, columnErr := strconv.Atoi(columnText)
	if !isCell || rowErr != nil || columnErr != nil {
		return Place{}, fmt.Errorf("%s is not a cell such as r3c5", Quote(name))
	}
	return Place{row - 1, column - 1}, nil
}

// RulesOf returns the rules that need no more than their name.
func RulesOf(v grid.Variant) *Rules {
	if v == grid.VariantClassic {
		return nil
	}
	return &Rules{Variant: v}
}

// ParseRules reads what grid.Rules writes.
func ParseRules(text string) (*Rules, error) {
	parsed, err := grid.ParseRules(text)
	return Whole(parsed), err
}

// Kinds returns the variant that the rules make.
func (r *Rules) Kinds() grid.Variant {
	if r == nil {
		return grid.VariantClassic
	}
	return r.Variant | r.Brought()
}

// Brought returns the families whose regions, cages or clues are there.
func (r *Rules) Brought() (v grid.Variant) {
	whole := cmp.Or(r.whole, &grid.Rules{})
	if len(r.Regions)+len(whole.Regions) > 0 {
		v |= grid.VariantJigsaw
	}
	if len(r.Cages)+len(whole.Cages) > 0 {
		v |= grid.VariantKiller
	}
	clues := slices.Clone(whole.Clues)
	for _, clue := range r.Clues {
		clues = append(clues, clue.Clue)
	}
	clues = slices.DeleteFunc(clues, func(clue grid.Clue) bool { return clue.Kind.Kind() == nil })
	if len(clues) > 0 {
		v |= grid.Variant(rule.SetOf(clues))
	}
	return v
}

// And joins what two parts of a file state. Of two layouts, the other's stands.
func (r *Rules) And(other *Rules) *Rules {
	if r == nil || other == nil {
		return cmp.Or(r, other)
	}
	both := *other
	both.Variant |= r.Variant
	both.Clues = slices.Concat(r.Clues, other.Clues)
	both.whole = cmp.Or(other.whole, r.whole)
	if both.Regions == nil {
		both.Regions = r.Regions
	}
	if both.Cages == nil {
		both.Cages, both.OtherCages, both.Axes = r.Cages, r.OtherCages, r.Axes
	}
	return &both
}

// Shape puts the rules on a plain shape.
func (r *Rules) Shape(plain *grid.Shape) (*grid.Shape, error) {
	rules := *cmp.Or(r.whole, &grid.Rules{})
	rules.Variant |= r.Variant
	if r.Regions != nil {
		rules.Regions = r.Regions
	}
	if r.Cages != nil {
		rules.Cages = nil
	}
	for i, cage := range r.Cages {
		placed, err := cage.On(plain, i+1)
		if err != nil {
			return nil, err
		}
		rules.Cages = append(rules.Cages, placed)
	}
	rules.Clues = slices.Clip(rules.Clues)
	for _, clue := range r.Clues {
		placed, err := clue.On(cmp.Or(LayoutOf(rules.Variant), plain))
		if err != nil {
			return nil, err
		}
		rules.Clues = append(rules.Clues, placed)
	}
	// Some programs list the boxes of every puzzle.
	if !rules.Variant.Has(grid.VariantJigsaw) && AreBoxes(rules.Regions, plain) {
		rules.Regions = nil
	}
	return plain.With(rules)
}

// On returns the cage, which is that far down its list, with its cells on a shape.
func (c Cage) On(plain *grid.Shape, number int) (grid.Cage, error) {
	placed := grid.Cage{Sum: c.Sum}
	for _, p := range c.Places {
		cell, ok := plain.CellAt(p.Row, p.Column)
		if !ok {
			return placed, fmt.Errorf("cage %d has r%dc%d, which is outside the grid", number, p.Row+1, p.Column+1)
		}
		placed.Cells = append(placed.Cells, cell)
	}
	return placed, nil
}

// AreBoxes reports whether regions are just the boxes of a plain shape.
func AreBoxes(regions []int, plain *grid.Shape) bool {
	var labels []int
	for c, label := range regions {
		if !slices.Contains(labels, label) {
			labels = append(labels, label)
		}
		if len(regions) != plain.Cells() || slices.Index(labels, label) != plain.Box(grid.Cell(c)) {
			return false
		}
	}
	return len(regions) > 0
}

// AsRegions takes a draft for the regions of a grid of that size, damaged or not, if
// it looks like them: most cells equal a neighbour, as in no solution or puzzle they do.
func (d Draft) AsRegions(size int) (regions []int, ok bool) {
	equal := 0
	for i := range len(d.Marks) {
		sameAsLeft, sameAsAbove := i > 0 && d.Marks[i] == d.Marks[i-1], i >= size && d.Marks[i] == d.Marks[i-size]
		if sameAsLeft || sameAsAbove {
			equal++
		}
	}
	if size == 0 || equal*2 <= len(d.Marks) || Distance(len(d.Marks), size*size)*2 > size*size {
		return nil, false
	}
	census := d.Marks.Census()
	if census.Blanks+census.Crosses > 1 || census.Zeros > size+2 || census.Needs() < size/2+1 {
		return nil, false
	}
	for i := range len(d.Marks) {
		regions = append(regions, int(d.Marks[i]))
	}
	return regions, true
}

// Patches numbers the groups of cells that are joined side by side, from 0 as they come.
func Patches(size int, joined func(cell, neighbour int) bool) []int {
	patches, count := slices.Repeat([]int{-1}, size*size), 0
	var spread func(cell int)
	spread = func(cell int) {
		patches[cell] = count
		for _, next := range []int{cell - size, cell - 1, cell + 1, cell + size} {
			beside := next >= 0 && next < len(patches) && (next/size == cell/size || next%size == cell%size)
			if beside && patches[next] < 0 && joined(min(cell, next), max(cell, next)) {
				spread(next)
			}
		}
	}
	for cell := range patches {
		if patches[cell] < 0 {
			spread(cell)
			count++
		}
	}
	return patches
}

// CagesOf makes a cage of each patch, with the sum that one of its cells holds. A
// patch of one cell without a sum is no cage.
func CagesOf(patches, sums []int, size int) ([]Cage, error) {
	cages := make([]Cage, slices.Max(patches)+1)
	for cell, patch := range patches {
		cage := &cages[patch]
		if cage.Places = append(cage.Places, PlaceOf(cell, size)); cage.Sum != 0 && sums[cell] != 0 {
			first := cage.Places[0]
			return nil, fmt.Errorf("the cage at r%dc%d has two sums, %d and %d", first.Row+1, first.Column+1, cage.Sum, sums[cell])
		}
		cage.Sum += sums[cell]
	}
	return slices.DeleteFunc(cages, func(c Cage) bool { return c.Sum == 0 && len(c.Places) < 2 }), nil
}

// WithHouses puts the variants diagonal and windoku in place of the extra regions that
// spell them out, and of the hidden windows, which add no rule.
func WithHouses(r grid.Rules, plain *grid.Shape) grid.Rules {
	placesOf := func(clue grid.Clue) (places []Place) {
		for _, c := range clue.Cells {
			places = append(places, PlaceOf(int(c), plain.Size()))
		}
		return places
	}
	isHouse := func(clue grid.Clue) bool {
		k := clue.Kind.Kind()
		return k != nil && k.Houses != nil && len(clue.Cells) > 0
	}
	var groups [][]Place
	for _, clue := range r.Clues {
		if isHouse(clue) {
			groups = append(groups, placesOf(clue))
		}
	}
	if len(groups) == 0 {
		return r
	}
	v, others := Houses(groups, plain.Size())
	r.Variant |= v
	r.Clues = slices.DeleteFunc(slices.Clone(r.Clues), func(clue grid.Clue) bool {
		isLeft := func(places []Place) bool { return slices.Equal(places, placesOf(clue)) }
		return isHouse(clue) && !slices.ContainsFunc(others, isLeft)
	})
	return r
}

// Houses sorts groups of cells that a file lists as holding every digit. It returns
// the variant of those that are diagonals or windows, and the others.
func Houses(groups [][]Place, size int) (v grid.Variant, others [][]Place) {
	plain, err := grid.ShapeOfSize(size)
	if err != nil {
		return v, groups
	}
	others = slices.Clone(groups)
	for _, kind := range []grid.Variant{grid.VariantDiagonal, grid.VariantWindoku} {
		shape, err := plain.With(grid.Rules{Variant: kind})
		if err != nil {
			continue
		}
		if rest, all := without(others, shape.Houses()[len(plain.Houses()):], size); all {
			others, _ = without(rest, shape.HiddenWindows(), size) // which add no rule
			v |= kind
		}
	}
	return v, others
}

// without takes houses out of the groups, and reports whether all were there.
func without(groups [][]Place, houses []grid.House, size int) (rest [][]Place, all bool) {
	rest, all = slices.Clone(groups), true
	for _, house := range houses {
		before := len(rest)
		rest = slices.DeleteFunc(rest, func(places []Place) bool {
			lacks := func(c grid.Cell) bool { return !slices.Contains(places, PlaceOf(int(c), size)) }
			return len(places) == size && !slices.ContainsFunc(house.Cells, lacks)
		})
		all = all && len(rest) < before
	}
	return rest, all
}

// RegionsOf numbers each cell by its group, if the groups cover each just once.
func RegionsOf(groups [][]Place, size int) (regions []int, ok bool) {
	regions = make([]int, size*size)
	for i, places := range groups {
		for _, p := range places {
			if min(p.Row, p.Column) < 0 || max(p.Row, p.Column) >= size || regions[p.Row*size+p.Column] != 0 {
				return nil, false
			}
			regions[p.Row*size+p.Column] = i + 1
		}
	}
	return regions, !slices.Contains(regions, 0)
}
