package attach

import (
	"cmp"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// NoteRules takes the rules that a line states for its puzzle, as grid.Rules writes them.
func (a *Attacher) NoteRules(line int, rules string) {
	const mostWaiting = 1000 // lines that turned out to have no puzzle
	if len(a.lineRules) > mostWaiting || a.lineRules == nil {
		a.lineRules = map[int]string{}
	}
	a.lineRules[line] = rules
}

// chooseRules reads a link's drawing and words, if it has any, and returns the note of how.
func (a *Attacher) chooseRules(e *draft.Entry) (note error) {
	d := e.Puzzle
	if d.Sketch == nil || d.Err != nil {
		return nil
	}
	if !a.options.Clues {
		if d.Rules == nil { // it has nothing but the drawing
			e.Puzzle.Err = vocab.Refuse("SudokuPad's own form, which is mostly a drawing")
		}
		return nil
	}
	chosen, note := d.Sketch.Choose(a.options)
	e.Puzzle = chosen.Puzzle
	e.Puzzle.Line, e.Puzzle.Coded = d.Line, d.Coded
	e.Name, e.Classic, e.StatesVariant = cmp.Or(e.Name, chosen.Name), true, true
	if e.Solution.Missing() {
		e.Solution = chosen.Solution
	}
	return note
}

// addRules gives an entry the rules of its line, of the file or of the user, in that order.
func (a *Attacher) addRules(e *draft.Entry) {
	d := &e.Puzzle
	if regions, ok := e.Solution.AsRegions(d.Size()); ok && !d.IsLaidOut() {
		d.Rules, e.Solution = (&draft.Rules{Regions: regions}).And(d.Rules), draft.Draft{}
	}
	if text, noted := a.lineRules[d.Line]; noted {
		rules, err := draft.ParseRules(text)
		d.Rules, d.Err, e.Classic = d.Rules.And(rules), cmp.Or(d.Err, err), true
	}
	if d.Rules.Kinds() == grid.VariantClassic && !e.Classic {
		d.Rules = a.notes.rules
	}
	// Regions and cages can only come from the file, so the option adds to those.
	if d.Rules == nil || d.Rules.Variant == grid.VariantClassic {
		if !e.StatesVariant && !a.notes.classic {
			d.Rules = draft.RulesOf(a.options.Variant).And(d.Rules)
		}
	}
}

// settle reads an entry, under the rules that its text suggests if it is improper without them.
func (a *Attacher) settle(e *draft.Entry) assemble.Reading {
	r := assemble.Settle(e, a.options, a.habit)
	if e.Suggested == nil || r.Err != nil || !assemble.IsImproper(r.Puzzle) {
		return r
	}
	e.Puzzle.Rules = e.Puzzle.Rules.And(e.Suggested)
	return assemble.Settle(e, a.options, a.habit)
}
