// Package rule holds every rule beyond those of classic sudoku, as data. A family of rules
// is a file named kind_*.go and a row of the table below. Its kinds of clue say where they
// stand, which constraints they come down to, and how they are drawn. The engines know
// those constraints and the renderers those marks, and neither knows a kind by its name.
package rule

import (
	"slices"
	"strings"
)

// table gives each family its bit in a Set. Package grid exports the first five.
var table = []*Family{
	diagonal,
	jigsaw,
	killer,
	samurai,
	windoku,
	kropki,
	consecutive,
	xv,
	greaterThan,
	nonConsecutive,
	antiKnight,
	antiKing,
	disjointGroups,
	extraRegion,
	singleDiagonal,
	oddEven,
	quadruple,
	fortress,
	clone,
	thermo,
	arrow,
	doubleArrow,
	between,
	whisper,
	renban,
	nabner,
	palindrome,
	zipper,
	regionSum,
	entropic,
	modular,
	parityLine,
	sandwich,
	littleKiller,
	xSum,
	skyscraper,
	frame,
	outside,
	butterfly,
	flower,
	sohei,
	windmill,
	twodoku,
	gattai8,
	shogun,
	sumo,
}

// A Family is what the option --variant names: some kinds of clue, or a layout.
type Family struct {
	Name  string
	Kinds []*Kind
	// Says gives the rule of a family that has neither kinds nor grids.
	Says string
	// Adopts lists kinds of another family that count as this one's when it is present.
	Adopts []*Kind
	// Implies lists the kinds that the name alone states. They hold everywhere.
	Implies []*Kind
	// Needs names what each puzzle must bring, unless that is clues.
	Needs string
	// Grids is a layout: the 9×9 grids that overlap.
	Grids []Origin
	// OnLayouts says that it combines with a layout, as each clue speaks of one cell at a time.
	OnLayouts bool
	// OnlySize is set if the family has just one.
	OnlySize int
	// Recipe is set if the generator is to lay its clues.
	Recipe *Recipe
	// Traits left out are those of clues in general, which suit any rule.
	Traits Traits
}

// everywhere makes the family of one kind that has no cells.
func everywhere(k *Kind) *Family {
	f := &Family{Name: string(k.Name), Kinds: []*Kind{k}, Implies: []*Kind{k}}
	if k.Houses != nil {
		f.Traits = Crossovers
	}
	return f
}

// An Origin is where one grid of a layout starts, counted from 0.
type Origin struct {
	Row, Column int
	Name        string // as in "the top left grid"
}

// Traits say which steps a solver has beyond the classic ones, and so how a puzzle is graded.
type Traits uint8

// The traits.
const (
	SharedBoxes   Traits = 1 << iota // a line of one grid goes on in the next
	HiddenWindows                    // the houses imply further ones
	Crossovers                       // a cell can see a digit's places by way of several houses
	Leftovers                        // regions can be compared with lines
	Totals                           // different digits have a known total, as in a cage
	Clues                            // there are other constraints
)

// A Profile is the way in which puzzles are rated, graded and made.
type Profile uint8

// The profiles.
const (
	ByHouses Profile = iota // as a classic
	ByTotals                // by the steps of cages and the rule of 45
	ByClues                 // by the steps of any constraint
)

// A Set is some families, a bit each. It is a grid.Variant by another name.
type Set uint64

// Everything is the set of all families.
func Everything() Set { return 1<<len(table) - 1 }

// Named returns the set of the one family that has the name.
func Named(name string) (s Set, known bool) {
	i := slices.IndexFunc(table, func(f *Family) bool { return f.Name == name })
	if i < 0 {
		return 0, false
	}
	return 1 << i, true
}

// Set returns the set of this family alone.
func (f *Family) Set() Set { return 1 << slices.Index(table, f) }

// Families lists the members in the order of their names.
func (s Set) Families() []*Family {
	var members []*Family
	for i, f := range table {
		if s>>i&1 == 1 {
			members = append(members, f)
		}
	}
	slices.SortFunc(members, func(a, b *Family) int { return strings.Compare(a.Name, b.Name) })
	return members
}

// Those returns the members that pass a test.
func (s Set) Those(test func(*Family) bool) (passed Set) {
	for i := 0; s>>i != 0 && i < len(table); i++ {
		if s>>i&1 == 1 && test(table[i]) {
			passed |= 1 << i
		}
	}
	return passed
}

// Traits returns those of all the members.
func (s Set) Traits() (traits Traits) {
	for i := 0; s>>i != 0 && i < len(table); i++ {
		switch {
		case s>>i&1 == 0:
		case table[i].Traits == 0:
			traits |= Clues | Crossovers
		default:
			traits |= table[i].Traits
		}
	}
	return traits
}

// Profile returns the most general that any member needs.
func (s Set) Profile() Profile {
	switch traits := s.Traits(); {
	case traits&Clues != 0:
		return ByClues
	case traits&Totals != 0:
		return ByTotals
	}
	return ByHouses
}

// Layouts returns the members that are layouts.
func (s Set) Layouts() Set { return s.Those(func(f *Family) bool { return f.Grids != nil }) }

// Bare returns the members that their name states in full, as each puzzle brings nothing.
func (s Set) Bare() Set {
	return s.Those(func(f *Family) bool { return f.Needs == "" && len(f.Kinds)+len(f.Adopts) == len(f.Implies) })
}

// SetOf returns the families that some clues, of known kinds, belong to.
func SetOf[C ~int, D ~uint8](clues []ClueOf[C, D]) (s Set) {
	var kinds []*Kind
	for _, clue := range clues {
		if k := clue.Kind.Kind(); !slices.Contains(kinds, k) {
			kinds = append(kinds, k)
		}
	}
	for _, f := range table {
		if slices.ContainsFunc(f.Kinds, func(k *Kind) bool { return slices.Contains(kinds, k) }) && f.Adopts != nil {
			s |= f.Set()
			kinds = slices.DeleteFunc(kinds, func(k *Kind) bool { return slices.Contains(f.Adopts, k) })
		}
	}
	for _, k := range kinds {
		s |= k.Family().Set()
	}
	return s
}
