package job

import (
	"context"
	"slices"

	"ninefold/store"
)

// fromFile stores the puzzles that it takes, so that the book can reserve them,
// but prints them as the file has them. Those that the section had before come
// first, wherever in the file they now stand.
func (c *chooser) fromFile(ctx context.Context, s *shelf) error {
	if s.File == "" {
		return nil
	}
	own := map[string]store.Puzzle{} // by key
	for _, p := range slices.Backward(c.past.own) {
		own[p.Grid.Key()] = c.asKept(p)
	}
	awaited := map[store.ID]bool{}
	for _, p := range c.past.section(s.index) {
		awaited[p.ID] = true
	}

	var waiting []*offer
	others := 0
	defer func() {
		if others > 0 {
			c.note(NoRemedy,
				`section %d: passed over %d of the puzzles in %s, as they are not %s; variant = "any" takes all`,
				s.index+1, others, s.File, s.Variant)
		}
	}()
	for r := range (Examiner{Depth: Rated, Workers: c.Workers}).Examine(ctx, c.Read(s.Section)) {
		if r.FileErr != nil {
			return r.FileErr
		}
		if r.IsAnswer {
			continue
		}
		if !r.Proper() {
			c.proof.Skipped++
			c.note(NoRemedy, "%s: left out, %s: %s", r.Place(), r.Verdict.Status, r.Reason())
			continue
		}
		if r.Doubt != nil {
			c.proof.Skipped++
			c.note(NoRemedy, "%s: left out, %s", r.Place(), r.Warning())
			continue
		}
		o := offerOf(r, own)
		switch {
		case !s.Admits(r.Puzzle.Shape().Variant()):
			others++
		case !s.suits(o.Puzzle):
		case awaited[o.ID]:
			c.take(s, o.Puzzle, &c.proof.Kept)
		default:
			waiting = append(waiting, o)
		}
		if delete(awaited, o.ID); len(awaited) == 0 {
			if err := c.takeOffers(ctx, s, waiting); err != nil {
				return err
			}
			waiting = nil
		}
		if s.room() == 0 {
			return nil
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	// What was generated to fill the section gives way only to a longer file, not to a new rater.
	printed := c.past.section(s.index)
	generated := generatedAmong(printed)
	newMeaning := slices.ContainsFunc(waiting, func(o *offer) bool { return s.passedOverBefore(o.Puzzle, printed) })
	if s.Count > 0 && !c.Afresh && (s.chosenByEarlierRater(generated) || newMeaning) {
		if err := c.keep(ctx, s, generated); err != nil {
			return err
		}
	}
	return c.takeOffers(ctx, s, waiting)
}

// An offer is a puzzle of a section's file. It has an ID if it is the book's own.
type offer struct {
	store.Puzzle
	place string
}

func offerOf(r *Result, own map[string]store.Puzzle) *offer {
	o := &offer{r.toStore(), r.Place()}
	if len(own) == 0 {
		return o
	}
	if p, found := own[r.Puzzle.Key()]; found {
		o.ID, o.Number, o.Rating, o.RaterVersion = p.ID, p.Number, p.Rating, p.RaterVersion
	}
	return o
}

func (c *chooser) takeOffers(ctx context.Context, s *shelf, offers []*offer) error {
	for _, o := range offers {
		if s.room() == 0 {
			break
		}
		if !s.suits(o.Puzzle) { // the first that was taken has settled the size
			continue
		}
		isOwn, free := o.ID != 0, 1
		if !isOwn {
			added, err := c.store.Add(ctx, "", []store.Puzzle{o.Puzzle})
			if err != nil {
				return err
			}
			o.ID = added[0].ID
			if free, err = c.store.Count(ctx, store.Query{IDs: []store.ID{o.ID}, Unused: !c.proof.reuse}); err != nil {
				return err
			}
		}
		switch {
		case c.struck[c.printingOf(o.Puzzle)]:
		case c.taken[c.printingOf(o.Puzzle)]:
			c.note(NoRemedy, "%s: left out, as the book has it already", o.place)
		case c.repeatsASolution(s, o.Puzzle):
			c.note(NoRemedy, "%s: left out, as the book has its solution already", o.place)
		case free == 0:
			c.note(AllowReuse, "%s: left out, as another book uses it", o.place)
		case isOwn:
			c.take(s, o.Puzzle, &c.proof.Kept)
		default:
			c.takeNewcomer(s, o.Puzzle)
		}
	}
	return nil
}
