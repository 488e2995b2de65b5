//go:build conformance

package book

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/tools/pdfread"
)

// printed writes a PDF and holds it to what every printer asks of a file.
func printed(t *testing.T, write func(io.Writer) error) string {
	t.Helper()
	path, pdf := saved(t, write)
	for _, forbidden := range []string{"/Transparency", "/SMask", "/Annots", "/Outlines", "/Encrypt"} {
		if bytes.Contains(pdf, []byte(forbidden)) {
			t.Errorf("the PDF has %s", forbidden)
		}
	}
	return path
}

// saved writes a PDF, and proves it well formed and its fonts embedded.
func saved(t *testing.T, write func(io.Writer) error) (string, []byte) {
	t.Helper()
	var pdf bytes.Buffer
	path := filepath.Join(t.TempDir(), "book.pdf")
	if err := write(&pdf); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, pdf.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	pdfread.Run(t, "qpdf", "--check", path)
	fonts := strings.Split(strings.TrimSpace(string(pdfread.Run(t, "pdffonts", path))), "\n")
	column := strings.Index(fonts[0], "emb")
	for _, font := range fonts[2:] {
		if !strings.HasPrefix(font[column:], "yes") {
			t.Errorf("not embedded: %s", font)
		}
	}
	if len(fonts) < 3 {
		t.Error("there are no fonts")
	}
	return path, pdf.Bytes()
}

func TestConformanceDigitsReadBack(t *testing.T) {
	var everyShape string
	for _, box := range []string{"2x2", "2x3", "3x2", "2x4", "4x2", "3x3", "2x5", "5x2", "3x4", "4x3", "4x4", "5x5"} {
		everyShape += fmt.Sprintf("[[section]]\nbox = %q\ncount = 3\n", box)
	}
	for name, text := range map[string]string{
		"home": "", "worksheet": "template = 'worksheet'", "paperback": "template = 'paperback'" + threeGrades,
		"large print": "template = 'large-print'" + threeGrades, "pocket": "template = 'pocket'" + threeGrades,
		"six a page": "per_page = 6" + threeGrades, "nine a page": "per_page = 9" + threeGrades,
		"every shape": everyShape, "every shape at 6×9": "trim = '6x9'\n" + everyShape,
		"variants": everyVariant, "variants in a pocket": "template = 'pocket'" + everyVariant, "variants in large print": "template = 'large-print'" + everyVariant,
	} {
		t.Run(name, func(t *testing.T) {
			p := mustPlan(t, text, nil)
			if err := p.Check(t.Context()).Err(); err != nil {
				t.Fatal(err)
			}
			path, _ := saved(t, p.WritePDF)
			read, entries := pdfread.Read(t, path), p.Entries()
			if len(read.Pages) != p.Pages() || len(read.Puzzles) != len(entries) || len(read.Answers) != len(entries) {
				t.Fatalf("read %d pages, %d puzzles and %d answers; want %d and %d of each", len(read.Pages), len(read.Puzzles), len(read.Answers), p.Pages(), len(entries))
			}
			for i, e := range entries {
				puzzle, answer := read.Puzzles[i], read.Answers[i]
				uncaged := grid.MustNew(e.Grid.Shape().Uncaged(), e.Solution.Digits())
				if puzzle.Grid != e.Grid || answer.Grid != uncaged || puzzle.Number != e.Number || answer.Number != e.Number {
					t.Errorf("puzzle %d is printed as\n%s\n%s\nnot\n%s\n%s", e.Number, puzzle.Grid, answer.Grid, e.Grid, e.Solution)
				}
				if !strings.Contains(strings.ToLower(puzzle.Above), e.Rating.Grade.String()) ||
					!strings.HasSuffix(puzzle.Below, fmt.Sprint("Answer p. ", answer.Page)) || !strings.HasSuffix(answer.Above, fmt.Sprint("Puzzle p. ", puzzle.Page)) {
					t.Errorf("puzzle %d on page %d says %q and %q; its answer on page %d says %q", e.Number, puzzle.Page, puzzle.Above, puzzle.Below, answer.Page, answer.Above)
				}
			}
		})
	}
}

