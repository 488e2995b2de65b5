package audit

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"io"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/jung-kurt/gofpdf"

	"ninefold/grid"
	"ninefold/internal/scan/pdf"
)

// This file prints books as other makers might, in layouts chosen at random.

// A style is a way to set a grid.
type style string

const (
	ruled    style = "ruled"
	touching style = "ruled, with no gaps"
	wide     style = "in wide cells"
	unruled  style = "without lines"
	spaced   style = "as rows of text"
	packed   style = "as rows of text with no spaces"
	boxed    style = "as rows of text with bars"
	oneLine  style = "on one line"
	absent   style = "not at all"
)

// An item is a grid of a book.
type item struct {
	grid.Grid
	number        int
	style         style
	rows, columns int  // how many are printed
	split         bool // the others go to the next page
}

// A layout is all that two books of the same puzzles may differ in.
type layout struct {
	paper, font                string
	cell, answerCell           float64 // in points
	caption, answerCaption     string  // formats for a number, or ""
	answers                    style
	captionsBelow, pageNumbers bool
	frontMatter, spareGrid     bool
	scanned                    bool // each page is a picture
}

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

func randomLayout(random *rand.Rand) layout {
	captions := pick(random, [2]string{}, [2]string{"Puzzle %d", "Answer %d"}, [2]string{"%d", "%d"},
		[2]string{"No. %d", "Solution %d"}, [2]string{"Sudoku #%d", "#%d"}, [2]string{"Puzzle %d", ""})
	l := layout{
		paper: pick(random, "A4", "Letter", "A5"), font: pick(random, "Helvetica", "Times", "Courier"),
		cell: 18 + 12*random.Float64(), answerCell: 11 + 4*random.Float64(),
		caption: captions[0], answerCaption: captions[1],
		answers:       pick(random, ruled, ruled, touching, wide, unruled, spaced, packed, boxed, oneLine, absent),
		captionsBelow: random.IntN(4) == 0, pageNumbers: random.IntN(2) == 0,
		frontMatter: random.IntN(3) == 0, spareGrid: random.IntN(6) == 0,
	}
	if l.answers == touching {
		l.answerCaption = ""
	}
	l.scanned = l.answers != packed && l.answers != oneLine && random.IntN(6) == 0
	return l
}

// A press sets grids from left to right, and down the page.
type press struct {
	*gofpdf.Fpdf
	layout
	x, y, rowHeight float64
}

const margin = 40

func (l layout) print(t *testing.T, puzzles, answers []item) []byte {
	p := &press{Fpdf: gofpdf.New("P", "pt", l.paper, ""), layout: l}
	if l.frontMatter {
		p.printFrontMatter()
	}
	p.newPage("")
	for _, it := range puzzles {
		p.place(it, l.cell, l.caption)
	}
	if len(answers) > 0 {
		p.newPage("Answers")
	}
	for _, it := range answers {
		p.place(it, l.answerCell, l.answerCaption)
	}
	if l.spareGrid {
		p.newPage("Make your own")
		p.place(item{Grid: grid.Empty(grid.Classic()), style: ruled, rows: 9, columns: 9}, l.cell, "")
	}
	if l.scanned {
		return scanOf(t, output(t, p.Fpdf), l.paper)
	}
	return output(t, p.Fpdf)
}

func output(t *testing.T, document *gofpdf.Fpdf) []byte {
	var file bytes.Buffer
	if err := document.Output(&file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

// scanOf turns each page into a picture.
func scanOf(t *testing.T, file []byte, paper string) []byte {
	original, err := pdf.Open(t.Context(), io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file))), time.Minute)
	if err != nil {
		t.Fatal(err)
	}
	defer original.Close()
	scan := gofpdf.New("P", "pt", paper, "")
	for i := range original.Pages() {
		page, err := original.Page(t.Context(), i+1, 2)
		if err != nil {
			t.Fatal(err)
		}
		luma := page.Picture.Levels[0].Luma
		var picture bytes.Buffer
		grey := &image.Gray{Pix: luma.Pix, Stride: luma.Width, Rect: image.Rect(0, 0, luma.Width, luma.Height)}
		if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&picture, grey); err != nil {
			t.Fatal(err)
		}
		kind := gofpdf.ImageOptions{ImageType: "png"}
		scan.AddPage()
		scan.RegisterImageOptionsReader(strconv.Itoa(i), kind, &picture)
		width, height := scan.GetPageSize()
		scan.ImageOptions(strconv.Itoa(i), 0, 0, width, height, false, kind, 0, "")
	}
	return output(t, scan)
}

