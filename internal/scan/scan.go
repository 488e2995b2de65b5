// Package scan reads sudoku from PDFs, screenshots and photographs.
//
// Each stage has a package below this one, and none calls a later one:
//
//	pdf, picture  page to image
//	lattice       find grids
//	cell          cut cells
//	digit         read digits
//
// This package then decides what a grid says: which way up it is and in which
// symbols (sight.go), which digits are a player's (entries.go), which are in
// doubt (settle.go), and what is printed beside it (caption.go).
//
// Its rules (rules.go) come from what parts its cells (borders.go), from their
// tints (tints.go), from cages (cages.go) with their sums (sums.go), and from
// the grids that overlap it (layout.go). Any other ink is a reason to refuse it
// (marks.go, margins.go).
//
// In a PDF it goes on to what stands outside the grids (loose.go): answers
// without lines (unruled.go), and what looks like a sudoku but was not read
// (remains.go). At the end it accounts for the whole (account.go), with
// its captions (promises.go) and its numbers (numbering.go).
package scan

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"io"
	"iter"
	"runtime"
	"slices"
	"time"

	"ninefold/grid"
	"ninefold/internal/parallel"
	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/pdf"
	"ninefold/internal/scan/picture"
	"ninefold/internal/worked"
)

// The limits, which are well above real books and phones' photographs.
const (
	MaxBytes  = 1 << 30
	MaxPages  = 5000
	MaxPixels = 120_000_000
	// MaxPageTime is for drawing one page, and again for reading it.
	MaxPageTime = 30 * time.Second
)

// Errors for use with errors.Is.
var (
	ErrLimit   = errors.New("beyond the limit")
	ErrVariant = errors.New("that rule is not read from a PDF or picture")
)

// A Kind is a kind of file. The zero Kind is none that this package reads.
type Kind string

// The kinds of file.
const (
	PDF  Kind = "PDF"
	PNG  Kind = "PNG"
	JPEG Kind = "JPEG"
)

// HeadSize is how much of a file KindOf needs. A PDF may start that late.
const HeadSize = 1024

// KindOf tells a file's kind from its first bytes.
func KindOf(head []byte) Kind {
	head = head[:min(len(head), HeadSize)]
	_, rest, mentionsPDF := bytes.Cut(head, []byte("%PDF-"))
	switch {
	case bytes.HasPrefix(head, []byte("\x89PNG")):
		return PNG
	case bytes.HasPrefix(head, []byte("\xff\xd8\xff")):
		return JPEG
	case bytes.HasPrefix(head, []byte("%PDF-")):
		return PDF
	case mentionsPDF && bytes.Contains(rest, []byte(" 0 obj")) && !bytes.HasPrefix(head, []byte("PK")):
		return PDF
	}
	return ""
}

// A Grid is one grid of a file.
type Grid struct {
	Page   int // from 1; 0 in a picture
	Number int // on its page, from 1, in the order of reading; 0 for what Options.Account adds
	Puzzle grid.Grid
	Unsure []grid.Cell // those whose reading is in doubt
	Err    error       // why the grid is not read; Puzzle is then zero
	Note   error       // a doubt about the file as a whole, on its first grid

	Alphabet    Alphabet
	Name, Label string      // the number and the grade that are printed beside it
	Picture     image.Image // the grid, upright and square, if Options ask for it

	outline   picture.Quad
	rank      rank
	announced bool // a word or a sign comes before its number
	spread    bool // it is several grids that overlap
	unruled   bool // it was found by its symbols, and not by its lines
	runsOn    bool // it is unruled, and its rows follow each other as words do
}

// Options say how to read.
type Options struct {
	// Count counts a puzzle's solutions up to a limit. It is solver.Count,
	// which lies above this package.
	Count func(ctx context.Context, puzzle grid.Grid, limit int) (int, error)
	// Variants allows them to be read. Without it they are refused with ErrVariant.
	Variants bool
	// Box gives the boxes of grids of its size in which no lines show them.
	Box *grid.Shape
	// Alphabet, if set, is that of every grid.
	Alphabet Alphabet
	// Pictures asks for a Picture of each grid that is read.
	Pictures bool
	// Account asks, after a PDF's grids, for each ErrUnread and ErrBare of its pages.
	Account bool
	// Network reads the digits in place of the built-in one.
	Network *digit.Network
}

// Read yields the grids of a PDF, PNG or JPEG in order. An error ends the
// file; the Grid beside it holds at most the page.
func Read(ctx context.Context, file *io.SectionReader, o Options) iter.Seq2[Grid, error] {
	return func(yield func(Grid, error) bool) {
		var whole account
		for page := range pages(ctx, file, o) {
			if page.err != nil {
				yield(Grid{Page: page.number}, page.err)
				return
			}
			page.grids = whole.admit(page.grids)
			for i := range page.grids {
				page.grids[i].Page, page.grids[i].Number = page.number, i+1
				if !o.Variants {
					page.grids[i].refuseVariant()
				}
			}
			page.grids = slices.DeleteFunc(page.grids, Grid.isWorkedExample)
			if page.inDamagedFile && len(whole.grids) == 0 && len(page.grids) > 0 {
				page.grids[0].Note = errPartlyDamaged
			}
			whole.add(page)
			for _, g := range page.grids {
				if !yield(g, nil) {
					return
				}
			}
		}
		if !o.Account || len(whole.pages) == 0 || whole.pages[0].number == 0 {
			return
		}
		for _, g := range whole.close() {
			if !yield(g, nil) {
				return
			}
		}
	}
}

