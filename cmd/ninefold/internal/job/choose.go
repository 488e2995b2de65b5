package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"ninefold/book"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/store"
)

// mostInBook stops a section that takes "all that match" from reading a whole
// large store, only for the page plan to refuse it.
const mostInBook = 10_000

// A chooser finds the puzzles for the sections of one book.
type chooser struct {
	BookOrder
	store  *store.Store
	past   past
	proof  *Proof
	taken  map[printing]bool // or struck
	struck map[printing]bool

	sectionName func(index int) string // for messages
	generated   map[store.ID]bool

	solutions holding           // of those taken
	inPrint   map[store.ID]bool // may stay even if they repeat a solution
	repeats   map[store.ID]bool // stored puzzles that were passed over for their solutions
	stale     map[stock]int     // how many were passed over for their ratings
}

// A stock is the stored puzzles from which a section without a collection chooses.
type stock struct {
	variant grid.Variant
	shape   *grid.Shape
}

func newChooser(o BookOrder, s *store.Store, earlier past, p *Proof) *chooser {
	c := &chooser{
		BookOrder: o, store: s, past: earlier, proof: p, taken: map[printing]bool{}, struck: map[printing]bool{},
		solutions: newHolding(), inPrint: map[store.ID]bool{}, repeats: map[store.ID]bool{}, stale: map[stock]int{},
		sectionName: func(index int) string { return fmt.Sprintf("section %d", index+1) },
		generated:   map[store.ID]bool{},
	}
	for _, printed := range earlier.base.Puzzles() {
		c.inPrint[printed.ID] = !o.Afresh
	}
	for _, p := range struckAmong(earlier.own) {
		c.struck[o.printingOf(p)], c.taken[o.printingOf(p)] = true, true
	}
	return c
}

// choose goes through the sources in turn, each for all sections, so that no
// section takes what another has a better claim to.
func (c *chooser) choose(ctx context.Context) ([]*shelf, error) {
	var shelves []*shelf
	for i, section := range c.Design.Sections() {
		shelves = append(shelves, &shelf{Section: section, index: i})
	}
	sources := []func(context.Context, *shelf) error{
		c.fromFile, c.fromSameSection, c.fromLikeness, c.fromSameBook, c.fromStore, c.fromNew,
	}
	for _, source := range sources {
		for _, s := range shelves {
			if s.room() == 0 {
				continue
			}
			if err := source(ctx, s); err != nil {
				return nil, fmt.Errorf("%s: %w", c.sectionName(s.index), err)
			}
		}
	}
	for i, s := range shelves {
		// The plan leaves puzzles of equal effort in this order.
		slices.SortStableFunc(s.puzzles, func(a, b store.Puzzle) int {
			return cmp.Compare(cmp.Or(a.Number, math.MaxInt), cmp.Or(b.Number, math.MaxInt))
		})
		printed, err := c.asPrinted(s)
		if err != nil {
			return nil, fmt.Errorf("section %d: %w", i+1, err)
		}
		if printed != nil {
			s.puzzles, s.inOrder = printed, true
		}
		if s.heldBack > 0 {
			c.proof.Notes = append(c.proof.Notes, Note{Warning: true, Remedy: ChooseAfresh, Text: fmt.Sprintf(
				"section %d: by today's ratings %d more would suit it, but it is kept as printed", i+1, s.heldBack)})
		}
	}
	c.notePassedOver()
	return shelves, nil
}

func (c *chooser) notePassedOver() {
	stale := 0
	for _, count := range c.stale {
		stale += count
	}
	if stale > 0 {
		c.note(RateStored, "passed over %d of the stored puzzles, as their ratings are stale", stale)
	}
	if len(c.repeats) > 0 {
		c.note(NoRemedy, "passed over %d of the stored puzzles, as the book has their solutions already",
			len(c.repeats))
	}
}

// repeatsASolution reports whether a puzzle is to be passed over for that reason. A section
// without a count has asked for all of its puzzles, so it gets them, with a warning.
func (c *chooser) repeatsASolution(s *shelf, p store.Puzzle) bool {
	return s.Count > 0 && !c.inPrint[p.ID] && c.solutions.repeatedBy(p)
}

