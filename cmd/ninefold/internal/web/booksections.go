package web

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ninefold/book"
	"ninefold/grid"
	"ninefold/rate"
)

// A sectionRow is the fields of one section.
type sectionRow struct {
	Origin, Count, Heading string // Origin is its place in the base, if it has one
	Variant                rulePicker
	File                   fileField
	Grade, Box             menu
	base                   book.Section
}

func newRow(field func(name string) string) sectionRow {
	return sectionRow{
		Count: field("count"), Heading: field("heading"),
		File:    fileField{Label: "From a file of puzzles", Name: "section_file", Chosen: field("file")},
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
	s.Heading, s.File = strings.TrimSpace(r.Heading), r.File.Chosen
	if s.File != "" {
		s.Collection = ""
	}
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
	others := map[string]string{
		"symmetry": string(r.base.Symmetry), "collection": r.base.Collection, "per_page": numberText(r.base.PerPage),
	}
	for _, key := range slices.Sorted(maps.Keys(others)) {
		if others[key] != "" {
			kept = append(kept, key+" "+others[key])
		}
	}
	return strings.Join(kept, ", ")
}

// followTemplate gives the form its template's sections, and leaves the rest as it was typed.
func (f bookForm) followTemplate() error {
	base, err := f.base()
	if err != nil {
		return err
	}
	design, err := book.Prepare(book.Spec{Template: f.Get("template")}, nil)
	if err != nil {
		return err
	}
	base.Sections = ownSections(design)
	f.Set("base", string(base.TOML()))
	f.setSections(base)
	return nil
}

// ownSections are a design's without what they take from the book, so that they go on following it.
func ownSections(design *book.Design) []book.Section {
	sections := design.Sections()
	for i := range sections {
		sections[i].Collection = ""
		if sections[i].PerPage == design.Spec().PerPage {
			sections[i].PerPage = 0
		}
	}
	return sections
}

func (f bookForm) setSections(spec book.Spec) {
	maps.DeleteFunc(f.Values, func(name string, _ []string) bool { return strings.HasPrefix(name, "section") })
	for i, s := range spec.Sections {
		f.Add("section", strconv.Itoa(i))
		f.Add("section_count", numberText(s.Count))
		f.Add("section_grade", s.Grade.String())
		f.Add("section_variant", variantOf(s, spec).String())
		f.Add("section_box", boxOf(s, spec.Size))
		f.Add("section_heading", s.Heading)
		f.Add("section_file", s.File)
	}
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
