package ladder

import (
	"cmp"
	"context"
	"slices"

	"ninefold/grid"
)

// A Key finds the key step of a puzzle: the first of the hardest on the player's path.
// It is shown the steps of the scale's path first, which spare it much of the work. The
// zero Key is ready for one puzzle.
type Key struct {
	enough      Score // the place up to which the player's order can match all the steps
	beyondNamed bool  // the named patterns are not all that it takes
}

// The places of the rungs that the player's order takes over from the scale.
const (
	alignedTriplePlace = HighestConstruction + 1
	lowestForcingPlace = alignedTriplePlace + 1
)

func forcingPlace(r reach) Score {
	return lowestForcingPlace + Score(slices.Index([]reach{oneDigit, static, dynamic, withPatterns}, r))
}

// Note takes in a step of the scale's path.
func (k *Key) Note(step *Step) {
	if step.Score >= LowestNotBasic || step.Technique == Search {
		k.enough = max(k.enough, placeToMatch(step))
	}
}

// placeToMatch returns a place up to which the player's order makes the eliminations of
// a step of the scale, whatever it has done before.
func placeToMatch(step *Step) Score {
	switch t := step.Technique; {
	case t == Search:
		return Top
	case t == ClueChain:
		return forcingPlace(withPatterns) + 1
	case t.Is(Dynamic) && step.Score < forcingBase[withPatterns]:
		return forcingPlace(dynamic)
	case t.Is(Dynamic):
		return forcingPlace(withPatterns)
	case t == CellChains, t == RegionChains:
		return forcingPlace(static)
	case t == Nishio:
		return forcingPlace(oneDigit)
	case t == AlignedPair, t == AlignedTriple, t.Is(UniqueLoop), t.Is(BUG): // another step may spoil the last two
		return alignedTriplePlace
	}
	return HighestConstruction
}

// Find names the key step. It is given a position on the player's path, or nil if hidden
// singles solve the puzzle, and the hardest step so far. It climbs no further than to a
// step that it knows the rest of the path to stay within.
func (k *Key) Find(ctx context.Context, p *Position, soFar Result) Technique {
	if p == nil {
		return HiddenSingle
	}
	var reached Technique
	climb := Climb{Player: true, Ceiling: Top, Terse: true, Visit: func(step *Step) bool {
		if step.Score >= max(k.enough, HighestConstruction) {
			reached = step.Technique
		}
		return reached == ""
	}}
	// Where all else fails, the last construction must succeed, so it need not be found.
	if k.enough == HighestConstruction && p.shape == grid.Classic() {
		climb.Ceiling = HighestConstruction - 1
	}
	result := climb.Run(ctx, p)
	k.beyondNamed = result.Ending != Solved || result.Score > HighestPattern
	switch {
	case climb.Ceiling != Top && result.Ending == Stalled:
		return InferenceChain
	case result.Ending == Solved && result.Score <= soFar.Score:
		return soFar.Hardest
	}
	return cmp.Or(reached, result.Hardest)
}

// WithinPatterns reports, after Find, whether the player's path needs no chain, almost
// locked set or Sue de Coq.
func (k *Key) WithinPatterns() bool { return !k.beyondNamed }
