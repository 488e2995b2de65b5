package grading

import (
	"testing"

	"ninefold/internal/deduce"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
)

func TestEachLimitIsKeptToTheTick(t *testing.T) {
	for _, test := range []struct {
		needs   Needs
		minutes float64
		want    Grade
	}{
		{Needs{Level: deduce.Singles, Score: 23}, 5, Easy},
		{Needs{Level: deduce.Singles, Score: 23}, 5.1, Medium},
		{Needs{Level: deduce.BoxLine, Score: 26}, 1, Medium},
		{Needs{Level: deduce.BoxLine, Score: 26}, 10, Medium},
		{Needs{Level: deduce.AC3, Score: 15}, 10.1, Hard},
		{Needs{Level: deduce.Subsets, Score: 30}, 1, Hard},
		{Needs{Level: deduce.Subsets, Score: 54}, 500, Hard},
		{Needs{Level: deduce.Stalled, Score: 32}, 1, Expert},
		{Needs{Level: deduce.Stalled, Score: 66}, 500, Expert},
		{Needs{Level: deduce.Stalled, Score: 67}, 1, Extreme},
		{Needs{Level: deduce.Stalled, Score: 72, Patterns: true}, 1, Expert},
		{Needs{Level: deduce.Stalled, Score: 72, Patterns: true, Profile: rule.ByTotals}, 1, Extreme},
		{Needs{Level: deduce.Stalled, Score: 65, BeyondLadder: true}, 1, Extreme},
	} {
		if got := Of(test.needs, test.minutes); got != test.want {
			t.Errorf("%+v in %v minutes has grade %d, want %d", test.needs, test.minutes, got, test.want)
		}
	}
}

func TestBackwardsAgreesWithForwards(t *testing.T) {
	for level := range deduce.Stalled + 1 {
		for score := ladder.Score(10); score <= 105; score++ {
			checkBands(t, Needs{Level: level, Score: score, BeyondLadder: false})
			checkBands(t, Needs{Level: level, Score: score, BeyondLadder: true})
			checkBands(t, Needs{Level: level, Score: score, Long: true})
			checkBands(t, Needs{Level: level, Score: score, Patterns: true})
		}
	}
}

func checkBands(t *testing.T, n Needs) {
	for g := range Extreme + 2 { // with a number at each end that is no grade
		band, possible := g.Band(n)
		for tenths := 1; tenths < 150; tenths++ {
			minutes := float64(tenths) / 10
			inBand := possible && band.Low <= minutes && minutes <= band.High
			if got := Of(n, minutes); inBand != (got == g) {
				t.Fatalf("%+v in %v minutes has grade %d, but the band of %d is %v", n, minutes, got, g, band)
			}
		}
	}
}
