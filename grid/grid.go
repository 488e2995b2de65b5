package grid

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Grid is a puzzle or a solution: a shape with a digit or a blank in each
// cell. It is an immutable value that compares with == and serves as a map key.
// The zero Grid has no shape and stands for "none".
type Grid struct {
	shape *Shape
	cells string // one Digit a byte
}

// Empty returns the grid of that shape with every cell blank.
func Empty(shape *Shape) Grid {
	return Grid{shape, strings.Repeat("\x00", shape.Cells())}
}

// New returns the grid that holds the digits, row by row.
func New(shape *Shape, digits []Digit) (Grid, error) {
	if shape == nil {
		return Grid{}, errors.New("a grid needs a shape")
	}
	if len(digits) != shape.Cells() {
		if shape.layout != nil {
			return Grid{}, fmt.Errorf("a %s has %d cells, not %d", shape.layout.family.Name, shape.Cells(), len(digits))
		}
		return Grid{}, fmt.Errorf("a %d×%d grid has %d cells, not %d", shape.size, shape.size, shape.Cells(), len(digits))
	}
	cells := string(digits)
	if exceeds(cells, shape.size) {
		c := slices.IndexFunc(digits, func(d Digit) bool { return int(d) > shape.size })
		return Grid{}, fmt.Errorf("%s holds %d, but a %d×%[3]d grid ends at %[3]d", shape.Name(Cell(c)), digits[c], shape.size)
	}
	return Grid{shape, cells}, nil
}

const eachByte = 0x0101010101010101

// exceeds reports whether any byte is above the limit. Making a grid would
// otherwise take a tenth as long as solving one, so it tests eight at a time:
// the sum carries into a byte's top bit just if that byte is too large.
func exceeds(cells string, limit int) bool {
	var tops uint64
	for at := 0; at < len(cells); at += 8 {
		word := binary.LittleEndian.Uint64([]byte(cells[min(at, len(cells)-8):][:8]))
		tops |= word | (word + uint64(127-limit)*eachByte)
	}
	return tops&(0x80*eachByte) != 0
}

// MustNew is New for digits known to fit the shape. It panics if they do not.
func MustNew(shape *Shape, digits []Digit) Grid {
	return must(New(shape, digits))
}

// Parse reads a puzzle in the form that String writes, taking the size from
// its length and the boxes from the size. A blank may also be 0. Package
// format reads every other form.
func Parse(text string) (Grid, error) {
	length := utf8.RuneCountInString(text)
	if strings.ContainsRune(text, gap) {
		if layout := layoutWithGaps([]rune(text)); layout != VariantClassic {
			return classic.intern(Rules{Variant: layout}).Parse(text)
		}
	}
	for _, s := range shapes {
		if s.Cells() == length {
			return s.Parse(text)
		}
	}
	return Grid{}, fmt.Errorf("%d cells make no grid: a 9×9 puzzle has 81", length)
}

// MustParse is Parse for text known to be a grid. It panics if it is not.
func MustParse(text string) Grid {
	return must(Parse(text))
}

func must(g Grid, err error) Grid {
	if err != nil {
		panic("grid: " + err.Error())
	}
	return g
}

// Parse is like the function Parse, for a grid of this shape.
func (s *Shape) Parse(text string) (Grid, error) {
	digits := make([]Digit, 0, MaxSize*MaxSize)
	for at, r := range text {
		switch {
		case s.layout != nil && at < len(s.layout.cellAt) && s.layout.cellAt[at] == noCell:
			if r != gap {
				return Grid{}, fmt.Errorf("character %d lies between a %s's grids, so it must be %c, not %q",
					at+1, s.layout.family.Name, gap, r)
			}
		case r == '.' || r == '0':
			digits = append(digits, Blank)
		case r >= '1' && r <= '9':
			digits = append(digits, Digit(r-'0'))
		case r >= 'A' && r <= 'P':
			digits = append(digits, Digit(r-'A'+10))
		default:
			return Grid{}, fmt.Errorf("cell %d holds %q, which is neither a digit nor a blank", len(digits)+1, r)
		}
	}
	return New(s, digits)
}

