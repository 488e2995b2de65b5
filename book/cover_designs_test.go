package book

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"ninefold/book/internal/canvas"
)

func trial(t *testing.T, text string, files folder) *Plan {
	t.Helper()
	p, _ := mustPrepare(t, text, files).trialPlans()
	return p
}

// textsIn lists the cover's lines in an area, but not its digits.
func textsIn(p *Plan, area canvas.Rect) (texts []canvas.Text) {
	for _, mark := range p.drawCover().Marks {
		if text, ok := mark.(canvas.Text); ok && !text.InCell && area.Contains(text.Bounds()) {
			texts = append(texts, text)
		}
	}
	return texts
}

// squeezed ignores case and spaces, since designs set capitals and break lines.
func squeezed(text string) string { return strings.ToUpper(strings.ReplaceAll(text, " ", "")) }

func frontOf(p *Plan) (says string) {
	for _, text := range textsIn(p, p.wrap().Front) {
		says += squeezed(text.Text)
	}
	return says
}

func TestEveryDesignSaysWhatTheBookIs(t *testing.T) {
	const long = "title = 'The Big Book of Sudoku for Quiet Evenings'\nsubtitle = 'Für jeden Abend'\nauthor = 'Zoë Peña'\nseries = 'Fireside'\nvolume = 12\n"
	const grades = "section = [{grade = 'easy', count = 70}, {grade = 'medium', count = 70}, {grade = 'hard', count = 70}]"
	for _, design := range CoverDesigns() {
		for book, wants := range map[string][]string{
			"template = 'pocket'\n" + long + grades:                                  {"The Big Book of Sudoku for Quiet Evenings", "Für jeden Abend", "Zoë Peña", "Fireside", "Volume 12"},
			"printer = 'kdp-hardcover'\n" + long + grades:                            {"210 puzzles with answers", "Easy to Hard"},
			"printer = 'lulu'\ntitle = 'Tea'\nvariant = 'killer'\n" + grades:         {"Tea", "Killer Sudoku", "210"},
			"printer = 'lulu'\ntrim = '9x7'\ntitle = 'Судоку'\nsize = 6\n" + grades:  {"Судоку", "Sudoku", "6×6"},
			"template = 'large-print'\n" + long + grades:                             {"Large print", "Easy to Hard"},
			"section = [{variant = 'samurai', count = 1}, {size = 25, count = 1}]\n": {"Variety Sudoku", "Classic and Samurai", "25×25"},
		} {
			p := trial(t, fmt.Sprintf("cover.design = %q\n%s", design.Name, book), nil)
			for _, finding := range p.CheckCover() {
				if !strings.Contains(finding.Message, `does not say "large print"`) {
					t.Errorf("%s, %.30q: %v", design.Name, book, finding)
				}
			}
			says, texts := frontOf(p), textsIn(p, p.wrap().Whole)
			for _, want := range wants {
				if !strings.Contains(says, squeezed(want)) {
					t.Errorf("%s lacks %q: %s", design.Name, want, says)
				}
			}
			if strings.Contains(says, "LARGEPRINT") != slices.Contains(wants, "Large print") {
				t.Errorf("%s, %.30q: %s", design.Name, book, says)
			}
			for i, text := range texts {
				if slices.ContainsFunc(texts[:i], func(other canvas.Text) bool { return other.Bounds().Overlaps(text.Bounds()) }) {
					t.Errorf("%s, %.30q: %q collides", design.Name, book, text.Text)
				}
			}
		}
	}
}

