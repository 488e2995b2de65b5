package grid

import (
	"iter"
	"math/bits"
)

// A Cell is a position on a grid, counted row by row from 0. A layout's gaps are
// not counted.
type Cell int

// A Digit is the content of a cell: 1 to the grid's size, or Blank.
type Digit uint8

// Blank is the content of an empty cell.
const Blank Digit = 0

const symbols = ".123456789ABCDEFGHIJKLMNOP"

// String is the digit's symbol: "." for Blank, then 1-9 and A-P.
func (d Digit) String() string {
	if d > MaxSize {
		return "?"
	}
	return symbols[d : d+1]
}

// Digits is a set of digits, such as the candidates of a cell. Digit d is bit
// d-1, so the usual bit operators give unions and intersections.
type Digits uint32

// Only returns the set that holds just d, or the empty set for Blank.
func Only(d Digit) Digits { return Digits(uint64(1) << (d & 63) >> 1) }

// Has reports whether d is in the set.
func (s Digits) Has(d Digit) bool { return s&Only(d) != 0 }

// Len counts the digits in the set.
func (s Digits) Len() int { return bits.OnesCount32(uint32(s)) }

// Sum adds up the digits.
func (s Digits) Sum() (sum int) {
	for d := range s.All() {
		sum += int(d)
	}
	return sum
}

// Single reports whether the set holds exactly one digit.
func (s Digits) Single() bool { return s != 0 && s&(s-1) == 0 }

// First returns the lowest digit, or Blank if there is none.
func (s Digits) First() Digit {
	if s == 0 {
		return Blank
	}
	return Digit(bits.TrailingZeros32(uint32(s)) + 1)
}

// Last returns the highest digit, or Blank if there is none.
func (s Digits) Last() Digit { return Digit(bits.Len32(uint32(s))) }

// All yields the digits in rising order.
func (s Digits) All() iter.Seq[Digit] {
	return func(yield func(Digit) bool) {
		for rest := s; rest != 0; rest &= rest - 1 {
			if !yield(Digit(bits.TrailingZeros32(uint32(rest)) + 1)) {
				return
			}
		}
	}
}

// String writes the symbols side by side, as pencil marks: "257".
func (s Digits) String() string {
	var text string
	for d := range s.All() {
		text += d.String()
	}
	return text
}

// A Candidate is one digit in one cell.
type Candidate struct {
	Cell  Cell
	Digit Digit
}
