package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/atomicfile"
	"ninefold/internal/osfile"
	"ninefold/internal/rule"
	"ninefold/store"
)

func bookCommand() *cli.Command {
	return &cli.Command{
		Name:      "book",
		Usage:     "make a printable book, from stored puzzles and new ones",
		ArgsUsage: "[BOOK.toml]",
		UsageText: "ninefold book [BOOK.toml] [options] -o FILE\nninefold book init | templates | replace | forget",
		Description: "Flags override the book file. Building a book again gives the same puzzles, and any that drop out stay reserved.\n\n" + examples(
			"ninefold book --puzzles easy=20,medium=20,hard=20 -o book.pdf",
			`ninefold book --puzzles hard=100 --title "Hard Times" --trim 6x9 -o inside.pdf --cover cover.pdf`,
			"ninefold book --template worksheet -o class.pdf",
			"ninefold book init && ninefold book book.toml -o book.pdf",
		),
		Flags: append(specFlags(),
			outputFlag("write the PDF to `FILE`"), file("cover", "also write a wrap-around cover to `FILE`"),
			seedFlag(), dbFlag(), workersFlag(), runTimeoutFlag()),
		Subcommands: []*cli.Command{bookInitCommand(), bookTemplatesCommand(), bookReplaceCommand(), bookForgetCommand()},
		Action:      action(runBook),
	}
}

func runBook(c *console) error {
	interior, cover := c.flags.String("output"), c.flags.String("cover")
	if operand := c.flags.Args().First(); interior == "" && (operand == "list" || operand == "ls") {
		return errors.New("'ninefold stats' lists the books, and 'ninefold list --book NAME' the puzzles of one")
	}
	if interior == "" || interior == "-" {
		return errors.New("name the PDF to write with -o (see 'ninefold book --help')")
	}
	if err := cmp.Or(atomicfile.Check(interior), distinctFiles(interior, cover, c.flags.String("db"), c.flags.Args().First())); err != nil {
		return err
	}
	if cover != "" {
		if err := atomicfile.Check(cover); err != nil {
			return err
		}
	}
	design, inputs, err := c.design()
	if err != nil {
		return err
	}
	spec := design.Spec()
	_, missing := os.Stat(interior)
	order := job.BookOrder{
		Design: design, Name: cmp.Or(spec.Name, strings.TrimSuffix(filepath.Base(interior), filepath.Ext(interior))),
		Output: c.fromDatabase(interior), Replaces: missing == nil, Named: spec.Name != "", Afresh: c.flags.Bool("afresh"),
		Seed: *cmp.Or(spec.Seed, new(c.seed())), Cover: cover != "", Workers: c.flags.Int("workers"), Progress: c.advance,
		Folder: c.databaseFolder(),
		Read: func(s book.Section) job.Records {
			// A file may leave to its section the rules that their names state in full.
			options := format.Options{Clues: true, Variant: grid.Variant(rule.Set(s.Variant).Bare())}
			if s.Box != "" {
				options.Box = s.Shape()
			}
			return format.ReadPath(c.besideBookFile(s.File), options)
		},
	}
	for _, input := range inputs {
		err = cmp.Or(err, distinctFiles(interior, cover, input))
	}
	if err := cmp.Or(err, order.Check()); err != nil {
		return err
	}
	return c.withStore(store.OpenOrCreate, func(s *store.Store) error { return c.build(s, order, interior, cover) })
}

func (c *console) build(s *store.Store, order job.BookOrder, interior, cover string) error {
	ctx, cancel := c.limitTime()
	defer cancel()
	total := 0
	for _, section := range order.Design.Sections() {
		total += section.Count
	}
	c.startProgress("finding puzzles", total)
	defer atomicfile.DiscardAll()
	proof, err := job.Build(ctx, s, order, func(plan *book.Plan) (func() error, error) {
		var drafts []*atomicfile.Draft
		// The interior is published last, so that no failure replaces an earlier one.
		for _, output := range []struct {
			path string
			draw func(io.Writer) error
		}{{cover, plan.WriteCover}, {interior, plan.WritePDF}} {
			if output.path == "" {
				continue
			}
			draft, err := atomicfile.Prepare(output.path, output.draw)
			if err != nil {
				return nil, err
			}
			drafts = append(drafts, draft)
		}
		return func() error { return atomicfile.PublishAll(drafts) }, nil
	})
	if err != nil {
		return err
	}
	// Two volumes in folders of their own may well share a file name.
	isNewFile := !order.Replaces || proof.EarlierOutput != "" && proof.EarlierOutput != order.Output
	if proof.Kept > 0 && isNewFile && !order.Named {
		c.tell("warning: %s has the puzzles of the book %q, which was made as another file: if it is another book, give it a --name", interior, order.Name)
	}
	for _, path := range []string{interior, cover} {
		if ending := filepath.Ext(path); ending != "" && !strings.EqualFold(ending, ".pdf") {
			c.tell("warning: %s is a PDF, though its name ends in %s: book writes no other format", path, ending)
		}
	}
	c.describeBook(proof, order, interior, cover)
	return nil
}

func (c *console) describeBook(proof *job.Proof, order job.BookOrder, interior, cover string) {
	c.tellNotes(proof.Notes)
	for _, finding := range proof.Findings {
		c.tell("%s", finding)
	}
	if proof.Skipped > 0 {
		c.status = fellShort
	}
	c.tell("wrote %s: %s, %s (%s)", interior, report.Count(proof.Plan.Pages(), "page"),
		report.Count(len(proof.Plan.Entries()), "puzzle"), origins(order.Name, proof.Tally, order.Seed))
	if cover != "" {
		c.tell("wrote %s", cover)
	}
}

func (c *console) tellNotes(notes []job.Note) {
	for _, note := range notes {
		if text := withRemedy(note.Text, note.Remedy); note.Warning {
			c.tell("warning: %s", text)
		} else {
			c.tell("%s", text)
		}
	}
}

// origins says where the puzzles of a book or a schedule came from.
func origins(name string, t job.Tally, seed uint64) string {
	var parts []string
	if t.Kept > 0 {
		parts = append(parts, fmt.Sprintf("%d as in the last build of %q", t.Kept, name))
	}
	if t.Taken > 0 {
		parts = append(parts, fmt.Sprintf("%d already at hand", t.Taken))
	}
	if t.Generated > 0 {
		parts = append(parts, fmt.Sprintf("%d new, seed %d", t.Generated, seed))
	}
	if t.Disguised > 0 {
		parts = append(parts, fmt.Sprintf("%d repeated in a new disguise", t.Disguised))
	}
	return strings.Join(parts, "; ")
}

func (c *console) databaseFolder() string { return filepath.Dir(osfile.Resolve(c.flags.String("db"))) }

// fromDatabase writes a path from the database's folder, so that it still holds when
// a project has been moved.
func (c *console) fromDatabase(path string) string {
	path = osfile.Resolve(path)
	if relative, err := filepath.Rel(c.databaseFolder(), path); err == nil {
		path = relative
	}
	return filepath.ToSlash(path)
}

// distinctFiles keeps an output from replacing an input or another output.
func distinctFiles(paths ...string) error {
	for i, a := range paths {
		for _, b := range paths[:i] {
			if a != "" && b != "" && osfile.Same(a, b) {
				return fmt.Errorf("%s is named for two purposes, and one would overwrite the other", a)
			}
		}
	}
	return nil
}
