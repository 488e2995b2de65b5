// Package diagram says what a step looks like on its puzzle's figure: tints, digits, pencil
// marks and arrows, each with the role that it plays. A renderer gives the roles its own
// inks, and needs to know nothing of techniques.
package diagram

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/rate"
)

// Unit is the side of a cell in a diagram's measures.
const Unit = 120

// A Point is measured right and down from the grid's top left corner.
type Point struct{ X, Y int }

// A Diagram is a figure with what is written on it. Tints lie under the figure's marks
// and lines. The rest lies over them, in the order of the fields.
type Diagram struct {
	Figure *figure.Figure
	Tints  []Tint
	// KeyClues are the indexes, in the shape's Clues, of those that the step rests on.
	KeyClues []int
	// KeyCages has the outlines and sums of just the cages among them. It is nil without any.
	KeyCages *figure.Figure
	Tags     []Tag
	Digits   []Glyph
	Arrows   []Arrow
	Notes    []Glyph // the pencil marks
	Legend   []Meaning

	DigitType, NoteType int // sizes of type
	NoteRadius          int // of the disc behind a note that has a role

	shape *grid.Shape
	inset inset
}

// A Role is the part that something plays in a step.
type Role string

// The roles.
const (
	Given       Role = "given"
	Solved      Role = "solved"
	InHouse     Role = "house"
	InPattern   Role = "pattern"
	Counterpart Role = "counterpart" // the other side of an equation
	Counted     Role = "counted"     // a cage in the rule of 45
	ClaimedOn   Role = "on"
	ClaimedOff  Role = "off"
	Eliminated  Role = "eliminated"
	Placed      Role = "placed"
)

// A Tint fills the cell that has that top left corner.
type Tint struct {
	Point
	Role Role
}

// A Tag is a short text in the top right of the cell that has that top left corner.
type Tag struct {
	Point
	Text string
	Role Role
}

// A Glyph is a digit, centred on its point.
type Glyph struct {
	Point
	Digit grid.Digit
	Role  Role
}

// Of draws the givens alone.
func Of(puzzle grid.Grid) *Diagram {
	shape := puzzle.Shape()
	d := &Diagram{Figure: figure.Of(shape), shape: shape, DigitType: Unit * 6 / 10}
	if len(shape.Cages()) > 0 {
		d.DigitType = Unit / 2 // clear of a sum
	}
	for c, digit := range puzzle.Digits() {
		if digit != grid.Blank {
			d.write(grid.Candidate{Cell: grid.Cell(c), Digit: digit}, Given)
		}
	}
	return d
}

// OfStep draws the last of the steps on the board as the others leave it.
// With no steps, that is the puzzle.
func OfStep(puzzle grid.Grid, steps []rate.Step) *Diagram {
	d := Of(puzzle)
	if len(steps) == 0 {
		return d
	}
	step, before := steps[len(steps)-1], Replay(puzzle, steps[:len(steps)-1])
	for _, c := range puzzle.Differences(before.Grid) {
		d.write(grid.Candidate{Cell: c, Digit: before.Grid.At(c)}, Solved)
	}
	d.measureNotes()
	d.tint(step)
	d.pickOutClues(step)
	d.tagSums(step)
	d.pencil(step, before.Candidates)
	for _, chain := range step.Chains {
		for _, link := range chain.Links {
			for _, from := range link.From {
				d.join(from, link.To)
			}
		}
	}
	d.Legend = legendOf(step)
	return d
}

func (d *Diagram) corner(c grid.Cell) Point {
	return Point{d.shape.Column(c) * Unit, d.shape.Row(c) * Unit}
}

func (d *Diagram) write(c grid.Candidate, r Role) {
	corner := d.corner(c.Cell)
	d.Digits = append(d.Digits, Glyph{Point{corner.X + Unit/2, corner.Y + Unit/2}, c.Digit, r})
}

func (d *Diagram) tint(step rate.Step) {
	roles := make([]Role, d.shape.Cells())
	for _, g := range groupsOf(step) {
		for _, c := range g.cells {
			roles[c] = g.Role
		}
	}
	for _, p := range step.Placements {
		roles[p.Cell] = Placed
	}
	for c, r := range roles {
		if r != "" {
			d.Tints = append(d.Tints, Tint{d.corner(grid.Cell(c)), r})
		}
	}
}

func (d *Diagram) pickOutClues(step rate.Step) {
	var cages []grid.Cage
	for i, clue := range d.shape.Clues() {
		isUsed := slices.ContainsFunc(step.Clues, func(used grid.Clue) bool { return used.Compare(clue) == 0 })
		if !isUsed {
			continue
		}
		d.KeyClues = append(d.KeyClues, i)
		if i < len(d.shape.Cages()) { // a shape lists its cages first
			cages = append(cages, d.shape.Cages()[i])
		}
	}
	if len(step.Cages) > 0 {
		cages = step.Cages
	}
	if len(cages) == 0 {
		return
	}
	if alone, err := d.shape.Plain().With(grid.Rules{Cages: cages}); err == nil {
		d.KeyCages = figure.Of(alone)
	}
}
