package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"

	"ninefold/store"
)

// MaxHeld is the most puzzles of an export that has levels or is reserved, as those are held in memory.
const MaxHeld = 200_000

// ErrTooFew says that a selection has too few puzzles for an export.
var ErrTooFew = errors.New("nothing was written")

// An ExportOrder is a request for stored puzzles that are to go out.
type ExportOrder struct {
	Query store.Query
	// Levels, if set, takes so many of them as a curve of rising effort.
	Levels int
	// Reserve, if set, is the name under which they then count as used. Puzzles that
	// others reserve are passed over, or refused if the query names them by ID or by book.
	Reserve string
}

// A Batch is the puzzles of an export.
type Batch struct {
	Puzzles iter.Seq2[store.Puzzle, error] // may be gone through again
	Count   int
	Levels  bool // each puzzle's Number is its level
	Notes   []Note
}

// Check finds what is wrong with an order without a store.
func (o ExportOrder) Check() error {
	if o.Levels < 0 || o.Levels > MaxHeld {
		return fmt.Errorf("the levels must be from 1 to %d, not %d", MaxHeld, o.Levels)
	}
	if o.Reserve == "" {
		return nil
	}
	return store.CheckName(o.Reserve)
}

// Export chooses the puzzles, has them drawn, reserves them if that is asked for, and has
// them published. If anything fails, nothing new stays reserved.
func Export(ctx context.Context, s *store.Store, o ExportOrder, draw Draw[*Batch]) (*Batch, error) {
	if err := cmp.Or(o.Check(), s.CheckPurpose(ctx, o.Reserve, store.ForExport)); err != nil {
		return nil, err
	}
	var b *Batch
	prepare := func() (ready claim, err error) {
		if b, err = o.choose(ctx, s); err != nil {
			return ready, err
		}
		if o.Reserve != "" {
			ready.edition, err = b.hold()
		}
		if err == nil {
			ready.publish, err = draw(b)
		}
		return ready, err
	}
	if o.Reserve != "" {
		err := reserve(ctx, s, o.Reserve, prepare)
		return b, err
	}
	ready, err := prepare()
	if err != nil {
		return nil, err
	}
	return b, ready.publish()
}

func (o ExportOrder) choose(ctx context.Context, s *store.Store) (*Batch, error) {
	q := o.Query
	q.AsPrinted = true
	matching, err := s.Count(ctx, q)
	free := matching
	if err == nil && o.Reserve != "" {
		q.FreeFor = o.Reserve
		free, err = s.Count(ctx, q)
	}
	b := &Batch{Puzzles: s.Puzzles(ctx, q), Count: min(free, cmp.Or(q.Limit, free))}
	switch named := q.Book != "" || len(q.IDs) > 0; {
	case err != nil:
		return nil, err
	case matching == 0:
		return nil, fmt.Errorf("no stored puzzle matches, so %w", ErrTooFew)
	case free == 0 || free < matching && named:
		const text = "%d of the %d puzzles selected are %w by a book, schedule or export, so nothing was written"
		return nil, fmt.Errorf(text, matching-free, matching, store.ErrInUse)
	case free < matching:
		const text = "passed over %d of the puzzles that match, as a book, a schedule or another export has them"
		b.Notes = append(b.Notes, Note{Text: fmt.Sprintf(text, matching-free)})
	}
	if o.Levels == 0 {
		return b, nil
	}
	return b, b.level(ctx, s, q, o.Levels)
}

// level narrows a batch, which a query has selected, to its levels.
func (b *Batch) level(ctx context.Context, s *store.Store, q store.Query, count int) error {
	var all []rung
	stale := 0
	for p, err := range b.Puzzles {
		if err != nil {
			return err
		}
		if p.Stale() && q.Book == "" {
			stale++
		}
		all = append(all, rung{p.ID, p.Rating.Grade, p.Rating.Effort})
	}
	if len(all) < count {
		return fmt.Errorf("%d levels need as many puzzles, and the selection has %d, so %w", count, len(all), ErrTooFew)
	}
	if stale > 0 {
		text := fmt.Sprintf("%d of the puzzles have stale ratings, which may misplace them", stale)
		b.Notes = append(b.Notes, Note{Warning: true, Text: text, Remedy: RateStored})
	}
	levels, gradesRise := chooseLevels(all, count)
	if !gradesRise {
		const text = "the effort rises at every level, but the grade does not: that needs more puzzles to choose from"
		b.Notes = append(b.Notes, Note{Text: text})
	}
	q.IDs, q.Limit, q.Offset = nil, 0, 0
	for _, level := range levels {
		q.IDs = append(q.IDs, level.id)
	}
	found, err := byID(s.Puzzles(ctx, q))
	if err != nil {
		return err
	}
	puzzles := make([]store.Puzzle, count)
	for i, level := range levels {
		p, still := found[level.id]
		if !still {
			return fmt.Errorf("puzzle %d was removed or reserved meanwhile, so %w", level.id, ErrTooFew)
		}
		p.Number = i + 1
		puzzles[i] = p
	}
	b.Puzzles, b.Count, b.Levels = Listed(puzzles), count, true
	return nil
}

// hold reads the puzzles once and for all, so that those written are those reserved.
func (b *Batch) hold() (store.Edition, error) {
	if b.Count > MaxHeld {
		return store.Edition{}, fmt.Errorf("an export can reserve %d puzzles, and this has %d", MaxHeld, b.Count)
	}
	var puzzles []store.Puzzle
	for p, err := range b.Puzzles {
		if err != nil {
			return store.Edition{}, err
		}
		puzzles = append(puzzles, p)
	}
	b.Puzzles, b.Count = Listed(puzzles), len(puzzles)
	return store.Edition{Purpose: store.ForExport, Sections: [][]store.Puzzle{puzzles}}, nil
}

// Listed presents puzzles in memory as a store's are.
func Listed(puzzles []store.Puzzle) iter.Seq2[store.Puzzle, error] {
	return func(yield func(store.Puzzle, error) bool) {
		for _, p := range puzzles {
			if !yield(p, nil) {
				return
			}
		}
	}
}
