package generate

import (
	"context"
	"slices"
	"sync"

	"ninefold/grid"
	"ninefold/rate"
)

// The grades of variants are mostly promises about technique, but a buyer expects each
// to take longer than the last. How long that is depends on the family, and there are too many
// mixes to measure beforehand. So a few fixed puzzles of each grade show where it should end,
// and the next one begin.

// A rank is a grade of one mix at one size.
type rank struct {
	shape   *grid.Shape
	variant grid.Variant
	grade   rate.Grade
}

// tops has the effort at which each rank ends, once that is known.
var tops sync.Map

// The puzzles that are made to find that, and which of them, by rising effort, gives it.
const (
	rankSamples = 5
	topSample   = 3
)

// rankRounds is how many starts a puzzle gets, before any effort within its grade will do.
const rankRounds = 300

// unranked are the families whose grades their own tables keep apart.
const unranked = grid.VariantDiagonal | grid.VariantJigsaw | grid.VariantKiller | grid.VariantSamurai |
	grid.VariantWindoku

// rankEfforts returns those that the puzzles should have, if nothing but a grade is asked for.
func (p *plan) rankEfforts(ctx context.Context) (efforts rate.Range) {
	grade := p.Target.Grade
	if p.Variant&^unranked == 0 || grade == 0 || p.Target != (rate.Filter{Grade: grade}) || p.pattern != nil || p.Minimal {
		return efforts
	}
	if grade > rate.Easy {
		efforts.Min = p.topOf(ctx, grade-1)
	}
	if grade < rate.Expert && !p.isSample { // a range for expert would make it slower still
		efforts.Max = p.topOf(ctx, grade)
	}
	return efforts
}

// topOf is 0 if the grade cannot be made, or the context ends.
func (p *plan) topOf(ctx context.Context, grade rate.Grade) float64 {
	key := rank{p.Shape, p.Variant, grade}
	if top, known := tops.Load(key); known {
		return top.(float64)
	}
	sample, err := planFor(Options{Shape: p.Shape, Variant: p.Variant, Target: rate.Filter{Grade: grade}})
	if err != nil {
		return 0
	}
	sample.isSample = true
	m, efforts := newMaker(sample), make([]float64, rankSamples)
	for i := range efforts {
		d := m.draft(ctx, i+1, 0)
		if !d.done {
			break
		}
		efforts[i] = d.Rating.Effort
	}
	if ctx.Err() != nil {
		return 0
	}
	slices.Sort(efforts)
	tops.Store(key, efforts[topSample])
	return efforts[topSample]
}
