package effort

import (
	"context"

	"ninefold/grid"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
)

// A Meter climbs the ladder for a puzzle and measures the effort, reusing its
// memory. The zero Meter is ready for use.
type Meter struct {
	simulation
	position ladder.Position
	// fork is where hidden singles first ran out. Every way of climbing is the same so far.
	fork             ladder.Position
	forked, pointed  bool
	hardestPointing  ladder.Result
	shape            *grid.Shape
	givens, solution []grid.Digit

	// People try pointing first, since notes in the boxes' corners show it.
	// Anything more takes full pencil marks, and follows the ladder's path.
	pointing, path []advancedStep
	effects        []grid.Candidate

	profile rule.Profile
	// Each profile has its own record of the path.
	outline outline
	cages   cageTally
	clues   clueTally
}

// An outline is what the features take from the ladder's path as a whole.
type outline struct {
	obscure    int // steps harder than a single in a box
	openAtHunt int // cells open at the first step from the X-wing up
	highest    ladder.Score
}

func (o *outline) note(step *ladder.Step, open int) {
	const singleInLine ladder.Score = 15
	if step.Score >= singleInLine {
		o.obscure++
	}
	if step.Score >= ladder.LowestNotBasic || step.Technique == ladder.Search {
		o.openAtHunt = max(o.openAtHunt, open)
	}
}

// An advancedStep is a step beyond singles.
type advancedStep struct {
	score      ladder.Score
	places     bool
	start, end int // its placements or eliminations, in Meter.effects
}

// Follow climbs the ladder for a proper puzzle and notes the path for Measure.
// Where the whole ladder gives out, a step of search ends the path. The scale has no order
// for clues, so with those the climb is in the player's.
func (m *Meter) Follow(ctx context.Context, climb ladder.Climb, shape *grid.Shape, givens, solution []grid.Digit) ladder.Result {
	m.shape, m.givens, m.solution = shape, givens, solution
	m.pointing, m.path, m.effects = m.pointing[:0], m.path[:0], m.effects[:0]
	m.profile, m.outline, m.cages, m.clues = rule.Set(shape.Variant()).Profile(), outline{}, cageTally{}, 0
	m.forked, m.pointed, m.hardestPointing = false, false, ladder.Result{}
	visit := climb.Visit
	climb.Player = m.profile == rule.ByClues
	climb.Terse = climb.Terse || visit == nil
	climb.Visit = func(step *ladder.Step) bool {
		if !m.forked && step.Technique != ladder.HiddenSingle {
			m.forked = true
			m.fork.TakeOver(&m.position)
		}
		switch m.profile {
		case rule.ByTotals:
			m.cages.note(step, m.position.Open())
		case rule.ByClues:
			m.clues.note(step, m.position.Open())
		default:
			m.note(&m.path, step)
			m.outline.note(step, m.position.Open())
		}
		return visit == nil || visit(step)
	}
	m.position.Load(shape, givens, solution)
	result := climb.Run(ctx, &m.position)
	m.outline.highest = result.Score
	if result.Hardest == ladder.Search {
		climb.Visit(m.position.Reveal(true))
	}
	return result
}

// Effort returns that of the puzzle just followed, by the model of its profile.
func (m *Meter) Effort(ctx context.Context) float64 {
	blanks := float64(m.countBlanks()) / float64(len(m.givens))
	switch m.profile {
	case rule.ByTotals:
		return fittedKillers.Effort(m.KillerFeatures(), blanks)
	case rule.ByClues:
		return m.InAll(fittedClues.Effort(m.ClueFeatures(), blanks))
	}
	return m.InAll(m.Measure(ctx, Solvers).Minutes())
}

// FollowPointing goes on from the fork with singles and pointing alone, as the player's
// path does too. It returns their hardest step, and the position that they leave, from which
// the caller may climb on. That is nil if hidden singles solve the puzzle.
func (m *Meter) FollowPointing(ctx context.Context) (*ladder.Position, ladder.Result) {
	if !m.forked {
		return nil, ladder.Result{}
	}
	// Constraints have steps of their own below pointing, and their effort does not need these.
	if !m.pointed && m.profile == rule.ByHouses {
		m.pointed = true
		m.hardestPointing = ladder.Climb{Ceiling: ladder.PointingScore, Direct: ladder.Never, Visit: func(step *ladder.Step) bool {
			m.note(&m.pointing, step)
			return true
		}}.Run(ctx, &m.fork)
	}
	return &m.fork, m.hardestPointing
}

// OwnStepsSolve reports whether a variant's own steps, with the techniques of the
// tiers, solve a puzzle that those alone do not. It leaves the path as it was.
func (m *Meter) OwnStepsSolve(ctx context.Context, shape *grid.Shape, givens, solution []grid.Digit) bool {
	if !ladder.GoesBeyondTiers(shape.Variant()) {
		return false
	}
	m.position.Load(shape, givens, solution)
	return ladder.Climb{Ceiling: ladder.HighestBasic, Basic: true}.Run(ctx, &m.position).Ending == ladder.Solved
}

func (m *Meter) note(steps *[]advancedStep, step *ladder.Step) {
	if step.Technique == ladder.HiddenSingle || step.Technique == ladder.NakedSingle {
		return
	}
	start := len(m.effects)
	m.effects = append(append(m.effects, step.Placements...), step.Eliminations...)
	*steps = append(*steps, advancedStep{step.Score, len(step.Placements) > 0, start, len(m.effects)})
}

// FeaturesOf measures a proper puzzle just as a rating does.
func FeaturesOf(ctx context.Context, puzzle, solution grid.Grid) Features {
	return followed(ctx, puzzle, solution).Measure(ctx, Solvers)
}

func followed(ctx context.Context, puzzle, solution grid.Grid) *Meter {
	form, disguise, _ := puzzle.Canonical()
	m := new(Meter)
	m.Follow(ctx, ladder.Climb{Ceiling: ladder.Top}, form.Shape(), form.Digits(), disguise.Apply(solution).Digits())
	return m
}
