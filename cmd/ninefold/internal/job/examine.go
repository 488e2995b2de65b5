// Package job holds the jobs that the command line and the web page share.
// Data flows one way through them: generate or read, rate, store, print.
package job

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"time"

	"ninefold/cmd/ninefold/internal/contradiction"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/parallel"
	"ninefold/internal/unstated"
	"ninefold/rate"
	"ninefold/solver"
	"ninefold/store"
)

// The statuses that a puzzle can have besides the solver's.
const (
	Timeout    solver.Status = "timeout"
	Unreadable solver.Status = "unreadable"
)

// A Result is all that is known of one puzzle.
type Result struct {
	format.Record
	Verdict solver.Verdict
	Rating  *rate.Rating // of a proper puzzle, if it was asked for
	Steps   []rate.Step  // likewise
	Stored  *store.Puzzle

	// Deep says that nested chains were searched for, and CutShort that the time
	// ran out first, which leaves the rating a lower bound.
	Deep, CutShort bool

	// ProperAs lists the variants that need no clues, under which a classic with several solutions has one.
	ProperAs []grid.Variant

	// Contradiction is the fewest givens found that have no solution by themselves. See Locate.
	Contradiction []grid.Cell

	// IsAnswer marks a full grid of a PDF that solves a puzzle before it, and so is no fault.
	IsAnswer bool

	// FileErr is what ended a file. Such a Result has no puzzle.
	FileErr error
}

// Proper reports whether the puzzle has exactly one solution, and a blank.
func (r *Result) Proper() bool { return r.Verdict.Status == solver.Unique }

// Reason says why the puzzle is not proper, in the file's own symbols.
func (r *Result) Reason() string { return r.reason(r.Symbols) }

// PlainReason is Reason in the symbols 1-9A-P.
func (r *Result) PlainReason() string { return r.reason(format.DigitsThenLetters) }

func (r *Result) reason(symbols format.Symbols) string {
	switch r.Verdict.Status {
	case Unreadable:
		return r.Err.Error()
	case Timeout:
		return "not settled in the time allowed; raise --timeout"
	}
	where := contradiction.Remark(r.Puzzle, r.Contradiction, symbols.Text)
	return r.Verdict.Reason(r.Puzzle.Shape(), symbols.Text) + where + unstated.Remark(r.ProperAs)
}

// Locate sets Contradiction, if the puzzle has no solution and its reason does not say where.
func (r *Result) Locate(ctx context.Context) {
	if r.Verdict.Status == solver.Unsolvable && r.Contradiction == nil {
		r.Contradiction = contradiction.Find(ctx, r.Puzzle)
	}
}

// Warning says which cells of a PDF or a picture may have been misread.
func (r *Result) Warning() string {
	return "unsure of " + r.Unsure() + ": compare the reading with the original"
}

// Place names the puzzle in a message: its file and line, or its ID.
func (r *Result) Place() string {
	if r.Source.File == "" && r.Stored != nil {
		return fmt.Sprintf("puzzle %d", r.Stored.ID)
	}
	return r.Source.String()
}

// Adopt shows another solver's solution, or its lack of one, in place of the
// production solver's. The status stands.
func (r *Result) Adopt(solution grid.Grid) {
	switch v := &r.Verdict; {
	case v.Status != solver.Multiple:
		v.Solution = solution
	case solution == v.Other:
		v.Solution, v.Other = v.Other, v.Solution
	case !solution.IsZero():
		v.Solution = solution
	}
}

// ResultOf presents a stored puzzle like one that was read and rated.
func ResultOf(p store.Puzzle) *Result {
	r := &Result{
		Record:  format.Record{Puzzle: p.Grid, Solution: p.Solution, Name: p.Name, Label: p.Label},
		Verdict: solver.Verdict{Status: solver.Unique, Solution: p.Solution},
		Stored:  &p,
	}
	if p.Rating.Grade != 0 {
		r.Rating = &p.Rating
	}
	return r
}

// Records is a stream of puzzles, as package format reads them.
type Records = iter.Seq2[format.Record, error]

// A Depth says how much to find out about each puzzle.
type Depth int

// The depths.
const (
	Solved Depth = iota
	Scored       // on the SE scale alone
	Rated
	Explained // with the scale's path
	Played    // with the player's path
)

// DefaultTimeout bounds the time for a variant, a puzzle above 9×9 or a search
// for nested chains. Others are always settled in a moment.
const DefaultTimeout = time.Minute

