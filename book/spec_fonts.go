package book

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"ninefold/book/internal/typeface"
)

// fonts holds a font for each job.
type fonts struct {
	text, heading, aside typeface.Font // prose, titles and subtitles
	label, strongLabel   typeface.Font // captions and running heads
	digit, strongDigit   typeface.Font
	own                  bool // they are the user's
}

func (d *Design) loadFonts(read fileReader) error {
	sans, bold := typeface.Font{typeface.Sans()}, typeface.Font{typeface.SansBold()}
	d.fonts = fonts{sans, bold, sans, sans, bold, sans, bold, false}
	name := strings.ToLower(strings.TrimSpace(d.spec.Font))
	if name == "serif" {
		d.fonts.text = typeface.Font{typeface.Serif()}
		d.fonts.heading = typeface.Font{typeface.SerifBold()}
		d.fonts.aside = typeface.Font{typeface.SerifItalic()}
	}
	if name == "rounded" { // whose one weight is too heavy for an answer's entries
		round := typeface.Font{typeface.Rounded(), bold[0]}
		d.fonts.heading, d.fonts.strongLabel, d.fonts.strongDigit = round, round, round
		d.fonts.text = typeface.Font{typeface.Geometric(), sans[0]}
		d.fonts.aside, d.fonts.label = d.fonts.text, d.fonts.text
	}
	switch builtIn := name == "sans" || name == "serif" || name == "rounded"; {
	case builtIn && d.spec.BoldFont != "":
		return fmt.Errorf("bold_font goes with a font file of your own, but font is %q", name)
	case builtIn:
		return nil
	case !strings.ContainsAny(name, `./\`):
		return fmt.Errorf("there is no font %.60q: use sans, serif, rounded or the path of a TrueType (.ttf) file",
			d.spec.Font)
	}
	own, err := loadFace(read, d.spec.Font, typeface.Style{})
	if err != nil {
		return err
	}
	text, heading := typeface.Font{own, sans[0]}, typeface.Font{own, bold[0]}
	// Without a bold face the grids stay built-in, so that answers still show their givens.
	if d.spec.BoldFont != "" {
		ownBold, err := loadFace(read, d.spec.BoldFont, typeface.Style{Bold: true})
		if err != nil {
			return err
		}
		heading = typeface.Font{ownBold, own, bold[0]}
		d.fonts.digit, d.fonts.strongDigit = text, typeface.Font{ownBold, bold[0]}
	}
	d.fonts.text, d.fonts.aside, d.fonts.label = text, text, text
	d.fonts.heading, d.fonts.strongLabel, d.fonts.own = heading, heading, true
	return nil
}

func loadFace(read fileReader, path string, style typeface.Style) (*typeface.Face, error) {
	data, err := read.open("the font", path)
	if err != nil {
		return nil, err
	}
	face, err := typeface.Load(data, style)
	if err != nil {
		return nil, fmt.Errorf("the font %q: %w", path, err)
	}
	return face, nil
}

// The longest texts, in characters.
const (
	longestPhrase  = 150 // or five times the English one
	longestHeading = 500
	longestPage    = 10_000
)

// printable cleans a user's text, or says why it cannot be printed.
func (d *Design) printable(key, text string, longest int) (string, error) {
	if length := utf8.RuneCountInString(text); length > longest {
		return "", fmt.Errorf("%s has %d characters, and the limit is %d: shorten it", key, length, longest)
	}
	text, err := typeface.Clean(text)
	if err != nil {
		return "", fmt.Errorf("%s: %w", key, err)
	}
	for _, font := range []typeface.Font{d.fonts.text, d.fonts.heading, d.fonts.aside, d.fonts.label, d.fonts.strongLabel} {
		if r, missing := font.Missing(text); missing {
			return "", fmt.Errorf("%s: the font %q lacks %#U: remove it, or set font to a TrueType file that has it", key, d.spec.Font, r)
		}
	}
	return text, nil
}

// vetText cleans every text that the book may print.
func (d *Design) vetText() (err error) {
	s := &d.spec
	type field struct {
		key     string
		text    *string
		longest int
	}
	fields := []field{
		{"title", &s.Title, longestHeading}, {"subtitle", &s.Subtitle, longestHeading}, {"author", &s.Author, longestHeading},
		{"copyright", &s.Copyright, longestPage}, {"isbn", &s.ISBN, longestHeading}, {"cover.back", &s.Cover.Back, longestPage},
		{"series", &s.Series, longestHeading},
	}
	for i := range s.Sections {
		fields = append(fields, field{fmt.Sprintf("section %d: heading", i+1), &s.Sections[i].Heading, longestHeading})
	}
	for _, f := range fields {
		if *f.text, err = d.printable(f.key, *f.text, f.longest); err != nil {
			return err
		}
	}
	if d.language, err = loadLanguage(s.Language); err != nil {
		return err
	}
	if d.phrases, err = d.newPhrasebook(s.Phrases); err != nil {
		return err
	}
	d.speakToChildren()
	if err := cmp.Or(d.vetSymbols(), d.vetOwnPages()); err != nil {
		return err
	}
	d.speakOfSymbols()
	if s.Title == "" {
		s.Title = d.defaultTitle()
	}
	if s.ISBN, err = vetISBN(s.ISBN); err != nil {
		return err
	}
	names := map[string]string{}
	for _, written := range slices.Sorted(maps.Keys(s.Techniques)) {
		key, err := techniqueKey(written)
		if err != nil {
			return fmt.Errorf("techniques: %w", err)
		}
		if names[key], err = d.printable("techniques."+key, s.Techniques[written], longestHeading); err != nil {
			return err
		}
	}
	s.Techniques = names
	return nil
}
