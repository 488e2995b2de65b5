package rule

import (
	"slices"
	"sync"
)

// A Kind is one kind of clue.
type Kind struct {
	Name KindName
	Noun string // what a player calls one
	Says string // its rule, as a clause about one clue; %d stands for its value
	Site Site
	// Order says whether the order of a clue's cells matters.
	Order Order
	// Branches lets a path be any cells that hang together.
	Branches bool
	// Takes lists what a clue has besides its cells.
	Takes Fields
	// Check, if set, finds the faults that the site allows.
	Check func(Grid, Clue) error

	// A clue either comes down to constraints, or is further houses.
	Reduce func(*Reducer, Clue)
	Houses func(Grid, Clue) [][]Cell
	// Measure gives the value of a clue whose cells hold those digits.
	Measure func(digits []int, size int) int

	// AnyLabels says that a clue holds under any other names of the digits.
	AnyLabels bool
	// Mirror, if set, gives the clue that holds once each digit d is size+1−d.
	Mirror func(clue Clue, size int) (mirrored Clue, ok bool)

	// Draw must be set unless the kind holds everywhere, which only words can say.
	Draw func(*Drawing, Clue)

	FPuzzles FPuzzles
	// ISS is its name in Interactive Sudoku Solver's strings, with any argument that is fixed.
	ISS  string
	Look Look
}

// A KindName is the field "kind" of a clue, such as "white-dot".
type KindName string

// An Order is what the order of a clue's cells means.
type Order uint8

// The orders.
const (
	Directed   Order = iota // another order is another clue
	Reversible              // it reads the same from both ends
	Cyclic                  // and a loop from any of its cells
	Unordered
	Pooled // unordered, and all the clues of the kind are one
)

// Fields is a set of a Clue's optional fields.
type Fields uint8

// The fields.
const (
	TakesValue Fields = 1 << iota
	TakesDigits
	TakesCircle
	TakesCopy
)

// unchanged is the Mirror of a clue that needs no change.
func unchanged(clue Clue, _ int) (Clue, bool) { return clue, true }

// reversed is the Mirror of a clue whose digits rise or fall along its cells.
func reversed(clue Clue, _ int) (Clue, bool) {
	clue.Cells = slices.Clone(clue.Cells)
	slices.Reverse(clue.Cells)
	return clue, true
}

// mirroredTotal is the Mirror of a clue whose value is the sum of its cells.
func mirroredTotal(clue Clue, size int) (Clue, bool) {
	clue.Value = len(clue.Cells)*(size+1) - clue.Value
	return clue, clue.Value > 0
}

// total is the Measure of such a clue.
func total(digits []int, _ int) (sum int) {
	for _, d := range digits {
		sum += d
	}
	return sum
}

// An entry places a kind in the table.
type entry struct {
	kind   *Kind
	family *Family
	rank   int
}

// entries is made on first use, since the kinds' own functions consult it.
var entries struct {
	once   sync.Once
	table  []*Family
	byName map[KindName]entry
}

func init() { entries.table = table }

func entryOf(name KindName) entry {
	entries.once.Do(func() {
		entries.byName = map[KindName]entry{}
		for _, f := range entries.table {
			for _, k := range f.Kinds {
				entries.byName[k.Name] = entry{k, f, len(entries.byName)}
			}
		}
	})
	return entries.byName[name]
}

// Kind returns the kind of that name, or nil if there is none.
func (name KindName) Kind() *Kind { return entryOf(name).kind }

// Family returns the one that lists the kind.
func (k *Kind) Family() *Family { return entryOf(k.Name).family }

// Kinds lists every kind, in the order of the table.
func Kinds() (kinds []*Kind) {
	for _, f := range table {
		kinds = append(kinds, f.Kinds...)
	}
	return kinds
}
