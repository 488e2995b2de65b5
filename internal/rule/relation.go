package rule

import (
	"slices"
	"sync"
)

// A Relation is a table of the digits that two cells may hold together. There is one
// for each such table, so pointers compare equal.
type Relation struct {
	partners [1 << LargestSize]uint16 // by the first cell's candidates
	rows     rows
	// Reverse has the two cells exchanged. Unequal leaves out equal digits, for cells
	// that see each other.
	Reverse, Unequal *Relation
	// Sum is the same law, if that fixes the two digits' sum or difference. Otherwise it has no weights.
	Sum Sum
}

// rows has, for each digit of the first cell from 1, those that the second may hold.
type rows [LargestSize]Digits

var relations = struct {
	sync.Mutex
	byRows map[rows]*Relation
}{byRows: map[rows]*Relation{}}

// Relate returns the relation in which a test holds.
func Relate(holds func(a, b int) bool) *Relation {
	table := rowsOf(holds)
	relations.Lock()
	defer relations.Unlock()
	return table.relation()
}

func rowsOf(holds func(a, b int) bool) (table rows) {
	for a := range table {
		for b := range table {
			if holds(a+1, b+1) {
				table[a] |= 1 << b
			}
		}
	}
	return table
}

func (table rows) relation() *Relation {
	if known := relations.byRows[table]; known != nil {
		return known
	}
	r := &Relation{rows: table, Sum: table.asSum()}
	relations.byRows[table] = r
	// A set's partners are those of its lowest digit, and those of the rest.
	for set := Digits(1); int(set) < len(r.partners); set++ {
		r.partners[set] = uint16(table[set.First()-1]) | r.partners[set&(set-1)]
	}
	r.Reverse = rowsOf(func(a, b int) bool { return r.Holds(b, a) }).relation()
	r.Unequal = rowsOf(func(a, b int) bool { return a != b && r.Holds(a, b) }).relation()
	return r
}

// Holds reports whether the first cell may hold a and the second b.
func (r *Relation) Holds(a, b int) bool { return r.rows[a-1].Has(Digit(b)) }

// Partners returns what the second cell may hold beside any of the first one's candidates.
func (r *Relation) Partners(first Digits) Digits {
	return Digits(r.partners[first%Digits(len(r.partners))])
}

// Narrow implements Law.
func (r *Relation) Narrow(cells []Digits) (Digits, bool) {
	cells[1] &= r.Partners(cells[0])
	cells[0] &= r.Reverse.Partners(cells[1])
	return r.Needed(cells[0], cells[1]), cells[0] != 0
}

// Needed returns the digits that both cells have, and that one of them must hold.
func (r *Relation) Needed(first, second Digits) (needed Digits) {
	for rest := first & second; rest != 0; rest &= rest - 1 {
		if d := rest & -rest; r.Partners(first&^d)&second&^d == 0 {
			needed |= d
		}
	}
	return needed
}

func (table rows) asSum() Sum {
	for _, weight := range []int{1, -1} {
		var totals []int
		for a, partners := range table {
			for b := range partners.All() {
				totals = append(totals, a+1+weight*int(b))
			}
		}
		if len(totals) > 0 && slices.Min(totals) == slices.Max(totals) {
			return Sum{[]int{1, weight}, totals[0]}
		}
	}
	return Sum{}
}
