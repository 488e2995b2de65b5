package job

import (
	"context"
	"math/rand/v2"
	"slices"

	"ninefold/grid"
	"ninefold/store"
)

// A printing is what a book may have only once: a puzzle, or where disguises are allowed, one grid of it.
type printing struct {
	id   store.ID
	grid uint64 // by memberKey
}

func (o BookOrder) printingOf(p store.Puzzle) printing {
	if o.Design.AllowsDisguises() {
		return printing{p.ID, memberKey(p.Grid)}
	}
	return printing{id: p.ID}
}

// fromDisguises fills a section whose kind of puzzle has run out, with grids that no book has
// printed. The stored puzzles take turns, starting with those that have been printed least.
func (c *chooser) fromDisguises(ctx context.Context, s *shelf) error {
	var originals []store.Puzzle
	printed := map[store.ID][]string{}
	for p, err := range c.store.Puzzles(ctx, s.query()) {
		if err != nil {
			return err
		}
		originals = append(originals, p)
	}
	for _, p := range originals {
		grids, err := c.store.Printings(ctx, p.ID)
		if err != nil {
			return err
		}
		printed[p.ID] = grids
	}
	slices.SortStableFunc(originals, func(a, b store.Puzzle) int { return len(printed[a.ID]) - len(printed[b.ID]) })
	random := rand.New(rand.NewPCG(c.Seed, uint64(s.index)))
	for had := -1; had < len(s.puzzles); {
		had = len(s.puzzles)
		for _, p := range originals {
			if s.room() == 0 || ctx.Err() != nil {
				return ctx.Err()
			}
			isNew := func(p store.Puzzle) bool {
				return s.suits(p) && !c.taken[c.printingOf(p)] && !slices.Contains(printed[p.ID], p.Grid.String())
			}
			if disguised, found := disguise(p, random, isNew); found {
				c.take(s, disguised, &c.proof.Disguised)
			}
		}
	}
	return nil
}

// disguise looks for one that is wanted, and that has the original's half-turn symmetry.
func disguise(p store.Puzzle, random *rand.Rand, wanted func(store.Puzzle) bool) (store.Puzzle, bool) {
	const tries = 200
	symmetric := grid.Rotate180.Holds(p.Grid)
	for range tries {
		d, other := grid.RandomDisguise(p.Grid.Shape(), random), p
		other.Grid, other.Solution = d.Apply(p.Grid), d.Apply(p.Solution)
		if wanted(other) && (!symmetric || grid.Rotate180.Holds(other.Grid)) {
			return other, true
		}
	}
	return p, false
}
