package rule

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A ClueOf is one mark on a grid, or a rule that holds everywhere. Its slices are shared,
// and must not be changed.
type ClueOf[C ~int, D ~uint8] struct {
	Kind   KindName
	Cells  []C
	Value  int // a sum, a count or a difference
	Digits []D // those that the cells must hold
	Circle []C // an arrow's circle, or its pill in reading order
	Copy   []C // a clone's, beside Cells
}

// The limits on clues, which lie far above those of any published puzzle.
const (
	MostClues    = 1000
	LongestPath  = 120
	LargestValue = 999 // so that a misprint is still read, for the solver to report
)

// All lists the cells of the circle, the clue's own, and those of the copy.
func (c ClueOf[C, D]) All() []C {
	if len(c.Circle)+len(c.Copy) == 0 {
		return c.Cells
	}
	return slices.Concat(c.Circle, c.Cells, c.Copy)
}

// Moved returns the clue on other cells.
func (c ClueOf[C, D]) Moved(to func(C) C) ClueOf[C, D] {
	for _, cells := range []*[]C{&c.Cells, &c.Circle, &c.Copy} {
		*cells = slices.Clone(*cells)
		for i, cell := range *cells {
			(*cells)[i] = to(cell)
		}
	}
	return c
}

// Mirrored returns the clue that holds once each digit d is size+1−d, if there is one.
func (c ClueOf[C, D]) Mirrored(size int) (mirrored ClueOf[C, D], ok bool) {
	k := c.Kind.Kind()
	if k.Mirror == nil {
		return c, k.AnyLabels
	}
	own, ok := k.Mirror(c.own(), size)
	return recastClue[C, D](own), ok
}

// Houses lists those that the clue makes, if it is of such a kind.
func (c ClueOf[C, D]) Houses(on GridOf[C]) (houses [][]C) {
	if k := c.Kind.Kind(); k.Houses != nil {
		for _, cells := range k.Houses(ownGrid[C]{on}, c.own()) {
			houses = append(houses, Recast[C](cells))
		}
	}
	return houses
}

// Compare gives the order in which a shape lists its clues.
func (c ClueOf[C, D]) Compare(other ClueOf[C, D]) int {
	if c.Kind != other.Kind {
		return entryOf(c.Kind).rank - entryOf(other.Kind).rank
	}
	return cmp.Or(
		slices.Compare(c.Cells, other.Cells), slices.Compare(c.Circle, other.Circle),
		slices.Compare(c.Copy, other.Copy), c.Value-other.Value, slices.Compare(c.Digits, other.Digits),
	)
}

// Name names a clue by its place, as solvers do: "the white dot between r1c1 and r1c2".
func (c ClueOf[C, D]) Name(on GridOf[C]) string {
	k := c.Kind.Kind()
	noun := k.Noun
	if k.Takes&TakesValue != 0 && (k.Site != InCells || c.Value != 0) && k.Site != OnPath {
		noun = strconv.Itoa(c.Value) + " " + noun
	}
	switch cells := c.All(); {
	case len(cells) == 0, k.Order == Pooled:
		return "the " + noun
	case k.Site == OnEdge:
		return fmt.Sprintf("the %s between %s and %s", noun, on.Name(slices.Min(cells)), on.Name(slices.Max(cells)))
	case k.Site == OnPath, k.Site.IsOutside():
		return fmt.Sprintf("the %s from %s to %s", noun, on.Name(cells[0]), on.Name(cells[len(cells)-1]))
	default:
		return fmt.Sprintf("the %s at %s", noun, on.Name(cells[0]))
	}
}

// Says gives the clue's rule, as a clause.
func (c ClueOf[C, D]) Says() string {
	return strings.ReplaceAll(c.Kind.Kind().Says, "%d", strconv.Itoa(c.Value))
}

// Standardise checks some clues, and returns copies in the one form and order that all
// ways to write them share.
func Standardise[C ~int, D ~uint8](on GridOf[C], given []ClueOf[C, D]) ([]ClueOf[C, D], error) {
	if len(given) > MostClues {
		return nil, fmt.Errorf("a puzzle can have %d clues, not %d", MostClues, len(given))
	}
	var clues []ClueOf[C, D]
	for _, clue := range given {
		if err := clue.check(on); err != nil {
			return nil, err
		}
		pool := -1
		if clue.Kind.Kind().Order == Pooled {
			pool = slices.IndexFunc(clues, func(c ClueOf[C, D]) bool { return c.Kind == clue.Kind })
		}
		if pool < 0 {
			clues = append(clues, clue.Standard())
			continue
		}
		clue.Cells = slices.Concat(clues[pool].Cells, clue.Cells)
		clues[pool] = clue.Standard()
	}
	slices.SortFunc(clues, ClueOf[C, D].Compare)
	return slices.CompactFunc(clues, func(a, b ClueOf[C, D]) bool { return a.Compare(b) == 0 }), nil
}

