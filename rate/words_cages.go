package rate

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/grid"
	"ninefold/internal/ladder"
)

// cagePlace says where to look for a step with cages.
func (w wording) cagePlace() string {
	if w.Sum != nil {
		return "Add up the cages of " + w.houses(w.Houses)
	}
	return "Look at " + w.cage()
}

// cageArgument words the steps with cages, with their arithmetic.
func (w wording) cageArgument() string {
	if w.Sum != nil {
		return w.ruleOf45() + w.fromSum()
	}
	switch ladder.Technique(w.Technique) {
	case ladder.LastCell:
		return fmt.Sprintf("%s, so %s", w.need(), w.conclusion())
	case ladder.SingleCombination:
		return fmt.Sprintf("%s, which can only be %s, so %s", w.need(), w.combinations(w.working.left), w.conclusion())
	case ladder.CageCombinations:
		return w.need() + ". " + w.pruning()
	case ladder.RequiredDigit:
		return fmt.Sprintf("%s. %s. %s", w.need(), w.allowed(), w.required())
	case ladder.CageOverlap:
		return fmt.Sprintf("%s has %s only in %s, which therefore is not %s. %s",
			w.house(w.Houses[0]), w.digits(w.Digits, "and"), w.cage(), w.combinations(w.working.dropped), w.remaining())
	case ladder.CageComparison:
		return fmt.Sprintf("if %s held %s in %s, it would leave no way to fill %s. %s",
			w.cage(), w.combinations(w.working.dropped), w.cells(w.Cells, "and"), w.cages(w.Cages[1:], "or"), w.remaining())
	default:
		return fmt.Sprintf("however they are filled, %s each put %s in %s. Between them they use both there, so %s",
			w.cages(w.Cages, "and"), w.digits(w.Digits, "or"), w.house(w.Houses[0]), w.conclusion())
	}
}

func (w wording) cage() string { return w.shape.CageName(w.Cages[0]) }

func (w wording) cages(cages []grid.Cage, conjunction string) string {
	names := make([]string, len(cages))
	for i, cage := range cages {
		names[i] = w.shape.CageName(cage)
	}
	return list(names, conjunction)
}

// need says what the open cells of the key cage must add up to.
func (w wording) need() string {
	sum, lacking, cells := w.Cages[0].Sum, w.working.lacking, w.cells(w.Cells, "and")
	switch sum {
	case 0:
		return fmt.Sprintf("%s needs different digits in %s", w.cage(), cells)
	case lacking:
		return fmt.Sprintf("%s needs %d in %s", w.cage(), sum, cells)
	default:
		return fmt.Sprintf("%s still needs %d − %d = %d in %s", w.cage(), sum, sum-lacking, lacking, cells)
	}
}

func (w wording) allowed() string {
	return "The candidates allow only " + w.combinations(w.working.left)
}

// pruning concludes from the combinations that the candidates allow. A digit of
// theirs may still have no use in some cell.
func (w wording) pruning() string {
	if slices.ContainsFunc(w.Eliminations, func(e grid.Candidate) bool { return w.Digits.Has(e.Digit) }) {
		return w.allowed() + ", and fitting those digits to the cells shows that " + w.conclusion()
	}
	return w.allowed() + ", so " + w.conclusion()
}

func (w wording) required() string {
	them := "it"
	if !w.Digits.Single() {
		them = "each"
	}
	return fmt.Sprintf("So those cells include %s, and no cell that sees all the places for %s can hold it: %s", w.digits(w.Digits, "and"), them, w.conclusion())
}

// remaining concludes from the combinations that a step leaves.
func (w wording) remaining() string {
	left := "That leaves " + w.combinations(w.working.left)
	if slices.Contains(w.Cells, w.Eliminations[0].Cell) {
		return left + ", so " + w.conclusion()
	}
	var needed grid.Digits
	for _, e := range w.Eliminations {
		needed |= grid.Only(e.Digit)
	}
	return fmt.Sprintf("%s, so the cage includes %s, and %s", left, w.digits(needed, "and"), w.conclusion())
}

// mostCombinations is the most that a sentence lists. No cage with a sum has more.
const mostCombinations = 12

