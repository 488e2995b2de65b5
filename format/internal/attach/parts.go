package attach

import (
	"cmp"
	"slices"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// takeAsPart joins an entry to the record held back if they are parts of one puzzle: a
// grid and its regions or cages, in either order.
func (a *Attacher) takeAsPart(e *draft.Entry) bool {
	held := a.heldDraft
	if !a.holding || a.held.isFifth || held.IsLaidOut() || e.Puzzle.Coded {
		return false
	}
	if regions, ok := e.Puzzle.AsRegions(held.Size()); ok {
		return !a.mapsLead && a.takeRegions(regions)
	}
	if held.Coded || e.Puzzle.Size() != held.Size() || cmp.Or(held.Err, e.Puzzle.Err) != nil {
		return false
	}
	joined, ok := a.joinedWith(e)
	if !ok {
		return false
	}
	a.addRules(&joined)
	a.held.Reading, a.heldDraft = assemble.Settle(&joined, a.options, a.habit), joined.Puzzle
	a.held.Name, a.held.Label = cmp.Or(a.held.Name, e.Name), cmp.Or(a.held.Label, e.Label)
	a.heldHint.named, a.lacksGivens = vocab.Mention{}, false
	return true
}

// joinedWith returns what the record held back makes with cages after it, or with givens
// after its cages or regions.
func (a *Attacher) joinedWith(e *draft.Entry) (joined draft.Entry, ok bool) {
	held := a.heldDraft
	joined = draft.Entry{Puzzle: held, Solution: draft.OfGrid(a.held.Solution), Classic: true}
	if !e.Solution.Missing() {
		joined.Solution = e.Solution
	}
	regions, isMap := held.AsRegions(held.Size())
	switch {
	case e.OnlyCages && isMap:
		joined.Puzzle.Marks = e.Puzzle.Marks
		joined.Puzzle.Rules = (&draft.Rules{Regions: regions}).And(e.Puzzle.Rules)
		return joined, true
	case e.OnlyCages && !held.Rules.HasCages():
		joined.Puzzle.Rules = held.Rules.And(e.Puzzle.Rules)
		if held.HasBlanks() {
			return joined, a.belongTogether(held, joined.Puzzle)
		}
		joined.Puzzle.Marks, joined.Solution = e.Puzzle.Marks, held
		r := assemble.Settle(&joined, draft.Options{Variants: true}, a.habit)
		return joined, r.Solution.Solves(r.Puzzle)
	case e.OnlyCages, e.Puzzle.Rules.HasCages(), !e.Puzzle.HasBlanks():
		return joined, false
	case isMap:
		joined.Puzzle.Rules = (&draft.Rules{Regions: regions}).And(e.Puzzle.Rules)
		joined.Puzzle.Marks, joined.Classic = e.Puzzle.Marks, e.Classic
		a.mapsLead = true
		return joined, true
	}
	joined.Puzzle.Marks = e.Puzzle.Marks
	return joined, a.lacksGivens && a.belongTogether(e.Puzzle, joined.Puzzle)
}

// belongTogether reports whether givens need the rules that stand beside them, or at least keep them.
func (a *Attacher) belongTogether(givens, joined draft.Draft) bool {
	givens.Rules = nil
	alone := assemble.Settle(&draft.Entry{Puzzle: givens}, a.options, a.habit)
	if alone.Err != nil || assemble.IsImproper(alone.Puzzle) {
		return true
	}
	r := assemble.Settle(&draft.Entry{Puzzle: joined}, draft.Options{Variants: true}, a.habit)
	return r.Err == nil && !assemble.IsImproper(r.Puzzle)
}

// takeRegions gives a map to the puzzle held back, unless it must be the next one's.
func (a *Attacher) takeRegions(regions []int) bool {
	d := a.heldDraft
	if d.Rules != nil && d.Rules.Regions != nil {
		return slices.Equal(firstOfEach(d.Rules.Regions), firstOfEach(regions))
	}
	d.Rules = (&draft.Rules{Regions: regions}).And(d.Rules)
	r := assemble.Settle(&draft.Entry{Puzzle: d}, a.options, a.habit)
	if r.Err == nil && isProper(a.held) && assemble.IsImproper(r.Puzzle) {
		return false
	}
	a.heldHint.named = vocab.Mention{}
	if r.Err == nil && r.Puzzle.Shape().Variant() == grid.VariantClassic {
		return true // they are only its boxes
	}
	if r.Err == nil && !a.held.Solution.IsZero() {
		r.Solution = grid.MustNew(r.Puzzle.Shape(), a.held.Solution.Digits())
	}
	a.held.Reading, a.heldDraft = r, d
	return true
}

// firstOfEach names each cell's region by its first cell, so that two maps can be compared.
func firstOfEach(regions []int) (firsts []int) {
	for _, label := range regions {
		firsts = append(firsts, slices.Index(regions, label))
	}
	return firsts
}
