package format_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"ninefold/format"
	"ninefold/grid"
)

// A sheet maps the name of a cell to its content. Under a name that starts with
// "@" stands a grid, whose first cell goes there.
type sheet map[string]any

func workbook(t testing.TB, sheets ...sheet) string {
	t.Helper()
	book := excelize.NewFile()
	var errs []error
	for i, cells := range sheets {
		name := fmt.Sprintf("Sheet%d", i+1)
		_, err := book.NewSheet(name)
		errs = append(errs, err)
		for place, content := range cells {
			corner, isGrid := strings.CutPrefix(place, "@")
			if !isGrid {
				errs = append(errs, book.SetCellValue(name, place, content))
				continue
			}
			x, y, _ := excelize.CellNameToCoordinates(corner)
			g := grid.MustParse(content.(string))
			for c, d := range g.Digits() {
				if size := g.Shape().Size(); d != grid.Blank {
					cell, _ := excelize.CoordinatesToCellName(x+c%size, y+c/size)
					errs = append(errs, book.SetCellValue(name, cell, int(d)))
				}
			}
		}
	}
	file, err := book.WriteToBuffer()
	if err = errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestWorkbooks(t *testing.T) {
	const small = ".1...214243...4."
	noTop, noBottom, noMiddle := "........."+second[9:], second[:72]+".........", second[:36]+"........."+second[45:]
	for name, c := range map[string]struct {
		sheets []sheet
		want   string
	}{
		"at A1":           {[]sheet{{"@A1": first}}, "P1"},
		"under a title":   {[]sheet{{"B1": "Monday", "@C4": first, "N5": "by Ann"}}, "P1 name:Monday"},
		"stacked":         {[]sheet{{"@B2": first, "@B12": firstSolved, "@B23": second, "@B32": third}}, "P1=S1; P2; P3"},
		"side by side":    {[]sheet{{"@A1": first, "@K1": second}}, "P1; P2"},
		"beside solution": {[]sheet{{"@A1": first, "@L1": firstSolved}}, "P1=S1"},
		"several sheets":  {[]sheet{{"A1": "Read me", "B2": 2024, "B3": 3}, {"@A1": first}, {"@A1": firstSolved}, {"@D2": second}}, "P1=S1; P2"},
		"empty rows":      {[]sheet{{"@A1": noTop}, {"@A1": noBottom}, {"@A1": noMiddle}, {"@C5": noTop}}, strings.Join([]string{noTop, noBottom, noMiddle, noTop}, "; ")},
		"failed formula":  {[]sheet{{"@A1": "........." + second[9:], "B1": "#DIV/0!"}}, "bad@1"},
		"4x4":             {[]sheet{{"@B2": four}}, four},
		"table": {[]sheet{{"B2": "Name", "C2": "Puzzle", "D2": "Level", "B3": "a\nb", "C3": zeros(first), "D3": 3, "B4": "c", "C4": 5.2074e75, "C5": second}},
			"P1 name:a b label:3; bad@4; P2"},
		"no header":                      {[]sheet{{"A1": first, "B1": firstSolved, "A2": 1.2e80}}, "P1=S1; bad@2"},
		"4x4 as number":                  {[]sheet{{"A1": "puzzle", "A2": 1004002003004000}}, "bad@2"},
		"numbers above":                  {[]sheet{{"A1": 1, "@A2": first, "A12": 2, "@A13": second}}, "P1 name:1; P2 name:2"},
		"number beside":                  {[]sheet{{"A2": 7, "@B2": second}, {"@A1": first, "L4": 2024, "L6": 3}}, "P2; P1"},
		"number above an empty last row": {[]sheet{{"B2": 3, "@B3": noBottom}}, noBottom + " name:3"},
		"a mistyped 10":                  {[]sheet{{"@A1": "." + second[1:], "A1": 10}}, "bad@1"},
		"small grids":                    {[]sheet{{"@A1": small, "@F1": small, "@A6": small, "@F6": small}}, strings.Repeat(small+"; ", 3) + small},
		"only prose":                     {[]sheet{{"A1": "Total", "B1": 12}}, "no puzzle"},
	} {
		if records, err := readAll(workbook(t, c.sheets...), format.Options{}); summary(records, err) != c.want {
			t.Errorf("%s:\n got %s\nwant %s\n%v", name, summary(records, err), c.want, causes(records, err))
		}
	}
}

// ods packs rows of OpenDocument's XML as sheets of those names.
func ods(t testing.TB, namesAndRows ...string) string {
	t.Helper()
	content := `<o:document-content xmlns:o="o" xmlns:t="t" xmlns:x="x"><o:body><o:spreadsheet>`
	for sheet := range slices.Chunk(namesAndRows, 2) {
		content += `<t:table t:name="` + sheet[0] + `">` + sheet[1] +
			`<t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row></t:table>`
	}
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	part, err := archive.Create("content.xml")
	if err == nil {
		_, err = part.Write([]byte(content + "</o:spreadsheet></o:body></o:document-content>"))
	}
	if err = errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

// odsGrid writes a grid as LibreOffice does, with runs of empty cells as one.
func odsGrid(puzzle string) (rows string) {
	for row := range strings.Lines(rowsOf(puzzle, "")) {
		rows += "<t:table-row>" + regexp.MustCompile(`\.+|\d`).ReplaceAllStringFunc(row, func(run string) string {
			if run[0] == '.' {
				return fmt.Sprintf(`<t:table-cell t:number-columns-repeated="%d"/>`, len(run))
			}
			return `<t:table-cell o:value="` + run + `"><x:p>` + run + `,00</x:p></t:table-cell>`
		}) + "</t:table-row>"
	}
	return rows
}

func TestODS(t *testing.T) {
	text := func(text string) string { return "<t:table-cell><x:p>" + text + "</x:p></t:table-cell>" }
	row := func(cells ...string) string { return "<t:table-row>" + strings.Join(cells, "") + "</t:table-row>" }
	table := row(text("name"), text("puzzle")) + row(text(`a<x:s x:c="2"/><x:span>b</x:span>`), text(first)) +
		row(text("c"), `<t:table-cell o:value="1.2E+80"/>`)
	halfSecond := strings.NewReplacer("2", ".", "4", ".").Replace(second)
	for want, file := range map[string]string{
		"P1 label:Easy; bad@1; P3": ods(t, "Easy", odsGrid(first), "Jigsaw", odsGrid(halfSecond), "More", odsGrid(third)),
		"P1 name:a  b; bad@3":      ods(t, "List", table),
		"bad@1":                    ods(t, "Killer", odsGrid(halfSecond)),
		"limit":                    ods(t, "Full", `<t:table-row t:number-rows-repeated="999999">`+strings.Replace(text("a"), "cell>", `cell t:number-columns-repeated="16000">`, 1)+"</t:table-row>"),
	} {
		if records, err := readAll(file, format.Options{}); summary(records, err) != want {
			t.Errorf("got %s, want %s\n%v", summary(records, err), want, causes(records, err))
		}
	}
}

func TestWorkbookSource(t *testing.T) {
	records, err := readAll(workbook(t, sheet{}, sheet{"@A3": first}), format.Options{})
	if err != nil || records[0].Source.String() != "f[Sheet2]:3" {
		t.Errorf("got %+v, %v", records, err)
	}
}
