package scan_test

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"io"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/scan"
	"ninefold/internal/scan/pdf"
	"ninefold/internal/testkit/sketch"
	"ninefold/rate"
	"ninefold/solver"
)

func readVariants(t *testing.T, file []byte) (grids []scan.Grid) {
	t.Helper()
	options := scan.Options{Count: solver.Count, Variants: true}
	for g, err := range scan.Read(t.Context(), io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file))), options) {
		if err != nil {
			t.Fatal(err)
		}
		grids = append(grids, g)
	}
	return grids
}

func made(t *testing.T, name string) grid.Grid {
	t.Helper()
	variant, err := grid.ParseVariant(name)
	if err != nil {
		t.Fatal(err)
	}
	order := generate.Options{Variant: variant, Target: rate.Filter{Grade: rate.Medium}, Seed: 3, Count: 1}
	for p, err := range generate.Puzzles(t.Context(), order) {
		if err != nil {
			t.Fatal(err)
		}
		return p.Grid
	}
	panic("no puzzle")
}

// A house is one publisher's way of drawing variants. None is Ninefold's.
type house struct {
	name, font string
	inset      float64   // of cages' outlines, in cells
	dashes     []float64 // in points; none for solid outlines
	sum        float64   // the size of its type, in cells
	lined      bool      // diagonals are lines, and windows frames, in place of tints
}

var houses = []house{
	{name: "dotted", font: "Helvetica", inset: 0.08, dashes: []float64{1, 1.5}, sum: 0.26},
	{name: "dashed", font: "Times", inset: 0.12, dashes: []float64{3, 2}, sum: 0.3, lined: true},
	{name: "solid", font: "Courier", inset: 0.1, sum: 0.28},
}

// A proof is a puzzle on a page, measured in its cells.
type proof struct {
	maker
	house
	puzzle grid.Grid
	side   float64
	gap    [2]grid.Cell // nothing is drawn between these two
}

const left, top = 90, 150

func newProof(puzzle grid.Grid, h house) proof {
	return proof{maker: newMaker(), house: h, puzzle: puzzle, side: 400 / float64(puzzle.Shape().Extent())}
}

func (p proof) line(x1, y1, x2, y2 float64) {
	p.Line(left+x1*p.side, top+y1*p.side, left+x2*p.side, top+y2*p.side)
}

func (p proof) shade(x, y float64, grey int) {
	p.SetFillColor(grey, grey, grey)
	p.Rect(left+x*p.side, top+y*p.side, p.side, p.side, "F")
}

func (p proof) write(x, y, size float64, text string) {
	p.SetFont(p.font, "", size*p.side)
	p.Text(left+x*p.side, top+y*p.side, text)
}

func (p proof) place(c grid.Cell) (x, y float64) {
	return float64(p.puzzle.Shape().Column(c)), float64(p.puzzle.Shape().Row(c))
}

// around draws each side of each cell beyond which another group lies.
func (p proof) around(inset, width float64, group func(grid.Cell) int) {
	shape := p.puzzle.Shape()
	p.SetLineWidth(width)
	for c := range grid.Cell(shape.Cells()) {
		for _, way := range []image.Point{{0, -1}, {1, 0}, {0, 1}, {-1, 0}} {
			other, ok := shape.CellAt(shape.Row(c)+way.Y, shape.Column(c)+way.X)
			inGap := ok && inset+width > 0.45 && p.gap == [2]grid.Cell{min(c, other), max(c, other)}
			if ok && group(other) == group(c) || inGap {
				continue
			}
			x, y := p.place(c)
			u, v := float64(way.X)*(0.5-inset), float64(way.Y)*(0.5-inset)
			p.line(x+0.5+u-v, y+0.5+v-u, x+0.5+u+v, y+0.5+v+u)
		}
	}
}

