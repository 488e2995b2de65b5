package figure

import (
	"testing"

	"ninefold/grid"
)

func TestOnlyRegionsInPiecesHaveLetters(t *testing.T) {
	rules, err := grid.ParseRules("jigsaw_1122112233443443_white-dot~0.1")
	if err != nil {
		t.Fatal(err)
	}
	plain, _ := grid.ShapeOfSize(4)
	shape, err := plain.With(rules)
	if err != nil {
		t.Fatal(err)
	}
	var lettered []grid.Cell
	for _, mark := range Of(shape).Over {
		if mark.Clue == NoClue && mark.Text == "A" {
			lettered = append(lettered, shape.Cell(int(mark.Points[0].Y), int(mark.Points[0].X)))
		} else if mark.Text != "" {
			t.Errorf("there is a letter %s", mark.Text)
		}
	}
	if len(lettered) != 4 || lettered[0] != 8 || lettered[3] != 15 {
		t.Errorf("the cells %v have letters", lettered)
	}
}