func (p *press) write(x, y, size float64, text string) {
	p.SetFont(p.font, "", size)
	p.Text(x, y, text)
}

func (p *press) newPage(heading string) {
	p.AddPage()
	p.x, p.y, p.rowHeight = margin, 2*margin, 0
	p.write(margin, margin, 16, heading)
	if width, height := p.GetPageSize(); p.pageNumbers {
		p.write(width/2, height-margin/2, 9, strconv.Itoa(p.PageNo()))
	}
}

// printFrontMatter has many figures, and no grid.
func (p *press) printFrontMatter() {
	p.newPage("Sudoku 2")
	for i, line := range []string{"Cage table", "Puzzles 1-4", "Puzzles 5-8", "Hints", "Index"} {
		p.write(margin, 80+14*float64(i), 10, line)
		p.write(300, 80+14*float64(i), 10, strconv.Itoa(i*i+1))
	}
	p.write(margin, 160, 10, "Fill each row with 1 2 3 4 5 6 7 8 9, in any order.")
	between := map[string]string{"Helvetica": "", "Times": " ", "Courier": "+"}[p.font]
	for sum := 6; sum <= 24; sum++ {
		line := fmt.Sprintf("%2d:", sum)
		for n := 123; n <= 789; n++ {
			if a, b, c := n/100, n/10%10, n%10; a < b && b < c && a+b+c == sum {
				line += "   " + strings.Join(strings.Split(strconv.Itoa(n), ""), between)
			}
		}
		p.write(margin, 120+12*float64(sum), 8, line)
	}
}

func (p *press) place(it item, cell float64, caption string) {
	size := float64(it.Shape().Size())
	across, height, gap := cell, size*cell, 36.0
	switch it.style {
	case wide:
		across = min(3*cell, 330/size)
	case touching:
		gap = 0
	case oneLine:
		across, height = 330/size, cell
	}
	pageWidth, pageHeight := p.GetPageSize()
	if p.x+size*across > pageWidth-margin {
		p.x, p.y, p.rowHeight = margin, p.y+p.rowHeight, 0
	}
	if p.y+height > pageHeight-1.5*margin {
		p.newPage("")
	}
	if caption != "" && p.captionsBelow {
		p.write(p.x, p.y+height+12, 9, fmt.Sprintf(caption, it.number))
	} else if caption != "" {
		p.write(p.x, p.y-5, 9, fmt.Sprintf(caption, it.number))
	}
	p.draw(it, 0, it.rows, across, cell)
	if it.split {
		p.newPage("")
		p.draw(it, it.rows, it.Shape().Size(), across, cell)
	}
	p.x += size*across + gap
	p.rowHeight = max(p.rowHeight, height+gap)
}

// draw sets some of the item's rows.
func (p *press) draw(it item, from, to int, across, down float64) {
	shape := it.Shape()
	for row := from; row < to && it.style != absent; row++ {
		cells := strings.Split(it.String()[row*shape.Size():][:it.columns], "")
		y := p.y + (float64(row-from)+0.74)*down
		switch it.style {
		case spaced:
			p.write(p.x, y, 0.7*down, strings.Join(cells, " "))
		case packed:
			p.write(p.x, y, 0.8*down, strings.Join(cells, ""))
		case boxed:
			for i := shape.BoxColumns(); i < len(cells); i += shape.BoxColumns() {
				cells[i] = "| " + cells[i]
			}
			p.write(p.x, y, 0.65*down, strings.Join(cells, " "))
		case oneLine:
			p.write(p.x+float64((row-from)*(it.columns+1))*4, p.y+8, 6.5, strings.Join(cells, ""))
		default:
			for column, text := range cells {
				p.write(p.x+(float64(column)+0.5)*across-0.19*down, y, 0.7*down, strings.Trim(text, "."))
			}
		}
	}
	if it.style == ruled || it.style == touching || it.style == wide {
		p.rule(it, from, to, across, down)
	}
}

func (p *press) rule(it item, from, to int, across, down float64) {
	line := func(heavy bool, x0, y0, x1, y1 float64) {
		p.SetLineWidth(0.4)
		if heavy {
			p.SetLineWidth(down / 12)
		}
		p.Line(p.x+x0*across, p.y+y0*down, p.x+x1*across, p.y+y1*down)
	}
	for row := from; row <= to; row++ {
		line(row%it.Shape().BoxRows() == 0, 0, float64(row-from), float64(it.columns), float64(row-from))
	}
	for column := range it.columns + 1 {
		line(column%it.Shape().BoxColumns() == 0, float64(column), 0, float64(column), float64(to-from))
	}
}
