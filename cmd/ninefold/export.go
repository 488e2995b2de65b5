package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"ninefold/cmd/ninefold/internal/export"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/internal/atomicfile"
	"ninefold/store"
)

func exportCommand() *cli.Command {
	return &cli.Command{
		Name:  "export",
		Usage: "write stored puzzles for other programs",
		Description: examples(
			"ninefold export --grade easy -o easy.csv",
			"ninefold export --collection weekend --format opensudoku -o weekend.opensudoku",
			"ninefold export --book summer --format svg -o grids/",
			"ninefold export --book summer --format png --solutions -o answers/",
		),
		Flags: selectingFlags(
			text("format", "write `F`: "+export.Names+" (default: by the output's name, or lines)"),
			outputFlag("write to `FILE`, or for sdk, ipuz, svg and png to a folder (default: standard output)"),
			toggle("solutions", "draw the solutions, with the givens in bold (svg and png)"),
			text("symbols", "draw `S`: digits, letters, or shapes at 4×4 and 6×6 (svg and png)"),
			text("word", "draw the letters of `WORD`, which each solution spells (svg and png)"),
		),
		Action: action(runExport),
	}
}

func runExport(c *console) error {
	path := c.flags.String("output")
	if path == "-" {
		path = ""
	}
	target, err := export.ParseTarget(c.flags.String("format"), path)
	if err = cmp.Or(err, distinctFiles(path, c.flags.String("db"))); err != nil {
		return err
	}
	target.Options.Title, target.Options.Solution = cmp.Or(c.flags.String("collection"), c.flags.String("book")), c.flags.Bool("solutions")
	if target.Options.Solution && !target.IsPicture() {
		return errors.New("--solutions is for svg and png; csv, jsonl and ipuz always have the solutions")
	}
	if err := target.SetSymbols(c.flags.String("symbols"), c.flags.String("word")); err != nil {
		return err
	}
	return c.withSelection(store.OpenReadOnly, func(s *store.Store, q store.Query) error {
		q.AsPrinted = true
		count, err := s.Count(c.ctx, q)
		if q.Limit > 0 {
			count = min(count, q.Limit)
		}
		if err != nil {
			return err
		}
		if count == 0 {
			c.complain(fellShort, errors.New("no stored puzzle matches, so nothing was written"))
			return nil
		}
		return c.export(target, path, count, s.Puzzles(c.ctx, q))
	})
}

func (c *console) export(target export.Target, path string, count int, selected export.Puzzles) (err error) {
	oneFile := target.HoldsMany() || count == 1 && (path == "" || target.NamesOneFile(path))
	switch {
	case oneFile && path == "" && target.IsPicture() && c.interactive:
		return errors.New("name a file for the picture with -o")
	case !oneFile && (path == "" || target.NamesOneFile(path)):
		return fmt.Errorf("that format holds one puzzle a file, and %d match: name a folder with -o", count)
	}
	c.startProgress("exporting", count)
	if err := target.Check(selected); err != nil {
		return fmt.Errorf("nothing was written: %w", err)
	}
	puzzles := func(yield func(store.Puzzle, error) bool) {
		for p, err := range selected {
			c.advance(1)
			if !yield(p, err) {
				return
			}
		}
	}
	write := func(w io.Writer) error {
		return report.Export(w, target, report.StoredIn(c.flags.String("book")), puzzles)
	}
	switch {
	case path == "":
		return write(c.out)
	case oneFile:
		err = atomicfile.Write(path, write)
	default:
		err = target.WriteFolder(path, puzzles)
	}
	if err == nil {
		c.tell("wrote %s to %s", report.Count(count, "puzzle"), path)
	}
	return err
}
