package generate

import (
	"context"
	"fmt"
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/ladder"
	"ninefold/rate"
)

// A keyStep is the one that a target asks for, with the places in the player's order that it can have.
// The zero keyStep is any.
type keyStep struct {
	technique       ladder.Technique
	lowest, highest ladder.Score
}

func keyStepOf(variant grid.Variant, target rate.Filter) (keyStep, error) {
	key := keyStep{technique: ladder.Technique(target.KeyStep), lowest: ladder.Top}
	if key.technique == "" && target.Technique.PlayersOnly() {
		key.technique = ladder.Technique(target.Technique)
	}
	if key.technique == "" {
		return keyStep{}, nil
	}
	for _, span := range ladder.PlayersSpans(variant) {
		if span.Technique.Is(key.technique) {
			key.lowest, key.highest = min(key.lowest, span.Lowest), max(key.highest, span.Highest)
		}
	}
	if key.highest == 0 {
		return key, fmt.Errorf("the player's path through a %s puzzle never has %s, so that cannot be its key step",
			variant, key.technique)
	}
	return key, nil
}

// tiers returns those of a puzzle that has the key step and whose hardest step on the scale is in
// the span. The lowest is above the highest if there is none. A key step says little about the scale.
func (k keyStep) tiers(span ladder.Span) (lowest, highest deduce.Level) {
	within := func(from, to deduce.Level) (deduce.Level, deduce.Level) {
		return max(from, span.From), min(to, span.To)
	}
	switch {
	case k.technique == "":
		return span.From, span.To
	case k.highest > ladder.HighestBasic && span.Highest < ladder.LowestNotBasic:
		return deduce.Stalled, deduce.AC3
	case k.highest > ladder.HighestBasic:
		return deduce.Stalled, span.To
	case span.Lowest > ladder.HighestBasic:
		return deduce.Stalled, deduce.AC3
	case k.technique.IsSingle():
		return within(deduce.AC3, deduce.Singles)
	case k.highest <= ladder.HighestBoxLine:
		return within(deduce.BoxLine, deduce.BoxLine)
	case slices.ContainsFunc(ladder.Spans, func(classic ladder.Span) bool { return classic.Technique == k.technique }):
		return within(deduce.Subsets, deduce.Subsets)
	}
	return within(deduce.Subsets, deduce.Stalled)
}

// goesWith reports whether a puzzle whose hardest step is in the span can have a target's technique.
func goesWith(span ladder.Span, technique rate.Technique) bool {
	return technique == "" || technique.PlayersOnly() || span.Technique.Is(ladder.Technique(technique))
}

// wantedHardest is the target's technique, unless that is a key step.
func (p *plan) wantedHardest() ladder.Technique {
	if p.Target.Technique.PlayersOnly() {
		return ""
	}
	return ladder.Technique(p.Target.Technique)
}

// patternsSolve reports whether the player's order solves the puzzle with no chain, almost
// locked set or Sue de Coq.
func (m *maker) patternsSolve(ctx context.Context) bool {
	m.player.Load(m.shape, m.givens, m.solution)
	return ladder.Climb{Player: true, Ceiling: ladder.HighestPattern}.Run(ctx, &m.player).Ending == ladder.Solved
}

// judgeKeyStep climbs in the player's order, no higher than the wanted key step.
func (m *maker) judgeKeyStep(ctx context.Context) judgement {
	wanted, place, absent := m.key.technique, m.key.highest, stepAbsent
	m.player.Load(m.shape, m.givens, m.solution)
	result := ladder.Climb{Player: true, Ceiling: place}.Run(ctx, &m.player)
	if result.Score == place {
		absent = otherType // finned for sashimi, or the other way round
	}
	switch stalled := result.Ending != ladder.Solved; {
	case stalled && result.Hardest.Is(wanted):
		return judgement{notHardest + allCellsOpen*m.player.Open()/m.Shape.Cells(), true}
	case stalled:
		return judgement{absent, true}
	case result.Hardest.Is(wanted):
		return judgement{}
	case result.Score < m.key.lowest:
		return judgement{distance: tooEasy + int(place-result.Score)}
	}
	return judgement{distance: absent}
}