func (w wording) combinations(sets []grid.Digits) string {
	if len(sets) > mostCombinations {
		return fmt.Sprintf("one of %d sets of digits", len(sets))
	}
	names := make([]string, len(sets))
	for i, set := range sets {
		var terms []string
		for d := range set.All() {
			terms = append(terms, w.symbol(d))
		}
		names[i] = strings.Join(terms, "+")
	}
	slices.Sort(names)
	return list(names, "or")
}

// ruleOf45 works out the step's sum from the houses' total and the cages'.
func (w wording) ruleOf45() string {
	houses, cages := len(w.Houses)*w.shape.Digits().Sum(), 0
	var terms []string
	for _, cage := range w.working.counted {
		cages, terms = cages+cage.Sum, append(terms, strconv.Itoa(cage.Sum))
	}
	verb := "add"
	if len(w.Houses) == 1 {
		verb = "adds"
	}
	facts := []string{fmt.Sprintf("%s %s up to %d", w.houses(w.Houses), verb, houses)}
	switch {
	case len(terms) == 1:
		facts = append(facts, fmt.Sprintf("%s to %d", w.shape.CageName(w.working.counted[0]), cages))
	case len(terms) > 1:
		facts = append(facts, fmt.Sprintf("the cages at %s to %s = %d", w.corners(), strings.Join(terms, " + "), cages))
	}
	text := strings.Join(facts, ", and ") + ". "
	if in := w.working.filledIn; in != 0 {
		text += fmt.Sprintf("The other filled cells inside make %d. ", in)
	}
	if out := w.working.filledOut; out != 0 {
		text += fmt.Sprintf("Filled cells that stick out make %d. ", out)
	}
	return text + w.equation(houses, cages)
}

// corners lists the cells in which the sums of the counted cages are printed.
func (w wording) corners() string {
	var cells []grid.Cell
	for _, cage := range w.working.counted {
		cells = append(cells, cage.Cells[0])
	}
	return w.cells(cells, "and")
}

func (w wording) equation(houses, cages int) string {
	innies, outies, total := w.plus(w.Sum.Innies), w.plus(w.Sum.Outies), w.Sum.Total
	in, out := w.working.filledIn, w.working.filledOut
	inwards := arithmetic(houses, -cages, -in, out)
	outwards := arithmetic(cages, in, -out, -houses)
	switch {
	case outies == "":
		return fmt.Sprintf("That leaves %s = %d for %s", inwards, total, innies)
	case innies == "":
		return fmt.Sprintf("That leaves %s = %d for %s outside", outwards, total, outies)
	case total == 0:
		return fmt.Sprintf("As %s = 0, %s inside equals %s outside", inwards, innies, outies)
	case total > 0:
		return fmt.Sprintf("So %s inside is %s = %d more than %s outside", innies, inwards, total, outies)
	default:
		return fmt.Sprintf("So %s outside is %s = %d more than %s inside", outies, outwards, -total, innies)
	}
}

func (w wording) plus(cells []grid.Cell) string {
	names := make([]string, len(cells))
	for i, c := range cells {
		names[i] = w.shape.Name(c)
	}
	return strings.Join(names, " + ")
}

// arithmetic writes a sum of signed terms, without those that are 0.
func arithmetic(first int, terms ...int) string {
	text := strconv.Itoa(first)
	for _, term := range terms {
		switch cmp.Compare(term, 0) {
		case 1:
			text += " + " + strconv.Itoa(term)
		case -1:
			text += " − " + strconv.Itoa(-term)
		}
	}
	return text
}

// fromSum draws the conclusion from a sum of the rule of 45.
func (w wording) fromSum() string {
	var part string
	if w.is(ladder.CageSplitting) {
		part = ", a part of " + w.cage()
	}
	switch {
	case len(w.Placements) > 0:
		return ", so " + w.conclusion()
	case w.is(ladder.RequiredDigit):
		return fmt.Sprintf(". %s. %s", w.allowed(), w.required())
	case len(w.working.left) > 0:
		return part + ". " + w.pruning()
	case len(w.Sum.Innies) > 1 || len(w.Sum.Outies) > 1:
		return ". A digit may repeat in cells that do not see each other. Even so, their candidates show that " + w.conclusion()
	default:
		return ". Their candidates then show that " + w.conclusion()
	}
}
