package sums

import (
	"sync"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// MostCells is the size of the largest grid with sums, and so of the largest cage.
const MostCells = rule.LargestSize

// LargestTotal is the sum of all its digits.
const LargestTotal = MostCells * (MostCells + 1) / 2

const allDigits grid.Digits = 1<<MostCells - 1

// A Table numbers the combinations of so many different digits in the order of
// their totals. There are at most 126, so a Set holds any choice of them, and a
// few operations on sets test them all at once.
type Table struct {
	Digits  [SetSize]grid.Digits
	Totals  [SetSize]uint8
	meeting [allDigits + 1]Set
	lacking [LargestTotal + 1][MostCells]Set // by a total and a digit, those that the digit brings up to it
	atLeast [LargestTotal + 2]Set
}

// Tables has a table for each number of digits.
type Tables [MostCells + 1]Table

// Combinations returns the tables.
var Combinations = sync.OnceValue(func() *Tables {
	tables := new(Tables)
	shape := grid.Classic()
	for cells := 1; cells <= MostCells; cells++ {
		t, count := &tables[cells], 0
		for total := 1; total <= LargestTotal; total++ {
			for _, digits := range shape.Combinations(cells, total) {
				t.add(count, digits, total)
				count++
			}
		}
		for digits := grid.Digits(1); digits <= allDigits; digits++ {
			t.meeting[digits] = t.meeting[digits&-digits].Or(t.meeting[digits&(digits-1)])
		}
	}
	return tables
})

func (t *Table) add(number int, digits grid.Digits, total int) {
	t.Digits[number], t.Totals[number] = digits, uint8(total)
	for d := range digits.All() {
		t.meeting[grid.Only(d)] = t.meeting[grid.Only(d)].With(number)
	}
	for d := range (allDigits &^ digits).All() {
		with := &t.lacking[total+int(d)][d-1]
		*with = with.With(number)
	}
	for least := range total + 1 {
		t.atLeast[least] = t.atLeast[least].With(number)
	}
}

// Meeting returns the combinations that have any of the digits.
func (t *Table) Meeting(digits grid.Digits) Set { return t.meeting[digits&allDigits] }

// Between returns the combinations with a total from low to high.
func (t *Table) Between(low, high int) Set { return t.from(low).Without(t.from(high + 1)) }

func (t *Table) from(total int) Set { return t.atLeast[max(0, min(total, LargestTotal+1))] }

// Plausible returns the combinations that offer each cell a candidate, and each
// digit a cell. For up to two cells, those are just the ones that fit.
func (t *Table) Plausible(cells []grid.Digits) Set {
	sets, offered := t.atLeast[0], grid.Digits(0)
	for _, digits := range cells {
		sets, offered = sets.And(t.Meeting(digits)), offered|digits
	}
	return sets.Without(t.Meeting(^offered))
}

// Common returns the digits that any of the combinations has, and those that all have.
func (t *Table) Common(sets Set) (some, all grid.Digits) {
	all = allDigits
	for i := range sets.All() {
		some, all = some|t.Digits[i], all&t.Digits[i]
	}
	return some, all
}

// Completing returns those of the digits that, added to one of the combinations,
// bring its total to between low and high.
func (t *Table) Completing(sets Set, digits grid.Digits, low, high int) (kept grid.Digits) {
	if low == high && low >= 0 && low <= LargestTotal {
		for i := range t.lacking[low] {
			kept |= sets.And(t.lacking[low][i]).flag() << i
		}
		return kept & digits
	}
	for d := range digits.All() {
		shared := sets.And(t.Between(low-int(d), high-int(d))).Without(t.Meeting(grid.Only(d)))
		kept |= shared.flag() << (d - 1)
	}
	return kept
}

// Bounds returns limits on the total of cells that need different digits. If they
// can have none, least is above most.
func (t *Tables) Bounds(cells []grid.Digits) (least, most int) {
	if len(cells) == 0 {
		return 0, 0
	}
	table := &t[len(cells)]
	sets := table.Plausible(cells)
	if sets.Empty() {
		return 1, 0
	}
	return int(table.Totals[sets.First()]), int(table.Totals[sets.Last()])
}
