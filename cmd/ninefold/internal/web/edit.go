package web

import (
	"errors"
	"net/http"

	"ninefold/grid"
	"ninefold/internal/figure"
)

type editView struct {
	board
	Rules      string // as the address has them
	Switches   []ruleSwitch
	Everywhere []tick
	Clues      []option
	Afresh     []menu
	Start      editStart
	Faults     []string
	Scan       *scanned
}

// editStart is what the script begins with.
type editStart struct {
	Layout  string        `json:"layout,omitempty"`
	Regions []int         `json:"regions"`
	Cages   []grid.Cage   `json:"cages"`
	Sites   []siteTool    `json:"sites"`
	Kind    grid.ClueKind `json:"kind,omitempty"` // the one to enter first
	Unsure  []grid.Cell   `json:"unsure"`
}

// emptyGridMenus choose a size and a layout for the editor.
func emptyGridMenus(label string, shape *grid.Shape, layout grid.Variant) []menu {
	layouts := variantOptions(familiesThat(isLayout)...)
	return []menu{
		newMenu(label, "box", shape.String(), shapeOptions()),
		newMenu("Layout", "rules", rulesText(grid.Rules{Variant: layout}), blank("one grid"), layouts),
	}
}

func (s *Server) showEditor(w http.ResponseWriter, r *http.Request) {
	d, err := readDraft(r.URL.Query())
	if err != nil {
		s.refuseSubject(w, r, err)
		return
	}
	if key := r.URL.Query().Get("scan"); key != "" {
		if d.scan, _ = s.scans.get(key); d.scan == nil || d.scan.Size != d.Puzzle.Shape().Extent() {
			d.scan, err = nil, errScanGone
		}
	}
	renderEditor(w, d, err)
}

func renderEditor(w http.ResponseWriter, d draft, failed error) {
	flagged, fault := d.check()
	if improper, ok := errors.AsType[*improperError](failed); ok {
		flagged = improper.cells
	}
	regions := d.regions()
	view := editView{
		board: boardOf(d.subject, figure.Draft(d.Puzzle.Shape(), regions), flagged),
		Rules: rulesText(d.rules), Switches: d.switches(), Everywhere: d.everywhere(), Clues: d.listedClues(),
		Afresh: emptyGridMenus("Size", d.Puzzle.Shape(), d.layout()),
		Start: editStart{
			Layout: rulesText(grid.Rules{Variant: d.layout()}), Regions: regions, Cages: d.rules.Cages,
			Sites: d.clueTools(), Kind: d.wantedKind(),
		},
	}
	view.Editing = true
	if view.Scan = d.scan; d.scan != nil {
		view.Start.Unsure = d.scan.Cells
	}
	if failed == nil {
		view.Faults = plain(fault)
	}
	render(w, editScreen, view, failed)
}
