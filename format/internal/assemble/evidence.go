package assemble

import (
	"context"

	"ninefold/format/internal/draft"
	"ninefold/grid"
	"ninefold/solver"
)

// Doubt is how much must be supposed for a reading to be right. Only the order
// of sums matters.
type doubt int

const (
	// About the layout.
	unusual     doubt = 1 // column labels, or a grid away from the file's corner: decides only between equals
	title       doubt = 2 // a short row that is no part of a grid
	spacedBoxes doubt = 2 // gaps between boxes that no line shows
	interrupted doubt = 2 // a line of prose within a grid
	emptyAsRow  doubt = 3 // a line with nothing in it, taken for a row
	oddBreak    doubt = 4 // an empty or ruled line within a band
	numberAbove doubt = 4 // a lone number that could also be a row of the grid below
	wrapping    doubt = 4 // lines that are not rows

	// About the puzzle. A proper one has no doubt, and few wrong readings are proper.
	severalSolutions doubt = 2
	unusedSymbol     doubt = 2 // each beyond the one that a proper puzzle may lack
	noSolution       doubt = 10
	slip             doubt = 10 // a character that is no symbol; with more, see slipDoubt

	// mostDoubt caps the doubt of a whole grid below that of a damaged one, so
	// that however badly a puzzle is misprinted, it comes out as a misprint.
	mostDoubt doubt = 22
	damage    doubt = 24
	perRow    doubt = 3 // that a damaged grid has too many or too few
)

// slipDoubt is the doubt of so many wrong cells.
func slipDoubt(count int) doubt { return min(slip+2*doubt(count-1), mostDoubt) }

// emptyLine is the doubt of a row or column that has no given and is not
// written. Small puzzles often have one, and large ones hardly ever.
func emptyLine(size int) doubt { return max(doubt(size-4), unusual) }

// largestSolved bounds the time that a reading can take. In larger grids,
// every wrong reading has conflicts.
const largestSolved = 10

// weigh returns the doubt that cells are a puzzle.
func weigh(d draft.Draft, o draft.Options) doubt {
	size, census := d.Size(), d.Marks.Census()
	r := Settle(&draft.Entry{Puzzle: d}, o, Habit{})
	if r.Err != nil {
		if rest, slips := withoutSlips(d, size); slips > 0 {
			return min(slipDoubt(slips)+weigh(rest, o), mostDoubt)
		}
		return slip + wrongSize(size, o)
	}
	unused := unusedSymbol * doubt(max(size-1-census.Needs(), 0))
	if conflicts := len(r.Puzzle.Conflicts()); conflicts > 0 {
		return min(unused+slipDoubt(conflicts+1), mostDoubt)
	}
	if size > largestSolved {
		return unused
	}
	return unused + [...]doubt{noSolution, 0, severalSolutions}[solutions(r.Puzzle)]
}

// withoutSlips makes blanks of the marks that are too high for a size, and counts them.
func withoutSlips(d draft.Draft, size int) (rest draft.Draft, slips int) {
	marks := []byte(d.Marks)
	for i := range marks {
		if d.Marks.At(i).Rank() > size {
			marks[i], slips = byte(draft.Blank), slips+1
		}
	}
	d.Marks = draft.Marks(marks)
	return d, slips
}

func wrongSize(size int, o draft.Options) doubt {
	if o.Box != nil && o.Box.Size() != size {
		return slip
	}
	return 0
}

// solutions counts up to two.
func solutions(g grid.Grid) int {
	count, _ := solver.Count(context.Background(), g, 2) // cannot fail: the context never ends
	return count
}

// IsImproper reports whether a puzzle has no solution or several. It does not
// look into one that could take long.
func IsImproper(g grid.Grid) bool {
	return !sound(g) || g.Shape().Size() <= largestSolved && solutions(g) != 1
}

// IsSolvable reports whether a puzzle of up to 9×9 has any solution.
func IsSolvable(g grid.Grid) bool { return sound(g) && solutions(g) > 0 }

func sound(g grid.Grid) bool { return len(g.Conflicts()) == 0 }
