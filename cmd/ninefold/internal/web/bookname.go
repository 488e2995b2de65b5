package web

import (
	"net/http"
	"strings"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/store"
)

// The field "taken" says how the form's book stands to those on the shelf: that it
// revises the one named after the prefix, or that it is none of them.
const (
	takenRevise = "revise:"
	takenRename = "rename"
)

// namesake finds the book that the form's may be meant to revise: one of its name or else,
// for a person at the page, one of its title or from the same form. A script that posts
// the same fields twice gets two books.
func (f bookForm) namesake(shelf []shelved, spec book.Spec) *shelved {
	if named := findShelved(shelf, spec.Name); named != nil || !f.Has("draft") {
		return named
	}
	for _, b := range shelf {
		was := b.Spec
		sameForm := was.Seed != nil && spec.Seed != nil && *was.Seed == *spec.Seed
		sameTitle := was.Title == spec.Title && was.Subtitle == spec.Subtitle && was.Series == spec.Series
		if b.HasSettings() && was.Volume == spec.Volume && (sameForm || sameTitle) {
			return &b
		}
	}
	return nil
}

// nameAmong names the form's book. With that name comes an error if the user has yet to say which book is meant.
func (f bookForm) nameAmong(shelf []shelved, spec book.Spec) (string, error) {
	nameIsTaken := findShelved(shelf, spec.Name) != nil
	revised, revises := strings.CutPrefix(f.Get("taken"), takenRevise)
	if revises && (revised == spec.Name || !nameIsTaken && findShelved(shelf, revised) != nil) {
		return revised, nil
	}
	name, another := spec.Name, f.Get("taken") == takenRename
	if name == "" || another && nameIsTaken {
		var names []store.Named
		for _, b := range shelf {
			names = append(names, b.Named)
		}
		name = job.FreeBookName(strings.TrimSpace(spec.Title+" "+numberText(spec.Volume)), names)
	}
	if namesake := f.namesake(shelf, spec); namesake != nil && !another {
		const question = "“%s” has been made already. Say below whether this revises it or is another book."
		return name, failure(http.StatusConflict, question, namesake.Title())
	}
	return name, nil
}
