package book

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"testing"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
	"ninefold/grid"
	"ninefold/rate"
	"ninefold/solver"
	"ninefold/templates"
)

func TestEveryTemplatePassesItsCheck(t *testing.T) {
	for _, file := range templates.Books() {
		sections := threeGrades
		if file.Name == "worksheet" || file.Name == "variety" || file.Name == "modern" {
			sections = ""
		}
		if file.Name == "course" { // whose own sections need real steps
			sections += "[[section]]\ncount = 12"
		}
		p := mustPlan(t, fmt.Sprintf("template = %q\nauthor = 'Ninefold'\n%s", file.Name, sections), nil)
		if findings := slices.Concat(p.design.Check(), p.Check(t.Context()), p.CheckCover()); len(findings) > 0 {
			t.Errorf("%s: %v", file.Name, findings)
		}
		wantNoCollisions(t, file.Name, p)
	}
}

// wantNoCollisions holds text apart from other text and from grids.
func wantNoCollisions(t *testing.T, name string, p *Plan) {
	t.Helper()
	sheets := []*sheet{p.drawCover()}
	for number := range p.Pages() {
		sheets = append(sheets, p.drawPage(number+1))
	}
	for _, s := range sheets {
		var taken []canvas.Rect
		for _, mark := range s.Marks {
			text, isText := mark.(canvas.Text)
			shape, isShape := mark.(canvas.Shape)
			if isFrame := isShape && shape.Outline > 0 && !shape.Round && s.number > 0; !isFrame && (!isText || text.InCell) {
				continue
			}
			// A layout's frames overlap each other.
			hasLayout := kind{variant: p.mix.all()}.overlaps()
			if slices.ContainsFunc(taken, mark.Bounds().Overlaps) && (isText || !hasLayout) {
				t.Errorf("%s: page %d has a collision at %v %q", name, s.number, mark.Bounds(), text.Text)
				return
			}
			taken = append(taken, mark.Bounds())
		}
	}
}

func TestEverySizeGetsALayoutThatSuitsIt(t *testing.T) {
	var sections string
	for _, box := range []string{"2x2", "2x3", "3x2", "2x4", "4x2", "3x3", "2x5", "5x2", "3x4", "4x3", "4x4", "5x5"} {
		sections += fmt.Sprintf("[[section]]\nbox = %q\ncount = 2\n", box)
	}
	for _, top := range []string{"trim = 'a4'", "trim = 'letter'", "trim = '8.5x11'"} {
		p := mustPlan(t, top+"\n"+sections, nil)
		if findings := p.Check(t.Context()); len(findings) > 0 {
			t.Errorf("%s: %v", top, findings)
		}
		wantNoCollisions(t, top, p)
	}
}

func TestCrowdedPagesAreCleanOrRefused(t *testing.T) {
	for _, template := range templates.Books() {
		for _, trim := range []string{"4x6", "5x8", "8.25x6", "8.5x11"} {
			for i, perPage := range puzzlesPerPage {
				text := fmt.Sprintf("template = %q\ntrim = %q\nprinter = 'home'\nper_page = %d\nanswers_per_page = %d\n[[section]]\ngrade = 'extreme'\ncount = 12",
					template.Name, trim, perPage, answersPerPage[i+1])
				if _, err := prepare(text, nil); err != nil {
					wantError(t, err, "no room")
				} else if p := mustPlan(t, text, nil); append(p.Check(t.Context()), p.CheckCover()...).Err() == nil {
					wantNoCollisions(t, text, p)
				}
			}
		}
	}
}

func TestDefaultBookWastesNoPaper(t *testing.T) {
	p := mustPlan(t, "", nil)
	// Title; contents and rules; 60 puzzles at 4 a page; two lists of hints; answers at 12 a page.
	if want := 1 + 1 + 15 + 2 + 5; p.Pages() != want {
		t.Errorf("got %d pages, want %d", p.Pages(), want)
	}
	bare := mustPlan(t, "[pages]\ntitle=false\ncontents=false\nhow_to_play=false\nhints=false\nanswers=false", nil)
	if text := words(bare.drawPage(15)); bare.Pages() != 15 || strings.Contains(text, "p. ") {
		t.Errorf("with only puzzles: %d pages, the last with %q", bare.Pages(), text)
	}
}

