package assemble

import (
	"cmp"
	"fmt"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/rule"
)

// A Reading is an entry's cells, understood.
type Reading struct {
	Puzzle, Solution grid.Grid
	Symbols          draft.Symbols
	Err, SolutionErr error
	Note             error // an Ambiguity that did not prevent the reading
}

// A Habit is the size and symbols of a file's last readable puzzle.
type Habit struct {
	Size    int
	Symbols draft.Symbols
}

// Settle decides an entry's symbols and boxes, and reads its grids.
func Settle(e *draft.Entry, o draft.Options, habit Habit) Reading {
	switch rules := e.Puzzle.Rules; {
	case rules.Kinds() == grid.VariantClassic, e.Puzzle.Err != nil:
		return settlePlain(e, o, habit)
	case len(rules.OtherCages) > 0, rules.Axes != draft.StatedAxes:
		return settleCages(e, o, habit)
	}
	return settleVariant(e, o, habit)
}

func settleVariant(e *draft.Entry, o draft.Options, habit Habit) Reading {
	ruled := *e
	shape, err := variantShape(e.Puzzle, o, habit)
	if err != nil {
		return Reading{Err: err}
	}
	ruled.Puzzle.Shape, o.Box = shape, nil
	return settlePlain(&ruled, o, habit)
}

// variantShape takes the usual boxes unless others are stated: whether a puzzle
// is proper as a classic says nothing here.
func variantShape(d draft.Draft, o draft.Options, habit Habit) (*grid.Shape, error) {
	kinds := d.Rules.Kinds()
	shapes, err := shapesFor(d, o, habit)
	if err != nil {
		return nil, err
	}
	shape, err := d.Rules.Shape(shapes[0])
	switch {
	case err == nil && shape.Variant() == grid.VariantClassic:
	case !o.Variants:
		return nil, vocab.Refuse(kinds.String())
	case !o.Clues && kinds&^draft.WithoutClues != 0:
		return nil, vocab.Refuse(kinds.String())
	case err != nil:
		return nil, cmp.Or(lacking(d.Rules), err)
	}
	return shape, err
}

// lacking refuses a variant that is named, but whose regions, cages or clues are not there.
func lacking(r *draft.Rules) error {
	named := rule.Set(r.Kinds() &^ r.Brought())
	for _, f := range (named &^ named.Bare()).Families() {
		if len(f.Implies) == 0 {
			return vocab.RefuseLacking(f.Name, cmp.Or(f.Needs, "clues"))
		}
	}
	return nil
}

func settlePlain(e *draft.Entry, o draft.Options, habit Habit) (r Reading) {
	if isCommonplace(e, o) {
		if puzzle, ok := Classic(e.Puzzle.Marks); ok {
			r.Puzzle, r.Symbols = puzzle, draft.DigitsThenLetters
			r.addSolution(e.Solution, r.Symbols)
			return r
		}
	}
	shapes, err := shapesFor(e.Puzzle, o, habit)
	if err != nil {
		return Reading{Err: err}
	}
	symbols := draft.Numbers
	if r.Symbols = e.Symbols; r.Symbols == "" {
		if symbols, err = symbolsFor(e, shapes[0].Size(), o, habit); err != nil {
			return Reading{Err: err}
		}
		r.Symbols = symbols
	}
	if r.Puzzle, r.Err = gridOf(e.Puzzle, shapes[0], symbols); r.Err != nil {
		return r
	}
	r.addSolution(e.Solution, symbols)
	if len(shapes) > 1 {
		r.considerTurning(shapes[1], e.Solution.Shape)
	}
	return r
}

// isCommonplace reports whether the entry may be a 9×9 puzzle in the usual symbols.
func isCommonplace(e *draft.Entry, o draft.Options) bool {
	shape := cmp.Or(o.Box, e.Puzzle.Shape, grid.Classic())
	return e.Puzzle.Err == nil && shape == grid.Classic() && cmp.Or(e.Symbols, o.Symbols) == ""
}

const notAFigure = 0x80

var digitOfFigure = func() (digits [256]grid.Digit) {
	for m := range digits {
		digits[m] = notAFigure
	}
	for d := range grid.Digit(10) {
		digits['0'+d] = d
	}
	digits[draft.Blank] = grid.Blank
	return digits
}()

