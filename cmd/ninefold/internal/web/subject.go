package web

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"

	"ninefold/cmd/ninefold/internal/audit"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/internal/rule"
	"ninefold/solver"
)

// A subject is the puzzle that a page is about. It travels in the address, so
// that the page can be bookmarked.
type subject struct {
	Puzzle  grid.Grid
	Symbols format.Symbols
}

// readSubject reads the fields that [subject.Link] writes. Boxes without a
// puzzle stand for an empty grid.
func readSubject(fields url.Values) (subject, error) {
	d, err := readDraft(fields)
	return d.subject, cmp.Or(err, d.fault)
}

// shapeOf returns the shape of a variant before it has regions, cages or clues. Without
// boxes, the size is that of the puzzle's text.
func shapeOf(plain *grid.Shape, variant grid.Variant, text string) (*grid.Shape, error) {
	if plain == nil && text != "" && rule.Set(variant).Layouts() == 0 {
		puzzle, err := grid.Parse(text)
		if err != nil || variant == grid.VariantClassic {
			return puzzle.Shape(), err
		}
		plain = puzzle.Shape()
	}
	plain = cmp.Or(plain, grid.Classic())
	if err := variant.CheckSize(plain.Size()); err != nil {
		return nil, err
	}
	return plain.With(grid.Rules{Variant: grid.Variant(rule.Set(variant).Bare())})
}

func subjectOn(shape *grid.Shape, fields url.Values) (s subject, err error) {
	if s.Puzzle = grid.Empty(shape); fields.Get("p") != "" {
		s.Puzzle, err = shape.Parse(fields.Get("p"))
	}
	return s, cmp.Or(err, parsed("Symbols", fields.Get("symbols"), &s.Symbols, format.ParseSymbols))
}

// rulesText is the field "rules", which a classic leaves out.
func rulesText(r grid.Rules) string {
	if r.Variant == grid.VariantClassic {
		return ""
	}
	return r.String()
}

// Rules is the puzzle's field "rules".
func (s subject) Rules() string { return rulesText(s.Puzzle.Shape().Rules()) }

// Link is the address of a page about the puzzle.
func (s subject) Link(path string) string {
	fields := url.Values{"p": {s.Puzzle.String()}, "box": {s.Puzzle.Shape().String()}}
	if rules := s.Rules(); rules != "" {
		fields.Set("rules", rules)
	}
	if s.Symbols != "" && s.Symbols != format.DigitsThenLetters {
		fields.Set("symbols", string(s.Symbols))
	}
	return path + "?" + fields.Encode()
}

// Size is the number of digits.
func (s subject) Size() int { return s.Puzzle.Shape().Size() }

// Look is the classes by which the style sheet lays out a board of this shape.
func (s subject) Look() string {
	const widestBeside = 12 // which leaves room for the controls at their usual width
	shape := s.Puzzle.Shape()
	f := figure.Of(shape)
	classes := []string{fmt.Sprintf("size-%d", s.Size())}
	for _, class := range []struct {
		name    string
		applies bool
	}{
		{"large", f.Width > widestBeside}, {"crooked", len(shape.Rules().Regions) > 0},
		{"headed", len(shape.Cages()) > 0 || f.HeadsCells()},
		{"shaded", len(f.Tints)+len(f.Under) > 0}, {"crowded", f.CrowdsCells()}, {"margined", f.Margin > 0},
	} {
		if class.applies {
			classes = append(classes, class.name)
		}
	}
	return strings.Join(classes, " ")
}

// An improperError says what is wrong with a puzzle, and where.
type improperError struct {
	reason, repair string
	cells          []grid.Cell
}

func (e *improperError) Error() string {
	text := "This is not a proper puzzle: " + e.reason + "."
	if e.repair != "" {
		text += "\nTo mend it: " + e.repair + "."
	}
	return text
}

// explain rates a proper puzzle and finds its steps, or recalls them.
func (s *Server) explain(ctx context.Context, about subject) (*job.Result, error) {
	result, found := s.explained.get(about)
	if found {
		return result, nil
	}
	err := s.looks.run(ctx, s.limits.LookTime, func(ctx context.Context) error {
		record := func(yield func(format.Record, error) bool) {
			yield(format.Record{Puzzle: about.Puzzle, Symbols: about.Symbols}, nil)
		}
		for result = range (job.Examiner{Depth: job.Played, Workers: 1}).Examine(ctx, record) {
			switch {
			case result.FileErr != nil:
				return result.FileErr
			case result.Verdict.Status == job.Timeout:
				return context.DeadlineExceeded
			case !result.Proper():
				return faultOf(ctx, result)
			}
			s.explained.put(about, result)
			return nil
		}
		return cmp.Or(ctx.Err(), errors.New("the puzzle was not examined"))
	})
	return result, err
}

func faultOf(ctx context.Context, r *job.Result) error {
	found := audit.Run(ctx, func(yield func(*job.Result) bool) { yield(r) })
	cells := append(cellsAtFault(r.Verdict), r.Contradiction...)
	return &improperError{r.Reason(), found.Entries[0].Defects[0].Repair, cells}
}

func cellsAtFault(v solver.Verdict) (cells []grid.Cell) {
	if !v.Other.IsZero() {
		return v.Solution.Differences(v.Other)
	}
	for _, c := range v.Conflicts {
		cells = append(cells, c.First, c.Second)
	}
	for _, broken := range v.Violations {
		cells = append(cells, broken.Cells...)
	}
	return cells
}
