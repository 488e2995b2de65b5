package web

import (
	"cmp"
	"slices"
	"strings"

	"ninefold/cmd/ninefold/internal/report"
	"ninefold/grid"
	"ninefold/internal/rule"
)

// A ruleSwitch turns on a rule that is not entered clue by clue.
type ruleSwitch struct {
	tick
	Tool string // the one that enters what the rule needs, if it needs anything
}

// isSwitched reports whether the editor has a switch for a family, and no tool for its clues.
func isSwitched(f *rule.Family) bool {
	return f.Needs != "" || len(f.Kinds) == 0 && !isLayout(f)
}

// layout is the draft's, or zero for one square grid.
func (d draft) layout() grid.Variant { return grid.Variant(rule.Set(d.rules.Variant).Layouts()) }

// allows reports whether the draft's size and layout can have a family.
func (d draft) allows(f *rule.Family) bool {
	return (d.layout() | grid.Variant(f.Set())).CheckSize(d.Size()) == nil
}

func (d draft) switches() (switches []ruleSwitch) {
	for _, f := range rule.Everything().Those(isSwitched).Those(d.allows).Families() {
		isOn := d.rules.Variant.Has(grid.Variant(f.Set()))
		switches = append(switches, ruleSwitch{tick{option{f.Name, sentence(f.Name)}, isOn}, f.Needs})
	}
	return switches
}

// kinds lists those that are entered as clues.
func (d draft) kinds() []*rule.Kind {
	return slices.DeleteFunc(rule.Kinds(), func(k *rule.Kind) bool {
		return isSwitched(k.Family()) || !d.allows(k.Family())
	})
}

// everywhere offers the rules that have no cells. Each value is a clue as an address has it.
func (d draft) everywhere() (ticks []tick) {
	for _, k := range d.kinds() {
		if k.Site == rule.Everywhere {
			isOn := slices.ContainsFunc(d.Puzzle.Shape().Clues(), func(c grid.Clue) bool { return c.Kind == k.Name })
			ticks = append(ticks, tick{option{string(k.Name), sentence(k.Says)}, isOn})
		}
	}
	return ticks
}

// A picking is how the script gathers a clue's cells.
type picking string

const (
	pickAny     picking = "any"     // each cell is in or out
	pickInOrder picking = "ordered" // and may come twice
	pickWithin  picking = "within"  // enough cells of a place to tell it from the others
	pickStart   picking = "start"   // likewise, but its first cells
)

// A siteTool is the editor's tool for the kinds that stand at one site.
type siteTool struct {
	Label   string  `json:"-"`
	Help    string  `json:"help"`
	Picking picking `json:"picking"`
	// Cells is how many a clue has, if that is fixed and there are no Places.
	Cells  int           `json:"cells,omitempty"`
	Places [][]grid.Cell `json:"places,omitempty"`
	Kinds  []kindTool    `json:"kinds"`
}

// A kindTool is what the script has to ask for a kind of clue.
type kindTool struct {
	Name   grid.ClueKind `json:"name"`
	Label  string        `json:"-"`
	Says   string        `json:"says"`
	Value  bool          `json:"value"`
	Digits bool          `json:"digits"`
	Circle bool          `json:"circle"`
	Copy   bool          `json:"copy"`
	Pooled bool          `json:"pooled"` // each cell is then a clue of its own
}

const (
	onEdge      = "Pick the two cells, and last the one that any sign points to."
	fromOutside = "Pick the cell beside the clue, and the next one inwards."
)

var siteTools = []siteTool{
	rule.InCells:         {Label: "In cells", Picking: pickAny, Help: "Pick the cells."},
	rule.OnEdge:          {Label: "Between two cells", Picking: pickInOrder, Cells: 2, Help: onEdge},
	rule.OnCorner:        {Label: "On a corner", Picking: pickWithin, Help: "Pick two cells that meet only there."},
	rule.OnPath:          {Label: "Lines", Picking: pickInOrder, Help: "Pick the cells in order."},
	rule.OutsideLine:     {Label: "Outside a row or column", Picking: pickStart, Help: fromOutside},
	rule.OutsideStart:    {Label: "Outside its first cells", Picking: pickStart, Help: fromOutside},
	rule.OutsideDiagonal: {Label: "Outside a diagonal", Picking: pickStart, Help: fromOutside},
}

func (d draft) clueTools() (tools []siteTool) {
	for site, tool := range siteTools {
		for _, k := range d.kinds() {
			if k.Site == rule.Site(site) && k.Site != rule.Everywhere {
				tool.Kinds = append(tool.Kinds, kindToolOf(k))
			}
		}
		if len(tool.Kinds) == 0 {
			continue
		}
		if tool.Picking == pickWithin || tool.Picking == pickStart {
			tool.Places = rule.Places(rule.Site(site), d.Puzzle.Shape())
		}
		tools = append(tools, tool)
	}
	return tools
}

func kindToolOf(k *rule.Kind) kindTool {
	takes := func(field rule.Fields) bool { return k.Takes&field != 0 }
	return kindTool{
		Name: k.Name, Label: strings.ReplaceAll(string(k.Name), "-", " "),
		Says:  sentence(strings.ReplaceAll(k.Says, "%d", "the value")) + ".",
		Value: takes(rule.TakesValue), Digits: takes(rule.TakesDigits),
		Circle: takes(rule.TakesCircle), Copy: takes(rule.TakesCopy), Pooled: k.Order == rule.Pooled,
	}
}

// listedClues are those entered that have cells, as the address has each and in words.
func (d draft) listedClues() (listed []option) {
	shape := d.Puzzle.Shape()
	list := func(clue grid.Clue) {
		listed = append(listed, option{string(clue.AppendText(nil, "")), report.ClueText(shape, clue)})
	}
	for _, clue := range d.rules.Clues {
		isOutside := func(c grid.Cell) bool { return int(c) >= shape.Cells() }
		switch k := clue.Kind.Kind(); {
		case k.Site == rule.Everywhere:
		case slices.ContainsFunc(clue.All(), isOutside):
			listed = append(listed, option{string(clue.AppendText(nil, "")), string(clue.Kind) + " off the grid"})
		case k.Order == rule.Pooled:
			for _, c := range clue.Cells {
				list(grid.Clue{Kind: clue.Kind, Cells: []grid.Cell{c}})
			}
		default:
			list(clue)
		}
	}
	return listed
}

// wantedKind is one that the variant names, though there is no clue of it yet.
func (d draft) wantedKind() (name grid.ClueKind) {
	for _, f := range rule.Set(d.rules.Variant &^ d.Variant()).Families() {
		if kinds := slices.Concat(f.Adopts, f.Kinds); !isSwitched(f) && len(kinds) > 0 {
			name = cmp.Or(name, kinds[0].Name)
		}
	}
	return name
}
