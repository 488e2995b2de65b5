package web

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/store"
)

// changeShelf replaces some of a book's puzzles, forgets it, or frees the puzzles that have dropped out of it.
func (s *Server) changeShelf(w http.ResponseWriter, r *http.Request) {
	fields, _, formErr := readForm(r)
	b, _, err := s.takeDown(r.Context(), fields.Get("book"))
	if err = cmp.Or(formErr, err); err != nil {
		s.renderShelf(w, r, err)
		return
	}
	next := "/shelf"
	switch do := fields.Get("do"); do {
	case "replace":
		next, err = s.replace(r.Context(), b, fields)
	case "forget":
		err = s.change(r.Context(), func(ctx context.Context, db *store.Store) error {
			return db.SaveBook(ctx, store.Book{Name: b.Name}, false)
		})
	case "free":
		err = s.change(r.Context(), func(ctx context.Context, db *store.Store) error {
			return db.ForgetEarlier(ctx, b.Name, false)
		})
	default:
		err = fmt.Errorf("the shelf cannot %.40q", do)
	}
	if err != nil {
		s.renderShelf(w, r, err)
		return
	}
	http.Redirect(w, r, next, http.StatusSeeOther)
}

// replace makes a book again with other puzzles at some numbers, and returns that edition's address.
func (s *Server) replace(ctx context.Context, b *shelved, fields url.Values) (link string, err error) {
	if !b.HasSettings() {
		return "", errNoSettings
	}
	var numbers []int
	for word := range strings.FieldsSeq(strings.ReplaceAll(fields.Get("numbers"), ",", " ")) {
		number, err := wholeNumber(word)
		if err != nil {
			return "", err
		}
		numbers = append(numbers, number)
	}
	strike := func(ctx context.Context, undo bool) error {
		return s.change(ctx, func(ctx context.Context, db *store.Store) error {
			return job.Replace(ctx, db, b.Name, numbers, undo)
		})
	}
	if err := strike(ctx, false); err != nil {
		return "", err
	}
	form := revisionForm(b.Spec, b.Setup)
	form.Set("do", "make")
	form.Set("ticket", fields.Get("ticket"))
	if link, err = s.produce(ctx, form); err != nil {
		return "", errors.Join(err, strike(context.WithoutCancel(ctx), true))
	}
	return link, nil
}
