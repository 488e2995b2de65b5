package structured

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
)

// Tables reads the rows under a header, among lines that may hold other things too.
type Tables struct {
	options draft.Options
	lines   *decode.Lines // for a field that goes on in the next
	sink    Sink
	table   *table // under the latest header
}

// NewTables returns Tables that has seen no header.
func NewTables(o draft.Options, lines *decode.Lines, sink Sink) *Tables {
	return &Tables{options: o, lines: lines, sink: sink}
}

// TakeRow reports whether the line was a row of the current table.
func (ts *Tables) TakeRow(line decode.Line) bool {
	switch {
	case ts.table == nil:
		return false
	case line.Fields != nil:
		return ts.takeFields(line.Fields, line)
	case ts.table.delimiter == aligned:
		return ts.takeAlignedRow(line)
	}
	fields, more := ts.readFields(line.Text)
	if ts.takeFields(fields, line) {
		return true
	}
	ts.lines.TakeBack(more...)
	return false
}

// Names reports whether a line is a row of the current table, and has the text in a
// field that is its name, its label or its source.
func (ts *Tables) Names(line, text string) bool {
	t := ts.table
	if t == nil || t.delimiter == aligned {
		return false
	}
	fields, _ := cells.SplitFields(line, t.delimiter)
	columns := slices.Concat(t.columns[vocab.Name], t.columns[vocab.Label], t.columns[vocab.Ignored])
	holdsText := func(column int) bool { return strings.Contains(field(fields, column), text) }
	return len(t.headers) > 1 && t.isRow(fields, false) && slices.ContainsFunc(columns, holdsText)
}

// ReportDoubts reports the faulty rows of a table that has had no sound one.
func (ts *Tables) ReportDoubts() {
	if ts.table == nil {
		return
	}
	for _, e := range ts.table.doubts {
		ts.sink.Grid(e)
	}
	ts.table.doubts = nil
}

// readFields splits a row, reading on where a quoted field holds line breaks.
// It also returns the further lines that it took.
func (ts *Tables) readFields(row string) (fields []string, more []decode.Line) {
	const mostLines = 200
	fields, open := cells.SplitFields(row, ts.table.delimiter)
	for open && len(more) < mostLines && len(row) < decode.MaxLine {
		line, ok := ts.lines.Next()
		if !ok {
			break
		}
		if more, row = append(more, line), row+"\n"+line.Text; !strings.Contains(line.Text, `"`) {
			continue
		}
		var joined []string
		if joined, open = cells.SplitFields(row, ts.table.delimiter); !open && len(joined) <= len(ts.table.headers)+1 && !swallowsPuzzle(more) {
			return joined, more
		}
	}
	ts.lines.TakeBack(more...) // the quote was a stray one
	return fields, nil
}

// swallowsPuzzle reports whether lines inside quotes are rows in their own right.
func swallowsPuzzle(lines []decode.Line) bool {
	return slices.ContainsFunc(lines, func(line decode.Line) bool {
		inside, _, _ := strings.Cut(line.Text, `"`)
		return len(inside) > draft.LongestRow && len(cells.InField(inside)) > 0
	})
}

// takeFields leaves anything but a row like the others to the general stages: a
// repeated header, a note, or a row whose fields have slipped.
func (ts *Tables) takeFields(fields []string, line decode.Line) bool {
	t := ts.table
	first := strings.TrimSpace(field(fields, 0))
	isRow := t.isRow(fields, line.Open)
	isName := isRow && slices.Contains(t.columns[vocab.Name], 0)
	switch {
	case strings.EqualFold(first, "total") && len(cells.InField(line.Text)) == 0:
		return true
	case strings.HasPrefix(first, "#") && cells.IsComment(first) && !isName:
		return false
	case isRow && t.cells != nil && draft.MostlyCells(pick(fields, t.cells)) && !cells.Counts(pick(fields, t.cells)):
		ts.addRow(t.describe(fields), t.gridOfColumns(fields, line.Open), fields, line.Number)
		return true
	case isRow && ts.takeKiller(fields, line.Number):
		return true
	case isRow && t.hasOnlyCages(fields):
		e := t.describe(fields)
		ts.addRow(e, blanksUnder(e.Puzzle.Rules), fields, line.Number)
		return true
	case t.puzzle < 0 && !ts.findPuzzles(fields, line):
		return false
	}
	text := field(fields, t.puzzle)
	grids := gridsInField(text)
	d := theGrid(grids, text)
	switch {
	case t.wasUnreadable(fields):
		d.Err = draft.ErrWasUnreadable
	case len(t.headers) == 1 && (len(grids) != 1 || len(fields) > 1 || hasNote(text)):
		return false
	case len(grids) != 1 && (!isRow || t.isOtherRow(fields, line)):
		return false
	case cells.KeptFigures(strings.TrimSpace(text)) > 2:
		d.Err = draft.ErrRounded
	}
	ts.addRow(t.describe(fields), d, fields, line.Number)
	return true
}

// takeKiller takes a row in whose fields the evidence finds cages, whatever their headers.
func (ts *Tables) takeKiller(fields []string, line int) bool {
	t := ts.table
	var members []member
	for column, header := range t.headers {
		text := field(fields, column)
		if len(text) < shortestRules || cells.IsBare(text) {
			continue
		}
		if m := (member{header, vocab.MeaningOf(header), valueOfField(text)}); mayHoldRules(m) {
			m.offset = column
			members = append(members, m)
		}
	}
	if len(members) == 0 {
		return false
	}
	var found draft.Entry
	caged := addUnnamedRules(&found, members, true)
	if len(caged) == 0 {
		return false
	}
	fields = slices.Clone(fields)
	for _, m := range caged {
		fields[m.offset] = ""
	}
	e, givens := t.describe(fields), blanksUnder(found.Puzzle.Rules)
	e.Puzzle = e.Puzzle.With(found.Puzzle, line)
	if column := t.findPuzzleColumn(fields); column >= 0 {
		d := draftOfField(fields[column])
		if d.HasBlanks() || d.Err != nil {
			givens = d
		} else {
			e.Solution = d
		}
	}
	ts.addRow(e, givens, fields, line)
	return true
}

