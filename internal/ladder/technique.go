package ladder

import (
	"slices"
	"strconv"
	"strings"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
)

// A Score is a value on the scale of Sudoku Explainer, in tenths.
type Score int

// A Technique names a kind of step, or a family of them.
type Technique string

// The techniques and families.
const (
	HiddenSingle       Technique = "hidden-single"
	DirectPointing     Technique = "direct-pointing"
	DirectClaiming     Technique = "direct-claiming"
	DirectHiddenPair   Technique = "direct-hidden-pair"
	NakedSingle        Technique = "naked-single"
	DirectHiddenTriple Technique = "direct-hidden-triple"
	Pointing           Technique = "pointing"
	Claiming           Technique = "claiming"
	NakedPair          Technique = "naked-pair"
	XWing              Technique = "x-wing"
	HiddenPair         Technique = "hidden-pair"
	NakedTriple        Technique = "naked-triple"
	Swordfish          Technique = "swordfish"
	HiddenTriple       Technique = "hidden-triple"
	XYWing             Technique = "xy-wing"
	XYZWing            Technique = "xyz-wing"
	UniqueRectangle    Technique = "unique-rectangle"
	UniqueLoop         Technique = "unique-loop"
	NakedQuad          Technique = "naked-quad"
	Jellyfish          Technique = "jellyfish"
	HiddenQuad         Technique = "hidden-quad"
	BUG                Technique = "bug"
	AlignedPair        Technique = "aligned-pair-exclusion"
	XCycle             Technique = "bidirectional-x-cycle"
	YCycle             Technique = "bidirectional-y-cycle"
	TurbotFish         Technique = "turbot-fish"
	XChain             Technique = "forcing-x-chain"
	MixedCycle         Technique = "bidirectional-cycle"
	ForcingChain       Technique = "forcing-chain"
	AlignedTriple      Technique = "aligned-triple-exclusion"
	Nishio             Technique = "nishio-forcing-chains"
	CellChains         Technique = "cell-forcing-chains"
	RegionChains       Technique = "region-forcing-chains"
	Dynamic            Technique = "dynamic"
	DynamicConflict    Technique = "dynamic-contradiction-forcing-chains"
	DynamicDouble      Technique = "dynamic-double-forcing-chains"
	DynamicCell        Technique = "dynamic-cell-forcing-chains"
	DynamicRegion      Technique = "dynamic-region-forcing-chains"
	LargeSubset        Technique = "large-subset"
	SharedBox          Technique = "shared-box"
	HiddenWindow       Technique = "hidden-window"
	Crossover          Technique = "crossover"
	Leftovers          Technique = "law-of-leftovers"
	Search             Technique = "search"
)

// Families lists the names that stand for several techniques.
var Families = []Technique{UniqueRectangle, UniqueLoop, loopTechnique(6), loopTechnique(8), loopTechnique(10), BUG, Dynamic}

// Is reports whether t is that technique or belongs to that family.
func (t Technique) Is(family Technique) bool {
	rest, found := strings.CutPrefix(string(t), string(family))
	return found && (rest == "" || rest[0] == '-')
}

// A Span is a technique with the scores that it can have and the lowest and
// highest tier of a puzzle in which it is the hardest step.
type Span struct {
	Technique       Technique
	Lowest, Highest Score
	From, To        deduce.Level
}

// unbounded lies above the score of any step.
const unbounded Score = 200

// Spans lists every technique that a classic's step can have, easiest first.
var Spans = slices.Concat([]Span{
	{HiddenSingle, 10, 15, deduce.AC3, deduce.Singles},
	{DirectPointing, 17, 17, deduce.AC3, deduce.BoxLine},
	{DirectClaiming, 19, 19, deduce.AC3, deduce.BoxLine},
	{DirectHiddenPair, 20, 20, deduce.AC3, deduce.Subsets},
	{NakedSingle, 23, 23, deduce.AC3, deduce.Subsets},
	{DirectHiddenTriple, 25, 25, deduce.BoxLine, deduce.Subsets},
	{Pointing, 26, 26, deduce.BoxLine, deduce.Subsets},
	{Claiming, 28, 28, deduce.BoxLine, deduce.Subsets},
	{NakedPair, 30, 30, deduce.Subsets, deduce.Subsets},
	{XWing, 32, 32, deduce.Subsets, deduce.Stalled},
	{HiddenPair, 34, 34, deduce.Subsets, deduce.Stalled},
	{NakedTriple, 36, 36, deduce.Subsets, deduce.Stalled},
	{Swordfish, 38, 38, deduce.Subsets, deduce.Stalled},
	{HiddenTriple, 40, 40, deduce.Subsets, deduce.Stalled},
	{XYWing, 42, 42, deduce.Subsets, deduce.Stalled},
	{XYZWing, 44, 44, deduce.Subsets, deduce.Stalled},
}, loopSpans(), []Span{
	{NakedQuad, 50, 50, deduce.Subsets, deduce.Stalled},
	{Jellyfish, 52, 52, deduce.Subsets, deduce.Stalled},
	{HiddenQuad, 54, 54, deduce.Subsets, deduce.Stalled},
	{LargeSubset, 55, 55, deduce.Subsets, deduce.Stalled},
	{BUG.ofType(1), 56, 56, deduce.Stalled, deduce.Stalled},
	{BUG.ofType(2), 57, 57, deduce.Stalled, deduce.Stalled},
	{BUG.ofType(4), 57, 57, deduce.Stalled, deduce.Stalled},
	{BUG.ofType(3), 58, 61, deduce.Stalled, deduce.Stalled},
	{AlignedPair, 62, 62, deduce.Stalled, deduce.Stalled},
	{XCycle, 65, 72, deduce.Stalled, deduce.Stalled},
	{YCycle, 65, 75, deduce.Stalled, deduce.Stalled},
	{TurbotFish, 66, 66, deduce.Stalled, deduce.Stalled},
	{XChain, 66, 73, deduce.Stalled, deduce.Stalled},
	{MixedCycle, 70, 80, deduce.Stalled, deduce.Stalled},
	{ForcingChain, 70, 80, deduce.Stalled, deduce.Stalled},
	{AlignedTriple, 75, 75, deduce.Stalled, deduce.Stalled},
	{Nishio, 75, 85, deduce.Stalled, deduce.Stalled},
	{CellChains, 80, 92, deduce.Stalled, deduce.Stalled},
	{RegionChains, 80, 92, deduce.Stalled, deduce.Stalled},
	{DynamicConflict, 85, 105, deduce.Stalled, deduce.Stalled},
	{DynamicDouble, 85, 105, deduce.Stalled, deduce.Stalled},
	{DynamicCell, 85, 105, deduce.Stalled, deduce.Stalled},
	{DynamicRegion, 85, 105, deduce.Stalled, deduce.Stalled},
	{Search, 65, unbounded, deduce.Stalled, deduce.Stalled},
})

