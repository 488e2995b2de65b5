package ladder

import (
	"slices"

	"ninefold/grid"
)

// The premises of a step are what must have been ruled out for it to hold: that some
// cells have no more than certain candidates, and some digits no more than certain
// places in a house.
type premises struct {
	cells  []cellPremise
	places []placePremise
}

type cellPremise struct {
	cell   grid.Cell
	digits grid.Digits
}

type placePremise struct {
	house int
	digit grid.Digit
	spots spots
}

func (need *premises) holdIn(p *Position) bool {
	return !slices.ContainsFunc(need.cells, func(c cellPremise) bool { return p.candidates[c.cell] != c.digits }) &&
		!slices.ContainsFunc(need.places, func(h placePremise) bool { return p.houses[h.house].places[h.digit] != h.spots })
}

// A premiseList gathers premises from the position in which a step was found.
type premiseList struct {
	*Position
	premises
}

func (l *premiseList) onCells(groups ...[]grid.Cell) {
	for _, c := range slices.Concat(groups...) {
		l.cells = append(l.cells, cellPremise{c, l.candidates[c]})
	}
}

func (l *premiseList) onHouses(digits grid.Digits, houses ...int) {
	for _, h := range houses {
		for d := range digits.All() {
			l.places = append(l.places, placePremise{h, d, l.houses[h].places[d]})
		}
	}
}

func (l *premiseList) onEverything() {
	l.cells = l.cells[:0]
	for c, digits := range l.candidates {
		l.cells = append(l.cells, cellPremise{grid.Cell(c), digits})
	}
}

// premisesOf lists what a step rests on. For a technique that it does not know, that is
// the whole position.
func (p *Position) premisesOf(s *Step) premises {
	l := premiseList{Position: p}
	switch s.Technique {
	case Pointing, Claiming, SharedBox, Crossover, HiddenPair, HiddenTriple, HiddenQuad:
		l.onHouses(s.Digits, s.Houses[0])
	case XWing, Swordfish, Jellyfish, FinnedXWing, SashimiXWing, FinnedSwordfish, SashimiSwordfish, FinnedJellyfish, SashimiJellyfish:
		l.onHouses(s.Digits, s.Houses[:len(s.Houses)/2]...)
	case EmptyRectangle:
		l.onHouses(s.Digits, s.Houses...)
	case SimpleColouring, MultiColouring:
		l.onHouses(s.Digits, s.linkHouses...)
	case NakedPair, NakedTriple, NakedQuad, LargeSubset, XYWing, XYZWing, AlignedTriple, ALSXZ, SueDeCoq, AvoidableRectangle:
		l.onCells(s.Cells, s.ExtraCells, s.SubsetCells)
	case HiddenRectangle, RectangleType6:
		l.onCells(s.ExtraCells)
		l.onHouses(s.ExtraDigits, s.Houses...)
	case CellChains, DynamicCell:
		l.onCells(s.Cells)
		l.onLinks(s.Chains)
	case RegionChains, DynamicRegion:
		l.onHouses(s.Digits, s.Houses...)
		l.onLinks(s.Chains)
	case Nishio, DynamicConflict, DynamicDouble:
		l.onLinks(s.Chains)
	case TurbotFish, WWing, RemotePair, OneDigitChain, XYChain, InferenceChain:
		for link := range slices.Chunk(s.Terms, 2) {
			l.onStrongLink(link[0].Digits == link[1].Digits, link[0].Digits.First(), slices.Concat(link[0].Cells, link[1].Cells))
		}
	default:
		l.onOthers(s)
	}
	return l.premises
}

func (l *premiseList) onOthers(s *Step) {
	switch {
	case s.Grounds != nil:
		l.onCells(s.Grounds.reads)
	case s.Working != nil:
		l.onSums(s)
	case s.Technique.IsUniqueness() && !s.Technique.Is(BUG):
		l.onCells(s.Cells, s.SubsetCells)
		l.onHouses(s.Digits|s.SubsetDigits, s.Houses...)
	default:
		l.onEverything()
	}
}

// onSums takes a step of cages. Of the houses and cages that the rule of 45 adds up, it
// needs only the digits filled in.
func (l *premiseList) onSums(s *Step) {
	cages, w := l.shape.Cages(), s.Working
	l.onCells(s.Cells)
	if w.Cage != NoCage {
		l.onCells(cages[w.Cage].Cells)
	}
	for rival := range w.Rivals.All() {
		l.onCells(cages[rival].Cells)
	}
	if !w.ByHouses {
		l.onHouses(s.Digits, s.Houses...)
		return
	}
	var added []grid.Cell
	for _, h := range s.Houses {
		added = append(added, l.houseList[h].Cells...)
	}
	for cage := range w.Counted.All() {
		added = append(added, cages[cage].Cells...)
	}
	l.onCells(slices.DeleteFunc(added, func(c grid.Cell) bool { return l.candidates[c] != 0 }))
}

// onLinks takes the links of forcing chains. One that makes a claim false needs nothing,
// unless it goes through a pattern.
func (l *premiseList) onLinks(chains []Chain) {
	for _, chain := range chains {
		for _, link := range chain.Links {
			switch {
			case link.Via != "":
				l.onEverything()
				return
			case link.To.On:
				cells := []grid.Cell{link.To.Cell}
				for _, from := range link.From {
					cells = append(cells, from.Cell)
				}
				l.onStrongLink(link.From[0].Digit == link.To.Digit, link.To.Digit, cells)
			}
		}
	}
}

// onStrongLink takes a link within a cell, or between all the places of a digit in a house.
func (l *premiseList) onStrongLink(inHouse bool, d grid.Digit, cells []grid.Cell) {
	if !inHouse {
		l.onCells(cells[:1])
		return
	}
	for _, h := range l.housesWith(cells...) {
		if l.houses[h].places[d].len() == len(cells) {
			l.onHouses(grid.Only(d), h)
			return
		}
	}
	l.onEverything()
}
