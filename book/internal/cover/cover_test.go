package cover

import (
	"slices"
	"strings"
	"testing"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
)

// blankPuzzle notes where it is asked to draw.
type blankPuzzle struct{ places *[]canvas.Rect }

func (blankPuzzle) Grid(float64) grid.Grid { return grid.Empty(grid.Classic()) }

func (p blankPuzzle) Marks(_ grid.Grid, at canvas.Rect, _ Look) []canvas.Mark {
	*p.places = append(*p.places, at)
	return nil
}

func (blankPuzzle) Mix(canvas.Rect, Look) []canvas.Mark { return nil }

func sixByNine(d Design, spine float64) Book {
	const width, height = 6 * inch, 9 * inch
	return Book{
		Style: Style{Design: &d, Field: canvas.RGB(0x14324f), Accent: canvas.RGB(0xf5b83d)},
		Wrap: Wrap{
			Whole: canvas.Rect{W: 2*width + spine, H: height}, Back: canvas.Rect{W: width, H: height},
			Spine:   canvas.Rect{X: width, W: spine, H: height},
			Front:   canvas.Rect{X: width + spine, W: width, H: height},
			Barcode: canvas.Rect{X: width, Y: height}, SpineText: true,
		},
		Faces: d.Faces(), Words: Words{Title: "Tea", Keyword: "Tea"}, Sections: []Section{{Heading: "Easy"}},
		Puzzle: blankPuzzle{new([]canvas.Rect)}, Scale: 1,
	}
}

func TestEveryDesignHasThePuzzleAndTheTitleOnEachPanel(t *testing.T) {
	for _, d := range Designs() {
		b := sixByNine(d, inch)
		drawing := Draw(b)
		for _, panel := range []canvas.Rect{b.Wrap.Back, b.Wrap.Spine, b.Wrap.Front} {
			says := ""
			for _, mark := range drawing.Marks {
				if text, ok := mark.(canvas.Text); ok && !text.InCell && panel.Contains(text.Bounds()) {
					says += text.Text
				}
			}
			if !strings.EqualFold(says, "Tea") {
				t.Errorf("%s says %q at %v", d.Name, says, panel)
			}
		}
		places := *b.Puzzle.(blankPuzzle).places
		lacking := len(places) == 0 && d.Name != "tiles" // whose mosaic stands for one
		if lacking || len(places) > 1 || slices.ContainsFunc(places, b.Wrap.Back.Overlaps) {
			t.Errorf("%s has puzzles at %v", d.Name, places)
		}
	}
}

func TestWhatHasNoRoomIsReported(t *testing.T) {
	b := sixByNine(Designs()[0], 2)
	b.Words.Back = strings.Repeat("word ", 5000)
	drawing := Draw(b)
	if !slices.Equal(drawing.Omitted, []string{"Tea"}) || !slices.Equal(drawing.Overflow, []string{b.Words.Back}) {
		t.Errorf("omitted %q, and %d texts overflow", drawing.Omitted, len(drawing.Overflow))
	}
}
