package rate

import (
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// playersArgument words the techniques that only the player's path has.
func (w wording) playersArgument() string {
	switch ladder.Technique(w.Technique) {
	case ladder.WWing:
		return w.wWing()
	case ladder.RemotePair:
		return fmt.Sprintf("%s can hold only %s, and each sees the next, so they take the two in turn. The first and the last hold one each, so %s",
			w.cells(w.Cells, "and"), w.digits(w.Digits, "and"), w.conclusion())
	case ladder.EmptyRectangle:
		return w.emptyRectangle()
	case ladder.SimpleColouring, ladder.MultiColouring:
		return w.colouring()
	case ladder.HiddenRectangle, ladder.RectangleType6:
		return w.lockedRectangle()
	case ladder.IncompleteRectangle:
		return w.uniqueness()
	case ladder.AvoidableRectangle:
		return w.avoidableRectangle()
	case ladder.SueDeCoq:
		return w.sueDeCoq()
	case ladder.ALSXZ:
		return w.almostLockedSets()
	case ladder.OneDigitChain, ladder.XYChain, ladder.InferenceChain:
		return w.inferenceChain()
	}
	return w.finnedFish()
}

// stall says what no technique does before a step of Search. On the player's path some may
// still apply, and were left out.
func (s Step) stall() string {
	if s.onPlayersPath {
		return "leads to a digit"
	}
	return "applies"
}

// firstPart is the cells that are not in the second.
func (w wording) firstPart() []grid.Cell { return w.Cells[:len(w.Cells)-len(w.SecondPart())] }

func (w wording) wWing() string {
	ends, places := []grid.Cell{w.Cells[0], w.Cells[3]}, w.Cells[1:3]
	x, y := w.digits(w.terms[1].digits, ""), w.digits(w.terms[0].digits, "")
	return fmt.Sprintf("%s can hold only %s. If both were %s, %s would lose its only places for %[3]s, which are %[5]s. So one of them is %s, and %s",
		w.cells(ends, "and"), w.digits(w.Digits, "and"), x, w.house(w.Houses[0]), w.cells(places, "and"), y, w.conclusion())
}

func (w wording) emptyRectangle() string {
	return fmt.Sprintf("in %s, %s fits only in %s. If it is in %s, then %s has it in %s. Either way %s",
		w.house(w.Houses[1]), w.digits(w.Digits, ""), w.cells(w.extra.cells, "and"), w.shape.Name(w.extra.cells[0]),
		w.house(w.Houses[0]), w.cells(w.subset.cells, "or"), w.conclusion())
}

func (w wording) finnedFish() string {
	fins := "the fin"
	if w.extra.isGroup() {
		fins = "the fins"
	}
	return fmt.Sprintf("in %s, %s fits only in %s, apart from %s at %s. Either a fin is %[2]s or the fish holds, so %[6]s",
		w.houses(w.base()), w.digits(w.Digits, ""), w.houses(w.cover()),
		fins, w.cells(w.extra.cells, "and"), w.conclusion())
}

func (w wording) colouring() string {
	digit := w.digits(w.Digits, "")
	cluster := func(colours []part) string {
		return fmt.Sprintf("%s is either in %s, or in %s", digit, w.cells(colours[0].cells, "and"), w.cells(colours[1].cells, "and"))
	}
	opening := fmt.Sprintf("going by the houses with two places for it, %s", cluster(w.terms))
	if w.is(ladder.MultiColouring) {
		return fmt.Sprintf("%s. Likewise %s. The first choice cannot be taken both times, as %s see each other. So %s",
			opening, cluster(w.terms[2:]), w.cells(w.inSight(w.terms[0].cells, w.terms[2].cells), "and"), w.conclusion())
	}
	if clash := w.inSight(w.terms[0].cells, w.terms[0].cells); clash != nil {
		return fmt.Sprintf("%s. But %s see each other, so %s", opening, w.cells(clash, "and"), w.conclusion())
	}
	return opening + ". Either way " + w.conclusion()
}

// inSight finds one cell of each list so that the two see each other.
func (w wording) inSight(these, those []grid.Cell) []grid.Cell {
	for _, a := range these {
		for _, b := range those {
			if slices.Contains(w.shape.Peers(a), b) {
				return []grid.Cell{a, b}
			}
		}
	}
	return nil
}

func (w wording) lockedRectangle() string {
	return fmt.Sprintf("if %s held only %s, the two could be exchanged for a second solution. %s can hold nothing else, and in %s, %s fits only in the rectangle. "+
		"To keep the other cells from following, %s", w.cells(w.Cells, "and"), w.digits(w.Digits, "and"),
		w.cells(w.extra.cells, "and"), w.houses(w.Houses), w.digits(w.extra.digits, ""), w.conclusion())
}

func (w wording) avoidableRectangle() string {
	danger := fmt.Sprintf("none of %s is given, so if they came to hold only %s, the two could be exchanged for a second solution",
		w.cells(w.Cells, "and"), w.digits(w.Digits, "and"))
	if w.extra.digits == 0 {
		return danger + ". Three of them do already, so " + w.conclusion()
	}
	return fmt.Sprintf("%s. Two of them do already, so %s is %s; hence %s", danger, w.cells(w.extra.cells, "or"), w.digits(w.extra.digits, ""), w.conclusion())
}

func (w wording) sueDeCoq() string {
	count := "none of which can stand in them twice. So each stands there once"
	if twice := w.extra.digits & w.subset.digits; twice != 0 {
		count = fmt.Sprintf("of which only %s can stand in them twice. So each stands there as often as it can", w.digits(twice, "and"))
	}
	return fmt.Sprintf("%s lie in both %s and %s. With %s, which can hold only %s, and %s, which can hold only %s, they are %d cells for the digits %s, %s, and %s",
		w.cells(w.firstPart(), "and"), w.house(w.Houses[0]), w.house(w.Houses[1]), w.cells(w.extra.cells, "and"), w.digits(w.extra.digits, "and"),
		w.cells(w.subset.cells, "and"), w.digits(w.subset.digits, "and"), len(w.Cells), w.digits(w.Digits, "and"), count, w.conclusion())
}

func (w wording) almostLockedSets() string {
	a, b := w.terms[0], w.terms[1]
	sets := fmt.Sprintf("%s can hold only %s, and %s only %s, so each set has one digit to spare",
		w.cells(a.cells, "and"), w.digits(a.digits, "and"), w.cells(b.cells, "and"), w.digits(b.digits, "and"))
	if !w.extra.digits.Single() {
		return fmt.Sprintf("%s. Neither %s can be in both, so each set takes one of those and all its other digits, and %s",
			sets, w.digits(w.extra.digits, "nor"), w.conclusion())
	}
	var cleared grid.Digits
	for _, e := range w.Eliminations {
		cleared |= grid.Only(e.Digit)
	}
	return fmt.Sprintf("%s. They cannot both have %s, so one takes all its other digits, including %s. Hence %s",
		sets, w.digits(w.extra.digits, ""), w.digits(cleared, "and"), w.conclusion())
}

// inferenceChain reads the chain from its first term, taken as false. An XY-chain's false
// terms are plain to see, and left out.
func (w wording) inferenceChain() string {
	holds := func(term part) string { return w.cells(term.cells, "or") + " is " + w.digits(term.digits, "") }
	lacks := func(term part) string {
		if term.isGroup() {
			return w.cells(term.cells, "and") + " are not " + w.digits(term.digits, "")
		}
		return w.cells(term.cells, "") + " is not " + w.digits(term.digits, "")
	}
	var claims []string
	for i, term := range w.terms[1:] {
		if i%2 == 0 {
			claims = append(claims, holds(term))
		} else if !w.is(ladder.XYChain) {
			claims = append(claims, lacks(term))
		}
	}
	first, last := w.terms[0], w.terms[len(w.terms)-1]
	ends := "either " + holds(first) + " or " + holds(last)
	if first.digits == last.digits && slices.Equal(first.cells, last.cells) {
		ends = holds(first) + " in any case"
	}
	return fmt.Sprintf("if %s, then %s. So %s, and %s", lacks(first), strings.Join(claims, ", "), ends, w.conclusion())
}
