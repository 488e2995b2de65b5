package book

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/rate"
)

// Limits, well above any book that can be bound.
const (
	mostPuzzles  = 10_000
	mostSections = 200
)

// A Design is a Spec with its template, printer, fonts and image resolved: all
// of a book but the puzzles. It is safe for concurrent use.
type Design struct {
	spec    Spec
	layout  layout
	printer printer
	paper   paper
	trim    trim
	fonts   fonts
	phrases phrasebook
	cover   coverStyle

	pictures map[string]*canvas.Image // by path: the symbols, and those of own pages

	language language
	words    map[int][]figure.Word // by length
}

// Prepare resolves a Spec. It reads the template, printer profile, fonts and
// image that the Spec names by path through files; if that is nil, every path
// is refused, a section's File included. Call [Design.Check] next, before
// spending time on puzzles.
func Prepare(spec Spec, files func(path string) ([]byte, error)) (*Design, error) {
	d := &Design{}
	for _, step := range []func(fileReader) error{
		func(read fileReader) error { return d.applyTemplate(spec, read) },
		d.choosePrinter, d.resolveSections, d.loadFonts, d.loadCover, d.loadPictures,
	} {
		if err := step(files); err != nil {
			return nil, err
		}
	}
	if err := d.vetText(); err != nil {
		return nil, err
	}
	return d, nil
}

// Spec returns the Spec with the template's values filled in.
func (d *Design) Spec() Spec {
	spec := d.spec
	spec.Sections, spec.Phrases, spec.Techniques = d.Sections(), maps.Clone(spec.Phrases), maps.Clone(spec.Techniques)
	spec.OwnPages, spec.Pictures = slices.Clone(spec.OwnPages), slices.Clone(spec.Pictures)
	return spec
}

// Sections returns the sections to find puzzles for, with the book's Variant,
// Size, PerPage and Collection filled in.
func (d *Design) Sections() []Section { return slices.Clone(d.spec.Sections) }

// WantsHints reports whether the book prints the puzzles' hints.
func (d *Design) WantsHints() bool { return on(d.spec.Pages.Hints) }

// AllowsDisguises reports whether the book may repeat a puzzle as another grid.
func (d *Design) AllowsDisguises() bool { return on(d.spec.Disguises) }

func (d *Design) applyTemplate(spec Spec, read fileReader) error {
	// A trim in figures is a book's; one with a name is a sheet of paper's.
	bookTrim := spec.Trim != "" && sheets[trimKey(spec.Trim)] == ""
	if spec.Template == "" {
		spec.Template = "home"
		if !strings.EqualFold(spec.Printer, "home") && (bookTrim || spec.Printer != "") {
			spec.Template = "paperback"
			if t, err := parseTrim(spec.Trim); err == nil && t.width < 5*inch {
				spec.Template = "pocket"
			}
		}
	}
	t, err := loadTemplate(spec.Template, read)
	if err != nil {
		return err
	}
	if bookTrim && t.Printer == "home" {
		t.Printer = "kdp"
	}
	d.spec, d.layout = spec.over(t.spec()), t.Layout
	d.spec.Sections = slices.Clone(spec.Sections)
	if len(spec.Sections) == 0 {
		d.spec.Sections = defaultSections(t.spec().Sections, spec)
	}
	if d.spec.Pages.Copyright == nil {
		d.spec.Pages.Copyright = new(d.spec.Copyright != "" || d.spec.ISBN != "")
	}
	return nil
}

// defaultSections serves a book that names none. If it asks for a size, a
// variant or symbols, only the template's sections that can be of that kind remain.
func defaultSections(offered []Section, book Spec) []Section {
	offered = slices.DeleteFunc(offered, func(s Section) bool {
		otherSize := book.Size != 0 && s.Size != 0 && s.Size != book.Size
		otherVariant := book.Variant != nil && s.namesVariant() && s.Variant != *book.Variant
		tooLarge := book.Symbols == Shapes && book.Pictures == nil && s.Size > len(figure.ShapeNames) ||
			len(book.Pictures) > 0 && s.Size > len(book.Pictures)
		return otherSize || otherVariant || tooLarge
	})
	if len(offered) > 0 {
		return offered
	}
	return []Section{{Grade: rate.Easy, Count: 20}, {Grade: rate.Medium, Count: 20}, {Grade: rate.Hard, Count: 20}}
}

func (d *Design) choosePrinter(read fileReader) (err error) {
	if d.printer, err = loadPrinter(d.spec.Printer, read); err != nil {
		return err
	}
	if d.trim, err = parseTrim(d.spec.Trim); err != nil {
		return err
	}
	var stocked bool
	if d.paper, stocked = d.printer.Papers[strings.ToLower(strings.TrimSpace(d.spec.Paper))]; !stocked {
		return fmt.Errorf("%s has no paper %.60q: use %s", d.printer.Name, d.spec.Paper,
			strings.Join(slices.Sorted(maps.Keys(d.printer.Papers)), " or "))
	}
	if d.trim, err = d.printer.cut(d.trim); err != nil {
		return err
	}
	if body := d.geometry(d.paper.MostPages).body(1); min(body.W, body.H) < 10*d.layout.TextType {
		return fmt.Errorf("a page of %s inches has no room within the margins and type of the template %s: use a larger trim or another template",
			d.trim, d.spec.Template)
	}
	return nil
}

