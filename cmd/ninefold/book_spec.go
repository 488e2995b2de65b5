package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"ninefold/book"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/osfile"
	"ninefold/rate"
	"ninefold/store"
)

func specFlags() []cli.Flag {
	return []cli.Flag{
		list("puzzles", "the sections, as a `LIST` such as easy=20,killer:hard=10"),
		text("title", "the `TITLE`"), text("subtitle", "the `SUBTITLE`"), text("author", "the author's `NAME`"),
		text("series", "the `NAME` of the series, for the cover"), number("volume", "volume `N` of the series", "none"),
		text("template", "a template's `NAME` or file (see 'ninefold book templates')"),
		text("trim", "the page `SIZE`: 6x9 and the like for KDP, or a4 or letter"),
		text("printer", "follow the rules of `P`: home, kdp, kdp-hardcover or lulu"),
		text("paper", "`PAPER`: white or cream"),
		file("font", "`FONT`: sans, serif, rounded or a TrueType file"),
		text("cover-design", "the cover's `DESIGN`: "+strings.Join(coverDesignNames(), ", ")),
		file("cover-image", "finished artwork for the cover, in a JPEG or PNG `FILE`"),
		file("cover-background", "artwork for the cover's text to go over, in a JPEG or PNG `FILE`"),
		text("spine", "the spine's `WIDTH`, such as 0.55 (inches) or 14mm (default: by the printer's formula)"),
		number("per-page", "`N` puzzles a page: 1, 2, 4, 6 or 9", "as suits the size"),
		number("size", "`N`×N puzzles", "9"),
		text("variant", "puzzles of the variant `V`, where --puzzles names none"),
		text("symmetry", "puzzles with the symmetry `S`"),
		text("language", "print it in the language `L`: en, de, fr, es, it, nl or pt"),
		text("symbols", "fill the grids with `S`: digits, letters, or shapes at 4×4 and 6×6"),
		text("word", "use the letters of `WORD`, which each solution spells; several, with commas, take turns"),
		text("pace", "target times at the pace `P`: relaxed, as a newspaper's solvers, or brisk, as an app's"),
		toggle("hints", "print hints; --hints=false leaves them out"),
		text("collection", "take the puzzles from the collection `C`"),
		text("name", "remember the book as `NAME` (default: the output's base name)"),
		toggle("reuse", "allow puzzles that other books have"),
		toggle("afresh", "choose and order by today's ratings, not by those of the last build"),
	}
}

func coverDesignNames() (names []string) {
	for _, design := range book.CoverDesigns() {
		names = append(names, design.Name)
	}
	return names
}

// design reads the book file, if there is one, and lays the flags over it. It lists the
// other files that the book is made from.
func (c *console) design() (design *book.Design, inputs []string, err error) {
	spec, err := c.bookFile()
	if err != nil {
		return nil, nil, err
	}
	if err := c.overrideBook(&spec); err != nil {
		return nil, nil, err
	}
	// A path in a flag is relative to the current folder, not to the book file.
	files := func(path string) ([]byte, error) {
		names := func(flag string) bool { return path == c.flags.String(flag) }
		if !slices.ContainsFunc([]string{"template", "printer", "font", "cover-image", "cover-background"}, names) {
			path = c.besideBookFile(path)
		}
		inputs = append(inputs, path)
		return readSmallFile(path)
	}
	// The sections may come from the template, so it takes a first pass to know them.
	if len(spec.Sections) == 0 {
		design, err := book.Prepare(spec, files)
		if err != nil {
			return nil, nil, err
		}
		spec.Sections = design.Spec().Sections
	}
	if err := c.overrideSections(spec.Sections); err != nil {
		return nil, nil, err
	}
	for _, section := range spec.Sections {
		if section.File != "" {
			inputs = append(inputs, c.besideBookFile(section.File))
		}
	}
	design, err = book.Prepare(spec, files)
	return design, inputs, err
}

// bookFile reads the operand, if there is one. One that is no file is most often the
// rest of a flag's value.
func (c *console) bookFile() (spec book.Spec, err error) {
	const strayAdvice = "if it is part of a flag's value, put quotes around the whole value"
	path := c.flags.Args().First()
	if c.flags.NArg() > 1 {
		return spec, fmt.Errorf("a book has one book file, but %q is a second: %s", c.flags.Args().Get(1), strayAdvice)
	}
	if path == "" {
		return spec, nil
	}
	content, err := readSmallFile(path)
	isNamedSo := strings.EqualFold(filepath.Ext(path), ".toml")
	switch missing := errors.Is(err, fs.ErrNotExist); {
	case missing && (path == "true" || path == "false"):
		return spec, fmt.Errorf("there is no book file %q: join it to its flag, as in --hints=%[1]s", path)
	case missing && isNamedSo:
		return spec, fmt.Errorf("there is no book file %q: 'ninefold book init' writes one", path)
	case missing:
		return spec, fmt.Errorf("there is no book file %q: %s", path, strayAdvice)
	case err != nil:
		return spec, err
	}
	if spec, err = book.ParseSpec(path, content); err != nil && !isNamedSo && startsWithPuzzle(path) {
		return spec, fmt.Errorf("%s holds puzzles, not the settings of a book: to print them, write file = '%[1]s' under [[section]] in a book file (see 'ninefold book init')", path)
	}
	return spec, err
}

