package ladder

import (
	"ninefold/grid"
	"ninefold/internal/sums"
)

// The techniques of cages.
const (
	LastCell          Technique = "cage-last-cell"
	SingleCombination Technique = "single-combination"
	SingleInnie       Technique = "single-innie"
	SingleOutie       Technique = "single-outie"
	CageCombinations  Technique = "cage-combinations"
	RequiredDigit     Technique = "required-digit"
	CageSplitting     Technique = "cage-splitting"
	Innies            Technique = "innies"
	Outies            Technique = "outies"
	Difference        Technique = "innie-outie-difference"
	CageOverlap       Technique = "cage-overlap"
	CageComparison    Technique = "cage-comparison"
	KillerPair        Technique = "killer-pair"
)

// Their places in the order. The rule of 45 has several, which sumScore chooses among.
const (
	lastCellScore          Score = 16
	singleCombinationScore Score = 24
	oneHouseScore          Score = 24 // one cell, from one house
	smallCageScore         Score = 25
	fewHousesScore         Score = 27 // one cell, from a few houses
	RequiredDigitScore     Score = 29
	largeCageScore         Score = 29
	TwoCellsScore          Score = 31
	overlapScore           Score = 33
	threeCellsScore        Score = 35
	comparisonScore        Score = 37
	CagePairScore          Score = 39
	FourCellsScore         Score = 41
	longSumScore           Score = 53
)

var cageSpans = []Span{
	{Technique: LastCell, Lowest: lastCellScore, Highest: lastCellScore},
	{Technique: SingleCombination, Lowest: singleCombinationScore, Highest: singleCombinationScore},
	{Technique: SingleInnie, Lowest: oneHouseScore, Highest: TwoCellsScore},
	{Technique: SingleOutie, Lowest: oneHouseScore, Highest: TwoCellsScore},
	{Technique: CageCombinations, Lowest: smallCageScore, Highest: largeCageScore},
	{Technique: RequiredDigit, Lowest: RequiredDigitScore, Highest: longSumScore},
	{Technique: CageSplitting, Lowest: TwoCellsScore, Highest: threeCellsScore},
	{Technique: Innies, Lowest: TwoCellsScore, Highest: longSumScore},
	{Technique: Outies, Lowest: TwoCellsScore, Highest: longSumScore},
	{Technique: Difference, Lowest: TwoCellsScore, Highest: longSumScore},
	{Technique: CageOverlap, Lowest: overlapScore, Highest: overlapScore},
	{Technique: CageComparison, Lowest: comparisonScore, Highest: comparisonScore},
	{Technique: KillerPair, Lowest: CagePairScore, Highest: CagePairScore},
}

// A Working is the arithmetic behind a step of cages. Cages are numbered as the
// shape lists them.
type Working struct {
	// Equation is about open cells. For a cage, Total is what they still lack.
	sums.Equation
	Cage   int      // the one that the step is about, or NoCage
	Rivals sums.Set // other cages that it rests on

	// For the rule of 45: the cages added up, and the filled cells that lie in the
	// houses but in none of those cages, and the other way round.
	ByHouses            bool
	Counted             sums.Set
	FilledIn, FilledOut sums.Set

	// If the cells all see each other: the combinations that are left, and those
	// that the step rules out, as the table of so many digits numbers them.
	Left, Dropped sums.Set
}

// NoCage is Working.Cage where a step is about no one cage.
const NoCage = -1

// Combinations lists Left or Dropped.
func (w *Working) Combinations(sets sums.Set) (all []grid.Digits) {
	for i := range sets.All() {
		all = append(all, sums.Combinations()[w.Cells().Len()].Digits[i])
	}
	return all
}

// cageMemory holds what has been worked out of a shape's cages. Each part is kept with
// the candidates or open cells that it follows from, and so is never out of date.
type cageMemory struct {
	shape *grid.Shape
	*sums.Plan
	tables    *sums.Tables
	cages     []group
	houseSums houseSums
	working   Working
}

func (p *Position) cageSums() *cageMemory {
	k := &p.memory().cages
	if k.shape != p.shape {
		k.shape, k.Plan, k.tables = p.shape, sums.PlanOf(p.shape), sums.Combinations()
		k.cages = resized(k.cages, len(k.Cages))
		k.houseSums.forget()
	}
	return k
}

// beginWorking is begin for a step about the open cells of an equation.
func (p *Position) beginWorking(technique Technique, score Score, w Working) *Step {
	s, k := p.begin(technique, score, 0), p.cageSums()
	k.working = w
	s.Working, s.Cells = &k.working, w.Cells().AppendCells(s.Cells)
	return s
}

// OpenCells returns the cells of one square grid that are still to be filled.
func (p *Position) OpenCells() sums.Set { return sums.Above(p.candidates, 0) }

// changedCells returns those that have lost a candidate since a technique last looked.
func (p *Position) changedCells() sums.Set { return sums.Above(p.cellChanged, p.since) }

// cagesIn returns the cages that hold any of the cells.
func (k *cageMemory) cagesIn(cells sums.Set) (cages sums.Set) {
	for i := range k.Cages {
		cages = cages.WithIf(k.Cages[i].In.Meets(cells), i)
	}
	return cages
}