func TestConformanceTextReadsInOrder(t *testing.T) {
	const title = "AVATAR: Ærø, Ψηφία и Судоку (1\\2)"
	p := mustPlan(t, "template = 'paperback'\ntitle = '"+title+"'"+threeGrades, nil)
	path := printed(t, p.WritePDF)
	text := func(page int, mode string) string {
		number := strconv.Itoa(page)
		return strings.Join(strings.Fields(string(pdfread.Run(t, "pdftotext", mode, "-f", number, "-l", number, path, "-"))), " ")
	}
	if got := text(1, "-nopgbrk"); !strings.HasPrefix(got, title) {
		t.Errorf("the title page reads %q", got)
	}
	first := p.Entries()[0]
	want := fmt.Sprintf("1EasyTarget%dmin%sAnswerp.%d2Easy", p.targetMinutes(first), strings.ReplaceAll(first.Grid.String(), ".", ""), first.AnswerPage)
	for _, mode := range []string{"-raw", "-layout"} {
		if got := strings.ReplaceAll(text(first.Page, mode), " ", ""); !strings.Contains(got, want) {
			t.Errorf("with %s, the first puzzle reads %q, without %q", mode, got, want)
		}
	}
}

const dpi = 100

func render(t *testing.T, path string, page int) image.Image {
	t.Helper()
	number := strconv.Itoa(page)
	picture, err := png.Decode(bytes.NewReader(pdfread.Run(t, "pdftoppm", "-png", "-r", strconv.Itoa(dpi), "-f", number, "-l", number, path)))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// inkWithin encloses the pixels of an area that are not white.
func inkWithin(picture image.Image, area image.Rectangle) (ink image.Rectangle) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if r, g, b, _ := picture.At(x, y).RGBA(); min(r, g, b) < 0xF000 {
				ink = ink.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return ink
}

// The template asks for no margins at all, so the printer's rules alone hold
// the ink back, and it should come close to them.
func TestConformanceInkKeepsTheMargins(t *testing.T) {
	files := folder{"tight.toml": "pages.openers = true\n[layout]\ntop = 0.0\nbottom = 0.0\noutside = 0.0\nbinding = 0.0"}
	for _, c := range []struct {
		printer        string
		puzzles, pages int
		margin, gutter float64
	}{{"kdp", 132, 150, 0.25, 0.375}, {"kdp", 133, 152, 0.25, 0.5}, {"kdp-hardcover", 133, 152, 0.25, 0.5},
		{"lulu", 24, 34, 0.5, 0.5}, {"lulu", 60, 72, 0.5, 0.625}, {"lulu", 133, 162, 0.5, 1}} {
		p := mustPlan(t, fmt.Sprintf("template = 'tight.toml'\nprinter = %q\ntrim = '6x9'\nper_page = 1\n[[section]]\ncount = %d", c.printer, c.puzzles), files)
		if err := p.Check(t.Context()).Err(); err != nil || p.Pages() != c.pages {
			t.Fatalf("%+v: got %d pages, %v", c, p.Pages(), err)
		}
		path := printed(t, p.WritePDF)
		for _, page := range []int{1, 3, 4, 5, 6, 7, c.pages - 2, c.pages - 1, c.pages} {
			picture := render(t, path, page)
			ink := inkWithin(picture, picture.Bounds())
			inside, outside := float64(ink.Min.X)/dpi, 6-float64(ink.Max.X)/dpi
			if page%2 == 0 {
				inside, outside = outside, inside
			}
			if inside < c.gutter || min(outside, float64(ink.Min.Y)/dpi, 9-float64(ink.Max.Y)/dpi) < c.margin {
				t.Errorf("%+v: page %d has ink at %v", c, page, ink)
			}
			if (page == 6 || page == 7) && inside > c.gutter+0.05 {
				t.Errorf("%+v: page %d has a gutter of %.3f", c, page, inside)
			}
		}
	}
}
