package rate

import (
	"context"
	"fmt"
	"slices"

	"ninefold/grid"
	"ninefold/internal/grading"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
)

// A Hint is the one piece of help that a book prints for a puzzle. It ends in a digit.
type Hint struct {
	// Lead is the first step beyond the simpler ones, or a key cage, sum or clue: where to look
	// before reading on. It is nil if no technique within the grade's promise gives a digit.
	Lead *Step
	// Steps are one or two short steps for a solver whom simpler ones take no further. If
	// they lead to a digit, the last step places it, and may be a single. Without cages or clues,
	// they follow from the digits filled in by then, with nothing else crossed out. With
	// them, a hint always has its key cage, sum or clue here.
	Steps []Step
	// WayIn is digits of the solution, usually one, after which simpler steps finish the
	// puzzle. It stands in where the key step is long or there are several. A puzzle that
	// would take more than five gets the five that help most.
	WayIn []grid.Candidate
}

// What a hint may hold, to stay within a sentence or two.
const (
	mostHintSteps   = 2 // besides a single
	mostHintCells   = 6 // in a pattern that is told by its cells
	mostHintCleared = 4 // cells that a step clears
	mostWayIn       = 5
)

// HintFor returns the hint for a proper puzzle that is printed with the grade, or nil if
// singles solve it. The hint uses no technique beyond the grade's promise.
func HintFor(ctx context.Context, puzzle grid.Grid, grade Grade) (*Hint, error) {
	if grade < Easy || grade > Extreme {
		return nil, fmt.Errorf("there is no grade %d", grade)
	}
	f, err := formOf(ctx, puzzle)
	if err != nil {
		return nil, err
	}
	var hint *Hint
	if profile := rule.Set(puzzle.Shape().Variant()).Profile(); profile != rule.ByHouses {
		hint = f.clueHint(ctx, grading.Grade(grade).LimitFor(profile))
	}
	if hint == nil {
		hint = f.hint(ctx, grade)
	}
	return hint, ctx.Err()
}

func (f *form) hint(ctx context.Context, grade Grade) *Hint {
	// Simple is what falls short of solving the puzzle, tier by tier.
	var simple ladder.Score
	stuck, digits := f.start(), f.puzzle.Digits()
	for _, ceiling := range []ladder.Score{ladder.HighestSingle, ladder.HighestBoxLine, ladder.HighestBasic} {
		if stuck.SolveUpTo(ctx, ceiling) {
			break
		}
		simple, digits = ceiling, stuck.Digits()
	}
	if simple == 0 {
		return nil
	}
	ceiling := ladder.HighestPattern
	if grade == Extreme {
		ceiling = ladder.HighestConstruction
	}
	onPaper := f.start()
	onPaper.Enter(digits)
	path := onPaper.PlayersPath(ctx, ceiling, true).Steps
	steps := f.restorePlayers(path)
	var lead *Step
	if first := slices.IndexFunc(steps, func(s Step) bool { return s.rank > simple }); first >= 0 {
		lead = &steps[first]
	}
	if isShort(steps) {
		after := f.start()
		after.Enter(digits)
		for _, step := range path {
			after.Apply(step)
		}
		if after.SolveUpTo(ctx, simple) {
			return &Hint{Lead: lead, Steps: steps}
		}
	}
	return &Hint{Lead: lead, WayIn: f.candidates(f.start().WayIn(ctx, simple, mostWayIn))}
}

// clueHint gives the hardest cage, sum or clue that comes before any advanced step, or nil
// if the puzzle needs none.
func (f *form) clueHint(ctx context.Context, limit grading.Limit) *Hint {
	ceiling := min(ladder.HighestBasic, limit.Score)
	path := f.start().PlayersPath(ctx, ceiling, false).Steps
	key := -1
	for i, step := range path {
		if (step.Working != nil || step.Grounds != nil) && (key < 0 || step.Score > path[key].Score) {
			key = i
		}
	}
	if key < 0 {
		return nil
	}
	steps := f.restorePlayers(path[key:])
	told := 1
	placing := slices.IndexFunc(steps, func(s Step) bool { return len(s.Placements) > 0 })
	if isShort(steps[:placing+1]) {
		told = placing + 1
	}
	hint := &Hint{Lead: &steps[0], Steps: slices.Clone(steps[:told])}
	after := f.start()
	for _, step := range path[:key+told] {
		after.Apply(step)
	}
	// Below pointing lie the steps that nobody does such a puzzle without.
	simple := max(path[key].Score-1, ladder.PointingScore-1)
	hint.WayIn = f.candidates(after.WayIn(ctx, simple, mostWayIn))
	if len(hint.WayIn) == 0 && placing >= told {
		hint.WayIn = steps[placing].Placements
	}
	return hint
}

// isShort reports whether the steps end in a digit, and are few and brief enough for a hint.
func isShort(steps []Step) bool {
	if len(steps) == 0 || len(steps[len(steps)-1].Placements) == 0 {
		return false
	}
	if steps[len(steps)-1].IsSingle() {
		steps = steps[:len(steps)-1]
	}
	return len(steps) <= mostHintSteps && !slices.ContainsFunc(steps, Step.isLong)
}

// isLong reports whether a reader would need more than the step's name and place to check it.
func (s Step) isLong() bool {
	cleared := slices.CompactFunc(slices.Clone(s.Eliminations), func(a, b grid.Candidate) bool { return a.Cell == b.Cell })
	switch ladder.Technique(s.Technique) {
	case ladder.SimpleColouring, ladder.MultiColouring, ladder.SueDeCoq, ladder.ALSXZ, ladder.InferenceChain,
		ladder.LargeSubset,
		ladder.ClueClash, ladder.ClueChain:
		return true
	}
	byCells := len(s.Chains) > 0 || ladder.Technique(s.Technique).IsUniqueness()
	joinsSubset := s.subset.digits != 0 && byCells
	return len(cleared) > mostHintCleared || joinsSubset || byCells && len(s.Cells) > mostHintCells
}
