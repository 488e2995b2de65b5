package generate

import (
	"context"
	"math"
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
	"ninefold/solver"
)

// A sieve carves a variant. Asking the prover about each orbit in turn would deduce
// nearly the same things from nearly the same givens every time. So it halves the list
// of orbits, deduces once from all the givens outside a half, and halves that again.
// The same orbits go as would one by one.
type sieve struct {
	*maker
	root   deduce.Board
	boards []*deduce.Board // by depth of halving
	search deduce.Search
	other  deduce.Board // the start of a search

	count int          // of givens
	level deduce.Level // of the deduction that may refill an orbit
	// searches says that an orbit may also go if a search finds no second solution.
	searches bool
}

// sift removes what it can of the maker's order, which holds every given.
func (s *sieve) sift(ctx context.Context, m *maker) {
	s.maker, s.count = m, m.countGivens()
	s.level, s.searches = min(m.strongest, deduce.Subsets), m.strongest == deduce.Stalled || m.Minimal
	switch {
	case m.profile == rule.ByClues:
		s.level, s.searches = m.level, false
	case m.isLarge() && !m.Minimal:
		s.searches = m.lowest > nakedPairScore
	case s.searches:
		s.level = deduce.Singles // more would not repay its cost
	}
	m.board.Load(make([]grid.Digit, len(m.givens)))
	s.root.CopyFrom(m.board) // judging uses the maker's board
	s.halve(ctx, &s.root, 0, m.order)
}

// halve takes a board that has all the givens but those of the orbits.
func (s *sieve) halve(ctx context.Context, board *deduce.Board, depth int, orbits []orbit) {
	if len(orbits) <= 1 || board.Solved() {
		for _, o := range orbits {
			s.try(ctx, board, o)
		}
		return
	}
	if depth == len(s.boards) {
		s.boards = append(s.boards, new(deduce.Board))
	}
	first, second, copied := orbits[:len(orbits)/2], orbits[len(orbits)/2:], s.boards[depth]
	copied.CopyFrom(board)
	s.halve(ctx, s.withGivens(copied, second), depth+1, first)
	s.halve(ctx, s.withGivens(board, first), depth+1, second)
}

func (s *sieve) withGivens(board *deduce.Board, orbits []orbit) *deduce.Board {
	for _, o := range orbits {
		for _, c := range o {
			if d := s.givens[c]; d != grid.Blank {
				board.Keep(c, grid.Only(d))
			}
		}
	}
	board.Filter(s.level)
	return board
}

func (s *sieve) try(ctx context.Context, board *deduce.Board, o orbit) {
	if !s.mayRemove(o, s.count) {
		return
	}
	for _, c := range o {
		s.givens[c] = grid.Blank
	}
	if board.Settles(s.level, o) || s.searches && ctx.Err() == nil && s.isForced(ctx, board, o) && s.staysInReach(ctx) {
		s.count, s.removed = s.count-len(o), append(s.removed, o)
	} else {
		s.give(o)
	}
}

// isForced looks for a second solution, which would have to differ within the orbit.
// On a large grid it soon gives up, unless the puzzle must be minimal.
func (s *sieve) isForced(ctx context.Context, board *deduce.Board, o orbit) bool {
	s.search.Level, s.search.Patience = deduce.Singles, generalCountGuesses
	hasty := s.isLarge() && !s.Minimal
	if hasty {
		s.search.Patience = proofGuesses
	}
	return !slices.ContainsFunc(o, func(c grid.Cell) bool {
		right, found := grid.Only(s.solution[c]), false
		s.other.CopyFrom(board)
		s.other.Remove(c, right)
		finished := s.search.Run(ctx, &s.other, func(*deduce.Board) bool {
			found = true
			return false
		})
		if !finished && !hasty {
			solutions, err := solver.Count(ctx, grid.MustNew(s.shape, s.givens), 2)
			return err != nil || solutions > 1
		}
		board.Keep(c, right)
		return found || !finished
	})
}

// staysInReach judges a layout that has just gone beyond deduction. Once it is on
// target, only deduction removes more, which leaves its hardest step much as it is.
// Many searches would put it beyond any person, and the rater.
func (s *sieve) staysInReach(ctx context.Context) bool {
	if !s.isLarge() || s.Minimal {
		return true
	}
	j := s.judgeDifficulty(ctx, math.MaxInt32)
	s.searches = j.distance > 0
	return !j.tooHard
}
