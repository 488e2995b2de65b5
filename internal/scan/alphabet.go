package scan

import (
	"strconv"

	"ninefold/grid"
)

// An Alphabet is a way of writing digits. The values are those of
// format.Symbols, except for a wordoku's.
type Alphabet string

// The alphabets.
const (
	DigitsThenLetters Alphabet = "1-9A-P"
	FromZero          Alphabet = "0-F"
	Letters           Alphabet = "A-P"
	Numbers           Alphabet = "numbers"
)

// alphabets lists those that a grid of that size may use, the commonest first.
func alphabets(size int) []Alphabet {
	if size <= 9 {
		return []Alphabet{DigitsThenLetters, Letters}
	}
	return []Alphabet{DigitsThenLetters, Numbers, FromZero, Letters}
}

func (a Alphabet) symbol(d grid.Digit) string {
	const symbols = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXY"
	if word := a.Word(); word != nil {
		return string(word[d-1])
	}
	switch a {
	case Numbers:
		return strconv.Itoa(int(d))
	case FromZero:
		d--
	case Letters:
		d += 9
	}
	return symbols[d : d+1]
}
