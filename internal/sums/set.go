// Package sums holds the arithmetic of sums that the solver and the
// ladder share: which digits can make up a total, and what the rule of 45 says
// of the cells where cages and other sums cross the edge of some houses.
package sums

import (
	"iter"
	"math/bits"

	"ninefold/grid"
)

// A Set holds numbers below SetSize: cells, cages or combinations. No square grid with
// sums has more of any of them.
type Set struct{ low, high uint64 }

// SetSize is the first number that a Set cannot hold.
const SetSize = 128

// SetOf returns the set of some cells.
func SetOf(cells ...grid.Cell) (s Set) {
	for _, c := range cells {
		s = s.With(int(c))
	}
	return s
}

// Above returns the indexes of the values that exceed a limit.
func Above[T ~int32 | ~uint32](values []T, limit T) Set {
	word := func(values []T) (members uint64) {
		for i := len(values) - 1; i >= 0; i-- {
			members = members<<1 | uint64(int64(limit)-int64(values[i]))>>63
		}
		return members
	}
	split := min(len(values), 64)
	return Set{word(values[:split]), word(values[split:])}
}

// With returns the set with one more member.
func (s Set) With(i int) Set { return Set{s.low | 1<<uint(i), s.high | 1<<uint(i-64)} }

// WithIf is With if the condition holds, and otherwise s. It takes no branch.
func (s Set) WithIf(condition bool, i int) Set {
	bit := uint64(0)
	if condition {
		bit = 1
	}
	return Set{s.low | bit<<uint(i), s.high | bit<<uint(i-64)}
}

// Has reports whether i is a member.
func (s Set) Has(i int) bool { return s.Meets(Set{}.With(i)) }

// And returns the members of both.
func (s Set) And(t Set) Set { return Set{s.low & t.low, s.high & t.high} }

// AndIf is And if the condition holds, and otherwise s. It takes no branch.
func (s Set) AndIf(condition bool, t Set) Set {
	keep := ^uint64(0)
	if condition {
		keep = 0
	}
	return Set{s.low & (t.low | keep), s.high & (t.high | keep)}
}

// Or returns the members of either.
func (s Set) Or(t Set) Set { return Set{s.low | t.low, s.high | t.high} }

// Without returns the members that t lacks.
func (s Set) Without(t Set) Set { return Set{s.low &^ t.low, s.high &^ t.high} }

// Empty reports whether there is no member.
func (s Set) Empty() bool { return s.low|s.high == 0 }

// Meets reports whether the sets share a member.
func (s Set) Meets(t Set) bool { return !s.And(t).Empty() }

// Within reports whether t has every member.
func (s Set) Within(t Set) bool { return s.Without(t).Empty() }

// Len counts the members.
func (s Set) Len() int { return bits.OnesCount64(s.low) + bits.OnesCount64(s.high) }

// First returns the lowest member of a set that has one.
func (s Set) First() int {
	if s.low != 0 {
		return bits.TrailingZeros64(s.low)
	}
	return 64 + bits.TrailingZeros64(s.high)
}

// Last returns the highest member of a set that has one.
func (s Set) Last() int {
	if s.high != 0 {
		return 63 + bits.Len64(s.high)
	}
	return bits.Len64(s.low) - 1
}

// Rest returns all but the first member.
func (s Set) Rest() Set {
	if s.low != 0 {
		return Set{s.low & (s.low - 1), s.high}
	}
	return Set{0, s.high & (s.high - 1)}
}

// All yields the members in rising order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; !rest.Empty() && yield(rest.First()); {
			rest = rest.Rest()
		}
	}
}

// AppendCells appends the members of a set of cells.
func (s Set) AppendCells(dst []grid.Cell) []grid.Cell {
	for c := range s.All() {
		dst = append(dst, grid.Cell(c))
	}
	return dst
}

// flag is 1 if there is a member and otherwise 0. A branch on that would be unpredictable.
func (s Set) flag() grid.Digits {
	members := s.low | s.high
	return grid.Digits((members | -members) >> 63)
}
