package publish

import (
	"context"
	"io"

	"ninefold/store"
)

// A Site is puzzles to play in a browser, with no server. If they have dates, it opens at today's.
type Site struct {
	Title   string
	Puzzles []store.Puzzle
	Levels  bool // they are called so, and not puzzles
	Workers int
}

// A Player writes a site as one page. The web page has one, and imports this package, so callers hand it in.
type Player func(context.Context, io.Writer, Site) error
