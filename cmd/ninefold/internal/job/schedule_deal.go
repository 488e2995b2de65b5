package job

import (
	"cmp"
	"math"
	"slices"

	"ninefold/store"
)

// A pool is the puzzles from which the open days of one target are filled.
type pool struct {
	DayTarget
	weekdays []int // that have the target
	dates    []store.Date
	count    int
	puzzles  []store.Puzzle
}

// poolsFor asks for enough puzzles to fill whole weeks, so that even a lone Monday
// is the easier of two, and leaves room for its Tuesday.
func (w Week) poolsFor(open []store.Date) (pools []pool) {
	for _, date := range open {
		target := w[weekdayOf(date)]
		at := slices.IndexFunc(pools, func(p pool) bool { return p.DayTarget == target })
		if at < 0 {
			at = len(pools)
			pools = append(pools, pool{DayTarget: target, weekdays: w.weekdaysOf(target)})
		}
		p := &pools[at]
		if len(p.dates) == 0 || mondayOf(p.dates[len(p.dates)-1]) != mondayOf(date) {
			p.count += len(p.weekdays)
		}
		p.dates = append(p.dates, date)
	}
	return pools
}

func mondayOf(d store.Date) store.Date { return d.Plus(-weekdayOf(d)) }

// deal writes the pool's days into a diary, and returns those that break the rise of their week.
//
// The puzzles are cut by effort into a band for each weekday. Within a band they keep
// the order in which they were found, so the year as a whole does not drift.
func (p pool) deal(d diary) (misfits []store.Date) {
	bands := map[store.ID]int{}
	for rank, puzzle := range slices.SortedStableFunc(slices.Values(p.puzzles), byEffort) {
		bands[puzzle.ID] = rank * len(p.weekdays) / len(p.puzzles)
	}
	left := slices.Clone(p.puzzles)
	for _, date := range p.dates {
		band := slices.Index(p.weekdays, weekdayOf(date))
		above, below := p.bounds(d, date)
		// miss is negative for a puzzle strictly between the bounds.
		miss := func(x store.Puzzle) float64 { return max(above-x.Rating.Effort, x.Rating.Effort-below, -1e-9) }
		stray := func(x store.Puzzle) int { return max(bands[x.ID]-band, band-bands[x.ID]) }
		best := slices.MinFunc(left, func(a, b store.Puzzle) int {
			return cmp.Or(cmp.Compare(miss(a), miss(b)), cmp.Compare(stray(a), stray(b)))
		})
		if miss(best) >= 0 {
			misfits = append(misfits, date)
		}
		d[date] = best
		left = slices.DeleteFunc(left, func(x store.Puzzle) bool { return x.ID == best.ID })
	}
	return misfits
}

func byEffort(a, b store.Puzzle) int { return cmp.Compare(a.Rating.Effort, b.Rating.Effort) }

// bounds returns the efforts between which a day must lie, given its week's other days of the target.
func (p pool) bounds(d diary, date store.Date) (above, below float64) {
	above, below = math.Inf(-1), math.Inf(1)
	for _, weekday := range p.weekdays {
		otherDate := mondayOf(date).Plus(weekday)
		other, filled := d[otherDate]
		switch {
		case !filled || !p.metBy(other) || other.Grid.Shape().Size() != p.puzzles[0].Grid.Shape().Size():
		case otherDate < date:
			above = max(above, other.Rating.Effort)
		default:
			below = min(below, other.Rating.Effort)
		}
	}
	return above, below
}