func TestVolumesMatchOnAShelf(t *testing.T) {
	for _, design := range CoverDesigns() {
		var shelf []string
		for volume, pages := range []int{160, 240, 600} {
			title := []string{"Mornings", "Long Winter Evenings", "Noon"}[volume]
			top := fmt.Sprintf("trim = '6x9'\ncover.design = %q\nseries = 'Fireside'\nvolume = %d\ntitle = %q", design.Name, volume+1, title)
			p := trial(t, onlyPuzzles(top, pages), nil)
			var places string
			for _, text := range textsIn(p, p.wrap().Spine) {
				places += fmt.Sprintf("%.1f at %.1f; ", text.Type.Size, text.Y)
			}
			for _, text := range textsIn(p, p.wrap().Front) {
				if text.Text == "FIRESIDE" {
					places += fmt.Sprintf("front %.0f; ", text.Y)
				}
			}
			shelf = append(shelf, places)
		}
		if strings.Count(shelf[0], ";") != 4 || len(slices.Compact(slices.Clone(shelf))) != 1 {
			t.Errorf("%s: %q", design.Name, shelf)
		}
	}
}

func TestCoverWarningsAndErrors(t *testing.T) {
	stripes, night := image.NewGray(image.Rect(0, 0, 60, 90)), image.NewGray(image.Rect(0, 0, 130, 90))
	for i := range len(stripes.Pix) / 2 {
		stripes.SetGray(i%30, i/30, color.Gray{Y: 255})
	}
	files := folder{"stripes.png": pngOf(stripes), "night.png": pngOf(night)}
	for cover, want := range map[string]string{
		"text_colour = '#2a4a6a'":                           "low contrast with what lies behind",
		"colour = '#ffffff', accent = '#fffff0'":            "accent #fffff0 is in low contrast",
		"background = 'stripes.png'":                        "panels = true",
		"background = 'stripes.png', panels = true":         "",
		"background = 'night.png', title_at = 'bottom'":     "",
		"background = 'night.png', text_colour = '#202020'": "low contrast",
		"colour = '#777777', accent = '#ff0000'":            "accent #ff0000",
		"spine = 3":                                         "ask your printer",
		"design = 'large-print'":                            `does not say "large print"`,
	} {
		p := trial(t, "trim = '6x9'\ncover = {"+cover+"}", files)
		warnings := slices.DeleteFunc(p.CheckCover(), func(f Finding) bool { return strings.Contains(f.Message, "cover image") })
		if want != "" {
			wantFinding(t, warnings, "warning", want)
		} else if len(warnings) > 0 || !strings.Contains(frontOf(p), "SUDOKU") {
			t.Errorf("%s: %v, and the front says %s", cover, warnings, frontOf(p))
		}
	}
	if says := frontOf(trial(t, "cover.image = 'stripes.png'", files)); says != "" {
		t.Errorf("a finished image is lettered with %s", says)
	}
	wantFinding(t, trial(t, "trim = '6x9'\nvolume = 2", nil).CheckCover(), "warning", "only from 80 pages")
	for book, want := range map[string]string{
		"cover.design = 'kid'": "nearest is kids", "cover.spine = 14": `"14mm"`, "cover.spine = 0": "above 0", "cover.spine = 'wide'": "not a length",
		"cover.title_at = 'left'": "top, middle or bottom", "volume = -1": "from 1 to", "cover = {image = 'a.png', background = 'b.png'}": "keep one",
	} {
		_, err := prepare(book, files)
		wantError(t, err, want)
	}
}

func TestFrontsAsSVG(t *testing.T) {
	for _, design := range CoverDesigns() {
		var svg bytes.Buffer
		if err := mustPrepare(t, "trim = '6x9'\ncover.design = '"+design.Name+"'", nil).WriteFrontSVG(&svg); err != nil {
			t.Fatal(err)
		}
		var parsed struct {
			ViewBox string `xml:"viewBox,attr"`
		}
		err := xml.Unmarshal(svg.Bytes(), &parsed)
		if text := svg.String(); err != nil || !strings.HasSuffix(parsed.ViewBox, " 9 432.00 648.00") || !strings.Contains(text, design.Colour) || strings.Contains(text, "Sharpen") {
			t.Errorf("%s: %v, with the view %s", design.Name, err, parsed.ViewBox)
		}
	}
}
