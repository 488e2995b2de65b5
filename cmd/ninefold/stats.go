package main

import (
	"cmp"
	"errors"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/report"
	"ninefold/store"
)

func statsCommand() *cli.Command {
	return &cli.Command{
		Name:  "stats",
		Usage: "count stored puzzles by variant, size and grade, with histograms",
		Description: examples(
			"ninefold stats",
			"ninefold stats --collection app --format csv",
		),
		Flags:  selectingFlags(&cli.StringFlag{Name: "format", Usage: "write `F`: text, csv, spreadsheet or jsonl", Value: "text"}),
		Action: action(runStats),
	}
}

func runStats(c *console) error {
	f, err := report.ParseFormat(c.flags.String("format"))
	if err != nil {
		return err
	}
	if f == report.Lines {
		return errors.New("stats has no puzzles to write as lines: use text, csv or jsonl")
	}
	return c.withSelection(store.OpenReadOnly, func(s *store.Store, q store.Query) error {
		stats, statsErr := s.Stats(c.ctx, q)
		collections, collectionsErr := s.Collections(c.ctx)
		reservations, reservationsErr := s.Reservations(c.ctx)
		dropped, droppedErr := s.Dropped(c.ctx)
		if err := cmp.Or(statsErr, collectionsErr, reservationsErr, droppedErr); err != nil {
			return err
		}
		holdings := report.Holdings{Stats: stats, Collections: collections, Reservations: reservations, Dropped: dropped}
		return report.Stats(c.out, f, holdings)
	})
}