func TestOrderAndReferences(t *testing.T) {
	d := mustPrepare(t, "template = 'paperback'"+threeGrades, nil)
	given := puzzlesFor(t, d)
	p, err := d.Plan(given)
	if err != nil {
		t.Fatal(err)
	}
	entries := p.Entries()
	for i, e := range entries {
		if e.Number != i+1 || given[e.Section][e.Index].Grid != e.Grid || i > 0 && e.Rating.Effort < entries[i-1].Rating.Effort {
			t.Errorf("entry %d is out of order: %+v", i, e)
		}
		if want := fmt.Sprintf("%d Puzzle p. %d", e.Number, e.Page); !strings.Contains(words(p.drawPage(e.AnswerPage)), want) {
			t.Errorf("page %d lacks %q", e.AnswerPage, want)
		}
		if e.Hint != nil && !strings.Contains(words(p.drawPage(e.HintPage)), fmt.Sprintf(" %d X-wing", e.Number)) {
			t.Errorf("page %d lacks the hint for %d", e.HintPage, e.Number)
		}
	}
	contents := words(p.drawPage(3))
	for heading, page := range map[string]int{
		"How to play": 4, "Easy": 5, "Medium": entries[13].Page - 1, "Hard": entries[27].Page - 1,
		"Hints": entries[13].HintPage, "Answers": entries[0].AnswerPage - 1,
	} {
		if !strings.Contains(contents, fmt.Sprintf("%s %d ", heading, page)) || !strings.HasPrefix(words(p.drawPage(page)), heading) {
			t.Errorf("%s should start on page %d; the contents say %q", heading, page, contents)
		}
		if p.pages[page-1].kind == displayPage && !rightHand(page) {
			t.Errorf("%s opens on the left-hand page %d", heading, page)
		}
	}
	if p.Pages()%2 != 0 {
		t.Errorf("a bound book has %d pages", p.Pages())
	}
}

func TestAnswersHaveBoldGivens(t *testing.T) {
	p := mustPlan(t, "[[section]]\ncount = 1", nil)
	e := p.Entries()[0]
	bold := []byte(e.Solution.String())
	cell := 0
	for _, mark := range p.drawPage(e.AnswerPage).Marks {
		if text, ok := mark.(canvas.Text); ok && text.InCell {
			if bold[cell] = text.Text[0]; text.Type.Font[0] != typeface.SansBold() {
				bold[cell] = '.'
			}
			cell++
		}
	}
	if string(bold) != e.Grid.String() {
		t.Errorf("the bold digits are %s, the givens %s", bold, e.Grid)
	}
}

func TestLongTextsWrapOrShrink(t *testing.T) {
	long, word := strings.Repeat("A rather long line ", 9), strings.Repeat("Donau", 14)
	for _, template := range []string{"home", "paperback", "pocket"} {
		p := mustPlan(t, fmt.Sprintf("template = %q\ntitle = %q\nsubtitle = %q\nauthor = %q\ncopyright = %q\ncover.back = %q\n%s%s",
			template, long, long, word, strings.Repeat(long, 30), strings.Repeat(long, 4),
			strings.Repeat(fmt.Sprintf("[[section]]\ncount = 1\nheading = %q\n", long), 14), threeGrades), nil)
		if err := append(p.Check(t.Context()), p.CheckCover()...).Err(); err != nil {
			t.Errorf("%s: %v", template, err)
		}
		if !strings.Contains(words(p.drawPage(1)), strings.TrimSpace(long)) {
			t.Errorf("%s: the title page says %q", template, words(p.drawPage(1)))
		}
		wantNoCollisions(t, template, p)
	}
}

func TestOmittedCaptionsAreReported(t *testing.T) {
	for phrase, want := range map[string]bool{"Hint {page}": false, strings.Repeat("A hint is to be found ", 5) + "{page}": true} {
		p := mustPlan(t, fmt.Sprintf("phrases.hint_page = %q\n[[section]]\ngrade = 'expert'\ncount = 4", phrase), nil)
		if found := p.Check(t.Context()); found.Err() != nil || strings.Contains(fmt.Sprint(found), "leave out") != want {
			t.Errorf("%q: %v", phrase, found)
		}
	}
}

