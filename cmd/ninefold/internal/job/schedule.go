package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"ninefold/book"
	"ninefold/grid"
	"ninefold/store"
)

// MaxDays is the most days of one run: ten years.
const MaxDays = 3653

// A ScheduleOrder is a request for a puzzle a day.
type ScheduleOrder struct {
	Name string // what the store remembers the schedule by
	From store.Date
	Days int
	Week Week
	// Size is 0 for 9×9. Collection, if set, is where stored puzzles are taken from and new ones go.
	Size       int
	Collection string
	Seed       uint64 // for the puzzles that must be generated
	Workers    int
	// Progress, if set, is told how many more puzzles have been found.
	Progress func(more int)
}

// A Calendar is a schedule with the days of an order filled.
type Calendar struct {
	Days  []store.Puzzle // all that the schedule has, in the order of their dates
	Asked []store.Puzzle // the part of them that the order names
	Notes []Note

	Tally // of those asked
}

// Check finds what is wrong with an order without a store or any puzzles.
func (o ScheduleOrder) Check() error {
	if err := store.CheckName(o.Name); err != nil {
		return fmt.Errorf("the schedule's name: %w", err)
	}
	if _, err := store.ParseDate(string(o.From)); err != nil {
		return err
	}
	// A year outside these is a slip, as 0027 is for 2027.
	const earliest, latest = store.Date("1900-01-01"), store.Date("2999-12-31")
	if o.From < earliest || o.From > latest {
		return fmt.Errorf("a schedule cannot start on %s: the year must be from 1900 to 2999", o.From)
	}
	if o.Days < 1 || o.Days > MaxDays {
		return fmt.Errorf("the days must be from 1 to %d, not %d", MaxDays, o.Days)
	}
	size := cmp.Or(o.Size, grid.Classic().Size())
	if _, err := grid.ShapeOfSize(size); err != nil {
		return err
	}
	// A target that the generator cannot make is no fault yet, as the store may have such puzzles.
	for weekday, target := range o.Week {
		if err := target.Variant.CheckSize(size); err != nil {
			return fmt.Errorf("%s: %w", weekdayName(weekday), err)
		}
	}
	if o.Collection == "" {
		return nil
	}
	return store.CheckName(o.Collection)
}

// Schedule fills the days that a schedule lacks, has them drawn, reserves their
// puzzles and has them published. If anything fails, nothing new stays reserved.
func Schedule(ctx context.Context, s *store.Store, o ScheduleOrder, draw Draw[*Calendar]) (*Calendar, error) {
	if err := cmp.Or(o.Check(), s.CheckPurpose(ctx, o.Name, store.ForSchedule)); err != nil {
		return nil, err
	}
	var c *Calendar
	err := reserve(ctx, s, o.Name, func() (ready claim, err error) {
		if c, err = o.fill(ctx, s); err != nil {
			return ready, err
		}
		ready.edition = store.Edition{Purpose: store.ForSchedule, Sections: [][]store.Puzzle{c.Days}}
		ready.publish, err = draw(c)
		return ready, err
	})
	return c, err
}

// A diary has a schedule's puzzles by their dates.
type diary map[store.Date]store.Puzzle

func (o ScheduleOrder) fill(ctx context.Context, s *store.Store) (*Calendar, error) {
	made := diary{}
	for p, err := range s.Puzzles(ctx, store.Query{Book: o.Name, AsPrinted: true}) {
		if err != nil {
			return nil, err
		}
		made[p.Date] = p
	}
	c := &Calendar{}
	var open, otherwise []store.Date
	for day := range o.Days {
		date := o.From.Plus(day)
		p, kept := made[date]
		if !kept {
			open = append(open, date)
		} else if !o.Week[weekdayOf(date)].metBy(p) {
			otherwise = append(otherwise, date)
		}
	}
	c.Kept = o.Days - len(open)
	if len(otherwise) > 0 {
		const text = "%d of the days were made to another target than this week's, the first on %s. All are kept as made"
		c.Notes = append(c.Notes, Note{Warning: true, Text: fmt.Sprintf(text, len(otherwise), otherwise[0])})
	}
	filled, err := o.fillOpen(ctx, s, made, open, c)
	if err != nil {
		return nil, err
	}
	dates := slices.Sorted(maps.Keys(filled))
	for i, date := range dates {
		p := filled[date]
		p.Number, p.Date = i+1, date
		c.Days = append(c.Days, p)
	}
	c.Asked = c.Days[slices.Index(dates, o.From):][:o.Days]
	return c, nil
}