func (p proof) draw() proof {
	shape := p.puzzle.Shape()
	in := func(c grid.Cell, kind grid.HouseKind) int {
		return slices.IndexFunc(shape.Houses(), func(h grid.House) bool {
			return h.Kind == kind && slices.Contains(h.Cells, c)
		})
	}
	for c := range grid.Cell(shape.Cells()) {
		if x, y := p.place(c); !p.lined && max(in(c, grid.Window), in(c, grid.LongDiagonal)) >= 0 {
			p.shade(x, y, 220)
		}
	}
	p.around(0, 0.4, func(c grid.Cell) int { return int(c) })
	p.around(0, 2, shape.Box)
	if p.lined && shape.Variant().Has(grid.VariantWindoku) {
		p.around(0, 2, func(c grid.Cell) int { return in(c, grid.Window) })
	}
	if p.SetLineWidth(0.6); p.lined && shape.Variant().Has(grid.VariantDiagonal) {
		p.line(0, 0, 9, 9)
		p.line(0, 9, 9, 0)
	}
	if shape.Variant().Has(grid.VariantKiller) {
		p.SetDashPattern(p.dashes, 0)
		p.around(p.inset, 0.6, func(c grid.Cell) int { cage, _ := shape.CageOf(c); return cage })
		p.SetDashPattern(nil, 0)
	}
	for _, cage := range shape.Cages() {
		p.writeSum(cage.Cells[0], cage.Sum)
	}
	for c, d := range p.puzzle.Digits() {
		if x, y := p.place(grid.Cell(c)); d != grid.Blank {
			p.write(x+0.34, y+0.73, 0.6, d.String())
		}
	}
	return p
}

func (p proof) writeSum(c grid.Cell, sum int) {
	x, y := p.place(c)
	text := strconv.Itoa(sum)
	p.SetFillColor(255, 255, 255)
	p.Rect(left+(x+0.05)*p.side, top+(y+0.05)*p.side, (0.04+0.6*p.sum*float64(len(text)))*p.side, p.sum*p.side, "F")
	p.write(x+0.07, y+0.08+0.7*p.sum, p.sum, text)
}

// shot returns a picture of the page's upper part.
func shot(t *testing.T, file []byte) sketch.Sketch {
	t.Helper()
	document, err := pdf.Open(t.Context(), io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file))), time.Minute)
	if err != nil {
		t.Fatal(err)
	}
	defer document.Close()
	page, err := document.Page(t.Context(), 1, 1)
	if err != nil {
		t.Fatal(err)
	}
	luma := page.Picture.Levels[0].Luma
	whole := &image.Gray{Pix: luma.Pix, Stride: luma.Width, Rect: image.Rect(0, 0, luma.Width, luma.Height)}
	s := sketch.Sketch{RGBA: image.NewRGBA(image.Rect(0, 0, 840, 840))}
	draw.Draw(s, s.Rect, whole, image.Pt(60, 160), draw.Src)
	return s
}

// both returns the page as a PDF and as a picture.
func (p proof) both(t *testing.T) [][]byte {
	t.Helper()
	file := p.file(t)
	return [][]byte{file, shot(t, file).PNG()}
}

func TestVariantsAreRead(t *testing.T) {
	names := []string{"killer", "jigsaw", "diagonal", "windoku", "samurai", "jigsaw+killer", "diagonal+windoku"}
	for _, name := range names {
		puzzle := made(t, name)
		for _, h := range houses {
			for _, file := range newProof(puzzle, h).draw().both(t) {
				got := readVariants(t, file)
				if len(got) != 1 || got[0].Puzzle != puzzle || got[0].Unsure != nil && scan.KindOf(file) == scan.PDF {
					t.Errorf("a %s %s, as %s: got %s", h.name, name, scan.KindOf(file), describe(got))
				}
			}
		}
		// A caller that takes no variants is told what the grid shows.
		grids, _ := read(t.Context(), newProof(puzzle, houses[0]).draw().file(t))
		if len(grids) != 1 || !errors.Is(grids[0].Err, scan.ErrVariant) || !grids[0].Puzzle.IsZero() {
			t.Errorf("a %s, not asked for: got %s", name, describe(grids))
		}
	}
}

func describe(grids []scan.Grid) (text string) {
	for _, g := range grids {
		if g.Err != nil {
			text += g.Err.Error() + "; "
		} else {
			text += fmt.Sprintf("unsure of %v in %v %v; ", g.Unsure, g.Puzzle, g.Puzzle.Shape().Rules())
		}
	}
	return text
}

func TestPhotographedVariants(t *testing.T) {
	for _, name := range []string{"killer", "jigsaw", "diagonal", "windoku"} {
		puzzle := made(t, name)
		page := shot(t, newProof(puzzle, houses[0]).draw().file(t))
		for _, degrees := range []float64{4, 93} {
			if got := readVariants(t, photographOf(page, degrees, 1100, 0)); len(got) != 1 || got[0].Puzzle != puzzle {
				t.Errorf("a %s, turned by %v°: got %s", name, degrees, describe(got))
			}
		}
	}
}

