package grid

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// patterned is a full grid with many automorphisms, the hard case for Canonical.
func patterned(s *Shape) Grid {
	digits := make([]Digit, s.Cells())
	for c := range Cell(s.Cells()) {
		row := s.Row(c)
		digits[c] = Digit((row%s.boxRows*s.boxColumns+row/s.boxRows+s.Column(c))%s.size + 1)
	}
	return MustNew(s, digits)
}

func thinned(g Grid, share float64, random *rand.Rand) Grid {
	digits := g.Digits()
	for c := range digits {
		if random.Float64() > share {
			digits[c] = Blank
		}
	}
	return MustNew(g.shape, digits)
}

func TestHousesAndPeers(t *testing.T) {
	for _, s := range shapes {
		if !patterned(s).Solves(Empty(s)) {
			t.Errorf("%v: a valid grid is refused", s)
		}
		for c := range Cell(s.Cells()) {
			if want := 3*s.size - s.boxRows - s.boxColumns - 1; len(s.Peers(c)) != want {
				t.Fatalf("%v: %s has %d peers, want %d", s, s.Name(c), len(s.Peers(c)), want)
			}
		}
		if parsed, err := ParseShape(s.String()); parsed != s {
			t.Errorf("%v reads back as %v, error %v", s, parsed, err)
		}
	}
}

func TestParseNamesTheFault(t *testing.T) {
	for text, want := range map[string]string{
		strings.Repeat(".", 80): "80 cells",
		"12.z............":      `cell 4 holds 'z'`,
		"12.5............":      "r1c4 holds 5",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error %v, want %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("1.....2..3.....4")
	f.Fuzz(func(t *testing.T, text string) {
		if g, err := Parse(text); err == nil && g.String() != strings.ReplaceAll(text, "0", ".") {
			t.Errorf("%q reads as %v", text, g)
		}
	})
}

func TestDisguisesShareKeyAndFingerprint(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, s := range shapes {
		for _, share := range []float64{0.05, 0.2, 0.3, 0.3, 0.4, 0.6, 0.9, 1} {
			g := thinned(patterned(s), share, random)
			turn := identity(s)
			turn.to, turn.transpose = s.transposed(), true
			for _, other := range []Grid{RandomDisguise(s, random).Apply(g), turn.Apply(RandomDisguise(s, random).Apply(g))} {
				if other.Key() != g.Key() || other.Fingerprint() != g.Fingerprint() {
					t.Fatalf("%v: %v and its disguise %v differ", s, g, other)
				}
			}
		}
	}
}

func TestCanonicalDisguiseLeadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for _, s := range shapes {
		g := thinned(patterned(s), 0.3, random)
		form, disguise, ok := g.Canonical()
		if ok != (s.size <= 9) {
			t.Errorf("%v: ok is %v", s, ok)
		}
		for c := range Cell(s.Cells()) {
			if g.At(disguise.OriginalCell(c)) != disguise.OriginalDigit(form.At(c)) {
				t.Fatalf("%v: cell %d of %v does not lead back to %v", s, c, form, g)
			}
		}
	}
}

// The 288 full 4×4 grids are known to fall into two classes.
func TestFullSmallGridsHaveTwoForms(t *testing.T) {
	shape, _ := ShapeOfSize(4)
	forms, total := map[string]bool{}, 0
	var fill func(g Grid, c Cell)
	fill = func(g Grid, c Cell) {
		switch {
		case len(g.Conflicts()) > 0:
		case g.Full():
			forms[g.Key()] = true
			total++
		default:
			for d := range shape.Digits().All() {
				fill(g.With(c, d), c+1)
			}
		}
	}
	fill(Empty(shape), 0)
	if total != 288 || len(forms) != 2 {
		t.Errorf("%d grids in %d forms", total, len(forms))
	}
}

// Databases hold these keys, so they may change only with a migration.
func TestKeysAreStable(t *testing.T) {
	large, _ := ShapeOfSize(16)
	for g, want := range map[Grid]string{
		MustParse(".....52.7473........8..9...936........4.....9....8..6....5..9.63....7.815..2....4"): ".....12.....3.245.26...57..3.......4..7.8....954.1..7.........3.86......1..76....",
		patterned(large).With(5, Blank): "16:255:f38aacdd5d7a9076",
	} {
		if got := g.Key(); got != want {
			t.Errorf("key %s, want %s", got, want)
		}
	}
}

func TestSymmetries(t *testing.T) {
	want := map[Symmetry]int{Dihedral: 15, Rotate90: 21, Rotate180: 41, Mirror: 45, Flip: 45, Diagonal: 45, Antidiagonal: 45, NoSymmetry: 81}
	for _, s := range Symmetries() {
		if got := len(s.Orbits(classic)); got != want[s] {
			t.Errorf("%s has %d orbits, want %d", s, got, want[s])
		}
		g := patterned(classic).With(1, Blank)
		if broken := s != NoSymmetry; s.Holds(g) == broken || slices.Equal(s.Gaps(g), []Cell{1}) != broken {
			t.Errorf("%s: holds %v, gaps %v", s, s.Holds(g), s.Gaps(g))
		}
	}
	if got := Mirror.Orbit(classic, 1); !slices.Equal(got, []Cell{1, 7}) {
		t.Errorf("mirror ties r1c2 to %v", got)
	}
}
