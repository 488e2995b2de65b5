package ladder

import (
	"testing"

	"ninefold/grid"
)

func TestRectangles(t *testing.T) {
	checkKeyExamples(t, []keyExample{
		{
			RectangleType6, "..1...2.3....2..455..4..61..74.36.8.9.52..3...2.......7..54..3..49.687.......9...",
			"{38} r6c3 r6c1 r9c1 r9c3 => r6c1-3 r9c3-3",
		},
		{
			HiddenRectangle, ".1...2...3.4.5...262....4.5.5..36.7..........2.85...6....1.98.6..6.753..5..8.....",
			"{18} r3c6 r3c8 r2c8 r2c6 => r2c8-1",
		},
		{
			IncompleteRectangle, "...1....23415..6.......74....48.6...9...3.......7.289....98.2.1..9...7.3.5.....6.",
			"{67} r7c2 r7c3 r1c3 r1c2 => r1c1-5",
		},
		{
			AvoidableRectangle, "...12.3..4....5..6....67.......3.2.4......58..1.4...3...3.1..6...15....8..9..21..",
			"{39} r3c4 r3c2 r2c2 r2c4 => r2c2-9",
		},
	})
}

func TestARectangleNeedsEveryRuleToAllowTheExchange(t *testing.T) {
	for _, test := range []struct {
		variant                  grid.Variant
		top, left, bottom, right int
		given                    bool
		want                     bool
	}{
		{grid.VariantClassic, 0, 0, 1, 4, false, true},
		{grid.VariantClassic, 0, 0, 1, 4, true, false},
		{grid.VariantClassic, 0, 0, 3, 4, false, false}, // four boxes
		{grid.VariantClassic, 0, 0, 1, 1, false, false}, // one box
		{grid.VariantDiagonal, 0, 0, 1, 4, false, false},
		{grid.VariantDiagonal, 0, 2, 1, 4, false, true},
		{grid.VariantWindoku, 0, 2, 1, 4, false, false},
		{grid.VariantWindoku, 1, 2, 2, 4, false, true}, // two corners in one window
	} {
		shape, err := grid.Classic().With(grid.Rules{Variant: test.variant})
		if err != nil {
			t.Fatal(err)
		}
		r := rectangle{
			corner: shape.Cell(test.top, test.left), inRow: shape.Cell(test.top, test.right),
			inColumn: shape.Cell(test.bottom, test.left), opposite: shape.Cell(test.bottom, test.right),
		}
		p := Position{geometry: geometryOf(shape), givens: make([]grid.Digit, shape.Cells())}
		if test.given {
			p.givens[r.opposite] = 1
		}
		if got := p.canExchange(&r); got != test.want {
			t.Errorf("%+v: got %v", test, got)
		}
	}
}
