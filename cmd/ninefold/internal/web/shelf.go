package web

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"net/http"
	"slices"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/store"
)

// A shelved is a book of the database, with its settings read.
type shelved struct {
	store.Shelved
	Spec    book.Spec
	Dropped int // puzzles that revisions have left out, and that are still reserved
}

// HasSettings is false of a book from a release that kept only its puzzles.
func (b shelved) HasSettings() bool { return b.Setup.BookFile != "" }

// Title is the book's or, failing that, its name.
func (b shelved) Title() string { return cmp.Or(b.Spec.Title, b.Name) }

func readShelf(ctx context.Context, db *store.Store) (shelf []shelved, err error) {
	books, err := db.Shelf(ctx)
	for _, b := range books {
		spec, err := book.ParseSpec(b.Name, []byte(b.Setup.BookFile))
		if err != nil { // a later release wrote it, and its puzzles can still be had
			b.Setup.BookFile = ""
		}
		spec.Name = b.Name // which a merge may have changed
		shelf = append(shelf, shelved{Shelved: b, Spec: spec})
	}
	return shelf, err
}

func findShelved(shelf []shelved, name string) *shelved {
	if at := slices.IndexFunc(shelf, func(b shelved) bool { return b.Name == name }); at >= 0 {
		return &shelf[at]
	}
	return nil
}

func (s *Server) showShelf(w http.ResponseWriter, r *http.Request) { s.renderShelf(w, r, nil) }

func (s *Server) renderShelf(w http.ResponseWriter, r *http.Request, failed error) {
	var shelf []shelved
	err := s.browse(r.Context(), func(ctx context.Context, db *store.Store) (err error) {
		if shelf, err = readShelf(ctx, db); err != nil {
			return err
		}
		dropped, err := db.Dropped(ctx)
		for _, named := range dropped {
			if b := findShelved(shelf, named.Name); b != nil {
				b.Dropped = named.Count
			}
		}
		return err
	})
	s.render(w, shelfScreen, shelf, cmp.Or(failed, err))
}

// takeDown finds a book, and the shelf that it is on. One without settings gets the
// sections that hold its puzzles.
func (s *Server) takeDown(ctx context.Context, name string) (b *shelved, shelf []shelved, err error) {
	err = s.browse(ctx, func(ctx context.Context, db *store.Store) error {
		shelf, err = readShelf(ctx, db)
		b = findShelved(shelf, name)
		if err != nil || b == nil || b.HasSettings() {
			return err
		}
		editions, err := db.Editions(ctx, name)
		if len(editions) > 0 {
			b.Spec.Title, b.Spec.Sections = name, sectionsOf(editions[0])
		}
		return err
	})
	if err == nil && b == nil {
		err = failure(http.StatusNotFound, "There is no book “%.200s” on the shelf.", name)
	}
	return b, shelf, err
}

func sectionsOf(e store.Edition) (sections []book.Section) {
	for _, puzzles := range e.Sections {
		if len(puzzles) == 0 {
			continue
		}
		shape := puzzles[0].Grid.Shape()
		s := book.Section{
			Count: len(puzzles), Grade: puzzles[0].Rating.Grade,
			Variant: shape.Variant(), Size: shape.Size(), Box: shape.Plain().String(),
		}
		if slices.ContainsFunc(puzzles, func(p store.Puzzle) bool { return p.Rating.Grade != s.Grade }) {
			s.Grade = 0
		}
		sections = append(sections, s)
	}
	return sections
}

var errNoSettings = errors.New("this book was made before Ninefold kept a book's settings. Its puzzles are kept, " +
	"and its sections are filled in. Load its book file, or give it its title and the rest, and revise it")

// reprint draws a book again as it was last made.
func (s *Server) reprint(ctx context.Context, b *shelved) (*edition, error) {
	if !b.HasSettings() {
		return nil, errNoSettings
	}
	e := &edition{name: b.Name, form: revisionForm(b.Spec, b.Setup)}
	return e, s.looks.run(ctx, s.limits.BookTime, func(ctx context.Context) error {
		order, err := s.orderFor(ctx, b.Spec, e.form)
		if err != nil {
			return err
		}
		return s.withStore(ctx, store.OpenReadOnly, func(ctx context.Context, db *store.Store) (err error) {
			if e.proof, err = job.Reprint(ctx, db, order); err != nil {
				return err
			}
			return e.draw(e.proof.Plan, b.Spec)
		})
	})
}

// reopen shows a book as it was last made, beside the form that revises it.
func (s *Server) reopen(ctx context.Context, name string) (view bookView, err error) {
	b, _, err := s.takeDown(ctx, name)
	if err != nil {
		return view, err
	}
	view.Form = revisionForm(b.Spec, b.Setup)
	if !b.HasSettings() {
		view.Remark = sentence(errNoSettings.Error())
		return view, nil
	}
	e, err := s.reprint(ctx, b)
	if err == nil {
		view.Proof, err = e.open(s.hold(e), "")
	}
	return view, err
}

// nextVolume begins a book like another, which follows the last of its series.
func (s *Server) nextVolume(ctx context.Context, name string) (bookForm, error) {
	b, shelf, err := s.takeDown(ctx, name)
	if err != nil {
		return bookForm{}, err
	}
	spec := b.Spec
	spec.Name, spec.ISBN, spec.Volume = "", "", max(1, spec.Volume)+1
	for _, other := range shelf {
		if cmp.Or(other.Spec.Series, other.Title()) == cmp.Or(b.Spec.Series, b.Title()) {
			spec.Volume = max(spec.Volume, other.Spec.Volume+1)
		}
	}
	form := newBookForm(spec)
	form.Set("draft", draftOf("after", name))
	form.setFiles(b.Setup.Files)
	if b.HasSettings() && !b.Setup.Cover {
		form.Del("cover")
	}
	return form, nil
}

func (s *Server) downloadShelved(w http.ResponseWriter, r *http.Request) {
	b, _, err := s.takeDown(r.Context(), r.URL.Query().Get("book"))
	var e *edition
	if err == nil {
		e, err = s.reprint(r.Context(), b)
	}
	if err != nil {
		s.renderShelf(w, r, err)
		return
	}
	s.sendPart(w, e, part(r.PathValue("part")))
}

func (s *Server) showShelvedCover(w http.ResponseWriter, r *http.Request) {
	b, _, err := s.takeDown(r.Context(), r.URL.Query().Get("book"))
	var svg bytes.Buffer
	if err == nil {
		err = s.looks.run(r.Context(), s.limits.LookTime, func(ctx context.Context) error {
			design, err := book.Prepare(b.Spec, s.filesOf(ctx, revisionForm(b.Spec, b.Setup)).read)
			if err != nil {
				return err
			}
			return design.WriteFrontSVG(&svg)
		})
	}
	if err != nil {
		s.refuse(w, err)
		return
	}
	w.Header().Set("Content-Type", "image/svg+xml")
	_, _ = svg.WriteTo(w) // nobody is left to tell
}
