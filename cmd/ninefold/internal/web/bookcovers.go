package web

import (
	"bytes"
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"ninefold/book"
)

// thumbnailFields are those of the book's form that show on the front of a cover.
var thumbnailFields = []string{
	"title", "subtitle", "author", "series", "volume", "language", "template", "trim", "colour", "accent", "text_colour",
	"symbols", "word", "section", "section_count", "section_grade", "section_variant", "section_box", "section_heading",
}

// ThumbnailFields tells the script of them.
func (bookView) ThumbnailFields() string { return strings.Join(thumbnailFields, " ") }

// A coverChoice is a design on the book's form.
type coverChoice struct {
	book.CoverDesign
	Thumbnail string
	Chosen    bool
}

func coverChoices(form bookForm) (choices []coverChoice) {
	query := url.Values{}
	for _, name := range thumbnailFields {
		query[name] = form.Values[name]
	}
	for _, design := range book.CoverDesigns() {
		choices = append(choices, coverChoice{design, "/book/covers/" + design.Name + "?" + query.Encode(), strings.EqualFold(design.Name, form.Get("design"))})
	}
	return choices
}

// showCover draws the front of a design with the words and colours in the query. While
// those are at fault it draws the bare design, and leaves the complaint to the preview.
func (s *Server) showCover(w http.ResponseWriter, r *http.Request) {
	name, fields := r.PathValue("design"), url.Values{}
	if !slices.ContainsFunc(book.CoverDesigns(), func(d book.CoverDesign) bool { return d.Name == name }) {
		s.refuse(w, errNoPage)
		return
	}
	for _, field := range thumbnailFields {
		fields[field] = r.URL.Query()[field]
	}
	var svg bytes.Buffer
	draw := func(spec book.Spec) error {
		spec.Cover.Design = name
		for i := range spec.Sections {
			spec.Sections[i].Count = max(1, spec.Sections[i].Count) // "all" is not known here
		}
		design, err := book.Prepare(spec, nil)
		if err != nil {
			return err
		}
		return design.WriteFrontSVG(&svg)
	}
	err := s.looks.run(r.Context(), s.limits.LookTime, func(context.Context) error {
		if spec, err := (bookForm{fields}).spec(); err == nil && draw(spec) == nil {
			return nil
		}
		return draw(firstSpec())
	})
	if err != nil {
		s.refuse(w, err)
		return
	}
	w.Header().Set("Content-Type", "image/svg+xml")
	_, _ = svg.WriteTo(w) // nobody is left to tell
}
