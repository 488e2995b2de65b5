package book

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"ninefold/grid"
	"ninefold/internal/figure"
)

// Symbols is what a book prints for digits. The zero value is Digits, or Letters if the
// book has a word.
type Symbols string

// The symbols.
const (
	Digits  Symbols = "digits"
	Letters Symbols = "letters"
	Shapes  Symbols = "shapes"
)

// UnmarshalText reads the name of the symbols.
func (s *Symbols) UnmarshalText(text []byte) error {
	*s = Symbols(slug(string(text)))
	if !slices.Contains([]Symbols{"", Digits, Letters, Shapes}, *s) {
		return fmt.Errorf("there are no symbols %.60q: use digits, letters or shapes", text)
	}
	return nil
}

func (d *Design) hasSymbols() bool { return d.spec.Symbols == Letters || d.spec.Symbols == Shapes }

// vetSymbols reads the words, and holds them and the symbols to the sections.
func (d *Design) vetSymbols() error {
	const longestList = 30 * mostPuzzles // characters: a word for each puzzle
	s := &d.spec
	if err := s.Symbols.UnmarshalText([]byte(s.Symbols)); err != nil {
		return err
	}
	list, err := d.printable("word", strings.ToUpper(s.Word), longestList)
	if err != nil {
		return err
	}
	d.words = map[int][]figure.Word{}
	for _, text := range strings.FieldsFunc(list, func(r rune) bool { return r == ',' || unicode.IsSpace(r) }) {
		word, err := figure.ParseWord(text)
		if err != nil {
			return err
		}
		if !slices.ContainsFunc(s.Sections, func(s Section) bool { return s.Size == 0 || s.Size == len(word) }) {
			return word.Fits(s.Sections[0].Size)
		}
		d.words[len(word)] = append(d.words[len(word)], word)
	}
	if len(s.Pictures) > 0 {
		if len(d.words) > 0 || s.Symbols != "" && s.Symbols != Shapes {
			return errors.New("pictures take the place of digits and letters: remove them, or word and symbols")
		}
		s.Symbols = Shapes
	}
	if len(d.words) > 0 {
		if s.Symbols != "" && s.Symbols != Letters {
			return errors.New("a word needs letters: remove it, or set symbols to letters")
		}
		s.Symbols = Letters
	}
	for i, section := range s.Sections {
		if err := d.vetKind(section.kind()); err != nil {
			return fmt.Errorf("section %d: %w", i+1, err)
		}
	}
	return nil
}

// vetKind says why such puzzles cannot have the book's symbols. Their size is 0 until a file is read.
func (d *Design) vetKind(k kind) error {
	if !d.hasSymbols() {
		return nil
	}
	pictures := len(d.spec.Pictures)
	if err := figure.CheckSymbols(k.variant, k.size, d.spec.Symbols == Shapes && pictures == 0); err != nil {
		return err
	}
	if pictures > 0 && pictures < k.size {
		return fmt.Errorf("its puzzles are %d×%[1]d, but there are only %d pictures: add more", k.size, pictures)
	}
	if len(d.words) > 0 && k.size != 0 && len(d.words[k.size]) == 0 {
		return fmt.Errorf("its puzzles are %d×%[1]d, but no word has %[1]d letters: add one, after a comma", k.size)
	}
	return nil
}

// speakOfSymbols rewords the phrases for a book of letters or shapes, and names its digits.
func (d *Design) speakOfSymbols() {
	if !d.hasSymbols() {
		return
	}
	noun, title, names := "word_letter", "letters_title", alphabet
	if d.spec.Symbols == Shapes {
		noun, title, names = "word_shape", "shapes_title", nil
		for _, shape := range figure.ShapeNames {
			names = append(names, d.phrases.say(shape))
		}
	}
	if len(d.spec.Pictures) > 0 {
		noun, title, names = "word_picture", "pictures_title", d.pictureNames()
	}
	if digit := d.phrases.say("word_digit"); digit != "" {
		swap := strings.NewReplacer("{digit}", "{digit}", "{digits}", "{digits}", digit, d.phrases.say(noun))
		for key, phrase := range d.phrases {
			d.phrases[key] = swap.Replace(phrase)
		}
	}
	d.phrases["title"] = d.phrases.say(d.forVariants("title", title))
	d.phrases = d.phrases.naming(names)
}

var alphabet = strings.Split("ABCDEFGHIJKLMNOPQRSTUVWXY", "")

// nameKey is where a phrasebook keeps its word for a digit. No book file can set it.
func nameKey(d grid.Digit) string { return "digit " + d.String() }

// naming returns the phrases with those names for the digits from 1.
func (p phrasebook) naming(names []string) phrasebook {
	p = maps.Clone(p)
	for i, name := range names {
		p[nameKey(grid.Digit(i+1))] = name
	}
	return p
}

// digit is a digit as the book's text names it.
func (p phrasebook) digit(d grid.Digit) string {
	if name, named := p[nameKey(d)]; named {
		return name
	}
	return d.String()
}
