package attach

import (
	"errors"
	"fmt"
	"slices"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// Fifths joins five 9×9 records into the samurai whose grids they are: top left, top right,
// middle, bottom left, bottom right, unless they are proper only in another order. It does so
// where the file or the user states samurai, and under a title that says so unless they are
// proper classics that do not fit together. Otherwise the five must start the file or follow
// another samurai, and be proper only together or alike in their shared boxes. Elsewhere,
// holding them back would slow every long list, so the last of five such grids only gets a
// note.
type Fifths struct {
	yield  func(*Record) bool
	held   []Record
	passed bool // a record that was no part of a samurai
	latest [grids]grid.Grid
}

const grids, middle = 5, 2

// NewFifths returns Fifths, which must be flushed.
func NewFifths(yield func(*Record) bool) *Fifths { return &Fifths{yield: yield} }

// Take takes the next record, and reports whether more are wanted.
func (f *Fifths) Take(r *Record) bool {
	copy(f.latest[:], f.latest[1:])
	f.latest[grids-1] = r.Puzzle
	if r.mayBeFifth && !f.isTitled() {
		if !f.Flush() {
			return false
		}
		f.passed = false
	}
	if !r.isFifth && !r.mayBeFifth && (f.passed || r.Puzzle.Shape() != grid.Classic()) {
		if f.passed = true; f.latestOverlap() {
			noted := *r
			noted.Note, r = errMayBeFifths, &noted
		}
		return f.Flush() && f.yield(r)
	}
	f.held = append(f.held, *r)
	if len(f.held) < grids {
		return true
	}
	if orders := f.otherOrders(); len(orders) > 0 {
		joined := (&Fifths{held: orders[0]}).join()
		joined.Name, joined.Label, joined.Line = f.held[0].Name, f.held[0].Label, f.held[0].Line
		if len(orders) > 1 {
			joined.Err = errOrderUnknown
		}
		f.held = nil
		return f.yield(&joined)
	}
	joined := f.join()
	switch {
	case f.isTitled() && (f.areMostlyImproper() || joined.Err == nil && !assemble.IsImproper(joined.Puzzle)):
	case !r.isFifth && !f.mayOverlap() && (joined.Err != nil || !f.areProperOnlyAs(joined.Puzzle)):
		f.passed = true
		return f.Flush()
	}
	f.held = nil
	return f.yield(&joined)
}

var errOrderUnknown = errors.New("these five grids make a samurai in more than one way: " +
	"put them in the order top left, top right, middle, bottom left, bottom right")

// otherOrders lists the orders in which the five grids are a proper samurai, unless they
// have a solution as they stand.
func (f *Fifths) otherOrders() (orders [][]Record) {
	if slices.ContainsFunc(f.held, func(r Record) bool { return r.Puzzle.IsZero() }) {
		return nil
	}
	isProperAlone := !slices.ContainsFunc(f.held, func(r Record) bool { return !isProper(r) })
	var try func(order, rest []Record)
	try = func(order, rest []Record) {
		samurai, err := overlay(order, func(r Record) grid.Grid { return r.Puzzle })
		if err != nil {
			return
		}
		for i, r := range rest {
			try(append(slices.Clip(order), r), slices.Delete(slices.Clone(rest), i, i+1))
		}
		if len(rest) == 0 && (!isProperAlone || (&Fifths{held: order}).mayOverlap()) && !assemble.IsImproper(samurai) {
			orders = append(orders, order)
		}
	}
	if joined := f.join(); joined.Err != nil || !assemble.IsSolvable(joined.Puzzle) {
		try(nil, f.held)
	}
	return orders
}

// mayBeFifth reports whether words call a 9×9 grid part of a samurai, and may be heeded.
func (a *Attacher) mayBeFifth(e *draft.Entry, named vocab.Mention) bool {
	isNamed := named.Plain && named.Rules() == grid.VariantSamurai
	return isNamed && a.options.Variants && !a.options.Classic && e.Puzzle.Size() == grid.Samurai().Size()
}

// isTitled reports whether words call the grids so far a samurai.
func (f *Fifths) isTitled() bool { return len(f.held) > 0 && f.held[0].mayBeFifth }

func (f *Fifths) areMostlyImproper() bool {
	return 2*len(slices.DeleteFunc(slices.Clone(f.held), isProper)) > len(f.held)
}

func isProper(r Record) bool { return r.Err == nil && !assemble.IsImproper(r.Puzzle) }

var errMayBeFifths = errors.New(`this grid and the four before it share boxes as a samurai's do, but were read as classics: if they are one, put the title "Samurai" above them`)

// enoughShared is how many givens the shared boxes must repeat for it to be no chance.
const enoughShared = 6

// latestOverlap reports whether the last five grids repeat their shared boxes exactly.
func (f *Fifths) latestOverlap() bool {
	const size, box, far = 9, 3, 6
	classic, shared := grid.Classic(), 0
	// The corners of the middle grid, and the grids whose opposite corners they are.
	for _, corner := range [...]struct{ fifth, top, left int }{{0, 0, 0}, {1, 0, far}, {3, far, 0}, {4, far, far}} {
		inner, outer := f.latest[middle], f.latest[corner.fifth]
		if inner.Shape() != classic || outer.Shape() != classic {
			return false
		}
		for i := range box * box {
			row, column := i/box, i%box
			digit := inner.At(grid.Cell((corner.top+row)*size + corner.left + column))
			if digit != outer.At(grid.Cell((far-corner.top+row)*size+far-corner.left+column)) {
				return false
			}
			if digit != grid.Blank {
				shared++
			}
		}
	}
	return shared >= enoughShared
}

func (f *Fifths) areProperOnlyAs(samurai grid.Grid) bool {
	return slices.ContainsFunc(f.held, func(r Record) bool { return !isProper(r) }) && !assemble.IsImproper(samurai)
}

// mayOverlap reports whether the grids so far repeat their shared boxes but for a slip.
// Unrelated puzzles do so only by having few givens there, and those are proper.
func (f *Fifths) mayOverlap() bool {
	const mostSlips, enoughImproper = 2, 3
	samurai := grid.Samurai()
	seen, slips, shared := map[grid.Cell]grid.Digit{}, 0, 0
	for i, r := range f.held {
		for from, digit := range r.Puzzle.Digits() {
			c := cellOfFifth(samurai, i, from)
			if other, isShared := seen[c]; isShared && other != digit {
				slips++
			} else if isShared && digit != grid.Blank {
				shared++
			}
			seen[c] = digit
		}
	}
	if slips > mostSlips || shared >= enoughShared {
		return slips <= mostSlips
	}
	improper := slices.DeleteFunc(slices.Clone(f.held), func(r Record) bool { return r.Puzzle.Givens() == 0 || !assemble.IsImproper(r.Puzzle) })
	return len(improper) >= enoughImproper
}

func cellOfFifth(samurai *grid.Shape, fifth, cell int) grid.Cell {
	p, l := draft.PlaceOf(cell, samurai.Size()), samurai.Lattices()[fifth]
	return samurai.Cell(l.Top+p.Row, l.Left+p.Column)
}

// Flush yields the records that have made no samurai.
func (f *Fifths) Flush() bool {
	held := f.held
	isCutShort := len(held) > 0 && held[0].isFifth || f.isTitled() && !slices.ContainsFunc(held, isProper)
	f.held = nil
	if isCutShort {
		held[0].Reading = assemble.Reading{Err: fmt.Errorf("a samurai has five grids, but there are only %d from here on", len(held))}
		held = held[:1]
	}
	return !slices.ContainsFunc(held, func(r Record) bool { return !f.yield(&r) })
}

func (f *Fifths) join() Record {
	joined := f.held[0]
	if at := slices.IndexFunc(f.held, func(r Record) bool { return r.Puzzle.IsZero() }); at >= 0 {
		return f.held[at]
	}
	joined.Reading = assemble.Reading{Symbols: draft.DigitsThenLetters}
	joined.Puzzle, joined.Err = overlay(f.held, func(r Record) grid.Grid { return r.Puzzle })
	if joined.Err == nil && !slices.ContainsFunc(f.held, func(r Record) bool { return r.Solution.IsZero() }) {
		joined.Solution, joined.SolutionErr = overlay(f.held, func(r Record) grid.Grid { return r.Solution })
	}
	return joined
}

// overlay lays the grids on each other. A shared cell may be given in just one of its two.
func overlay(records []Record, gridOf func(Record) grid.Grid) (grid.Grid, error) {
	samurai := grid.Samurai()
	digits := make([]grid.Digit, samurai.Cells())
	for i, r := range records {
		for from, digit := range gridOf(r).Digits() {
			c := cellOfFifth(samurai, i, from)
			if digit != grid.Blank && digits[c] != grid.Blank && digits[c] != digit {
				return grid.Grid{}, fmt.Errorf("the samurai's grids disagree in a shared box: %s is %s in one and %s in the other", samurai.Name(c), digits[c], digit)
			}
			digits[c] = max(digits[c], digit)
		}
	}
	return grid.New(samurai, digits)
}
