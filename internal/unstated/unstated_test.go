package unstated_test

import (
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/unstated"
	"ninefold/solver"
)

func TestMakingProper(t *testing.T) {
	const windoku = "9..4...3......17....48.5.6..5.......3.......7.......5..8.1.46....23......1...6..5"
	for text, want := range map[string]grid.Variant{
		windoku:                  grid.VariantWindoku,
		"12344321........":       grid.VariantDiagonal,
		"99" + windoku[2:]:       grid.VariantClassic,
		strings.Repeat(".", 81):  grid.VariantClassic,
		strings.Repeat(".", 256): grid.VariantClassic, // there are no variants of this size
	} {
		if got := unstated.MakingProper(t.Context(), grid.MustParse(text), unstated.Variants(), solver.Count); got != want {
			t.Errorf("%s is proper as %v, not %v", text, got, want)
		}
	}
}
