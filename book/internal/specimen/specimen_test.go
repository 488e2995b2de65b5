package specimen

import (
	"testing"

	"ninefold/grid"
)

// Books that are built again must show the same examples, whatever becomes of the solver.
func TestSolvedGridsAreStable(t *testing.T) {
	plain, _ := grid.ShapeOfSize(6)
	for kind, want := range map[grid.ClueKind]string{
		"anti-knight":     "631425425631152364364152246513513246",
		"non-consecutive": "624135351462135246462513246351513624",
	} {
		shape, err := plain.With(grid.Rules{Clues: []grid.Clue{{Kind: kind}}})
		if err != nil {
			t.Fatal(err)
		}
		g := Solved(shape)
		if !g.Solves(grid.Empty(shape)) || g.String() != want {
			t.Errorf("%s gives %s", kind, g)
		}
	}
}
