package web

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/store"
)

// An edition is a previewed or a finished book. A finished one has its files,
// all from one plan, so that the cover fits the interior.
type edition struct {
	spec      book.Spec
	withCover bool
	afresh    bool
	revises   bool // the user has said that it takes the place of the book of its name
	progress  func(more int)
	proof     *job.Proof
	files     map[part][]byte
}

// A part is one of a finished book's files.
type part string

const (
	interiorPart part = "interior.pdf"
	coverPart    part = "cover.pdf"
	bookFilePart part = "book.toml"
)

// The field "taken" says what to do if a book of the same name is remembered.
// To revise one, it must give that very name after the prefix.
const (
	takenRevise = "revise:"
	takenRename = "rename"
)

// showBookForm offers a first book or, for a collection, a section for each variant,
// size and grade of which it has unused puzzles.
func (s *Server) showBookForm(w http.ResponseWriter, r *http.Request) {
	spec := firstSpec()
	var err error
	if spec.Collection = r.URL.Query().Get("collection"); spec.Collection != "" {
		err = s.browse(r.Context(), func(ctx context.Context, db *store.Store) error {
			stats, err := db.Stats(ctx, store.Query{Collection: spec.Collection, Unused: true})
			if len(stats.Groups) > 0 {
				spec.Sections = nil
			}
			for _, g := range stats.Groups {
				spec.Sections = append(spec.Sections, book.Section{Variant: g.Variant, Size: g.Size, Grade: g.Grade})
			}
			return err
		})
	}
	s.renderBook(w, r, formOf(spec, true), nil, err)
}

func (s *Server) submitBook(w http.ResponseWriter, r *http.Request) {
	fields, file, err := readForm(r)
	form := bookForm{fields}
	switch {
	case err != nil:
	case form.Get("do") == "load":
		form, err = loadBookFile(form, file)
	default:
		var id string
		if id, err = s.produce(r.Context(), form); err == nil {
			// By a redirection, so that reloading the page makes no second book.
			http.Redirect(w, r, "/book/"+id+"#proof", http.StatusSeeOther)
			return
		}
	}
	s.renderBook(w, r, form, nil, err)
}

// loadBookFile returns the form of an uploaded book file, or else the old form.
func loadBookFile(old bookForm, file *upload) (bookForm, error) {
	if file == nil {
		return old, errors.New("choose a book file to load")
	}
	spec, err := book.ParseSpec(file.name, file.content)
	if err != nil {
		return old, err
	}
	design, err := book.Prepare(spec, nil)
	if err != nil {
		return old, fmt.Errorf("%s: %w", file.name, err)
	}
	if len(spec.Sections) == 0 {
		for _, s := range design.Sections() {
			s.PerPage, s.Collection = 0, "" // so that they go on following the book's
			spec.Sections = append(spec.Sections, s)
		}
	}
	return formOf(spec, old.Has("cover")), nil
}

// produce previews or makes the form's book, and returns the ID of the edition.
func (s *Server) produce(ctx context.Context, form bookForm) (id string, err error) {
	e := &edition{withCover: form.Has("cover"), afresh: form.Has("afresh")}
	if e.spec, err = form.spec(); err != nil {
		return "", err
	}
	e.revises = form.Get("taken") == takenRevise+e.spec.Name
	rename := form.Get("taken") == takenRename
	if e.spec.Seed == nil || rename {
		e.spec.Seed = new(job.FreshSeed())
	}
	work, shelf := s.preview, s.previews
	if form.Get("do") == "make" {
		work, shelf = s.finish, s.books
	}
	ctx, tally := s.newTally(ctx, form.Get("ticket"))
	defer tally.stop()
	err = s.jobs.run(ctx, s.limits.BookTime, func(ctx context.Context) error {
		// A book that cannot be made should not leave a database behind.
		order, err := s.orderFor(e, nil)
		if err != nil {
			return err
		}
		e.progress = tally.finding(puzzlesWanted(order.Design))
		return s.withStore(ctx, store.OpenOrCreate, func(ctx context.Context, db *store.Store) error { return work(ctx, db, e, rename) })
	})
	if err != nil {
		return "", err
	}
	id = rand.Text()
	shelf.put(id, e)
	return id, nil
}

// orderFor checks an edition. One with no name gets one that none of the books has.
func (s *Server) orderFor(e *edition, books []store.Named) (job.BookOrder, error) {
	design, err := book.Prepare(e.spec, nil)
	if err != nil {
		return job.BookOrder{}, err
	}
	order := job.BookOrder{
		Design: design, Name: cmp.Or(e.spec.Name, job.FreeBookName(e.spec.Title, books)),
		Seed: *e.spec.Seed, Cover: e.withCover, Afresh: e.afresh, Workers: s.config.Workers,
		Progress: e.progress,
	}
	return order, order.Check()
}

// namedOrder is orderFor beside the books of a store. It reports whether the
// order bears the name of one of them.
func (s *Server) namedOrder(ctx context.Context, db *store.Store, e *edition, rename bool) (order job.BookOrder, taken bool, err error) {
	books, err := db.Books(ctx)
	if err != nil {
		return order, false, err
	}
	if rename && findNamed(books, e.spec.Name) != nil {
		e.spec.Name = ""
	}
	order, err = s.orderFor(e, books)
	return order, findNamed(books, order.Name) != nil, err
}

func findNamed(all []store.Named, name string) *store.Named {
	for _, n := range all {
		if n.Name == name {
			return &n
		}
	}
	return nil
}

func (s *Server) preview(ctx context.Context, db *store.Store, e *edition, rename bool) error {
	order, _, err := s.namedOrder(ctx, db, e, rename)
	if err == nil {
		e.proof, err = job.Propose(ctx, db, order)
	}
	return err
}

func (s *Server) finish(ctx context.Context, db *store.Store, e *edition, rename bool) error {
	return s.making.run(ctx, 0, func(ctx context.Context) error {
		order, taken, err := s.namedOrder(ctx, db, e, rename)
		if err != nil {
			return err
		}
		if taken && !e.revises {
			return failure(http.StatusConflict, "A book called “%s” has been made already. Say below whether this one revises it or is another book.", order.Name)
		}
		e.spec.Name, e.revises = order.Name, false // the next change is asked about afresh
		e.proof, err = job.Build(ctx, db, order, func(plan *book.Plan) (func() error, error) {
			// A client that has gone would never get the files, so it reserves nothing.
			return ctx.Err, e.draw(plan)
		})
		return err
	})
}

func (e *edition) draw(plan *book.Plan) error {
	var interior, cover bytes.Buffer
	err := plan.WritePDF(&interior)
	e.files = map[part][]byte{interiorPart: interior.Bytes(), bookFilePart: e.spec.TOML()}
	if err == nil && e.withCover {
		err = plan.WriteCover(&cover)
		e.files[coverPart] = cover.Bytes()
	}
	return err
}
