package store

import (
	"math/rand/v2"
	"testing"

	"ninefold/grid"
)

func TestOnlyKillersGoStaleWhenOnlyTheirRatingsChange(t *testing.T) {
	s := newStore(t)
	puzzles := oneOfEachKind(t, rand.New(rand.NewPCG(1, 2)))
	ids := add(t, s, "", puzzles)
	for _, c := range []struct {
		ratedBy, version int
		killers, others  bool
	}{
		{1, 2, true, true}, {1, 3, true, true}, {2, 3, true, false}, {3, 3, false, false}, {3, 4, true, true},
	} {
		_, err := s.db.Exec("UPDATE puzzle SET rater_version = ?", c.ratedBy)
		check(t, err)
		condition, args := staleness(c.version)
		for i, p := range puzzles {
			variant, want := p.Grid.Shape().Variant(), c.others
			if variant.Has(grid.VariantKiller) {
				want = c.killers
			}
			var inSQL bool
			row := s.db.QueryRow("SELECT "+condition+" FROM puzzle WHERE id = ?", append(args, ids[i])...)
			check(t, row.Scan(&inSQL))
			if inGo := c.ratedBy < oldestCurrent(c.version, variant); inGo != want || inSQL != want {
				t.Errorf("%+v: a %s is stale in Go: %v, in SQL: %v", c, variant, inGo, inSQL)
			}
		}
	}
}