func startsWithPuzzle(path string) bool {
	for record, err := range format.ReadPath(path, format.Options{Clues: true}) {
		return err == nil && !record.Puzzle.IsZero()
	}
	return false
}

func (c *console) besideBookFile(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return osfile.Join(osfile.Dir(c.flags.Args().First()), path)
}

func (c *console) overrideBook(spec *book.Spec) error {
	f := c.flags
	if f.IsSet("name") {
		if err := store.CheckName(f.String("name")); err != nil {
			return fmt.Errorf("--name: %w", err)
		}
	}
	for name, field := range map[string]*string{
		"language": &spec.Language, "word": &spec.Word, "symbols": (*string)(&spec.Symbols), "pace": (*string)(&spec.Pace),
		"title": &spec.Title, "subtitle": &spec.Subtitle, "author": &spec.Author, "template": &spec.Template, "trim": &spec.Trim,
		"printer": &spec.Printer, "paper": &spec.Paper, "font": &spec.Font, "name": &spec.Name, "collection": &spec.Collection,
		"series": &spec.Series, "cover-design": &spec.Cover.Design, "spine": (*string)(&spec.Cover.Spine),
		"cover-image": &spec.Cover.Image, "cover-background": &spec.Cover.Background,
	} {
		if f.IsSet(name) {
			*field = f.String(name)
		}
	}
	for name, field := range map[string]*int{"size": &spec.Size, "per-page": &spec.PerPage, "volume": &spec.Volume} {
		if f.IsSet(name) {
			if *field = f.Int(name); *field < 1 {
				return fmt.Errorf("--%s cannot be %d", name, *field)
			}
		}
	}
	if f.IsSet("hints") {
		spec.Pages.Hints = new(f.Bool("hints"))
	}
	if f.IsSet("reuse") {
		spec.Reuse = f.Bool("reuse")
	}
	if f.IsSet("seed") {
		spec.Seed = new(f.Uint64("seed"))
	}
	if f.IsSet("variant") {
		spec.Variant = new(grid.Variant)
	}
	return cmp.Or(parsed(c, "variant", spec.Variant, grid.ParseVariant), parsed(c, "puzzles", &spec.Sections, parseSections))
}

func (c *console) overrideSections(sections []book.Section) error {
	for i := range sections {
		s := &sections[i]
		if size := c.flags.Int("size"); size != 0 && size != s.Size {
			s.Size, s.Box = size, ""
		}
		if c.flags.IsSet("variant") && !c.flags.IsSet("puzzles") {
			s.Variant, s.Classic = grid.VariantClassic, false // and so it takes the book's
		}
		if c.flags.IsSet("per-page") {
			s.PerPage = c.flags.Int("per-page")
		}
		if c.flags.IsSet("collection") {
			s.Collection, s.File = c.flags.String("collection"), ""
		}
		if err := parsed(c, "symmetry", &s.Symmetry, grid.ParseSymmetry); err != nil {
			return err
		}
	}
	return nil
}

// parseSections reads "easy=20,killer:hard=10". An item without a grade, such as "20"
// or "killer=10", asks for any.
func parseSections(list string) (sections []book.Section, err error) {
	for item := range strings.SplitSeq(list, ",") {
		s, err := parseSection(item)
		if err != nil {
			return nil, err
		}
		if s.Count > 0 {
			sections = append(sections, s)
		}
	}
	if len(sections) == 0 {
		return nil, errors.New("a book needs at least one puzzle")
	}
	return sections, nil
}

func parseSection(item string) (s book.Section, err error) {
	rest := item
	if name, after, found := strings.Cut(item, ":"); found {
		if _, err := unmarshal[rate.Grade](name); err == nil {
			return s, errSection(item)
		}
		if s.Variant, err = grid.ParseVariant(name); err != nil {
			return s, err
		}
		rest, s.Classic = after, s.Variant == grid.VariantClassic
	}
	grade, count, graded := strings.Cut(rest, "=")
	if !graded {
		grade, count = "", grade
	}
	if variant, err := grid.ParseVariant(grade); err == nil && rest == item {
		s.Variant, s.Classic, grade = variant, variant == grid.VariantClassic, ""
	}
	if s.Count, err = strconv.Atoi(strings.TrimSpace(count)); err != nil || s.Count < 0 {
		return s, errSection(item)
	}
	return s, s.Grade.UnmarshalText([]byte(grade))
}

func errSection(item string) error {
	return fmt.Errorf("%q is not a grade with a count, such as easy=20 or killer:hard=10", item)
}
