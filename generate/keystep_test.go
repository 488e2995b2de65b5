package generate

import (
	"slices"
	"strings"
	"testing"

	"ninefold/rate"
)

func TestAimsAtAKeyStep(t *testing.T) {
	for _, target := range []rate.Filter{
		{Technique: "w-wing"}, {Technique: "w-wing", Grade: rate.Expert}, {Technique: "finned-x-wing"}, {Technique: "als-xz", Grade: rate.Extreme},
	} {
		made := makeAll(t, Options{Count: 2, Seed: 1, Target: target})
		for _, p := range made {
			if r, err := rate.Rate(t.Context(), p.Grid); err != nil || r.KeyStep != target.Technique || !target.Matches(r) {
				t.Errorf("%v: made %v, rated %+v (error %v)", target, p.Grid, r, err)
			}
		}
	}
	if err := (Options{Target: rate.Filter{Technique: "w-wing", Grade: rate.Hard}}).Check(); err == nil {
		t.Error("a hard puzzle can need a W-wing")
	}
}

func TestAnyTechniqueOfThePlayersPathCanBeTheKeyStep(t *testing.T) {
	for _, o := range []struct {
		variant string
		step    rate.Technique
	}{
		{"classic", "hidden-single"}, {"classic", "naked-single"}, {"classic", "claiming"}, {"classic", "naked-triple"},
		{"classic", "swordfish"}, {"classic", "unique-rectangle"}, {"classic", "xy-chain"}, {"classic", "cell-forcing-chains"},
		{"jigsaw", "law-of-leftovers"}, {"killer", "innies"}, {"arrow", "clue-digit"},
	} {
		p := made(t, Options{Variant: variantNamed(t, o.variant), Target: rate.Filter{KeyStep: o.step}, Count: 1, Seed: 1})[0]
		path, err := rate.PlayersPath(t.Context(), p.Grid)
		if err != nil || !p.Rating.KeyStep.Is(o.step) || !slices.ContainsFunc(path.Steps, func(s rate.Step) bool { return s.Technique.Is(o.step) }) {
			t.Errorf("the %s %v has the key step %s, not %s (%v)", o.variant, p.Grid, p.Rating.KeyStep, o.step, err)
		}
	}
	for target, want := range map[rate.Filter]string{
		{KeyStep: "direct-pointing"}:             "never has direct-pointing",
		{KeyStep: "swordfish", Grade: rate.Easy}: "no puzzle can have",
	} {
		if err := (Options{Target: target}).Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v", target, err)
		}
	}
}
