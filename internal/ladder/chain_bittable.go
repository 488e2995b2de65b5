package ladder

import (
	"iter"
	"math/bits"
)

// A bitTable is many sets of the same range of numbers, in one allocation.
type bitTable struct {
	width int // of a row, in words
	words []uint64
}

// A bitRow is one of the sets. Number i is bit i%64 of word i/64.
type bitRow []uint64

func (t *bitTable) reset(rows, numbers int) {
	t.width = (numbers + 63) / 64
	t.words = resized(t.words, rows*t.width)
}

func (t *bitTable) row(i int) bitRow    { return t.words[i*t.width:][:t.width] }
func (t *bitTable) set(row, number int) { t.words[row*t.width+number>>6] |= 1 << (number & 63) }

// setInRows adds a number to the row of each of the places.
func (t *bitTable) setInRows(rows places, number int) {
	words, bit := t.words[number>>6:], uint64(1)<<(number&63)
	for rest := rows.low; rest != 0; rest &= rest - 1 {
		words[bits.TrailingZeros64(rest)*t.width] |= bit
	}
	for rest := rows.high; rest != 0; rest &= rest - 1 {
		words[(64+bits.TrailingZeros64(rest))*t.width] |= bit
	}
}

func (t *bitTable) has(row, number int) bool {
	return t.words[row*t.width+number>>6]>>(number&63)&1 != 0
}

// addRow adds to a row one of another table of the same width.
func (t *bitTable) addRow(row int, other *bitTable, otherRow int) {
	for i := range t.width {
		t.words[row*t.width+i] |= other.words[otherRow*t.width+i]
	}
}

func (r bitRow) add(other bitRow) {
	for i, word := range other[:len(r)] {
		r[i] |= word
	}
}

// keep leaves what the other has too, and reports whether that is anything.
func (r bitRow) keep(other bitRow) bool {
	var left uint64
	for i, word := range other[:len(r)] {
		r[i] &= word
		left |= r[i]
	}
	return left != 0
}

func (r bitRow) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range r {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
