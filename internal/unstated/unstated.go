// Package unstated looks for the rules that a puzzle may have though its file
// states none: those that need no clues, so that nothing in the grid shows them.
package unstated

import (
	"context"

	"ninefold/grid"
)

// Variants lists the variants to try, the simplest first.
func Variants() []grid.Variant {
	return []grid.Variant{grid.VariantDiagonal, grid.VariantWindoku, grid.VariantDiagonal | grid.VariantWindoku}
}

// A Counter counts a puzzle's solutions up to a limit, as solver.Count does.
type Counter func(ctx context.Context, puzzle grid.Grid, limit int) (int, error)

// MakingProper returns the first of the variants under which a classic's givens have
// just one solution, or VariantClassic if none is found before the context ends.
func MakingProper(ctx context.Context, classic grid.Grid, variants []grid.Variant, count Counter) grid.Variant {
	for _, v := range variants {
		puzzle, ok := under(classic, v)
		if !ok {
			continue
		}
		if solutions, err := count(ctx, puzzle, 2); err == nil && solutions == 1 {
			return v
		}
	}
	return grid.VariantClassic
}

// Keeps reports whether the digits of a classic grid keep a variant's rules too.
func Keeps(classic grid.Grid, v grid.Variant) bool {
	_, ok := under(classic, v)
	return ok
}

// under puts a classic's digits under more rules, unless they or its size break those.
func under(classic grid.Grid, v grid.Variant) (grid.Grid, bool) {
	if classic.Shape().Variant() != grid.VariantClassic {
		return grid.Grid{}, false
	}
	shape, err := classic.Shape().With(grid.Rules{Variant: v})
	if err != nil {
		return grid.Grid{}, false
	}
	g := grid.MustNew(shape, classic.Digits())
	return g, len(g.Conflicts()) == 0 && len(g.Violations()) == 0
}
