package rule

import (
	"fmt"
	"strconv"
	"strings"
)

// Databases and addresses keep a clue as its kind and its fields, each after a tilde, as in
// "arrow~1.2~c0". The cells come first, and a letter names each other field. A clue leaves
// out its kind if the one before has the same.

// AppendText appends that form of a clue, which follows one of another kind or of none.
func (c ClueOf[C, D]) AppendText(text []byte, before KindName) []byte {
	if c.Kind != before {
		text = append(text, c.Kind...)
	}
	text = appendNumbers(text, "~", c.Cells)
	if c.Value != 0 {
		text = appendNumbers(text, "~v", []int{c.Value})
	}
	text = appendNumbers(text, "~d", c.Digits)
	text = appendNumbers(text, "~c", c.Circle)
	return appendNumbers(text, "~y", c.Copy)
}

func appendNumbers[T ~int | ~uint8](text []byte, prefix string, numbers []T) []byte {
	for _, n := range numbers {
		text = append(text, prefix...)
		text = strconv.AppendInt(text, int64(n), 10)
		prefix = "."
	}
	return text
}

// ParseClue reads what AppendText writes.
func ParseClue[C ~int, D ~uint8](text string, before KindName) (ClueOf[C, D], error) {
	fields := strings.Split(text, "~")
	c := ClueOf[C, D]{Kind: KindName(fields[0])}
	if c.Kind == "" {
		c.Kind = before
	}
	if c.Kind.Kind() == nil {
		return c, fmt.Errorf("there is no kind of clue %.40q", c.Kind)
	}
	for _, field := range fields[1:] {
		var err error
		switch numbers := strings.TrimLeft(field, "vdcy"); field[:len(field)-len(numbers)] {
		case "":
			c.Cells, err = parseNumbers[C](numbers, 16)
		case "v":
			c.Value, err = strconv.Atoi(numbers)
		case "d":
			c.Digits, err = parseNumbers[D](numbers, 8)
		case "c":
			c.Circle, err = parseNumbers[C](numbers, 16)
		case "y":
			c.Copy, err = parseNumbers[C](numbers, 16)
		default:
			err = strconv.ErrSyntax
		}
		if err != nil {
			return c, fmt.Errorf("%.40q is not a clue", text)
		}
	}
	return c, nil
}

func parseNumbers[T ~int | ~uint8](text string, bits int) ([]T, error) {
	var numbers []T
	for field := range strings.SplitSeq(text, ".") {
		n, err := strconv.ParseUint(field, 10, bits)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, T(n))
	}
	return numbers, nil
}