// Classic is the short way for 81 figures and blanks.
func Classic(marks draft.Marks) (grid.Grid, bool) {
	var digits [81]grid.Digit
	if len(marks) != len(digits) {
		return grid.Grid{}, false
	}
	var all grid.Digit
	for i := 0; i < len(digits)-2; i += 3 { // three at a time halves the cost
		a, b, c := digitOfFigure[marks[i]], digitOfFigure[marks[i+1]], digitOfFigure[marks[i+2]]
		digits[i], digits[i+1], digits[i+2] = a, b, c
		all |= a | b | c
	}
	if all >= notAFigure {
		return grid.Grid{}, false
	}
	return grid.MustNew(grid.Classic(), digits[:]), true
}

func (r *Reading) addSolution(d draft.Draft, symbols draft.Symbols) {
	if d.Missing() {
		return
	}
	var err error
	if r.Solution, err = gridOf(d, r.Puzzle.Shape(), symbols); err != nil {
		r.SolutionErr = fmt.Errorf("the stated solution is unreadable: %w", err)
	}
}

// considerTurning moves the reading to boxes that lie the other way, where the
// evidence is for those. A puzzle that has several solutions as it lies may
// have lost a given, so it stays, with a note.
func (r *Reading) considerTurning(turned, drawnInSolution *grid.Shape) {
	turn := func(g grid.Grid) grid.Grid {
		if g.IsZero() {
			return g
		}
		return grid.MustNew(turned, g.Digits())
	}
	puzzle, solution := turn(r.Puzzle), turn(r.Solution)
	if !sound(puzzle) {
		return
	}
	small := turned.Size() <= largestSolved
	var better bool
	switch {
	case drawnInSolution == turned, !sound(r.Solution) && solution.Solves(puzzle):
		better = true
	case !sound(r.Puzzle):
		better = !small || solutions(puzzle) > 0
	case small && !r.Solution.Solves(r.Puzzle) && solutions(puzzle) == 1:
		asItLies := solutions(r.Puzzle)
		if better = asItLies == 0; asItLies > 1 {
			r.Note = &draft.Ambiguity{
				Doubt:  fmt.Sprintf("the puzzle has several solutions with boxes of %s, but one with boxes of %s", r.Puzzle.Shape(), turned),
				Option: "box", Choices: []string{r.Puzzle.Shape().String(), turned.String()},
			}
		}
	}
	if better {
		r.Puzzle, r.Solution = puzzle, solution
	}
}

// shapesFor lists the shapes that a draft may have, the usual one first.
func shapesFor(d draft.Draft, o draft.Options, habit Habit) ([]*grid.Shape, error) {
	if d.Err != nil {
		return nil, d.Err
	}
	size := d.Size()
	if stated := cmp.Or(o.Box, d.Shape); stated != nil {
		if size > 0 && size != stated.Size() {
			return nil, fmt.Errorf("boxes of %s do not fit a grid of %d×%d", stated, size, size)
		}
		return []*grid.Shape{stated}, nil
	}
	if size > 0 {
		return draft.Shapes(size), nil
	}
	// Most damaged puzzles are like their neighbours or 9×9, however much is missing.
	const near, large = 3, 200
	size = draft.NearestSize(len(d.Marks))
	if draft.Distance(size*size, len(d.Marks)) > near && len(d.Marks) < large {
		size = cmp.Or(habit.Size, 9)
	}
	return nil, draft.WrongCount(d.Marks, size)
}

func symbolsFor(e *draft.Entry, size int, o draft.Options, habit Habit) (draft.Symbols, error) {
	if o.Symbols != "" {
		return o.Symbols, nil
	}
	var usual draft.Symbols
	if size == habit.Size {
		usual = habit.Symbols
	}
	// A solution holds every symbol, so it settles what the givens leave open.
	if e.Solution.Size() == size {
		if shown, err := symbolsOf(e.Solution.Marks.Census(), size, usual); err == nil {
			usual = shown
		}
	}
	return symbolsOf(e.Puzzle.Marks.Census(), size, usual)
}

