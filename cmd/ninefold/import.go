package main

import (
	"cmp"
	"errors"
	"fmt"
	"sync"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/store"
)

func importCommand() *cli.Command {
	return &cli.Command{
		Name:      "import",
		Usage:     "rate other people's puzzles, and store them",
		ArgsUsage: inputsUsage,
		Description: examples(
			"ninefold import puzzles.csv --collection bought",
			"ninefold import archive/ --format jsonl",
		),
		Flags: readingFlags(text("collection", "put the puzzles in the collection `C`"),
			toggle("keep-unsure", "also store puzzles of a PDF or picture that have unsure cells"), dbFlag()),
		Action: action(runImport),
	}
}

func runImport(c *console) error {
	isNew := false
	p, err := c.printer(report.View{Columns: report.Rated.With(func(r *job.Result) []record.Field {
		return []record.Field{record.Nested("new", isNew).If(r.Proper())}
	})})
	if c.flags.IsSet("collection") {
		err = cmp.Or(err, store.CheckName(c.flags.String("collection")))
	}
	if err != nil {
		return err
	}
	results, err := c.examine(job.Rated)
	if err != nil {
		return err
	}
	// Files with nothing to import leave no database behind.
	closeStore := func() error { return nil }
	open := sync.OnceValues(func() (*store.Store, error) {
		s, closer, err := c.openStore(store.OpenOrCreate)
		if err == nil {
			closeStore = closer
		}
		return s, err
	})
	intake, err := job.Import(c.ctx, open, c.flags.String("collection"), c.flags.Bool("keep-unsure"), results, func(r *job.Result, fresh bool) error {
		if isNew = fresh; p.format != report.Text || r.FileErr != nil || r.IsAnswer {
			return p.print(r)
		}
		if c.advance(1); !r.Proper() {
			c.complain(fellShort, faultOf(r))
		}
		return nil
	})
	err = cmp.Or(err, p.close())
	p.conclude("%d new, %d duplicate, %d improper", intake.New, intake.Duplicate, intake.Improper)
	if intake.Unsure > 0 {
		c.complain(fellShort, fmt.Errorf("%s not stored, having unsure cells: check them, and add --keep-unsure if they are right", report.Count(intake.Unsure, "puzzle")))
	}
	return errors.Join(err, closeStore())
}
