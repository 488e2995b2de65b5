package web

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"encoding/base64"
	"fmt"
	"net/http"
	"net/url"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/store"
)

// An edition is a previewed or a finished book. A finished one has its files,
// all from one plan, so that the cover fits the interior.
type edition struct {
	form  bookForm // that goes on from it
	name  string
	spent string // the draft that it was made from
	proof *job.Proof
	files map[part][]byte
}

// A part is one of a finished book's files.
type part string

const (
	interiorPart part = "interior.pdf"
	coverPart    part = "cover.pdf"
	bookFilePart part = "book.toml"
)

// showBookForm opens a book of the shelf, or begins one.
func (s *Server) showBookForm(w http.ResponseWriter, r *http.Request) {
	fields := r.URL.Query()
	view := bookView{Form: newBookForm(firstSpec())}
	var err error
	switch {
	case fields.Has("revise"):
		view, err = s.reopen(r.Context(), fields.Get("revise"))
	case fields.Has("after"):
		view.Form, err = s.nextVolume(r.Context(), fields.Get("after"))
	case fields.Get("collection") != "":
		view.Form, err = s.bookOfCollection(r.Context(), fields.Get("collection"))
	}
	if view.Form.Values == nil {
		s.renderShelf(w, r, err)
		return
	}
	s.renderBook(w, r, view, err)
}

// bookOfCollection has a section for each variant, size and grade of which there are unused puzzles.
func (s *Server) bookOfCollection(ctx context.Context, collection string) (bookForm, error) {
	spec := firstSpec()
	spec.Collection = collection
	err := s.browse(ctx, func(ctx context.Context, db *store.Store) error {
		stats, err := db.Stats(ctx, store.Query{Collection: collection, Unused: true})
		if len(stats.Groups) > 0 {
			spec.Sections = nil
		}
		for _, g := range stats.Groups {
			spec.Sections = append(spec.Sections, book.Section{Variant: g.Variant, Size: g.Size, Grade: g.Grade})
		}
		return err
	})
	form := newBookForm(spec)
	form.Set("draft", draftOf("collection", collection))
	return form, err
}

// draftOf is the address at which a form begins. The browser keeps what is typed under it.
func draftOf(field, value string) string { return "/book?" + url.Values{field: {value}}.Encode() }

func (s *Server) submitBook(w http.ResponseWriter, r *http.Request) {
	fields, sent, err := readForm(r)
	view := bookView{Form: bookForm{fields}, Posted: true}
	if err == nil {
		err = s.keepUploads(r.Context(), view.Form, sent["upload"])
	}
	switch do := fields.Get("do"); {
	case err != nil:
	case do == "load" || sent.file() != nil: // a file that was chosen is never passed over
		view.Form, err = s.loadBookFile(r.Context(), view.Form, sent.file())
	case do == "show":
	case do == "template":
		err = view.Form.followTemplate()
	default:
		var link string
		if link, err = s.produce(r.Context(), view.Form); err == nil {
			// By a redirection, so that reloading the page makes no second book.
			http.Redirect(w, r, link+"#proof", http.StatusSeeOther)
			return
		}
	}
	s.renderBook(w, r, view, err)
}

// produce previews or makes the form's book, and returns the address of the edition.
func (s *Server) produce(ctx context.Context, form bookForm) (link string, err error) {
	spec, err := form.spec()
	if err != nil {
		return "", err
	}
	if spec.Seed == nil || form.Get("taken") == takenRename {
		spec.Seed = new(job.FreshSeed())
	}
	// A book that cannot be made should not leave a database behind.
	trial := spec
	trial.Name = cmp.Or(spec.Name, "book")
	order, err := s.orderFor(ctx, trial, form)
	if err != nil {
		return "", err
	}
	for _, section := range order.Design.Sections() {
		if section.File != "" && order.Setup.Files[section.File] == "" {
			return "", fmt.Errorf("the puzzle file %.200q: %w", section.File, errNotUploaded)
		}
	}
	ctx, tally := s.newTally(ctx, form.Get("ticket"))
	defer tally.stop()
	order.Progress = tally.finding(puzzlesWanted(order.Design))
	work := s.preview
	if form.Get("do") == "make" {
		work = s.finish
	}
	var e *edition
	if err := s.jobs.run(ctx, s.limits.BookTime, func(ctx context.Context) error {
		return s.withStore(ctx, store.OpenOrCreate, func(ctx context.Context, db *store.Store) (err error) {
			e, err = work(ctx, db, bookOrder{order, spec, form})
			return err
		})
	}); err != nil {
		return "", err
	}
	return s.hold(e), nil
}

