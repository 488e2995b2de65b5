// Package publish makes the files in which puzzles go out: an export's, and a schedule's.
// The command puts them in a folder, and a page may offer them for download.
package publish

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/export"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/format"
	"ninefold/store"
)

// A Style says how puzzles look, as artwork and as a site.
type Style struct {
	Artist  *book.Artist
	Title   string // of a site
	Player  Player
	Workers int
}

// An Export writes a batch as files of one kind.
type Export struct {
	Style
	Target export.Target
	// Numbered and Dated say that the puzzles are a book's, and a schedule's.
	Numbered, Dated bool
	Hints           bool // rows have each puzzle's steps
}

// mostInOneFile keeps a site or a PDF to a size that opens.
const mostInOneFile = 10_000

// Check reports the first puzzle that cannot be written, before any is. Its notes are of those that can.
func (e Export) Check(b *job.Batch) ([]job.Note, error) {
	if err := e.Target.Check(b.Puzzles); err != nil || e.Target.Drawn != export.Artwork {
		return nil, err
	}
	return e.checkArtwork(b.Puzzles)
}

// Write writes the whole batch as one file. written is told of each puzzle.
func (e Export) Write(ctx context.Context, w io.Writer, b *job.Batch, written func()) error {
	puzzles := func(yield func(store.Puzzle, error) bool) {
		b.Puzzles(func(p store.Puzzle, err error) bool {
			written()
			return yield(p, cmp.Or(err, ctx.Err()))
		})
	}
	switch {
	case e.Target.Rows != "":
		return e.writeRows(ctx, w, puzzles, b.Levels)
	case e.Target.Drawn == "":
		return e.Target.Write(w, puzzles)
	case b.Count > mostInOneFile:
		return fmt.Errorf("one %s file takes %d puzzles, and %d match", e.Target.Drawn, mostInOneFile, b.Count)
	}
	var all []store.Puzzle
	var artworks []book.Artwork
	var last store.Puzzle
	for p, err := range puzzles {
		if err != nil {
			return err
		}
		all, artworks = append(all, p), append(artworks, artworkOf(p, last, e.Target.Options.Solution))
		last = p
	}
	if e.Target.Drawn == export.Artwork {
		return e.Artist.WritePDF(w, artworks...)
	}
	return e.Player(ctx, w, Site{Title: e.Title, Puzzles: all, Levels: b.Levels, Workers: e.Workers})
}

func (e Export) writeRows(ctx context.Context, w io.Writer, puzzles export.Puzzles, levels bool) error {
	view := report.StoredView(e.Numbered && !levels, e.Dated)
	if levels {
		view.Last = view.Last.With(report.Level)
	}
	results := job.ResultsOf(puzzles)
	if e.Hints {
		view.Last = view.Last.With(report.Hints)
		results = job.WithPlayersPaths(ctx, puzzles, e.Workers)
	}
	rows := report.NewWriter(bufio.NewWriter(w), report.Format(e.Target.Rows), view)
	for r, err := range results {
		if err == nil {
			err = rows.Write(r)
		}
		if err != nil {
			return errors.Join(err, rows.Close())
		}
	}
	return rows.Close()
}

// Files gives a file for each puzzle, named by its level, its date or else its ID, and by its name.
func (e Export) Files(b *job.Batch) Files {
	return func(yield func(File) bool) {
		var last store.Puzzle
		for p, err := range b.Puzzles {
			art := artworkOf(p, last, e.Target.Options.Solution)
			write := func(w io.Writer) error {
				switch {
				case err != nil:
					return err
				case e.Target.Drawn == export.Artwork:
					return e.Artist.WritePDF(w, art)
				}
				return e.Target.WriteOne(w, p)
			}
			if !yield(File{e.nameOf(p, b), write}) {
				return
			}
			last = p
		}
	}
}

func (e Export) nameOf(p store.Puzzle, b *job.Batch) string {
	name := cmp.Or(string(p.Date), fmt.Sprintf("%06d", p.ID))
	if b.Levels {
		name = fmt.Sprintf("level-%0*d", len(fmt.Sprint(b.Count)), p.Number)
	}
	if p.Name != "" {
		name += "-" + format.SafeName(p.Name)
	}
	if e.Target.Options.Solution {
		name += "-solution"
	}
	return name + e.Target.Extension()
}
