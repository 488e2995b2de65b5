package book

import (
	"fmt"
	"testing"
)

func TestPrintersLimits(t *testing.T) {
	for _, c := range []struct {
		top          string
		fewest, most int
	}{
		{"printer = 'kdp-hardcover'", 76, 550}, {"printer = 'kdp-hardcover'\npaper = 'cream'\ntrim = '8.25x11'", 76, 550},
		{"printer = 'lulu'\npaper = 'cream'\ntrim = 'a5'", 32, 800}, {"printer = 'lulu'\ntrim = '11x8.5'", 32, 250},
	} {
		for pages, allowed := range map[int]bool{c.fewest - 2: false, c.fewest: true, c.most: true, c.most + 2: false} {
			var r report
			p := trial(t, onlyPuzzles(c.top, pages), nil)
			p.checkTooFew(&r, "has")
			if p.checkTooMany(&r, "has"); (len(r.findings) == 0) != allowed {
				t.Errorf("%q with %d pages: %v", c.top, pages, r.findings)
			}
		}
	}
	for book, nearest := range map[string]string{
		"printer = 'kdp-hardcover'\ntemplate = 'large-print'": "8.25x11", "printer = 'lulu'\ntrim = '5.06x7.81'": "5x8", "printer = 'lulu'\ntrim = '7.44x9.69'": "7.44x9.68",
	} {
		_, err := prepare(book, nil)
		wantError(t, err, "takes only", nearest+" is the nearest")
	}
	if got := mustPrepare(t, "printer = 'lulu'\ntemplate = 'pocket'", nil).trim; got != (trim{4.25 * inch, 6.875 * inch}) {
		t.Errorf("Lulu's pocket book is %s", got)
	}
}

// A profile needs no list of trims, no hinge and no boards, and a template no design.
func TestSavedProfilesAndTemplatesLoad(t *testing.T) {
	files := folder{"mine.toml": "cover = {colour = '#0d4a43', accent = '#ffd65c'}\nlayout = {text_type = 18.0, caption_type = 16.0, smallest_type = 16.0}", "press.toml": `
		bound = true
		narrowest = 4.0
		widest = 8.5
		shortest = 6.0
		tallest = 11.69
		gutters = [{ up_to = 828, margin = 0.5 }]
		cover = {bleed = 0.125, spine_extra = 0.06, barcode_width = 2.0, barcode_height = 1.2, barcode_margin = 0.25}
		paper.white = {thickness = 0.002, most_pages = 828}`}
	p := trial(t, onlyPuzzles("template = 'mine.toml'\nprinter = 'press.toml'\ntrim = '8x10'", 100), files)
	w := p.wrap()
	got := fmt.Sprintf("%.3f %.3f %s %s", w.Whole.W/inch, w.Barcode.Bottom()/inch, p.design.cover.Name, p.design.cover.Field)
	if want := "16.510 9.875 large-print #0d4a43"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