func (c *chooser) take(s *shelf, p store.Puzzle, tally *int) {
	if s.room() == 0 || c.taken[c.printingOf(p)] {
		return
	}
	if c.repeatsASolution(s, p) {
		c.repeats[p.ID] = true
		return
	}
	c.taken[c.printingOf(p)] = true
	c.solutions.add(p)
	s.puzzles = append(s.puzzles, p)
	*tally++
	if c.Progress != nil {
		c.Progress(1)
	}
}

// takeNewcomer is take for a puzzle that the book has never had. A section of all
// that match does not grow just because the rater or a technique's meaning has changed.
func (c *chooser) takeNewcomer(s *shelf, p store.Puzzle) {
	if s.Count == 0 && !c.taken[c.printingOf(p)] {
		newRater := s.chosenByEarlierRater(s.puzzles[:min(1, len(s.puzzles))])
		newMeaning := !c.Afresh && s.passedOverBefore(p, c.past.section(s.index))
		if newRater || newMeaning {
			s.heldBack++
			return
		}
	}
	c.take(s, p, &c.proof.Taken)
}

// asKept gives one of the book's own puzzles the rating that this build goes by.
func (c *chooser) asKept(printed store.Puzzle) store.Puzzle {
	if c.Afresh {
		return c.past.ratedToday(printed)
	}
	return printed
}

// keep takes those of the book's own puzzles that suit the section.
func (c *chooser) keep(ctx context.Context, s *shelf, printed []store.Puzzle) error {
	members := c.past.stored
	if s.Collection != "" && len(printed) > 0 {
		var err error
		if members, err = byID(c.store.Puzzles(ctx, store.Query{Collection: s.Collection, IDs: idsOf(printed)})); err != nil {
			return err
		}
	}
	for _, p := range printed {
		if _, member := members[p.ID]; member && s.suits(c.asKept(p)) {
			c.take(s, c.asKept(p), &c.proof.Kept)
		}
	}
	return nil
}

func (c *chooser) fromSameSection(ctx context.Context, s *shelf) error {
	switch {
	case s.File == "":
		return c.keep(ctx, s, c.past.section(s.index))
	case s.Count == 0:
		return nil
	default: // a puzzle that has left the file leaves the book
		return c.keep(ctx, s, generatedAmong(c.past.section(s.index)))
	}
}

func generatedAmong(puzzles []store.Puzzle) []store.Puzzle {
	return slices.DeleteFunc(slices.Clone(puzzles), func(p store.Puzzle) bool { return p.GeneratorVersion == 0 })
}

func (c *chooser) fromSameBook(ctx context.Context, s *shelf) error {
	if s.File != "" {
		return nil
	}
	return c.keep(ctx, s, c.past.own)
}

func (c *chooser) fromStore(ctx context.Context, s *shelf) error {
	if s.File != "" {
		return nil
	}
	// Puzzles with a stale rating are passed over, unless their collection was asked
	// for. Those are rated again, a batch at a time, while the section needs more.
	stale := store.Query{
		Variants: s.variants(), Shape: s.shape(), Collection: s.Collection, Unused: !c.proof.reuse, Limit: batchSize,
	}
	if s.Collection == "" {
		stale.Stale = true
		count, err := c.store.Count(ctx, stale)
		if err != nil {
			return err
		}
		c.stale[stock{s.Variant, s.shape()}] = count
		return c.fromRated(ctx, s)
	}
	for {
		if err := c.fromRated(ctx, s); err != nil || s.room() == 0 {
			return err
		}
		if rated, err := refresh(ctx, c.store, stale, c.Workers); err != nil || rated == 0 {
			return err
		}
	}
}

func (c *chooser) fromRated(ctx context.Context, s *shelf) error {
	// Even where reuse is allowed, unused puzzles come first.
	for _, unused := range []bool{true, false} {
		q := s.query()
		q.Unused, q.Current = unused, true
		if s.room() == 0 || !unused && !c.proof.reuse {
			break
		}
		s.heldBack = 0 // each round meets the same ones again
		for p, err := range c.store.Puzzles(ctx, q) {
			if err != nil {
				return err
			}
			c.takeNewcomer(s, p)
			if s.room() == 0 {
				return nil
			}
		}
	}
	return nil
}

