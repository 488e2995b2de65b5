package sketch

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/rule"
)

// A wrong reading can take hours to solve. These bounds are counts and not times, so
// that a link reads the same on every machine.
const (
	firstPatience = 400_000 // guesses, for the likeliest reading
	laterPatience = 20_000
	mostReadings  = 12
	mostGroups    = 60
)

// A question is a group of marks, or a rule that only the words state, with its possible answers.
type question struct {
	about    string
	meanings []meaning
	isDrawn  bool
}

// A reading has an answer to each question: one of its meanings, or one without a kind.
type reading []meaning

// A chooser weighs the readings of a sketch.
type chooser struct {
	*Sketch
	options   draft.Options
	questions []question
}

// Choose returns the puzzle under the reading that the evidence bears out, with a note of
// that reading. If there is none, the puzzle is unreadable: we have more likely missed a
// rule than the setter has erred. Only rules that the user states are taken on trust.
func (s *Sketch) Choose(o draft.Options) (e draft.Entry, note error) {
	e = draft.Entry{Name: s.Title, Puzzle: draft.OfGrid(s.Givens), Solution: draft.OfGrid(s.Solution)}
	if count := len(s.Lines) + len(s.Arrows) + len(s.Shapes) + len(s.Cages); count > mostMarks {
		e.Puzzle.Err = fmt.Errorf("this link draws %d marks, and the most is %d", count, mostMarks)
		return e, nil
	}
	c := &chooser{Sketch: s, options: o}
	if _, err := s.Givens.Shape().With(s.Stated); err != nil {
		e.Puzzle.Err = err
		return e, nil
	}
	if e.Puzzle.Err = c.ask(); e.Puzzle.Err != nil {
		return e, nil
	}
	r, fault := c.likeliest(), ""
	if !c.isStated() {
		r, fault = c.prove(r)
	}
	rules := c.rulesOf(r)
	if c.isStated() {
		rules.Variant |= o.Variant
	}
	e.Puzzle.Rules = draft.Whole(rules)
	switch {
	case fault != "":
		e.Puzzle.Err = vocab.RefuseReading(fault, c.describe(r))
	case !s.IsData || len(rules.Clues) > len(s.Stated.Clues) || len(c.unread(r)) > 0:
		note = errors.New(c.describe(r))
	}
	return e, note
}

func (c *chooser) isStated() bool {
	return c.options.Classic || c.options.Variant != grid.VariantClassic
}

// allows reports whether a meaning is worth trying.
func (c *chooser) allows(m meaning) bool {
	if c.isStated() {
		isOwn := func(f *rule.Family) bool {
			return slices.Contains(f.Kinds, m.kind) || slices.Contains(f.Adopts, m.kind)
		}
		isDiagonal := c.options.Variant.Has(grid.VariantDiagonal) && m.kind.Look.Figure == rule.AsDiagonal
		return isDiagonal || rule.Set(c.options.Variant).Those(isOwn) != 0
	}
	return m.support > 0
}

func (c *chooser) ask() error {
	w := wordsOf(c.Words)
	groups := c.sort(w)
	if len(groups) > mostGroups {
		return vocab.Refuse(fmt.Sprintf("a drawing with %d kinds of mark", len(groups)))
	}
	for _, g := range groups {
		meanings := slices.DeleteFunc(g.meanings(c.Givens.Shape(), w), func(m meaning) bool { return !c.allows(m) })
		c.questions = append(c.questions, question{g.String(), meanings, true})
	}
	for _, k := range rule.Kinds() {
		m := meaning{k, []grid.Clue{{Kind: k.Name}}, byWords}
		isData := slices.ContainsFunc(c.Stated.Clues, func(clue grid.Clue) bool { return clue.Kind == k.Name })
		if k.Site == rule.Everywhere && len(w[k]) > 0 && !isData && c.allows(m) {
			c.questions = append(c.questions, question{meanings: []meaning{m}})
		}
	}
	return nil
}

func (c *chooser) rulesOf(r reading) grid.Rules {
	rules := c.Stated
	rules.Clues = slices.Clone(rules.Clues)
	for _, m := range r {
		rules.Clues = append(rules.Clues, m.clues...)
	}
	return rules
}

// puzzleOf puts the givens under a reading, unless it is malformed, or they or the solution break it.
func (c *chooser) puzzleOf(r reading) (puzzle grid.Grid, stands bool) {
	shape, err := c.Givens.Shape().With(c.rulesOf(r))
	if err != nil {
		return puzzle, false
	}
	puzzle = grid.MustNew(shape, c.Givens.Digits())
	if c.Solution.IsZero() {
		return puzzle, len(puzzle.Conflicts())+len(puzzle.Violations()) == 0
	}
	return puzzle, grid.MustNew(shape, c.Solution.Digits()).Solves(puzzle)
}

