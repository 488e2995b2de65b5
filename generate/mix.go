package generate

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
	"ninefold/internal/shapecache"
	"ninefold/rate"
)

// mostRules is how many families a puzzle with clues may mix, besides a jigsaw's regions.
// With more, it would hardly ever need them all.
const mostRules = 4

// settleMix refuses the families and mixes that cannot be made, and lists those whose clues are laid.
func (p *plan) settleMix() error {
	set := rule.Set(p.Variant)
	if unmade := set.Those(func(f *rule.Family) bool { return !f.IsMade() }); unmade != 0 {
		return fmt.Errorf("%s puzzles are read and rated, but not made", grid.Variant(unmade))
	}
	var sample filled
	if !p.Variant.Has(grid.VariantJigsaw) && !p.isLayout() && p.Shape != p.Shape.Plain() {
		sample = samples.Get(p.Shape, fillSample)
	}
	if sample.err != nil {
		return sample.err
	}
	if p.profile != rule.ByClues {
		return nil
	}
	p.needed = len((p.Variant &^ grid.VariantJigsaw).Parts())
	for _, f := range set.Families() {
		if f.Recipe != nil && f.Grids == nil {
			p.laid = append(p.laid, f)
		}
	}
	// Lines come first, since laying them may change the solution.
	turn := func(f *rule.Family) int {
		return slices.Index([]rule.Site{rule.OnEdge, rule.InCells, rule.OnPath}, f.Offered()[0].Site)
	}
	slices.SortStableFunc(p.laid, func(a, b *rule.Family) int { return turn(b) - turn(a) })
	for _, f := range p.laid {
		if sample.solution != nil && f.Recipe.Every {
			l := layer{shape: p.Shape, solution: sample.solution}
			l.layEvery(f)
			if l.count(f) == len(f.Recipe.Saying) {
				return fmt.Errorf("a grid that keeps the rules of %s has no place for the clues of %s", p.Shape.Variant(), f.Name)
			}
		}
	}
	return p.checkClues()
}

func (p *plan) checkClues() error {
	switch {
	case p.isLayout():
		return fmt.Errorf("%s puzzles are read and rated, but a layout is made only without clues", p.Variant)
	case p.needed > mostRules:
		return fmt.Errorf("%s has %d rules, and a puzzle is made with at most %d", p.Variant, p.needed, mostRules)
	case p.Minimal:
		return errors.New("puzzles with clues cannot be made minimal: ask for few givens instead")
	case p.Target.Technique == rate.Search:
		return fmt.Errorf("%s puzzles are not made to need search: ask for the grade extreme", p.Variant)
	case p.Shape.Size() == 4 && (p.Target.Grade > rate.Easy || p.Target.Tier > rate.TierBoxLine):
		return fmt.Errorf("4×4 puzzles with clues are all made easy, so none has %v: choose a larger size", p.Target)
	}
	for _, f := range p.laid {
		for _, other := range p.laid {
			if f != other && slices.ContainsFunc(other.Offered(),
				func(k *rule.Kind) bool { return slices.Contains(f.Adopts, k) }) {
				return fmt.Errorf("%s and %s have the same marks: choose one", f.Name, other.Name)
			}
		}
	}
	return nil
}

// showsEvery reports whether a family shows all the clues that a solution offers. Beside
// another rule that would leave the other nothing to do, unless it is the family's very rule.
func (m *maker) showsEvery(f *rule.Family) bool {
	hasGivenUp := f.Recipe.OrSome && m.round >= evenRounds
	return f.Recipe.Every && (m.needed == 1 || len(f.Implies) > 0) && !hasGivenUp
}

// A filled is a full grid that keeps the rules which need no clues, or why there is none.
type filled struct {
	solution []grid.Digit
	err      error
}

var samples shapecache.Cache[filled]

func fillSample(shape *grid.Shape) (sample filled) {
	const patience = 30_000
	start := grid.Empty(shape)
	// If the digits' names do not matter, the first row may as well be in order.
	hasNamedDigits := slices.ContainsFunc(shape.Clues(), func(clue grid.Clue) bool { return !clue.Kind.Kind().AnyLabels })
	for c := 0; c < shape.Size() && !hasNamedDigits; c++ {
		start = start.With(grid.Cell(c), grid.Digit(c+1))
	}
	search := deduce.Search{Level: deduce.BoxLine, Patience: patience}
	finished := search.Run(context.Background(), deduce.NewBoard(start), func(solved *deduce.Board) bool {
		sample.solution = solved.Grid().Digits()
		return false
	})
	switch {
	case !finished:
		sample.err = fmt.Errorf("no %d×%[1]d grid was found that keeps the rules of %s together", shape.Size(),
			shape.Variant())
	case sample.solution == nil:
		sample.err = fmt.Errorf("no %d×%[1]d grid keeps the rules of %s together", shape.Size(), shape.Variant())
	}
	return sample
}

// countSolutions stops at the limit, or after so many guesses without a new solution.
func countSolutions(ctx context.Context, puzzle grid.Grid, limit, patience int) (solutions int, finished bool) {
	search := deduce.Search{Level: deduce.BoxLine, Patience: patience}
	finished = search.Run(ctx, deduce.NewBoard(puzzle), func(*deduce.Board) bool {
		solutions++
		return solutions < limit
	})
	return solutions, finished
}
