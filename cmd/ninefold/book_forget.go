package main

import (
	"cmp"
	"errors"
	"slices"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/report"
	"ninefold/store"
)

func bookForgetCommand() *cli.Command {
	return &cli.Command{
		Name:        "forget",
		Usage:       "forget a book, a schedule or a reserved export, so that its puzzles count as unused",
		ArgsUsage:   "NAME",
		Description: examples("ninefold book forget draft", "ninefold book forget --dropped summer"),
		Flags: []cli.Flag{
			toggle("dropped", "keep the book, and free only the puzzles that rebuilds have dropped"),
			toggle("all", "with --dropped, also free those of builds that were written to other files"),
			dbFlag(),
		},
		Action: action(runBookForget),
	}
}

func scheduleForgetCommand() *cli.Command {
	return &cli.Command{
		Name:        "forget",
		Usage:       "forget a schedule, so that its puzzles count as unused",
		ArgsUsage:   "NAME",
		Description: examples("ninefold schedule forget trial"),
		Flags:       []cli.Flag{dbFlag()},
		Action:      action(runScheduleForget),
	}
}

func runScheduleForget(c *console) error {
	if c.flags.NArg() != 1 {
		return errors.New("name one schedule ('ninefold stats' lists them)")
	}
	return c.withStore(store.Open, func(s *store.Store) error {
		all, err := s.Reservations(c.ctx)
		var schedules []store.Named
		for _, r := range all {
			if r.Purpose == store.ForSchedule {
				schedules = append(schedules, r.Named)
			}
		}
		name := c.flags.Args().First()
		if err = cmp.Or(err, findName("schedule", name, schedules)); err != nil {
			return err
		}
		return s.SaveBook(c.ctx, store.Book{Name: name}, false)
	})
}

func runBookForget(c *console) error {
	name := c.flags.Args().First()
	switch {
	case c.flags.NArg() != 1:
		return errors.New("name one book ('ninefold stats' lists them)")
	case c.flags.Bool("all") && !c.flags.Bool("dropped"):
		return errors.New("--all goes with --dropped")
	}
	return c.withStore(store.Open, func(s *store.Store) error {
		books, err := s.Books(c.ctx)
		if err = cmp.Or(err, findName("book", name, books)); err != nil {
			return err
		}
		if c.flags.Bool("dropped") {
			return c.forgetDropped(s, name)
		}
		return s.SaveBook(c.ctx, store.Book{Name: name}, false)
	})
}

func (c *console) forgetDropped(s *store.Store, name string) error {
	dropped := func() (int, error) {
		books, err := s.Dropped(c.ctx)
		if at := slices.IndexFunc(books, func(b store.Named) bool { return b.Name == name }); at >= 0 {
			return books[at].Count, err
		}
		return 0, err
	}
	before, err := dropped()
	if err != nil {
		return err
	}
	if err := s.ForgetEarlier(c.ctx, name, c.flags.Bool("all")); err != nil {
		return err
	}
	after, afterErr := dropped()
	editions, editionsErr := s.Editions(c.ctx, name)
	if err := cmp.Or(afterErr, editionsErr); err != nil {
		return err
	}
	c.tell("freed %s", report.Count(before-after, "puzzle"))
	for i := 1; i < len(editions) && after > 0; i++ {
		c.tell("those of %s stay reserved, as it may be another book (--all frees them)", cmp.Or(editions[i].Output, "a build whose file is not known"))
	}
	return nil
}
