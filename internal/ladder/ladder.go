// Package ladder solves proper puzzles as people do: at each step by the first
// technique that makes progress, in the order and with the scores of Sudoku
// Explainer. A file holds one family of techniques, written for every size.
// Techniques only find steps; Position.Apply makes them, and package rate puts
// them into words.
package ladder

import (
	"context"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// A rung is a technique with the lowest score that it gives. Its find returns
// the cheapest instance or nil. The step is valid until the next search.
type rung struct {
	lowest Score
	find   func(*Position) *Step
	// basic marks what the grade hard may need: the techniques of the tiers, and
	// a variant's own steps.
	basic  bool
	needs  rule.Traits // if set, only puzzles with one of these traits have the rung
	except rule.Traits // and those with one of these lack it
}

// rungs is the order of Sudoku Explainer, with its scores. The variants' own steps
// have scores only to place them in that order.
var rungs = [...]rung{
	{lowest: 10, find: findHiddenSingle, basic: true},
	cageRung(lastCellScore, findLastCell),
	clueRung(clueLimitsScore, findClueLimits),
	clueRung(clueLastCellScore, findClueLastCell),
	{lowest: 17, find: findDirectLocked, basic: true, except: withNotes},
	{lowest: 20, find: directHiddenSubset(2, DirectHiddenPair, 20), basic: true, except: withNotes},
	{lowest: 23, find: findNakedSingle, basic: true},
	cageRung(singleCombinationScore, findSingleCombination),
	clueRung(CluePairScore, findCluePair),
	cageRung(oneHouseScore, findHouseSum),
	cageRung(smallCageScore, findCombinations),
	clueRung(SmallSumScore, unitRung{kind: oneConstraint, technique: ClueSum, mostOpen: SmallCage, takes: isSum}.find),
	clueRung(ClueCasesScore, findClueCases),
	{lowest: 25, find: directHiddenSubset(3, DirectHiddenTriple, 25), basic: true, except: withNotes},
	{lowest: 26, find: first(sharedBoxLocks), basic: true, needs: rule.SharedBoxes},
	{lowest: 26, find: first(lockedCandidates), basic: true},
	cageRung(fewHousesScore, findHouseSum),
	cageRung(RequiredDigitScore, findRequiredDigit),
	cageRung(largeCageScore, findCombinations),
	clueRung(ClueDigitScore, findClueDigit),
	{lowest: hiddenWindowScore, find: findHiddenWindow, basic: true, needs: rule.HiddenWindows},
	{lowest: crossoverScore, find: findCrossover, basic: true, needs: rule.Crossovers},
	{lowest: 30, find: first(nakedPairs), basic: true},
	clueRung(wholeClueScore, findWholeClue),
	{lowest: leftoversScore, find: findLeftovers, basic: true, needs: rule.Leftovers},
	cageRung(TwoCellsScore, findHouseSum),
	clueRung(ShortInniesScore, unitRung{kind: impliedSum, technique: ClueInnies, mostOpen: 2}.find),
	{lowest: LowestNotBasic, find: first(xWings)},
	cageRung(overlapScore, findCageOverlap),
	{lowest: 34, find: first(hiddenPairs), basic: true},
	cageRung(threeCellsScore, findHouseSum),
	{lowest: 36, find: first(nakedSubsets(3, NakedTriple, 36)), basic: true},
	cageRung(comparisonScore, findCageComparison),
	clueRung(TwoCluesScore, unitRung{kind: twoClues, technique: TwoClues, mostOpen: 7}.find),
	{lowest: 38, find: first(fish(3, Swordfish, 38))},
	cageRung(CagePairScore, findCagePair),
	{lowest: 40, find: first(hiddenSubsets(3, HiddenTriple, 40)), basic: true},
	cageRung(FourCellsScore, findHouseSum),
	clueRung(LongInniesScore, unitRung{kind: impliedSum, technique: ClueInnies, mostOpen: longestSum}.find),
	{lowest: 42, find: wing(2, XYWing, 42)},
	{lowest: 44, find: wing(3, XYZWing, 44)},
	{lowest: 45, find: findUniqueLoop},
	{lowest: 50, find: first(nakedSubsets(4, NakedQuad, 50)), basic: true},
	{lowest: 52, find: first(fish(4, Jellyfish, 52))},
	cageRung(longSumScore, findHouseSum),
	clueRung(cluesInHouseScore, unitRung{kind: oneHouse, technique: CluesInHouse, mostOpen: mostUnitCells}.find),
	{lowest: 54, find: first(hiddenSubsets(4, HiddenQuad, 54)), basic: true},
	{lowest: HighestBasic, find: findLargeSubset, basic: true},
	{lowest: 56, find: findBUG},
	{lowest: 62, find: alignedExclusion(2, AlignedPair, 62)},
	chainRung(rule.Clues, clueClashScore, clashes),
	{lowest: lowestChain, find: findChain},
	{lowest: 75, find: alignedExclusion(3, AlignedTriple, 75), except: rule.Clues},
	{lowest: 75, find: forcing(oneDigit), except: rule.Clues},
	{lowest: 80, find: forcing(static), except: rule.Clues},
	{lowest: 85, find: forcing(dynamic), except: rule.Clues},
	{lowest: 90, find: forcing(withPatterns), except: rule.Clues},
	chainRung(rule.Clues|rule.Totals, clueChainScore, longChains),
}

// The scores of the variants' own steps.
const (
	sharedBoxScore    Score = 27
	hiddenWindowScore Score = 29
	crossoverScore    Score = 29
	leftoversScore    Score = 31
)

// The scores between which basic techniques and others take turns.
const (
	LowestNotBasic Score = 32
	HighestBasic   Score = 55
)

// applies reports whether something that needs one of some traits, or none, is open to a
// puzzle that has these.
func applies(needs, traits rule.Traits) bool { return needs == 0 || needs&traits != 0 }

func (r *rung) servesIn(traits rule.Traits) bool {
	return applies(r.needs, traits) && r.except&traits == 0
}

// ownRung is a basic step of the puzzles with a trait.
func ownRung(needs rule.Traits, score Score, find func(*Position, Score) *Step) rung {
	return rung{lowest: score, find: func(p *Position) *Step { return find(p, score) }, basic: true, needs: needs}
}

func cageRung(score Score, find func(*Position, Score) *Step) rung {
	return ownRung(rule.Totals, score, find)
}
func clueRung(score Score, find func(*Position, Score) *Step) rung {
	return ownRung(rule.Clues, score, find)
}

// chainRung is a step that follows an assumption through constraints.
func chainRung(needs rule.Traits, score Score, reach trialReach) rung {
	r := ownRung(needs, score, reach.find)
	r.basic = false
	return r
}

// withNotes are the traits of puzzles that nobody solves without pencil marks, and that so
// have no use for the direct techniques.
const withNotes = rule.Totals | rule.Clues

// PointingScore is the score of the first technique above the singles and the
// direct ones.
const PointingScore Score = 26

const lowestChain Score = 65

// nested is the lowest score of the nested chains, which lie above the ladder.
const nested Score = 95

// Top is a ceiling that admits every technique.
const Top Score = unbounded

// A pattern offers each of its instances to take, until that returns true.
type pattern func(p *Position, take func(*Step) bool) (taken bool)

func first(instances pattern) func(*Position) *Step {
	return func(p *Position) *Step {
		if instances(p, func(*Step) bool { return true }) {
			return &p.step
		}
		return nil
	}
}

// An Ending is why a climb stopped.
type Ending int

// The endings.
const (
	Solved     Ending = iota
	Stalled           // no technique up to the ceiling applies
	OverBudget        // the work allowed for one puzzle is spent
	Stopped           // by the visitor or the context
)

// budget bounds the work on one puzzle, in operations and not in time, so that
// every machine gives the same rating. It is some seconds' worth; the hardest
// known 9×9 puzzles use a small part of it. Where a technique adds to
// Position.work, its factor is the rough cost of one turn of its loop. Those
// factors decide where the budget ends, and so are part of a rating.
const budget = 200_000_000

// A DirectUse says when to try the "direct" techniques, two of which the scale
// puts below the naked single.
type DirectUse int

// The uses.
const (
	ByScore DirectUse = iota
	AfterSingles
	Never
)

// A Climb says how to go up the ladder.
type Climb struct {
	Ceiling Score // steps above this count as a stall
	Direct  DirectUse
	Basic   bool // keeps to the techniques of the tiers and the variant's own steps
	Player  bool // takes the player's order, in which scores are places in that order
	// Visit, if set, sees each step before it is applied, and returns whether
	// to go on.
	Visit func(*Step) bool
	// Terse says that the visitor wants only a step's technique, score and effects, which
	// spares the work of spelling out chains.
	Terse bool
}

// A Result is how a climb ended, and the hardest step on the way.
type Result struct {
	Ending     Ending
	Score      Score     // the highest of any step; with Search, a lower bound
	Hardest    Technique // Search where the whole ladder or the budget gave out
	NearMisses NearMisses
}

// Run solves the position as far as it can.
func (c Climb) Run(ctx context.Context, p *Position) Result {
	var result Result
	var failedAt [mostRungs]int32
	p.terse = c.Terse || c.Visit == nil
	for p.open > 0 {
		step := c.next(p, &failedAt)
		switch {
		case p.work > budget:
			result.Ending, result.Hardest = OverBudget, Search
		case step == nil && c.Ceiling == Top:
			result = Result{Ending: Stalled, Score: max(result.Score, nested), Hardest: Search}
		case step == nil || step.Score > c.Ceiling:
			result.Ending = Stalled
		case step.Score >= PointingScore && ctx.Err() != nil, c.Visit != nil && !c.Visit(step):
			result.Ending = Stopped
		}
		if result.Ending != Solved {
			break
		}
		if step.Score > result.Score {
			result.Score, result.Hardest = step.Score, step.Technique
		}
		p.Apply(step)
	}
	result.NearMisses = p.nearMisses
	return result
}

func (c Climb) next(p *Position, failedAt *[mostRungs]int32) *Step {
	rungs := rungs[:]
	if c.Player {
		rungs = playersRungs
	}
	for i := range rungs {
		if rungs[i].lowest > c.Ceiling || p.work > budget {
			break
		}
		if c.Direct == Never && i > 0 && rungs[i].lowest < PointingScore {
			continue
		}
		if c.Basic && !rungs[i].basic || !rungs[i].servesIn(p.traits) {
			continue
		}
		p.since = failedAt[i]
		if step := rungs[i].find(p); step != nil {
			return step
		}
		failedAt[i] = p.clock
		if i == 0 && c.Direct != ByScore {
			if step := findNakedSingle(p); step != nil {
				return step
			}
		}
	}
	return nil
}

// Reveal returns the step that stands for search where the ladder ends: it
// places the solution's digit in the open cell with the fewest candidates, or
// in every open cell.
func (p *Position) Reveal(everyCell bool) *Step {
	s := p.begin(Search, 0, 0)
	fewest := grid.MaxSize + 1
	for c, digits := range p.candidates {
		if digits == 0 || !everyCell && digits.Len() >= fewest {
			continue
		}
		if !everyCell {
			fewest, s.Placements = digits.Len(), s.Placements[:0]
		}
		s.place(grid.Cell(c), p.solution[c])
	}
	return s
}
