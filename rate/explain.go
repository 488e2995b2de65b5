package rate

import (
	"context"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// An Explanation is a rating with the solving path behind it.
type Explanation struct {
	Rating Rating
	Steps  []Step

	key *Step
}

// Explain rates a proper puzzle and lists every step from its givens to its
// solution. Where the ladder gives out, a last step of Search fills the rest.
func Explain(ctx context.Context, puzzle grid.Grid) (Explanation, error) {
	f, err := formOf(ctx, puzzle)
	if err != nil {
		return Explanation{}, err
	}
	var e Explanation
	e.Rating, err = f.rate(ctx, func(step *ladder.Step) { e.Steps = append(e.Steps, f.restore(step)) })
	e.key = keyClueStep(e.Steps)
	if e.key != nil {
		return e, err
	}
	if err != nil || e.Rating.Tier <= TierSingles {
		return e, err
	}
	e.key = hardestOf(e.Steps)
	// Below pointing, the path may have passed over an open single. A hint must not.
	if e.key.rank < ladder.PointingScore {
		e.key = hardestOf(f.singlesFirst(ctx))
	}
	return e, ctx.Err()
}

// KeyStep returns the step to give as a puzzle's one hint: the hardest, taken
// when no single is open. It is nil if singles solve the puzzle. With cages or clues it is the
// hardest step that uses one, unless it needs an advanced classic one.
func (e Explanation) KeyStep() *Step { return e.key }

func hardestOf(steps []Step) *Step {
	var hardest *Step
	for i := range steps {
		if step := &steps[i]; hardest == nil || hardest.IsSingle() || !step.IsSingle() && step.rank > hardest.rank {
			hardest = step
		}
	}
	return hardest
}

// IsSingle reports whether the step is a hidden or naked single.
func (s Step) IsSingle() bool { return ladder.Technique(s.Technique).IsSingle() }

// singlesFirst climbs the scale's ladder, taking any single before a direct technique.
func (f *form) singlesFirst(ctx context.Context) (steps []Step) {
	ladder.Climb{Ceiling: ladder.Top, Direct: ladder.AfterSingles, Visit: func(step *ladder.Step) bool {
		steps = append(steps, f.restore(step))
		return true
	}}.Run(ctx, f.start())
	return steps
}

// start returns the position of the givens.
func (f *form) start() *ladder.Position {
	p := new(ladder.Position)
	p.Load(f.puzzle.Shape(), f.puzzle.Digits(), f.solution.Digits())
	return p
}
