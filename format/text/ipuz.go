package text

import (
	"encoding/json"
	"fmt"
	"strings"

	"ninefold/grid"
)

// ipuz lays its JSON out by hand, to keep each row of the grid on one line.
func ipuz(r Record) []byte {
	shape := r.Puzzle.Shape()
	var members []string
	add := func(key, value string) { members = append(members, fmt.Sprintf("  %q: %s", key, value)) }
	addText := func(key, text string) {
		if text != "" {
			quoted, _ := json.Marshal(text) // a string cannot fail
			add(key, string(quoted))
		}
	}
	addText("version", "http://ipuz.org/v2")
	kinds := `"http://ipuz.org/sudoku#1"`
	for _, part := range shape.Variant().Parts() {
		kinds += `, "http://ipuz.org/sudoku/` + strings.Replace(part.String(), "windoku", "hyper", 1) + `sudoku#1"`
	}
	add("kind", "["+kinds+"]")
	addText("origin", "Ninefold")
	// These two are HTML in ipuz.
	addText("title", htmlEscaper.Replace(r.Name))
	addText("difficulty", htmlEscaper.Replace(r.Label))
	addText("charset", shape.Digits().String())
	add("boxes", fmt.Sprint(shape.BoxRows() <= shape.BoxColumns() && !shape.Variant().Has(grid.VariantJigsaw)))
	if zones := ipuzZones(shape); len(zones) > 0 {
		add("zones", jsonList(zones))
	}
	if len(shape.Cages()) > 0 {
		add("cages", jsonList(ipuzCages(shape)))
		addText("cageborder", "dashed")
		add("showoperators", "false")
	}
	add("puzzle", ipuzRows(r.Puzzle))
	if !r.Solution.IsZero() {
		add("solution", ipuzRows(r.Solution))
	}
	return []byte("{\n" + strings.Join(members, ",\n") + "\n}\n")
}

// ipuzZones lists a variant's houses. The format leaves the way round of oblong
// boxes open, so zones spell those out too.
func ipuzZones(shape *grid.Shape) (zones []string) {
	for _, house := range shape.Houses()[2*shape.Size():] {
		first, last := house.Cells[0], house.Cells[len(house.Cells)-1]
		switch {
		case house.Kind == grid.Region:
			zones = append(zones, fmt.Sprintf(`{"cells": %s}`, ipuzCells(shape, house.Cells)))
		case house.Kind != grid.Box:
			zones = append(zones, fmt.Sprintf(`{"cells": %s, "style": {"highlight": true}}`, ipuzCells(shape, house.Cells)))
		case shape.BoxRows() != shape.BoxColumns():
			zones = append(zones, fmt.Sprintf(`{"rect": [%d, %d, %d, %d]}`,
				shape.Column(first)+1, shape.Row(first)+1, shape.Column(last)+1, shape.Row(last)+1))
		}
	}
	return zones
}

func ipuzCages(shape *grid.Shape) (cages []string) {
	for _, cage := range shape.Cages() {
		value := ""
		if cage.Sum != 0 {
			value = fmt.Sprintf(`, "value": %d`, cage.Sum)
		}
		cages = append(cages, fmt.Sprintf(`{"cells": %s%s}`, ipuzCells(shape, cage.Cells), value))
	}
	return cages
}

// ipuzCells writes each as its column and row, from 1.
func ipuzCells(shape *grid.Shape, cells []grid.Cell) string {
	var places []string
	for _, c := range cells {
		places = append(places, fmt.Sprintf("[%d, %d]", shape.Column(c)+1, shape.Row(c)+1))
	}
	return "[" + strings.Join(places, ", ") + "]"
}

var htmlEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

func jsonList(items []string) string {
	return "[\n    " + strings.Join(items, ",\n    ") + "\n  ]"
}

func ipuzRows(g grid.Grid) string {
	var rows []string
	for _, house := range g.Shape().Houses()[:g.Shape().Size()] {
		var cells []string
		for _, c := range house.Cells {
			if d := g.At(c); d > 9 {
				cells = append(cells, `"`+d.String()+`"`)
			} else {
				cells = append(cells, fmt.Sprint(int(d)))
			}
		}
		rows = append(rows, "["+strings.Join(cells, ", ")+"]")
	}
	return jsonList(rows)
}
