package book

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"ninefold/book/internal/canvas"
	"ninefold/internal/figure"
	"ninefold/rate"
)

// A Plan is a book with every puzzle on its page. It is safe for concurrent use.
type Plan struct {
	design *Design
	geometry
	entries  []Entry
	sections []section
	pages    []page
	mix      mix // of the puzzles

	// Where the parts start, or 0 if the book lacks them.
	contentsPage, howToPlayPage, hintsPage, answersPage int
	secondHintsPage, keyStepsPage, starsPage            int
	lessons                                             []lesson
	bookmarks                                           map[int][]canvas.Bookmark // by page

	ownPages []int // where each starts
}

// An Entry is a puzzle with its place in the book. Pages count from 1, and 0
// means that there is none.
type Entry struct {
	Puzzle
	Number                     int // as printed, from 1
	Section, Index             int // where it was in the argument of Design.Plan
	Page, HintPage, AnswerPage int
}

// A section is a Section with its puzzles and its layout.
type section struct {
	Section
	number  int        // from 1
	entries []Entry    // a part of the plan's
	grade   rate.Grade // of all its puzzles, or 0 if they differ
	mix     mix
	leaves  []leaf
	page    int

	specimens       []Puzzle // of its lesson
	positionAnswers []int    // their pages
}

func (s *section) String() string {
	return fmt.Sprintf("section %d (%.40s)", s.number, oneLine(s.Heading))
}

func (s *section) span() (first, last int) {
	return s.entries[0].Number, s.entries[len(s.entries)-1].Number
}

// A page is drawn on demand, so that a plan stays small and a page can point to
// a later one.
type page struct {
	kind pageKind
	head string // the running head; may be empty
	draw func(*sheet)
}

type pageKind uint8

const (
	blankPage   pageKind = iota
	displayPage          // without a page number
	textPage
	gridPage
)

// Plan lays out the puzzles, given as one slice for each of [Design.Sections].
// Within a section they are put in order of rank, grade and then effort, but overlapping
// grids, which share no page with single ones, follow those.
func (d *Design) Plan(sections [][]Puzzle) (*Plan, error) {
	if len(sections) != len(d.spec.Sections) {
		return nil, fmt.Errorf("the book has %d sections, but there are puzzles for %d", len(d.spec.Sections), len(sections))
	}
	total := 0
	for i, puzzles := range sections {
		if err := vetPuzzles(puzzles); err != nil {
			return nil, fmt.Errorf("section %d %w", i+1, err)
		}
		for _, puzzle := range puzzles {
			if err := d.vetKind(kindOf(puzzle.Grid.Shape())); err != nil {
				return nil, fmt.Errorf("section %d: %w", i+1, err)
			}
		}
		total += len(puzzles)
	}
	if err := vetTotal(total); err != nil {
		return nil, err
	}
	return d.plan(sections), nil
}

