package web

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"ninefold/format"
	"ninefold/grid"
	"ninefold/internal/figure"
)

func TestOnePuzzleIsRatedAndExplained(t *testing.T) {
	s := newSite(t)
	typed := s.post("/", url.Values{"text": {strings.ReplaceAll(format.Draw(grid.MustParse(puzzle), ""), "\n", "\r\n")}}).location()
	if uploaded := s.post("/", nil, upload{"one.txt", []byte(puzzle)}).location(); uploaded != typed {
		t.Errorf("the file leads to %s, and the text to %s", uploaded, typed)
	}
	s.get(typed).is(http.StatusOK, "An expert 9×9", "6.6", "turbot fish", "36 singles", "Row 1: 3 7 blank")
	s.get(typed+"&step=37").is(http.StatusOK, "r9c6 cannot be 6", `class="link on"`, `class="link off"`, `class="eliminated"`)
	s.get(typed+"&step=999").is(http.StatusOK, "Step 55 of 55")
	s.get(typed+"&step=-1").is(http.StatusOK, "The solving path")
}

func TestBadPuzzlesAreExplainedAndKept(t *testing.T) {
	s := newSite(t)
	const bad = http.StatusUnprocessableEntity
	s.post("/", url.Values{"text": {" "}}).is(bad, "Type or paste")
	s.post("/", url.Values{"text": {markup}}).is(bad, markup)
	s.post("/", url.Values{"text": {puzzle[1:]}}).is(bad, "80", puzzle[1:])
	s.post("/", url.Values{"text": {puzzle}, "box": {markup}}).is(bad, "Size and boxes", puzzle)
	s.post("/", nil, upload{"book.pdf", []byte("%PDF-1.4 and so on")}).is(bad, "the PDF is damaged")
	s.get("/puzzle?p="+url.QueryEscape(markup)).is(bad, markup)
	s.get("/?grade=tricky").is(bad, "tricky")
	s.get("/play?p=33"+puzzle[2:]).is(bad, "r1c1 and r1c2 both hold 3", `"flagged":true`, "33"+puzzle[2:])
	s.get("/puzzle?p=......"+puzzle[6:]).is(bad, "two solutions differ", "add r1c1=1")
	s.get("/puzzle?p="+solution).is(bad, "no blank")
}

func TestAPathIsOnlyText(t *testing.T) {
	s := newSite(t)
	path := writeFile(t, "puzzles.txt", puzzle)
	s.post("/", url.Values{"text": {path}}).is(http.StatusUnprocessableEntity)
	s.post("/", nil, upload{path, nil}).is(http.StatusUnprocessableEntity, "no puzzle")
}

func TestEveryShapeIsShown(t *testing.T) {
	s := newSite(t)
	for _, o := range shapeOptions() {
		shape, err := grid.ParseShape(o.Value)
		s.must(err)
		// The usual full grid, less its diagonal.
		digits := make([]grid.Digit, shape.Cells())
		for c := range grid.Cell(shape.Cells()) {
			if row, column := shape.Row(c), shape.Column(c); row != column {
				digits[c] = grid.Digit((row*shape.BoxColumns()+row/shape.BoxRows()+column)%shape.Size() + 1)
			}
		}
		about := subject{grid.MustNew(shape, digits), format.Letters}
		s.get(about.Link("/puzzle")+"&step=1").is(http.StatusOK, fmt.Sprintf("Step 1 of %d", shape.Size()), "Row 1: ", " B C D")
		s.get(about.Link("/play")).is(http.StatusOK, `class="box-lines" d="`+drawingOf(figure.Of(shape)).BoxLines+`"`)
	}
}

func TestAdvice(t *testing.T) {
	s := newSite(t)
	ask := func(progress string) (a advice) {
		s.must(json.NewDecoder(s.post("/play/advice", url.Values{"p": {puzzle}, "progress": {progress}}).is(http.StatusOK).Body).Decode(&a))
		return a
	}
	a := ask("377" + puzzle[3:])
	if len(a.Mistakes) != 1 || a.Mistakes[0].Text != "r1c3=7 conflicts with r1c2." || a.Candidates[2] != "168" {
		t.Errorf("the advice is %+v", a)
	}
	if a.Hint.Digit != solution[a.Hint.Cell:][:1] || puzzle[a.Hint.Cell] != '.' {
		t.Errorf("the hint is %+v", a.Hint)
	}
	if a := ask(solution); a.Hint != nil || len(a.Mistakes) > 0 {
		t.Errorf("the solution gets the advice %+v", a)
	}
	s.post("/play/advice", url.Values{"p": {puzzle}, "progress": {"12"}}).is(http.StatusUnprocessableEntity, "Progress")
	s.post("/play/advice", url.Values{"p": {"33" + puzzle[2:]}}).is(http.StatusUnprocessableEntity, "both hold 3")
	s.post("/play/advice", url.Values{"p": {"12"}}).is(http.StatusUnprocessableEntity)
}

func TestAudit(t *testing.T) {
	s := newSite(t, func(l *limits) { l.Audited = 3 })
	row := func(p string) string { return p + ",<i>name,<i>label\n" }
	table := "puzzle,name,difficulty\n" + row(puzzle) + row(puzzle) + row("33"+puzzle[2:])
	s.post("/", nil, upload{"<i>.csv", []byte(table)}).is(http.StatusOK,
		"3 puzzles checked, 2 defects", "duplicate of <i>.csv:2", "both hold 3", "<i>name", "<i>label")
	s.post("/", nil, upload{"more.csv", []byte(table + row(puzzle))}).is(http.StatusRequestEntityTooLarge, "more than 3 puzzles")
	s.expectNoDatabase()
}

func TestAnUnfinishedAuditShowsNoReport(t *testing.T) {
	s := newSite(t, func(l *limits) { l.AuditTime = time.Nanosecond })
	page := s.post("/", url.Values{"text": {puzzle + "\n" + puzzle}}).is(http.StatusUnprocessableEntity, "did not finish", puzzle)
	if strings.Contains(page.Body.String(), "puzzles checked") {
		t.Error("part of an audit is shown")
	}
}

func TestAPuzzleOutOfTimeIsKept(t *testing.T) {
	s := newSite(t, func(l *limits) { l.LookTime = time.Nanosecond })
	s.get("/puzzle?p="+puzzle).is(http.StatusUnprocessableEntity, "time ran out", puzzle)
}
