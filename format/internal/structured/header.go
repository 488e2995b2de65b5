package structured

import (
	"slices"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// A table is what a header line promises. The header may turn out to be a mere
// title, so nothing is reported until a row holds a puzzle.
type table struct {
	delimiter byte
	headers   []string
	spans     []span             // of the headers, if aligned
	columns   [vocab.Roles][]int // the best first
	cells     []int              // the columns, if there is one for each cell of a 9×9 grid
	puzzle    int                // the column; -1 until a row shows it
	others    []int              // columns that may hold further puzzles
	doubts    []draft.Entry      // faulty rows before that
}

// TakeHeader starts a table at a line that names columns we know. It reports
// whether the line has several, and so is no title or note.
func (ts *Tables) TakeHeader(line decode.Line, l *cells.Line) bool {
	const longest = 1 << 16
	mayName := l.Kind == cells.Prose || l.Excerpt || len(l.Cells()) >= 81
	if !mayName || len(l.Grids) > 0 || len(l.Text) > longest || !ts.options.Layout.AllowsLines() {
		return false
	}
	var best *table
	for _, delimiter := range []byte{',', ';', '\t', '|', aligned} {
		if delimiter != ',' && strings.IndexByte(l.Text, delimiter) < 0 || line.Fields != nil && delimiter != ',' {
			continue
		}
		if t := newTable(line, l.Text, delimiter); t.known() > best.known() {
			best = t
		}
	}
	if best == nil || strings.HasSuffix(best.headers[0], ":") {
		return false // a key, with or without its value
	}
	if !best.promisesGrids() && (ts.table.promisesGrids() || best.isKeyAndValue()) {
		return false
	}
	ts.table = best
	return len(best.filled()) > 1
}

func newTable(line decode.Line, text string, delimiter byte) *table {
	const mostAligned = 100
	t := &table{delimiter: delimiter, puzzle: -1}
	switch {
	case line.Fields != nil:
		t.headers = slices.Clone(line.Fields)
	case delimiter != aligned:
		t.headers, _ = cells.SplitFields(text, delimiter)
	default:
		if t.headers, t.spans = splitAligned(text); len(t.headers) < 2 || len(t.headers) > mostAligned {
			return nil
		}
	}
	for i, header := range t.headers {
		t.headers[i] = strings.TrimSpace(header)
		if role := vocab.RoleOf(header); role != vocab.Unknown {
			t.columns[role] = append(t.columns[role], i)
		} else if header != "" {
			t.cells = append(t.cells, i)
		}
	}
	if len(t.cells) != 81 {
		t.cells = nil
	}
	for _, columns := range t.columns {
		slices.SortStableFunc(columns, func(a, b int) int { return vocab.MeaningOf(t.headers[a]).Rank - vocab.MeaningOf(t.headers[b]).Rank })
	}
	return t
}

// known counts the columns whose use is known.
func (t *table) known() (count int) {
	if t == nil {
		return 0
	}
	for _, columns := range t.columns {
		count += len(columns)
	}
	if t.delimiter == aligned {
		return count
	}
	return count + len(t.cells)
}

func (t *table) promisesGrids() bool {
	return t != nil && len(t.columns[vocab.Puzzle])+len(t.columns[vocab.Solution])+len(t.cells) > 0
}

func (t *table) filled() []string {
	return slices.DeleteFunc(slices.Clone(t.headers), func(h string) bool { return h == "" })
}

// isKeyAndValue recognises "Difficulty,easy" above a grid.
func (t *table) isKeyAndValue() bool {
	filled := t.filled()
	if len(filled) != 2 {
		return len(filled) < 2
	}
	value := vocab.Fold(filled[1])
	return t.known() == 1 && vocab.RoleOf(filled[0]) != vocab.Unknown && !strings.Contains(value, "puzz") && !strings.Contains(value, "sudoku")
}

func field(fields []string, column int) string {
	if column < 0 || column >= len(fields) {
		return ""
	}
	return fields[column]
}

// value returns the best field in a role that is not empty.
func (t *table) value(fields []string, r vocab.Role) string {
	for _, column := range t.columns[r] {
		if text := strings.TrimSpace(field(fields, column)); text != "" && column != t.puzzle {
			return unguard(text)
		}
	}
	return ""
}

// unguard removes what keeps a spreadsheet from taking text for a formula or a number.
func unguard(text string) string {
	if len(text) > 1 && text[0] == '\'' && strings.ContainsAny(text[1:2], "=+-@\t\r\n") {
		return text[1:]
	}
	if inner, ok := strings.CutPrefix(text, `="`); ok && strings.Index(inner, `"`) == len(inner)-1 {
		return strings.TrimSuffix(inner, `"`)
	}
	return text
}

// describe reads all of a row but its grids.
func (t *table) describe(fields []string) draft.Entry {
	e := draft.Entry{Name: t.value(fields, vocab.Name), Label: t.value(fields, vocab.Label), Form: draft.Described}
	if box := t.value(fields, vocab.Box); box != "" {
		e.Puzzle.Shape, _ = grid.ParseShape(cells.Plain(box))
	}
	e.Classic = statesRules(e.Puzzle.Shape, t.value(fields, vocab.Type))
	e.StatesVariant = strings.EqualFold(t.value(fields, vocab.Type), "classic")
	for _, column := range slices.Concat(t.columns[vocab.Type], t.columns[vocab.Constraint], t.columns[vocab.Regions]) {
		if text := field(fields, column); text != "" {
			declare(&e, t.headers[column], valueOfField(text))
		}
	}
	for column := range t.headers {
		if t.listsRules(fields, column) {
			declare(&e, t.headers[column], valueOfField(fields[column]))
		}
	}
	return e
}

// listsRules reports whether a field holds clues or a layout, which its header alone does not show.
func (t *table) listsRules(fields []string, column int) bool {
	text, header := field(fields, column), t.headers[column]
	if !strings.HasPrefix(text, "[") {
		return false
	}
	return listsClues(header, valueOfField(text)) || listsGrids(header, valueOfField(text))
}

// statesRules reports whether a record gives its boxes or calls itself classic,
// as our own do, so that its name is only a name.
func statesRules(box *grid.Shape, kind string) bool {
	return box != nil || strings.EqualFold(kind, "classic")
}

// findPuzzleColumn goes by the headers where the content bears them out, and
// else takes the largest grid, one with blanks before one without.
func (t *table) findPuzzleColumn(fields []string) int {
	holdsGrid := func(column int) bool { return len(gridsInField(field(fields, column))) > 0 }
	named, solutions := t.columns[vocab.Puzzle], t.columns[vocab.Solution]
	if i := slices.IndexFunc(named, holdsGrid); i >= 0 {
		return named[i]
	}
	best, bestScore := -1, 0
	for column, header := range t.headers {
		if vocab.RoleOf(header) != vocab.Unknown || !holdsGrid(column) {
			continue
		}
		d := draftOfField(fields[column])
		score := max(len(d.Marks), 1) * 2
		if d.HasBlanks() {
			score++
		}
		if score > bestScore {
			best, bestScore = column, score
		}
	}
	i := slices.IndexFunc(solutions, holdsGrid)
	switch {
	case best >= 0 || i < 0:
		return best
	case len(named) > 0 && !draft.AllFigures(strings.TrimSpace(field(fields, named[0]))):
		return named[0]
	}
	return solutions[i]
}

// settle fixes the puzzle column. A column headed "Puzzle" that holds no grid
// holds names, and a full grid under an unknown header is a solution.
func (t *table) settle(column int, fields []string) {
	t.puzzle = column
	for other, header := range t.headers {
		grids := gridsInField(field(fields, other))
		isFull := len(grids) == 1 && len(grids[0].Marks) > 4*4+1 && !grids[0].HasBlanks()
		if isFull {
			_, areRegions := grids[0].AsRegions(grids[0].Size())
			isFull = !areRegions
		}
		switch role := vocab.RoleOf(header); {
		case other == column:
		case role == vocab.Puzzle && len(grids) == 0 && strings.HasPrefix(vocab.Fold(header), "puzzle"):
			t.columns[vocab.Name] = append(t.columns[vocab.Name], other)
		case role == vocab.Unknown && isFull:
			t.columns[vocab.Solution] = append(t.columns[vocab.Solution], other)
		case role == vocab.Puzzle, role == vocab.Unknown:
			t.others = append(t.others, other)
		}
	}
}