// fillOpen returns the diary with the open days added. Where the days already made leave
// too narrow a gap for the puzzles at hand, it looks again among more.
func (o ScheduleOrder) fillOpen(
	ctx context.Context, s *store.Store, made diary, open []store.Date, c *Calendar,
) (diary, error) {
	if len(open) == 0 {
		return made, nil
	}
	// One seed would otherwise make the earlier days' puzzles again, at every extension.
	o.Seed = hashOf(fmt.Sprintln(o.Seed, o.Name, open[0])) % seedLimit
	const rounds = 5
	pools, generated := o.Week.poolsFor(open), map[store.ID]bool{}
	for round := 1; ; round++ {
		notes, err := o.stock(ctx, s, made, pools, generated)
		_, ranOut := errors.AsType[*ShortfallError](err)
		if err != nil && (round == 1 || !ranOut || ctx.Err() != nil) {
			return nil, err
		}
		filled, misfits := maps.Clone(made), []store.Date(nil)
		for i := range pools {
			unmet := pools[i].deal(filled)
			if len(unmet) > 0 {
				pools[i].count += len(pools[i].weekdays) << round
			}
			misfits = append(misfits, unmet...)
		}
		if len(misfits) > 0 && round < rounds && !ranOut {
			continue
		}
		if len(misfits) > 0 {
			const text = "for %d of the days, the first on %s, no puzzle was found that keeps the week rising"
			notes = append(notes, Note{Warning: true, Text: fmt.Sprintf(text, len(misfits), slices.Min(misfits))})
		}
		for _, date := range open {
			if generated[filled[date].ID] {
				c.Generated++
			}
		}
		c.Taken, c.Notes = len(open)-c.Generated, append(c.Notes, notes...)
		return filled, nil
	}
}

// asBook asks for the pools' puzzles as the sections of a book.
func (o ScheduleOrder) asBook(pools []pool) (BookOrder, error) {
	spec := book.Spec{Size: o.Size, Collection: o.Collection}
	for _, p := range pools {
		spec.Sections = append(spec.Sections, book.Section{Variant: p.Variant, Grade: p.Grade, Count: p.count})
	}
	design, err := book.Prepare(spec, nil)
	return BookOrder{Design: design, Seed: o.Seed, Workers: o.Workers, Progress: o.Progress}, err
}

// stock finds the pools' puzzles as a book would, and adds to the set of those that were generated.
func (o ScheduleOrder) stock(
	ctx context.Context, s *store.Store, made diary, pools []pool, generated map[store.ID]bool,
) ([]Note, error) {
	asBook, err := o.asBook(pools)
	if err != nil {
		return nil, err
	}
	c := newChooser(asBook, s, past{}, &Proof{})
	c.generated = generated
	c.sectionName = func(index int) string { return pools[index].String() }
	for _, p := range made {
		c.solutions.add(p)
	}
	chosen, err := c.choose(ctx)
	if short, ok := errors.AsType[*ShortfallError](err); ok && RemedyFor(short) == AllowReuse {
		return nil, remediable{err, NoRemedy} // a schedule never shares
	}
	for i, shelf := range chosen {
		pools[i].puzzles = shelf.puzzles
	}
	return c.proof.Notes, err
}
