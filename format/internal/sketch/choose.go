package sketch

import (
	"context"
	"errors"
	"fmt"
	"slices"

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
	rules := c.statedRules(r)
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
		if k.Site == rule.Everywhere && len(w[k]) > 0 && !c.has(nil, k) && c.allows(m) {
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

// statedRules adds what the user states.
func (c *chooser) statedRules(r reading) grid.Rules {
	rules := c.rulesOf(r)
	rules.Variant |= c.options.Variant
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
		case !q.isDrawn && c.has(r, widest(q.meanings[0].kind)):
		case slices.ContainsFunc(q.meanings, stands):
		case c.isStated() && q.isDrawn && len(q.meanings) > 0:
			r[i] = q.meanings[0] // for the solver to say what is wrong
		default:
			r[i] = meaning{}
		}
	}
	return r
}

// widest returns the first rule for the whole grid in a kind's family, which includes the others.
func widest(k *rule.Kind) *rule.Kind {
	kinds := k.Family().Kinds
	return kinds[slices.IndexFunc(kinds, func(k *rule.Kind) bool { return k.Site == rule.Everywhere })]
}

// has reports whether a reading, or the link's data, has a clue of that kind.
func (c *chooser) has(r reading, k *rule.Kind) bool {
	isKind := func(clue grid.Clue) bool { return clue.Kind == k.Name }
	return slices.ContainsFunc(c.rulesOf(r).Clues, isKind) || k == rule.Cage && len(c.Stated.Cages) > 0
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
	for _, other := range c.rivals(likeliest) {
		if _, stands := c.puzzleOf(other); !stands {
			continue
		}
		if c.faultOf(other, laterPatience) == "" {
			return other, ""
		}
		tried++
		if tried == mostReadings {
			break
		}
	}
	return likeliest, fault
}

// rivals lists the readings that differ in one answer which the words support. What is
// not both drawn and described may also mean nothing.
func (c *chooser) rivals(likeliest reading) (others []reading) {
	with := func(i int, m meaning) {
		other := slices.Clone(likeliest)
		other[i] = m
		others = append(others, other)
	}
	if c.IsData && len(c.rulesOf(likeliest).Clues) > len(c.Stated.Clues) {
		others = append(others, make(reading, len(likeliest)))
	}
	for i, q := range c.questions {
		taken := likeliest[i]
		if taken.kind == nil {
			continue
		}
		for _, m := range q.meanings {
			if m.support >= byWords && !slices.EqualFunc(m.clues, taken.clues, areSame) {
				with(i, m)
			}
		}
		if !q.isDrawn || taken.support < byWords {
			with(i, meaning{})
		}
	}
	return others
}

func areSame(a, b grid.Clue) bool { return a.Compare(b) == 0 }

// contradicted names any marks that cannot mean what the words say, though no others do.
// To pass over those could hide a misprint.
func (c *chooser) contradicted(r reading) string {
	for i, q := range c.questions {
		if r[i].kind != nil || !q.isDrawn || len(q.meanings) == 0 || q.meanings[0].support < byWords {
			continue
		}
		if !c.has(r, q.meanings[0].kind) {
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