func (c *chooser) note(remedy Remedy, format string, args ...any) {
	c.proof.Notes = append(c.proof.Notes, Note{Text: fmt.Sprintf(format, args...), Remedy: remedy})
}

func (o BookOrder) orderFor(index int, section book.Section) Order {
	const apart = 0x9e3779b97f4a7c15 // gives each section a stream of its own
	return Order{Collection: section.Collection, Options: generate.Options{
		Shape: section.Shape(), Variant: section.Variant, Target: section.Filter(), Symmetry: section.Symmetry,
		Seed: o.Seed + uint64(index)*apart, Count: max(1, section.Count), Workers: o.Workers,
	}}
}

// fromNew generates the rest, and disguises old puzzles if it may and there are no more.
func (c *chooser) fromNew(ctx context.Context, s *shelf) error {
	short := c.fromGenerator(ctx, s)
	if !errors.Is(short, generate.ErrExhausted) || !c.Design.AllowsDisguises() {
		return short
	}
	if err := c.fromDisguises(ctx, s); err != nil || s.room() == 0 {
		return err
	}
	return &ShortfallError{Delivery{Wanted: s.Count, Made: len(s.puzzles)}, generate.ErrExhausted}
}

func (c *chooser) fromGenerator(ctx context.Context, s *shelf) error {
	source := cmp.Or(s.File, s.Collection)
	switch {
	case s.Count == 0 && len(s.puzzles) == 0 && len(struckAmong(c.past.section(s.index))) == 0:
		return remediable{fmt.Errorf("%q has no unused puzzle that suits it, with variant = %q", source, s.Variant), AllowReuse}
	case s.Count == 0:
		return nil
	case source != "":
		c.note(NoRemedy, "%s: %q has %d of the %d puzzles wanted, so the rest are generated",
			c.sectionName(s.index), source, len(s.puzzles), s.Count)
	}
	const smallBatch = 25 // so that the progress shows
	order := c.orderFor(s.index, s.Section)
	order.Shape, order.Count = s.shape(), 0 // some that it makes may be in other books
	held, err := holdingOf(ctx, c.store, s.Collection, order.shape().Size())
	if err != nil {
		return err
	}
	held.addAll(c.solutions)
	running, stop := context.WithCancel(ctx)
	defer stop()
	var cause error
	var batch []store.Puzzle
	for p := range held.made(running, order.Options, &cause) {
		if batch = append(batch, p); len(batch) < min(s.room(), smallBatch) {
			continue
		}
		if err := c.shelve(ctx, s, batch); err != nil || s.room() == 0 {
			return err
		}
		batch = nil
	}
	if err := c.shelve(context.WithoutCancel(ctx), s, batch); err != nil || s.room() == 0 {
		return err
	}
	if errors.Is(cause, generate.ErrExhausted) && !c.proof.reuse {
		cause = remediable{cause, AllowReuse}
	}
	return &ShortfallError{Delivery{Wanted: s.Count, Made: len(s.puzzles)}, cause}
}

// shelve stores new puzzles and takes them back as the store has them, which may
// be in another disguise.
func (c *chooser) shelve(ctx context.Context, s *shelf, batch []store.Puzzle) error {
	if len(batch) == 0 {
		return nil
	}
	q := s.query()
	if c.Preview {
		q.Collection = ""
	}
	added, err := c.store.Add(ctx, q.Collection, batch)
	if err != nil {
		return err
	}
	q.Unused = !c.proof.reuse
	for _, a := range added {
		q.IDs = append(q.IDs, a.ID)
	}
	suited, err := byID(c.store.Puzzles(ctx, q))
	for _, id := range q.IDs {
		if p, found := suited[id]; found {
			p.GeneratorVersion = generate.Version // even if an import had it first
			c.generated[id] = true
			c.take(s, p, &c.proof.Generated)
		}
	}
	return err
}
