package generate

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/grading"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// A goal is the range of tiers, scores and minutes in which a target's puzzles lie.
type goal struct {
	weakest, strongest deduce.Level
	lowest, highest    ladder.Score
	key                keyStep
	// By the level that a grade goes by, which in a variant can be below the tier.
	graded  [deduce.Stalled + 1]bool
	minutes [deduce.Stalled + 1]grading.Band
}

func levelOf(tier rate.Tier) deduce.Level { return deduce.Level(tier - rate.TierAC3) }
func tierOf(level deduce.Level) rate.Tier { return rate.TierAC3 + rate.Tier(level) }

// goalFor goes through every technique, tier and grade that can occur together,
// and keeps those that the target allows. If there are none, it cannot be met.
func goalFor(size int, variant grid.Variant, target rate.Filter) (goal, error) {
	if err := cmp.Or(checkVariant(variant, target), checkSize(size, variant, target)); err != nil {
		return goal{}, err
	}
	key, err := keyStepOf(variant, target)
	if err != nil {
		return goal{}, err
	}
	g := goal{weakest: deduce.Stalled, lowest: ladder.Top, key: key}
	spans := ladder.SpansOf(variant)
	if rule.Set(variant).Profile() == rule.ByClues { // whose hardest step is its key step
		g.key = keyStep{}
		spans = slices.DeleteFunc(ladder.PlayersSpans(variant), func(s ladder.Span) bool {
			return key.technique != "" && !s.Technique.Is(key.technique)
		})
	}
	for _, span := range spans {
		if !goesWith(span, target.Technique) {
			continue
		}
		weakest, strongest := g.key.tiers(span)
		for tier := weakest; tier <= strongest; tier++ {
			for score := span.Lowest; score <= span.Highest; score++ {
				needs := grading.NeedsOf(variant)
				needs.Score, needs.BeyondLadder = score, span.Technique == ladder.Search
				lowest, highest := gradedLevels(variant, tier, score)
				for needs.Level = lowest; needs.Level <= highest; needs.Level++ {
					g.consider(target, tier, needs, span.Technique)
				}
			}
		}
	}
	if g.highest == 0 {
		target.Givens = rate.Range{}
		return g, fmt.Errorf("no puzzle can have %v: %s", target, strings.Join(facts(variant, target), "; "))
	}
	return g, nil
}

// gradedLevels gives the levels by which a puzzle of a tier and score can be graded.
// Beyond subsets, it counts as within them if the variant's own steps suffice.
func gradedLevels(variant grid.Variant, tier deduce.Level, score ladder.Score) (lowest, highest deduce.Level) {
	switch {
	case tier != deduce.Stalled || !ladder.GoesBeyondTiers(variant) || score > ladder.HighestBasic:
		return tier, tier
	case score < ladder.LowestNotBasic:
		return deduce.Subsets, deduce.Subsets
	}
	return deduce.Subsets, deduce.Stalled
}

// consider includes the puzzles with those needs if the target allows them, whether or
// not the named patterns would solve them too.
func (g *goal) consider(target rate.Filter, tier deduce.Level, needs grading.Needs, hardest ladder.Technique) {
	place := g.key.highest
	for _, needs.Patterns = range []bool{false, true} {
		if place != 0 && needs.Patterns != (place <= ladder.HighestPattern) || needs.Patterns && hardest == ladder.Search {
			continue
		}
		if minutes, ok := allowed(target, tier, needs); ok {
			g.include(tier, needs, minutes)
		}
	}
}

func (g *goal) include(tier deduce.Level, needs grading.Needs, minutes grading.Band) {
	g.weakest, g.strongest = min(g.weakest, tier), max(g.strongest, tier)
	g.lowest, g.highest = min(g.lowest, needs.Score), max(g.highest, needs.Score)
	g.graded[needs.Level], g.minutes[needs.Level] = true, minutes
}

