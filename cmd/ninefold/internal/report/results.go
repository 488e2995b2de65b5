package report

import (
	"cmp"
	"slices"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/grid"
	"ninefold/rate"
	"ninefold/store"
)

// Columns lists some fields of a result. The names must not depend on the result.
type Columns func(*job.Result) []Field

// With appends more columns.
func (c Columns) With(more Columns) Columns {
	return func(r *job.Result) []Field { return append(c(r), more(r)...) }
}

func (c Columns) has(name string) bool {
	return slices.ContainsFunc(c(&job.Result{}), func(f Field) bool { return f.name == name })
}

// The groups of columns that commands choose from.
var (
	Solved = Columns(puzzleFields).With(originFields).With(faultFields)
	Scored = Columns(puzzleFields).With(scoreFields).With(originFields).With(faultFields)
	Rated  = Columns(puzzleFields).With(ratingFields).With(originFields).With(faultFields)
	Stored = Columns(puzzleFields).With(ratingFields).With(originFields)
)

// StoredIn is Stored, with each puzzle's number if they are those of a book.
func StoredIn(book string) Columns {
	if book == "" {
		return Stored
	}
	return Stored.With(func(r *job.Result) []Field {
		return []Field{Number("number", cmp.Or(r.Stored, &store.Puzzle{}).Number)}
	})
}

// Unspoilt is Solved without the solution, for a hint.
var Unspoilt Columns = func(r *job.Result) []Field {
	return slices.DeleteFunc(Solved(r), func(f Field) bool { return f.name == "solution" })
}

func puzzleFields(r *job.Result) []Field {
	shape, read := cmp.Or(r.Puzzle.Shape(), grid.Classic()), !r.Puzzle.IsZero()
	return append(make([]Field, 0, 28),
		String("puzzle", r.Puzzle.String()),
		String("solution", r.Verdict.Solution.String()),
		String("status", r.Verdict.Status),
		Number("size", shape.Size()).If(read),
		String("box", shape.String()).If(read && !shape.Variant().Has(grid.VariantJigsaw)),
		Number("givens", r.Puzzle.Givens()).If(read),
	)
}

type cage struct {
	Sum   int      `json:"sum"`
	Cells []string `json:"cells"`
}

// ruleFields end every row, so that the columns before them keep their places.
func ruleFields(r *job.Result) []Field {
	shape := cmp.Or(r.Puzzle.Shape(), grid.Classic())
	cages := Field{name: "cages"}
	if len(shape.Cages()) > 0 {
		cages = Nested("cages", each(shape.Cages(), func(c grid.Cage) cage { return cage{c.Sum, cellNames(shape, c.Cells)} }))
	}
	return []Field{variantField(shape.Variant()), String("regions", regionsText(shape)), cages}
}

// clueFields lists a puzzle's clues, and where each grid of a layout starts.
func clueFields(r *job.Result) []Field {
	shape := cmp.Or(r.Puzzle.Shape(), grid.Classic())
	clues, grids := Field{name: "clues"}, Field{name: "grids"}
	if stated := shape.Rules().Clues; len(stated) > 0 {
		clues = Nested("clues", each(stated, func(c grid.Clue) Clue { return clueOf(shape, c) }))
	}
	if len(shape.Lattices()) > 1 {
		origin := func(l grid.Lattice) string { return shape.Name(shape.Cell(l.Top, l.Left)) }
		grids = Nested("grids", each(shape.Lattices(), origin))
	}
	return []Field{clues, grids}
}

// unsureField lists the cells of a PDF or a picture that may have been misread.
func unsureField(r *job.Result) []Field {
	if r.Doubt == nil {
		return []Field{{name: "unsure"}}
	}
	return []Field{Nested("unsure", cellNames(r.Puzzle.Shape(), r.Doubt.Cells))}
}

func regionsText(shape *grid.Shape) string {
	return strings.Join(each(shape.Rules().Regions, func(region int) string { return grid.Digit(region + 1).String() }), "")
}

func variantField(v grid.Variant) Field {
	if v == grid.VariantClassic {
		return Field{name: "variant"}
	}
	return String("variant", v.String())
}

type candidatesLeft struct {
	AC3     int `json:"ac3"`
	Singles int `json:"singles"`
	BoxLine int `json:"boxline"`
	Subsets int `json:"subsets"`
}

func scoreFields(r *job.Result) []Field {
	x := cmp.Or(r.Rating, &rate.Rating{})
	return []Field{
		tenths("se", x.SE.Float()).If(x.SE != 0),
		Nested("se_lower_bound", x.SELowerBound).If(x.SE != 0),
		String("hardest", x.Hardest),
	}
}

func ratingFields(r *job.Result) []Field {
	rated, x := r.Rating != nil, cmp.Or(r.Rating, &rate.Rating{})
	return []Field{
		String("grade", x.Grade.String()),
		String("tier", x.Tier.String()),
		tenths("se", x.SE.Float()).If(x.SE != 0),
		Nested("se_lower_bound", x.SELowerBound).If(x.SE != 0),
		tenths("minutes", x.Minutes).If(x.Minutes != 0),
		tenths("effort", x.Effort).If(rated),
		String("hardest", x.Hardest),
		Nested("techniques", x.Techniques),
		Number("guesses", x.Guesses).If(rated),
		Nested("candidates_left", candidatesLeft{x.Left[0], x.Left[1], x.Left[2], x.Left[3]}).If(rated),
	}
}

func keyStepField(r *job.Result) []Field {
	return []Field{String("key_step", cmp.Or(r.Rating, &rate.Rating{}).KeyStep)}
}

func originFields(r *job.Result) []Field {
	id, source := Field{name: "id"}, ""
	if r.Stored != nil {
		id, source = Number("id", r.Stored.ID).If(r.Stored.ID != 0), r.Stored.Source
	}
	if r.Source.File != "" {
		source = r.Source.String()
	}
	return []Field{id, String("name", r.Name), String("label", r.Label), String("source", source)}
}

func faultFields(r *job.Result) []Field {
	differences := Field{name: "differences"}
	if other := r.Verdict.Other; !other.IsZero() {
		differences = Nested("differences", cellNames(other.Shape(), r.Verdict.Solution.Differences(other)))
	}
	return []Field{String("reason", r.PlainReason()), String("other_solution", r.Verdict.Other.String()), differences}
}

func cellNames(shape *grid.Shape, cells []grid.Cell) []string {
	names := make([]string, len(cells))
	for i, c := range cells {
		names[i] = shape.Name(c)
	}
	return names
}
