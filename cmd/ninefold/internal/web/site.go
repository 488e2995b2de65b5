package web

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strconv"
	"strings"

	"ninefold/cmd/ninefold/internal/publish"
	"ninefold/internal/figure"
	"ninefold/internal/lazy"
	"ninefold/internal/parallel"
	"ninefold/rate"
	"ninefold/store"
)

type siteView struct {
	Title   string
	Policy  string
	Style   template.CSS
	Script  template.JS
	Puzzles []sitePuzzle
}

// A sitePuzzle is an entry of the site's menu.
type sitePuzzle struct {
	Key   string     `json:"key"` // in the address
	Date  store.Date `json:"date,omitempty"`
	Label string     `json:"label,omitempty"` // the browser words a date
	// Packed is the puzzle's part of the page, gzipped, which makes a year a tenth of the size.
	Packed []byte `json:"packed"`
}

type sitePlayView struct {
	subject
	Board   board
	Grade   rate.Grade
	Name    string
	Solving solving
}

// Offline says that no server judges the entries.
func (sitePlayView) Offline() bool { return true }

// WriteSite writes the player as one file that needs no server. It is a publish.Player.
func WriteSite(ctx context.Context, w io.Writer, site publish.Site) error {
	style := staticText("base.css") + staticText("board.css") + staticText("site.css")
	script := siteScript()
	// The policy lets nothing be fetched, and nothing run but this script.
	const policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src %s; script-src %s"
	view := siteView{
		Title: cmp.Or(site.Title, "Sudoku"), Policy: fmt.Sprintf(policy, hashSource(style), hashSource(script)),
		Style: template.CSS(style), Script: template.JS(script),
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	type outcome struct {
		packed []byte
		err    error
	}
	newPacker := func() func(store.Puzzle) outcome {
		packer := gzip.NewWriter(nil)
		return func(p store.Puzzle) (out outcome) {
			out.packed, out.err = pack(ctx, p, packer)
			return out
		}
	}
	for out := range parallel.Map(site.Workers, slices.Values(site.Puzzles), newPacker) {
		place := len(view.Puzzles)
		if out.err != nil {
			return fmt.Errorf("puzzle %d: %w", site.Puzzles[place].ID, out.err)
		}
		entry := entryOf(site, place)
		entry.Packed = out.packed
		view.Puzzles = append(view.Puzzles, entry)
	}
	return screens().ExecuteTemplate(w, "site.html", view)
}

func entryOf(site publish.Site, place int) sitePuzzle {
	p := site.Puzzles[place]
	number := strconv.Itoa(cmp.Or(p.Number, place+1))
	switch {
	case site.Levels:
		return sitePuzzle{Key: number, Label: "Level " + number}
	case p.Date != "":
		return sitePuzzle{Key: string(p.Date), Date: p.Date}
	}
	return sitePuzzle{Key: number, Label: "Puzzle " + number}
}

func pack(ctx context.Context, p store.Puzzle, packer *gzip.Writer) ([]byte, error) {
	path, err := rate.PlayersPath(ctx, p.Grid)
	if err != nil {
		return nil, err
	}
	about := subject{Puzzle: p.Grid}
	view := sitePlayView{
		subject: about, Board: boardOf(about, figure.Of(p.Grid.Shape()), nil),
		Grade: p.Rating.Grade, Name: p.Name, Solving: solvingOf(p.Grid, p.Solution, path.Steps),
	}
	var packed bytes.Buffer
	packer.Reset(&packed)
	err = cmp.Or(screens().ExecuteTemplate(packer, "site-puzzle", view), packer.Close())
	return packed.Bytes(), err
}

func staticText(name string) string {
	text, _ := files.ReadFile("static/" + name) // embedded, so it cannot fail
	// A browser drops carriage returns, which a checkout may add, before it checks the hash.
	return strings.ReplaceAll(string(text), "\r", "")
}

var moduleSyntax = lazy.Pattern(`(?m)^(import .*\n|export )`)

// siteScript joins the page's modules into one, since a file may import no other. site.js
// stands in for advice.js, and play.js becomes a function, to be run for each puzzle.
func siteScript() string {
	joined := staticText("page.js") + staticText("board.js") + staticText("timer.js") +
		"function play() {\n" + staticText("play.js") + "}\n" + staticText("site.js")
	return moduleSyntax().ReplaceAllString(joined, "")
}

func hashSource(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