// isWorkedExample recognises either grid of the lesson in our own books. It is in
// every one of them, and is none of their puzzles.
func (g Grid) isWorkedExample() bool {
	if g.Page == 0 || g.Puzzle.IsZero() || g.Name != "" || g.isVariant() {
		return false
	}
	example := worked.For(g.Puzzle.Shape())
	return g.Puzzle == example.Puzzle || g.Puzzle == example.Solution
}

// An outcome is what a page held.
type outcome struct {
	number int
	contents
	err error

	inDamagedFile bool
}

var (
	errPartlyDamaged = fmt.Errorf("%w in part, so grids may be missing: compare their number with the original", pdf.ErrDamaged)
	errLostPage      = fmt.Errorf("%w, and this page comes out blank: any puzzles on it are lost", pdf.ErrDamaged)
)

func pages(ctx context.Context, file *io.SectionReader, o Options) iter.Seq[outcome] {
	only := func(o outcome) iter.Seq[outcome] { return slices.Values([]outcome{o}) }
	if file.Size() > MaxBytes {
		return only(outcome{err: fmt.Errorf("a file of more than %d MB is %w", MaxBytes>>20, ErrLimit)})
	}
	head := make([]byte, HeadSize)
	n, _ := file.ReadAt(head, 0) // a failure shows again when the rest is read
	kind := KindOf(head[:n])
	if kind == PDF {
		return pdfPages(ctx, file, o)
	}
	p, err := Decode(file, kind)
	if err != nil {
		return only(outcome{err: err})
	}
	found, err := (&page{Options: o, picture: p, memory: newMemory(o.Network)}).read(ctx)
	return only(outcome{contents: found, err: err})
}

// Decode reads a PNG or a JPEG, turned as its EXIF says.
func Decode(file *io.SectionReader, kind Kind) (*picture.Picture, error) {
	measure, decode := png.DecodeConfig, png.Decode
	if kind == JPEG {
		measure, decode = jpeg.DecodeConfig, jpeg.Decode
	}
	start := func() io.Reader { return bufio.NewReader(io.NewSectionReader(file, 0, file.Size())) }
	config, err := measure(start())
	if err == nil && int64(config.Width)*int64(config.Height) > MaxPixels {
		return nil, fmt.Errorf("a picture of %d×%d pixels is %w of %d million", config.Width, config.Height, ErrLimit, MaxPixels/1_000_000)
	}
	var img image.Image
	if err == nil {
		img, err = decode(start())
	}
	if err != nil {
		return nil, fmt.Errorf("the %s picture is damaged or cut short (%w)", kind, err)
	}
	p := picture.New(img)
	p.Orient(orientationOf(file, kind))
	return p, nil
}

func pdfPages(ctx context.Context, file *io.SectionReader, o Options) iter.Seq[outcome] {
	return func(yield func(outcome) bool) {
		ctx, cancel := context.WithCancel(ctx)
		document, err := pdf.Open(ctx, file, MaxPageTime)
		if err != nil {
			cancel()
			yield(outcome{err: limited(err)})
			return
		}
		defer document.Close()
		defer cancel()
		if document.Pages() > MaxPages {
			yield(outcome{err: fmt.Errorf("a PDF of %d pages is %w of %d", document.Pages(), ErrLimit, MaxPages)})
			return
		}
		numbers := func(yield func(int) bool) {
			for i := range document.Pages() {
				if !yield(i + 1) {
					return
				}
			}
		}
		damaged := document.Damaged(ctx)
		// Pages are drawn one at a time, so more workers would only hold more of them.
		const mostWorkers = 4
		parallel.Map(min(runtime.GOMAXPROCS(0), mostWorkers), numbers, func() func(int) outcome {
			reader := page{Options: o, printed: true, memory: newMemory(o.Network)}
			return func(number int) outcome {
				found, err := reader.readPDF(ctx, document, number, damaged)
				return outcome{number, found, limited(err), damaged}
			}
		})(yield)
	}
}

// readPDF takes a closer look if the first leaves doubt.
func (p *page) readPDF(ctx context.Context, d *pdf.Document, number int, damaged bool) (found contents, err error) {
	for _, zoom := range [...]float64{1, 2} {
		drawn, err := d.Page(ctx, number, zoom)
		if err != nil {
			return found, err
		}
		if drawn.Lost || damaged && drawn.Blank() {
			return contents{grids: []Grid{{Err: unread{errLostPage}}}}, nil
		}
		p.picture, p.text, p.coarse = drawn.Picture, drawn.Text, false
		closer, err := p.read(ctx)
		if err != nil {
			return found, err
		}
		if len(closer.grids) > len(found.grids) || len(closer.grids) == len(found.grids) && !closer.loses(found) {
			found = closer
		}
		if !p.coarse {
			break
		}
	}
	return found, nil
}

// loses reports whether a second look at the same grids has lost sight of what the first could not read.
func (c contents) loses(first contents) bool { return len(c.remnants) == 0 && len(first.remnants) > 0 }

func limited(err error) error {
	if errors.Is(err, pdf.ErrSlow) {
		return fmt.Errorf("a page that takes more than %v to draw is %w", MaxPageTime, ErrLimit)
	}
	return err
}
