package rule

import "slices"

// A Recipe says what the published puzzles of a family look like, so that ours can look the same.
// Its numbers are for a 9×9 that has no other family.
type Recipe struct {
	// Kinds is how many of the family's first kinds are laid, if that is more than one.
	Kinds int
	// Every says that print shows all the clues that a solution offers. Saying lists the
	// kinds that then tell the reader so.
	Every  bool
	Saying []*Kind
	// OrSome lets a puzzle show only some, where showing all leaves too few of a grade.
	OrSome bool
	// Count is the usual number of clues. Where print shows every one, it is how many would
	// do the same work, for a puzzle that has other rules too.
	Count int
	// Lengths lists those of a line, a cage or a diagonal, each as often as it should be drawn.
	Lengths []int
	// InBoxes keeps a mark from the walls.
	InBoxes bool
	// OneEnd gives a row or column a clue at its top or left alone.
	OneEnd bool
	// Givens is the usual number in a hard puzzle.
	Givens int
}

// IsMade reports whether puzzles of the family can be generated.
func (f *Family) IsMade() bool { return f.Recipe != nil || len(f.Kinds) == len(f.Implies) }

// Owns reports whether a kind is one of the family's, in a puzzle that has the family.
func (f *Family) Owns(name KindName) bool {
	k := name.Kind()
	return slices.Contains(f.Kinds, k) || slices.Contains(f.Adopts, k)
}

// Offered lists the kinds to try at each place, for a family that has a recipe. The first that
// the solution has there is taken.
func (f *Family) Offered() []*Kind {
	if f.Adopts != nil {
		return f.Adopts
	}
	return f.Kinds[:max(1, f.Recipe.Kinds)]
}
