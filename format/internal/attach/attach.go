// Package attach is the reader's last stage. It gives each grid the name and
// label that the text around it states, and pairs solutions with their puzzles.
package attach

import (
	"cmp"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// A Record is a puzzle with all that its file says about it.
type Record struct {
	assemble.Reading
	Name, Label string
	Sheet       string // if the workbook has several
	Line        int

	isFifth    bool // the file or the user states that it is one of a samurai's five grids
	mayBeFifth bool // a title or a name says so
}

// An Attacher turns entries and text into records. It holds each record back
// until the next, since its solution or its grade may follow it.
type Attacher struct {
	options draft.Options
	yield   func(*Record) bool
	stopped bool  // the caller wants no more
	err     error // ends the file
	count   int

	held        Record
	holding     bool
	heldDraft   draft.Draft // to read again should the solution show other symbols or boxes
	heldHint    hint
	lacksGivens bool // it is cages, which givens may follow
	mapsLead    bool // a map of regions has stood before its givens
	credited    bool // a link below it was taken for its credit
	solutionsIn bool // the last puzzle was followed by its solution
	afterBare   bool // the held record has nothing of its own but a 9×9 grid
	habit       assemble.Habit

	sheet     string
	notes     notes
	lineRules map[int]string
	noted     []string // the variants whose names have had a note
	link      int      // the line of a link that holds no puzzle, until it proves to be a credit
}

// New returns an Attacher, which must be closed. The record that it yields is
// valid only during the call.
func New(o draft.Options, yield func(*Record) bool) *Attacher {
	return &Attacher{options: o, yield: yield}
}

// Done reports whether there is no use in reading on.
func (a *Attacher) Done() bool { return a.stopped || a.err != nil }

// Count is the number of records so far.
func (a *Attacher) Count() int { return a.count }

// Sheet is the name that the latest records are under.
func (a *Attacher) Sheet() string { return a.sheet }

// StartSheet begins a sheet of a workbook, whose name may state a grade or a variant.
func (a *Attacher) StartSheet(name string, only bool) {
	a.afterBare = false
	a.notes = notes{variant: heading{named: vocab.Mentioned(name)}}
	if !only {
		a.sheet = name
	}
	if vocab.Fold(name) == a.notes.variant.named.Variant {
		a.notes.variant.named.Plain = true
	}
	if vocab.IsGrade(name) {
		a.notes.sheetGrade = name
	}
}

// Close yields the last record. It returns what ended the file early, which is
// also the refusal of a stated variant that is all the file holds.
func (a *Attacher) Close(err error) error {
	a.settleLink(false)
	err = cmp.Or(a.err, err, a.unmet())
	a.takeTrailingHeader()
	a.judgeHeld()
	only := a.held
	if err == nil && a.holding && a.count == 1 && vocab.RefusesKind(only.Err) && only.Puzzle.IsZero() {
		a.holding, a.sheet, err = false, only.Sheet, draft.LineError{Line: only.Line, Err: only.Err}
	}
	a.release()
	return err
}

// Grid takes the next puzzle, solution or unreadable grid.
func (a *Attacher) Grid(e draft.Entry) {
	if a.Done() || a.notes.ignores(&e) {
		return
	}
	a.afterBare = false
	a.settleLink(!e.Puzzle.Coded && e.Puzzle.Marks != "")
	named := a.notes.describe(&e)
	if a.takeAsPart(&e) || e.Form != draft.Described && e.Solution.Missing() && a.takeAsSolution(&e) {
		return
	}
	reading := a.chooseRules(&e)
	a.addRules(&e)
	r := Record{Name: e.Name, Label: e.Label, Sheet: a.sheet, Line: e.Puzzle.Line}
	r.isFifth = a.options.Variants && !e.Puzzle.IsLaidOut() && e.Puzzle.Rules.Kinds() == grid.VariantSamurai
	if r.isFifth {
		e.Puzzle.Rules, e.Puzzle.Shape = nil, grid.Classic()
	}
	r.Reading = a.settle(&e)
	h := hint{named, e.Puzzle.Unread}
	switch {
	case r.isFifth:
		h = hint{}
	case e.Puzzle.Rules.Kinds() != grid.VariantClassic:
		h.named = vocab.Mention{}
	case a.mayBeFifth(&e, named):
		r.mayBeFifth, h = true, hint{} // the five are judged together
	}
	r.Note = cmp.Or(r.Note, reading, doubtOfLabels(&e, r.Puzzle), a.notes.doubt)
	a.makeRoom()
	a.held, a.heldDraft, a.heldHint, a.lacksGivens = r, e.Puzzle, h, e.OnlyCages
	if r.Err == nil {
		a.habit = assemble.Habit{Size: r.Puzzle.Shape().Size(), Symbols: r.Symbols}
	}
}

// Bare takes a line for which cells.IsBare holds. In a list of such puzzles
// each is like the one before, and only its grid and line need to change.
func (a *Attacher) Bare(text string, line int) {
	const mostGivens = 70 // a fuller grid may be a solution, or regions that count from 0
	d := cells.Bare(text)
	d.Line = line
	if puzzle, ok := assemble.Classic(d.Marks); ok && a.afterBare && a.notes.waited == 0 && puzzle.Givens() <= mostGivens {
		a.makeRoom()
		a.held.Puzzle, a.held.Line, a.heldDraft = puzzle, line, d
		return
	}
	said := a.notes.waited > 0
	a.Grid(draft.Entry{Puzzle: d, Form: draft.OnLine})
	isOwn := a.holding && a.held.Line == line && a.held.Symbols == draft.DigitsThenLetters
	isPlain := a.held.Puzzle.Shape() == grid.Classic() && a.held.Puzzle.Givens() <= mostGivens
	a.afterBare = !said && isOwn && isPlain && a.heldHint == hint{}
}

// makeRoom yields the record held back, for the next to take its place.
func (a *Attacher) makeRoom() {
	a.solutionsIn = a.holding && !a.held.Solution.IsZero()
	a.release()
	a.holding, a.credited, a.lacksGivens = true, false, false
	a.count++
}

// release yields the record held back.
func (a *Attacher) release() {
	a.judgeHeld()
	if a.holding && !a.stopped {
		a.stopped = !a.yield(&a.held)
	}
	a.holding = false
}

// takeAsSolution gives a grid to the puzzle held back, if it belongs there.
func (a *Attacher) takeAsSolution(e *draft.Entry) bool {
	puzzle := a.held.Puzzle
	if !a.holding || puzzle.IsZero() || !e.IsSolution && e.Puzzle.Marks.Census().Blanks > 0 {
		return false
	}
	g := assemble.Settle(e, a.options, a.habit).Puzzle
	if !g.IsZero() && puzzle.Shape().Variant() != grid.VariantClassic && g.Shape().Cells() == puzzle.Shape().Cells() {
		g = grid.MustNew(puzzle.Shape(), g.Digits())
	}
	switch {
	case !e.IsSolution && (!g.Full() || puzzle.Full()):
		return false
	case !a.held.Solution.IsZero():
		return g.Solves(puzzle) && puzzle.Givens() > 0 // one more of several
	}
	pair := assemble.Settle(&draft.Entry{Puzzle: a.heldDraft, Solution: e.Puzzle}, a.options, a.habit)
	fits := !pair.Solution.IsZero() && (a.solutionsIn || pair.Solution.Solves(pair.Puzzle) && len(puzzle.Shape().Cages()) > 0 || keepsMostGivens(pair.Solution, pair.Puzzle))
	if pair.Err != nil || !fits && !e.IsSolution {
		return false
	}
	a.held.Reading = pair
	return true
}

// keepsMostGivens tells a solution with slips from an unrelated full grid,
// which keeps about one given in nine.
func keepsMostGivens(solution, puzzle grid.Grid) bool {
	kept := puzzle.Shape().Cells() - len(solution.Differences(puzzle))
	return kept > 1 && kept*3 >= puzzle.Givens()*2
}
