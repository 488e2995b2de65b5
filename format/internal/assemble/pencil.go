package assemble

import (
	"slices"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
)

// givensOf rubs out the candidates and the player's digits, if the rows show any.
func (p *passage) givensOf(rows [][]cells.Cell) [][]cells.Cell {
	if p.options.Layout != draft.PencilMarks && !showCandidates(rows) {
		return rows
	}
	all := slices.Concat(rows...)
	inNumbers := len(rows) > 9 && !slices.ContainsFunc(all, func(c cells.Cell) bool { return strings.ToLower(c.Text) != c.Text })
	single := func(c cells.PencilCell) bool { return len(c.Symbols) == 1 || inNumbers && draft.IsCell(c.Symbols) }
	marksGivens := slices.ContainsFunc(all, func(c cells.Cell) bool {
		pencil, _ := cells.Pencil(c.Text)
		return pencil.Bracketed && single(pencil)
	})
	for i, row := range rows {
		rows[i] = slices.Clone(row)
		for j, c := range row {
			pencil, ok := cells.Pencil(c.Text)
			switch {
			case !ok:
			case !single(pencil), pencil.Placed, marksGivens && !pencil.Bracketed:
				rows[i][j].Mark = draft.Blank
			default:
				rows[i][j].Mark = draft.MarkOf(pencil.Symbols)
			}
		}
	}
	return rows
}

// showCandidates reports whether rows are a pencil-mark grid. One cell of two
// figures is a slip, not a list of candidates.
func showCandidates(rows [][]cells.Cell) bool {
	size, lists, strangers := len(rows), 0, 0
	for _, row := range rows {
		isFramed := len(row) > 0 && strings.HasSuffix(row[len(row)-1].Text, "+") // so the first + marks no digit
		if len(row) > size+2 || isFramed {
			return false
		}
		for _, c := range row {
			if len(c.Text) == 1 && c.Mark.Rank() > 0 || size > 9 && c.Mark != draft.NoCell {
				continue
			}
			if pencil, ok := cells.Pencil(c.Text); ok && pencil.Within(size) {
				lists++
			} else {
				strangers++
			}
		}
	}
	const listsPerSlip, cellsPerSlip = 8, 16
	return lists > 1 && strangers*listsPerSlip <= lists && strangers*cellsPerSlip <= size*size
}