func (c ClueOf[C, D]) check(on GridOf[C]) error {
	k := c.Kind.Kind()
	if k == nil {
		return fmt.Errorf("there is no kind of clue %.40q", c.Kind)
	}
	if slices.ContainsFunc(c.All(), func(cell C) bool { return cell < 0 || int(cell) >= on.Cells() }) {
		return fmt.Errorf("one %s has a cell outside the grid", k.Noun)
	}
	err := checkSite(k.Site, on, c.Cells)
	if err != nil && k.Branches && len(c.Cells) > 0 && len(c.Cells) <= LongestPath &&
		len(Joints(on, c.Cells)) == len(c.Cells)-1 {
		err = nil
	}
	err = cmp.Or(err, c.checkFields(k, on.Size()))
	if err == nil && k.Check != nil {
		err = k.Check(ownGrid[C]{on}, c.own())
	}
	switch {
	case err == nil:
		return nil
	case len(c.All()) == 0:
		return fmt.Errorf("the %s %w", k.Noun, err)
	}
	return fmt.Errorf("the %s on %s %w", k.Noun, Names(on, c.All()), err)
}

func (c ClueOf[C, D]) checkFields(k *Kind, size int) error {
	for _, field := range []struct {
		Fields
		name  string
		isSet bool
	}{{TakesDigits, "digits", len(c.Digits) > 0}, {TakesCircle, "circle", len(c.Circle) > 0},
		{TakesCopy, "copy", len(c.Copy) > 0}} {
		switch takes := k.Takes&field.Fields != 0; {
		case takes && !field.isSet:
			return fmt.Errorf("needs its %s", field.name)
		case !takes && field.isSet:
			return fmt.Errorf("takes no %s", field.name)
		}
	}
	switch {
	case k.Takes&TakesValue == 0 && c.Value != 0:
		return errors.New("takes no value")
	case c.Value < 0 || c.Value > LargestValue:
		return fmt.Errorf("has the value %d, which is out of range", c.Value)
	case len(c.Digits) > len(c.Cells):
		return fmt.Errorf("has %d digits for %d cells", len(c.Digits), len(c.Cells))
	case slices.ContainsFunc(c.Digits, func(d D) bool { return d == 0 || int(d) > size }):
		return fmt.Errorf("has a digit that is not from 1 to %d", size)
	}
	return nil
}

// Standard returns a sound clue's standard form.
func (c ClueOf[C, D]) Standard() ClueOf[C, D] {
	c = c.Moved(func(cell C) C { return cell })
	c.Digits = slices.Sorted(slices.Values(c.Digits))
	switch order := c.Kind.Kind().Order; {
	case len(c.Copy) > 0:
		c.sortWithCopy()
	case order == Reversible, order == Cyclic:
		c.Cells = lowestReading(c.Cells, order)
	case order != Directed:
		slices.Sort(c.Cells)
		c.Cells = slices.Compact(c.Cells)
	}
	return c
}

// sortWithCopy sorts the cells, each with its copy, and lets the earlier of the two parts be the original.
func (c *ClueOf[C, D]) sortWithCopy() {
	if slices.Min(c.Copy) < slices.Min(c.Cells) {
		c.Cells, c.Copy = c.Copy, c.Cells
	}
	sorted := slices.Sorted(slices.Values(c.Cells))
	copies := make([]C, len(sorted))
	for i, cell := range sorted {
		copies[i] = c.Copy[slices.Index(c.Cells, cell)]
	}
	c.Cells, c.Copy = sorted, copies
}

// IsLoop reports whether a path ends where it began.
func IsLoop[C ~int](path []C) bool { return len(path) > 2 && path[0] == path[len(path)-1] }

// lowestReading tries a path from both ends, and a cyclic loop from every cell.
func lowestReading[C ~int](path []C, order Order) []C {
	starts := 1
	if order == Cyclic && IsLoop(path) {
		starts = len(path) - 1
	}
	lowest := path
	for start := range starts {
		reading := slices.Concat(path[start:], path[1:start+1])
		backwards := slices.Clone(reading)
		slices.Reverse(backwards)
		lowest = slices.MinFunc([][]C{lowest, reading, backwards}, slices.Compare)
	}
	return lowest
}

// Names lists cells for a message.
func Names[C ~int](on GridOf[C], cells []C) string {
	const most = 12
	var names []string
	for _, c := range cells[:min(most, len(cells))] {
		names = append(names, on.Name(c))
	}
	if len(cells) > most {
		names = append(names, "...")
	}
	return strings.Join(names, ", ")
}
