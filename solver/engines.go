package solver

import (
	"context"
	"errors"
	"sync"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/nine"
)

// A tally counts solutions and keeps the first two.
type tally struct {
	count     int
	solutions [2]grid.Grid
}

func (t *tally) add(solution func() grid.Grid) {
	if t.count < len(t.solutions) {
		t.solutions[t.count] = solution()
	}
	t.count++
}

// Guesses without a new solution before the learning search takes over. The
// hardest known proper 9×9 puzzles take a few hundred.
const (
	ninePatience    = 1 << 14
	generalPatience = 100
	pairsPatience   = 5000
)

func search(ctx context.Context, puzzle grid.Grid, limit int) (tally, error) {
	if puzzle.IsZero() {
		return tally{}, errors.New("there is no puzzle to solve")
	}
	if err := ctx.Err(); err != nil {
		return tally{}, err
	}
	engine := searchGeneral
	if puzzle.Shape() == grid.Classic() {
		engine = searchNine
	}
	if found, finished := engine(ctx, puzzle, limit); finished {
		return found, nil
	}
	if err := ctx.Err(); err != nil {
		return tally{}, err
	}
	return searchLearning(ctx, puzzle, limit)
}

func housesOnly(puzzle grid.Grid) bool { return puzzle.Shape() == puzzle.Shape().Uncaged() }

// A nineSearch keeps a buffer beside its searcher, so that no puzzle allocates one.
type nineSearch struct {
	nine.Searcher
	digits nine.Digits
}

var (
	lanes     = sync.Pool{New: func() any { return &nineSearch{Searcher: nine.NewLanes()} }}
	bitboards = sync.Pool{New: func() any { return &nineSearch{Searcher: new(nine.Bitboards)} }}
)

func searchNine(ctx context.Context, puzzle grid.Grid, limit int) (found tally, finished bool) {
	if !nine.HasVectors() {
		// Of several solutions, only lanes find the same ones first on every machine.
		if found, finished = searchBy(ctx, &bitboards, puzzle, 2); finished && found.count < 2 {
			return found, true
		}
	}
	return searchBy(ctx, &lanes, puzzle, limit)
}

func searchBy(ctx context.Context, searchers *sync.Pool, puzzle grid.Grid, limit int) (found tally, finished bool) {
	s := searchers.Get().(*nineSearch)
	defer searchers.Put(s)
	puzzle.AppendDigits(s.digits[:0])
	s.Start(&s.digits)
	for found.count < limit {
		if result := s.Next(ninePatience); result != nine.Found || ctx.Err() != nil {
			return found, result == nine.Exhausted
		}
		found.add(func() grid.Grid {
			s.Solution(&s.digits)
			return grid.MustNew(puzzle.Shape(), s.digits[:])
		})
	}
	return found, true
}

func searchGeneral(ctx context.Context, puzzle grid.Grid, limit int) (found tally, finished bool) {
	s := deduce.Search{Level: deduce.Subsets, Patience: generalPatience}
	if !housesOnly(puzzle) {
		// Beside constraints, subsets cost more time than they save.
		s = deduce.Search{Level: deduce.BoxLine}
		// The learning search must never take over a rule that it cannot state.
		if _, isCover := pairsOf(puzzle.Shape()); isCover {
			s.Patience = pairsPatience
		}
	}
	finished = s.Run(ctx, deduce.NewBoard(puzzle), func(solved *deduce.Board) bool {
		found.add(solved.Grid)
		return found.count < limit
	})
	return found, finished
}
