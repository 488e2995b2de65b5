package fpuzzles_test

import (
	"strings"
	"testing"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/fpuzzles"
	"ninefold/grid"
	"ninefold/internal/testkit"
)

func TestALinkReadsBack(t *testing.T) {
	puzzle := testkit.Killer()
	_, payload, _ := strings.Cut(fpuzzles.Link(puzzle, grid.Grid{}, ""), "load=")
	d := fpuzzles.ReadLink(payload).Puzzle
	if d.Err != nil || d.Marks != draft.OfGrid(puzzle).Marks {
		t.Fatalf("got %+v", d)
	}
	if shape, err := d.Rules.Shape(grid.Classic()); shape != puzzle.Shape() {
		t.Errorf("got %v, %v", shape, err)
	}
	if fpuzzles.ReadLink(payload[:len(payload)/2]).Puzzle.Err == nil {
		t.Error("half a link was read")
	}
}
