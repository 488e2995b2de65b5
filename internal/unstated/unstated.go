// Package unstated looks for the rules that a puzzle may have though its file
// states none: those that need no clues, so that nothing in the grid shows them.
package unstated

import (
	"context"
	"slices"
	"strings"

	"ninefold/grid"
)

// Variants lists the variants to try, the simplest first.
func Variants() []grid.Variant {
	return []grid.Variant{grid.VariantDiagonal, grid.VariantWindoku, grid.VariantDiagonal | grid.VariantWindoku}
}

// A Counter counts a puzzle's solutions up to a limit, as solver.Count does.
type Counter func(ctx context.Context, puzzle grid.Grid, limit int) (int, error)

// MakingProper lists the variants under which a classic's givens have just one solution,
// as far as it gets before the context ends. A sparse puzzle may suit a second one by
// chance, so all are listed, but for those that only add to another.
func MakingProper(ctx context.Context, classic grid.Grid, count Counter) (found []grid.Variant) {
	for _, v := range Variants() {
		puzzle, ok := under(classic, v)
		if !ok || slices.ContainsFunc(found, v.Has) {
			continue
		}
		if solutions, err := count(ctx, puzzle, 2); err == nil && solutions == 1 {
			found = append(found, v)
		}
	}
	return found
}

// Flags writes variants as the command's flags, such as "--variant diagonal or --variant windoku".
func Flags(variants []grid.Variant) string {
	flags := make([]string, len(variants))
	for i, v := range variants {
		flags[i] = "--variant " + v.String()
	}
	return strings.Join(flags, " or ")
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
