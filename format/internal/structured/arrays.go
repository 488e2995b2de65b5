package structured

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ninefold/format/internal/cells"
	"ninefold/format/internal/draft"
	"ninefold/grid"
)

// gridsOf reads a value that is itself grids: a string, or an array of cells,
// of rows, or of cells with their places. Where none is expected, other numbers
// must not pass for a damaged one.
func gridsOf(v value, expected bool) []draft.Draft {
	const mostElements = 2*grid.MaxSize*grid.MaxSize + 50
	if v.isScalar() {
		if !expected && !v.is('"') {
			return nil
		}
		return gridsInField(v.String())
	}
	elements := v.first(mostElements)
	if len(elements) < 3 {
		return nil
	}
	if d, ok := placedCells(elements, expected); ok {
		return []draft.Draft{d}
	}
	const fewestCells = 4*4 - 2
	if flat, ok := cellsOf(elements); ok && (expected && len(flat) >= fewestCells || resemblesGrid(flat)) {
		return []draft.Draft{draft.OfCells(flat)}
	}
	if len(elements) == mostElements {
		elements = v.first(-1)
	}
	if content(elements[0]).isScalar() {
		return textRows(elements, expected)
	}
	return arrayRows(elements, expected)
}

func ifOnly(condition bool, grids ...draft.Draft) []draft.Draft {
	if !condition {
		return nil
	}
	return grids
}

// resemblesGrid reports whether there are about as many cells as in a grid, and
// they use about all its digits.
func resemblesGrid(texts []string) bool {
	var census draft.Census
	for _, text := range texts {
		census.Add(draft.MarkOf(text))
	}
	size := draft.SizeAtLeast(census.Needs())
	off := draft.Distance(len(texts), size*size)
	return census.Needs() >= size-1 && (off == 0 || size > 4 && off <= size && census.HasBlanks(size))
}

// content returns what an object such as {"id": 3, "cells": […]} wraps, or else the value.
func content(v value) value {
	var inner []value
	for key, member := range v.members() {
		if !member.isScalar() || key == "value" {
			inner = append(inner, member)
		}
	}
	if len(inner) != 1 {
		return v
	}
	return inner[0]
}

// textRows reads strings that are the rows of grids.
func textRows(elements []value, expected bool) []draft.Draft {
	const longest = 4 * draft.LongestRow
	lines := make([]string, len(elements))
	for i, element := range elements {
		text := content(element).String()
		if !content(element).is('"') || len(text) > longest || slices.ContainsFunc(cells.InField(text), isLarge) {
			return nil
		}
		if lines[i] = text; !strings.ContainsAny(text, `"|`) && !cells.IsRuled(text) || strings.TrimSpace(text) == "" {
			lines[i] = `"` + text + `"` // so that its spaces may be blanks
		}
	}
	if all := strings.ReplaceAll(strings.Join(lines, ""), `"`, ""); len(lines) == 21 && len(all) == 21*21 {
		return []draft.Draft{draft.OfSamurai(strings.Split(all, ""))}
	}
	grids := gridsInLines(lines)
	asWide := draft.Distance(len(lines), len(content(elements[0]).String())) <= 1
	return ifOnly(expected || asWide || slices.ContainsFunc(grids, draft.Draft.Fits), grids...)
}

func isLarge(d draft.Draft) bool { return len(d.Marks) > 4*4+1 }

// arrayRows reads an array of rows of cells.
func arrayRows(elements []value, expected bool) []draft.Draft {
	rows, small := make([][]string, len(elements)), 0
	for i, element := range elements {
		var ok bool
		if rows[i], ok = cellsOf(content(element).first(draft.LongestRow + 1)); !ok || len(rows[i]) > draft.LongestRow {
			return nil
		}
		if draft.OfCells(rows[i]).Fits() {
			small++
		}
	}
	width := draft.Commonest(rows, func(row []string) int { return len(row) })
	if width < 4 || small*2 > len(rows) {
		return nil // not rows; or a list of 4×4 puzzles
	}
	if len(rows)%width != 0 {
		return ifOnly(expected || resemblesGrid(slices.Concat(rows...)), draft.OfRows(rows))
	}
	var grids []draft.Draft
	for one := range slices.Chunk(rows, width) {
		grids = append(grids, draft.OfRows(one))
	}
	return ifOnly(expected || len(grids) == 1 || grids[0].Fits(), grids...)
}