func checkVariant(variant grid.Variant, target rate.Filter) error {
	if variant != grid.VariantClassic && (!target.SE.IsZero() || !target.Minutes.IsZero()) {
		return fmt.Errorf("se and minutes are measured for classics only: for %s puzzles, ask for a grade, tier or technique", variant)
	}
	for _, own := range ladder.OwnSpans {
		if target.Technique == rate.Technique(own.Technique) && own.Needs&rule.Set(variant).Traits() == 0 {
			return fmt.Errorf("%s puzzles have no %s: it goes with the variant %s", variant, target.Technique,
				someWith(own.Needs))
		}
	}
	return nil
}

// someWith names the first few families that have one of the traits.
func someWith(traits rule.Traits) string {
	const most = 3
	var names []string
	for bit := rule.Set(1); bit < rule.Everything() && len(names) < most; bit <<= 1 {
		if bit.Traits()&traits != 0 {
			names = append(names, grid.Variant(bit).String())
		}
	}
	return strings.Join(names, " or ")
}

// A ceiling is the most that any puzzle of some kind needs. The zero ceiling is none.
type ceiling struct {
	grade      rate.Grade
	tier       rate.Tier
	techniques []ladder.Technique // that can be the hardest step, the hardest first
}

// smallestLimits come from rating every 4×4 variant that could be generated.
var smallestLimits = map[grid.Variant]ceiling{
	grid.VariantDiagonal: {rate.Medium, rate.TierSingles, []ladder.Technique{ladder.HiddenSingle}},
	grid.VariantJigsaw:   {rate.Medium, rate.TierSingles, []ladder.Technique{ladder.HiddenSingle}},
	grid.VariantDiagonal | grid.VariantJigsaw: {
		rate.Hard, rate.TierSearch, []ladder.Technique{ladder.Crossover, ladder.DirectPointing, ladder.HiddenSingle},
	},
}

func (c ceiling) rulesOut(target rate.Filter) bool {
	unknown := target.Technique != "" && !slices.Contains(c.techniques, ladder.Technique(target.Technique))
	return c.grade != 0 && (target.Grade > c.grade || target.Tier > c.tier || unknown)
}

func checkSize(size int, variant grid.Variant, target rate.Filter) error {
	switch {
	case size != 9 && (!target.SE.IsZero() || !target.Minutes.IsZero()):
		return errors.New("se and minutes are measured for 9×9 only: at other sizes, ask for a grade, tier or technique")
	case size == 4 && variant == grid.VariantClassic && (target.Grade > rate.Easy || target.Tier > rate.TierAC3 ||
		target.Technique != "" && target.Technique != rate.Technique(ladder.HiddenSingle)):
		return fmt.Errorf("no 4×4 puzzle can have %v: every proper one is easy, has tier ac3, and needs only hidden singles", target)
	case size == 4 && smallestLimits[variant].rulesOut(target):
		most := smallestLimits[variant]
		return fmt.Errorf("no 4×4 %s puzzle can have %v: none is above grade %v or tier %v, or needs more than %s", variant, target, most.grade, most.tier, most.techniques[0])
	case size <= 9 && target.Technique == rate.Technique(ladder.LargeSubset):
		return fmt.Errorf("%s needs a house of ten cells or more", target.Technique)
	}
	return nil
}

// allowed returns the minutes that the target allows a puzzle with that tier and
// those needs, and false if it rules the puzzle out.
func allowed(target rate.Filter, tier deduce.Level, needs grading.Needs) (minutes grading.Band, ok bool) {
	if target.Tier != 0 && tier != levelOf(target.Tier) {
		return minutes, false
	}
	minutes, ok = grading.AnyTime(), true
	if target.Grade != 0 {
		minutes, ok = grading.Grade(target.Grade).Band(needs)
	}
	minutes.Low = max(minutes.Low, target.Minutes.Min)
	if target.Minutes.Max != 0 {
		minutes.High = min(minutes.High, target.Minutes.Max)
	}
	return minutes, ok && minutes.Low <= minutes.High && target.SE.Contains(rate.Score(needs.Score).Float())
}