// symbolsOf tells how a grid is written. Where it fits several ways, as one
// with neither 0 nor G does, it follows the file's usual one.
func symbolsOf(c draft.Census, size int, usual draft.Symbols) (draft.Symbols, error) {
	// A digit stands once a row, but for a misprint or two. More zeros are blanks.
	zeroMayBeDigit := size > 9 && c.Zeros > 0 && c.Zeros <= size+2
	twoBlanks := zeroMayBeDigit && c.Blanks+c.Crosses > 0
	lacksHighest := c.Highest < size
	switch {
	case c.Numbers > 0 && twoBlanks && lacksHighest:
		return "", &draft.Ambiguity{Doubt: "0 may be a blank or the first digit here", Option: "symbols",
			Choices: []string{string(draft.Numbers), string(draft.FromZero)}}
	case c.Numbers > 0:
		return draft.Numbers, nil
	case c.OnlyLetters() && (c.Highest > size || usual == draft.Letters):
		return draft.Letters, nil
	case zeroMayBeDigit && lacksHighest:
		return draft.FromZero, nil
	case twoBlanks && c.Highest == size:
		return "", &draft.Ambiguity{Option: "symbols", Choices: []string{string(draft.DigitsThenLetters)},
			Doubt: fmt.Sprintf("both 0 and %s stand beside blanks, which is one symbol too many unless 0 is a blank too", grid.Digit(size))}
	case size <= 9:
	case usual == draft.FromZero && c.Zeros == 0 && lacksHighest:
		return draft.FromZero, nil
	case usual == draft.Numbers && c.Letters == 0:
		return draft.Numbers, nil
	}
	return draft.DigitsThenLetters, nil
}

// gridOf reads marks in known symbols on a known shape.
func gridOf(d draft.Draft, shape *grid.Shape, symbols draft.Symbols) (grid.Grid, error) {
	size := shape.Size()
	switch {
	case d.Err != nil:
		return grid.Grid{}, d.Err
	case len(d.Marks) != shape.Cells() && shape == grid.Samurai():
		return grid.Grid{}, fmt.Errorf("%d cells, but a samurai takes 21 rows of 21, or five grids of 81", len(d.Marks))
	case len(d.Marks) != shape.Cells() && len(shape.Lattices()) > 1:
		const message = "%d cells, but a %s takes %d rows of %d, with # for any gaps"
		return grid.Grid{}, fmt.Errorf(message, len(d.Marks), shape.Variant(), shape.Height(), shape.Width())
	case len(d.Marks) != shape.Cells():
		return grid.Grid{}, draft.WrongCount(d.Marks, size)
	case shape == grid.Classic() && symbols == draft.DigitsThenLetters:
		if g, ok := Classic(d.Marks); ok {
			return g, nil
		}
	}
	crossIsLetter := symbols == draft.Letters && d.Marks.Census().CrossIsLetter(size)
	digits := make([]grid.Digit, len(d.Marks))
	for i := range digits {
		m := d.Marks.At(i)
		digit := symbols.Digit(m)
		if m == 'X' && crossIsLetter {
			digit = 'X' - 'A' + 1
		}
		if digit < 0 || digit > size {
			return grid.Grid{}, fmt.Errorf("%s holds %s, but the symbols of this %d×%d grid run from %s to %s",
				shape.Name(grid.Cell(i)), m, size, size, symbols.Text(1), symbols.Text(grid.Digit(size)))
		}
		digits[i] = grid.Digit(digit)
	}
	return grid.New(shape, digits)
}

// IsAnother reports whether a grid that stands beside a puzzle is another puzzle
// or its regions, and not its solution, a game in progress or a mask of its cells.
func IsAnother(d, puzzle draft.Draft) bool {
	const slips, longestNumber = 3, 17
	if _, areRegions := d.AsRegions(puzzle.Size()); areRegions {
		return true
	}
	if d.Err != nil || !d.HasBlanks() {
		return false
	}
	other := Settle(&draft.Entry{Puzzle: d}, draft.Options{}, Habit{})
	switch {
	case other.Err != nil:
		return len(d.Marks) > longestNumber && draft.Distance(len(d.Marks), len(puzzle.Marks)) <= slips
	case other.Puzzle.Givens() == 0 || len(other.Puzzle.Conflicts()) > slips:
		return false
	case len(d.Marks) != len(puzzle.Marks):
		return len(d.Marks) > longestNumber
	}
	for i := range len(puzzle.Marks) {
		if given := puzzle.Marks.At(i).Rank(); given > 0 && given != d.Marks.At(i).Rank() {
			return true
		}
	}
	return false
}
