package job

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"ninefold/book"
	"ninefold/internal/parallel"
	"ninefold/internal/rule"
	"ninefold/rate"
	"ninefold/store"
)

// A BookOrder is a request for a book.
type BookOrder struct {
	Design *book.Design
	// Name is what the store remembers the book by.
	Name string
	// Output is the path of the PDF from the database's folder, if it has one, and
	// Replaces says that a file is there. Named says that the user gave Name, which is
	// otherwise only the output's.
	Output          string
	Replaces, Named bool
	// Folder is the database's, if an earlier build's PDF may be looked for from there.
	Folder string
	// Afresh goes by today's ratings, not by those that the book was printed with.
	Afresh bool
	// Seed is for the puzzles that must be generated.
	Seed    uint64
	Cover   bool // a cover is wanted, so it is checked too
	Workers int
	// Read reads a section's file. It may be nil if the design has none.
	Read func(book.Section) Records
	// Progress, if set, is told how many more puzzles have been found.
	Progress func(more int)
}

// A CheckError says that a book breaks a rule. Its text says what to change.
type CheckError struct {
	Findings book.Findings
}

func (e *CheckError) Error() string { return e.Findings.Err().Error() }

func refuse(findings book.Findings) error {
	if findings.Err() != nil {
		return &CheckError{findings}
	}
	return nil
}

// Check finds what is wrong with an order without a store or any puzzles.
func (o BookOrder) Check() error {
	if err := store.CheckName(o.Name); err != nil {
		return fmt.Errorf("the book's name: %w", err)
	}
	for i, section := range o.Design.Sections() {
		order := o.orderFor(i, section)
		if err := order.Check(); err != nil && !mayNeedNoGenerator(section) {
			return fmt.Errorf("section %d: %w", i+1, err)
		}
	}
	findings := o.Design.Check()
	if o.Cover {
		findings = append(findings, o.Design.CheckCover()...)
	}
	return refuse(findings)
}

// mayNeedNoGenerator reports whether a section's puzzles may exist although the generator
// refuses to make such. It then has its say only if they run short.
func mayNeedNoGenerator(section book.Section) bool {
	families := rule.Set(section.Variant)
	if section.File != "" && section.Shape() == nil {
		return true
	}
	if section.File != "" || section.Collection != "" {
		return families.Profile() == rule.ByClues || families.Those(isNotMade) != 0
	}
	return families.Those(isNotMade) != 0
}

func isNotMade(f *rule.Family) bool { return !f.IsMade() }

// A Tally says where puzzles came from.
type Tally struct {
	Kept, Taken, Generated int // from the last build, from the store or a file, and new
	Disguised              int // printed before, as another grid
}

// A Proof is a book with its puzzles chosen, its pages planned and checked, and
// nothing reserved yet.
type Proof struct {
	Plan     *book.Plan
	Findings book.Findings // must have no error for the book to be printed
	Notes    []Note        // what the user should know of the choice of puzzles

	Tally
	Skipped int // puzzles of a file that are not proper

	// EarlierOutput is where the build that this one revises was written, if that is known.
	EarlierOutput string

	edition store.Edition
	reuse   bool
}

// Propose chooses a book's puzzles: those that it had when last built, then
// unused ones, and then new ones, which are stored but not reserved.
func Propose(ctx context.Context, s *store.Store, o BookOrder) (*Proof, error) {
	if err := cmp.Or(o.Check(), s.CheckPurpose(ctx, o.Name, store.ForBook)); err != nil {
		return nil, err
	}
	earlier, err := o.recall(ctx, s)
	if err != nil {
		return nil, err
	}
	p := &Proof{EarlierOutput: earlier.base.Output, reuse: o.Design.Spec().Reuse}
	chosen, err := newChooser(o, s, earlier, p).choose(ctx)
	if err != nil {
		return nil, err
	}
	sections := make([][]book.Puzzle, len(chosen))
	for i, shelf := range chosen {
		if sections[i], err = o.forPrint(ctx, shelf.puzzles); err != nil {
			return nil, err
		}
		for j := 0; shelf.inOrder && j < len(sections[i]); j++ {
			sections[i][j].Rank = j + 1
		}
		if sections[i], err = o.withLesson(ctx, shelf, sections[i]); err != nil {
			return nil, err
		}
	}
	if p.Plan, err = o.Design.Plan(sections); err != nil {
		return nil, err
	}
	p.edition = store.Edition{Output: o.Output, Pages: p.Plan.Pages(), Sections: make([][]store.Puzzle, len(chosen))}
	for _, e := range p.Plan.Entries() {
		p.edition.Sections[e.Section] = append(p.edition.Sections[e.Section], chosen[e.Section].puzzles[e.Index])
	}
	p.Notes = slices.Concat(p.Notes, earlier.changes(o, p.edition), o.pagesChanged(earlier.base, p.edition.Pages),
		earlier.dissent(p.edition), o.sharedSolutions(p.edition))
	if earlier.own == nil && !o.Named {
		kin, err := o.kinOf(ctx, s, p.edition)
		if err != nil {
			return nil, err
		}
		p.Notes = append(p.Notes, kin...)
	}
	if p.Findings = p.Plan.Check(ctx); o.Cover {
		p.Findings = append(p.Findings, p.Plan.CheckCover()...)
	}
	return p, ctx.Err()
}

// forPrint adds the hints, if the book has them.
func (o BookOrder) forPrint(ctx context.Context, stored []store.Puzzle) ([]book.Puzzle, error) {
	type outcome struct {
		book.Puzzle
		err error
	}
	prepare := func(p store.Puzzle) outcome {
		out := outcome{Puzzle: book.Puzzle{Grid: p.Grid, Solution: p.Solution, Rating: p.Rating}}
		if o.Design.WantsHints() {
			out.FullHint, out.err = rate.HintFor(ctx, p.Grid, p.Rating.Grade)
		}
		return out
	}
	var puzzles []book.Puzzle
	for out := range parallel.Map(o.Workers, slices.Values(stored), func() func(store.Puzzle) outcome { return prepare }) {
		if out.err != nil {
			return nil, out.err
		}
		puzzles = append(puzzles, out.Puzzle)
	}
	return puzzles, nil
}

// Build proposes a book, has it drawn, reserves its puzzles and has it
// published. If anything fails, nothing stays reserved.
func Build(ctx context.Context, s *store.Store, o BookOrder, draw Draw[*book.Plan]) (*Proof, error) {
	var p *Proof
	if err := reserve(ctx, s, o.Name, func() (ready claim, err error) {
		if p, err = Propose(ctx, s, o); err != nil {
			return ready, err
		}
		if err := refuse(p.Findings); err != nil {
			return ready, err
		}
		publish, err := draw(p.Plan)
		return claim{p.edition, p.reuse || p.Disguised > 0, publish}, err
	}); err != nil {
		return nil, err
	}
	return p, nil
}
