package rule

import (
	"iter"
	"math/bits"
	"slices"
	"strconv"
	"sync"
)

// LargestSize is the side of the largest grid that takes any rule.
const LargestSize = 9

// A Cell is the twin of grid.Cell.
type Cell int

// A Digit is the twin of grid.Digit.
type Digit uint8

// Blank is the content of an empty cell.
const Blank Digit = 0

// String writes the digit.
func (d Digit) String() string { return strconv.Itoa(int(d)) }

// Digits is a set of digits, such as the candidates of a cell. Digit d is bit
// d-1, so the usual bit operators give unions and intersections.
type Digits uint32

// Only returns the set that holds just d, or the empty set for Blank.
func Only(d Digit) Digits { return Digits(uint64(1) << (d & 63) >> 1) }

// Between returns the digits from low to high, of those up to LargestSize.
func Between(low, high int) Digits {
	low, high = max(low, 1), min(high, LargestSize)
	if low > high {
		return 0
	}
	return 1<<high - 1<<(low-1)
}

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

const sumOfAll = LargestSize * (LargestSize + 1) / 2

// Combinations lists the sets of so many digits, none above the size, that have a sum. Sum 0,
// which is none, has every set. They come in rising order of their bits, in a shared slice.
func Combinations(size, cells, sum int) []Digits {
	if cells < 0 || cells > min(size, LargestSize) || sum < 0 || sum > sumOfAll {
		return nil
	}
	all := combinations()[cells][sum]
	end, _ := slices.BinarySearch(all, 1<<size)
	return all[:end:end]
}

var combinations = sync.OnceValue(func() *[LargestSize + 1][sumOfAll + 1][]Digits {
	var table [LargestSize + 1][sumOfAll + 1][]Digits
	for set := Digits(1); set < 1<<LargestSize; set++ {
		bySum := &table[set.Len()]
		bySum[0] = append(bySum[0], set)
		bySum[set.Sum()] = append(bySum[set.Sum()], set)
	}
	return &table
})
