package web

import (
	"context"
	"fmt"
	"net/http"
	"time"

	"golang.org/x/sync/semaphore"

	"ninefold/cmd/ninefold/internal/job"
)

// limits bound what requests can ask of the machine.
type limits struct {
	BodyBytes int64
	Audited   int // puzzles in an upload
	Days      int // of a schedule, in a run
	Exported  int // puzzles in an export
	Generated int // puzzles in a run

	Requests, Looks, Jobs int           // at once
	Queue                 time.Duration // the wait for a turn
	Kept                  int           // explanations, audits, previews and books held in memory, of each

	LookTime, ReadTime, AuditTime, BookTime time.Duration
}

var defaultLimits = limits{
	BodyBytes: 64 << 20, Audited: 20_000, Generated: 100_000, Days: 732, Exported: 10_000,
	Requests: 32, Looks: 6, Jobs: 2, Queue: 5 * time.Second, Kept: 8,
	LookTime: job.DefaultTimeout, ReadTime: 30 * time.Minute,
	AuditTime: 10 * time.Minute, BookTime: 10 * time.Minute,
}

// Megabytes is the cap on a request's body.
func (l limits) Megabytes() int64 { return l.BodyBytes >> 20 }

// ReadSpan is the time allowed for reading a file, in words.
func (l limits) ReadSpan() string { return span(l.ReadTime) }

// AuditSpan is the time allowed for an audit, in words.
func (l limits) AuditSpan() string { return span(l.AuditTime) }

func span(d time.Duration) string {
	if d > time.Minute {
		return fmt.Sprintf("%g minutes", d.Minutes())
	}
	return fmt.Sprintf("%g seconds", d.Seconds())
}

var errBusy = failure(http.StatusServiceUnavailable, "Ninefold is busy with other work. Let that finish, or stop it, and try again.")

// A gate lets so many pieces of work run at once.
type gate struct {
	places *semaphore.Weighted
	size   int64
	queue  time.Duration
}

func newGate(size int, queue time.Duration) gate {
	return gate{semaphore.NewWeighted(int64(size)), int64(size), queue}
}

// run waits for a turn and does the work, within the time limit unless that is 0.
func (g gate) run(ctx context.Context, limit time.Duration, work func(context.Context) error) error {
	waiting, cancel := context.WithTimeout(ctx, g.queue)
	defer cancel()
	if g.places.Acquire(waiting, 1) != nil {
		return errBusy
	}
	defer g.places.Release(1)
	if limit > 0 {
		ctx, cancel = context.WithTimeout(ctx, limit)
		defer cancel()
	}
	return work(ctx)
}

// drain reports whether all the work under way ends within the time.
func (g gate) drain(limit time.Duration) bool {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	if g.places.Acquire(ctx, g.size) != nil {
		return false
	}
	g.places.Release(g.size)
	return true
}
