package job

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"ninefold/rate"
	"ninefold/store"
)

// A rung is as much of a puzzle as it takes to choose levels.
type rung struct {
	id     store.ID
	grade  rate.Grade
	effort float64
}

// chooseLevels picks so many of the puzzles, in the order of rising effort. Their grades rise
// too, unless too few puzzles allow that.
func chooseLevels(all []rung, count int) (levels []rung, gradesRise bool) {
	slices.SortFunc(all, func(a, b rung) int {
		return cmp.Or(cmp.Compare(a.effort, b.effort), cmp.Compare(a.grade, b.grade), cmp.Compare(a.id, b.id))
	})
	if rising := withRisingGrades(all); len(rising) >= count {
		return curve(rising, count), true
	}
	return curve(all, count), false
}

// withRisingGrades leaves out as few puzzles as it takes for no grade to follow a higher one.
// They are those that are quick for their grade, which one technique has raised, or slow for it.
func withRisingGrades(all []rung) (kept []rung) {
	const none = -1
	type run struct{ last, length int }
	var longest [rate.Extreme + 1]run // so far, by the highest grade that it may end in
	for grade := range longest {
		longest[grade].last = none
	}
	before := make([]int, len(all))
	for i, r := range all {
		before[i] = longest[r.grade].last
		extended := run{i, longest[r.grade].length + 1}
		for grade := r.grade; grade <= rate.Extreme; grade++ {
			if extended.length >= longest[grade].length {
				longest[grade] = extended
			}
		}
	}
	for i := longest[rate.Extreme].last; i != none; i = before[i] {
		kept = append(kept, all[i])
	}
	slices.Reverse(kept)
	return kept
}

// curve aims at efforts that grow by one ratio from the easiest puzzle to the hardest, since
// a minute more is a large step at five minutes and a small one at thirty.
func curve(sorted []rung, count int) []rung {
	last := len(sorted) - 1
	easiest, hardest := sorted[0].effort, sorted[last].effort
	places := make([]int, count)
	for level := 1; level < count; level++ {
		aim := easiest * math.Pow(hardest/easiest, float64(level)/float64(count-1))
		at := sort.Search(last, func(i int) bool { return sorted[i].effort >= aim })
		if at > 0 && aim-sorted[at-1].effort < sorted[at].effort-aim {
			at--
		}
		places[level] = max(at, places[level-1]+1)
	}
	// Where puzzles are scarce the levels have run ahead, so they are held back to leave one for each.
	levels := make([]rung, count)
	for level, at := range places {
		levels[level] = sorted[min(at, last-(count-1-level))]
	}
	return levels
}
