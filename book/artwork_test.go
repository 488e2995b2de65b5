package book

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/templates"
)

// Every kind of clue and every layout takes a turn as today's puzzle and yesterday's, in the languages by turns.
func TestArtworkKeepsToItsBox(t *testing.T) {
	languages := templates.Languages()
	for i, e := range planOfEveryKind(t, "trim = '17x17'\nprinter = 'home'", math.MaxInt).Entries() {
		t.Run(e.Grid.Shape().Variant().String(), func(t *testing.T) {
			t.Parallel()
			p := e.Puzzle
			for _, width := range []Length{"", "45mm", "8in"} {
				a, err := NewArtist(width, languages[i%len(languages)].Code)
				if err != nil {
					t.Fatal(err)
				}
				art := Artwork{Puzzle: p, Yesterday: &p}
				wider, err := a.Check(art)
				page := a.draw(art)
				if points, _ := width.points(); err != nil || width != "" && math.Abs(page.Width-points) > 0.01 {
					t.Fatalf("at %q it is %v wide, with %v", width, page.Width, err)
				}
				checkArtwork(t, page, wider == "")
			}
		})
	}
}

func checkArtwork(t *testing.T, page *canvas.Page, roomy bool) {
	box := canvas.Rect{W: page.Width, H: page.Height}.Inset(-0.5)
	var prose []canvas.Text
	for _, mark := range page.Marks {
		if !box.Contains(mark.Bounds()) {
			t.Fatalf("%T at %v leaves %v", mark, mark.Bounds(), box)
		}
		text, isText := mark.(canvas.Text)
		if isText && roomy && text.Type.Size < smallestArtworkType-0.1 {
			t.Fatalf("at %v wide, %q is in type of %v", page.Width, text.Text, text.Type.Size)
		}
		if isText && len(text.Text) > 3 {
			prose = append(prose, text)
		}
	}
	for i, text := range prose {
		for _, other := range prose[:i] {
			if text.Bounds().Overlaps(other.Bounds()) {
				t.Errorf("at %v wide, %q runs into %q", page.Width, text.Text, other.Text)
			}
		}
	}
	var svg bytes.Buffer
	if err := canvas.WriteOutlinedSVG(&svg, "", page); err != nil || strings.Contains(svg.String(), "<text") {
		t.Errorf("the SVG needs a font, or %v", err)
	}
	for _, colour := range strings.Split(svg.String(), `="#`)[1:] {
		if colour[:2] != colour[2:4] || colour[:2] != colour[4:6] {
			t.Fatalf("#%s is not a tint of black", colour[:6])
		}
	}
}

func TestArtworkTellsLookalikesApart(t *testing.T) {
	shape, shapeErr := grid.Classic().With(grid.Rules{Clues: []grid.Clue{
		{Kind: "whisper", Cells: []grid.Cell{3, 4}, Value: 5}, {Kind: "renban", Cells: []grid.Cell{5, 6}},
	}})
	a, err := NewArtist("", "")
	if shapeErr != nil || err != nil {
		t.Fatal(shapeErr, err)
	}
	page := a.draw(Artwork{Puzzle: Puzzle{Grid: grid.Empty(shape)}})
	checkArtwork(t, page, true)
	isInKey := func(mark canvas.Mark) bool {
		text, isText := mark.(canvas.Text)
		return isText && text.Text == "Whisper"
	}
	if !slices.ContainsFunc(page.Marks, isInKey) {
		t.Error("nothing says which line is the whisper")
	}
}
