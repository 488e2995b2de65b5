package book

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"

	"rsc.io/qr"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
)

func somePictures(t *testing.T, side int) folder {
	files := folder{}
	for i, name := range []string{"cat.png", "dog.png", "art/red_fox.png", "owl.png"} {
		picture := image.NewGray(image.Rect(0, 0, side, side))
		picture.Pix[i] = 200
		var file bytes.Buffer
		if err := png.Encode(&file, picture); err != nil {
			t.Fatal(err)
		}
		files[name] = file.String()
	}
	return files
}

const animals = `template = "kids"
printer = "home"
pictures = ["cat.png", "dog.png", "art/red_fox.png", "owl.png"]
section = [{size = 4, count = 2, per_page = 4}, {size = 4, count = 2, per_page = 4}]
`

func TestPicturesAreTheSymbols(t *testing.T) {
	p := mustPlan(t, animals, somePictures(t, 200))
	if findings := p.Check(t.Context()); len(findings) > 0 {
		t.Error(findings)
	}
	if text := words(p.drawPage(p.howToPlayPage)); !strings.Contains(text, "cat, dog, owl and red fox") {
		t.Errorf("the rules say %s", text)
	}
	var first []byte
	for range 5 { // pictures of one width would be written in any order
		var pdf bytes.Buffer
		if err := p.WritePDF(&pdf); err != nil || first != nil && !bytes.Equal(first, pdf.Bytes()) {
			t.Fatalf("the same plan gives other bytes, or %v", err)
		}
		first = pdf.Bytes()
	}
	wantFinding(t, mustPlan(t, animals, somePictures(t, 40)).Check(t.Context()), `"cat.png" is`, "dpi", "pixels")
	for text, want := range map[string]string{
		strings.Replace(animals, "size = 4", "size = 6", 1):               "only 4 pictures",
		strings.Replace(animals, "dog", "cat", 1):                         `called "cat"`,
		animals + "word = 'team'":                                         "take the place",
		animals + "page = [{text = 'a', before_section = 3}]":             "from 1 to 2",
		animals + "page = [{text = 'a', before_section = 1, at = 'end'}]": "keep one",
		animals + "page = [{picture = 'lost.png'}]":                       "lost.png",
	} {
		_, err := prepare(text, somePictures(t, 200))
		wantError(t, err, want)
	}
}

func TestAnOwnPageStandsBeforeItsSectionWithItsCode(t *testing.T) {
	const address = "https://example.com/more"
	const page = "page = [{before_section = 2, picture = 'owl.png', qr = '" + address + "'}]"
	p := mustPlan(t, animals+page, somePictures(t, 400))
	if at := p.ownPages[0]; at != p.sections[0].entries[0].Page+1 || at != p.sections[1].page-1 {
		t.Errorf("it is page %d", at)
	}
	var runs []canvas.Mark
	for _, mark := range p.drawPage(p.ownPages[0]).Marks {
		if _, isRun := mark.(canvas.Shape); isRun {
			runs = append(runs, mark)
		}
	}
	code, err := qr.Encode(address, qr.M)
	if err != nil {
		t.Fatal(err)
	}
	const finder = 7 // modules, which the first run is
	corner := runs[0].Bounds()
	module := corner.W / finder
	for i := range code.Size * code.Size {
		x, y := i%code.Size, i/code.Size
		middle := canvas.Point{X: corner.X + (float64(x)+0.5)*module, Y: corner.Y + (float64(y)+0.5)*module}
		if _, black := canvas.FillAt(runs, middle); black != code.Black(x, y) {
			t.Fatalf("module %d, %d is wrong", x, y)
		}
	}
}

func TestAFramesRuleGivesItsLength(t *testing.T) {
	frames := func(lengths ...int) *grid.Shape {
		var rules grid.Rules
		for row, length := range lengths {
			clue := grid.Clue{Kind: "frame", Value: 10}
			for column := range length {
				clue.Cells = append(clue.Cells, grid.Classic().Cell(row, column))
			}
			rules.Clues = append(rules.Clues, clue)
		}
		shape, err := grid.Classic().With(rules)
		if err != nil {
			t.Fatal(err)
		}
		return shape
	}
	for want, shape := range map[string]*grid.Shape{"box border": frames(3, 3), "nearest 2 digits": frames(2, 2)} {
		if got := english().rulesOf(shape)[0]; !strings.Contains(got, want) || vetReach(shape) != nil {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	wantError(t, vetReach(frames(2, 3)), "from 2 to 3 cells")
}
