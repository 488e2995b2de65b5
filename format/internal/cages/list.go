package cages

import (
	"fmt"
	"slices"
	"strings"

	"ninefold/format/internal/draft"
)

// A layout is what stands between the cells of one cage and those of the next: a sum,
// and perhaps a count or a serial number, which the evidence does not need.
type layout struct {
	between int
	sum     int // its place from the cage's first cell if negative, and else from the end of its cells
}

var layouts = []layout{
	{1, -1}, {1, 0}, {2, -1}, {2, -2}, {2, 0}, {2, 1}, {3, -1}, {3, -2}, {3, -3}, {3, 0}, {3, 1}, {3, 2},
}

// A cut is where a cage's cells start and end among the numbers, and where its sum stands.
type cut struct{ from, to, sum int }

func endOf(cuts []cut) int {
	if len(cuts) == 0 {
		return 0
	}
	return cuts[len(cuts)-1].to
}

// A search tries every way of cutting the numbers from one of them on.
type search struct {
	notation
	layout
	numbers []number
	steps   int // that are left

	cuts   []cut
	places []draft.Place // of those cuts
	taken  [usualSize][usualSize]bool

	whole   [][]cut // the ways that make a killer
	longest []cut   // the way that got furthest, of those that the punctuation bears out
}

// withSumsAmong finds the lists in which each cage has its sum beside its cells.
func withSumsAmong(numbers []number) (found []Killer) {
	s := &search{numbers: numbers}
	var notations []notation
	for _, size := range sizes {
		notations = append(notations, notationsOf(size)...)
	}
	for at := 0; at < len(numbers); at++ {
		k, end := s.killerAt(at, notations)
		if end == 0 {
			continue
		}
		found = addApart(found, []Killer{k})
		if k.Draft.Err == nil {
			at = end - 1
		}
	}
	return found
}

// killerAt reads the list whose first cell is at that number, and returns where it ends, or else 0.
func (s *search) killerAt(at int, notations []notation) (k Killer, end int) {
	const mostSteps = 5000 // a real list takes about one for each cage
	for _, s.notation = range notations {
		_, isCell := s.read(s.numbers, at)
		if !isCell || len(s.numbers)-at < s.size*s.size/3 {
			continue
		}
		var whole [][]cut
		for _, s.layout = range layouts {
			s.steps, s.whole, s.longest = mostSteps, nil, nil
			s.extend(at, 0)
			whole = append(whole, s.whole...)
			if endOf(s.longest) > end {
				k, end = s.damaged(s.longest), endOf(s.longest)
			}
		}
		if len(whole) > 0 {
			return s.killer(whole), endOf(whole[0])
		}
	}
	return k, end
}

// extend tries each cage that may start at a number, given the sum of those before.
func (s *search) extend(from, sum int) {
	s.steps--
	cells := len(s.places)
	if cells == s.size*s.size && sum == total(s.size) && areEnough(cells, len(s.cuts)) {
		if s.size > 4 || s.isPunctuated(s.cuts) { // so small a grid is less evidence
			s.whole = append(s.whole, slices.Clone(s.cuts))
		}
		return
	}
	isTelling := s.size == usualSize && 3*cells >= s.size*s.size && areEnough(cells, len(s.cuts))
	if isTelling && endOf(s.cuts) > endOf(s.longest) && s.isPunctuated(s.cuts) {
		s.longest = slices.Clone(s.cuts)
	}
	for to := from + s.width(); s.steps > 0 && len(s.places)-cells < s.size; to += s.width() {
		p, ok := s.read(s.numbers, to-s.width())
		if !ok || s.taken[p.Row][p.Column] {
			break
		}
		s.places, s.taken[p.Row][p.Column] = append(s.places, p), true
		c := cut{from, to, to + s.sum}
		if s.sum < 0 {
			c.sum = from + s.sum
		}
		if c.sum < 0 || c.sum >= len(s.numbers) {
			break
		}
		if value := s.numbers[c.sum].value; canMake(value, len(s.places)-cells, s.size) && areJoined(s.places[cells:]) {
			s.cuts = append(s.cuts, c)
			s.extend(to+s.between, sum+value)
			s.cuts = s.cuts[:len(s.cuts)-1]
		}
	}
	for _, p := range s.places[cells:] {
		s.taken[p.Row][p.Column] = false
	}
	s.places = s.places[:cells]
}

