package web

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/rate"
	"ninefold/store"
)

// A bookForm is the fields of the book's form, as they were typed. They lie over
// the book file in the field "base", which keeps the keys that have no field.
type bookForm struct {
	url.Values
}

func textFields(s *book.Spec) map[string]*string {
	return map[string]*string{
		"title": &s.Title, "subtitle": &s.Subtitle, "author": &s.Author, "copyright": &s.Copyright, "isbn": &s.ISBN,
		"template": &s.Template, "printer": &s.Printer, "trim": &s.Trim, "paper": &s.Paper, "font": &s.Font,
		"collection": &s.Collection, "name": &s.Name, "bold_font": &s.BoldFont,
		"image": &s.Cover.Image, "background": &s.Cover.Background, "title_at": &s.Cover.TitleAt,
		"back": &s.Cover.Back, "colour": &s.Cover.Colour, "accent": &s.Cover.Accent,
		"design": &s.Cover.Design, "text_colour": &s.Cover.TextColour, "spine": (*string)(&s.Cover.Spine), "series": &s.Series,
		"language": &s.Language, "symbols": (*string)(&s.Symbols), "word": &s.Word, "pace": (*string)(&s.Pace),
	}
}

type numberField struct {
	name, label string
	value       *int
}

func numberFields(s *book.Spec) []numberField {
	return []numberField{
		{"per_page", "Puzzles a page", &s.PerPage}, {"answers_per_page", "Answers a page", &s.AnswersPerPage}, {"volume", "Volume", &s.Volume},
	}
}

// A switchField is on, off, or as the template says.
type switchField struct {
	name, label string
	value       **bool
}

func switchFields(s *book.Spec) []switchField {
	p := &s.Pages
	return []switchField{
		{"title_page", "Title page", &p.Title}, {"copyright_page", "Copyright page", &p.Copyright},
		{"contents", "Contents", &p.Contents}, {"how_to_play", "How to play", &p.HowToPlay},
		{"openers", "Section openers", &p.Openers}, {"hints", "Hints", &p.Hints},
		{"answers", "Answers", &p.Answers}, {"target_times", "Target times", &s.TargetTimes},
	}
}

func firstSpec() book.Spec {
	return book.Spec{Title: "Sudoku", Template: "paperback", Sections: []book.Section{
		{Grade: rate.Easy, Count: 20}, {Grade: rate.Medium, Count: 20}, {Grade: rate.Hard, Count: 20},
	}}
}

// formOf fills in the form that reads back as the spec.
func formOf(spec book.Spec) bookForm {
	f := bookForm{url.Values{"base": {string(spec.TOML())}}}
	for name, value := range textFields(&spec) {
		f.Set(name, *value)
	}
	for _, n := range numberFields(&spec) {
		f.Set(n.name, numberText(*n.value))
	}
	for _, s := range switchFields(&spec) {
		if *s.value != nil {
			f.Set(s.name, strconv.FormatBool(**s.value))
		}
	}
	for name, ticked := range map[string]bool{"reuse": spec.Reuse, "panels": spec.Cover.Panels} {
		if ticked {
			f.Set(name, "on")
		}
	}
	if strings.ContainsAny(spec.Font, `./\`) {
		f.Set("font", "")
		f.Set("font_file", spec.Font)
	}
	f.Set("pictures", strings.Join(spec.Pictures, "\n"))
	f.setSections(spec)
	f.addOwnPages(spec.OwnPages)
	return f
}

// newBookForm begins a book. Its seed tells it from every other, should the form be sent twice.
func newBookForm(spec book.Spec) bookForm {
	spec.Seed = new(job.FreshSeed())
	f := formOf(spec)
	f.Set("cover", "on")
	f.Set("draft", "/book")
	return f
}

// revisionForm is that of a book on the shelf.
func revisionForm(spec book.Spec, setup store.Setup) bookForm {
	f := formOf(spec)
	f.Set("taken", takenRevise+spec.Name)
	f.Set("draft", draftOf("revise", spec.Name))
	f.setFiles(setup.Files)
	if setup.Cover {
		f.Set("cover", "on")
	}
	return f
}

// Revises reports whether the form was opened on a book of the shelf.
func (f bookForm) Revises() bool { return f.Get("draft") == draftOf("revise", f.Get("name")) }

// showing is the form of a spec, with the fields of this one that no book file has.
func (f bookForm) showing(spec book.Spec) bookForm {
	next := formOf(spec)
	for _, name := range []string{"cover", "afresh", "taken", "draft", "kept"} {
		if f.Has(name) {
			next.Values[name] = f.Values[name]
		}
	}
	return next
}

func (f bookForm) base() (book.Spec, error) {
	if f.Get("base") == "" {
		return book.Spec{}, nil
	}
	return book.ParseSpec("the form", []byte(f.Get("base")))
}

func (f bookForm) spec() (book.Spec, error) {
	spec, err := f.base()
	if err != nil {
		return spec, err
	}
	for name, value := range textFields(&spec) {
		*value = strings.TrimSpace(f.Get(name))
	}
	for _, n := range numberFields(&spec) {
		err = errors.Join(err, parsed(n.label, f.Get(n.name), n.value, wholeNumber))
	}
	for _, s := range switchFields(&spec) {
		if *s.value = nil; f.Get(s.name) != "" {
			*s.value = new(f.Get(s.name) == "true")
		}
	}
	spec.Font, spec.Cover.Panels = cmp.Or(f.Get("font_file"), spec.Font), f.Has("panels")
	spec.Pictures = nil
	if names := f.Get("pictures"); names != "" {
		spec.Pictures = strings.Split(names, "\n")
	}
	spec.Reuse, spec.OwnPages = f.Has("reuse"), f.ownPages(spec.OwnPages)
	rows := f.rows(spec)
	spec.Sections = nil
	for i, row := range rows {
		section, rowErr := row.section(spec)
		if rowErr != nil {
			err = errors.Join(err, fmt.Errorf("section %d: %w", i+1, rowErr))
		}
		spec.Sections = append(spec.Sections, section)
	}
	return spec, err
}
