package grid

import "ninefold/internal/rule"

// A Cell is a position on a grid, counted row by row from 0. A layout's gaps are
// not counted. It is an int.
type Cell = rule.Cell

// A Digit is the content of a cell: 1 to the grid's size, or Blank. Its method String
// gives its symbol: "." for Blank, then 1-9 and A-P.
type Digit = rule.Digit

// Blank is the content of an empty cell.
const Blank Digit = 0

const symbols = rule.Symbols

// Digits is a set of digits, such as the candidates of a cell. Digit d is bit
// d-1, so the usual bit operators give unions and intersections. Its methods are
// Has, Len, Sum, Single, First, Last, All and String.
type Digits = rule.Digits

// Only returns the set that holds just d, or the empty set for Blank.
func Only(d Digit) Digits { return rule.Only(d) }

// A Candidate is one digit in one cell.
type Candidate struct {
	Cell  Cell
	Digit Digit
}
