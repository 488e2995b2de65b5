package rate

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// A Step is one deduction: the pattern that was seen and what follows from it.
type Step struct {
	Technique Technique
	Score     Score // 0 in a variant, and for a technique that the scale does not have

	Digits grid.Digits  // the digits that the pattern is about
	Cells  []grid.Cell  // the cells that form it
	Houses []grid.House // the houses that form it
	Chains []Chain      // for the chain techniques, one a branch

	// Cages are a killer's that the step rests on, the key cage first if it has one.
	Cages []grid.Cage
	// Clues are the others that it rests on. A cage that it takes together with those is among them.
	Clues []grid.Clue
	// Sum is set if the step uses the rule of 45, on its Houses.
	Sum *HouseSum

	Placements   []grid.Candidate
	Eliminations []grid.Candidate

	rank ladder.Score // its place on the ladder, in a variant too

	// What the sentence needs beyond the above.
	shape         *grid.Shape
	extra, subset part
	onPlayersPath bool
	working       *working
	grounds       *grounds
	terms         []part // as ladder.Step has them

	text, where string // in place of this package's sentences, if they are set
}

// A part is a piece of a compound pattern.
type part struct {
	digits grid.Digits
	cells  []grid.Cell
}

// A Chain is a line of reasoning. Every link starts from the assumption or
// from the end of an earlier link, and the last link reaches the conclusion.
type Chain struct {
	Assumption Claim
	Links      []Link
}

// A Claim says that a cell holds a digit (On) or does not.
type Claim struct {
	grid.Candidate
	On bool
}

// A Link says that To follows once all of From hold.
type Link struct {
	From []Claim
	To   Claim
	Via  Technique // the pattern that it takes, if more than a single
	// Nested holds the chains of Via, if that is a chain technique. They are valid
	// where From holds. Only ExplainDeep finds such links.
	Nested []Chain
}

// restore puts a step found on the canonical form into the user's own
// coordinates and digits.
func (f *form) restore(found *ladder.Step) Step {
	s := Step{
		Technique: Technique(found.Technique), rank: found.Score, shape: f.original,
		Digits: f.digits(found.Digits), Cells: f.cells(found.Cells),
		Placements: f.candidates(found.Placements), Eliminations: f.candidates(found.Eliminations),
		extra:  part{f.digits(found.ExtraDigits), f.cells(found.ExtraCells)},
		subset: part{f.digits(found.SubsetDigits), f.cells(found.SubsetCells)},
	}
	if f.original.Variant() == grid.VariantClassic {
		s.Score = Score(found.Score)
	}
	// A wing's pivot comes first, and a chain's cells follow the chain.
	if len(found.Chains) == 0 && found.Technique != ladder.XYWing && found.Technique != ladder.XYZWing {
		slices.Sort(s.Cells)
	}
	if found.Technique != ladder.EmptyRectangle { // whose near end comes first
		slices.Sort(s.extra.cells)
	}
	slices.Sort(s.subset.cells)
	for _, h := range found.Houses {
		s.Houses = append(s.Houses, f.house(h))
	}
	if found.Working != nil {
		f.restoreWorking(&s, found.Working)
	}
	if found.Grounds != nil {
		f.restoreGrounds(&s, found)
	}
	for _, term := range found.Terms {
		s.terms = append(s.terms, part{f.digits(term.Digits), slices.Sorted(slices.Values(f.cells(term.Cells)))})
	}
	s.Cells = append(s.Cells, s.SecondPart()...)
	for _, chain := range found.Chains {
		s.Chains = append(s.Chains, f.chain(chain))
	}
	return s
}

func (f *form) digits(digits grid.Digits) (restored grid.Digits) {
	for d := range digits.All() {
		restored |= grid.Only(f.disguise.OriginalDigit(d))
	}
	return restored
}

func (f *form) cells(cells []grid.Cell) (restored []grid.Cell) {
	for _, c := range cells {
		restored = append(restored, f.disguise.OriginalCell(c))
	}
	return restored
}

func (f *form) candidate(c grid.Candidate) grid.Candidate {
	return grid.Candidate{Cell: f.disguise.OriginalCell(c.Cell), Digit: f.disguise.OriginalDigit(c.Digit)}
}

func (f *form) candidates(candidates []grid.Candidate) (restored []grid.Candidate) {
	for _, c := range candidates {
		restored = append(restored, f.candidate(c))
	}
	slices.SortFunc(restored, func(a, b grid.Candidate) int {
		return int(a.Cell-b.Cell)*(grid.MaxSize+1) + int(a.Digit) - int(b.Digit)
	})
	return restored
}

func (f *form) house(index int) grid.House {
	found, houses := ladder.HouseAt(f.puzzle.Shape(), index), f.original.Houses()
	if found.Kind == grid.HiddenWindow {
		houses = f.original.HiddenWindows()
	}
	cells := f.cells(found.Cells)
	slices.Sort(cells)
	// A region can have the very cells of a line or a window. A turn may make a row a column.
	return houses[slices.IndexFunc(houses, func(h grid.House) bool {
		return max(h.Kind, grid.Column) == max(found.Kind, grid.Column) && slices.Equal(h.Cells, cells)
	})]
}

func (f *form) chain(found ladder.Chain) Chain {
	claim := func(c ladder.Claim) Claim { return Claim{f.candidate(c.Candidate), c.On} }
	chain := Chain{Assumption: claim(found.Assumption)}
	for _, l := range found.Links {
		link := Link{To: claim(l.To), Via: Technique(l.Via)}
		for _, from := range l.From {
			link.From = append(link.From, claim(from))
		}
		for _, nested := range l.Nested {
			link.Nested = append(link.Nested, f.chain(nested))
		}
		chain.Links = append(chain.Links, link)
	}
	return chain
}