// isPunctuated reports whether some text stands between all cages that stands within none.
func (s *search) isPunctuated(cuts []cut) bool {
	var within []string
	for _, c := range cuts {
		for _, n := range s.numbers[c.from+1 : c.to] {
			if !slices.Contains(within, n.gap) {
				within = append(within, n.gap)
			}
		}
	}
	isNew := func(n number) bool { return !slices.Contains(within, n.gap) }
	for i := 1; i < len(cuts); i++ {
		if !slices.ContainsFunc(s.numbers[cuts[i-1].to:cuts[i].from+1], isNew) {
			return false
		}
	}
	return true
}

// isRegular reports whether all cages have the same text before their cells, and before their sums.
func (s *search) isRegular(cuts []cut) bool {
	differs := func(a, b int) bool { return signsOf(s.numbers[a].gap) != signsOf(s.numbers[b].gap) }
	isOdd := func(c cut) bool { return differs(c.from, cuts[1].from) || differs(c.sum, cuts[1].sum) }
	return !slices.ContainsFunc(cuts[1:], isOdd)
}

func (s *search) cagesOf(cuts []cut) (cages []draft.Cage) {
	for _, c := range cuts {
		cage := draft.Cage{Sum: s.numbers[c.sum].value}
		for at := c.from; at < c.to; at += s.width() {
			p, _ := s.read(s.numbers, at)
			cage.Places = append(cage.Places, p)
		}
		cages = append(cages, cage)
	}
	return cages
}

func (s *search) spanOf(cuts []cut) Span {
	first, last := cuts[0], cuts[len(cuts)-1]
	return Span{s.numbers[min(first.from, first.sum)].From, s.numbers[max(last.to-1, last.sum)].To}
}

// killer keeps the ways that the punctuation bears out, if it does any.
func (s *search) killer(whole [][]cut) Killer {
	for _, isLikely := range []func([]cut) bool{s.isPunctuated, s.isRegular} {
		if slices.ContainsFunc(whole, isLikely) {
			whole = slices.DeleteFunc(whole, func(cuts []cut) bool { return !isLikely(cuts) })
		}
	}
	var readings [][]draft.Cage
	for _, cuts := range whole {
		readings = withReading(readings, s.cagesOf(cuts))
	}
	axes := s.orient(readings, s.numbers[whole[0][1].from])
	return killerOf(readings, axes, s.size, s.spanOf(whole[0]))
}

// damaged says why numbers that start as a list of cages are none.
func (s *search) damaged(cuts []cut) Killer {
	cells, sum := 0, 0
	for _, cage := range s.cagesOf(cuts) {
		cells, sum = cells+len(cage.Places), sum+cage.Sum
	}
	err := fmt.Errorf("these seem to be a killer's cages, but their sums total %d, not %d", sum, total(s.size))
	if cells < s.size*s.size {
		const message = "these seem to be a killer's cages, but %d in a row cover only %d of %d cells: " +
			"one before or after them is missing, overlaps another, or cannot make its sum"
		err = fmt.Errorf(message, len(cuts), cells, s.size*s.size)
	}
	return Killer{draft.Draft{Err: err}, []Span{s.spanOf(cuts)}}
}

// signsOf leaves the punctuation of a gap, or else any line break.
func signsOf(gap string) string {
	signs := strings.Join(strings.Fields(gap), "")
	if strings.Contains(gap, "\n") && !strings.ContainsAny(gap, ",;") {
		return signs + "\n"
	}
	return signs
}
