package format_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"ninefold/format"
	"ninefold/grid"
)

func allShapes() (shapes []*grid.Shape) {
	for _, box := range strings.Fields("2x2 2x3 3x2 2x4 4x2 3x3 2x5 5x2 3x4 4x3 4x4 5x5") {
		shape, _ := grid.ParseShape(box)
		shapes = append(shapes, shape)
	}
	return shapes
}

// randomPuzzle returns a full grid with over half of its cells rubbed out. As
// in a proper puzzle, at most one digit is missing altogether.
func randomPuzzle(shape *grid.Shape, random *rand.Rand) (puzzle, solution grid.Grid) {
	size, height, width := shape.Size(), shape.BoxRows(), shape.BoxColumns()
	order := func(groups, members int) (lines []int) {
		for _, group := range random.Perm(groups) {
			for _, member := range random.Perm(members) {
				lines = append(lines, group*members+member)
			}
		}
		return lines
	}
	rows, columns, names := order(width, height), order(height, width), random.Perm(size)
	var digits []grid.Digit
	for _, r := range rows {
		for _, c := range columns {
			digits = append(digits, grid.Digit(names[(r%height*width+r/height+c)%size]+1))
		}
	}
	solution = grid.MustNew(shape, digits)
	for {
		var seen grid.Digits
		digits = solution.Digits()
		for i := range digits {
			if random.IntN(100) < 63 {
				digits[i] = grid.Blank
			}
			seen |= grid.Only(digits[i])
		}
		if puzzle = grid.MustNew(shape, digits); seen.Len() >= size-1 && puzzle.Givens()*4 >= shape.Cells() && !puzzle.Full() {
			return puzzle, solution
		}
	}
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 1)) }

// improper has several solutions as a classic, and is proper as no variant.
var improper = strings.Repeat(".", 40) + first[40:]

// Three puzzles that the examples share, and the solutions of two.
const (
	first        = ".....52.7473........8..9...936........4.....9....8..6....5..9.63....7.815..2....4"
	second       = "12......3.961782...4.....8.2.45.........8.........98.7.6.....3...194276.4......95"
	third        = "8..1.2...3....51.........6.7..4...8...9...6.723...89.....75...61..........2...4.3"
	firstSolved  = "691835247473162895258479613936721458824356179715984362187543926342697581569218734"
	secondSolved = "128495673396178254745623981284567319917384526653219847869751432531942768472836195"
)

func zeros(puzzle string) string { return strings.ReplaceAll(puzzle, ".", "0") }

// rowsOf writes a 9×9 grid as nine lines, with a separator between cells.
func rowsOf(puzzle, separator string) (text string) {
	for i := 0; i < len(puzzle); i += 9 {
		text += strings.Join(strings.Split(puzzle[i:min(i+9, len(puzzle))], ""), separator) + "\n"
	}
	return text
}

func readAll(text string, o format.Options) (records []format.Record, err error) {
	for r, err := range format.Read(strings.NewReader(text), "f", o) {
		if err != nil {
			return records, err
		}
		records = append(records, r)
	}
	return records, nil
}

// expand replaces P1, P2, P3, S1 and S2 by those grids, Z1 and Z2 by puzzles
// with zeros, M1 by an improper one, and R1, R2, R3, RS1 and RM by rows.
var expand = strings.NewReplacer("P1", first, "P2", second, "P3", third, "S1", firstSolved, "S2", secondSolved,
	"M1", improper, "RM", rowsOf(improper, ""), "Z1", zeros(first), "Z2", zeros(second), "RS1", rowsOf(firstSolved, ""),
	"R1", rowsOf(first, ""), "R2", rowsOf(second, ""), "R3", rowsOf(third, "")).Replace

var shorten = strings.NewReplacer(first, "P1", second, "P2", third, "P3", firstSolved, "S1", secondSolved, "S2").Replace

// summary writes what was read in a line, such as "P1=S1 name:a label:easy; bad@3".
func summary(records []format.Record, err error) string {
	var items []string
	for _, r := range records {
		item := shorten(r.Puzzle.String())
		if r.Err != nil {
			items = append(items, fmt.Sprintf("bad@%d", r.Source.Line))
			continue
		}
		if shape := r.Puzzle.Shape(); shape.BoxRows() != shape.BoxColumns() {
			item += " " + shape.String()
		}
		if !r.Solution.IsZero() {
			item += "=" + shorten(r.Solution.String())
		}
		if r.SolutionErr != nil {
			item += "=bad"
		}
		if r.Name != "" {
			item += " name:" + r.Name
		}
		if r.Label != "" {
			item += " label:" + r.Label
		}
		items = append(items, item)
	}
	switch {
	case errors.Is(err, format.ErrNoPuzzle):
		items = append(items, "no puzzle")
	case errors.Is(err, format.ErrVariant):
		items = append(items, "variant")
	case errors.Is(err, format.ErrLimit):
		items = append(items, "limit")
	case err != nil:
		items = append(items, "error")
	}
	return strings.Join(items, "; ")
}

func causes(records []format.Record, err error) error {
	for _, r := range records {
		err = errors.Join(err, r.Err, r.SolutionErr)
	}
	return err
}

// An example is a file and the summary of what it holds.
type example struct{ name, file, want string }

func check(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		records, err := readAll(expand(e.file), format.Options{})
		if got := summary(records, err); got != e.want {
			t.Errorf("%s:\n got %s\nwant %s\n%v", e.name, got, e.want, causes(records, err))
		}
	}
}
