package structured

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/assemble"
	"ninefold/format/internal/cells"
	"ninefold/format/internal/decode"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// The words for the row, the column and the digit of a cell that states where it lies.
var (
	rowKeys    = []string{"row", "r", "y", "i", "rowindex", "rownum"}
	columnKeys = []string{"col", "column", "c", "x", "j", "colindex", "columnindex", "colnum"}
	digitKeys  = []string{"value", "digit", "val", "v", "number", "num", "given", "clue", "d", "n", "k"}
	givenKeys  = []string{"given", "isgiven", "fixed", "isfixed", "readonly"} // if false, the digit is a player's
)

// fewestTriples is how many cells a list must have if nothing says that it is one.
const fewestTriples = 17

// A cellTable is a table that has a line for each cell.
type cellTable struct {
	row, column, digit int      // the fields
	headers            []string // folded
}

// takeCellList reads a table of row, column and value, if the line is its header or, if it has none, its first.
func takeCellList(first *decode.Line, lines *decode.Lines, sink Sink) bool {
	const longest, mostColumns = 80, 8 // a row of a large grid has such letters too
	if len(first.Text) > longest || cells.IsComment(first.Text) {
		return false
	}
	first.Fields = slices.Clone(first.Fields) // a sheet reuses them for its next row
	t := cellTable{headers: fieldsOfList(*first)}
	if len(t.headers) < 3 || len(t.headers) > mostColumns {
		return false
	}
	t.headers = slices.Clone(t.headers)
	for i, header := range t.headers {
		t.headers[i] = vocab.Fold(header)
	}
	t.row, t.column, t.digit = t.find(rowKeys), t.find(columnKeys), t.find(digitKeys)
	if min(t.row, t.column) < 0 || t.digit < 0 && len(t.headers) == 3 {
		return takeTriples(*first, lines, sink)
	}
	found := false
	for !sink.Done() {
		placed, taken, fault := t.take(lines)
		if len(placed) == 0 {
			lines.TakeBack(taken...)
			break
		}
		e, fields := draft.Entry{Form: draft.Listed}, fieldsOfList(taken[len(taken)/2])
		e.Name, e.Label = t.value(fields, vocab.Name, vocab.Puzzle), t.value(fields, vocab.Label)
		e.Puzzle = gridOfPlaced(placed)
		e.Puzzle.Err = cmp.Or(fault, e.Puzzle.Err)
		if !t.addRules(&e, placed, taken) && t.digit < 0 {
			lines.TakeBack(taken...)
			break
		}
		e.Puzzle.Line, found = taken[0].Number, true
		sink.Grid(e)
	}
	return found
}

// addRules looks in the other columns of a table that lists every cell for regions, or
// for cages and their sums. It reports whether it found cages.
func (t cellTable) addRules(e *draft.Entry, placed []placedCell, taken []decode.Line) bool {
	if len(placed) != len(e.Puzzle.Marks) || len(placed) != len(taken) {
		return false
	}
	size := e.Puzzle.Size()
	first := slices.MinFunc(placed, func(a, b placedCell) int { return min(a.row, a.column) - min(b.row, b.column) })
	from := min(first.row, first.column, 1)
	var members []member
	for at := range t.headers {
		texts := make([]string, len(placed))
		for i, c := range placed {
			texts[(c.row-from)*size+c.column-from] = cmp.Or(field(fieldsOfList(taken[i]), at), "0")
		}
		if at != t.row && at != t.column && at != t.digit {
			members = append(members, member{value: valueOfField(strings.Join(texts, " "))})
		}
	}
	return len(addUnnamedRules(e, members, true)) > 0
}

