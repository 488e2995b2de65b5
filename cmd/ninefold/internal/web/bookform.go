package web

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"ninefold/book"
	"ninefold/grid"
	"ninefold/rate"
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
		"collection": &s.Collection, "name": &s.Name,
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
func formOf(spec book.Spec, cover bool) bookForm {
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
	for name, ticked := range map[string]bool{"reuse": spec.Reuse, "cover": cover} {
		if ticked {
			f.Set(name, "on")
		}
	}
	for i, s := range spec.Sections {
		f.Add("section", strconv.Itoa(i))
		f.Add("section_count", numberText(s.Count))
		f.Add("section_grade", s.Grade.String())
		f.Add("section_variant", variantOf(s, spec).String())
		f.Add("section_box", boxOf(s, spec.Size))
		f.Add("section_heading", s.Heading)
	}
	f.addOwnPages(spec.OwnPages)
	return f
}

func boxOf(s book.Section, bookSize int) string {
	if s.Box == "" {
		s.Size = cmp.Or(s.Size, bookSize)
	}
	return cmp.Or(s.Shape(), grid.Classic()).String()
}

func variantOf(s book.Section, spec book.Spec) grid.Variant {
	if s.Variant == grid.VariantClassic && !s.Classic && spec.Variant != nil {
		return *spec.Variant
	}
	return s.Variant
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
	spec.Reuse, spec.OwnPages = f.Has("reuse"), f.ownPages()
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

// A sectionRow is the fields of one section.
type sectionRow struct {
	Origin, Count, Heading string // Origin is its place in the base, if it has one
	Variant                rulePicker
	Grade, Box             menu
	base                   book.Section
}

func newRow(field func(name string) string) sectionRow {
	return sectionRow{
		Count: field("count"), Heading: field("heading"),
		Variant: rulePicker{"section_variant", field("variant")},
		Grade:   newMenu("Grade", "section_grade", field("grade"), blank("any"), gradeOptions()),
		Box:     newMenu("Size", "section_box", field("box"), shapeOptions()),
	}
}

// row reads the fields of one item of a list.
func (f bookForm) row(prefix string, i int) func(name string) string {
	return func(name string) string {
		if values := f.Values[prefix+name]; i < len(values) {
			return values[i]
		}
		return ""
	}
}

func (f bookForm) rows(base book.Spec) (rows []sectionRow) {
	for i, origin := range f.Values["section"] {
		row := newRow(f.row("section_", i))
		row.Origin = origin
		if n, err := wholeNumber(origin); err == nil && n < len(base.Sections) {
			row.base = base.Sections[n]
		}
		rows = append(rows, row)
	}
	return rows
}

func (r sectionRow) section(spec book.Spec) (book.Section, error) {
	s := r.base
	s.Heading = strings.TrimSpace(r.Heading)
	var shape *grid.Shape
	var variant grid.Variant
	err := cmp.Or(parsed("Puzzles", r.Count, &s.Count, wholeNumber), parsed("Grade", r.Grade.Chosen, &s.Grade, unmarshal),
		parsed("Size", r.Box.Chosen, &shape, grid.ParseShape), parsed("Variant", r.Variant.Chosen, &variant, unmarshal))
	if r.Variant.Chosen != "" && variant != variantOf(s, spec) {
		s.Variant, s.Classic = variant, variant == grid.VariantClassic
	}
	if shape != nil && shape.String() != boxOf(s, spec.Size) {
		if s.Size, s.Box = shape.Size(), ""; s.Shape() != shape {
			s.Box = shape.String()
		}
	}
	return s, err
}

// Kept lists what the section's book file says that has no field.
func (r sectionRow) Kept() string {
	filter := r.base.Filter()
	filter.Grade = 0
	var kept []string
	if filter != (rate.Filter{}) {
		kept = append(kept, filter.String())
	}
	others := map[string]string{"symmetry": string(r.base.Symmetry), "collection": r.base.Collection, "per_page": numberText(r.base.PerPage)}
	for _, key := range slices.Sorted(maps.Keys(others)) {
		if others[key] != "" {
			kept = append(kept, key+" "+others[key])
		}
	}
	return strings.Join(kept, ", ")
}
