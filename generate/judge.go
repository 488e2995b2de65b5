package generate

import (
	"context"
	"slices"
	"strings"

	"ninefold/internal/deduce"
	"ninefold/internal/grading"
	"ninefold/internal/ladder"
	"ninefold/rate"
)

// A judgement says how far a puzzle is from the target; 0 is on it. Local search
// accepts a rise of a few units, but hardly one of twenty.
type judgement struct {
	distance int
	tooHard  bool // more givens might mend it
}

// The parts of a distance. Only their order has a reason: a wrong tier is further
// off than a missing technique, and that than a few givens. Their values are part
// of what a seed makes.
const (
	improper   = 1000 // beyond any proper puzzle's distance
	notMinimal = improper / 2

	wrongTier = 2 * stepAbsent
	perTier   = 40
	perGiven  = 12

	stepAbsent   = 60              // the wanted step does not occur at all
	tooEasy      = stepAbsent + 10 // and no step is as hard
	otherType    = 45              // another type of the same pattern occurs
	perCloseness = 15              // taken off stepAbsent for a near miss
	notHardest   = 6               // it occurs, but is not the hardest
	allCellsOpen = 30              // added to that, by the share of the cells open at a stall

	perTimeRatio = 150 // for taking twice or half the wanted minutes
	mostForTime  = 300 // keeps a far-off time well below improper
)

// noTimeLimit is so many minutes that a limit from there up is not worth steering by.
const noTimeLimit = 1000

// steeringSolvers is enough simulated solvers for a rough time.
const steeringSolvers = 4

// judge measures the cheapest things first, and stops beyond the limit.
func (m *maker) judge(ctx context.Context, limit int) (j judgement) {
	if m.pattern != nil {
		if j.distance = m.judgePattern(ctx, limit); j.distance > 0 {
			return j
		}
	}
	count := m.countGivens()
	j.distance = perGiven * (max(0, m.fewest-count) + max(0, count-m.most))
	if m.wantsFullBoxes() && m.emptiesBox(nil) {
		j.distance += perGiven
	}
	if j.distance > limit || !m.needsRating() {
		return j
	}
	difficulty := m.judgeDifficulty(ctx, limit-j.distance)
	return judgement{j.distance + difficulty.distance, difficulty.tooHard}
}

// judgeDifficulty is the part of judge that takes no notice of how many givens there are.
func (m *maker) judgeDifficulty(ctx context.Context, limit int) (j judgement) {
	level := m.weakest
	if m.Target.Grade != 0 || m.Target.Tier != 0 || m.Target.KeyStep != "" {
		m.board.Load(m.givens)
		level = m.board.Weakest(nil)
		if gap := max(m.weakest-level, level-m.strongest); gap > 0 {
			return judgement{wrongTier + perTier*int(gap), level > m.strongest}
		}
		if level == deduce.Stalled && m.Target.Grade != 0 && m.meter.OwnStepsSolve(ctx, m.shape, m.givens, m.solution) {
			level = deduce.Subsets
		}
		if !m.graded[level] {
			return judgement{wrongTier + perTier, level == deduce.Stalled}
		}
	}
	if level == deduce.Stalled && m.stair != (stair{}) {
		return m.judgeStair(ctx)
	}
	if m.key.technique != "" {
		if key := m.judgeKeyStep(ctx); key.distance > 0 {
			return judgement{j.distance + key.distance, key.tooHard}
		}
	}
	band := m.stair.narrow(m.minutes[level])
	low, high := band.Low, band.High
	timed := low > 0 || high < noTimeLimit
	if timed || m.needsScore() {
		j = m.judgeGrade(ctx, timed)
	}
	if timed && !j.tooHard && j.distance <= limit {
		minutes := m.meter.Measure(ctx, steeringSolvers).Minutes()
		high = min(high, m.aim)
		if miss := max(low/minutes, minutes/high); miss > 1 {
			j = judgement{j.distance + 1 + int(min(perTimeRatio*(miss-1), mostForTime)), minutes > high}
		}
	}
	return j
}

// needsScore reports whether the target asks for more than a tier and a time.
func (p *plan) needsScore() bool {
	return p.wantedHardest() != "" || !p.Target.SE.IsZero() || p.Target.Grade >= rate.Expert
}

