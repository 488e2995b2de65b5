package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/export"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/publish"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/cmd/ninefold/internal/web"
	"ninefold/internal/atomicfile"
	"ninefold/store"
)

func exportCommand() *cli.Command {
	return &cli.Command{
		Name:  "export",
		Usage: "write stored puzzles for other programs, for print or as a page to play",
		Description: examples(
			"ninefold export --grade easy -o easy.csv",
			"ninefold export --collection weekend --format opensudoku -o weekend.opensudoku",
			"ninefold export --book summer --format svg -o grids/",
			"ninefold export --book summer --format png --solutions -o answers/",
			"ninefold export --grade hard --limit 12 --reserve monthly --format pdf --width 80mm -o artwork/",
			"ninefold export --collection app --levels 500 --hints --reserve app -o levels.jsonl",
			"ninefold export --collection weekend -o play.html",
		),
		Flags: selectingFlags(append([]cli.Flag{
			text("format", "write `F`: "+export.Names+" (default: by the output's name, or lines)"),
			outputFlag("write to `FILE`, or for sdk, ipuz, svg, png and pdf to a folder (default: standard output)"),
			number("levels", "take `N` of the selection as levels, each no easier than the last", "off"),
			toggle("hints", "add each puzzle's steps, in a few words each (csv and jsonl)"),
			text("reserve", "count the puzzles as used, under `NAME`, and pass over those that others have"),
			toggle("solutions", "draw the solutions, with the givens in bold (svg, png and pdf)"),
			text("symbols", "draw `S`: digits, letters, or shapes at 4×4 and 6×6 (svg and png)"),
			text("word", "draw the letters of `WORD`, which each solution spells (svg and png)"),
		}, append(styleFlags(), workersFlag())...)...),
		Action: action(runExport),
	}
}

func styleFlags() []cli.Flag {
	return []cli.Flag{
		text("width", "artwork's `WIDTH`, such as 90mm or 3.5in (default: 90mm, or what the puzzle needs)"),
		text("language", "artwork in the language `L`: en, de, fr, es, it, nl or pt"),
		text("title", "the `TITLE` of the page to play"),
	}
}

// style reads the flags of styleFlags.
func (c *console) style(defaultTitle string) (publish.Style, error) {
	artist, err := book.NewArtist(book.Length(c.flags.String("width")), c.flags.String("language"))
	title := cmp.Or(c.flags.String("title"), defaultTitle)
	return publish.Style{Artist: artist, Title: title, Player: web.WriteSite, Workers: c.flags.Int("workers")}, err
}

// exportTo reads the flags that say what is written.
func (c *console) exportTo(path string) (e publish.Export, err error) {
	f := c.flags
	e.Target, err = export.ParseTarget(f.String("format"), path)
	if err = cmp.Or(err, distinctFiles(path, f.String("db"))); err != nil {
		return e, err
	}
	t, name := &e.Target, cmp.Or(f.String("collection"), f.String("book"))
	t.Options.Title, t.Options.Solution, e.Hints = name, f.Bool("solutions"), f.Bool("hints")
	switch {
	case t.Options.Solution && !t.IsPicture() && t.Drawn != export.Artwork:
		return e, errors.New("--solutions is for svg and png, and for pdf; csv, jsonl and ipuz always have them")
	case e.Hints && (t.Rows == "" || t.Rows == export.Rows(report.Text)):
		return e, errors.New("--hints is for csv, spreadsheet and jsonl; html always has hints")
	case (f.IsSet("width") || f.IsSet("language")) && t.Drawn != export.Artwork:
		return e, errors.New("--width and --language are for pdf")
	case f.IsSet("title") && t.Drawn != export.Site:
		return e, errors.New("--title is for html")
	}
	if t.Drawn != "" {
		e.Style, err = c.style(name)
	}
	e.Workers = f.Int("workers")
	return e, cmp.Or(err, t.SetSymbols(f.String("symbols"), f.String("word")))
}

func runExport(c *console) error {
	path := c.flags.String("output")
	if path == "-" {
		path = ""
	}
	e, err := c.exportTo(path)
	if err != nil {
		return err
	}
	order, open := job.ExportOrder{Levels: c.flags.Int("levels"), Reserve: c.flags.String("reserve")}, store.OpenReadOnly
	if c.flags.IsSet("levels") && order.Levels < 1 {
		return fmt.Errorf("--levels must be at least 1, not %d", order.Levels)
	}
	if c.flags.IsSet("reserve") {
		if err := store.CheckName(order.Reserve); err != nil {
			return fmt.Errorf("--reserve: %w", err)
		}
		open = store.Open
	}
	return c.withSelection(open, func(s *store.Store, q store.Query) error {
		defer atomicfile.DiscardAll()
		order.Query, e.Numbered = q, q.Book != ""
		if e.Dated, err = isSchedule(c.ctx, s, q.Book); err != nil {
			return err
		}
		draw := func(b *job.Batch) (func() error, error) { return c.export(e, path, b) }
		batch, err := job.Export(c.ctx, s, order, draw)
		if err != nil {
			return err
		}
		c.tellNotes(batch.Notes)
		if path != "" {
			c.tell("wrote %s to %s", report.Count(batch.Count, "puzzle"), path)
		}
		if order.Reserve != "" {
			c.tell("reserved %s as %q", report.Count(batch.Count, "puzzle"), order.Reserve)
		}
		return nil
	})
}

// export prepares the files, and returns the function that publishes them.
func (c *console) export(e publish.Export, path string, b *job.Batch) (func() error, error) {
	target := e.Target
	namesOneFile := path == "" || target.NamesOneFile(path)
	oneFile := target.HoldsMany() || namesOneFile && (b.Count == 1 || target.Drawn == export.Artwork)
	switch {
	case oneFile && path == "" && target.IsPicture() && c.interactive:
		return nil, errors.New("name a file for the picture with -o")
	case oneFile && path == "" && target.Drawn != "" && c.interactive:
		return nil, fmt.Errorf("name a file for the %s with -o", target.Drawn)
	case !oneFile && namesOneFile:
		return nil, fmt.Errorf("that format holds one puzzle a file, and %d match: name a folder with -o", b.Count)
	}
	c.startProgress("exporting", b.Count)
	notes, err := e.Check(b)
	if err != nil {
		return nil, fmt.Errorf("nothing was written: %w", err)
	}
	b.Notes = append(b.Notes, notes...)
	written := func() { c.advance(1) }
	write := func(w io.Writer) error { return e.Write(c.ctx, w, b, written) }
	switch {
	case path == "":
		return func() error { return cmp.Or(write(c.out), c.out.Flush()) }, nil
	case !oneFile:
		return publish.Stage(c.ctx, path, e.Files(b), e.Workers, written)
	}
	draft, err := atomicfile.Prepare(path, write)
	if err != nil {
		return nil, err
	}
	return draft.Publish, nil
}
