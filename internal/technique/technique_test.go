package technique

import (
	"testing"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

func TestEveryTechniqueHasAnEntry(t *testing.T) {
	names := append([]ladder.Technique{}, ladder.PlayersOwn...)
	for _, span := range ladder.SpansOf(ladder.EveryVariant) {
		names = append(names, span.Technique)
	}
	for _, name := range names {
		if Of(name).members == nil {
			t.Errorf("the table lacks %s", name)
		}
	}
}

func TestAFishHasABaseAndACover(t *testing.T) {
	all := grid.Classic().Houses()
	houses, fish := []grid.House{all[4], all[1], all[9], all[12]}, Of(ladder.FinnedXWing)
	base, cover, landmarks := fish.Base(houses), fish.Cover(houses), fish.Landmarks(houses)
	if len(base) != 2 || len(cover) != 2 || cover[0].Kind == base[0].Kind || landmarks[0].Index != 1 {
		t.Errorf("the base is %v, the cover %v and the landmarks %v", base, cover, landmarks)
	}
}
