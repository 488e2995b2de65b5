package record

import (
	"cmp"
	"strings"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/rate"
	"ninefold/solver"
)

// Puzzle lists the fields with which every record starts.
func Puzzle(puzzle grid.Grid, verdict solver.Verdict) []Field {
	shape, read := cmp.Or(puzzle.Shape(), grid.Classic()), !puzzle.IsZero()
	return append(make([]Field, 0, 28),
		String("puzzle", puzzle.String()),
		String("solution", verdict.Solution.String()),
		String("status", verdict.Status),
		Number("size", shape.Size()).If(read),
		String("box", shape.String()).If(read && !shape.Variant().Has(grid.VariantJigsaw)),
		Number("givens", puzzle.Givens()).If(read),
	)
}

type cage struct {
	Sum   int      `json:"sum"`
	Cells []string `json:"cells"`
}

// Rules lists a puzzle's variant, regions and cages.
func Rules(puzzle grid.Grid) []Field {
	shape := cmp.Or(puzzle.Shape(), grid.Classic())
	cages := Field{name: "cages"}
	if len(shape.Cages()) > 0 {
		written := func(c grid.Cage) cage { return cage{c.Sum, CellNames(shape, c.Cells)} }
		cages = Nested("cages", Each(shape.Cages(), written))
	}
	return []Field{Variant(shape.Variant()), String("regions", RegionsText(shape)), cages}
}

type clue struct {
	Kind   grid.ClueKind `json:"kind"`
	Cells  []string      `json:"cells,omitempty"`
	Value  *int          `json:"value,omitempty"` // which may be 0
	Digits []int         `json:"digits,omitempty"`
	Circle []string      `json:"circle,omitempty"`
	Copy   []string      `json:"copy,omitempty"`
}

// Clues lists a puzzle's clues, and where each grid of a layout starts.
func Clues(puzzle grid.Grid) []Field {
	shape := cmp.Or(puzzle.Shape(), grid.Classic())
	clues, grids := Field{name: "clues"}, Field{name: "grids"}
	if stated := shape.Rules().Clues; len(stated) > 0 {
		clues = Nested("clues", Each(stated, func(c grid.Clue) clue { return clueOf(shape, c) }))
	}
	if len(shape.Lattices()) > 1 {
		origin := func(l grid.Lattice) string { return shape.Name(shape.Cell(l.Top, l.Left)) }
		grids = Nested("grids", Each(shape.Lattices(), origin))
	}
	return []Field{clues, grids}
}

func clueOf(shape *grid.Shape, c grid.Clue) clue {
	written := clue{
		Kind: c.Kind, Cells: CellNames(shape, c.Cells),
		Circle: CellNames(shape, c.Circle), Copy: CellNames(shape, c.Copy),
		Digits: Each(c.Digits, func(d grid.Digit) int { return int(d) }),
	}
	if c.Kind.Kind().Takes&rule.TakesValue != 0 {
		written.Value = &c.Value
	}
	return written
}

// RegionsText gives each cell of a jigsaw its region.
func RegionsText(shape *grid.Shape) string {
	symbol := func(region int) string { return grid.Digit(region + 1).String() }
	return strings.Join(Each(shape.Rules().Regions, symbol), "")
}

// Variant is a field that a classic leaves out.
func Variant(v grid.Variant) Field {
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

// Score lists the fields of a rating on the SE scale alone, which may be nil.
func Score(rating *rate.Rating) []Field {
	x := cmp.Or(rating, &rate.Rating{})
	return []Field{
		Tenths("se", x.SE.Float()).If(x.SE != 0),
		Nested("se_lower_bound", x.SELowerBound).If(x.SE != 0),
		String("hardest", x.Hardest),
	}
}

// Rating lists the fields of a rating, which may be nil.
func Rating(rating *rate.Rating) []Field {
	rated, x := rating != nil, cmp.Or(rating, &rate.Rating{})
	return []Field{
		String("grade", x.Grade.String()),
		String("tier", x.Tier.String()),
		Tenths("se", x.SE.Float()).If(x.SE != 0),
		Nested("se_lower_bound", x.SELowerBound).If(x.SE != 0),
		Tenths("minutes", x.Minutes).If(x.Minutes != 0),
		Tenths("effort", x.Effort).If(rated),
		String("hardest", x.Hardest),
		Nested("techniques", x.Techniques),
		Number("guesses", x.Guesses).If(rated),
		Nested("candidates_left", candidatesLeft{x.Left[0], x.Left[1], x.Left[2], x.Left[3]}).If(rated),
	}
}

// KeyStep is a field of a rating that came after the others, and so has a later column.
func KeyStep(rating *rate.Rating) Field {
	return String("key_step", cmp.Or(rating, &rate.Rating{}).KeyStep)
}

// Origin lists where a puzzle is stored, if it is, and what its source says of it.
func Origin(id int64, name, label, source string) []Field {
	return []Field{Number("id", id).If(id != 0), String("name", name), String("label", label), String("source", source)}
}

// Fault lists what is wrong with a puzzle.
func Fault(verdict solver.Verdict, reason string) []Field {
	differences := Field{name: "differences"}
	if other := verdict.Other; !other.IsZero() {
		differences = Nested("differences", CellNames(other.Shape(), verdict.Solution.Differences(other)))
	}
	return []Field{String("reason", reason), String("other_solution", verdict.Other.String()), differences}
}

// CellNames writes cells as in "r3c5".
func CellNames(shape *grid.Shape, cells []grid.Cell) []string {
	names := make([]string, len(cells))
	for i, c := range cells {
		names[i] = shape.Name(c)
	}
	return names
}