// hasOnlyCages recognises the row of a killer that leaves out its empty grid.
func (t *table) hasOnlyCages(fields []string) bool {
	isFilled := func(column int) bool { return strings.TrimSpace(field(fields, column)) != "" }
	isCages := func(column int) bool { return listsCages(t.headers[column], valueOfField(field(fields, column))) }
	if isFilled(t.puzzle) || slices.ContainsFunc(t.columns[vocab.Puzzle], isFilled) || !slices.ContainsFunc(t.columns[vocab.Constraint], isCages) {
		return false
	}
	column := t.findPuzzleColumn(fields)
	return column < 0 || slices.Contains(t.columns[vocab.Solution], column)
}

func hasNote(text string) bool {
	return !cells.IsBare(text) && len(cells.Words(text)) > 1 && !strings.Contains(text, "\n")
}

// isRow reports whether fields fill the table's columns, and are not its ruled line.
func (t *table) isRow(fields []string, open bool) bool {
	enough := open || len(fields) > 1 && len(fields) >= len(t.headers)-1
	return enough && slices.ContainsFunc(fields, func(f string) bool { return strings.Trim(f, " -:") != "" })
}

// isOtherRow recognises a header, and a row whose puzzle is in another column.
func (t *table) isOtherRow(fields []string, line decode.Line) bool {
	isHeader := strings.TrimSpace(field(fields, t.puzzle)) == t.headers[t.puzzle] ||
		slices.ContainsFunc(fields, func(f string) bool { return vocab.Fold(f) == "puzzle" })
	slipped := (len(fields) != len(t.headers) || line.Open) && slices.ContainsFunc(cells.InField(line.Text), draft.Draft.HasBlanks)
	return isHeader || slipped || line.Open && len(fields) < len(t.headers)-1
}

func (t *table) wasUnreadable(fields []string) bool {
	return strings.EqualFold(t.value(fields, vocab.Status), "unreadable")
}

// gridOfColumns reads a row that has a column for each cell.
func (t *table) gridOfColumns(fields []string, open bool) draft.Draft {
	if len(fields) > len(t.headers) || len(fields) < len(t.headers) && !open {
		return draft.Draft{Err: fmt.Errorf("this row has %d fields, but the header has %d", len(fields), len(t.headers))}
	}
	return draft.OfCells(pick(fields, t.cells))
}

func pick(fields []string, columns []int) []string {
	picked := make([]string, len(columns))
	for i, column := range columns {
		picked[i] = strings.TrimSpace(field(fields, column))
	}
	return picked
}

// findPuzzles settles the table if this row shows where its puzzles are.
func (ts *Tables) findPuzzles(fields []string, line decode.Line) bool {
	const mostDoubts = 1000
	t := ts.table
	named := t.columns[vocab.Puzzle]
	column := t.findPuzzleColumn(fields)
	if column < 0 && len(named) > 0 && t.wasUnreadable(fields) {
		column = named[0]
	}
	if column >= 0 && (len(fields) == 1 || len(t.headers) > 1) {
		t.settle(column, fields)
		ts.ReportDoubts()
		return true
	}
	if len(named) == 0 || len(t.filled()) == 1 || len(t.doubts) == mostDoubts {
		return false
	}
	// Under a title such as "Puzzle,Solution", the rows are those of a grid.
	inGrid := len(fields) >= 4 && draft.MostlyCells(fields)
	if !inGrid && t.isRow(fields, line.Open) {
		d := draftOfField(field(fields, named[0]))
		t.doubts = append(t.doubts, draft.Unreadable(line.Number, cmp.Or(d.Err, draft.WrongCount(d.Marks, 9))))
	}
	return false
}

// addRow hands on a row's puzzle, and any others that stand beside it.
func (ts *Tables) addRow(e draft.Entry, d draft.Draft, fields []string, line int) {
	const longestCount = 8 // a solution column may also hold how many there are, or "n/a"
	t := ts.table
	if len(t.headers) == 1 {
		e.Form = draft.Listed
	}
	described := e
	e.Puzzle = d.With(e.Puzzle, line)
	if solution := t.value(fields, vocab.Solution); solution != "" {
		if grids := gridsInField(solution); len(grids) > 0 || len(solution) > longestCount {
			e.Solution = theGrid(grids, solution)
		}
	}
	ts.sink.Grid(e)
	for _, column := range t.others {
		if other, ok := t.otherPuzzle(described, fields, column, d); ok {
			other.Puzzle.Line = line
			ts.sink.Grid(other)
		}
	}
}

// otherPuzzle reads a further puzzle of a row, with the solution next to it.
func (t *table) otherPuzzle(e draft.Entry, fields []string, column int, first draft.Draft) (draft.Entry, bool) {
	text := field(fields, column)
	if len(text) < 4*4 || t.listsRules(fields, column) {
		return e, false
	}
	grids := gridsInField(text)
	if len(grids) != 1 || !assemble.IsAnother(grids[0], first) {
		return e, false
	}
	if e.Puzzle.Marks = grids[0].Marks; vocab.IsGrade(t.headers[column]) {
		e.Label = t.headers[column]
	}
	if next := draftOfField(field(fields, column+1)); len(next.Marks) == len(e.Puzzle.Marks) && !next.HasBlanks() {
		e.Solution = next
	}
	return e, true
}
