package web

import (
	"encoding/json"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// smallThermo has no givens, and is solved by 1234 3412 2143 4321.
const smallThermo = "box=2x2&rules=classic_thermo~0.1.2.3_~15.14.13.12_black-dot~8.9_white-dot~4.5_greater~8.9"

func TestTheEditorOffersEveryKindAndLayout(t *testing.T) {
	s := newSite(t)
	page := s.get("/edit").is(http.StatusOK)
	for _, f := range rule.Everything().Families() {
		if isSwitched(f) || isLayout(f) {
			page.is(http.StatusOK, `value="`+f.Name+`"`)
			continue
		}
		for _, k := range f.Kinds {
			page.is(http.StatusOK, `value="`+string(k.Name)+`"`)
		}
	}
	for _, layout := range familiesThat(isLayout) {
		shape, err := grid.Classic().With(grid.Rules{Variant: layout})
		s.must(err)
		body := s.get("/edit?rules=" + layout.String()).is(http.StatusOK).Body.String()
		cells, rows := strings.Count(body, `role="gridcell"`), strings.Count(body, `role="row"`)
		if cells != shape.Cells() || rows != shape.Height() {
			t.Errorf("the editor has the wrong cells for a %v", layout)
		}
	}
}

func TestCluesAreStatedAndPickedOut(t *testing.T) {
	s := newSite(t)
	const fadedBlack = `stroke="#aaaaaa"`
	bare := s.get("/puzzle?"+smallThermo).is(http.StatusOK, "Digits rise along each thermometer", "Thermo on r1c1 r1c2")
	if strings.Contains(bare.Body.String(), fadedBlack) {
		t.Error("a clue is faded before the first step")
	}
	const fadedThermo = `stroke="#eeeeee"`
	step := s.get("/puzzle?step=1&"+smallThermo).is(http.StatusOK, `stroke="#000000"`, fadedBlack, fadedThermo)
	step.is(http.StatusOK, "the black dot between r3c1 and r3c2")
}

func TestAMistakeNamesItsClue(t *testing.T) {
	s := newSite(t)
	fields, err := url.ParseQuery(smallThermo + "&progress=.4..............")
	s.must(err)
	var a advice
	s.must(json.NewDecoder(s.post("/play/advice", fields).is(http.StatusOK).Body).Decode(&a))
	const want = "r1c2=4 breaks the thermometer from r1c1 to r1c4: its digits rise from the bulb."
	if m := a.Mistakes[0]; m.Text != want || !slices.Equal(m.Clashes, []grid.Cell{0, 1, 2, 3}) {
		t.Errorf("the mistake is %+v", m)
	}
}

func TestTheEditorKeepsBadCluesAndDrawsTheRest(t *testing.T) {
	s := newSite(t)
	for _, bad := range []struct {
		clue, message string
		flagged       []grid.Cell
	}{
		{"thermo~0.2", "r1c1 does not touch r1c3", []grid.Cell{0, 2}},
		{"odd~99", "outside the grid", nil},
		{"little-killer~0.5.10.15~v99", "99 diagonal", []grid.Cell{0, 5, 10, 15}},
	} {
		page := s.get("/edit?box=2x2&rules=classic_v~8.9_"+bad.clue).is(http.StatusOK, bad.message, ">V</text>")
		page.is(http.StatusOK, `<button type="button" value="`+bad.clue+`"`)
		if !slices.Equal(page.flagged(), bad.flagged) {
			t.Errorf("%s flags %v", bad.clue, page.flagged())
		}
	}
}
