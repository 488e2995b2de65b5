package draft

import (
	"fmt"
	"strings"
	"testing"
)

func TestMarkOf(t *testing.T) {
	for text, want := range map[string]int{
		"5": 5, "5.0": 5, "5,00": 5, "5.000e+00": 5, "05": 5, "12": 12, "c": 12, "NaN": 0, "x": 0,
	} {
		if m := MarkOf(text); m == NoCell || m.Rank() != want {
			t.Errorf("%q is the mark %v, not %d", text, m, want)
		}
	}
	for _, text := range []string{"5.5", "123", "no", "é"} {
		if IsCell(text) {
			t.Errorf("%q is taken for a cell", text)
		}
	}
}

func TestFaultyRowsAreNamed(t *testing.T) {
	for rows, want := range map[string]string{
		"1234 341 2143 4321":  "row 2 of the grid has 3 cells, not 4",
		"1234 3412 2143":      "3 rows of 4 cells make no grid",
		"1234 3412 21%3 4321": `r3c3 holds "%"`,
	} {
		var cells [][]string
		for row := range strings.FieldsSeq(rows) {
			cells = append(cells, strings.Split(row, ""))
		}
		if err := OfRows(cells).Err; !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s gives %v, not %q", rows, err, want)
		}
	}
}

func TestOnlyAMapIsTakenForRegions(t *testing.T) {
	for cells, want := range map[string]bool{
		"1112132233324444": true, "1234341221434321": false, "1000000000200003": false,
	} {
		if _, got := OfChars(cells).AsRegions(4); got != want {
			t.Errorf("%s is a map: %t", cells, got)
		}
	}
}
