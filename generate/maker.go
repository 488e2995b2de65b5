package generate

import (
	"context"
	"math"
	"math/rand/v2"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/effort"
	"ninefold/internal/grading"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// A maker makes one puzzle at a time.
type maker struct {
	*plan
	jigsaw     *jigsaw // nil for other variants
	cager      *cager  // likewise
	layer      layer
	sieve      sieve
	sharpening sharpening
	meter      effort.Meter
	player     ladder.Position
	source     rand.PCG
	random     *rand.Rand

	// The rules of the puzzle at hand, and what goes with them: see setShape.
	shape       *grid.Shape
	prover      prover
	board       *deduce.Board
	relaxations []relaxation

	orbits           []orbit
	givens, solution []grid.Digit
	floor            int     // carving stops at this many givens
	aim              float64 // carving backs off above this many minutes
	stair            stair   // zero where any puzzle on target will do
	order, removed   []orbit
	efforts          rate.Range // of its rank, if it has one

	// Only with clues.
	percents []int        // of its usual count, for each family that is laid
	round    int          // of the puzzle at hand, from 0
	aimed    rate.Grade   // whose style the puzzle at hand has
	level    deduce.Level // of the filtering that carving must leave it to
}

// A draft is a puzzle before the check for repeats. Another shard's has at most
// a solution.
type draft struct {
	Puzzle
	done        bool
	exhausted   bool   // the search gave up, as there is no such puzzle
	fingerprint uint64 // of the solution
	key         string // of the puzzle, at the tiny sizes
}

func newMaker(p *plan) *maker {
	cells := p.Shape.Cells()
	m := &maker{plan: p, givens: make([]grid.Digit, cells), solution: make([]grid.Digit, cells)}
	if p.Variant.Has(grid.VariantJigsaw) {
		m.jigsaw = newJigsaw(p.Shape.Size(), p.Symmetry)
	}
	m.random = rand.New(&m.source)
	return m
}

func (m *maker) draft(ctx context.Context, number, attempt int) draft {
	// Neighbouring seeds would give streams that start alike, so scramble them.
	const attemptBits = 20 // ample for mostRepeats
	m.source.Seed(m.Seed, uint64(number)<<attemptBits|uint64(attempt))
	m.source.Seed(m.source.Uint64()^m.Seed, m.source.Uint64()+uint64(number))
	d := draft{Puzzle: Puzzle{Number: number}}
	// Another shard's puzzle matters only as one that ours must not repeat. A
	// search that varies its solution is too unlikely to, from 9×9 up, to be
	// worth replaying.
	wanted := m.Shard.has(number) || m.variesSolution && m.Shape.Size() < grid.Classic().Size()
	if !wanted && m.variesSolution {
		d.done = true
		return d
	}
	if !m.fill(ctx) {
		d.exhausted = ctx.Err() == nil
		return d
	}
	first := grid.MustNew(m.shape, m.solution)
	if wanted && !m.find(ctx, attempt, &d.Puzzle) {
		d.exhausted = ctx.Err() == nil
		return d
	}
	d.done, d.Solution = true, grid.MustNew(m.shape, m.solution)
	// A variant may have few solutions, and a shard cannot know those that a search varies.
	byPuzzle := m.Variant != grid.VariantClassic && (attempt >= solutionRepeats || m.variesSolution)
	switch {
	case m.Shape.Size() <= largestTiny, byPuzzle:
		if d.key = d.Grid.Key(); !wanted {
			d.Solution = grid.Grid{}
		}
	case m.variesSolution:
		d.fingerprint = fingerprint(d.Solution)
	default:
		d.fingerprint = fingerprint(first) // the one that every shard knows
	}
	return d
}

// fingerprint is the same for the disguises of a solution. A layout's is that of its
// middle grid, which is much quicker to find and as unlikely to come up twice.
func fingerprint(solution grid.Grid) uint64 {
	shape := solution.Shape()
	if len(shape.Lattices()) == 1 {
		return solution.Fingerprint()
	}
	var middle []grid.Digit
	for _, c := range cellsOf(shape, shape.Lattices()[len(shape.Lattices())/2]) {
		middle = append(middle, solution.At(c))
	}
	return grid.MustNew(grid.Classic(), middle).Fingerprint()
}

// solutionRepeats is how many repeats in a row show that a variant's solutions are
// running out, as those with both diagonals and windows do. Its puzzles are not.
const solutionRepeats = 8

// freshRounds is how often a common target gets a new start before each start is
// followed by local search. Fresh starts spread the puzzles more evenly.
const freshRounds = 24

// A 4×4 variant has so few puzzles that so many fresh starts meet the rarest many
// times over. If none is on target, no puzzle is.
const smallestRounds = 10_000

func (p *plan) isSmallestVariant() bool {
	return p.Shape.Size() == 4 && p.Variant != grid.VariantClassic
}

func (p *plan) firstAnnealedRound() int {
	switch {
	case p.isSmallestVariant():
		return smallestRounds
	case p.pattern == nil && p.Variant&^unranked != 0:
		return rankRounds // annealing knows nothing of ranks
	case p.pattern != nil:
		return 0 // a pattern's random digits are hardly ever proper
	case p.Shape.Size() > largestSearched:
		return 2 // carving a large grid afresh is slow
	default:
		return freshRounds
	}
}

func (m *maker) find(ctx context.Context, attempt int, puzzle *Puzzle) bool {
	if m.profile == rule.ByTotals {
		return m.findKiller(ctx, puzzle)
	}
	m.efforts = m.rankEfforts(ctx)
	if m.profile == rule.ByClues {
		return m.findWithClues(ctx, puzzle)
	}
	m.stair = m.stairFor(puzzle.Number)
	if m.stair != (stair{}) && m.search(ctx, attempt, stairRounds, stairRounds, puzzle) {
		return true
	}
	m.stair = stair{}
	rounds := math.MaxInt
	if m.isSmallestVariant() {
		rounds = smallestRounds
	}
	return m.search(ctx, attempt, m.firstAnnealedRound(), rounds, puzzle)
}

// search makes so many fresh starts, and follows the later ones with local search.
func (m *maker) search(ctx context.Context, attempt, firstAnnealed, rounds int, puzzle *Puzzle) bool {
	for round := 0; ctx.Err() == nil && round < rounds; round++ {
		if round > 0 && !m.renew(ctx, round) {
			break
		}
		if round == rankRounds {
			m.efforts = rate.Range{}
		}
		m.orbits = m.layouts[m.random.IntN(len(m.layouts))]
		m.chooseAim(attempt, round)
		if m.stair != (stair{}) && m.Target.Grade == rate.Extreme {
			if m.sharpen(ctx, puzzle) {
				return true
			}
			continue
		}
		var distance int
		if m.pattern != nil {
			m.applyPattern()
			distance = m.judge(ctx, math.MaxInt32).distance
		} else {
			copy(m.givens, m.solution)
			m.carve(ctx, m.openings(), nil)
			distance = m.backOff(ctx)
		}
		if distance == 0 && m.confirm(ctx, puzzle) {
			return true
		}
		if round >= firstAnnealed && m.anneal(ctx, distance, puzzle) {
			return true
		}
	}
	return false
}

// The givens of an easy puzzle, as percentages of the cells: 33 to 40 of 81, as
// in newspapers. After so many rounds, the rest of the target may need fewer.
const (
	easyFewestPercent, easyMostPercent = 41, 50
	// A layout's grids help each other, and published ones have fewer.
	layoutFewerPercent = 5
	easyRounds         = 4 * freshRounds
)

// usualGivensPercent is how near to its published number of givens a layout is carved.
var usualGivensPercent = map[rate.Grade]int{rate.Medium: 100, rate.Hard: 90}

// A large grid carved to the end is always at the top of its grade's band, so it
// aims anywhere from this percentage of the top. For medium, that is clear of easy.
var lowestAimPercent = map[rate.Grade]int{rate.Easy: 65, rate.Medium: 60}

// chooseAim picks a point within the target, so that a run spreads over it.
func (m *maker) chooseAim(attempt, round int) {
	between := func(low, high int) int { return low + m.random.IntN(max(1, high-low+1)) }
	cells, free := m.Shape.Cells(), m.Target.Givens.IsZero()
	m.floor, m.aim = m.fewest, math.Inf(1)
	switch {
	case m.Minimal:
		m.floor = 0
		return
	case free && m.Shape.Size() == 4:
		// Sparse 4×4 puzzles soon run out, so repeats allow more givens.
		const atFirst, repeatsPerGiven, atLast = 7, 4, 11
		m.floor = between(m.fewest, min(atFirst+attempt/repeatsPerGiven, atLast))
	case m.Target.Grade == rate.Easy && m.stair != (stair{}):
		m.floor = cells * easyFewestPercent / 100
	case free && m.Target.Grade == rate.Easy && round < easyRounds:
		m.floor = between(cells*easyFewestPercent/100, cells*easyMostPercent/100)
		if m.isLayout() {
			m.floor -= cells * layoutFewerPercent / 100
		}
	case free && m.usualGivens() > 0 && round < easyRounds:
		m.floor = m.usualGivens() * usualGivensPercent[m.Target.Grade] / 100
	case m.Target.Givens.Max != 0 && (!m.needsRating() || m.Target.Grade == rate.Easy):
		m.floor = between(m.fewest, m.most)
	}
	grade := m.Target.Grade
	onlyGrade := m.Target == rate.Filter{Grade: grade}
	if lowest, timed := lowestAimPercent[grade]; timed && onlyGrade && m.Shape.Size() > largestSearched {
		m.aim = grading.Grade(grade).Limit().Minutes * float64(between(lowest, 100)) / 100
	}
}

// confirm has the rater itself check the puzzle, since steering cuts corners.
func (m *maker) confirm(ctx context.Context, puzzle *Puzzle) bool {
	if count := m.countGivens(); count < m.fewest || count > m.most || ctx.Err() != nil {
		return false
	}
	if m.idleRules(ctx) > 0 {
		return false
	}
	puzzle.Grid = grid.MustNew(m.shape, m.givens)
	if m.Unrated && !m.needsRating() {
		return true
	}
	var err error
	puzzle.Rating, err = rate.Rate(ctx, puzzle.Grid)
	if wanted := m.Target.Technique; wanted.PlayersOnly() && puzzle.Rating.KeyStep != wanted {
		return false // the filter is wider for an X-chain, but a run aims at the key step alone
	}
	return err == nil && m.Target.Matches(puzzle.Rating) && m.stair.holds(puzzle.Rating) &&
		m.efforts.Contains(puzzle.Rating.Effort)
}
