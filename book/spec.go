// Package book lays out puzzles as a book that a printer will accept.
//
// The work has three stages. A [Spec] says what is wanted, and is usually read
// from a book file. [Prepare] resolves it into a [Design], which says what
// puzzles to find. [Design.Plan] puts those on pages; the [Plan] can be checked
// against the printer's rules and written as PDF or SVG.
package book

import (
	"cmp"
	"fmt"

	"ninefold/grid"
	"ninefold/rate"
)

// A Spec is the content of a book file. A zero field is as the template says.
type Spec struct {
	Title     string `toml:"title,omitempty"`
	Subtitle  string `toml:"subtitle,omitempty"`
	Author    string `toml:"author,omitempty"`
	Copyright string `toml:"copyright,omitempty"`
	ISBN      string `toml:"isbn,omitempty"`
	Series    string `toml:"series,omitempty"`
	Volume    int    `toml:"volume,omitempty"`

	Template string `toml:"template,omitempty"` // a built-in name, or a path that ends in .toml
	Printer  string `toml:"printer,omitempty"`  // likewise
	Trim     string `toml:"trim,omitempty"`     // "6x9", "148x210mm", "a4"
	Paper    string `toml:"paper,omitempty"`    // "white" or "cream"
	Font     string `toml:"font,omitempty"`     // "sans", "serif", "rounded" or the path of a TrueType file
	BoldFont string `toml:"bold_font,omitempty"`

	Language string  `toml:"language,omitempty"` // a code from templates.Languages
	Symbols  Symbols `toml:"symbols,omitempty"`
	// Word is spelt by a row of each solution, or by the diagonal of a diagonal puzzle.
	// Several, with commas between them, take turns.
	Word string `toml:"word,omitempty"`
	// Pictures are the paths of images that stand for the digits from 1, in place of shapes.
	Pictures []string `toml:"pictures,omitempty"`

	// Variant, Size, PerPage and Collection serve the sections that have none.
	Variant        *grid.Variant `toml:"variant,omitempty"`
	Size           int           `toml:"size,omitempty"`
	PerPage        int           `toml:"per_page,omitempty"`
	Collection     string        `toml:"collection,omitempty"`
	AnswersPerPage int           `toml:"answers_per_page,omitempty"`
	TargetTimes    *bool         `toml:"target_times,omitempty"`
	Pace           Pace          `toml:"pace,omitempty"`

	// Name, Seed and Reuse are for whoever chooses the puzzles.
	Name  string  `toml:"name,omitempty"`
	Seed  *uint64 `toml:"-"` // the key "seed"; see bookFile
	Reuse bool    `toml:"reuse,omitempty"`
	// Disguises lets a puzzle come again as another grid, once its kind has run out.
	Disguises *bool `toml:"disguises,omitempty"`

	Pages      Pages             `toml:"pages,omitempty"`
	Cover      Cover             `toml:"cover,omitempty"`
	Phrases    map[string]string `toml:"phrases,omitempty"`    // by the keys of templates.Phrases
	Techniques map[string]string `toml:"techniques,omitempty"` // their names in hints
	Sections   []Section         `toml:"section,omitempty"`
	OwnPages   []OwnPage         `toml:"page,omitempty"`
}

// Pages switches kinds of page on and off.
type Pages struct {
	Title     *bool `toml:"title,omitempty"`
	Copyright *bool `toml:"copyright,omitempty"`
	Contents  *bool `toml:"contents,omitempty"`
	HowToPlay *bool `toml:"how_to_play,omitempty"`
	// Combinations is the table of a cage's possible digits, in a book with killers.
	Combinations *bool `toml:"combinations,omitempty"`
	Openers      *bool `toml:"openers,omitempty"`
	Hints        *bool `toml:"hints,omitempty"`
	Answers      *bool `toml:"answers,omitempty"`
}

// A Cover describes the wrap-around cover.
type Cover struct {
	Back   string `toml:"back,omitempty"`   // the text on the back
	Image  string `toml:"image,omitempty"`  // the path of a finished front or whole cover
	Colour string `toml:"colour,omitempty"` // "#14324f"
	Accent string `toml:"accent,omitempty"`

	Design     string `toml:"design,omitempty"`      // a name from CoverDesigns
	TextColour string `toml:"text_colour,omitempty"` // of the lettering on Colour or Background
	Spine      Length `toml:"spine,omitempty"`       // its width, in place of the printer's formula

	Background string `toml:"background,omitempty"` // like Image, but the text goes over it
	TitleAt    string `toml:"title_at,omitempty"`   // on a Background: "top", "middle" or "bottom"
	Panels     bool   `toml:"panels,omitempty"`     // the text on a Background stands on panels of Colour
}