func TestMisprintedSumIsKept(t *testing.T) {
	puzzle := made(t, "killer")
	cage := puzzle.Shape().Cages()[5]
	// The new sum is pasted over the old, whose text stays in the file.
	p := newProof(puzzle, houses[0]).draw()
	p.writeSum(cage.Cells[0], cage.Sum+1)
	for _, file := range p.both(t) {
		got := readVariants(t, file)
		if len(got) != 1 || got[0].Err != nil || got[0].Puzzle.Shape().Cages()[5].Sum != cage.Sum+1 {
			t.Errorf("as %s: got %s", scan.KindOf(file), describe(got))
		}
	}
}

func TestMissingWallsAreFaults(t *testing.T) {
	for name, want := range map[string]string{"jigsaw": "a wall is missing", "killer": "an outline is missing"} {
		p := newProof(made(t, name), houses[0])
		shape := p.puzzle.Shape()
		for c := grid.Cell(27); p.gap[0] == 0; c++ {
			own, _ := shape.CageOf(c)
			next, _ := shape.CageOf(c + 1)
			if name == "jigsaw" && shape.Box(c) != shape.Box(c+1) || own != next && shape.Box(c) == shape.Box(c+1) {
				p.gap = [2]grid.Cell{c, c + 1}
			}
		}
		for _, file := range p.draw().both(t) {
			if got := describe(readVariants(t, file)); !strings.HasPrefix(got, want) {
				t.Errorf("a %s, as %s: got %s", name, scan.KindOf(file), got)
			}
		}
	}
}

// The puzzle under these marks is a proper classic.
func TestOtherMarksAreNoticed(t *testing.T) {
	disc := func(p proof, x, y, radius float64, grey int) {
		p.SetFillColor(grey, grey, grey)
		p.Circle(left+x*p.side, top+y*p.side, radius*p.side, "FD")
	}
	for name, c := range map[string]struct {
		mark func(p proof, i float64) // is called for 0 to 8
		want string
	}{
		"white dots":   {func(p proof, i float64) { disc(p, 3, i+0.5, 0.11, 255) }, "marks between its cells"},
		"a slant line": {func(p proof, i float64) { p.line(i/2+2, i/2, i/2+2.5, i/2+0.5) }, "marks between its cells"},
		"discs": {func(p proof, i float64) {
			disc(p, 2.5+4*float64(int(i)%2), i+0.5, 0.38, 200)
		}, "shapes in its cells"},
		"centre dots": {func(p proof, i float64) {
			p.shade(float64(int(i)%3*3+1), float64(int(i)/3*3+1), 210)
		}, "shaded cells"},
		"one diagonal":  {func(p proof, i float64) { p.shade(i, i, 215) }, "marked diagonals, but only one"},
		"outside clues": {func(p proof, i float64) { outside(p, i, strconv.Itoa(int(i*i)%5+1)) }, "clues around it"},
		"labels":        {func(p proof, i float64) { outside(p, i, strconv.Itoa(int(i)+1)) }, ""},
		"a highlight":   {func(p proof, i float64) { p.shade(i, 2, 225); p.shade(4, i, 225) }, ""},
	} {
		p := newProof(grid.MustParse(sketch.Puzzle), houses[0])
		p.SetLineWidth(1.2)
		if name == "white dots" {
			p.draw()
			p.SetLineWidth(0.8)
		}
		for i := range 9 {
			c.mark(p, float64(i))
		}
		if name != "white dots" {
			p.draw()
		}
		for _, file := range p.both(t) {
			got := readVariants(t, file)
			passed := len(got) == 1 && got[0].Puzzle == p.puzzle && got[0].Unsure == nil
			if c.want == "" && !passed || c.want != "" && !strings.HasPrefix(describe(got), "the grid shows "+c.want) {
				t.Errorf("%s, as %s: got %s", name, scan.KindOf(file), describe(got))
			}
		}
	}
}

func outside(p proof, i float64, text string) {
	p.write(i+0.36, -0.3, 0.5, text)
	p.write(-0.6, i+0.68, 0.5, text)
}
