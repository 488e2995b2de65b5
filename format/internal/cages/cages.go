// Package cages finds killers in text by evidence, whatever their spelling: cells that
// cover a grid in joined groups, with sums that those groups can make and that total it.
//
// The sums stand among lists of cells (list.go), or apart from a map of labels or from
// such lists (apart.go).
package cages

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/internal/lazy"
)

// The lengths of text that are searched.
const (
	LeastText = 36
	MostText  = 1 << 18
)

// sizes are those of the grids that are looked for, the usual one first.
var sizes = []int{usualSize, 6, 8, 4}

const usualSize = 9

// A Killer is the cages that a part of a text holds, or why they cannot be read.
type Killer struct {
	Draft draft.Draft // an empty grid with the cages
	Spans []Span      // in order
}

// A Span is a range of a text's bytes.
type Span struct{ From, To int }

// Find returns the killers in a text, in order.
func Find(text string) []Killer {
	if len(text) < LeastText || len(text) > MostText || !mayHoldSums(text) {
		return nil
	}
	if strings.Contains(text, ".0") && !fraction().MatchString(text) {
		text = wholeNumber().ReplaceAllString(text, "$1  ") // which keeps the offsets
	}
	numbers := numbersOf(text)
	found := withSumsAmong(numbers)
	for _, size := range sizes[:len(sizes)-1] { // any digits may be like a 4×4 map and its sums
		found = addApart(found, withSumsApart(text, numbers, size))
	}
	slices.SortFunc(found, func(a, b Killer) int { return a.Spans[0].From - b.Spans[0].From })
	return found
}

var fraction, wholeNumber = lazy.Pattern(`\d\.[1-9]`), lazy.Pattern(`(\d)\.0\b`)

// addApart adds the killers that no other has text in common with. A sound one displaces a damaged one.
func addApart(found, more []Killer) []Killer {
	for _, k := range more {
		if k.Draft.Err == nil {
			found = slices.DeleteFunc(found, func(other Killer) bool { return other.Draft.Err != nil && other.meets(k) })
		}
		if !slices.ContainsFunc(found, k.meets) {
			found = append(found, k)
		}
	}
	return found
}

func (k Killer) meets(other Killer) bool {
	return slices.ContainsFunc(k.Spans, func(a Span) bool {
		return slices.ContainsFunc(other.Spans, func(b Span) bool { return a.From < b.To && b.From < a.To })
	})
}

// mayHoldSums spares most text the search. A killer has several sums of two figures close
// together, unless it is a 4×4, and long text has some that no 16×16 grid has.
func mayHoldSums(text string) bool {
	const (
		fewestInSmall, mostInSmall = 20, 70      // numbers
		enough, within, long       = 4, 100, 500 // sums; numbers; numbers
	)
	var sums []int // their places among the numbers
	count, highest, areClose := 0, 0, false
	for run := range runsOf(text, draft.IsFigure) {
		value := valueOf(text[run.From:run.To])
		if value < 0 || run.From > 0 && text[run.From-1] == '.' { // as givens are among blanks
			continue
		}
		count++
		if value > usualSize && value <= total(usualSize)/usualSize {
			sums, highest = append(sums, count), max(highest, value)
			areClose = areClose || len(sums) >= enough && count-sums[len(sums)-enough] < within
		}
	}
	return count >= fewestInSmall && count <= mostInSmall || areClose && (count < long || highest > 16)
}

// A number is a run of figures.
type number struct {
	Span
	value int
	gap   string // the text since the number before
}

func numbersOf(text string) (numbers []number) {
	end := 0
	for run := range runsOf(text, draft.IsFigure) {
		numbers = append(numbers, number{run, valueOf(text[run.From:run.To]), text[end:run.From]})
		end = run.To
	}
	return numbers
}

// valueOf returns -1 for text that can be neither a sum nor a cell.
func valueOf(text string) int {
	const longest = 2
	if len(text) > longest || !draft.AllFigures(text) {
		return -1
	}
	value, _ := strconv.Atoi(text)
	return value
}

func runsOf(text string, belongs func(byte) bool) iter.Seq[Span] {
	return func(yield func(Span) bool) {
		for i := 0; i < len(text); i++ {
			from := i
			for i < len(text) && belongs(text[i]) {
				i++
			}
			if i > from && !yield(Span{from, i}) {
				return
			}
		}
	}
}

// total is what the digits of a grid add up to.
func total(size int) int { return size * size * (size + 1) / 2 }

// canMake reports whether so many different digits can have that sum.
func canMake(sum, cells, size int) bool {
	least := cells * (cells + 1) / 2
	return cells <= size && sum >= least && sum <= least+cells*(size-cells)
}

// areEnough tells cages from a list of givens, whose cells stand alone.
func areEnough(cells, cages int) bool { return 3*cages <= 2*cells }

// areJoined reports whether places hang together, if only at their corners.
func areJoined(places []draft.Place) bool {
	reached := uint(1) // a bit for each place
	for before := uint(0); reached != before; {
		before = reached
		for i, a := range places {
			for j, b := range places {
				if reached>>i&1 == 1 && max(draft.Distance(a.Row, b.Row), draft.Distance(a.Column, b.Column)) == 1 {
					reached |= 1 << j
				}
			}
		}
	}
	return reached == 1<<len(places)-1
}

// killerOf takes the ways in which the cages can be read, the likeliest first.
func killerOf(readings [][]draft.Cage, axes draft.Axes, size int, spans ...Span) Killer {
	rules := &draft.Rules{Cages: readings[0], OtherCages: readings[1:], Axes: axes}
	slices.SortFunc(spans, func(a, b Span) int { return a.From - b.From })
	return Killer{draft.Draft{Marks: draft.Marks(strings.Repeat(".", size*size)), Rules: rules}, spans}
}

// withReading adds a reading that is not there yet.
func withReading(readings [][]draft.Cage, cages []draft.Cage) [][]draft.Cage {
	isSame := func(a, b draft.Cage) bool { return a.Sum == b.Sum && slices.Equal(a.Places, b.Places) }
	if slices.ContainsFunc(readings, func(other []draft.Cage) bool { return slices.EqualFunc(other, cages, isSame) }) {
		return readings
	}
	return append(readings, cages)
}
