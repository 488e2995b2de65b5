package record

import (
	"encoding/json"
	"testing"

	"ninefold/grid"
	"ninefold/rate"
)

func TestAStepListsItsClues(t *testing.T) {
	sandwich := grid.Clue{Kind: "sandwich", Cells: []grid.Cell{0, 1}}
	arrow := grid.Clue{Kind: "arrow", Cells: []grid.Cell{1, 2}, Circle: []grid.Cell{0}}
	got, err := json.Marshal(stepsOf(grid.Classic(), []rate.Step{{Clues: []grid.Clue{sandwich, arrow}}})[0].Clues)
	const want = `[{"kind":"sandwich","cells":["r1c1","r1c2"],"value":0},` +
		`{"kind":"arrow","cells":["r1c2","r1c3"],"circle":["r1c1"]}]`
	if err != nil || string(got) != want {
		t.Errorf("the clues are %s (%v)", got, err)
	}
}
