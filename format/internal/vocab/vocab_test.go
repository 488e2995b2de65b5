package vocab

import (
	"testing"

	"ninefold/grid"
)

func TestMentioned(t *testing.T) {
	for title, want := range map[string]Mention{
		"Killer Sudoku 12":            {"killer", true},
		"Jigsaw 4":                    {"jigsaw", true},
		"Ｓｕｄｏｋｕ－Ｘ":                    {"diagonal", true},
		"Anti-king":                   {"antiking", true},
		"The killer":                  {"killer", false},
		"Easy / Medium / Killer":      {"killer", false},
		"Hyper difficult":             {"hyper", false},
		"Anti-knight grid for Friday": {"antiknight", false},
		"Sudoku 9x9":                  {},
		"Sudoku X-Wing":               {},
		"Diagonal symmetry":           {},
		"Sparrow":                     {},
	} {
		if got := Mentioned(title); got != want {
			t.Errorf("%q mentions %v, not %v", title, got, want)
		}
	}
}

func TestDeclared(t *testing.T) {
	for _, c := range []struct {
		key, value string
		want       grid.Variant
		isRefused  bool
	}{
		{"type", "Hyper Sudoku", grid.VariantWindoku, false},
		{"isDiagonal", "true", grid.VariantDiagonal, false},
		{"has_thermos", "no", grid.VariantClassic, false},
		{"variant", "9x9", grid.VariantClassic, false},
		{"variant", "little killer", grid.VariantClassic, true},
		{"arrows", "[1]", grid.VariantClassic, true},
	} {
		if got, err := Declared(c.key, RoleOf(c.key), c.value); got != c.want || (err != nil) != c.isRefused {
			t.Errorf("%s: %s declares %v, %v", c.key, c.value, got, err)
		}
	}
}
