//go:build conformance

package book

import (
	"encoding/json"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"ninefold/tools/pdfread"
)

// The figures are the printers' own, in inches, and not read from the profiles.
func TestConformanceCovers(t *testing.T) {
	const mm = 1 / 25.4
	type rules struct{ bleed, hinge, margin, folds, barcodeFoot float64 }
	kdp, lulu, hardcover := rules{0.125, 0, 0.125, 0.0625, 0.25}, rules{0.125, 0, 0.5, 0.125, 0.25}, rules{15 * mm, 10 * mm, 0.125, 0.0625, 0.375}
	for _, c := range []struct {
		book                 string
		pages                int
		spine, width, height float64
		rules
		designs []CoverDesign
	}{
		{"trim = '6x9'", 200, 0.450, 12.700, 9.250, kdp, CoverDesigns()[:1]},
		{"trim = '8.5x11'", 120, 0.270, 17.520, 11.250, kdp, CoverDesigns()[:1]},
		{"trim = '6x9'\ncover.spine = '25.4mm'", 300, 1, 13.250, 9.250, kdp, CoverDesigns()[:1]},
		{"printer = 'kdp-hardcover'\npaper = 'cream'", 240, 0.789, 14.364, 10.417, hardcover, CoverDesigns()},
		{"printer = 'lulu'", 222, 0.56, 12.810, 9.250, lulu, CoverDesigns()},
	} {
		for _, design := range c.designs {
			t.Run(c.book+" "+design.Name, func(t *testing.T) {
				top := fmt.Sprintf("title = 'Evenings'\nauthor = 'Ninefold'\nseries = 'Fireside'\nvolume = 7\ncover.design = %q\n%s", design.Name, c.book)
				p, _ := mustPrepare(t, onlyPuzzles(top, c.pages), nil).trialPlans()
				path := printed(t, p.WriteCover)
				pages := pdfread.Words(t, path)
				if len(pages) != 1 || math.Abs(pages[0].Width/72-c.width) > 0.0005 || math.Abs(pages[0].Height/72-c.height) > 0.0005 {
					t.Fatalf("got %d pages of %.4f×%.4f", len(pages), pages[0].Width/72, pages[0].Height/72)
				}
				left, right := (c.width-c.spine)/2, (c.width+c.spine)/2
				var onSpine []string
				for _, word := range pages[0].Words {
					from, to := word.Left/72, word.Right/72
					switch middle := (from + to) / 2; {
					case middle > left && middle < right:
						onSpine = append(onSpine, word.Text)
					case strings.Trim(word.Text, "123456789") == "": // a grid may run off the edge
					case from < c.bleed+c.margin || to > c.width-c.bleed-c.margin || to > left-c.hinge && from < right+c.hinge,
						word.Top/72 < c.bleed+c.margin || word.Bottom/72 > c.height-c.bleed-c.margin+0.1: // its box has room for descenders
						t.Errorf("%q is at %+v", word.Text, word)
					}
				}
				if slices.Sort(onSpine); strings.Join(onSpine, " ") != "7 EVENINGS FIRESIDE NINEFOLD" {
					t.Errorf("the spine reads %q", onSpine)
				}

				picture := render(t, path, 1)
				pixels := func(left, top, right, bottom float64) image.Rectangle {
					return image.Rect(int(left*dpi)+1, int(top*dpi)+1, int(right*dpi), int(bottom*dpi))
				}
				side, foot := left-c.hinge-0.25, c.height-c.bleed-c.barcodeFoot
				if ink := inkWithin(picture, pixels(side-2, foot-1.2, side, foot)); !ink.Empty() {
					t.Errorf("the barcode area has ink at %v", ink)
				}
				if edge := pixels(0, 0, 0.1, c.height); inkWithin(picture, edge) != edge {
					t.Error("the colour does not bleed")
				}
				for _, area := range []image.Rectangle{pixels(left-c.hinge-0.1, 2.5, left+c.folds, c.height-0.02), pixels(right-c.folds, 2.5, right-0.01, c.height-0.02)} {
					for i := range area.Dx() * area.Dy() {
						if x, y := area.Min.X+i%area.Dx(), area.Min.Y+i/area.Dx(); picture.At(x, y) != picture.At(0, 0) {
							t.Fatalf("there is ink near a fold, at %d, %d", x, y)
						}
					}
				}
			})
		}
	}
}

func TestConformanceLinksAndBookmarks(t *testing.T) {
	p := mustPlan(t, "[[section]]\nheading = 'Лёгкие (1)'\ncount = 5\n[[section]]\ngrade = 'hard'\ncount = 2", nil)
	path, _ := saved(t, p.WritePDF)
	type outline struct {
		Title string
		Page  int `json:"destpageposfrom1"`
		Kids  []outline
	}
	var file struct {
		Outlines []outline
		Pages    []struct{ Object string }
		Qpdf     []map[string]json.RawMessage
	}
	if err := json.Unmarshal(pdfread.Run(t, "qpdf", "--json=2", path), &file); err != nil {
		t.Fatal(err)
	}
	const want = "[{Contents 2 []} {How to play 2 []} {Лёгкие (1) 3 [{Puzzles 1–4 3 []} {Puzzle 5 4 []}]} {Hard 5 [{Puzzles 6–7 5 []}]} " +
		"{Hints 6 []} {Second hints 7 []} {Answers 8 []}]"
	if got := fmt.Sprint(file.Outlines); got != want {
		t.Errorf("the bookmarks are %s", got)
	}
	// Each link is named by the words under it.
	var links []string
	for i, page := range pdfread.Words(t, path) {
		var object struct {
			Value struct {
				Annots []struct {
					Rect [4]float64        `json:"/Rect"`
					Dest []json.RawMessage `json:"/Dest"`
				} `json:"/Annots"`
			}
		}
		if err := json.Unmarshal(file.Qpdf[1]["obj:"+file.Pages[i].Object], &object); err != nil {
			t.Fatal(err)
		}
		for _, link := range object.Value.Annots {
			first := slices.IndexFunc(page.Words, func(w pdfread.Word) bool {
				x, y := (w.Left+w.Right)/2, page.Height-(w.Top+w.Bottom)/2
				return x > link.Rect[0] && x < link.Rect[2] && y < link.Rect[1] && y > link.Rect[3]
			})
			target := slices.IndexFunc(file.Pages, func(p struct{ Object string }) bool { return `"`+p.Object+`"` == string(link.Dest[0]) })
			if first < 0 {
				t.Fatalf("page %d has a link on nothing", i+1)
			}
			links = append(links, fmt.Sprintf("%d %s %d", i+1, page.Words[first].Text, target+1))
		}
	}
	for _, want := range []string{
		"2 Hard 5",
		"2 Answers 8", "5 Hard 2", "5 Hint 6", "5 Answer 8", "6 7 5", "7 7 5", "8 Puzzle 3", "8 Puzzle 4", "8 Puzzle 5",
	} {
		if !slices.Contains(links, want) {
			t.Errorf("no link %q among %q", want, links)
		}
	}
}
