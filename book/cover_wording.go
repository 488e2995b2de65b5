package book

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ninefold/book/internal/cover"
	"ninefold/rate"
)

// largePrintType is the least size that counts as large print.
const largePrintType = 16

func (p *Plan) coverWords() cover.Words {
	spec := p.design.spec
	w := cover.Words{
		Title: spec.Title, Subtitle: spec.Subtitle, Author: spec.Author, Back: cmp.Or(spec.Cover.Back, p.say("back")),
		Keyword: spec.Title, Varieties: p.varieties(), Series: oneLine(spec.Series),
		Tagline: p.tagline(), Count: strconv.Itoa(len(p.entries)), Levels: p.coverLevels(),
	}
	kind, sudoku := p.design.kindTitle(), p.say("title")
	for _, keyword := range []string{kind, sudoku} {
		// A title with line breaks of its own is set as it is.
		around := regexp.MustCompile(`(?i)^(?:(.*?) )??(` + regexp.QuoteMeta(keyword) + `[:!,]?)(?: (.*))?$`)
		if parts := around.FindStringSubmatch(spec.Title); parts != nil && keyword != "" {
			w.Before, w.Keyword, w.After = parts[1], parts[2], parts[3]
			break
		}
	}
	needed := kind
	if w.Varieties != "" {
		needed = sudoku // the list tells the rest
	}
	unsaid := func(word string) bool { return !strings.Contains(strings.ToLower(spec.Title), word) }
	if slices.ContainsFunc(strings.Fields(strings.ToLower(needed)), unsaid) {
		w.Kind = kind
	}
	front := strings.Join([]string{spec.Title, spec.Subtitle, spec.Series}, " ")
	if p.isLargePrint() && !strings.Contains(lettersOf(front), lettersOf(p.say("large_print"))) {
		w.LargePrint = p.say("large_print")
	}
	if spec.Volume != 0 {
		w.VolumeNumber = strconv.Itoa(spec.Volume)
		w.Volume = p.say("volume", "number", w.VolumeNumber)
	}
	return w
}

// lettersOf makes "Large-Print" and "large print" alike.
func lettersOf(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
	return strings.ToLower(strings.Join(words, ""))
}

// isLargePrint reports whether the text and the puzzles all are.
func (p *Plan) isLargePrint() bool {
	for _, s := range p.sections {
		for _, l := range s.leaves {
			for _, f := range l.footprints {
				if _, size := p.finestType(l.tiling, f); size < largePrintType {
					return false
				}
			}
		}
	}
	return p.smallestType >= largePrintType
}

// coverLevels is levels on one line, with a run of grades as a range. A book that
// has reworded its grades, but not the range, is likely in another language.
func (p *Plan) coverLevels() string {
	grades := slices.DeleteFunc(rate.Grades(), func(grade rate.Grade) bool {
		return !slices.ContainsFunc(p.entries, func(e Entry) bool { return e.Rating.Grade == grade })
	})
	levels := strings.Split(p.levels(), "\n")
	n := len(grades)
	isRun := n >= 3 && int(grades[n-1]-grades[0]) == n-1
	if isRun && p.design.forVariants(grades[0].String(), "grade_range") == "grade_range" {
		levels[0] = p.say("grade_range", "easiest", p.gradeName(grades[0]), "hardest", p.gradeName(grades[n-1]))
	}
	levels = slices.DeleteFunc(levels, func(line string) bool { return line == "" })
	return strings.Join(levels, cover.Separator)
}

func (p *Plan) coverSections() (all []cover.Section) {
	for _, s := range p.sections {
		numbers := p.design.phrases.puzzleRange(s.span())
		all = append(all, cover.Section{Heading: s.Heading, Numbers: numbers, Grade: s.grade})
	}
	return all
}
