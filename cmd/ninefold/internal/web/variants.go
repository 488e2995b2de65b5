package web

import (
	"slices"
	"strings"
	"sync"

	"ninefold/book"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/rule"
)

// familiesThat lists, each as a variant of its own, the families that pass a test.
func familiesThat(test func(*rule.Family) bool) []grid.Variant {
	return grid.Variant(rule.Everything().Those(test)).Parts()
}

func isLayout(f *rule.Family) bool { return f.Grids != nil }

// generated lists the families that the generator can make on their own.
var generated = sync.OnceValue(func() []grid.Variant {
	return familiesThat(func(f *rule.Family) bool {
		return generate.Options{Variant: grid.Variant(f.Set())}.Check() == nil
	})
})

// assumable lists the variants that bare digits can be read as, since their names say all.
func assumable() []grid.Variant {
	return append(grid.Variant(rule.Everything().Bare()).Parts(), grid.VariantDiagonal|grid.VariantWindoku)
}

// variantName is how people say a variant: "diagonal killer".
func variantName(v grid.Variant) string { return strings.ReplaceAll(v.String(), "+", " ") }

func variantOptions(variants ...grid.Variant) (options []option) {
	for _, v := range variants {
		options = append(options, option{v.String(), variantName(v)})
	}
	return options
}

// A rulePicker is a field whose variant is chosen by ticking its families.
type rulePicker struct {
	Name, Chosen string
}

// A tick is a labelled checkbox.
type tick struct {
	option
	On bool
}

// Summary says what is chosen.
func (p rulePicker) Summary() string {
	if p.Chosen == "" {
		return grid.VariantClassic.String()
	}
	return strings.ReplaceAll(p.Chosen, "+", " ")
}

// Ticks offers what can be generated, and keeps whatever else is chosen.
func (p rulePicker) Ticks() (ticks []tick) {
	chosen, _ := grid.ParseVariant(p.Chosen) // a fault is reported when the form is read
	isOffered := func(f *rule.Family) bool {
		return chosen.Has(grid.Variant(f.Set())) || slices.Contains(generated(), grid.Variant(f.Set()))
	}
	for _, v := range familiesThat(isOffered) {
		ticks = append(ticks, tick{option{v.String(), variantName(v)}, chosen.Has(v)})
	}
	return ticks
}

// Variant is the puzzle's, and is zero for a classic.
func (s subject) Variant() grid.Variant { return s.Puzzle.Shape().Variant() }

// Kind says what the puzzle is: "9×9", "6×6 jigsaw" or "killer".
func (s subject) Kind() string {
	switch {
	case s.Variant() == grid.VariantClassic:
		return sizeText(s.Size())
	case s.Size() == grid.Classic().Size():
		return variantName(s.Variant())
	default:
		return sizeText(s.Size()) + " " + variantName(s.Variant())
	}
}

// Noun is Kind for a heading, where "a hard diagonal" would not do.
func (s subject) Noun() string {
	if s.Variant() == grid.VariantClassic || strings.HasSuffix(s.Kind(), "doku") {
		return s.Kind()
	}
	return s.Kind() + " sudoku"
}

// Rule states the puzzle's rules as a book does. A classic's go without saying.
func (s subject) Rule() (string, error) {
	sentences, err := book.Rules(s.Puzzle.Shape(), "en")
	return strings.Join(sentences, " "), err
}
