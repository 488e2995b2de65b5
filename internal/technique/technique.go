// Package technique is the one table of what is shown and said of each technique: the parts
// of its steps, their names, and the topic that explains it. Sentences, hints and drawings
// ask it, and none of them decodes a step by its technique's name.
package technique

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// An Entry holds for some techniques whose steps are laid out alike.
type Entry struct {
	members members
	// Topic is the explanation that they share. A book has it as the phrase about_<topic>.
	Topic Topic

	base      portion // the first, if it is not set
	landmarks portion

	// Houses and SecondPart name those parts in a legend, if they need a name.
	Houses, SecondPart string
	// Leftovers says that the pattern is the cells which the base and the cover do not share.
	Leftovers bool
	Hint      Pointer
}

// A Pointer is how a short hint leads to a step. The zero value is by its digits and its place.
type Pointer uint8

// The other pointers.
const (
	WithoutDigits Pointer = iota + 1 // which would not help to find it
	ByHouses                         // its landmarks alone
	ByEnds                           // its first and last cells, and the house that links them
	ByCells                          // all of them, though it is a chain
)

// A Topic is something that a glossary explains.
type Topic string

// members are techniques, or families of them.
type members []ladder.Technique

// A portion is some of a step's houses.
type portion uint8

const (
	unset portion = iota
	first
	firstTwo
	firstHalf
	last
	all
)

func (p portion) of(houses []grid.House) []grid.House {
	count := len(houses)
	switch p {
	case first:
		return houses[:min(1, count)]
	case firstTwo:
		return houses[:min(2, count)]
	case firstHalf:
		return houses[:count/2]
	case last:
		return houses[max(0, count-1):]
	case all:
		return houses
	}
	return nil
}

// Of returns a technique's entry. One that the table lacks has the zero Entry.
func Of[Name ~string](name Name) Entry {
	for _, e := range table {
		if slices.ContainsFunc(e.members, ladder.Technique(name).Is) {
			return e
		}
	}
	return Entry{}
}

// Topics lists them in the order of a glossary.
func Topics() (topics []Topic) {
	for _, e := range table {
		if e.Topic != "" && !slices.Contains(topics, e.Topic) {
			topics = append(topics, e.Topic)
		}
	}
	return topics
}

// Base returns those of a step's houses that hold the pattern itself.
func (e Entry) Base(houses []grid.House) []grid.House { return max(e.base, first).of(houses) }

// Cover returns the others: those that a fish clears, or the regions that lines are compared with.
func (e Entry) Cover(houses []grid.House) []grid.House { return houses[len(e.Base(houses)):] }

// Landmarks returns the houses by which solvers say where the pattern is. There are none
// if they go by its cells.
func (e Entry) Landmarks(houses []grid.House) []grid.House {
	landmarks := slices.Clone(e.landmarks.of(houses))
	if len(landmarks) > 1 && landmarks[0].Kind == landmarks[1].Kind {
		slices.SortFunc(landmarks, func(a, b grid.House) int { return a.Index - b.Index })
	}
	return landmarks
}
