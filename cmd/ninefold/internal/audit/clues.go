package audit

import (
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/solver"
)

// partsOf lists a puzzle's cages and clues as a setter counts them, with each marked cell by itself.
func partsOf(puzzle grid.Grid) (parts []grid.Clue) {
	for _, clue := range puzzle.Shape().Clues() {
		if clue.Kind.Kind().Order != rule.Pooled {
			parts = append(parts, clue)
			continue
		}
		for _, c := range clue.Cells {
			parts = append(parts, grid.Clue{Kind: clue.Kind, Cells: []grid.Cell{c}})
		}
	}
	return parts
}

// withClues returns the puzzle with those in place of its cages and clues, or the zero Grid if one is malformed.
func withClues(puzzle grid.Grid, clues []grid.Clue) grid.Grid {
	rules := puzzle.Shape().Rules()
	rules.Variant &^= grid.Variant(rule.SetOf(puzzle.Shape().Clues()))
	rules.Cages, rules.Clues = nil, clues
	shape, err := puzzle.Shape().With(rules)
	if err != nil {
		return grid.Grid{}
	}
	return grid.MustNew(shape, puzzle.Digits())
}

func replaced(clues []grid.Clue, i int, others ...grid.Clue) []grid.Clue {
	return slices.Concat(clues[:i], others, clues[i+1:])
}

func nameOf(on *grid.Shape, clue grid.Clue) string {
	switch k := clue.Kind.Kind(); {
	case k == rule.Cage:
		return on.CageName(grid.Cage{Sum: clue.Value, Cells: clue.Cells})
	case k.Order == rule.Pooled:
		return fmt.Sprintf("the %s cell %s", k.Name, on.Name(clue.Cells[0]))
	}
	return clue.Name(on)
}

// A correction is a clue that may have been meant, with the words for what changes.
type correction struct {
	clue grid.Clue
	to   string
}

// corrections lists the clues that one slip could have turned into this one.
func corrections(on *grid.Shape, clue grid.Clue) (all []correction) {
	k := clue.Kind.Kind()
	for _, other := range k.Family().Kinds {
		if other != k && other.Site == k.Site && other.Takes == k.Takes && k.Site != rule.Everywhere {
			changed := clue
			changed.Kind = other.Name
			all = append(all, correction{changed, "the kind " + string(other.Name)})
		}
	}
	if k.Order == rule.Directed && k.Takes == 0 && len(clue.Cells) > 1 {
		changed := clue
		changed.Cells = slices.Clone(clue.Cells)
		slices.Reverse(changed.Cells)
		all = append(all, correction{changed, "run the other way"})
	}
	for value := 0; k.Takes&rule.TakesValue != 0 && value <= len(clue.Cells)*on.Size(); value++ {
		changed := clue
		changed.Value = value
		if value != clue.Value && (k != rule.Cage || value != 0 && clue.Value != 0) {
			all = append(all, correction{changed, fmt.Sprint(value)})
		}
	}
	for i, written := range clue.Digits {
		for d := range (on.Digits() &^ grid.Only(written)).All() {
			changed := clue
			changed.Digits = slices.Clone(clue.Digits)
			changed.Digits[i] = d
			all = append(all, correction{changed, fmt.Sprintf("have %s for %s", d, written)})
		}
	}
	return all
}

func (m mender) isProper(clues []grid.Clue) bool {
	return m.check(withClues(m.Puzzle, clues)).Status == solver.Unique
}

// followSolutionsClues corrects the few clues that a stated solution contradicts.
func (m mender) followSolutionsClues() string {
	if m.Puzzle.IsZero() || !m.Solution.Full() || m.Solution.Shape().Cells() != m.Puzzle.Shape().Cells() {
		return ""
	}
	shape, digits := m.Puzzle.Shape(), m.Solution.Digits()
	if len(grid.MustNew(shape, digits).Conflicts()) > 0 {
		return ""
	}
	clues := partsOf(m.Puzzle)
	var changes []string
	for i, clue := range clues {
		if clue.Kind.Kind().Site == rule.Everywhere || clue.Holds(shape, digits) {
			continue
		}
		all := corrections(shape, clue)
		if at := slices.IndexFunc(all, func(c correction) bool { return c.clue.Holds(shape, digits) }); at >= 0 {
			clues[i] = all[at].clue
			changes = append(changes, nameOf(shape, clue)+" to "+all[at].to)
		}
	}
	if len(changes) == 0 || len(changes) > mostTypos {
		return ""
	}
	verdict := m.check(withClues(m.Puzzle, clues))
	if verdict.Status != solver.Unique || len(verdict.Solution.Differences(m.Solution)) > 0 {
		return ""
	}
	return "change " + strings.Join(changes, " and ") + ", as the stated solution has it"
}

