package web

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/figure"
)

// A board is a grid to write on, with its keypad.
type board struct {
	subject
	Drawing drawing
	Rows    [][]*boardCell // nil in a layout's gaps
	Links   []cellLinks    // by cell
	Keys    []key
	Editing bool // the givens can be changed
}

type boardCell struct {
	Code, Text  string // the digit as an address has it, and as it is shown
	Row, Column int    // from 1
}

// cellLinks is all that the script knows of a cell's place under the rules.
type cellLinks struct {
	Peers []grid.Cell `json:"peers"`
	// Neighbours says where each key leads, by the key's name in the browser.
	Neighbours map[string]grid.Cell `json:"neighbours"`
	Clues      []string             `json:"clues,omitempty"` // for a screen reader
	Flagged    bool                 `json:"flagged,omitempty"`
}

type key struct {
	Number     int
	Code, Text string
}

func boardOf(about subject, f *figure.Figure, flagged []grid.Cell) board {
	shape := about.Puzzle.Shape()
	b := board{subject: about, Drawing: drawingOf(f)}
	for range f.Height {
		b.Rows = append(b.Rows, make([]*boardCell, f.Width))
	}
	for c := range grid.Cell(shape.Cells()) {
		at, digit := f.Places[c], about.Puzzle.At(c)
		cell := &boardCell{Code: digit.String(), Row: at.Row + 1, Column: at.Column + 1}
		if digit != grid.Blank {
			cell.Text = about.Symbols.Text(digit)
		}
		b.Rows[at.Row][at.Column] = cell
		links := cellLinks{Peers: shape.Peers(c), Neighbours: neighbours(shape, c), Flagged: slices.Contains(flagged, c)}
		b.Links = append(b.Links, links)
	}
	for _, clue := range shape.Clues() {
		for _, c := range clue.All() {
			b.Links[c].Clues = append(b.Links[c].Clues, clue.Name(shape))
		}
	}
	for digit := range shape.Digits().All() {
		b.Keys = append(b.Keys, key{int(digit), digit.String(), about.Symbols.Text(digit)})
	}
	return b
}

// Across numbers the columns.
func (b board) Across() []int { return upTo(len(b.Rows[0])) }

// Down numbers the rows.
func (b board) Down() []int { return upTo(len(b.Rows)) }

func upTo(last int) (numbers []int) {
	for i := range last {
		numbers = append(numbers, i+1)
	}
	return numbers
}

// neighbours leads straight across a layout's gaps, and stays put at an edge.
func neighbours(shape *grid.Shape, c grid.Cell) map[string]grid.Cell {
	first := func(row, column, down, right int) grid.Cell {
		for range shape.Extent() {
			row, column = row+down, column+right
			if found, ok := shape.CellAt(row, column); ok {
				return found
			}
		}
		return c
	}
	row, column := shape.Row(c), shape.Column(c)
	return map[string]grid.Cell{
		"ArrowLeft": first(row, column, 0, -1), "ArrowRight": first(row, column, 0, 1),
		"ArrowUp": first(row, column, -1, 0), "ArrowDown": first(row, column, 1, 0),
		"Home": first(row, -1, 0, 1), "End": first(row, shape.Extent(), 0, -1),
	}
}
