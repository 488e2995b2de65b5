package job

import (
	"context"
	"crypto/rand"
	"encoding/binary"
	"errors"
	"fmt"
	"iter"
	"time"

	"ninefold/generate"
	"ninefold/internal/parallel"
	"ninefold/store"
)

// DefaultPatience is how long a run without a time limit waits for its next puzzle.
const DefaultPatience = 2 * time.Minute

// MaxCount is the most puzzles of one run, whose check for repeats takes memory.
const MaxCount = 50_000_000

// Puzzles are committed in batches, since each commit waits for the disk.
const (
	batchSize   = 2000
	batchLinger = 200 * time.Millisecond
)

// seedLimit keeps a seed short enough to type, and to survive a spreadsheet or JavaScript.
const seedLimit = 1e15

// FreshSeed draws a seed.
func FreshSeed() uint64 {
	var bytes [8]byte
	_, _ = rand.Read(bytes[:]) // it never fails
	return binary.LittleEndian.Uint64(bytes[:]) % seedLimit
}

// An Order is a request for new puzzles.
type Order struct {
	generate.Options
	Collection string
	// TopUp makes Count the number of such puzzles that the collection is to
	// have in the end.
	TopUp bool
}

// Check reports why the order cannot be met, if that is certain.
func (o Order) Check() error {
	switch {
	case o.Count < 1 || o.Count > MaxCount:
		return fmt.Errorf("the count must be from 1 to %d, not %d", MaxCount, o.Count)
	case o.TopUp && o.Collection == "":
		return errors.New("name the collection to top up")
	case o.TopUp && o.Shard.Of > 1:
		return errors.New("a shard cannot top up, since it does not see the other shards' puzzles")
	case o.Collection != "":
		if err := store.CheckName(o.Collection); err != nil {
			return err
		}
	}
	return o.Options.Check()
}

// A Delivery says how far an order has come.
type Delivery struct {
	Wanted, Made int
	New          int // of those made, how many the store did not have
	// Reseeded says that the run went on with another seed, since its own would have
	// repeated a solution of the collection.
	Reseeded bool
}

// A ShortfallError says that a run ended before it had all its puzzles.
type ShortfallError struct {
	Delivery
	Cause error
}

func (e *ShortfallError) Error() string {
	why := e.Cause.Error()
	switch {
	case errors.Is(e.Cause, context.DeadlineExceeded):
		why = "the time ran out"
	case errors.Is(e.Cause, context.Canceled):
		why = "interrupted"
	case errors.Is(e.Cause, generate.ErrTooRare):
		why += fmt.Sprintf(", with none in %v", DefaultPatience)
	}
	return fmt.Sprintf("found %d of %d puzzles, %d short: %s", e.Made, e.Wanted, e.Wanted-e.Made, why)
}

func (e *ShortfallError) Unwrap() error { return e.Cause }

// Generate fills an order. It hands each batch to deliver once the store has
// committed it; with a nil store nothing is kept. When the context ends, the
// finished puzzles are still stored and delivered, and the error is a
// *ShortfallError.
func Generate(ctx context.Context, s *store.Store, o Order, deliver func([]store.Puzzle, Delivery) error) (Delivery, error) {
	d := Delivery{Wanted: o.Shard.Share(o.Count)}
	if err := o.Check(); err != nil {
		return d, err
	}
	keep := func(ctx context.Context, batch []store.Puzzle) ([]store.Puzzle, error) {
		return add(ctx, s, o.Collection, batch, &d)
	}
	if o.TopUp {
		quota, err := o.quota(ctx, s)
		if err != nil {
			return d, err
		}
		defer quota.Close()
		if d.Wanted = quota.Missing(); d.Wanted == 0 {
			return d, nil
		}
		o.Count = 0 // some that the run makes may be in the collection already
		keep = func(ctx context.Context, batch []store.Puzzle) ([]store.Puzzle, error) {
			return fill(ctx, s, quota, batch, &d)
		}
	}
	held, err := holdingOf(ctx, s, o.Collection, o.shape().Size())
	if err != nil {
		return d, err
	}
	running, stop := context.WithCancel(ctx)
	defer stop()
	var cause error
	for batch := range parallel.Batches(held.made(running, o.Options, &cause), batchSize, batchLinger) {
		d.Reseeded = batch[len(batch)-1].Source != sourceOf(o.Seed)
		kept, err := keep(context.WithoutCancel(ctx), batch)
		if err == nil {
			err = deliver(kept, d)
		}
		if err != nil || d.Made == d.Wanted {
			return d, err
		}
	}
	if d.Made == d.Wanted {
		return d, nil
	}
	return d, &ShortfallError{d, cause}
}

func sourceOf(seed uint64) string { return fmt.Sprintf("seed %d", seed) }

// made yields a run's puzzles ready to store, and sets cause if it is cut short.
func made(ctx context.Context, o generate.Options, cause *error) iter.Seq[store.Puzzle] {
	if _, limited := ctx.Deadline(); !limited {
		o.Patience = DefaultPatience
	}
	source := sourceOf(o.Seed)
	return func(yield func(store.Puzzle) bool) {
		next := 1
		for p, err := range generate.Puzzles(ctx, o) {
			if err != nil {
				*cause = err
				return
			}
			// When a run with no end is cut short, workers that were ahead may have
			// puzzles that an unbroken run would never have come to.
			if o.Count == 0 && p.Number != next {
				continue
			}
			next++
			if !yield(store.Puzzle{Grid: p.Grid, Solution: p.Solution, Rating: p.Rating, GeneratorVersion: generate.Version, Source: source}) {
				return
			}
		}
	}
}

// add stores a batch, if there is a store.
func add(ctx context.Context, s *store.Store, collection string, batch []store.Puzzle, d *Delivery) ([]store.Puzzle, error) {
	if s != nil {
		added, err := s.Add(ctx, collection, batch)
		if err != nil {
			return nil, err
		}
		for i, a := range added {
			if batch[i].ID = a.ID; a.New {
				d.New++
			}
		}
	}
	d.Made += len(batch)
	return batch, nil
}
