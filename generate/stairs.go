package generate

import (
	"context"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/grading"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// A stair is the part of a grade that a classic 9×9 aims at when nothing but the grade
// is asked for. The upper grades are promises about technique alone, so their times
// overlap widely; a buyer expects each to take longer than the last.
type stair struct {
	minutes rate.Range
	lowest  ladder.Score // of the hardest step; if set, above that of plain chains
	// left is the candidates that subsets leave. It is nearly free to count, and most
	// puzzles outside this range would be rated only to be thrown away.
	left rate.Range
}

// stairs lists those of each grade, which a run's puzzles take in turn.
var stairs = map[rate.Grade][]stair{
	rate.Easy:   {{}, {}, {}, {minutes: rate.Range{Min: 4}}}, // few would come near medium by chance
	rate.Hard:   {{minutes: rate.Range{Max: 14}}},
	rate.Expert: {{minutes: rate.Range{Min: 13, Max: 19}, left: rate.Range{Min: 60, Max: 120}}},
	rate.Extreme: {
		{minutes: rate.Range{Min: 18}, lowest: 76, left: rate.Range{Min: 115}},
		{minutes: rate.Range{Min: 18}, left: rate.Range{Min: 108, Max: 140}},
		{minutes: rate.Range{Min: 18}, left: rate.Range{Min: 108, Max: 140}},
	},
}

// stairRounds is how many fresh starts a stair gets, before any puzzle of the grade
// will do. The rarest is met once in a few dozen, and less often in some symmetries.
const stairRounds = 1000

// stairFor returns the stair for a run's puzzle, or the zero stair if it has none.
func (p *plan) stairFor(number int) stair {
	turns := stairs[p.Target.Grade]
	onlyGrade := p.Target == rate.Filter{Grade: p.Target.Grade} && p.pattern == nil
	if len(turns) == 0 || !onlyGrade || p.Variant != grid.VariantClassic || p.Shape != grid.Classic() {
		return stair{}
	}
	return turns[(number-1)%len(turns)]
}

// keepHardAboveSingles leaves out the puzzles that are hard only for being slow, unless
// the target's tier, technique or score asks for them.
func (p *plan) keepHardAboveSingles() {
	if p.Target.Grade == rate.Hard && p.Target.Tier == 0 && p.highest >= ladder.PointingScore &&
		p.profile == rule.ByHouses {
		p.weakest = max(p.weakest, deduce.BoxLine)
	}
}

func (s stair) holds(r rate.Rating) bool {
	return s.minutes.Contains(r.Minutes) && ladder.Score(r.SE) >= s.lowest
}

// narrow returns the part of a band that lies on the stair.
func (s stair) narrow(band grading.Band) grading.Band {
	if band.Low = max(band.Low, s.minutes.Min); s.minutes.Max != 0 {
		band.High = min(band.High, s.minutes.Max)
	}
	return band
}

// judgeStair sifts the puzzles beyond subsets, which are on the board. It leaves their
// minutes to confirm, as steering by them would cost nearly as much as a rating.
func (m *maker) judgeStair(ctx context.Context) judgement {
	miss := judgement{distance: stepAbsent}
	if !m.stair.left.Contains(float64(m.board.CandidatesLeft())) {
		return miss
	}
	if m.stair.lowest > 0 {
		if m.player.Load(m.shape, m.givens, m.solution); m.player.ChainsSolve(ctx) {
			return miss
		}
	} else if m.patternsSolve(ctx) != (m.Target.Grade == rate.Expert) {
		return miss
	}
	return judgement{}
}
