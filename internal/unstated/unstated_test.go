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
	const both = ".....58..1.8..3.4.......6.34........7...9...5........73.7.......5.4..7.2..15....."
	for text, want := range map[string]string{
		windoku:                  "--variant windoku",
		both:                     "--variant diagonal or --variant windoku",
		"12344321........":       "--variant diagonal",
		"99" + windoku[2:]:       "",
		strings.Repeat(".", 81):  "",
		strings.Repeat(".", 256): "", // there are no variants of this size
	} {
		if got := unstated.Flags(unstated.MakingProper(t.Context(), grid.MustParse(text), solver.Count)); got != want {
			t.Errorf("%s is proper with %q, not %q", text, got, want)
		}
	}
}
