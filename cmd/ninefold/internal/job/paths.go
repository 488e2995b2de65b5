package job

import (
	"context"
	"fmt"
	"iter"

	"ninefold/internal/parallel"
	"ninefold/rate"
	"ninefold/store"
)

// ResultsOf is ResultOf for a stream.
func ResultsOf(puzzles iter.Seq2[store.Puzzle, error]) iter.Seq2[*Result, error] {
	return func(yield func(*Result, error) bool) {
		puzzles(func(p store.Puzzle, err error) bool { return yield(ResultOf(p), err) })
	}
}

// WithPlayersPaths is ResultsOf with the Steps of each player's path. The ratings stay as they were stored.
func WithPlayersPaths(
	ctx context.Context, puzzles iter.Seq2[store.Puzzle, error], workers int,
) iter.Seq2[*Result, error] {
	return func(yield func(*Result, error) bool) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		pending := func(yield func(*Result) bool) {
			for r, err := range ResultsOf(puzzles) {
				r.FileErr = err
				if !yield(r) {
					return
				}
			}
		}
		solve := func(r *Result) *Result {
			if r.FileErr != nil {
				return r
			}
			path, err := rate.PlayersPath(ctx, r.Puzzle)
			r.Steps = path.Steps
			if err != nil {
				r.FileErr = fmt.Errorf("%s: %w", r.Place(), err)
			}
			return r
		}
		for r := range parallel.Map(workers, pending, func() func(*Result) *Result { return solve }) {
			if !yield(r, r.FileErr) {
				return
			}
		}
	}
}