// judgeGrade is judgeScore, but for the named patterns, which make an expert of a puzzle
// whatever its score.
func (m *maker) judgeGrade(ctx context.Context, wholePath bool) judgement {
	expert := grading.Expert.Limit().Score
	if m.Target.Grade < rate.Expert || m.highest <= expert {
		return m.judgeScore(ctx, m.highest, wholePath)
	}
	switch named := m.patternsSolve(ctx); {
	case m.Target.Grade == rate.Extreme && named:
		return judgement{distance: tooEasy + int(m.lowest-ladder.LowestNotBasic)}
	case m.Target.Grade == rate.Extreme, named:
		return m.judgeScore(ctx, m.highest, wholePath)
	}
	return m.judgeScore(ctx, expert, wholePath)
}

// judgeScore climbs the ladder no higher than the target can use.
func (m *maker) judgeScore(ctx context.Context, highest ladder.Score, wholePath bool) judgement {
	wanted := m.wantedHardest()
	climb := ladder.Climb{Ceiling: highest, Terse: true}
	anyAbove := highest == ladder.Top && wanted == "" && !wholePath
	if anyAbove {
		climb.Ceiling = m.lowest - 1
		if m.Target.Grade == rate.Extreme {
			climb.Ceiling = max(climb.Ceiling, grading.Expert.Limit().Score)
		}
	}
	family, _, _ := strings.Cut(string(wanted), "-type-")
	absent, occurs, open := stepAbsent, false, m.Shape.Cells()-m.countGivens()
	climb.Visit = func(step *ladder.Step) bool {
		occurs = occurs || step.Score >= m.lowest && (wanted == "" || step.Technique.Is(wanted))
		if step.Technique.Is(ladder.Technique(family)) {
			absent = otherType
		}
		open -= len(step.Placements)
		return true
	}
	result := m.meter.Follow(ctx, climb, m.shape, m.givens, m.solution)
	absent = min(absent, stepAbsent-perCloseness*result.NearMisses.Closeness(wanted))
	stalled := result.Ending != ladder.Solved && highest != ladder.Top
	switch {
	case anyAbove && result.Ending != ladder.Solved:
		return judgement{}
	case stalled && occurs:
		return judgement{notHardest + allCellsOpen*open/m.Shape.Cells(), true}
	case stalled:
		return judgement{absent, true}
	case result.Score < m.lowest && absent == stepAbsent:
		return judgement{distance: tooEasy + int(m.lowest-result.Score)}
	case result.Score >= m.lowest && (wanted == "" || result.Hardest.Is(wanted)):
		return judgement{}
	case occurs:
		return judgement{distance: notHardest}
	default:
		return judgement{distance: absent}
	}
}

// judgePattern is 0 if the givens make a proper puzzle that needs its rules, and a
// minimal one if that is wanted. Otherwise it grows with the logarithm of their ambiguity.
func (m *maker) judgePattern(ctx context.Context, limit int) int {
	// Each point of the scale is about a sixteenth above the last, and worth one unit.
	const perUnit = 16
	const mostCounted = 20_000 // bounds the time spent on givens that are far from proper
	walkScale := func(visit func(ambiguity, distance int) bool) (ambiguity, distance int) {
		for ambiguity, distance = 1, improper; ambiguity < mostCounted && visit(ambiguity, distance); {
			step := ambiguity/perUnit + 1
			ambiguity, distance = ambiguity+step, distance+max(1, perUnit*step/(ambiguity+1))
		}
		return ambiguity, distance
	}
	enough, _ := walkScale(func(_, distance int) bool { return distance <= limit })
	if found := m.prover.ambiguity(ctx, m.givens, enough); found != 0 {
		_, distance := walkScale(func(ambiguity, _ int) bool { return ambiguity < found })
		return distance
	}
	if idle := m.idleRules(ctx); idle > 0 || !m.Minimal {
		return min(idle, 1)*notMinimal + perGiven*idle
	}
	spare, trial := 0, slices.Clone(m.givens)
	for _, o := range m.orbits {
		copy(trial, m.givens)
		if m.prover.hold(trial); m.isGiven(o) && m.prover.release(ctx, trial, o) {
			spare++
		}
	}
	if spare == 0 {
		return 0
	}
	return notMinimal + perGiven*spare
}