func (d *Design) resolveSections(read fileReader) error {
	if len(d.spec.Sections) > mostSections {
		return fmt.Errorf("the book has %d sections, and the limit is %d", len(d.spec.Sections), mostSections)
	}
	if n := d.spec.AnswersPerPage; n != 0 && !slices.Contains(answersPerPage, n) {
		return fmt.Errorf("answers_per_page is %d, but must be 1, 2, 4, 6, 9 or 12", n)
	}
	if err := d.spec.Pace.vet(); err != nil {
		return err
	}
	total := 0
	for i := range d.spec.Sections {
		s := &d.spec.Sections[i]
		if s.File != "" && read == nil {
			_, err := read.open("the puzzle file", s.File)
			return err
		}
		if err := s.resolve(d.spec); err != nil {
			return fmt.Errorf("section %d: %w", i+1, err)
		}
		total += s.Count
	}
	return vetTotal(total)
}

func vetTotal(puzzles int) error {
	if puzzles > mostPuzzles {
		return fmt.Errorf("the book has %d puzzles, and the limit is %d: split it into volumes", puzzles, mostPuzzles)
	}
	return nil
}

func (s Section) namesVariant() bool { return s.Classic || s.Mixed || s.Variant != grid.VariantClassic }

// spellTechniques gives the section's techniques their standard names.
func (s *Section) spellTechniques() error {
	for _, t := range []*rate.Technique{&s.Technique, &s.KeyStep, &s.Lesson} {
		if err := t.UnmarshalText([]byte(*t)); err != nil {
			return err
		}
	}
	return nil
}

func (s *Section) resolve(book Spec) (err error) {
	if s.File != "" && s.Collection != "" {
		return errors.New("it names both a file and a collection: keep one")
	}
	if s.Box == "" {
		s.Size = cmp.Or(s.Size, book.Size)
	}
	if s.File == "" {
		s.Collection = cmp.Or(s.Collection, book.Collection)
		if s.Box == "" {
			s.Size = cmp.Or(s.Size, grid.Classic().Size())
		}
	}
	if s.Size != 0 || s.Box != "" {
		shape, err := s.shape()
		if err != nil {
			return err
		}
		s.Size = shape.Size()
	}
	if book.Variant != nil && !s.namesVariant() {
		s.Variant = *book.Variant
		s.Classic = s.File != "" && s.Variant == grid.VariantClassic
	}
	if s.Mixed && (s.File == "" && s.Collection == "" || s.Classic || s.Variant != grid.VariantClassic) {
		return errors.New(`variant = "any" is for a file or a collection, in place of any other variant`)
	}
	if err := s.Variant.CheckSize(cmp.Or(s.Size, grid.Classic().Size())); err != nil {
		return err
	}
	if s.Variant.Has(grid.VariantJigsaw) {
		s.Box = "" // it has none to turn
	}
	if err := s.spellTechniques(); err != nil {
		return err
	}
	if s.Lesson != "" && s.KeyStep != "" && !s.KeyStep.Is(s.Lesson) || s.Lesson == rate.Search {
		return fmt.Errorf("its lesson is on %s, but must be on a technique, and on its key_step if it has one",
			s.Lesson)
	}
	if s.Symmetry != "" {
		if s.Symmetry, err = grid.ParseSymmetry(string(s.Symmetry)); err != nil {
			return err
		}
	}
	if !s.kind().overlaps() {
		s.PerPage = cmp.Or(s.PerPage, book.PerPage)
	}
	switch most := slices.Max(kind{s.Variant, cmp.Or(s.Size, grid.Classic().Size())}.puzzleCounts()); {
	case s.PerPage > 1 && most == 1:
		return fmt.Errorf("per_page is %d, but a %s takes a whole page: remove it", s.PerPage, s.Variant)
	case s.PerPage > most && s.kind().overlaps():
		return fmt.Errorf("per_page is %d, but a page has room for %d %s puzzles at most", s.PerPage, most, s.Variant)
	case s.PerPage != 0 && !slices.Contains(puzzlesPerPage, s.PerPage):
		return fmt.Errorf("per_page is %d, but must be 1, 2, 4, 6 or 9", s.PerPage)
	case s.Count < 0:
		return fmt.Errorf("count is %d, but must be 1 or more", s.Count)
	case s.Count == 0 && s.File == "" && s.Collection == "":
		return errors.New("it needs a count, as in count = 20")
	case s.Grade > rate.Extreme || s.Tier > rate.TierSearch:
		return errors.New("its grade or tier is none of those in package rate")
	case s.Size != 0 && s.Size != 9 && (!s.SE.IsZero() || !s.Minutes.IsZero()):
		return fmt.Errorf("se and minutes exist only for 9×9 puzzles: choose those of size %d by grade or tier", s.Size)
	case s.Variant != grid.VariantClassic && (!s.SE.IsZero() || !s.Minutes.IsZero()):
		return fmt.Errorf("se and minutes exist only for classic puzzles: choose %s ones by grade or tier", s.Variant)
	}
	return vetTotal(s.Count)
}