// An Examiner says how to go through puzzles.
type Examiner struct {
	Depth   Depth
	Workers int
	Timeout time.Duration // for each puzzle; 0 for the default

	// Deep searches nested chains where SE would be a lower bound. Deepening, if
	// set, hears how that goes, from any worker.
	Deep      bool
	Deepening func(rate.Progress)
}

// Examine yields a Result for each record, in order, until the context ends.
func (e Examiner) Examine(ctx context.Context, records Records) iter.Seq[*Result] {
	return e.examine(ctx, func(yield func(*Result) bool) {
		for record, err := range records {
			if !yield(&Result{Record: record, FileErr: err}) {
				return
			}
		}
	})
}

// ExamineStored is Examine for the puzzles of a store, which it judges afresh.
func (e Examiner) ExamineStored(ctx context.Context, puzzles iter.Seq2[store.Puzzle, error]) iter.Seq[*Result] {
	return e.examine(ctx, func(yield func(*Result) bool) {
		for p, err := range puzzles {
			r := ResultOf(p)
			if r.FileErr, r.Rating = err, nil; !yield(r) {
				return
			}
		}
	})
}

func (e Examiner) examine(ctx context.Context, pending iter.Seq[*Result]) iter.Seq[*Result] {
	return func(yield func(*Result) bool) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		work := func(r *Result) *Result { return e.one(ctx, r) }
		solutions := map[string]bool{} // by their digits, since an answer may be printed without its rules
		toLocate := 10                 // each takes milliseconds, and a file may have a million
		for r := range parallel.Map(e.Workers, pending, func() func(*Result) *Result { return work }) {
			if r == nil {
				return
			}
			if r.Verdict.Status == solver.Unsolvable && toLocate > 0 {
				r.Locate(ctx)
				toLocate--
			}
			if r.Source.Page > 0 && r.Proper() {
				solutions[r.Verdict.Solution.String()] = true
			}
			r.IsAnswer = r.Source.Page > 0 && solutions[r.Puzzle.String()]
			if !yield(r) {
				return
			}
		}
	}
}

// one fills in a result. It returns nil if the whole job has been cancelled.
func (e Examiner) one(whole context.Context, r *Result) *Result {
	switch {
	case whole.Err() != nil:
		return nil
	case r.FileErr != nil:
		return r
	case r.Err != nil:
		r.Verdict.Status = Unreadable
		return r
	}
	ctx, timeout := whole, e.Timeout
	if timeout == 0 && (e.Deep || mayTakeLong(r.Puzzle.Shape())) {
		timeout = DefaultTimeout
	}
	if timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(whole, timeout)
		defer cancel()
	}
	switch err := e.study(ctx, r); {
	case errors.Is(err, context.DeadlineExceeded):
		r.Verdict = solver.Verdict{Status: Timeout}
	case err != nil:
		r.FileErr = fmt.Errorf("%s: %w", r.Place(), err)
	}
	if whole.Err() != nil {
		return nil
	}
	return r
}

func mayTakeLong(shape *grid.Shape) bool {
	return shape.Size() > grid.Classic().Size() || shape.Variant() != grid.VariantClassic
}

func (e Examiner) study(ctx context.Context, r *Result) (err error) {
	r.Verdict, err = solver.Check(ctx, r.Puzzle)
	if r.Verdict.Status == solver.Multiple {
		r.ProperAs = unstated.Plausible(ctx, r.Puzzle, r.Solution, solver.Count)
	}
	if err != nil || !r.Proper() || e.Depth == Solved {
		return err
	}
	var found rate.Explanation
	switch e.Depth {
	case Scored:
		found.Rating, err = rate.OnlySE(ctx, r.Puzzle)
	case Explained:
		found, err = rate.Explain(ctx, r.Puzzle)
	case Played:
		found, err = rate.PlayersPath(ctx, r.Puzzle)
	default:
		found.Rating, err = rate.Rate(ctx, r.Puzzle)
	}
	if err != nil {
		return err
	}
	r.Rating, r.Steps = &found.Rating, found.Steps
	if e.Deep && r.Rating.SELowerBound {
		e.deepen(ctx, r)
	}
	return nil
}

// deepen improves on a rating. Only the scale's path has nested chains, so that
// replaces the player's too. The puzzle is proper, so only the context can fail it.
func (e Examiner) deepen(ctx context.Context, r *Result) {
	found, err := rate.ExplainDeep(ctx, r.Puzzle, e.Deepening)
	r.Deep, r.CutShort = true, err != nil
	if len(found.Steps) == 0 {
		return
	}
	r.Rating = &found.Rating
	if e.Depth > Rated {
		r.Steps = found.Steps
	}
}
