// Package rate says how hard a puzzle is, and why.
//
// A Rating has four answers: the Tier of constraint deductions that suffices,
// the hardest step on the scale of Sudoku Explainer, the minutes that people
// take, and the Grade to print. All are deterministic, and up to 9×9 they are
// the same for every disguise of a puzzle. Explain gives the steps behind them,
// PlayersPath the steps that a person would take, and Help advises someone who
// is part way through.
package rate

import (
	"context"
	"fmt"
	"sync"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/effort"
	"ninefold/internal/grading"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
	"ninefold/solver"
)

// Version rises whenever a release may rate a puzzle differently.
const Version = 3

// A Rating is all that is measured of a proper puzzle.
type Rating struct {
	Givens int
	Tier   Tier
	// Left counts the candidates in open cells after each of the four deducing
	// tiers has done all that it can.
	Left [4]int
	// Guesses is how often a solver with those deductions must guess to find
	// the solution and prove it the only one. It stops counting at 5,000.
	Guesses int

	SE           Score // classic 9×9 only
	SELowerBound bool  // the ladder gave out, so the true score is at least SE
	Hardest      Technique
	Techniques   map[Technique]int // steps by technique
	// KeyStep is the hardest step of the player's path. It is empty in a rating that
	// was stored before there was one.
	KeyStep Technique

	// Effort is the minutes of a 9×9 that would feel the same. It orders the
	// puzzles of one size and variant, and sets the bands of the grades. A
	// layout's is for all its grids, and does not bear on its grade.
	Effort  float64
	Minutes float64 // classic 9×9 only
	Grade   Grade
}

// mostGuesses bounds the count of guesses, which on a large grid could take hours.
const mostGuesses = 5000

// An ImproperError is the error for a puzzle without exactly one solution, or
// without a blank. Such a puzzle has no rating.
type ImproperError struct {
	Puzzle  grid.Grid
	Verdict solver.Verdict
}

func (e *ImproperError) Error() string {
	return fmt.Sprintf("the puzzle is not proper (%s): %s", e.Verdict.Status, e.Verdict.Reason(e.Puzzle.Shape(), grid.Digit.String))
}

// Rate measures a proper puzzle.
func Rate(ctx context.Context, puzzle grid.Grid) (Rating, error) {
	f, err := formOf(ctx, puzzle)
	if err != nil {
		return Rating{}, err
	}
	return f.rate(ctx, nil)
}

// OnlySE measures what the scale of Sudoku Explainer says of a proper puzzle, in
// under half the time of Rate. The Rating has Givens, SE, SELowerBound and Hardest, or
// Givens alone unless the puzzle is a classic 9×9.
func OnlySE(ctx context.Context, puzzle grid.Grid) (Rating, error) {
	f, err := formOf(ctx, puzzle)
	if err != nil {
		return Rating{}, err
	}
	r := Rating{Givens: puzzle.Givens()}
	if f.original != grid.Classic() {
		return r, nil
	}
	w := workspaces.Get().(*workspace)
	defer workspaces.Put(w)
	w.position.Load(f.original, f.puzzle.Digits(), f.solution.Digits())
	result := ladder.Climb{Ceiling: ladder.Top}.Run(ctx, &w.position)
	r.SE, r.Hardest = Score(result.Score), Technique(result.Hardest)
	r.SELowerBound = r.Hardest == Search
	return r, ctx.Err()
}

// A form is a proper puzzle in its canonical orientation. Working on that is
// what makes every disguise rate the same.
type form struct {
	puzzle, solution grid.Grid
	original         *grid.Shape
	disguise         grid.Disguise
}

func formOf(ctx context.Context, puzzle grid.Grid) (*form, error) {
	verdict, err := solver.Check(ctx, puzzle)
	if err != nil {
		return nil, err
	}
	if verdict.Status != solver.Unique {
		return nil, &ImproperError{puzzle, verdict}
	}
	canonical, disguise, _ := puzzle.Canonical()
	return &form{canonical, disguise.Apply(verdict.Solution), puzzle.Shape(), disguise}, nil
}

// A workspace is the memory of one rating, which is worth reusing.
type workspace struct {
	meter    effort.Meter
	position ladder.Position
	board    *deduce.Board
	search   deduce.Search
}

var workspaces = sync.Pool{New: func() any {
	return &workspace{search: deduce.Search{Level: deduce.Subsets, Patience: mostGuesses}}
}}

func (w *workspace) boardFor(puzzle grid.Grid) *deduce.Board {
	if w.board != nil && w.board.Shape() == puzzle.Shape() {
		w.board.Load(puzzle.Digits())
	} else {
		w.board = deduce.NewBoard(puzzle)
	}
	return w.board
}

func (f *form) rate(ctx context.Context, visit func(*ladder.Step)) (Rating, error) {
	w := workspaces.Get().(*workspace)
	defer workspaces.Put(w)
	r := Rating{Givens: f.puzzle.Givens(), Techniques: map[Technique]int{}}

	board := w.boardFor(f.puzzle)
	level := board.Weakest(func(level deduce.Level) { r.Left[level] = board.CandidatesLeft() })
	r.Tier = TierAC3 + Tier(level)
	if r.Tier == TierSearch {
		w.search.Run(ctx, board, func(*deduce.Board) bool { return true })
		r.Guesses = min(w.search.Guesses, mostGuesses)
	}

	shape, givens, solution := f.puzzle.Shape(), f.puzzle.Digits(), f.solution.Digits()
	var key ladder.Key
	climb := ladder.Climb{Ceiling: ladder.Top, Terse: visit == nil, Visit: func(step *ladder.Step) bool {
		r.Techniques[Technique(step.Technique)]++
		key.Note(step)
		if visit != nil {
			visit(step)
		}
		return true
	}}
	result := w.meter.Follow(ctx, climb, shape, givens, solution)
	if err := ctx.Err(); err != nil {
		return Rating{}, err
	}
	needs := grading.NeedsOf(shape.Variant())
	needs.Level, needs.Score, needs.BeyondLadder = level, result.Score, result.Ending != ladder.Solved
	r.Hardest, r.KeyStep = Technique(result.Hardest), Technique(result.Hardest)
	if needs.Profile != rule.ByClues { // whose one path is the player's
		pointed, soFar := w.meter.FollowPointing(ctx)
		r.KeyStep = Technique(key.Find(ctx, pointed, soFar))
		needs.Patterns = key.WithinPatterns()
	}
	r.Effort = w.meter.Effort(ctx)
	mayBeBasic := level == deduce.Stalled && needs.Profile == rule.ByHouses && result.Score <= ladder.HighestBasic
	if mayBeBasic && w.meter.OwnStepsSolve(ctx, shape, givens, solution) {
		needs.Level = deduce.Subsets
	}
	r.Grade = Grade(grading.Of(needs, r.Effort))
	if f.original == grid.Classic() {
		r.SE, r.SELowerBound, r.Minutes = Score(result.Score), r.Hardest == Search, r.Effort
	}
	return r, ctx.Err()
}
