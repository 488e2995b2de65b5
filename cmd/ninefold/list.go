package main

import (
	"context"
	"slices"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/store"
)

func listCommand() *cli.Command {
	return &cli.Command{
		Name:  "list",
		Usage: "list stored puzzles",
		Description: examples(
			"ninefold list --grade hard --unused --limit 10",
			"ninefold list --collection fish --format lines | ninefold explain",
		),
		Flags:  selectingFlags(formatFlag()),
		Action: action(runList),
	}
}

func runList(c *console) error {
	if _, err := report.ParseFormat(c.flags.String("format")); err != nil {
		return err
	}
	return c.withSelection(store.OpenReadOnly, func(s *store.Store, q store.Query) error {
		dated, err := isSchedule(c.ctx, s, q.Book)
		if err != nil {
			return err
		}
		q.AsPrinted = dated // and so in the order of the days
		p, err := c.printer(report.StoredView(q.Book != "", dated))
		if err != nil {
			return err
		}
		for puzzle, err := range s.Puzzles(c.ctx, q) {
			if err == nil {
				err = p.print(job.ResultOf(puzzle))
			}
			if err != nil {
				return err
			}
		}
		if c.finished.Load() == 0 {
			c.tell("no stored puzzle matches")
		}
		return p.writer.Close()
	})
}

func isSchedule(ctx context.Context, s *store.Store, name string) (bool, error) {
	if name == "" {
		return false, nil
	}
	all, err := s.Reservations(ctx)
	isIt := func(r store.Reservation) bool { return r.Name == name && r.Purpose == store.ForSchedule }
	return slices.ContainsFunc(all, isIt), err
}
