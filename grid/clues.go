package grid

import (
	"cmp"
	"fmt"
	"slices"

	"ninefold/internal/rule"
)

// A Clue is a mark on the grid, or a rule that holds everywhere. It is this struct, with
// the meanings that the manual gives to the fields of the same names in JSON:
//
//	Kind   ClueKind
//	Cells  []Cell
//	Value  int
//	Digits []Digit
//	Circle []Cell
//	Copy   []Cell
//
// Its method Name names it for a message.
type Clue = rule.ClueOf[Cell, Digit]

// A ClueKind is a string such as "white-dot".
type ClueKind = rule.KindName

// Clues lists all that a shape has beyond its boxes or regions, diagonals and windows: its
// cages, as clues of the kind "cage", and then the Clues of its Rules.
func (s *Shape) Clues() []Clue { return s.tables().clues }

// standardClues checks the clues of some rules, adds those that their variant implies, and
// sets the variant to what they all make. s has the rules' layout.
func (s *Shape) standardClues(r Rules) (Rules, error) {
	clues := slices.Clone(r.Clues)
	for _, f := range r.Variant.families() {
		for _, k := range f.Implies {
			clues = append(clues, Clue{Kind: k.Name})
		}
	}
	clues, err := rule.Standardise(s, clues)
	if err != nil {
		return r, err
	}
	stated := r.Variant &^ Variant(rule.SetOf(clues))
	for _, f := range stated.families() {
		if f.Needs == "" && len(f.Kinds) > 0 {
			return r, fmt.Errorf("the variant %s needs its clues", f.Name)
		}
	}
	for _, v := range []Variant{VariantDiagonal, VariantWindoku} {
		var spelt bool
		if clues, spelt = s.withoutHousesOf(v, clues, stated.Has(v)); spelt {
			stated |= v
		}
	}
	r.Variant, r.Clues = stated|Variant(rule.SetOf(clues)), clues
	return r, r.Variant.CheckSize(s.size)
}

// withoutHousesOf drops the clues that are just the further houses of a variant, if the
// variant is stated or all its houses are there. A puzzle then has one form, however it is spelt.
func (s *Shape) withoutHousesOf(v Variant, clues []Clue, stated bool) (rest []Clue, spelt bool) {
	if s.layout != nil || v.CheckSize(s.size) != nil || !slices.ContainsFunc(clues, isHouses) {
		return clues, false
	}
	houses := s.plain.intern(Rules{Variant: v}).Houses()[len(s.plain.Houses()):]
	found := make([]bool, len(houses))
	rest = slices.DeleteFunc(slices.Clone(clues), func(clue Clue) bool {
		cells := slices.Sorted(slices.Values(clue.Cells))
		i := slices.IndexFunc(houses, func(h House) bool { return isHouses(clue) && slices.Equal(h.Cells, cells) })
		if i >= 0 {
			found[i] = true
		}
		return i >= 0
	})
	if !stated && slices.Contains(found, false) {
		return clues, false
	}
	return rest, true
}

func isHouses(clue Clue) bool { return clue.Kind.Kind().Houses != nil }

// A Violation is a cage or a clue that cannot be kept, whatever goes in its blanks.
type Violation struct {
	Cage Cage // if it is one
	// Repeated is a digit that stands twice where it must not. If it is Blank, something else is at fault.
	Repeated Digit
	Clue     Clue
	// Cells are those of the clue at which the fault shows.
	Cells []Cell
}

// Violations lists the cages and clues that the digits of g break, or that no digits could keep.
func (g Grid) Violations() (violations []Violation) {
	if g.IsZero() || g.shape.uncaged == g.shape {
		return nil
	}
	t := g.shape.tables()
	start := make([]rule.Digits, len(g.cells))
	for c := range start {
		start[c] = rule.Digits(cmp.Or(Only(g.At(Cell(c))), g.shape.Digits()))
	}
	candidates := make([]rule.Digits, len(start))
	for _, constraints := range rule.ByClue(t.constraints) {
		copy(candidates, start)
		broken := rule.FirstBroken(constraints, candidates)
		if broken == nil {
			continue
		}
		v := Violation{Clue: t.clues[broken.Clue], Cells: broken.Cells}
		if broken.Clue < len(g.shape.Cages()) {
			v.Cage = g.shape.Cages()[broken.Clue]
		}
		if _, differ := broken.Law.(rule.Distinct); differ {
			v.Repeated = g.repeatedIn(broken.Cells)
		}
		violations = append(violations, v)
	}
	return violations
}

func (g Grid) repeatedIn(cells []Cell) (repeated Digit) {
	var placed Digits
	for _, c := range cells {
		if placed.Has(g.At(c)) {
			repeated = g.At(c)
		}
		placed |= Only(g.At(c))
	}
	return repeated
}
