package rate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/ladder"
)

// cluePlace says where to look for a step with clues.
func (w wording) cluePlace() string {
	switch {
	case len(w.Chains) > 0:
		return "Try the candidates of " + w.shape.Name(w.Cells[0])
	case w.grounds.equation != nil:
		return "Add up " + w.houses(w.Houses)
	case len(w.Houses) > 0:
		return "Look at the clues of " + w.house(w.Houses[0])
	case len(w.Clues) == 0 || len(w.Clues[0].Cells) == 0:
		return "Look around " + w.shape.Name(w.Cells[0])
	}
	return "Look at " + w.clues(w.Clues)
}

// clueArgument words the steps with clues. It goes by their constraints, and takes each
// clue's name and rule from its kind.
func (w wording) clueArgument() string {
	switch g := w.grounds; {
	case len(w.Chains) > 0:
		return w.refutation()
	case g.consequences != nil:
		return fmt.Sprintf("with the candidates that are left, %s shows that %s", w.cause(g.consequences[0]), w.conclusion())
	case g.equation != nil:
		return w.impliedSum()
	case w.is(ladder.ClueLimits):
		return fmt.Sprintf("%s. Whatever else is known, %s", w.rules(), w.conclusion())
	case w.is(ladder.ClueDigit):
		return fmt.Sprintf("%s. %s. However they are filled, %s then stands where it rules out another: %s",
			w.rules(), w.known(), w.eachOf(w.Digits), w.conclusion())
	case w.is(ladder.ClueLastCell), w.is(ladder.CluePair):
		return fmt.Sprintf("%s. %s, so %s", w.rules(), w.known(), w.conclusion())
	case len(w.Houses) > 0:
		return fmt.Sprintf("%s holds every digit once, and %s. %s. Trying the ways to fill them all shows that %s",
			w.house(w.Houses[0]), w.rules(), w.known(), w.conclusion())
	}
	return fmt.Sprintf("%s. %s. Trying the ways to fill them shows that %s", w.rules(), w.known(), w.conclusion())
}

func (w wording) eachOf(digits grid.Digits) string {
	if digits.Single() {
		return w.digits(digits, "")
	}
	return "each of " + w.digits(digits, "and")
}

func (w wording) clues(clues []grid.Clue) string {
	names := make([]string, len(clues))
	for i, clue := range clues {
		names[i] = clue.Name(w.shape)
	}
	return list(names, "and")
}

// rules names the step's clues, with the rule of each if they are few.
func (w wording) rules() string {
	const mostExplained = 2
	if len(w.Clues) > mostExplained {
		return w.clues(w.Clues) + " must all be kept"
	}
	clauses := make([]string, len(w.Clues))
	for i, clue := range w.Clues {
		clauses[i] = fmt.Sprintf("by %s, %s", clue.Name(w.shape), clue.Says())
	}
	return strings.Join(clauses, "; ")
}

// known says what the step's cells can hold, but for those that could hold anything.
func (w wording) known() string {
	var facts []string
	for _, c := range w.Cells {
		digits := w.grounds.candidates[c]
		isTarget := slices.ContainsFunc(slices.Concat(w.Placements, w.Eliminations), func(t grid.Candidate) bool {
			return t.Cell == c
		})
		if digits != w.shape.Digits() && (len(w.Cells) > 2 || !isTarget || w.is(ladder.ClueDigit)) {
			facts = append(facts, w.holds(c, digits))
		}
	}
	if len(facts) == 0 {
		return "Take " + w.cells(w.Cells, "and") + " together"
	}
	return "Here " + strings.Join(facts, "; ")
}

// holds says what a cell can hold, or what it cannot if that is shorter.
func (w wording) holds(c grid.Cell, digits grid.Digits) string {
	if lacking := w.shape.Digits() &^ digits; lacking != 0 && 2*lacking.Len() < digits.Len() {
		return w.shape.Name(c) + " is not " + w.digits(lacking, "or")
	}
	return w.shape.Name(c) + " is " + w.digits(digits, "or")
}

func (w wording) impliedSum() string {
	verb := "add"
	if len(w.Houses) == 1 {
		verb = "adds"
	}
	return fmt.Sprintf("%s %s up to %d. With the sums of %s, that leaves %s. %s, so %s", w.houses(w.Houses), verb,
		len(w.Houses)*w.shape.Digits().Sum(), w.clues(w.Clues), w.equationOfCells(), w.known(), w.conclusion())
}

// equationOfCells writes the implied sum with no negative number.
func (w wording) equationOfCells() string {
	var sides [2][]string
	for _, c := range w.Cells {
		weight, side, term := w.grounds.equation.weights[c], 0, w.shape.Name(c)
		if weight < 0 {
			weight, side = -weight, 1
		}
		if weight > 1 {
			term = fmt.Sprintf("%d × %s", weight, term)
		}
		sides[side] = append(sides[side], term)
	}
	switch total := w.grounds.equation.total; {
	case total > 0:
		sides[1] = append(sides[1], strconv.Itoa(total))
	case total < 0:
		sides[0] = append(sides[0], strconv.Itoa(-total))
	}
	return strings.Join(sides[0], " + ") + " = " + strings.Join(sides[1], " + ")
}

func (w wording) refutation() string {
	all := w.grounds.consequences
	var told []string
	for _, c := range all[1 : len(all)-1] {
		text := w.holds(c.cell, c.left)
		if c.left == 0 || !c.left.Single() && c.removed.Len() < c.left.Len() {
			text = w.shape.Name(c.cell) + " is not " + w.digits(c.removed, "or")
		}
		if c.kind != deduce.ByPeer {
			text += " (" + w.cause(c) + ")"
		}
		told = append(told, text)
	}
	text := "if " + w.claim(w.Chains[0].Assumption) + ", "
	if len(told) > 0 {
		text += "then " + strings.Join(told, "; ") + ". Now "
	}
	return text + w.clashOf(all[len(all)-1]) + ", so " + w.conclusion()
}

func (w wording) cause(c consequence) string {
	switch {
	case c.kind == deduce.ByLastPlace:
		return "its only place in " + w.houses(c.houses)
	case c.kind == deduce.ByOverlap:
		return "the places for it in " + w.houses(c.houses)
	case len(c.houses) > 0:
		return "the total of " + w.houses(c.houses)
	}
	return w.clues(c.clues)
}

func (w wording) clashOf(c consequence) string {
	switch c.kind {
	case deduce.NoDigitLeft:
		return w.shape.Name(c.cell) + " has no digit left"
	case deduce.ByLastPlace:
		return fmt.Sprintf("%s has no room for %s", w.houses(c.houses), w.digits(c.removed, "and"))
	}
	return w.cause(c) + " cannot be kept"
}