// An OwnSpan is that of a step which only puzzles with some trait have.
type OwnSpan struct {
	Span
	Needs rule.Traits
}

// OwnSpans lists the variants' own steps.
var OwnSpans = slices.Concat([]OwnSpan{
	{Span{SharedBox, sharedBoxScore, sharedBoxScore, deduce.BoxLine, deduce.Subsets}, rule.SharedBoxes},
	{Span{HiddenWindow, hiddenWindowScore, hiddenWindowScore, deduce.Subsets, deduce.Stalled}, rule.HiddenWindows},
	{Span{Crossover, crossoverScore, crossoverScore, deduce.Subsets, deduce.Stalled}, rule.Crossovers},
	{Span{Leftovers, leftoversScore, leftoversScore, deduce.Subsets, deduce.Stalled}, rule.Leftovers},
}, inAnyTier(rule.Totals, cageSpans...), inAnyTier(rule.Clues, clueSpans...),
	inAnyTier(rule.Clues|rule.Totals, Span{Technique: ClueChain, Lowest: clueChainScore, Highest: clueChainScore}))

// inAnyTier says nothing of tiers, since those of a puzzle with constraints are worked out another way.
func inAnyTier(needs rule.Traits, spans ...Span) (own []OwnSpan) {
	for _, s := range spans {
		s.From, s.To = deduce.AC3, deduce.Stalled
		own = append(own, OwnSpan{s, needs})
	}
	return own
}

// GoesBeyondTiers reports whether a variant has steps of its own that no tier has.
func GoesBeyondTiers(variant grid.Variant) bool {
	traits := rule.Set(variant).Traits()
	return slices.ContainsFunc(OwnSpans, func(own OwnSpan) bool {
		return own.Needs&traits != 0 && own.To == deduce.Stalled
	})
}

// EveryVariant has all the families of rules, though no puzzle does.
const EveryVariant = ^grid.VariantClassic

// SpansOf lists the techniques that a variant's step can have, easiest first.
func SpansOf(variant grid.Variant) []Span {
	spans := slices.Clone(Spans)
	for _, own := range OwnSpans {
		if !applies(own.Needs, rule.Set(variant).Traits()) {
			continue
		}
		at := slices.IndexFunc(spans, func(s Span) bool { return s.Lowest > own.Lowest })
		if at < 0 {
			at = len(spans) - 1 // before Search
		}
		spans = slices.Insert(spans, at, own.Span)
		// A harder step can now be the hardest of a puzzle that this one puts beyond its tier.
		for i := at; i < len(spans); i++ {
			spans[i].To = max(spans[i].To, own.To)
		}
	}
	return spans
}

func loopSpans() []Span {
	var loops []Span
	for _, cells := range []int{4, 6, 8, 10} {
		for kind := 1; kind <= 4; kind++ {
			s := Span{loopTechnique(cells).ofType(kind), loopScore(cells), loopScore(cells), deduce.Subsets, deduce.Stalled}
			if kind == 3 {
				s.Highest += largestLoopSubset - 1
			}
			loops = append(loops, s)
		}
	}
	return loops
}

// longLoop is the length from which the scale no longer tells loops apart.
const longLoop = 10

// loopTechnique names a unique loop by its length.
func loopTechnique(cells int) Technique {
	return [...]Technique{UniqueRectangle, UniqueLoop + "-6", UniqueLoop + "-8", UniqueLoop + "-10"}[min(cells, longLoop)/2-2]
}

func loopScore(cells int) Score {
	if cells >= longLoop {
		return 50
	}
	return 45 + Score(cells-4)/2
}

func (t Technique) ofType(kind int) Technique {
	return t + "-type-" + Technique(strconv.Itoa(kind))
}
