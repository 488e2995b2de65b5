package web

import (
	"cmp"
	"context"
	"html/template"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/store"
)

type bookView struct {
	Form              bookForm
	Limits            limits
	Template, From    menu
	Print, Switches   []menu
	Rows              []sectionRow
	NewRow            sectionRow
	Language, Symbols menu
	Pages             []pageRow
	NewPage           pageRow
	Designs           []coverChoice
	Reworded          int          // phrases that a loaded book file replaces
	Namesake          *store.Named // the remembered book that has the form's name
	Proof             *proofView
}

// A proofView is an edition, open at a pair of facing pages.
type proofView struct {
	*job.Proof
	Link, Name      string
	Made, HasCover  bool
	Left, Right     sheetView
	Previous, Next  int
	Landmarks       []landmark
	Cover           template.HTML
	Errors, Puzzles int
}

type sheetView struct {
	Number int // 0 where the book has no page
	SVG    template.HTML
}

type landmark struct {
	Name string
	Page int
}

func (s *Server) renderBook(w http.ResponseWriter, r *http.Request, form bookForm, proof *proofView, failed error) {
	var collections, books []store.Named
	err := s.browse(r.Context(), func(ctx context.Context, db *store.Store) (err error) {
		if collections, err = db.Collections(ctx); err == nil {
			books, err = db.Books(ctx)
		}
		return err
	})
	base, _ := form.base() // whoever read the form has reported that
	field := func(label, name string, options ...[]option) menu {
		return newMenu(label, name, form.Get(name), options...)
	}
	usual := blank("as the template")
	view := bookView{
		Form: form, Limits: s.limits, Proof: proof, Namesake: findNamed(books, strings.TrimSpace(form.Get("name"))),
		Rows: form.rows(base), NewRow: newRow(url.Values{"count": {"20"}, "box": {grid.Classic().String()}}.Get), Reworded: len(base.Phrases) + len(base.Techniques),
		Template: field("Template", "template", templateOptions(), blank("Whichever suits the trim and the printer")),
		From:     field("Take puzzles from", "collection", blank("all unused puzzles, then new ones"), namedOptions(collections)),
		Pages:    form.pageRows(), NewPage: newPageRow(url.Values{}.Get), Designs: coverChoices(form),
		Language: field("Language", "language", blank("English"), languageOptions()[1:]),
		Symbols:  field("Symbols", "symbols", blank("digits, unless there is a word"), []option{{"letters", "letters"}, {"shapes", "shapes, at 4×4 and 6×6"}}),
		Print: []menu{
			field("Printer", "printer", usual, printerOptions()),
			field("Paper", "paper", usual, optionsOf("white", "cream")),
			field("Font", "font", usual, optionsOf("serif", "sans")),
			field("Puzzles a page", "per_page", usual, optionsOf(1, 2, 4, 6, 9)),
			field("Answers a page", "answers_per_page", usual, optionsOf(1, 2, 4, 6, 9, 12)),
		},
	}
	for _, f := range switchFields(&base) {
		view.Switches = append(view.Switches, field(f.label, f.name, usual, []option{{"true", "yes"}, {"false", "no"}}))
	}
	view.Switches = append(view.Switches, field("Pace of the target times", "pace", usual, optionsOf(book.PaceRelaxed, book.PaceBrisk)))
	s.render(w, bookScreen, view, cmp.Or(failed, err))
}

var errForgotten = failure(http.StatusNotFound,
	"That preview or book is no longer held: the server keeps only the latest few, until it stops. A book that was made keeps its puzzles: give its name, or load its book file, and make it again.")

func (s *Server) showEdition(w http.ResponseWriter, r *http.Request) {
	id := r.PathValue("edition")
	e, found := s.previews.get(id)
	if !found {
		e, found = s.books.get(id)
	}
	if !found {
		s.renderBook(w, r, formOf(firstSpec(), true), nil, errForgotten)
		return
	}
	form := formOf(e.spec, e.withCover)
	if e.revises {
		form.Set("taken", takenRevise+e.spec.Name)
	}
	if e.afresh {
		form.Set("afresh", "on")
	}
	proof, err := e.open(r.URL.Query().Get("page"))
	proof.Link = "/book/" + id
	s.renderBook(w, r, form, proof, err)
}

// open draws the spread that holds a page: by default, the first puzzle's.
func (e *edition) open(page string) (v *proofView, err error) {
	plan, entries := e.proof.Plan, e.proof.Plan.Entries()
	v = &proofView{
		Proof: e.proof, Name: e.spec.Name, Made: e.files != nil, HasCover: e.withCover,
		Puzzles: len(entries), Landmarks: landmarksOf(entries),
	}
	for _, f := range e.proof.Findings {
		if f.Error {
			v.Errors++
		}
	}
	left := placeIn(page, entries[0].Page, 1, plan.Pages()) / 2 * 2
	v.Previous, v.Next = max(0, left-1), 0
	if left+2 <= plan.Pages() {
		v.Next = left + 2
	}
	for n, sheet := range map[int]*sheetView{left: &v.Left, left + 1: &v.Right} {
		if n >= 1 && n <= plan.Pages() && err == nil {
			sheet.Number = n
			sheet.SVG, err = inline(func(w io.Writer) error { return plan.WriteSVG(w, n) })
		}
	}
	if e.withCover && err == nil {
		v.Cover, err = inline(plan.WriteCoverSVG)
	}
	return v, err
}

func landmarksOf(entries []book.Entry) []landmark {
	var hints, answers int
	for _, e := range entries {
		hints, answers = cmp.Or(hints, e.HintPage), cmp.Or(answers, e.AnswerPage)
	}
	return []landmark{{"Start", 1}, {"Puzzles", entries[0].Page}, {"Hints", hints}, {"Answers", answers}}
}

// inline trusts package book's SVG, in which all text is escaped.
func inline(write func(io.Writer) error) (template.HTML, error) {
	var svg strings.Builder
	if err := write(&svg); err != nil {
		return "", err
	}
	return template.HTML(svg.String()), nil
}

func (s *Server) downloadBook(w http.ResponseWriter, r *http.Request) {
	e, found := s.books.get(r.PathValue("edition"))
	if !found {
		s.refuse(w, errForgotten)
		return
	}
	p := part(r.PathValue("part"))
	content, found := e.files[p]
	switch stem := format.SafeName(e.spec.Name); {
	case !found:
		s.refuse(w, errNoPage)
		return
	case p == bookFilePart:
		offerDownload(w, stem+".toml", "application/toml")
	default:
		offerDownload(w, stem+"-"+string(p), "application/pdf")
	}
	w.Header().Set("Content-Length", strconv.Itoa(len(content)))
	_, _ = w.Write(content) // nobody is left to tell
}
