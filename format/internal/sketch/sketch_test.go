package sketch_test

import (
	"testing"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/sketch"
	"ninefold/grid"
)

func TestALineMeansWhatTheWordsAndTheSolutionBearOut(t *testing.T) {
	s := &sketch.Sketch{
		Givens: grid.MustParse("..343412..434321"), Solution: grid.MustParse("1234341221434321"),
		Words: "A red line holds a set of consecutive digits.",
		Lines: []sketch.Line{{
			Points: []sketch.Point{{Row: 0.5, Column: 1.5}, {Row: 0.5, Column: 2.5}}, Colour: sketch.ColourOf("E6261F"),
		}},
	}
	options := draft.Options{Variants: true, Clues: true}
	e, note := s.Choose(options)
	if e.Puzzle.Err != nil || e.Puzzle.Rules.Kinds().String() != "renban" || note == nil {
		t.Errorf("got %+v with the note %v", e.Puzzle, note)
	}
	s.Lines = nil
	if e, _ := s.Choose(options); e.Puzzle.Err == nil {
		t.Error("without its line the puzzle is improper, but was read")
	}
}
