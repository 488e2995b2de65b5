package book

import (
	"slices"
	"strconv"
	"strings"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// clueHint returns the phrase for a step with clues, and the values that name the first few.
func (w hintWriter) clueHint(step rate.Step) (key string, values []string) {
	var names []string
	for _, clue := range step.Clues {
		if name := w.clue(clue, step); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	clues := w.list(names)
	if len(names) > mostHintCages {
		clues = w.say("and_more", "names", w.joined(names[:mostHintCages-1]))
	}
	key = "hint_clues"
	if len(step.Houses) > 0 {
		key = "hint_clues_in_houses"
	}
	return key, []string{"clues", clues, "houses", w.houses(step.Houses)}
}

// clue names one by its family and its place. One that is all over the grid goes by the step's cells.
func (w hintWriter) clue(clue grid.Clue, step rate.Step) string {
	k := clue.Kind.Kind()
	if k == rule.Cage {
		return w.cage(grid.Cage{Sum: clue.Value, Cells: clue.Cells})
	}
	family := w.say(phraseKey(familyOf(k, w.shape).Name))
	switch cells := clue.All(); {
	case k.Site == rule.Everywhere, k.Order == rule.Pooled:
		const mostNamed = 2
		named := step.Cells[:min(len(step.Cells), mostNamed)]
		return w.say("clue_everywhere", "variant", family, "cells", w.cells(named))
	case k.Site == rule.OnEdge:
		return w.say("clue_at", "variant", family, "cells", w.cells(cells[:1])+"–"+w.cells(cells[1:]))
	case k.Site == rule.InCells, len(cells) == 1, rule.IsLoop(cells):
		return w.say("clue_at", "variant", family, "cells", w.cells(cells[:1]))
	default:
		return w.say("clue_along", append(w.ends(cells), "variant", family)...)
	}
}

// ends gives the values that name the first and the last of some cells.
func (w hintWriter) ends(cells []grid.Cell) []string {
	return []string{"first", w.cells(cells[:1]), "last", w.cells(cells[len(cells)-1:])}
}

// mostHintCages is the key cage and its rivals, if they are few.
const mostHintCages = 3

// cageHint returns the phrase for a step with cages, and the values that name
// its key cage or sum.
func (w hintWriter) cageHint(step rate.Step) (key string, values []string) {
	if step.Sum != nil {
		return w.sumHint(step)
	}
	cages := step.Cages
	if len(cages) > mostHintCages {
		cages = cages[:1]
	}
	var names []string
	for _, cage := range cages {
		names = append(names, w.cage(cage))
	}
	switch {
	case step.Technique == "cage-last-cell":
		key = "hint_last_cell"
	case len(step.Houses) > 0:
		key = "hint_cages_in_house"
	default:
		key = "hint_cages"
	}
	return key, []string{"cages", w.list(names), "house", w.houses(step.Houses)}
}

func (w hintWriter) sumHint(step rate.Step) (key string, values []string) {
	values = []string{"houses", w.houses(step.Houses), "total", strconv.Itoa(w.shape.Digits().Sum()), "equation", w.equation(*step.Sum)}
	switch cells := len(step.Sum.Innies) + len(step.Sum.Outies); {
	case cells == 1 || cells > mostHintCells:
		return "hint_total", values
	case step.Technique == "cage-splitting":
		return "hint_split_cage", append(values, "cage", w.cage(step.Cages[0]))
	}
	return "hint_equation", values
}

func (w hintWriter) cage(cage grid.Cage) string {
	key := "cage_at"
	if cage.Sum == 0 {
		key = "sumless_cage_at"
	}
	return w.say(key, "sum", strconv.Itoa(cage.Sum), "cell", w.cells(cage.Cells[:1]))
}

// equation is "r1c3 + r2c3 = 9" or "r1c3 = r4c4 + 2", with no negative number.
func (w hintWriter) equation(sum rate.HouseSum) string {
	terms := func(cells []grid.Cell) (names []string) {
		for i := range cells {
			names = append(names, w.cells(cells[i:i+1]))
		}
		return names
	}
	left, right, total := terms(sum.Innies), terms(sum.Outies), sum.Total
	if len(left) == 0 || total < 0 {
		left, right, total = right, left, max(total, -total)
	}
	if total != 0 {
		right = append(right, strconv.Itoa(total))
	}
	const plus, equals = "\u00A0+ ", "\u00A0=\u00A0"
	return strings.Join(left, plus) + equals + strings.Join(right, plus)
}
