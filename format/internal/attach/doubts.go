package attach

import (
	"errors"
	"fmt"
	"strings"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
	"ninefold/grid"
	"ninefold/internal/lazy"
)

var errMayBeLabels = errors.New("the first row, 1 2 3 4, was read as givens: if it numbers the columns, write out the empty last row with dots")

// doubtOfLabels is the note for a 4×4 grid that would be proper under a row of column
// numbers. A sheet does not record its empty last row.
func doubtOfLabels(e *draft.Entry, puzzle grid.Grid) error {
	const labels = "1234"
	if e.Form != draft.InRows || len(e.Puzzle.Marks) != 4*4 || puzzle.IsZero() || !strings.HasPrefix(puzzle.String(), labels) {
		return nil
	}
	below, err := puzzle.Shape().Parse(strings.TrimPrefix(puzzle.String(), labels) + "....")
	if err != nil || puzzle.Full() || assemble.IsImproper(below) {
		return nil
	}
	return errMayBeLabels
}

// packedPattern is a short header and two to five characters for each of 81 cells.
var packedPattern = lazy.Pattern(`\b([A-Za-z]\d\d?[A-Za-z]?)(?:[0-9A-Za-z]{81}){2,5}\b`)

// oddlyPacked says why a line that has the form of SudokuWiki's strings was not read as one.
func oddlyPacked(text string) error {
	const shortest, longestLine = 2 * 81, 1000
	if len(text) < shortest || len(text) > longestLine {
		return nil
	}
	match := packedPattern().FindStringSubmatch(text)
	if match == nil {
		return nil
	}
	return fmt.Errorf("this looks like a SudokuWiki string, but it starts with %s, not with S9B, X9B, W9B, J9B, L9B or M9B", match[1])
}

// takeLink takes a line with a link that holds no puzzle. Beside a grid that is written
// out it is a credit, and anywhere else it stands for a puzzle that cannot be read.
func (a *Attacher) takeLink(line int) {
	isFirstBelowGrid := a.link == 0 && a.holding && !a.heldDraft.Coded && a.heldDraft.Marks != "" && !a.credited
	a.settleLink(false)
	if isFirstBelowGrid {
		a.credited = true
	} else {
		a.link = line
	}
}

// settleLink reports the link that is waiting, unless it is a credit.
func (a *Attacher) settleLink(isCredit bool) {
	line := a.link
	a.link = 0
	if line > 0 && !isCredit {
		a.makeRoom()
		a.held = Record{Reading: assemble.Reading{Err: cells.ErrShortID}, Sheet: a.sheet, Line: line}
		a.heldDraft = draft.Draft{}
	}
}
