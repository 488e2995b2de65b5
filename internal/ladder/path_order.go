package ladder

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
)

// The techniques that only the player's order has.
const (
	RemotePair          Technique = "remote-pair"
	EmptyRectangle      Technique = "empty-rectangle"
	WWing               Technique = "w-wing"
	FinnedXWing         Technique = "finned-x-wing"
	SashimiXWing        Technique = "sashimi-x-wing"
	RectangleType6      Technique = "unique-rectangle-type-6"
	HiddenRectangle     Technique = "hidden-rectangle"
	IncompleteRectangle Technique = "incomplete-rectangle"
	AvoidableRectangle  Technique = "avoidable-rectangle"
	SimpleColouring     Technique = "simple-colouring"
	FinnedSwordfish     Technique = "finned-swordfish"
	SashimiSwordfish    Technique = "sashimi-swordfish"
	FinnedJellyfish     Technique = "finned-jellyfish"
	SashimiJellyfish    Technique = "sashimi-jellyfish"
	MultiColouring      Technique = "multi-colouring"
	SueDeCoq            Technique = "sue-de-coq"
	OneDigitChain       Technique = "x-chain"
	XYChain             Technique = "xy-chain"
	ALSXZ               Technique = "als-xz"
	InferenceChain      Technique = "alternating-inference-chain"
)

// A playersRung is a rung of the player's order above the basic techniques.
type playersRung struct {
	find func(*Position) *Step
	// techniques are those of its steps, or their families.
	techniques []Technique
}

// namedPatterns are what a player recognises by sight, the easiest to see first. A
// special case stands before the pattern that includes it.
var namedPatterns = [...]playersRung{
	{first(xWings), []Technique{XWing}},
	{findRemotePair, []Technique{RemotePair}},
	{inferenceChain(turbotFishes), []Technique{TurbotFish}},
	{wing(2, XYWing, 42), []Technique{XYWing}},
	{findCompleteRectangle, []Technique{UniqueRectangle}},
	{findWWing, []Technique{WWing}},
	{first(fish(3, Swordfish, 38)), []Technique{Swordfish}},
	{wing(3, XYZWing, 44), []Technique{XYZWing}},
	{findEmptyRectangle, []Technique{EmptyRectangle}},
	{finnedFish(2, FinnedXWing, SashimiXWing), []Technique{FinnedXWing, SashimiXWing}},
	{findBUG, []Technique{BUG}},
	{findRectangleType6, []Technique{RectangleType6}},
	{findHiddenRectangle, []Technique{HiddenRectangle}},
	{findIncompleteRectangle, []Technique{IncompleteRectangle}},
	{findAvoidableRectangle, []Technique{AvoidableRectangle}},
	{findSimpleColouring, []Technique{SimpleColouring}},
	{findUniqueLoop, []Technique{UniqueLoop}},
	{first(fish(4, Jellyfish, 52)), []Technique{Jellyfish}},
	{finnedFish(3, FinnedSwordfish, SashimiSwordfish), []Technique{FinnedSwordfish, SashimiSwordfish}},
	{finnedFish(4, FinnedJellyfish, SashimiJellyfish), []Technique{FinnedJellyfish, SashimiJellyfish}},
	{findMultiColouring, []Technique{MultiColouring}},
}

// constructions are what a player has to build up, set by set or link by link.
var constructions = [...]playersRung{
	{findSueDeCoq, []Technique{SueDeCoq}},
	{inferenceChain(xChains), []Technique{OneDigitChain}},
	{inferenceChain(xyChains), []Technique{XYChain}},
	{findALSXZ, []Technique{ALSXZ}},
	{inferenceChain(mixedChains), []Technique{InferenceChain}},
}

// Places in the player's order. The basic techniques have their scores as places.
const (
	ownStepsPlace = HighestBasic + 1 // a variant's own steps that are not basic
	// HighestPattern is the place of the last named pattern. Up to there, a path has no
	// chain, almost locked set or Sue de Coq.
	HighestPattern = ownStepsPlace + Score(len(namedPatterns))
	// HighestConstruction is the last place below the exclusions and forcing chains.
	HighestConstruction = HighestPattern + Score(len(constructions))
)

// lowestForcing is the score from which the player's order takes over the scale's rungs.
// The chains below it are cases of the constructions.
const lowestForcing Score = 75

const mostRungs = len(rungs) + len(namedPatterns) + len(constructions)