// variantGradeFacts are the grade table's rows, for puzzles without se or minutes.
var variantGradeFacts = [...]string{
	rate.Easy:    "easy needs at most tier singles",
	rate.Medium:  "medium needs at most tier boxline, and more than easy does",
	rate.Hard:    "hard needs at most subsets and the variant's own steps, and more than medium does",
	rate.Expert:  "expert needs more than subsets and the variant's own steps, up to a turbot fish or the named patterns",
	rate.Extreme: "extreme needs more than a turbot fish, and more than the named patterns",
}

// clueGradeFacts are the rows of the table for puzzles with clues.
var clueGradeFacts = [...]string{
	rate.Easy:    "an easy puzzle with clues needs at most pairs, sums and one clue's cases",
	rate.Medium:  "a medium one needs at most box/line interaction, and the digits that a clue must hold",
	rate.Hard:    "a hard one needs at most triples, two clues together, and house totals that leave two cells",
	rate.Expert:  "an expert one needs more, up to a clue clash and the named patterns",
	rate.Extreme: "an extreme one needs a chain",
}

// gradeFact puts a row of the grade table into words.
func gradeFact(grade rate.Grade) string {
	own, easier := grading.Grade(grade).Limit(), grading.Grade(grade-1).Limit()
	switch tier := tierOf(own.Level); grade {
	case rate.Easy:
		return fmt.Sprintf("easy needs at most tier %v and %v minutes", tier, own.Minutes)
	case rate.Medium:
		return fmt.Sprintf("medium needs at most tier %v and %v minutes, and more than easy does", tier, own.Minutes)
	case rate.Hard:
		return fmt.Sprintf("hard needs tier %v, or a lower tier and over %v minutes", tier, easier.Minutes)
	case rate.Expert:
		return fmt.Sprintf("expert has tier %v, and se up to %v unless the named patterns solve it", tier, rate.Score(own.Score))
	default:
		return fmt.Sprintf("extreme has tier %v and se above %v, and needs more than the named patterns", tier, rate.Score(easier.Score))
	}
}

// facts says what each part of a target implies, to show why they clash.
func facts(variant grid.Variant, target rate.Filter) []string {
	var said []string
	switch {
	case target.Grade == 0 || target.Grade > rate.Extreme:
	case variant == grid.VariantClassic:
		said = append(said, gradeFact(target.Grade))
	case rule.Set(variant).Profile() == rule.ByTotals:
		said = append(said, killerGradeFacts[target.Grade])
	case rule.Set(variant).Profile() == rule.ByClues:
		said = append(said, clueGradeFacts[target.Grade])
	default:
		said = append(said, variantGradeFacts[target.Grade])
	}
	parts := []rate.Filter{{Tier: target.Tier}, {Technique: target.Technique}, {KeyStep: target.KeyStep}, {SE: target.SE}}
	for _, part := range parts {
		if part == (rate.Filter{}) {
			continue
		}
		if part == target {
			return []string{"no step on the scale is like that"}
		}
		switch g, err := goalFor(grid.Classic().Size(), variant, part); {
		case err != nil:
		case variant == grid.VariantClassic:
			said = append(said, fmt.Sprintf("%v goes with %s", part, strings.TrimSuffix(g.String(), " and "+part.String())))
		case part.Technique != "" || part.KeyStep != "":
			said = append(said, fmt.Sprintf("%v goes with tier %s", part, g.tiers()))
		}
	}
	return said
}

func (g goal) tiers() string {
	if g.strongest == g.weakest {
		return tierOf(g.weakest).String()
	}
	return fmt.Sprintf("%v to %v", tierOf(g.weakest), tierOf(g.strongest))
}

func (g goal) String() string {
	scores := rate.Range{Min: rate.Score(g.lowest).Float(), Max: rate.Score(g.highest).Float()}
	if g.highest == ladder.Top {
		scores.Max = 0
	}
	return fmt.Sprintf("tier %s and se %v", g.tiers(), scores)
}
