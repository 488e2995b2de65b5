package structured

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
	"ninefold/format/internal/vocab"
	"ninefold/grid"
)

// declare adds to an entry what a member or a field says of its rules.
func declare(e *draft.Entry, key string, v value) {
	const enough = 1000 // of a list of constraints, to see what it holds
	var rules *draft.Rules
	var err error
	switch role := vocab.RoleOf(key); {
	case role == vocab.Regions:
		if rules = regionsOf(v); cells.IsRounded(v.String()) {
			err = fmt.Errorf("in the regions, %w", draft.ErrRounded)
		}
	case listsClues(key, v):
		rules, err = cluesOf(v)
	case listsGrids(key, v):
		rules, err = layoutOf(v)
	case listsCages(key, v):
		if rules, err = cagesOf(v, rowFirst); err == nil && arePairsForAll(v, rules.Cages) {
			rules.Axes = draft.UsualAxes
		}
	case vocab.StatesRules(key, v.String()):
		e.Suggested, e.Puzzle.Unread = vocab.ReadRules(v.String())
	default:
		var variant grid.Variant
		variant, err = vocab.Declared(key, role, cmp.Or(v.String(), v.text[:min(len(v.text), enough)]))
		rules = draft.RulesOf(variant)
	}
	e.Puzzle.Rules, e.Puzzle.Err = e.Puzzle.Rules.And(rules), cmp.Or(e.Puzzle.Err, err)
}

// valueOfField takes a table's field for the JSON that it holds, or else for a string.
func valueOfField(text string) value {
	if text = unguard(strings.TrimSpace(text)); strings.HasPrefix(text, "[") && isValid(text) {
		return value{text: text}
	}
	return value{text: strconv.Quote(text)}
}

// regionsOf reads a label for each cell, in a string or in arrays, or else each
// region's cells. Anything much shorter is some other kind of region.
func regionsOf(v value) *draft.Rules {
	const fewest = 4*4 - 2
	var labels []string
	if v.isScalar() {
		if labels = strings.FieldsFunc(v.whole(), func(r rune) bool { return strings.ContainsRune(" ,;|/\n", r) }); len(labels) < fewest {
			labels = strings.Split(strings.Join(labels, ""), "")
		}
	}
	rows := v.first(grid.MaxSize * grid.MaxSize)
	for _, row := range rows {
		switch {
		case !row.isScalar():
			for _, label := range row.first(grid.MaxSize + 1) {
				labels = append(labels, label.text)
			}
		case len(rows) < fewest:
			labels = append(labels, strings.Split(row.String(), "")...)
		default:
			labels = append(labels, row.text)
		}
	}
	size := draft.NearestSize(len(labels))
	isMap := draft.Distance(len(labels), size*size) <= 2 || v.isScalar() && draft.AllFigures(v.whole())
	if len(labels) < fewest || !isMap {
		return nil
	}
	if groups, ok := placeLists(rows, rowFirst); ok {
		if regions, ok := draft.RegionsOf(groups, len(groups)); ok {
			return &draft.Rules{Regions: regions}
		}
	}
	regions := make([]int, len(labels))
	for c, label := range labels {
		regions[c] = slices.Index(labels, label)
	}
	return &draft.Rules{Regions: regions}
}

// isFPuzzles recognises an object of f-puzzles by its size and its rows of cells.
func isFPuzzles(object value) bool {
	rows := object.get("grid").first(1)
	if len(rows) == 0 || object.get("size").text == "" {
		return false
	}
	row := rows[0].first(grid.MaxSize)
	isOwn := func(cell value) bool {
		for key := range cell.members() {
			if !slices.Contains(strings.Fields("value given region parity c cArray highlight centerPencilMarks cornerPencilMarks givenPencilMarks"), key) {
				return false
			}
		}
		return cell.is('{')
	}
	text := object.get("grid").text
	marksGivens := strings.Contains(text, `"given"`) || !strings.Contains(text, `"value"`) || object.get("killercage").text != ""
	return len(row) > 0 && marksGivens && !slices.ContainsFunc(row, func(cell value) bool { return !isOwn(cell) })
}
