package job

import (
	"context"
	"errors"

	"ninefold/store"
)

// A Draw prepares the output of a job, and returns the function that publishes it.
type Draw[T any] func(T) (publish func() error, err error)

// A claim is an edition whose output is ready to be published.
type claim struct {
	edition store.Edition
	reuse   bool
	publish func() error
}

// reserve is the one way in which puzzles go out: they are chosen and drawn by prepare, then
// reserved, and then published. If anything fails, nothing stays reserved.
func reserve(ctx context.Context, s *store.Store, name string, prepare func() (claim, error)) error {
	// Another job at the same moment may reserve a puzzle first.
	const attempts = 20
	for attempt := 1; ; attempt++ {
		c, err := prepare()
		if err != nil {
			return err
		}
		withdraw, err := s.AddEdition(ctx, name, c.edition, c.reuse)
		if errors.Is(err, store.ErrInUse) && attempt < attempts {
			continue
		}
		if err != nil {
			return err
		}
		if err := c.publish(); err != nil {
			return errors.Join(err, withdraw(context.WithoutCancel(ctx)))
		}
		return nil
	}
}