func TestABookCanBeInAnotherLanguage(t *testing.T) {
	spec := Spec{Template: "paperback", Author: "Автор", ISBN: "9780000000002", Phrases: map[string]string{}, Techniques: map[string]string{"X-Wing": "крыло"}}
	for key, phrase := range english() {
		spec.Phrases[key] = "ж " + strings.Join(placeholder().FindAllString(phrase, -1), " ")
	}
	spec.Sections = mustPrepare(t, everyVariant, nil).Sections()
	d, err := Prepare(spec, nil)
	if err != nil {
		t.Fatal(err)
	}
	p, err := d.Plan(puzzlesFor(t, d))
	if err != nil {
		t.Fatal(err)
	}
	text := words(p.drawCover())
	for number := range p.Pages() {
		text += words(p.drawPage(number + 1))
	}
	if i := strings.IndexFunc(text, func(r rune) bool { return r >= 'A' && r <= '}' }); i >= 0 || !strings.Contains(text, "крыло") {
		t.Errorf("English or a placeholder remains: %.80s", text[max(i, 0):])
	}
}

func TestWorkedExampleIsTrue(t *testing.T) {
	for _, name := range []string{"2x2", "2x3", "3x2", "2x4", "4x2", "3x3", "2x5", "5x2", "3x4", "4x3", "4x4", "5x5"} {
		shape, _ := grid.ParseShape(name)
		e := newExample(shape)
		var seen grid.Digits
		for _, peer := range shape.Peers(e.cell) {
			seen |= grid.Only(e.puzzle.At(peer))
		}
		solutions, err := solver.Count(t.Context(), e.puzzle, 2)
		if err != nil || solutions != 1 || !e.solution.Solves(e.puzzle) || e.puzzle.At(e.cell) != grid.Blank ||
			shape.Digits()&^seen != grid.Only(e.solution.At(e.cell)) {
			t.Errorf("%s: %s has %d solutions (%v), and its ringed cell sees %s", name, e.puzzle, solutions, err, seen)
		}
	}
}

func TestPlanRefusesWhatItCannotDraw(t *testing.T) {
	d := mustPrepare(t, "[[section]]\nfile = 'mixed.txt'", nil)
	small, _ := grid.ShapeOfSize(4)
	empty := func(shape *grid.Shape) Puzzle { return Puzzle{Grid: grid.Empty(shape), Solution: grid.Empty(shape)} }
	odd := empty(small)
	odd.Rating.Grade = rate.Extreme + 1
	for want, sections := range map[string][][]Puzzle{
		"puzzles for 0": nil, "no puzzles": {{}}, "lacks the grid": {{{}}}, "unknown grade": {{odd}},
		"size 4 and 9": {{empty(small), empty(grid.Classic())}},
	} {
		_, err := d.Plan(sections)
		wantError(t, err, want)
	}
}

func TestSameBookSameBytes(t *testing.T) {
	var files [3]bytes.Buffer
	var group sync.WaitGroup
	for i := range files {
		p := mustPlan(t, "template = 'paperback'\ntitle = 'Ærø Ψ Ж'\n[[section]]\ngrade = 'hard'\ncount = 3", nil)
		group.Go(func() {
			if err := errors.Join(p.WritePDF(&files[i]), p.WriteCover(&files[i])); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	if first := files[0].Bytes(); !bytes.HasPrefix(first, []byte("%PDF")) || !bytes.Equal(first, files[1].Bytes()) || !bytes.Equal(first, files[2].Bytes()) {
		t.Error("the files differ")
	}
}

func TestSVGKeepsTextAsText(t *testing.T) {
	const title = `<b>"A"&{count}`
	p := mustPlan(t, "title = '"+title+"'", nil)
	var page, cover bytes.Buffer
	if err := errors.Join(p.WriteSVG(&page, 1), p.WriteCoverSVG(&cover)); err != nil {
		t.Fatal(err)
	}
	for _, svg := range []*bytes.Buffer{&page, &cover} {
		var parsed struct {
			Texts []string `xml:"text"`
		}
		if err := xml.Unmarshal(svg.Bytes(), &parsed); err != nil || !slices.Contains(parsed.Texts, title) || strings.Contains(svg.String(), " style=") {
			t.Errorf("got %q, %v", parsed.Texts, err)
		}
	}
	wantError(t, p.WriteSVG(io.Discard, p.Pages()+1), "no page")
}

func BenchmarkBook(b *testing.B) {
	for _, count := range []int{250, 500, 1000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			d := mustPrepare(b, fmt.Sprintf("template = 'paperback'\n[[section]]\ngrade = 'hard'\ncount = %d", count), nil)
			puzzles := puzzlesFor(b, d)
			b.ReportAllocs()
			for b.Loop() {
				p, err := d.Plan(puzzles)
				if err != nil {
					b.Fatal(err)
				}
				if err := errors.Join(p.Check(b.Context()).Err(), p.WritePDF(io.Discard)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
