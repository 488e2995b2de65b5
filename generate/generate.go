// Package generate makes proper puzzles to order. It fills a random full grid
// by search, removes givens while one solution remains, and steers by the rater
// until the puzzle meets its target.
package generate

import (
	"context"
	"errors"
	"iter"
	"sync/atomic"
	"time"

	"ninefold/grid"
	"ninefold/internal/parallel"
	"ninefold/rate"
)

// Version rises whenever a release may make other puzzles from the same options.
const Version = 3

// Options describe a run. The puzzles depend on all but Workers and Patience,
// and not on the machine.
type Options struct {
	Shape *grid.Shape // nil for the pattern's, or 9×9
	// Variant adds rules to the shape. Each jigsaw and killer gets regions and cages of its own.
	Variant grid.Variant
	Target  rate.Filter
	// Symmetry is grid.Rotate180 if empty, unless there is a pattern.
	Symmetry grid.Symmetry
	// Pattern, if not zero, has givens just where the puzzles are to have them.
	// Which digits it holds does not matter.
	Pattern grid.Grid
	// Minimal asks that no given, or with a symmetry no orbit, can be removed.
	Minimal bool
	// Unrated leaves Puzzle.Rating zero, unless the target needs it.
	Unrated bool

	Seed  uint64
	Count int // 0 goes on until the caller stops
	Shard Shard

	Workers int // 0 for one a core
	// Patience, if set, ends the run when no puzzle has turned up for so long.
	Patience time.Duration
}

// A Shard is one of several parts that together are exactly the whole run. The
// zero Shard is the whole.
type Shard struct {
	Index int // from 1 to Of; 0 is another name for Of
	Of    int
}

func (s Shard) has(number int) bool { return s.Of == 0 || number%s.Of == s.Index%s.Of }

// Share is how many of a run's puzzles fall to the shard.
func (s Shard) Share(count int) int {
	if s.Of == 0 {
		return count
	}
	return (count + (s.Of-s.Index)%s.Of) / s.Of
}

// A Puzzle is one result of a run.
type Puzzle struct {
	Number   int // its place in the whole run, from 1
	Grid     grid.Grid
	Solution grid.Grid
	Rating   rate.Rating
}

// The errors that end a run early, besides the context's.
var (
	ErrTooRare   = errors.New("the target is too rare")
	ErrExhausted = errors.New("this size has no more distinct puzzles of that kind")
)

// Puzzles yields a run's puzzles in order. No two are disguises of each other,
// and from 8×8 up no two have solutions that are. If the run is cut short, the
// puzzles already finished still come, and then one error.
func Puzzles(ctx context.Context, o Options) iter.Seq2[Puzzle, error] {
	return func(yield func(Puzzle, error) bool) {
		p, err := planFor(o)
		if err != nil {
			yield(Puzzle{}, err)
			return
		}
		ctx, cancel := context.WithCancelCause(ctx)
		defer cancel(nil)
		r := &run{plan: p, progress: func() {}, seen: map[uint64]struct{}{}, seenSmall: map[string]struct{}{}}
		var waiting atomic.Bool // for the caller, which is not the target's fault
		if o.Patience > 0 {
			timer := time.AfterFunc(o.Patience, func() {
				if !waiting.Load() {
					cancel(ErrTooRare)
				}
			})
			defer timer.Stop()
			r.progress = func() { timer.Reset(o.Patience) }
		}
		if err := r.collect(parallel.Fair(ctx), func(puzzle Puzzle) bool {
			waiting.Store(true)
			defer waiting.Store(false)
			defer r.progress()
			return yield(puzzle, nil)
		}); err != nil {
			yield(Puzzle{}, err)
		}
	}
}

// A run gives each puzzle its own random stream, so that any worker or shard can
// make it. Only the check for repeats is done in order.
type run struct {
	*plan
	progress  func()
	seen      map[uint64]struct{} // solutions
	seenSmall map[string]struct{} // puzzles, at sizes with too few solutions
}

// mostRepeats is how many repeats in a row show that a size has run out.
const mostRepeats = 3000

func (r *run) collect(ctx context.Context, yield func(Puzzle) bool) error {
	numbers := func(yield func(int) bool) {
		for number := 1; (r.Count == 0 || number <= r.Count) && ctx.Err() == nil && yield(number); {
			number++
		}
	}
	newWork := func() func(int) draft {
		m := newMaker(r.plan)
		return func(number int) draft {
			d := m.draft(ctx, number, 0)
			if d.done {
				r.progress()
			}
			return d
		}
	}
	spare, done := newMaker(r.plan), 0
	for d := range parallel.Map(r.Workers, numbers, newWork) {
		for attempt := 1; d.done && r.repeats(d); attempt++ {
			if attempt == mostRepeats {
				return ErrExhausted
			}
			d = spare.draft(ctx, d.Number, attempt)
		}
		if d.exhausted {
			return ErrExhausted
		}
		if !d.done {
			continue
		}
		done++
		if r.Shard.has(d.Number) && !yield(d.Puzzle) {
			return nil
		}
	}
	if r.Count > 0 && done == r.Count {
		return nil
	}
	return context.Cause(ctx)
}

func (r *run) repeats(d draft) bool {
	switch {
	case d.key != "":
		return !addNew(r.seenSmall, d.key)
	case d.Solution.IsZero():
		return false
	default:
		return !addNew(r.seen, d.fingerprint)
	}
}

func addNew[K comparable](set map[K]struct{}, key K) bool {
	before := len(set)
	set[key] = struct{}{}
	return len(set) > before
}
