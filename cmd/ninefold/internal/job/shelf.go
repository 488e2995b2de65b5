package job

import (
	"slices"

	"ninefold/book"
	"ninefold/grid"
	"ninefold/rate"
	"ninefold/store"
)

// A shelf is a section being filled.
type shelf struct {
	book.Section
	index    int
	puzzles  []store.Puzzle
	heldBack int
	inOrder  bool // the puzzles stand as they are to be numbered
}

func (s *shelf) room() int {
	if s.Count == 0 {
		return mostInBook + 1 - len(s.puzzles)
	}
	return s.Count - len(s.puzzles)
}

func (s *shelf) shape() *grid.Shape {
	if s.Shape() == nil && len(s.puzzles) > 0 {
		return s.puzzles[0].Grid.Shape().Plain()
	}
	return s.Shape()
}

func (s *shelf) query() store.Query {
	return store.Query{
		Variants: s.variants(), Shape: s.shape(), Filter: s.Filter(), Symmetry: s.Symmetry, Collection: s.Collection,
	}
}

// variants is empty where a collection decides them, as a query then takes all that it has.
func (s *shelf) variants() []grid.Variant {
	if s.Mixed && s.Collection != "" {
		return nil
	}
	return []grid.Variant{s.Variant}
}

func (s *shelf) suits(p store.Puzzle) bool {
	wanted, shape := s.shape(), p.Grid.Shape()
	// A jigsaw has no boxes, and a file may have them either way round.
	anyBoxes := shape.Variant().Has(grid.VariantJigsaw) || s.File != "" && s.Box == ""
	fits := wanted == nil || wanted == shape.Plain() || anyBoxes && wanted.Size() == shape.Size()
	return fits && s.Admits(shape.Variant()) && s.Filter().Matches(p.Rating) && s.Symmetry.Holds(p.Grid)
}

// chosenByEarlierRater reports whether other puzzles may have come to suit the
// section since these were chosen, only because the rater has changed.
func (s *shelf) chosenByEarlierRater(puzzles []store.Puzzle) bool {
	return s.Filter() != rate.Filter{} && slices.ContainsFunc(puzzles, store.Puzzle.Stale)
}

// passedOverBefore reports whether a release may have chosen these puzzles, and not the
// newcomer, because it took the section's technique for a key step and nothing else.
func (s *shelf) passedOverBefore(newcomer store.Puzzle, chosen []store.Puzzle) bool {
	otherKeyStep := func(p store.Puzzle) bool { return p.Rating.KeyStep != s.Technique }
	return s.Technique.PlayersOnly() && otherKeyStep(newcomer) &&
		len(chosen) > 0 && !slices.ContainsFunc(chosen, otherKeyStep)
}