// playersRungs is the order in which a player looks: singles, the other basic
// techniques, named patterns, constructions, and forcing chains last.
var playersRungs = func() (order []rung) {
	add := func(r rung, place Score) {
		find := r.find
		r.lowest, r.find = place, func(p *Position) *Step {
			s := find(p)
			if s != nil {
				s.SE = s.Score
				if place > HighestBasic {
					s.Score = place
				}
			}
			return s
		}
		order = append(order, r)
	}
	add(rung{find: findHiddenSingle, basic: true}, fullHouseScore)
	add(rung{find: findNakedSingle, basic: true}, HighestSingle)
	for _, r := range rungs {
		// Below pointing, a classic has only the singles and the direct techniques, which
		// are a basic step and a single in one.
		if r.basic && (r.lowest >= PointingScore || r.needs != 0) {
			add(r, max(r.lowest, HighestSingle))
		}
	}
	for _, r := range rungs {
		if !r.basic && r.needs != 0 && r.lowest < lowestForcing {
			add(r, ownStepsPlace)
		}
	}
	place := ownStepsPlace
	for _, r := range slices.Concat(namedPatterns[:], constructions[:]) {
		place++
		add(rung{find: r.find}, place)
	}
	for _, r := range rungs {
		if r.lowest >= lowestForcing {
			place++
			add(r, place)
		}
	}
	return order
}()

// HighestSingle is the score of the naked single.
const HighestSingle Score = 23

// PlayersOwn lists the techniques that only the player's order has, easiest first.
var PlayersOwn, playersPlaces = func() (own []Technique, places map[Technique]Score) {
	places = map[Technique]Score{}
	for i, r := range slices.Concat(namedPatterns[:], constructions[:]) {
		for _, t := range r.techniques {
			if !slices.ContainsFunc(Spans, func(s Span) bool { return s.Technique.Is(t) }) {
				own = append(own, t)
				places[t] = ownStepsPlace + 1 + Score(i)
			}
		}
	}
	return own, places
}()

// HighestPlace is the last in the player's order.
func HighestPlace() Score { return playersRungs[len(playersRungs)-1].lowest }

// PlayersSpans lists the techniques of a variant's player's path, with their places in that
// order. It says nothing of tiers.
func PlayersSpans(variant grid.Variant) (spans []Span) {
	all := SpansOf(variant)
	for _, t := range PlayersOwn {
		all = append(all, Span{Technique: t})
	}
	for _, s := range all {
		s.From, s.To = deduce.AC3, deduce.Stalled
		s.Lowest, s.Highest = s.places(rule.Set(variant).Traits())
		if s.Lowest != 0 {
			spans = append(spans, s)
		}
	}
	return spans
}

// places returns those that a technique of the scale has in the player's order, or 0 if it has none.
func (s Span) places(traits rule.Traits) (lowest, highest Score) {
	t := s.Technique
	for i, r := range slices.Concat(namedPatterns[:], constructions[:]) {
		isOfRung := slices.Contains(r.techniques, t) || t.PlayersPlace() == 0 && slices.ContainsFunc(r.techniques, t.Is)
		if isOfRung {
			return ownStepsPlace + 1 + Score(i), ownStepsPlace + 1 + Score(i)
		}
	}
	switch {
	case t == Search:
		return Top, Top
	case t == ClueChain:
		return HighestPlace(), HighestPlace()
	case t == ClueClash:
		return ownStepsPlace, ownStepsPlace
	case s.Highest <= HighestBasic && !t.Is("direct"):
		return s.Lowest, s.Highest
	case s.Lowest < lowestForcing || traits&rule.Clues != 0:
		return 0, 0
	}
	return placeToMatch(&Step{Technique: t}), placeToMatch(&Step{Technique: t, Score: Top})
}

// PlayersPlace returns the place of one of PlayersOwn in the player's order, and 0 for
// any other technique.
func (t Technique) PlayersPlace() Score { return playersPlaces[t] }

// IsUniqueness reports whether the technique argues from there being one solution.
func (t Technique) IsUniqueness() bool {
	return slices.ContainsFunc([]Technique{UniqueRectangle, UniqueLoop, BUG, HiddenRectangle, IncompleteRectangle, AvoidableRectangle}, t.Is)
}

// IsSingle reports whether the technique is the hidden or the naked single.
func (t Technique) IsSingle() bool { return t == HiddenSingle || t == NakedSingle }