// takeTriples reads such a table without a header, which only sound givens show to be one.
func takeTriples(first decode.Line, lines *decode.Lines, sink Sink) bool {
	t := cellTable{0, 1, 2, make([]string, 3)}
	if _, ok := t.cell(fieldsOfList(first)); !ok {
		return false
	}
	lines.TakeBack(first)
	placed, taken, fault := t.take(lines)
	if len(placed) >= fewestTriples {
		e := draft.Entry{Puzzle: gridOfPlaced(placed), Form: draft.InRows}
		r := assemble.Settle(&e, draft.Options{}, assemble.Habit{})
		if r.Err == nil && len(r.Puzzle.Conflicts()) <= 1 && 2*r.Puzzle.Givens() >= min(len(placed), 2*fewestTriples) {
			e.Puzzle.Line, e.Puzzle.Err = first.Number, fault
			sink.Grid(e)
			return true
		}
	}
	lines.TakeBack(taken[1:]...)
	return false
}

// fieldsOfList cuts a line at its delimiters, or else into words. It takes r3c5=7 for three.
func fieldsOfList(line decode.Line) []string {
	if line.Fields != nil {
		return line.Fields
	}
	text := strings.Trim(cells.Unmarked(line.Text), " |()[]{}")
	if name, digit, ok := strings.Cut(text, "="); ok {
		if p, err := draft.ParsePlace(name); err == nil {
			return []string{strconv.Itoa(p.Row + 1), strconv.Itoa(p.Column + 1), digit}
		}
	}
	for _, end := range []string{"),", "],", "},"} {
		text = strings.TrimSuffix(text, end)
	}
	if at := strings.IndexAny(text, ",;\t|"); at >= 0 {
		fields, _ := cells.SplitFields(text, text[at])
		return fields
	}
	return strings.Fields(text)
}

func (t cellTable) find(keys []string) int {
	for _, key := range keys {
		if at := slices.Index(t.headers, key); at >= 0 {
			return at
		}
	}
	return -1
}

// value returns the first other field in one of the roles.
func (t cellTable) value(fields []string, roles ...vocab.Role) string {
	for at, header := range t.headers {
		isOwn := at == t.digit || header == "id" // which mostly numbers the lines
		if !isOwn && slices.Contains(roles, vocab.RoleOf(header)) {
			return strings.TrimSpace(field(fields, at))
		}
	}
	return ""
}

func (t cellTable) cell(fields []string) (placedCell, bool) {
	texts := pick(fields, []int{t.row, t.column, t.digit})
	c, ok := newPlacedCell(texts[0], texts[1], texts[2])
	for at, header := range t.headers {
		if at != t.digit && slices.Contains(givenKeys, header) && vocab.Denies(field(fields, at)) {
			c.text = ""
		}
	}
	isWhole := len(fields) == len(t.headers) || t.headers[t.row] != "" && len(fields) < len(t.headers)
	return c, ok && isWhole
}

// take reads the cells of one grid, and returns the lines that it took. The grid ends
// with the table, or where its name changes.
func (t cellTable) take(lines *decode.Lines) (placed []placedCell, taken []decode.Line, fault error) {
	name := ""
	for len(taken) <= 2*grid.MaxSize*grid.MaxSize {
		line, ok := lines.Next()
		if !ok {
			break
		}
		line.Fields = slices.Clone(line.Fields)
		fields := fieldsOfList(line)
		c, ok := t.cell(fields)
		hasPlace := strings.ContainsAny(field(fields, t.row)+field(fields, t.column), "0123456789")
		isDamaged := !ok && hasPlace && len(fields) == len(t.headers)
		if isDamaged {
			fault = cmp.Or(fault, fmt.Errorf("line %d has no row and column of a grid", line.Number))
		}
		if isDamaged || !ok && t.headers[t.row] != "" && cells.IsRuled(line.Text) {
			taken = append(taken, line)
			continue
		}
		if len(placed) == 0 {
			name = t.value(fields, vocab.Name, vocab.Puzzle)
		}
		if !ok || t.value(fields, vocab.Name, vocab.Puzzle) != name {
			lines.TakeBack(line)
			break
		}
		placed, taken = append(placed, c), append(taken, line)
	}
	return placed, taken, fault
}
