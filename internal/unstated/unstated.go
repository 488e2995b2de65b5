// Package unstated looks for the rules that a puzzle may have though its file
// states none: those that need no clues, so that nothing in the grid shows them.
package unstated

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
)

// Variants lists the variants to try: each family that its name states in full, and then each pair.
func Variants() []grid.Variant { return variants() }

var variants = sync.OnceValue(func() []grid.Variant {
	bare := rule.Everything().Bare() &^ rule.Everything().Layouts()
	singles := grid.Variant(bare).Parts()
	slices.Sort(singles) // into the table's order, which has the commonest first
	all := slices.Clone(singles)
	for i, v := range singles {
		for _, other := range singles[i+1:] {
			all = append(all, v|other)
		}
	}
	return slices.Clip(all)
})

// A Counter counts a puzzle's solutions up to a limit, as solver.Count does.
type Counter func(ctx context.Context, puzzle grid.Grid, limit int) (int, error)

// MakingProper lists the variants under which a classic's givens have just one solution,
// as far as it gets before the context ends. A sparse puzzle may suit a second one by
// chance, so all are listed, but for those that only add to another.
func MakingProper(ctx context.Context, classic grid.Grid, count Counter) (found []grid.Variant) {
	var hopeless []grid.Variant // more rules cannot give these a solution
	tried := Variants()
	if classic.Shape().Size() < grid.Classic().Size() { // a small grid suits most rules by chance
		tried = []grid.Variant{grid.VariantDiagonal}
	}
	for _, v := range tried {
		if slices.ContainsFunc(found, v.Has) || slices.ContainsFunc(hopeless, v.Has) {
			continue
		}
		puzzle, ok := under(classic, v)
		if !ok {
			hopeless = append(hopeless, v)
			continue
		}
		switch solutions, err := countUnder(ctx, puzzle, count); {
		case err != nil:
		case solutions == 0:
			hopeless = append(hopeless, v)
		case solutions == 1:
			found = append(found, v)
		}
	}
	return found
}

// Plausible is MakingProper without the variants that a stated solution, if there is one, breaks.
func Plausible(ctx context.Context, classic, stated grid.Grid, count Counter) []grid.Variant {
	isRefuted := func(v grid.Variant) bool { return stated.Solves(classic) && !Keeps(stated, v) }
	return slices.DeleteFunc(MakingProper(ctx, classic, count), isRefuted)
}

// Remark ends the reason why a puzzle is improper with the variants that would mend that, if any.
func Remark(variants []grid.Variant) string {
	if len(variants) == 0 {
		return ""
	}
	return "; it is proper with " + Flags(variants)
}

// countUnder counts up to two solutions. A wrong guess at a rule that is no house can take
// very long to refute, so that search gives up early.
func countUnder(ctx context.Context, puzzle grid.Grid, count Counter) (solutions int, err error) {
	const patience = 2000 // guesses
	if puzzle.Shape() == puzzle.Shape().Uncaged() {
		return count(ctx, puzzle, 2)
	}
	search := deduce.Search{Level: deduce.BoxLine, Patience: patience}
	finished := search.Run(ctx, deduce.NewBoard(puzzle), func(*deduce.Board) bool {
		solutions++
		return solutions < 2
	})
	if !finished {
		return 0, errGaveUp
	}
	return solutions, nil
}

var errGaveUp = errors.New("the search gave up")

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

// UnderRulesOf gives progress that was written as bare digits a variant's rules.
func UnderRulesOf(puzzle, progress grid.Grid) grid.Grid {
	isClassic := func(g grid.Grid) bool { return g.Shape().Variant() == grid.VariantClassic }
	if isClassic(puzzle) || progress.IsZero() || !isClassic(progress) {
		return progress
	}
	if ruled, err := grid.New(puzzle.Shape(), progress.Digits()); err == nil {
		return ruled
	}
	return progress
}
