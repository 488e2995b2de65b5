// Package grading holds the grade rule, as one table. The rater reads it
// forwards, from a puzzle to its grade, with [Of]. The generator reads it
// backwards, from a grade to the puzzles that have it, with [Grade.Band].
package grading

import (
	"math"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
)

// A Grade is numbered as rate.Grade is.
type Grade uint8

// The grades, easiest first.
const (
	Easy Grade = iota + 1
	Medium
	Hard
	Expert
	Extreme
)

// A Limit is the most that a grade allows. A puzzle has the first grade whose
// limit it keeps.
type Limit struct {
	Level   deduce.Level
	Score   ladder.Score
	Minutes float64
	// Patterns admits any score where the player's named patterns suffice.
	Patterns bool
}

var anyTime = math.Inf(1)

var limits = [...]Limit{
	Easy:    {Level: deduce.Singles, Score: ladder.Top, Minutes: 5},  // as the easy puzzles of newspapers
	Medium:  {Level: deduce.BoxLine, Score: ladder.Top, Minutes: 10}, // needs no full pencil marks
	Hard:    {Level: deduce.Subsets, Score: ladder.Top, Minutes: anyTime},
	Expert:  {Level: deduce.Stalled, Score: 66, Minutes: anyTime, Patterns: true}, // up to the turbot fish, the shortest chain
	Extreme: {Level: deduce.Stalled, Score: ladder.Top, Minutes: anyTime},
}

// limitsOfTotals go by the ladder alone. With cages, a tier says what a program needs,
// and the rule of 45 costs a program no more than a cage does.
var limitsOfTotals = [...]Limit{
	Easy:    {Level: deduce.Stalled, Score: ladder.PointingScore, Minutes: 11},
	Medium:  {Level: deduce.Stalled, Score: ladder.TwoCellsScore - 1, Minutes: 14},
	Hard:    {Level: deduce.Stalled, Score: ladder.TwoCellsScore, Minutes: anyTime},
	Expert:  {Level: deduce.Stalled, Score: ladder.CagePairScore, Minutes: anyTime},
	Extreme: {Level: deduce.Stalled, Score: ladder.Top, Minutes: anyTime},
}

// limitsOfClues likewise, where a score is a place in the player's order.
var limitsOfClues = [...]Limit{
	Easy:    {Level: deduce.Stalled, Score: ladder.ClueCasesScore, Minutes: 10},
	Medium:  {Level: deduce.Stalled, Score: ladder.ClueDigitScore, Minutes: 14},
	Hard:    {Level: deduce.Stalled, Score: ladder.LongInniesScore - 1, Minutes: anyTime},
	Expert:  {Level: deduce.Stalled, Score: ladder.HighestPattern, Minutes: anyTime},
	Extreme: {Level: deduce.Stalled, Score: ladder.Top, Minutes: anyTime},
}

var tables = [...]*[Extreme + 1]Limit{
	rule.ByHouses: &limits, rule.ByTotals: &limitsOfTotals, rule.ByClues: &limitsOfClues,
}

// Limit returns the classics' row of the table for one of the five grades.
func (g Grade) Limit() Limit { return limits[g] }

// LimitFor returns the row of a profile's table.
func (g Grade) LimitFor(profile rule.Profile) Limit { return tables[profile][g] }

// NeedsOf returns what follows from a variant alone.
func NeedsOf(variant grid.Variant) Needs {
	return Needs{Long: rule.Set(variant).Layouts() != 0, Profile: rule.Set(variant).Profile()}
}

// Needs is the technique that a puzzle takes.
type Needs struct {
	// Level is the tier; but Subsets too where a variant's own steps are all that
	// it takes beyond them.
	Level        deduce.Level
	Score        ladder.Score
	BeyondLadder bool // so that Score is only a lower bound
	// Patterns says that the player's order solves it with no chain, almost locked set
	// or Sue de Coq.
	Patterns bool
	// Long says that a layout's time tells its length, not how hard it is.
	Long bool
	// Profile says which table applies. Minutes are the effort by its model.
	Profile rule.Profile
}

func (l Limit) minutesFor(n Needs) float64 {
	if n.Long {
		return anyTime
	}
	return l.Minutes
}

func (l Limit) allows(n Needs) bool {
	if n.BeyondLadder {
		n.Score = ladder.Top
	}
	return n.Level <= l.Level && (n.Score <= l.Score || l.Patterns && n.Patterns)
}

// Of grades a puzzle.
func Of(n Needs, minutes float64) Grade {
	limits := tables[n.Profile]
	for g := Easy; g < Extreme; g++ {
		if limits[g].allows(n) && minutes <= limits[g].minutesFor(n) {
			return g
		}
	}
	return Extreme
}

// A Band is the minutes from Low to High, both included.
type Band struct{ Low, High float64 }

// AnyTime returns the band that every puzzle lies in.
func AnyTime() Band { return Band{0, anyTime} }

// tick is what minutes are rounded to, and so the gap between two bands.
const tick = 0.1

// Band returns the minutes for which a puzzle with those needs has the grade,
// and false if there are none.
func (g Grade) Band(n Needs) (Band, bool) {
	limits := tables[n.Profile]
	if g < Easy || g > Extreme || !limits[g].allows(n) {
		return Band{}, false
	}
	band := Band{High: limits[g].minutesFor(n)}
	for _, easier := range limits[Easy:g] {
		if !easier.allows(n) {
			continue
		}
		if easier.minutesFor(n) >= band.High {
			return Band{}, false
		}
		band.Low = max(band.Low, easier.Minutes+tick)
	}
	return band, true
}