// likeliest gives each question in turn its first answer that stands beside the earlier ones.
func (c *chooser) likeliest() reading {
	r := make(reading, len(c.questions))
	for i, q := range c.questions {
		stands := func(m meaning) bool {
			r[i] = m
			_, ok := c.puzzleOf(r)
			return ok
		}
		switch {
		case !q.isDrawn && r.hasWiderRule(q.meanings[0].kind):
		case slices.ContainsFunc(q.meanings, stands):
		case c.isStated() && q.isDrawn && len(q.meanings) > 0:
			r[i] = q.meanings[0] // for the solver to say what is wrong
		default:
			r[i] = meaning{}
		}
	}
	return r
}

// hasWiderRule reports whether a rule for the whole grid has been taken from a kind's
// family already. The first of a family includes the others.
func (r reading) hasWiderRule(k *rule.Kind) bool {
	return slices.ContainsFunc(r, func(m meaning) bool {
		return m.kind != nil && m.kind.Site == rule.Everywhere && m.kind.Family() == k.Family()
	})
}

// prove returns a reading that makes the puzzle proper, or else the likeliest with its fault.
func (c *chooser) prove(likeliest reading) (reading, string) {
	if about := c.contradicted(likeliest); about != "" {
		return likeliest, about
	}
	fault := c.faultOf(likeliest, firstPatience)
	if fault == "" {
		return likeliest, ""
	}
	tried := 0
	for i, q := range c.questions {
		for _, m := range q.rivals(likeliest[i]) {
			other := slices.Clone(likeliest)
			other[i] = m
			if _, stands := c.puzzleOf(other); !stands || tried == mostReadings {
				continue
			}
			tried++
			if c.faultOf(other, laterPatience) == "" {
				return other, ""
			}
		}
	}
	return likeliest, fault
}

// rivals lists the other answers that the words support. A rule that is not drawn may also be absent.
func (q question) rivals(taken meaning) []meaning {
	if !q.isDrawn && taken.kind != nil {
		return []meaning{{}}
	}
	return slices.DeleteFunc(slices.Clone(q.meanings), func(m meaning) bool {
		isTaken := taken.kind != nil && &m.clues[0] == &taken.clues[0]
		return isTaken || m.support < byWords || !q.isDrawn
	})
}

// contradicted names any marks that cannot mean what the words say, though no others do.
// To pass over those could hide a misprint.
func (c *chooser) contradicted(r reading) string {
	for i, q := range c.questions {
		if r[i].kind != nil || !q.isDrawn || len(q.meanings) == 0 || q.meanings[0].support < byWords {
			continue
		}
		if !slices.ContainsFunc(r, func(m meaning) bool { return m.kind == q.meanings[0].kind }) {
			return "the link's digits contradict the usual meaning of " + q.about
		}
	}
	return ""
}

// faultOf says why the puzzle is not proved proper under a reading, or is empty.
func (c *chooser) faultOf(r reading, patience int) string {
	puzzle, stands := c.puzzleOf(r)
	if !stands {
		return "the link's digits contradict the rules that were read"
	}
	solutions := 0
	search := deduce.Search{Level: deduce.BoxLine, Patience: patience}
	finished := search.Run(context.Background(), deduce.NewBoard(puzzle), func(*deduce.Board) bool {
		solutions++
		return solutions < 2
	})
	switch {
	case !finished:
		return "a long search did not settle the puzzle as it was read"
	case solutions != 1:
		return "the puzzle is not proper as it was read"
	}
	return ""
}

func (c *chooser) unread(r reading) []string {
	unread := slices.Clone(c.Unread)
	for i, q := range c.questions {
		if q.isDrawn && r[i].kind == nil {
			unread = append(unread, q.about)
		}
	}
	return unread
}

// describe says what was read and what was not.
func (c *chooser) describe(r reading) string {
	rules := c.rulesOf(r)
	if c.isStated() {
		rules.Variant |= c.options.Variant
	}
	text := "the rules were read as "
	if shape, err := c.Givens.Shape().With(rules); err == nil {
		text += summary(shape)
	} else {
		text += c.options.Variant.String()
	}
	if unread := c.unread(r); len(unread) > 0 {
		text += "; not read: " + strings.Join(unread, ", ")
	}
	return text
}

// summary names a shape's variant, and counts its clues by kind.
func summary(shape *grid.Shape) string {
	var parts []string
	for _, k := range rule.Kinds() {
		count := 0
		for _, clue := range shape.Clues() {
			if clue.Kind == k.Name {
				count++
			}
		}
		switch {
		case count == 0 || k.Site == rule.Everywhere && k.Family().Name == string(k.Name):
		case k.Site == rule.Everywhere, k.Order == rule.Pooled:
			parts = append(parts, "the "+k.Noun)
		case count == 1:
			parts = append(parts, "1 "+k.Noun)
		default:
			parts = append(parts, fmt.Sprintf("%d %s", count, plural(k.Noun)))
		}
	}
	if len(parts) == 0 {
		return shape.Variant().String()
	}
	return fmt.Sprintf("%s (%s)", shape.Variant(), strings.Join(parts, ", "))
}

func plural(noun string) string {
	if strings.HasSuffix(noun, "ch") {
		return noun + "es"
	}
	return noun + "s"
}
