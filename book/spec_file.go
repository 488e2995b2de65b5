package book

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"ninefold/book/internal/tomlfile"
	"ninefold/grid"
)

// A bookFile is a Spec as TOML has it. TOML's integers end at 2⁶³, so a larger
// seed stands in quotes.
type bookFile struct {
	Spec
	SeedText     seedText      `toml:"seed,omitempty"`
	SectionFiles []sectionFile `toml:"section,omitempty"`
}

// A sectionFile tells a section that says "classic" from one that names no variant.
type sectionFile struct {
	Section
	Stated *statedVariant `toml:"variant,omitempty"`
}

// A statedVariant is a variant, or the word "any".
type statedVariant struct {
	variant grid.Variant
	mixed   bool
}

const anyVariant = "any"

func (s *statedVariant) UnmarshalText(text []byte) error {
	s.mixed = slug(string(text)) == anyVariant
	if s.mixed {
		return nil
	}
	return s.variant.UnmarshalText(text)
}

func (s statedVariant) MarshalText() ([]byte, error) {
	if s.mixed {
		return []byte(anyVariant), nil
	}
	return s.variant.MarshalText()
}

type seedText struct{ value *uint64 }

func (s *seedText) UnmarshalText(text []byte) error {
	seed, err := strconv.ParseUint(strings.ReplaceAll(string(text), "_", ""), 10, 64)
	if err != nil {
		return errors.New("a seed is a whole number, 0 or more")
	}
	s.value = &seed
	return nil
}

func (f bookFile) spec() Spec {
	f.Seed = f.SeedText.value
	for _, s := range f.SectionFiles {
		// The decoder has vetted the names, but leaves them as they were written.
		_ = s.spellTechniques()
		if s.Stated != nil {
			s.Variant, s.Mixed = s.Stated.variant, s.Stated.mixed
			s.Classic = s.Variant == grid.VariantClassic && !s.Mixed
		}
		f.Sections = append(f.Sections, s.Section)
	}
	return f.Spec
}

// ParseSpec reads a book file, in UTF-8 or UTF-16. Errors give the name and
// the line. It opens none of the files that the text names.
func ParseSpec(name string, text []byte) (Spec, error) {
	var file bookFile
	if err := tomlfile.Decode(name, text, &file, phraseKeys()); err != nil {
		return Spec{}, err
	}
	return file.spec(), nil
}

// TOML writes the book file that ParseSpec reads as s.
func (s Spec) TOML() []byte {
	text := []byte("# A Ninefold book file.\n")
	switch {
	case s.Seed == nil:
	case *s.Seed > math.MaxInt64:
		text = fmt.Appendf(text, "seed = '%d'\n", *s.Seed)
	default:
		text = fmt.Appendf(text, "seed = %d\n", *s.Seed)
	}
	file := bookFile{Spec: s}
	file.Sections = nil
	for _, section := range s.Sections {
		written := sectionFile{Section: section}
		if section.namesVariant() {
			written.Stated = &statedVariant{section.Variant, section.Mixed}
		}
		file.SectionFiles = append(file.SectionFiles, written)
	}
	rest, _ := toml.Marshal(file) // every field has a form in TOML
	return append(text, rest...)
}
