package main

import (
	"errors"
	"iter"
	"slices"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/audit"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/store"
)

func auditCommand() *cli.Command {
	return &cli.Command{
		Name:      "audit",
		Usage:     "check puzzles before print: proper, solved right, not repeated, labelled fairly",
		ArgsUsage: inputsUsage,
		Description: examples(
			"ninefold audit manuscript.csv",
			"ninefold audit --collection weekend",
		),
		Flags: readingFlags(
			text("collection", "audit the stored collection `C`"), text("book", "audit the puzzles of the book `NAME`"),
			toggle("stored", "audit the whole database"), dbFlag(),
		),
		Action: action(runAudit),
	}
}

func runAudit(c *console) error {
	f, err := report.ParseFormat(c.flags.String("format"))
	if err != nil {
		return err
	}
	if !slices.ContainsFunc([]string{"collection", "book", "stored"}, c.flags.IsSet) {
		results, err := c.examine(job.Rated)
		if err != nil {
			return err
		}
		return c.audit(results, f)
	}
	if c.flags.NArg() > 0 {
		return errors.New("audit files or stored puzzles, not both at once")
	}
	return c.withSelection(store.OpenReadOnly, func(s *store.Store, q store.Query) error {
		c.startProgress("reading", -1)
		return c.audit(c.examiner(job.Rated).ExamineStored(c.ctx, s.Puzzles(c.ctx, q)), f)
	})
}

func (c *console) audit(results iter.Seq[*job.Result], f report.Format) error {
	found := audit.Run(c.ctx, func(yield func(*job.Result) bool) {
		for r := range results {
			if c.advance(1); !yield(r) {
				return
			}
		}
	})
	for _, err := range found.FileErrors {
		c.complain(failed, err)
	}
	if !found.Passed() {
		c.status = max(c.status, fellShort)
	}
	// A report on part of the puzzles could pass for a clean bill.
	if c.ctx.Err() != nil || len(found.Entries) == 0 && len(found.FileErrors) > 0 {
		return c.ctx.Err()
	}
	return report.Audit(c.out, f, found)
}