// A Section is a run of puzzles of one size under one heading.
type Section struct {
	Heading string `toml:"heading,omitempty"`
	// Variant holds for a File or Collection too. If it is classic, which is zero,
	// the book's takes its place, unless Classic says that classics are meant.
	Variant grid.Variant `toml:"variant,omitempty"`
	Classic bool         `toml:"-"` // variant = "classic"; see sectionFile
	// Mixed, which is variant = "any", takes every variant that a File or Collection has.
	Mixed bool `toml:"-"`

	Size int    `toml:"size,omitempty"`
	Box  string `toml:"box,omitempty"` // rows and columns, as "3x2", if not the size's usual ones
	// Count may be 0 with a File or Collection, to take all that match.
	Count   int `toml:"count,omitempty"`
	PerPage int `toml:"per_page,omitempty"`

	Grade     rate.Grade     `toml:"grade,omitempty"`
	Tier      rate.Tier      `toml:"tier,omitempty"`
	Technique rate.Technique `toml:"technique,omitempty"`
	KeyStep   rate.Technique `toml:"key_step,omitempty"`
	// Lesson is a KeyStep that the book also teaches, before the section's puzzles.
	Lesson   rate.Technique `toml:"lesson,omitempty"`
	SE       rate.Range     `toml:"se,omitempty"`
	Minutes  rate.Range     `toml:"minutes,omitempty"`
	Givens   rate.Range     `toml:"givens,omitempty"`
	Symmetry grid.Symmetry  `toml:"symmetry,omitempty"`

	Collection string `toml:"collection,omitempty"`
	File       string `toml:"file,omitempty"` // this package never opens it
}

// Filter returns what the section demands of a puzzle's rating.
func (s Section) Filter() rate.Filter {
	return rate.Filter{
		Grade: s.Grade, Tier: s.Tier, Technique: s.Technique, SE: s.SE, Minutes: s.Minutes, Givens: s.Givens,
		KeyStep: cmp.Or(s.KeyStep, s.Lesson),
	}
}

// madeBeforeClues are the families that a file's section has always passed over, unless it names them.
const madeBeforeClues = grid.VariantDiagonal | grid.VariantJigsaw | grid.VariantKiller |
	grid.VariantSamurai | grid.VariantWindoku

// Admits reports whether a section of a Design takes puzzles of a variant. One that has
// a File and names no variant takes its classics, and all that has a later family of rules.
func (s Section) Admits(v grid.Variant) bool {
	return v == s.Variant || s.Mixed || s.isOpen() && v&^madeBeforeClues != 0
}

// isOpen reports whether the puzzles' source decides their variants.
func (s Section) isOpen() bool { return s.Mixed || s.File != "" && !s.namesVariant() }

// Shape returns the plain shape that Size and Box ask for, or nil if they ask for
// none. Among the sections of a Design, that happens only with a File, whose
// puzzles then decide.
func (s Section) Shape() *grid.Shape {
	shape, _ := s.shape()
	return shape
}

func (s Section) shape() (*grid.Shape, error) {
	if s.Box == "" {
		return grid.ShapeOfSize(s.Size)
	}
	shape, err := grid.ParseShape(s.Box)
	if err == nil && s.Size != 0 && shape.Size() != s.Size {
		return nil, fmt.Errorf("boxes of %s make a grid of size %d, not %d", shape, shape.Size(), s.Size)
	}
	return shape, err
}

// A Puzzle is what a book needs to know of one.
type Puzzle struct {
	Grid, Solution grid.Grid
	Rating         rate.Rating
	// FullHint is what [rate.HintFor] gives. Without it, a Hint of one step is printed.
	// Both are nil if singles suffice.
	FullHint *rate.Hint
	Hint     *rate.Step

	// Rank orders a section before difficulty does, so that a corrected book keeps its numbers.
	Rank int

	// Path is for a section with a Lesson: the player's path, up to and with the key step.
	Path []rate.Step
	// Specimen says that it is none of the book's puzzles, but lends its key step to the lesson.
	// A section's first is the example, and the others are positions to try.
	Specimen bool
}

func (p Puzzle) hasHint() bool { return p.FullHint != nil || p.Hint != nil }

// hint is empty if the puzzle has none.
func (p Puzzle) hint() rate.Hint {
	switch {
	case p.FullHint != nil:
		return *p.FullHint
	case p.Hint != nil:
		return rate.Hint{Steps: []rate.Step{*p.Hint}}
	}
	return rate.Hint{}
}

// told is a hint's steps, or its lead where it has no others.
func (p Puzzle) told() []rate.Step {
	if hint := p.hint(); len(hint.Steps) > 0 || hint.Lead == nil {
		return hint.Steps
	}
	return []rate.Step{*p.FullHint.Lead}
}

// lead is what a first hint points to: the first hard step, and then a lesson's, if that is another.
func (p Puzzle) lead() (steps []rate.Step) {
	if hint := p.hint(); hint.Lead != nil {
		steps = append(steps, *hint.Lead)
	} else if len(hint.Steps) > 0 {
		steps = append(steps, hint.Steps[0])
	}
	if p.hasHint() && len(p.Path) > 0 && (steps == nil || steps[0].Technique != p.keyStep().Technique) {
		steps = append(steps, p.keyStep())
	}
	return steps
}