// correctClue looks for the one misprinted clue of a puzzle without a solution. Where
// several changes would each make it proper, it cannot tell, and lists them.
func (m mender) correctClue() string {
	if m.Puzzle.IsZero() {
		return ""
	}
	shape, clues := m.Puzzle.Shape(), partsOf(m.Puzzle)
	var changes, removals []string
	for i, clue := range clues {
		if m.ctx.Err() != nil {
			break
		}
		found := m.correctionsOf(clues, i)
		for _, c := range found {
			changes = append(changes, nameOf(shape, clue)+" to "+c.to)
		}
		if len(found) == 0 && m.isProper(replaced(clues, i)) {
			removals = append(removals, nameOf(shape, clue))
		}
	}
	ways := slices.Concat(listed("change", changes), listed("add", m.missingMarks(clues)))
	if len(ways) == 0 {
		ways = listed("remove", removals)
	}
	advice := strings.Join(ways, ", or ")
	switch {
	case m.ctx.Err() == nil || len(clues) == 0:
		return advice
	case advice == "":
		return "perhaps change a clue (time ran out before all were tried)"
	}
	return advice + " (time ran out, so there may be other ways)"
}

func listed(verb string, ways []string) []string {
	if len(ways) == 0 {
		return nil
	}
	return []string{verb + " " + strings.Join(ways[:min(len(ways), mostWays)], " or ")}
}

// correctionsOf lists the changes to one clue that make the puzzle proper.
func (m mender) correctionsOf(clues []grid.Clue, i int) []correction {
	shape, k := m.Puzzle.Shape(), clues[i].Kind.Kind()
	all := corrections(shape, clues[i])
	if len(all) == 0 {
		return nil
	}
	// Without the clue, the puzzle must have a solution. To take a mark away adds to any rule about
	// missing marks, so that goes too.
	rest := replaced(clues, i)
	if k == rule.Cage {
		rest = append(rest, grid.Clue{Kind: k.Name, Cells: clues[i].Cells})
	} else if k.Site == rule.OnEdge {
		rest = slices.DeleteFunc(rest, isAboutMissingMarks)
	}
	without := m.check(withClues(m.Puzzle, rest))
	return slices.DeleteFunc(all, func(c correction) bool {
		mayHold := without.Status == solver.Multiple ||
			without.Status == solver.Unique && c.clue.Holds(shape, without.Solution.Digits())
		return !mayHold || !m.isProper(replaced(clues, i, c.clue))
	})
}

// marksOf lists the plain marks between cells that a rule for the whole grid speaks of.
func marksOf(clue grid.Clue) []*rule.Kind {
	k := clue.Kind.Kind()
	if k.Site != rule.Everywhere {
		return nil
	}
	kinds := slices.Concat(k.Family().Kinds, k.Family().Adopts)
	return slices.DeleteFunc(kinds, func(k *rule.Kind) bool { return k.Site != rule.OnEdge || k.Takes != 0 })
}

func isAboutMissingMarks(clue grid.Clue) bool { return len(marksOf(clue)) > 0 }

// missingMarks lists the marks that would each make the puzzle proper, where all are said to be given.
func (m mender) missingMarks(clues []grid.Clue) (names []string) {
	shape := m.Puzzle.Shape()
	at := slices.IndexFunc(clues, isAboutMissingMarks)
	if at < 0 {
		return nil
	}
	for _, edge := range rule.Edges(shape) {
		isMarked := slices.ContainsFunc(clues, func(c grid.Clue) bool { return slices.Equal(c.Cells, edge) })
		for _, k := range marksOf(clues[at]) {
			mark := grid.Clue{Kind: k.Name, Cells: edge}
			if !isMarked && m.ctx.Err() == nil && m.isProper(append(slices.Clip(clues), mark)) {
				names = append(names, nameOf(shape, mark))
			}
		}
	}
	return names
}
