package grid

import (
	"fmt"
	"strings"

	"ninefold/internal/rule"
	"ninefold/internal/suggest"
)

// A Variant is a set of families of rules beyond those of classic sudoku. Families
// combine with |. ParseVariant gives those that have no constant here.
type Variant uint64

// Some of the families.
const (
	VariantDiagonal Variant = 1 << iota // both long diagonals are houses
	VariantJigsaw                       // crooked regions take the place of the boxes
	VariantKiller                       // cages hold different digits that add up to their sums
	VariantSamurai                      // five grids share corner boxes
	VariantWindoku                      // four windows are houses

	VariantClassic Variant = 0
)

// largestVariant is the largest size at which there are variants.
const largestVariant = rule.LargestSize

func (v Variant) families() []*rule.Family { return rule.Set(v).Families() }

// Has reports whether v includes all of the families.
func (v Variant) Has(kinds Variant) bool { return v&kinds == kinds }

// Parts lists the families that v combines, in the order of their names.
func (v Variant) Parts() (parts []Variant) {
	for _, f := range v.families() {
		parts = append(parts, Variant(f.Set()))
	}
	return parts
}

// String joins the families' names, as in "diagonal+killer", or is "classic".
func (v Variant) String() string {
	var names []string
	for _, f := range v.families() {
		names = append(names, f.Name)
	}
	if len(names) == 0 {
		return "classic"
	}
	return strings.Join(names, "+")
}

// ParseVariant reads the form that String writes, with the families in any order.
func ParseVariant(text string) (v Variant, err error) {
	for name := range strings.SplitSeq(strings.ToLower(text), "+") {
		name = strings.TrimSpace(name)
		family, known := rule.Named(name)
		if !known && name != "classic" {
			nearest := suggest.Nearest(name, strings.Split("classic+"+Variant(rule.Everything()).String(), "+"))
			return 0, fmt.Errorf("there is no variant %.40q: the nearest is %s, and + joins several", name, nearest)
		}
		v |= Variant(family)
	}
	return v, v.CheckSize(largestVariant)
}

// MarshalText writes the form that String does.
func (v Variant) MarshalText() ([]byte, error) { return []byte(v.String()), nil }

// UnmarshalText reads what ParseVariant does.
func (v *Variant) UnmarshalText(text []byte) (err error) {
	*v, err = ParseVariant(string(text))
	return err
}

// CheckSize says why there are no such puzzles of a size, if there are none.
func (v Variant) CheckSize(size int) error {
	set := rule.Set(v)
	if set&^rule.Everything() != 0 {
		return fmt.Errorf("there is no variant %d", v)
	}
	if layouts := Variant(set.Layouts()).Parts(); len(layouts) > 0 {
		others := rule.Set(v &^ layouts[0]).Those(func(f *rule.Family) bool { return !f.OnLayouts })
		if others != 0 {
			return fmt.Errorf("%s does not combine with %s", layouts[0], Variant(others))
		}
	}
	for _, f := range v.families() {
		if f.OnlySize != 0 && size != f.OnlySize {
			return fmt.Errorf("%s puzzles have size %d, not %d", v, f.OnlySize, size)
		}
	}
	if v != VariantClassic && size > largestVariant {
		return fmt.Errorf("%s puzzles have size 4, 6, 8 or 9, not %d", v, size)
	}
	return nil
}