// cellsOf reads elements as cells, if most of them are.
func cellsOf(elements []value) ([]string, bool) {
	const longestObject, longestCell = 400, 14
	texts := make([]string, len(elements))
	for i, element := range elements {
		ok := element.isScalar()
		if element.is('{') && len(element.text) <= longestObject {
			element, ok = cellOfObject(element)
		}
		if texts[i] = strings.TrimSpace(cells.Plain(element.String())); !ok || len(texts[i]) > longestCell {
			return nil, false
		}
	}
	return texts, draft.MostlyCells(texts)
}

// cellOfObject reads a cell such as {"value": 5, "given": true}.
func cellOfObject(cell value) (value, bool) {
	digit := cell.get("value", "digit", "val", "v", "number", "num", "given")
	given := cell.get(givenKeys...)
	switch {
	case !digit.isScalar() || len(digit.text) > len(`"null"`):
		return value{}, false
	case given.is('f'), cell.get("editable", "iseditable").is('t'):
		return value{}, true
	case digit.text == "":
		isEmpty := strings.TrimSpace(cell.text[1:]) == "}"
		return digit, isEmpty || cell.get("style", "candidates", "notes", "col", "column").text != ""
	}
	return digit, true
}

// A placedCell is a cell that states where it lies.
type placedCell struct {
	row, column int
	text        string
}

// placedCells reads a list such as [{"row": 0, "col": 1, "value": 5}, …] or
// [[0, 1, 5], …], in any order.
func placedCells(elements []value, expected bool) (draft.Draft, bool) {
	if elements[0].isScalar() || elements[0].is('[') && !expected && len(elements) < fewestTriples {
		return draft.Draft{}, false
	}
	placed := make([]placedCell, len(elements))
	for i, element := range elements {
		c, ok := placedCellOf(element)
		if !ok {
			return draft.Draft{}, false
		}
		placed[i] = c
	}
	d := gridOfPlaced(placed)
	return d, expected || d.Err == nil
}

func gridOfPlaced(placed []placedCell) draft.Draft {
	lowest, highest, needs := grid.MaxSize, 0, 0
	for _, c := range placed {
		needs = max(needs, draft.MarkOf(c.text).Rank())
		lowest, highest = min(lowest, c.row, c.column), max(highest, c.row, c.column)
	}
	first := min(lowest, 1)
	size := draft.SizeAtLeast(max(needs, highest+1-first))
	if first == 1 && highest < size {
		const message = "no cell lies in a first or last row or column, " +
			"so it is unclear whether they count from 0 or from 1"
		return draft.Draft{Err: errors.New(message)}
	}
	texts := make([]string, size*size)
	for _, c := range placed {
		at := (c.row-first)*size + c.column - first
		if max(c.row, c.column)-first >= size || texts[at] != "" && texts[at] != c.text {
			const message = "row %d, column %d is listed twice or lies outside the grid"
			return draft.Draft{Err: fmt.Errorf(message, c.row, c.column)}
		}
		texts[at] = c.text
	}
	return draft.OfCells(texts)
}

func placedCellOf(element value) (c placedCell, ok bool) {
	const longestObject = 400
	var row, column, digit value
	if triple := element.first(4); len(triple) == 3 {
		row, column, digit, ok = triple[0], triple[1], triple[2], true
	} else if element.is('{') && len(element.text) <= longestObject {
		row, column = element.get(rowKeys...), element.get(columnKeys...)
		digit, ok = cellOfObject(element)
	}
	c, isPlaced := newPlacedCell(row.String(), column.String(), digit.String())
	return c, ok && isPlaced
}

func newPlacedCell(row, column, digit string) (c placedCell, ok bool) {
	var rowErr, columnErr error
	c.row, rowErr = strconv.Atoi(strings.TrimSuffix(row, ".0"))
	c.column, columnErr = strconv.Atoi(strings.TrimSuffix(column, ".0"))
	c.text = digit
	within := min(c.row, c.column) >= 0 && max(c.row, c.column) <= grid.MaxSize
	return c, rowErr == nil && columnErr == nil && within
}
