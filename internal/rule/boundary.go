package rule

// Package grid defines the types of cells and digits, and imports this one. So the kinds are
// written with twins of those types, and whatever other packages call takes either.

// A GridOf is what a rule may ask about the shape that it is put on.
type GridOf[C ~int] interface {
	Size() int
	Cells() int
	BoxRows() int
	BoxColumns() int
	Row(C) int
	Column(C) int
	CellAt(row, column int) (C, bool)
	Box(C) int
	Name(C) string
}

// A PuzzleOf is a grid with its clues, cages among them.
type PuzzleOf[C ~int, D ~uint8] interface {
	GridOf[C]
	Clues() []ClueOf[C, D]
}

// Grid is a GridOf as the kinds have it.
type Grid = GridOf[Cell]

// Clue is a ClueOf as the kinds have it.
type Clue = ClueOf[Cell, Digit]

// Recast copies numbers to another type.
func Recast[To, From ~int | ~uint8 | ~uint32](numbers []From) []To {
	if len(numbers) == 0 {
		return nil
	}
	copies := make([]To, len(numbers))
	for i, n := range numbers {
		copies[i] = To(n)
	}
	return copies
}

func recastClue[C ~int, D ~uint8, FromC ~int, FromD ~uint8](c ClueOf[FromC, FromD]) ClueOf[C, D] {
	return ClueOf[C, D]{c.Kind, Recast[C](c.Cells), c.Value, Recast[D](c.Digits), Recast[C](c.Circle), Recast[C](c.Copy)}
}

func (c ClueOf[C, D]) own() Clue { return recastClue[Cell, Digit](c) }

func ownClues[C ~int, D ~uint8](clues []ClueOf[C, D]) []Clue {
	own := make([]Clue, len(clues))
	for i, clue := range clues {
		own[i] = clue.own()
	}
	return own
}

// ownGrid is a shape as the kinds see it.
type ownGrid[C ~int] struct{ GridOf[C] }

func (g ownGrid[C]) Row(c Cell) int     { return g.GridOf.Row(C(c)) }
func (g ownGrid[C]) Column(c Cell) int  { return g.GridOf.Column(C(c)) }
func (g ownGrid[C]) Box(c Cell) int     { return g.GridOf.Box(C(c)) }
func (g ownGrid[C]) Name(c Cell) string { return g.GridOf.Name(C(c)) }

func (g ownGrid[C]) CellAt(row, column int) (Cell, bool) {
	c, inside := g.GridOf.CellAt(row, column)
	return Cell(c), inside
}
