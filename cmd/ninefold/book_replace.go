package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/store"
)

func bookReplaceCommand() *cli.Command {
	return &cli.Command{
		Name:        "replace",
		Usage:       "have the next build swap some of a book's puzzles, and keep every other number",
		ArgsUsage:   "NAME NUMBER...",
		Description: examples("ninefold book replace summer 7 31", "ninefold book replace --undo summer 31"),
		Flags:       []cli.Flag{toggle("undo", "keep those puzzles after all, before the next build"), dbFlag()},
		Action:      action(runBookReplace),
	}
}

func runBookReplace(c *console) error {
	if c.flags.NArg() < 2 {
		return errors.New("name a book and the numbers of its puzzles, as in 'ninefold book replace summer 7 31'")
	}
	name, undo := c.flags.Args().First(), c.flags.Bool("undo")
	var numbers []int
	for word := range strings.FieldsSeq(strings.ReplaceAll(strings.Join(c.flags.Args().Tail(), " "), ",", " ")) {
		number, err := strconv.Atoi(word)
		if err != nil {
			return fmt.Errorf("%.40q is not the number of a puzzle", word)
		}
		numbers = append(numbers, number)
	}
	slices.Sort(numbers)
	numbers = slices.Compact(numbers)
	return c.withStore(store.Open, func(s *store.Store) error {
		books, err := s.Books(c.ctx)
		if err := cmp.Or(err, findName("book", name, books)); err != nil {
			return err
		}
		if err := job.Replace(c.ctx, s, name, numbers, undo); err != nil {
			return err
		}
		verb := "replace"
		if undo {
			verb = "keep"
		}
		c.tell("the next build of %q will %s %s", name, verb, report.Count(len(numbers), "puzzle"))
		return nil
	})
}
