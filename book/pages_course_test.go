package book

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"ninefold/book/internal/canvas"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/internal/worked"
	"ninefold/rate"
	"ninefold/templates"
)

// lessonPuzzles makes two drills and three specimens for each section.
func lessonPuzzles(t *testing.T, d *Design) (sections [][]Puzzle) {
	for _, s := range d.Sections() {
		var puzzles []Puzzle
		order := generate.Options{Variant: s.Variant, Target: s.Filter(), Count: s.Count + 3, Seed: 7}
		for made, err := range generate.Puzzles(t.Context(), order) {
			if err != nil {
				t.Fatal(err)
			}
			path, err := rate.PlayersPath(t.Context(), made.Grid)
			if err != nil {
				t.Fatal(err)
			}
			key := slices.IndexFunc(path.Steps, func(step rate.Step) bool { return step.Technique == s.Lesson })
			p := Puzzle{Grid: made.Grid, Solution: made.Solution, Rating: made.Rating, Path: path.Steps[:key+1]}
			p.Specimen = len(puzzles) >= s.Count
			if p.FullHint, err = rate.HintFor(t.Context(), p.Grid, p.Rating.Grade); err != nil {
				t.Fatal(err)
			}
			puzzles = append(puzzles, p)
		}
		sections = append(sections, puzzles)
	}
	return sections
}

const someLessons = `
section = [
  {lesson = "naked-single", count = 2}, {lesson = "X-Wing", count = 2}, {lesson = "xy-chain", count = 2},
  {lesson = "innies", variant = "killer", count = 2}, {lesson = "clue-pair", variant = "thermo", count = 2},
]`

func TestLessonsSuitEveryLanguage(t *testing.T) {
	puzzles := lessonPuzzles(t, mustPrepare(t, someLessons, nil))
	for i, l := range templates.Languages() {
		template := []string{"course", "home"}[i%2]
		d := mustPrepare(t, fmt.Sprintf("template = %q\nlanguage = %q%s", template, l.Code, someLessons), nil)
		p, err := d.Plan(puzzles)
		if err != nil {
			t.Fatal(err)
		}
		if findings := p.Check(t.Context()); len(findings) > 0 || len(p.Entries()) != 10 {
			t.Errorf("%s has %d puzzles, and %v", l.Code, len(p.Entries()), findings)
		}
		for _, sec := range p.sections {
			checkLesson(t, p, sec)
		}
	}
}

func checkLesson(t *testing.T, p *Plan, sec section) {
	flat := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	example, lesson := sec.specimens[0], flat(words(p.drawPage(sec.page)))
	name := p.design.techniqueTitle(sec.Lesson)
	for _, want := range []string{name, p.design.tell(example.keyStep(), example.Grid.Shape()), worked.Ornament} {
		if !strings.Contains(lesson, flat(want)) {
			t.Errorf("the lesson lacks %q: %s", want, lesson)
		}
	}
	for i := range sec.positions() {
		if answer := words(p.drawPage(sec.positionAnswers[i])); !strings.Contains(answer, p.positionName(&sec, i)) {
			t.Errorf("%s is not answered where it says", p.positionName(&sec, i))
		}
	}
	if page := words(p.drawPage(sec.entries[0].Page)); strings.Contains(page, worked.Ornament) {
		t.Errorf("the drills on %s pass for diagrams", name)
	}
}

func TestAPositionKeepsItsStepToItself(t *testing.T) {
	p := lessonPuzzles(t, mustPrepare(t, "section = [{lesson = 'x-wing', count = 1}]", nil))[0][0]
	position, step := positionPlate(p), stepPlate(p)
	if len(position.Tints) > 0 || len(step.Tints) == 0 || len(position.Notes) != len(step.Notes) {
		t.Errorf("the position has %d tints and %d marks, and its step %d and %d",
			len(position.Tints), len(position.Notes), len(step.Tints), len(step.Notes))
	}
}

