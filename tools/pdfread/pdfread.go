// Package pdfread takes the grids back out of a finished book, for conformance
// tests. It relies on poppler alone and knows nothing of the page plan: pdftops
// gives it the lines and pdftotext the words.
package pdfread

import (
	"cmp"
	"encoding/xml"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/testkit"
)

// A Book is what a PDF shows.
type Book struct {
	Pages []Page
	// Puzzles and Answers are in the order of their numbers; an answer is a
	// numbered grid without a blank.
	Puzzles, Answers []Grid
}

// A Page has its size in points.
type Page struct {
	Width  float64 `xml:"width,attr"`
	Height float64 `xml:"height,attr"`
	Words  []Word  `xml:"word"`
}

// A Word has its box in points from the top left.
type Word struct {
	Left   float64 `xml:"xMin,attr"`
	Top    float64 `xml:"yMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Bottom float64 `xml:"yMax,attr"`
	Text   string  `xml:",chardata"`
}

func (w Word) centre() (x, y float64) { return (w.Left + w.Right) / 2, (w.Top + w.Bottom) / 2 }

// A Grid is a numbered grid as printed. Its shape follows from its lines, tints and sums.
type Grid struct {
	grid.Grid
	Number, Page int    // both from 1
	Above, Below string // its captions
}

// Words reads the pages of any PDF, and fails the test if it cannot.
func Words(t testing.TB, path string) []Page {
	t.Helper()
	var text struct {
		Pages []Page `xml:"body>doc>page"`
	}
	if err := xml.Unmarshal(Run(t, "pdftotext", "-bbox", path, "-"), &text); err != nil {
		t.Fatalf("the words of %s: %v", path, err)
	}
	return text.Pages
}

// Read reads the interior of a book, and fails the test if it cannot.
func Read(t testing.TB, path string) Book {
	t.Helper()
	book := Book{Pages: Words(t, path)}
	drawings := strings.Split(string(Run(t, "pdftops", "-origpagesizes", "-noshrink", "-nocenter", path, "-")), "\n%%Page: ")[1:]
	if len(drawings) != len(book.Pages) {
		t.Fatalf("%s has words for %d pages and lines for %d", path, len(book.Pages), len(drawings))
	}
	for i, page := range book.Pages {
		for _, b := range readDrawing(drawings[i], page.Height).boards() {
			g := page.readGrid(t, b)
			switch g.Page = i + 1; {
			case g.Number == 0: // the worked example
			case g.Full():
				book.Answers = append(book.Answers, g)
			default:
				book.Puzzles = append(book.Puzzles, g)
			}
		}
	}
	byNumber := func(a, b Grid) int { return a.Number - b.Number }
	slices.SortStableFunc(book.Puzzles, byNumber)
	slices.SortStableFunc(book.Answers, byNumber)
	return book
}

// Run returns the output of an installed program, and fails the test if the
// program fails or complains.
func Run(t testing.TB, program string, arguments ...string) []byte {
	t.Helper()
	command := exec.CommandContext(t.Context(), testkit.Program(t, program), arguments...)
	var complaints strings.Builder
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s %s: %v\n%s", program, strings.Join(arguments, " "), err, &complaints)
	}
	return output
}

func (p Page) readGrid(t testing.TB, frame board) Grid {
	t.Helper()
	shape, err := frame.shape(p.Words)
	if err != nil {
		t.Fatalf("the grid at %v: %v", frame.stroke, err)
	}
	cells := strings.Split(grid.Empty(shape).String(), "")
	var above, below []Word
	top := p.topOf(frame, shape.Size())
	for _, w := range p.Words {
		x, y := w.centre()
		c, isSum, inCell := frame.cellAt(shape, x, y)
		switch height := w.Bottom - w.Top; {
		case x < frame.left || x > frame.right:
		case y < top && top-w.Bottom < 0.6*height:
			above = append(above, w)
		case y > frame.bottom && w.Top-frame.bottom < 0.7*height:
			below = append(below, w)
		case inCell && !isSum:
			at := shape.Row(c)*shape.Extent() + shape.Column(c)
			cells[at] = strings.TrimPrefix(cells[at], ".") + w.Text
		}
	}
	g := Grid{Above: sentence(above), Below: sentence(below)}
	if g.Grid, err = shape.Parse(strings.Join(cells, "")); err != nil {
		t.Fatalf("the grid under %q: %v", g.Above, err)
	}
	first, _, _ := strings.Cut(g.Above, " ")
	g.Number, _ = strconv.Atoi(first)
	return g
}

// topOf is the grid's own, or that of the names of its columns.
func (p Page) topOf(frame board, size int) float64 {
	var names []Word
	for _, w := range p.Words {
		x, y := w.centre()
		column := 1 + int((x-frame.left)/(frame.right-frame.left)*float64(size))
		isAbove := x > frame.left && x < frame.right && y < frame.top && frame.top-w.Bottom < w.Bottom-w.Top
		if isAbove && strings.HasSuffix(w.Text, strconv.Itoa(column)) {
			names = append(names, w)
		}
	}
	if len(names) < size {
		return frame.top
	}
	return slices.MaxFunc(names, func(a, b Word) int { return cmp.Compare(a.Top, b.Top) }).Top
}

func sentence(words []Word) string {
	slices.SortFunc(words, func(a, b Word) int { return int(100 * (a.Left - b.Left)) })
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.Text
	}
	return strings.Join(texts, " ")
}
