package web

import (
	"net/http"
	"net/url"
	"regexp"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestAnAuditHasAnAddressAndAReport(t *testing.T) {
	s := newSite(t)
	page := s.post("/", url.Values{"text": {puzzle + "\n" + puzzle}}).is(http.StatusOK).Body.String()
	link := regexp.MustCompile(`/audit/\w+`).FindString(page)
	s.get(link).is(http.StatusOK, "1 defect")
	s.get(link+"/text").is(http.StatusOK, "your text:2: ", "1 defect")
	s.get(link+"/spreadsheet").is(http.StatusOK, "defects")
	s.restarted().get(link).is(http.StatusNotFound, "no longer held")
}

func TestAWorkbooksFaultIsOnItsOwnSheet(t *testing.T) {
	s := newSite(t)
	workbook := excelize.NewFile()
	_, err := workbook.NewSheet("May")
	s.must(err)
	s.must(workbook.SetCellStr("Sheet1", "A1", puzzle))
	s.must(workbook.SetCellStr("May", "A2", "33"+puzzle[2:]))
	file, err := workbook.WriteToBuffer()
	s.must(err)
	s.post("/", nil, upload{"year.xlsx", file.Bytes()}).is(http.StatusOK, "Audit of year.xlsx<", "May, row 2")
}

func TestAnAuditNotesSpareClues(t *testing.T) {
	s := newSite(t)
	line := `{"puzzle":"` + puzzle + `","clues":[{"kind":"even","cells":["r1c3"]}]}` + "\n"
	s.post("/", nil, upload{"two.jsonl", []byte(line + line)}).is(http.StatusOK, `id="notes"`, "still proper without")
}