func TestAFirstHintPlacesNothing(t *testing.T) {
	puzzle := grid.MustParse("5...2.1......78..49..1....2....847.1.4.....2.7.365....2....1..54..23......6.4...3")
	path, err := rate.Explain(t.Context(), puzzle)
	if err != nil {
		t.Fatal(err)
	}
	for _, l := range templates.Languages() {
		d := mustPrepare(t, "language = '"+l.Code+"'", nil)
		for _, step := range path.Steps {
			where, result := d.pointTo(step, puzzle.Shape()), hintWriter{d.phrases, puzzle.Shape()}.result(step)
			if strings.Contains(where, result) || strings.ContainsAny(where, ":{") || !strings.HasSuffix(where, ".") {
				t.Errorf("%s: %q", l.Code, where)
			}
		}
	}
	d, want := mustPrepare(t, "", nil), "Hidden single in "+path.Steps[0].Houses[0].String()+"."
	if got := d.pointTo(path.Steps[0], puzzle.Shape()); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestHintedGridsNameTheirRowsAndColumns(t *testing.T) {
	p := mustPlan(t, threeGrades, nil)
	for _, e := range p.entries {
		if text := words(p.drawPage(e.Page)); strings.Contains(text, "c8 c9 r1 r2") != e.hasHint() {
			t.Errorf("the page of puzzle %d says %s", e.Number, text)
		}
	}
}

func TestANarratorsPictureIsWellFormed(t *testing.T) {
	puzzle := grid.MustParse("37..4.....2....4..9.52......6...7.3.7..984..5.8.3...1......13.8..4....7.....5..29")
	path, err := rate.PlayersPath(t.Context(), puzzle)
	n, languageErr := NewNarrator("de")
	if err != nil || languageErr != nil {
		t.Fatal(err, languageErr)
	}
	var svg bytes.Buffer
	err = n.WriteSVG(&svg, puzzle, path.Steps, false)
	if err != nil || !strings.Contains(svg.String(), "Wolkenkratzer") {
		t.Errorf("%v: %.300s", err, &svg)
	}
	for decoder := xml.NewDecoder(&svg); err == nil; {
		_, err = decoder.Token()
	}
	if !errors.Is(err, io.EOF) {
		t.Error(err)
	}
}

func TestNoBadgeCoversAGiven(t *testing.T) {
	for _, design := range []string{"classic", "kids"} {
		for _, trim := range []string{"5x8", "6x9", "8.5x8.5", "8.5x11"} {
			p := mustPlan(t, fmt.Sprintf("trim = %q\ncover.design = %q%s", trim, design, threeGrades), nil)
			marks, digits := p.drawCover().Marks, 0
			for i, mark := range marks {
				card, _ := mark.(canvas.Group)
				for _, inner := range card.Marks {
					text, _ := inner.(canvas.Text)
					if !text.InCell {
						continue
					}
					digits++
					edge := canvas.Point{X: text.Bounds().Right(), Y: text.Bounds().Middle().Y}
					if _, covered := canvas.FillAt(marks[i+1:], edge.Turn(card.About, card.Degrees)); covered {
						t.Errorf("%s at %s covers a %s", design, trim, text.Text)
					}
				}
			}
			if digits == 0 {
				t.Errorf("%s at %s shows no puzzle", design, trim)
			}
		}
	}
}

func TestVolumesDifferAndSayWhichTheyAre(t *testing.T) {
	for _, design := range CoverDesigns() {
		fields := map[canvas.Colour]bool{}
		for volume := 1; volume <= 8; volume++ {
			d := mustPrepare(t, fmt.Sprintf("volume = %d\ncover.design = %q", volume, design.Name), nil)
			fields[d.cover.Field] = true
			for _, finding := range d.CheckCover() {
				if strings.Contains(finding.Message, "contrast") {
					t.Errorf("%s, volume %d: %v", design.Name, volume, finding)
				}
			}
		}
		if len(fields) != 8 {
			t.Errorf("%s has %d colours", design.Name, len(fields))
		}
	}
	p := mustPlan(t, "series = 'Dusk'\nvolume = 2\ncover.colour = '#102030'"+threeGrades, nil)
	text := words(p.drawPage(1))
	if !strings.Contains(text, "Dusk · Volume 2") || p.design.cover.Field != canvas.RGB(0x102030) {
		t.Errorf("the title page says %q, under a cover of %v", text, p.design.cover.Field)
	}
}

func TestACoverSaysLargePrintOnce(t *testing.T) {
	for _, title := range []string{"Sudoku", "Large-Print Sudoku"} {
		p := mustPlan(t, fmt.Sprintf("template = 'large-print'\ntitle = %q%s", title, threeGrades), nil)
		front := ""
		for _, mark := range p.drawCover().Marks {
			if text, isText := mark.(canvas.Text); isText && text.X > p.wrap().Front.X {
				front += text.Text
			}
		}
		if strings.Count(lettersOf(front), "largeprint") != 1 {
			t.Errorf("the front says %q", front)
		}
	}
}