func (d *Design) plan(sections [][]Puzzle) *Plan {
	var entries []Entry
	for i, puzzles := range sections {
		for j, puzzle := range puzzles {
			if !puzzle.Specimen {
				entries = append(entries, Entry{Puzzle: puzzle, Section: i, Index: j})
			}
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int {
		return cmp.Or(
			cmp.Compare(a.Section, b.Section), cmp.Compare(a.Rank, b.Rank),
			cmp.Compare(a.Grid.Shape().Extent(), b.Grid.Shape().Extent()),
			cmp.Compare(a.Rating.Grade, b.Rating.Grade), cmp.Compare(a.Rating.Effort, b.Rating.Effort),
		)
	})
	for i := range entries {
		entries[i].Number = i + 1
	}
	// A wider gutter can add pages, which can call for a wider gutter still.
	for pages := 1; ; {
		p := &Plan{design: d, geometry: d.geometry(pages), entries: entries}
		p.divide(sections)
		p.paginate()
		if d.printer.gutter(p.Pages()) <= d.printer.gutter(pages) {
			return p
		}
		pages = p.Pages()
	}
}

// vetPuzzles refuses what could not be drawn at all.
func vetPuzzles(puzzles []Puzzle) error {
	if !slices.ContainsFunc(puzzles, func(p Puzzle) bool { return !p.Specimen }) {
		return errors.New("has no puzzles")
	}
	for i, p := range puzzles {
		switch {
		case p.Grid.IsZero() || p.Solution.Shape() != p.Grid.Shape():
			return fmt.Errorf("lacks the grid or the solution of its puzzle %d", i+1)
		case p.Rating.Grade > rate.Extreme:
			return fmt.Errorf("has the unknown grade %d in its puzzle %d", p.Rating.Grade, i+1)
		case p.Grid.Shape().Size() != puzzles[0].Grid.Shape().Size():
			return fmt.Errorf("mixes puzzles of size %d and %d: give each size a section of its own, with size set",
				puzzles[0].Grid.Shape().Size(), p.Grid.Shape().Size())
		}
		if err := cmp.Or(figure.Check(p.Grid.Shape()), vetReach(p.Grid.Shape()), p.vetPath()); err != nil {
			return fmt.Errorf("cannot show its puzzle %d: %w", i+1, err)
		}
	}
	return nil
}

func (p Puzzle) vetPath() error {
	if slices.ContainsFunc(p.Path, func(step rate.Step) bool { return !leadsTo(step, p.Solution) }) {
		return errors.New("its path does not lead to its answer")
	}
	return nil
}

func (p *Plan) divide(puzzles [][]Puzzle) {
	rest := p.entries
	for i, wanted := range p.design.spec.Sections {
		s, count := section{Section: wanted, number: i + 1}, 0
		for _, puzzle := range puzzles[i] {
			if !puzzle.Specimen {
				count++
			} else if len(puzzle.Path) > 0 && s.Lesson != "" {
				s.specimens = append(s.specimens, puzzle)
			}
		}
		s.entries = rest[:count]
		rest = rest[len(s.entries):]
		s.Size = s.entries[0].Grid.Shape().Size()
		for _, e := range s.entries {
			s.mix = s.mix.with(e.Grid.Shape().Variant())
			p.mix = p.mix.with(e.Grid.Shape().Variant())
		}
		grade := s.entries[0].Rating.Grade
		if !slices.ContainsFunc(s.entries, func(e Entry) bool { return e.Rating.Grade != grade }) {
			s.grade = grade
		}
		s.leaves = p.fillLeaves(s.entries, s.PerPage)
		p.sections = append(p.sections, s)
	}
	for i := range p.sections {
		s := &p.sections[i]
		s.Heading = cmp.Or(s.Heading, p.defaultHeading(s))
	}
}

func (p *Plan) paginate() {
	with := p.design.spec.Pages
	if on(with.Title) {
		p.add(page{kind: displayPage, draw: (*sheet).titlePage})
	}
	if on(with.Copyright) {
		p.addCopyright()
	}
	p.lessons = p.planLessons()
	p.ownPages = make([]int, len(p.design.spec.OwnPages))
	p.addOwnPages(BeforeContents)
	p.addIntroduction()
	p.addLessons()
	p.addOwnPages(BeforePuzzles)
	for i := range p.sections {
		p.addOwnPages(beforeSection(i + 1))
		p.addPuzzles(&p.sections[i])
	}
	if p.Young {
		p.addStarChart()
	}
	p.addOwnPages(AfterPuzzles)
	if p.hasHints() {
		p.hintsPage = p.nextPage()
		p.addHints()
	}
	if p.hasKeySteps() {
		p.addKeySteps()
	}
	if on(with.Answers) {
		p.addAnswers()
	}
	p.addOwnPages(AtEnd)
	if p.design.printer.Bound {
		p.turnToRight(p.notesPage())
	}
	p.bookmarkParts()
}

func (p *Plan) add(next page) { p.pages = append(p.pages, next) }

func (p *Plan) nextPage() int { return len(p.pages) + 1 }

// turnToRight adds the filler if the next page would be a left-hand one.
func (p *Plan) turnToRight(filler page) {
	if !rightHand(p.nextPage()) {
		p.add(filler)
	}
}

func (p *Plan) say(key string, namesAndValues ...string) string {
	return p.design.phrases.say(key, namesAndValues...)
}

func (p *Plan) gradeName(grade rate.Grade) string {
	if grade == 0 {
		return ""
	}
	return p.say(grade.String())
}

func (p *Plan) tagline() string {
	key := "tagline"
	if !on(p.design.spec.Pages.Answers) {
		key = "tagline_no_answers"
	}
	if _, replaced := p.design.spec.Phrases[key]; len(p.entries) == 1 && !replaced {
		return "" // rather than "1 puzzles"
	}
	variant, sole := p.mix.sole()
	if sole {
		key = p.design.forVariants(key, "variant_"+key)
	}
	return p.say(key, "count", strconv.Itoa(len(p.entries)), "variant", p.design.phrases.variantName(variant))
}

// Pages counts the pages of the interior.
func (p *Plan) Pages() int { return len(p.pages) }

// Entries lists the puzzles in the order of the book.
func (p *Plan) Entries() []Entry { return slices.Clone(p.entries) }

// WritePDF writes the interior. It does not run [Plan.Check]. The same plan
// gives the same bytes.
func (p *Plan) WritePDF(w io.Writer) error {
	return p.writePDF(w, func(yield func(*canvas.Page) bool) {
		for number := range len(p.pages) {
			if !yield(&p.drawPage(number + 1).Page) {
				return
			}
		}
	})
}

// WriteCover writes the wrap-around cover as a PDF of one page. It does not run
// [Plan.CheckCover].
func (p *Plan) WriteCover(w io.Writer) error {
	return p.writePDF(w, slices.Values([]*canvas.Page{&p.drawCover().Page}))
}

func (p *Plan) writePDF(w io.Writer, pages func(func(*canvas.Page) bool)) error {
	return canvas.WritePDF(w, oneLine(p.design.spec.Title), oneLine(p.design.spec.Author), pages)
}

// WriteSVG writes a preview of a page, counted from 1; odd pages are right-hand
// ones. The svg element has a viewBox and no size, styles, scripts or ids.
func (p *Plan) WriteSVG(w io.Writer, page int) error {
	if page < 1 || page > len(p.pages) {
		return fmt.Errorf("there is no page %d: the book has %d", page, len(p.pages))
	}
	return canvas.WriteSVG(w, &p.drawPage(page).Page)
}

// WriteCoverSVG is WriteSVG for the cover. A cover image becomes a data: URL.
func (p *Plan) WriteCoverSVG(w io.Writer) error { return canvas.WriteSVG(w, &p.drawCover().Page) }
