package generate

import (
	"context"
	"math/rand/v2"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/nine"
	"ninefold/solver"
)

// A prover answers the generator's questions about solutions.
type prover interface {
	// complete replaces the givens by a random solution, if it soon finds one.
	complete(ctx context.Context, givens []grid.Digit, random *rand.Rand) bool
	// hold takes the proper puzzle that release will be asked about.
	hold(givens []grid.Digit)
	// release blanks an orbit of the held puzzle if it can show that the puzzle
	// stays proper.
	release(ctx context.Context, givens []grid.Digit, o orbit) bool
	// releaseBySearch is release with a search, even where release keeps to deduction.
	releaseBySearch(ctx context.Context, givens []grid.Digit, o orbit) bool
	// ambiguity is 0 for a proper puzzle, and otherwise larger the further the
	// solvable givens are from being one. It may stop counting at the limit.
	ambiguity(ctx context.Context, givens []grid.Digit, limit int) int
}

// The guesses that a search may make without a new solution. Giving up loses
// only one try of many, so none waits for a rare slow case.
const (
	fillGuesses            = 1000   // to complete a 9×9
	nineCountGuesses       = 10_000 // to count its solutions
	generalCountGuesses    = 1000   // likewise at other sizes, where a guess costs more
	constrainedFillGuesses = 400    // to complete a grid that has more than houses
	proofGuesses           = 12     // to prove a puzzle proper, which is asked for every orbit
)

func newProver(p *plan, shape *grid.Shape) prover {
	level := deduce.Stalled
	switch {
	case p.Minimal:
	case p.isLarge() && p.pattern == nil:
		level = min(p.strongest, deduce.Subsets)
	case shape != grid.Classic() || p.Target.Tier != 0:
		level = p.strongest
	}
	general := &generalProver{plan: p, level: level, board: deduce.NewBoard(grid.Empty(shape))}
	if shape != grid.Classic() {
		return general
	}
	return &nineProver{nine.NewLanes(), nine.NewQuickest(), general}
}

type nineProver struct {
	filler   *nine.Lanes   // guesses alike on every machine
	searcher nine.Searcher // for the questions that have just one answer
	general  *generalProver
}

func (n *nineProver) complete(_ context.Context, givens []grid.Digit, random *rand.Rand) bool {
	return n.filler.Complete((*nine.Digits)(givens), random, fillGuesses)
}

func (n *nineProver) hold(givens []grid.Digit) { n.searcher.Hold((*nine.Digits)(givens)) }

func (n *nineProver) release(ctx context.Context, givens []grid.Digit, o orbit) bool {
	if n.general.level != deduce.Stalled {
		return n.general.release(ctx, givens, o)
	}
	return n.releaseBySearch(ctx, givens, o)
}

func (n *nineProver) releaseBySearch(_ context.Context, givens []grid.Digit, o orbit) bool {
	if !n.searcher.Release(o) {
		return false
	}
	for _, c := range o {
		givens[c] = grid.Blank
	}
	return true
}

func (n *nineProver) ambiguity(ctx context.Context, givens []grid.Digit, limit int) int {
	n.searcher.Start((*nine.Digits)(givens))
	for solutions := range limit + 1 {
		switch n.searcher.Next(nineCountGuesses) {
		case nine.Exhausted:
			return solutions - 1
		case nine.Paused:
			// When a search pauses depends on the machine, so the answer must not.
			solutions, err := solver.Count(ctx, grid.MustNew(grid.Classic(), givens), limit+1)
			if err == nil {
				return solutions - 1
			}
			return limit
		}
	}
	return limit
}

// A generalProver works at any size. Deduction that refills a removed orbit
// proves the puzzle proper without any search.
type generalProver struct {
	*plan
	level  deduce.Level // Stalled allows search
	board  *deduce.Board
	search deduce.Search
}

func (g *generalProver) complete(ctx context.Context, givens []grid.Digit, random *rand.Rand) bool {
	g.board.Load(givens)
	g.search.Level, g.search.Patience = deduce.Singles, len(givens)
	if shape := g.board.Shape(); shape != shape.Uncaged() {
		g.search.Patience = constrainedFillGuesses
	}
	g.search.Pick = func(digits grid.Digits) grid.Digit {
		for range random.IntN(digits.Len()) {
			digits &= digits - 1
		}
		return digits.First()
	}
	found := false
	g.search.Run(ctx, g.board, func(solved *deduce.Board) bool {
		solved.Grid().AppendDigits(givens[:0])
		found = true
		return false
	})
	g.search.Pick = nil
	return found
}

func (*generalProver) hold([]grid.Digit) {}

func (g *generalProver) release(ctx context.Context, givens []grid.Digit, o orbit) bool {
	return g.releaseAt(ctx, g.level, givens, o)
}

func (g *generalProver) releaseBySearch(ctx context.Context, givens []grid.Digit, o orbit) bool {
	return g.releaseAt(ctx, deduce.Stalled, givens, o)
}

func (g *generalProver) releaseAt(ctx context.Context, level deduce.Level, givens []grid.Digit, o orbit) bool {
	var digits [8]grid.Digit // no symmetry ties more cells together
	for i, c := range o {
		digits[i], givens[c] = givens[c], grid.Blank
	}
	g.board.Load(givens)
	if g.board.Settles(min(level, deduce.Subsets), o) || level == deduce.Stalled && g.provesProper(ctx, givens) {
		return true
	}
	for i, c := range o {
		givens[c] = digits[i]
	}
	return false
}

// provesProper searches the loaded board. On a large grid it soon gives up,
// unless the puzzle must be minimal.
func (g *generalProver) provesProper(ctx context.Context, givens []grid.Digit) bool {
	solutions, finished := g.count(ctx, 2, proofGuesses)
	if !finished && (g.Minimal || !g.isLarge()) {
		solutions, err := solver.Count(ctx, grid.MustNew(g.board.Shape(), givens), 2)
		return err == nil && solutions == 1
	}
	return finished && solutions == 1
}

func (g *generalProver) count(ctx context.Context, limit, patience int) (solutions int, finished bool) {
	g.search.Level, g.search.Patience = deduce.BoxLine, patience
	finished = g.search.Run(ctx, g.board, func(*deduce.Board) bool {
		solutions++
		return solutions < limit
	})
	return solutions, finished
}

func (g *generalProver) ambiguity(ctx context.Context, givens []grid.Digit, limit int) int {
	g.board.Load(givens)
	if !g.isLarge() {
		if solutions, finished := g.count(ctx, limit+1, generalCountGuesses); finished {
			return solutions - 1
		}
		return limit
	}
	g.board.Filter(deduce.Subsets)
	if (g.weakest == deduce.Stalled || g.Minimal) && g.provesProper(ctx, givens) {
		return 0
	}
	return g.board.CandidatesLeft()
}