// hold gives an edition an address. That ends in its form's draft, to fall back on
// once the edition is no longer held.
func (s *Server) hold(e *edition) (link string) {
	id := rand.Text() + "." + base64.RawURLEncoding.EncodeToString([]byte(e.form.Get("draft")))
	if e.files != nil {
		s.books.put(id, e)
	} else {
		s.previews.put(id, e)
	}
	return "/book/" + id
}

// A bookOrder is a job's order, with what it was read from.
type bookOrder struct {
	job.BookOrder
	spec book.Spec
	form bookForm
}

// orderFor prepares and checks a book, with the files that its form has.
func (s *Server) orderFor(ctx context.Context, spec book.Spec, form bookForm) (job.BookOrder, error) {
	kept := s.filesOf(ctx, form)
	design, err := book.Prepare(spec, kept.read)
	if err != nil {
		return job.BookOrder{}, err
	}
	order := job.BookOrder{
		Design: design, Name: spec.Name, Named: true,
		Seed: *cmp.Or(spec.Seed, new(job.FreshSeed())), Workers: s.config.Workers,
		Cover: form.Has("cover"), Afresh: form.Has("afresh"), Read: kept.readPuzzles,
		Setup: store.Setup{Cover: form.Has("cover"), Files: kept.used(design)},
	}
	return order, order.Check()
}

func (s *Server) preview(ctx context.Context, db *store.Store, o bookOrder) (*edition, error) {
	shelf, err := readShelf(ctx, db)
	if err != nil {
		return nil, err
	}
	o.Name, _ = o.form.nameAmong(shelf, o.spec) // nothing need be settled yet
	o.Preview = true
	e := &edition{name: o.Name, form: o.form.showing(o.spec)}
	e.proof, err = job.Propose(ctx, db, o.BookOrder)
	return e, err
}

func (s *Server) finish(ctx context.Context, db *store.Store, o bookOrder) (*edition, error) {
	e := &edition{spent: o.form.Get("draft")}
	return e, s.making.run(ctx, 0, func(ctx context.Context) error {
		shelf, err := readShelf(ctx, db)
		if err != nil {
			return err
		}
		if o.Name, err = o.form.nameAmong(shelf, o.spec); err != nil {
			return err
		}
		o.spec.Name = o.Name
		o.Setup.BookFile = string(o.spec.TOML())
		e.name, e.form = o.Name, revisionForm(o.spec, o.Setup)
		e.proof, err = job.Build(ctx, db, o.BookOrder, func(plan *book.Plan) (func() error, error) {
			// A client that has gone would never get the files, so it reserves nothing.
			return ctx.Err, e.draw(plan, o.spec)
		})
		return err
	})
}

func (e *edition) draw(plan *book.Plan, spec book.Spec) error {
	var interior, cover bytes.Buffer
	if err := plan.WritePDF(&interior); err != nil {
		return err
	}
	e.files = map[part][]byte{interiorPart: interior.Bytes(), bookFilePart: spec.TOML()}
	if !e.form.Has("cover") {
		return nil
	}
	if err := plan.WriteCover(&cover); err != nil {
		return fmt.Errorf("the cover: %w", err)
	}
	e.files[coverPart] = cover.Bytes()
	return nil
}
