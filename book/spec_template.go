package book

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"strings"

	"ninefold/book/internal/tomlfile"
	"ninefold/templates"
)

// inch is in points, the unit of all geometry here.
const inch = 72.0

// A template is a book file of defaults, with a layout.
type template struct {
	bookFile
	Layout layout `toml:"layout"`
}

// A layout has lengths in inches, and type and lines in points. The built-in
// templates explain each field.
type layout struct {
	Top          float64 `toml:"top"`
	Bottom       float64 `toml:"bottom"`
	Outside      float64 `toml:"outside"`
	Binding      float64 `toml:"binding"`
	Gap          float64 `toml:"gap"`
	Cell         float64 `toml:"cell"`
	AnswerType   float64 `toml:"answer_type"`
	TextType     float64 `toml:"text_type"`
	CaptionType  float64 `toml:"caption_type"`
	SmallestType float64 `toml:"smallest_type"`
	CellLine     float64 `toml:"cell_line"`
	BoxLine      float64 `toml:"box_line"`
	CellLineInk  float64 `toml:"cell_line_ink"`
	TintInk      float64 `toml:"tint_ink"`
	BoldGivens   bool    `toml:"bold_givens"`
	NameLine     bool    `toml:"name_line"`
	Young        bool    `toml:"young"`
}

// A limit is the range in which a setting makes sense.
type limit struct {
	key              string
	value, low, high float64
}

func vetLimits(limits []limit) error {
	for _, l := range limits {
		if inRange := l.value >= l.low && l.value <= l.high; !inRange { // NaN is not
			return fmt.Errorf("%s is %g, but must be from %g to %g", l.key, l.value, l.low, l.high)
		}
	}
	return nil
}

func (l layout) vet() error {
	return vetLimits([]limit{
		{"top", l.Top, 0, 3}, {"bottom", l.Bottom, 0, 3}, {"outside", l.Outside, 0, 3}, {"binding", l.Binding, 0, 3},
		{"gap", l.Gap, 0.05, 2}, {"cell", l.Cell, 0.1, 2}, {"answer_type", l.AnswerType, 4, 40},
		{"text_type", l.TextType, 4, 30}, {"caption_type", l.CaptionType, 4, 30},
		{"smallest_type", l.SmallestType, 4, min(l.TextType, l.CaptionType)},
		{"cell_line", l.CellLine, 0.05, 4}, {"box_line", l.BoxLine, l.CellLine, 8}, {"cell_line_ink", l.CellLineInk, 0.1, 1},
		{"tint_ink", l.TintInk, 0, 0.5},
	})
}

// A fileReader returns the content of a file that a book file names.
type fileReader func(path string) ([]byte, error)

func (read fileReader) open(what, path string) ([]byte, error) {
	const mostBytes = 200 << 20
	if read == nil {
		return nil, fmt.Errorf("%s %.200q is a file, and files cannot be opened here: use the command line for that", what, path)
	}
	data, err := read(path)
	if err == nil && len(data) > mostBytes {
		err = errors.New("it is over 200 MB")
	}
	if err != nil {
		return nil, fmt.Errorf("%s %.200q: %w", what, path, err)
	}
	return data, nil
}

// openOrBuiltIn returns the text of a user's TOML file or of a built-in one.
func (read fileReader) openOrBuiltIn(what, name string, builtIn func(string) (templates.File, error)) ([]byte, error) {
	if strings.HasSuffix(strings.ToLower(name), ".toml") || strings.ContainsAny(name, `/\`) {
		return read.open(what, name)
	}
	file, err := builtIn(name)
	return []byte(file.Text), err
}

// loadTemplate reads a template over the home one, so that it need say only
// what differs.
func loadTemplate(name string, read fileReader) (template, error) {
	var t template
	for _, name := range []string{"home", name} {
		text, err := read.openOrBuiltIn("the template", name, templates.Book)
		if err != nil {
			return t, err
		}
		if err := tomlfile.Decode(name, text, &t, phraseKeys()); err != nil {
			return t, err
		}
	}
	if t.Template != "" {
		return t, fmt.Errorf("%s: a template cannot name another: copy what you need from it", name)
	}
	if err := t.Layout.vet(); err != nil {
		return t, fmt.Errorf("%s: layout.%w", name, err)
	}
	return t, nil
}

// over fills the zero fields of s from a template's.
func (s Spec) over(base Spec) Spec {
	if s.Font == "" { // a bold face belongs with its regular one
		s.Font, s.BoldFont = base.Font, cmp.Or(s.BoldFont, base.BoldFont)
	}
	inherit(map[*string]string{
		&s.Title: base.Title, &s.Subtitle: base.Subtitle, &s.Author: base.Author, &s.Copyright: base.Copyright,
		&s.ISBN: base.ISBN, &s.Printer: base.Printer, &s.Trim: base.Trim, &s.Paper: base.Paper,
		&s.Collection: base.Collection, &s.Name: base.Name, &s.Cover.Back: base.Cover.Back,
		&s.Cover.Image: base.Cover.Image, &s.Cover.Colour: base.Cover.Colour, &s.Cover.Accent: base.Cover.Accent,
		&s.Series: base.Series, &s.Cover.Design: base.Cover.Design, &s.Cover.TextColour: base.Cover.TextColour,
		&s.Cover.Background: base.Cover.Background, &s.Cover.TitleAt: base.Cover.TitleAt,
	})
	s.Volume, s.Cover.Spine = cmp.Or(s.Volume, base.Volume), cmp.Or(s.Cover.Spine, base.Cover.Spine)
	s.Pace = cmp.Or(s.Pace, base.Pace)
	s.Cover.Panels = s.Cover.Panels || base.Cover.Panels
	inherit(map[*int]int{&s.Size: base.Size, &s.PerPage: base.PerPage, &s.AnswersPerPage: base.AnswersPerPage})
	inherit(map[**bool]*bool{
		&s.Disguises:   base.Disguises,
		&s.TargetTimes: base.TargetTimes, &s.Pages.Title: base.Pages.Title, &s.Pages.Copyright: base.Pages.Copyright,
		&s.Pages.Contents: base.Pages.Contents, &s.Pages.HowToPlay: base.Pages.HowToPlay, &s.Pages.Combinations: base.Pages.Combinations,
		&s.Pages.Openers: base.Pages.Openers, &s.Pages.Hints: base.Pages.Hints, &s.Pages.Answers: base.Pages.Answers,
	})
	s.Variant, s.Seed, s.Reuse = cmp.Or(s.Variant, base.Variant), cmp.Or(s.Seed, base.Seed), s.Reuse || base.Reuse
	s.Language = cmp.Or(s.Language, base.Language)
	if s.Symbols == "" && s.Word == "" && s.Pictures == nil { // a word belongs with its letters
		s.Symbols, s.Word, s.Pictures = base.Symbols, base.Word, base.Pictures
	}
	if s.OwnPages == nil {
		s.OwnPages = base.OwnPages
	}
	s.Phrases, s.Techniques = merged(base.Phrases, s.Phrases), merged(base.Techniques, s.Techniques)
	return s
}

func inherit[T comparable](defaults map[*T]T) {
	for field, fallback := range defaults {
		*field = cmp.Or(*field, fallback)
	}
}

func merged(under, over map[string]string) map[string]string {
	all := map[string]string{}
	maps.Copy(all, under)
	maps.Copy(all, over)
	return all
}

func on(setting *bool) bool { return setting != nil && *setting }