// IsZero reports whether g is the zero Grid.
func (g Grid) IsZero() bool { return g.shape == nil }

// Shape returns the grid's geometry.
func (g Grid) Shape() *Shape { return g.shape }

// At returns the content of a cell.
func (g Grid) At(c Cell) Digit { return Digit(g.cells[c]) }

// With returns a copy of g that holds d in c. It panics if either lies outside
// the shape.
func (g Grid) With(c Cell, d Digit) Grid {
	digits := g.Digits()
	digits[c] = d
	return MustNew(g.shape, digits)
}

// Digits returns a copy of the cells, row by row.
func (g Grid) Digits() []Digit {
	return g.AppendDigits(make([]Digit, 0, len(g.cells)))
}

// AppendDigits appends the cells to dst, row by row.
func (g Grid) AppendDigits(dst []Digit) []Digit {
	return append(dst, []Digit(g.cells)...)
}

// Givens counts the cells that are not blank.
func (g Grid) Givens() int {
	return len(g.cells) - strings.Count(g.cells, "\x00")
}

// Full reports whether no cell is blank.
func (g Grid) Full() bool { return !g.IsZero() && !strings.Contains(g.cells, "\x00") }

// String writes the grid on one line: "." for a blank, then 1-9 and A-P. A
// layout has the rows of its whole drawing, with "#" between its grids. No other rule shows in it.
func (g Grid) String() string {
	return string(g.Append(make([]byte, 0, MaxSize*MaxSize)))
}

const gap = '#'

// Append appends the form that String writes to dst.
func (g Grid) Append(dst []byte) []byte {
	if !g.IsZero() && g.shape.layout != nil {
		return g.appendWithGaps(dst)
	}
	start := len(dst)
	dst = append(dst, g.cells...)
	text := dst[start:]
	if len(text) > 9*9 {
		for i, d := range text {
			text[i] = symbols[d]
		}
		return dst
	}
	// Eight cells at a time: a digit is added to '0', and a blank is two below it.
	for at := 0; at < len(text); at += 8 {
		at = min(at, len(text)-8)
		word := binary.LittleEndian.Uint64([]byte(g.cells[at:][:8]))
		blanks := (0x80*eachByte - word) & (0x80 * eachByte)
		binary.LittleEndian.PutUint64(text[at:], word+'0'*eachByte-blanks>>6)
	}
	return dst
}

func (g Grid) appendWithGaps(dst []byte) []byte {
	for _, c := range g.shape.layout.cellAt {
		if c == noCell {
			dst = append(dst, gap)
		} else {
			dst = append(dst, symbols[g.At(c)])
		}
	}
	return dst
}

// Differences lists the cells in which g and another grid of its shape differ.
func (g Grid) Differences(other Grid) []Cell {
	var cells []Cell
	for c := range min(len(g.cells), len(other.cells)) {
		if g.cells[c] != other.cells[c] {
			cells = append(cells, Cell(c))
		}
	}
	return cells
}

// Solves reports whether g is a full grid that breaks no rule and keeps every
// given of the puzzle.
func (g Grid) Solves(puzzle Grid) bool {
	if g.shape != puzzle.shape || !g.Full() || g.breaksRules() {
		return false
	}
	return len(g.Differences(puzzle)) == len(g.cells)-puzzle.Givens()
}

func (g Grid) breaksRules() bool { return len(g.Conflicts()) > 0 || len(g.Violations()) > 0 }

// A Conflict is a digit that stands twice in a house.
type Conflict struct {
	First, Second Cell
	Digit         Digit
	House         House
}

// Conflicts lists the repeated digits, house by house.
func (g Grid) Conflicts() []Conflict {
	if g.IsZero() {
		return nil
	}
	var conflicts []Conflict
	for _, house := range g.shape.Houses() {
		var seen Digits
		var first [MaxSize + 1]Cell
		for _, c := range house.Cells {
			d := g.At(c)
			if seen.Has(d) {
				conflicts = append(conflicts, Conflict{first[d], c, d, house})
				continue
			}
			seen |= Only(d)
			first[d] = c
		}
	}
	return conflicts
}
