package deduce

import (
	"context"

	"ninefold/grid"
)

// A Search is backtracking with filtering at every node. The zero Search
// filters at level AC3 and never gives up; one may be run again and again.
type Search struct {
	Level Level
	// Patience, if set, is how many guesses may pass without a solution.
	Patience int
	// Pick, if set, chooses which candidate to guess. Otherwise the search does.
	Pick func(grid.Digits) grid.Digit

	// Guesses counts the guesses of the last run.
	Guesses int

	stack []*Board
	blame blame
}

// Run calls found with each solution of the start until it returns false. It
// reports false if patience ran out or the context ended first.
func (s *Search) Run(ctx context.Context, start *Board, found func(*Board) bool) (finished bool) {
	const guessesPerCheck = 64 // of the context: often enough to stop at once, too seldom to cost
	s.Guesses = 0
	lastFound, blames := 0, start.constraints != nil
	mayRestart := blames
	if blames {
		s.blame.start(start)
	}
	s.begin(start)
	for depth := 0; depth >= 0; {
		b := s.stack[depth]
		if !b.Filter(s.Level) {
			if blames {
				s.blame.noteFailure(b)
			}
			depth--
			continue
		}
		if b.Solved() {
			if !found(b) {
				return true
			}
			lastFound, mayRestart = s.Guesses, false
			depth--
			continue
		}
		if s.Patience > 0 && s.Guesses-lastFound >= s.Patience || s.Guesses%guessesPerCheck == 0 && ctx.Err() != nil {
			return false
		}
		s.Guesses++
		if mayRestart && restartsAt(s.Guesses) {
			depth = 0
			s.begin(start)
			continue
		}
		c, guess := s.choose(b)
		depth++
		s.at(depth).CopyFrom(b)
		s.stack[depth].Keep(c, grid.Only(guess))
		b.Remove(c, grid.Only(guess))
	}
	return true
}

// begin puts the start on the stack. At any level, a search gains from all the derived sums.
func (s *Search) begin(start *Board) {
	s.at(0).CopyFrom(start)
	s.stack[0].derivedLevel = Subsets
}

func (s *Search) choose(b *Board) (c grid.Cell, guess grid.Digit) {
	if b.constraints != nil {
		c, guess = s.blame.choose(b)
	} else {
		c = b.narrowestCell()
		guess = b.candidates[c].First()
	}
	if s.Pick != nil {
		guess = s.Pick(b.candidates[c])
	}
	return c, guess
}

func (s *Search) at(depth int) *Board {
	if depth == len(s.stack) {
		s.stack = append(s.stack, new(Board))
	}
	return s.stack[depth]
}

func (b *Board) narrowestCell() grid.Cell {
	best, fewest := 0, grid.MaxSize+1
	for c, digits := range b.candidates {
		if n := digits.Len(); n > 1 && n < fewest {
			best, fewest = c, n
			if n == 2 {
				break
			}
		}
	}
	return grid.Cell(best)
}
