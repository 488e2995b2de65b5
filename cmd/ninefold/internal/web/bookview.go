package web

import (
	"cmp"
	"context"
	"encoding/base64"
	"fmt"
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
	Form                    bookForm
	Posted                  bool // the form is as it was last sent, and so no older than the browser's draft
	Faults                  []fault
	Remark                  string
	Limits                  limits
	Template, From, TitleAt menu
	Print, Switches         []menu
	Rows                    []sectionRow
	NewRow                  sectionRow
	Language, Symbols       menu
	Pages                   []pageRow
	NewPage                 pageRow
	Designs                 []coverChoice
	Reworded                int      // phrases that a loaded book file replaces
	Namesake                *shelved // the book that the form may be meant to revise
	Proof                   *proofView
}

// A proofView is an edition, open at a pair of facing pages.
type proofView struct {
	*job.Proof
	Link, Name, Spent string
	Made, HasCover    bool
	Left, Right       sheetView
	Previous, Next    int
	Landmarks         []landmark
	Cover             template.HTML
	Errors, Puzzles   int
}

type sheetView struct {
	Number int // 0 where the book has no page
	SVG    template.HTML
}

type landmark struct {
	ID, Name string
	Page     int
}

// renderBook completes a view that has its form, and perhaps a proof.
func (s *Server) renderBook(w http.ResponseWriter, r *http.Request, view bookView, failed error) {
	form := view.Form
	var collections []store.Named
	var shelf []shelved
	err := s.browse(r.Context(), func(ctx context.Context, db *store.Store) (err error) {
		if collections, err = db.Collections(ctx); err == nil {
			shelf, err = readShelf(ctx, db)
		}
		return err
	})
	failed = cmp.Or(failed, err)
	for _, line := range plain(failed) {
		view.Faults = append(view.Faults, inFormsWords(line))
	}
	// Whoever read the form has reported its faults.
	base, _ := form.base()
	if spec, _ := form.spec(); view.Posted && !form.Revises() {
		view.Namesake = form.namesake(shelf, spec)
	}
	view.Limits, view.Reworded, view.Designs = s.limits, len(base.Phrases)+len(base.Techniques), coverChoices(form)
	view.Rows, view.NewRow = form.rows(base), newRow(url.Values{"count": {"20"}, "box": {grid.Classic().String()}}.Get)
	view.Pages, view.NewPage = form.pageRows(), newPageRow(url.Values{}.Get)
	view.fillMenus(collections)
	s.render(w, bookScreen, view, failed)
}

func (view *bookView) fillMenus(collections []store.Named) {
	field := func(label, name string, options ...[]option) menu {
		return newMenu(label, name, view.Form.Get(name), options...)
	}
	usual := blank("as the template")
	view.Template = field("Template", "template", templateOptions(), blank("Whichever suits the trim and the printer"))
	view.From = field("Take puzzles from", "collection",
		blank("all unused puzzles, then new ones"), namedOptions(collections))
	view.Language = field("Language", "language", blank("English"), languageOptions()[1:])
	view.Symbols = field("Symbols", "symbols", blank("digits, unless there is a word"),
		[]option{{"letters", "letters"}, {"shapes", "shapes, at 4×4 and 6×6"}})
	view.TitleAt = field("Place of the title", "title_at", blank("top"), optionsOf("middle", "bottom"))
	view.Print = []menu{
		field("Printer", "printer", usual, printerOptions()),
		field("Paper", "paper", usual, optionsOf("white", "cream")),
		field("Font", "font", usual, optionsOf("serif", "sans", "rounded")),
		field("Puzzles a page", "per_page", usual, optionsOf(1, 2, 4, 6, 9)),
		field("Answers a page", "answers_per_page", usual, optionsOf(1, 2, 4, 6, 9, 12)),
	}
	for _, f := range switchFields(&book.Spec{}) {
		view.Switches = append(view.Switches, field(f.label, f.name, usual, []option{{"true", "yes"}, {"false", "no"}}))
	}
	view.Switches = append(view.Switches, field("Pace of the target times", "pace", usual, optionsOf(book.PaceRelaxed, book.PaceBrisk)))
}

var errForgotten = failure(http.StatusNotFound,
	"That preview or build is no longer held. A book that was made is on the shelf.")

func (s *Server) showEdition(w http.ResponseWriter, r *http.Request) {
	id := r.PathValue("edition")
	e, found := s.previews.get(id)
	if !found {
		e, found = s.books.get(id)
	}
	if found {
		proof, err := e.open("/book/"+id, r.URL.Query().Get("page"))
		s.renderBook(w, r, bookView{Form: e.form, Proof: proof, Posted: true}, err)
		return
	}
	_, coded, _ := strings.Cut(id, ".")
	draft, _ := base64.RawURLEncoding.DecodeString(coded)
	if path, _, _ := strings.Cut(string(draft), "?"); path == "/book" {
		http.Redirect(w, r, string(draft), http.StatusSeeOther)
		return
	}
	s.renderShelf(w, r, errForgotten)
}

// open draws the spread that holds a page: by default, the first puzzle's.
func (e *edition) open(link, page string) (v *proofView, err error) {
	plan, entries := e.proof.Plan, e.proof.Plan.Entries()
	v = &proofView{
		Proof: e.proof, Link: link, Name: e.name, Spent: e.spent, Made: e.files != nil, HasCover: e.form.Has("cover"),
		Puzzles: len(entries), Landmarks: landmarksOf(entries, e.form),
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
	if v.HasCover && err == nil {
		v.Cover, err = inline(plan.WriteCoverSVG)
	}
	return v, err
}

// landmarksOf names a section by its heading, or else by what its first puzzle is.
func landmarksOf(entries []book.Entry, form bookForm) []landmark {
	all := []landmark{{"Start", "Start", 1}}
	var hints, answers int
	for i, e := range entries {
		hints, answers = cmp.Or(hints, e.HintPage), cmp.Or(answers, e.AnswerPage)
		if i == 0 || e.Section != entries[i-1].Section {
			kind := sentence(e.Rating.Grade.String()) + " " + subject{Puzzle: e.Grid}.Kind()
			name := cmp.Or(form.row("section_", e.Section)("heading"), kind)
			all = append(all, landmark{fmt.Sprint("section-", e.Section+1), name, e.Page})
		}
	}
	return append(all, landmark{"Hints", "Hints", hints}, landmark{"Answers", "Answers", answers})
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
	s.sendPart(w, e, part(r.PathValue("part")))
}

func (s *Server) sendPart(w http.ResponseWriter, e *edition, p part) {
	content, found := e.files[p]
	switch stem := format.SafeName(e.name); {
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
