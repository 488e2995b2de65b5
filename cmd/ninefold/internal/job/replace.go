package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"ninefold/store"
)

// Replace has the next build of a book put other puzzles at those numbers of its last
// build, and leave the rest where they are. With undo, it withdraws that request.
func Replace(ctx context.Context, s *store.Store, name string, numbers []int, undo bool) error {
	editions, err := s.Editions(ctx, name)
	switch {
	case err != nil:
		return err
	case len(editions) == 0:
		return fmt.Errorf("there is no book %q", name)
	case editions[0].Purpose != store.ForBook:
		return fmt.Errorf("%q is a %v, and only a book's puzzles can be replaced", name, editions[0].Purpose)
	case len(numbers) == 0:
		return errors.New("give the number of at least one puzzle")
	}
	last := len(editions[0].Puzzles())
	for _, number := range numbers {
		if number < 1 || number > last {
			return fmt.Errorf("the book %q has no puzzle %d: its numbers run from 1 to %d", name, number, last)
		}
	}
	return s.SetStruck(ctx, name, numbers, !undo)
}

func struckAmong(puzzles []store.Puzzle) []store.Puzzle {
	return slices.DeleteFunc(slices.Clone(puzzles), func(p store.Puzzle) bool { return !p.Struck })
}

// fromLikeness gives each struck puzzle a successor of its grade and of nearly its effort,
// so that the section still rises. If there is none, the other sources fill the gap.
func (c *chooser) fromLikeness(ctx context.Context, s *shelf) error {
	if s.File != "" {
		return nil
	}
	for _, struck := range struckAmong(c.past.section(s.index)) {
		if s.room() == 0 || !s.suits(struck) {
			continue
		}
		offers, anyNew, err := c.likeOf(ctx, s, struck)
		if err != nil {
			return err
		}
		if len(offers) == 0 {
			continue
		}
		distance := func(p store.Puzzle) float64 { return math.Abs(p.Rating.Effort - struck.Rating.Effort) }
		nearest := slices.MinFunc(offers, func(a, b store.Puzzle) int { return cmp.Compare(distance(a), distance(b)) })
		if anyNew {
			c.take(s, nearest, &c.proof.Generated)
		} else {
			c.take(s, nearest, &c.proof.Taken)
		}
	}
	return nil
}

// likeOf finds puzzles that the section could take, of another's grade, and takes none of them.
func (c *chooser) likeOf(ctx context.Context, s *shelf, p store.Puzzle) (like []store.Puzzle, anyNew bool, err error) {
	const mostStored, fewestOffers = 200, 6
	trial := *c
	trial.Progress, trial.proof = nil, &Proof{reuse: c.proof.reuse}
	trial.taken, trial.solutions = maps.Clone(c.taken), newHolding()
	trial.solutions.addAll(c.solutions)
	offers := &shelf{Section: s.Section, index: s.index}
	offers.Grade, offers.Count = p.Rating.Grade, mostStored
	if err := trial.fromRated(ctx, offers); err != nil {
		return nil, false, err
	}
	if len(offers.puzzles) >= fewestOffers || s.Collection != "" {
		return offers.puzzles, false, nil
	}
	offers.Count = fewestOffers
	err = trial.fromGenerator(ctx, offers)
	if _, short := errors.AsType[*ShortfallError](err); short {
		err = ctx.Err()
	}
	return offers.puzzles, trial.proof.Generated > 0, err
}

// asPrinted returns a section's puzzles in the order of the last build, with newcomers in the
// places of the struck ones. It returns nil if the section has changed in any other way.
func (c *chooser) asPrinted(s *shelf) ([]store.Puzzle, error) {
	printed := c.past.section(s.index)
	chosen := map[printing]store.Puzzle{}
	for _, p := range s.puzzles {
		chosen[c.printingOf(p)] = p
	}
	order := make([]store.Puzzle, len(printed))
	var gaps []int
	for i, p := range printed {
		kept, found := chosen[c.printingOf(p)]
		if !found && !p.Struck {
			return nil, nil
		}
		if !found {
			gaps = append(gaps, i)
		}
		order[i] = kept
		delete(chosen, c.printingOf(p))
	}
	if len(chosen) < len(gaps) && s.Count == 0 {
		const text = "puzzle %d is to be replaced, but %q has no other that suits: " +
			"add one to it, or give the section a count, so that one is generated"
		return nil, fmt.Errorf(text, printed[gaps[len(chosen)]].Number, cmp.Or(s.File, s.Collection))
	}
	if len(chosen) != len(gaps) || c.Afresh {
		return nil, nil
	}
	newcomers := slices.DeleteFunc(slices.Clone(s.puzzles), func(p store.Puzzle) bool {
		_, isNew := chosen[c.printingOf(p)]
		return !isNew
	})
	slices.SortStableFunc(newcomers, byDifficulty)
	for i, gap := range gaps {
		order[gap] = newcomers[i]
	}
	return order, nil
}

// byDifficulty is the order in which a plan puts a section's puzzles.
func byDifficulty(a, b store.Puzzle) int {
	return cmp.Or(
		cmp.Compare(a.Grid.Shape().Extent(), b.Grid.Shape().Extent()),
		cmp.Compare(a.Rating.Grade, b.Rating.Grade), cmp.Compare(a.Rating.Effort, b.Rating.Effort),
	)
}
