package job

import (
	"cmp"
	"context"
	"slices"

	"ninefold/book"
	"ninefold/rate"
)

const (
	lessonSpecimens = 5 // an example, and four positions
	// specimenSeed is fixed, as a worked example's is, so that a lesson needs no record to stay the same.
	specimenSeed = 0x5eed_1e55
)

// withLesson gives a lesson's drills their paths, and adds its specimens after them.
func (o BookOrder) withLesson(ctx context.Context, s *shelf, drills []book.Puzzle) ([]book.Puzzle, error) {
	if s.Lesson == "" || len(drills) == 0 {
		return drills, nil
	}
	specimens := o.specimens(ctx, s, drills)
	if len(specimens) == 0 { // the generator cannot make such, so the drills must serve
		specimens = slices.Clone(drills[:min(lessonSpecimens, len(drills))])
	}
	for i := range specimens {
		specimens[i].Specimen = true
	}
	all := slices.Concat(drills, specimens)
	for i, p := range all {
		path, err := rate.PlayersPath(ctx, p.Grid)
		if err != nil {
			return nil, err
		}
		key := slices.IndexFunc(path.Steps, func(step rate.Step) bool {
			return step.Technique == path.Rating.KeyStep && step.Technique.Is(s.Lesson)
		})
		all[i].Path = path.Steps[:key+1]
	}
	plainestFirst := func(a, b book.Puzzle) int { return cmp.Compare(intricacy(a), intricacy(b)) }
	slices.SortStableFunc(all[len(drills):], plainestFirst)
	return all, ctx.Err()
}

// specimens generates puzzles for a lesson to show parts of. They are neither stored nor reserved.
func (o BookOrder) specimens(ctx context.Context, s *shelf, drills []book.Puzzle) (specimens []book.Puzzle) {
	order := o.orderFor(s.index, s.Section)
	order.Shape, order.Variant = s.shape(), drills[0].Grid.Shape().Variant()
	order.Target, order.Symmetry = rate.Filter{KeyStep: s.Lesson}, ""
	order.Seed, order.Count = specimenSeed^hashOf(string(s.Lesson)), lessonSpecimens
	if order.Check() != nil {
		return nil
	}
	var cause error // a lesson does with as many as there are
	for p := range made(ctx, order.Options, &cause) {
		isSame := func(drill book.Puzzle) bool { return drill.Grid.Fingerprint() == p.Grid.Fingerprint() }
		if !slices.ContainsFunc(drills, isSame) {
			specimens = append(specimens, book.Puzzle{Grid: p.Grid, Solution: p.Solution, Rating: p.Rating})
		}
	}
	return specimens
}

// intricacy counts the parts of a puzzle's key step, so that the plainest can be the example.
func intricacy(p book.Puzzle) int {
	if len(p.Path) == 0 {
		return 0
	}
	step := p.Path[len(p.Path)-1]
	parts := len(step.Cells) + len(step.Houses) + len(step.Cages) + len(step.Clues)
	for _, chain := range step.Chains {
		parts += len(chain.Links)
	}
	return parts
}
