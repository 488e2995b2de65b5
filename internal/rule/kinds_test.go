package rule_test

import (
	"strings"
	"testing"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// meanings gives each kind, on cells of a 9×9, some digits that keep it and some that break it.
// They stand in the first cells, with a dot for a blank and a slash for the end of a row.
var meanings = []struct{ clues, kept, broken string }{
	{"cage~0.1~v7", "34", "35"},
	{"white-dot~0.1", "54", "24"},
	{"black-dot~0.1", "84", "34"},
	{"difference~0.1~v3", "52", "53"},
	{"ratio~0.1~v3", "26", "24"},
	{"all-dots-given_white-dot~0.1", "125", "124"},
	{"all-white-dots-given_black-dot~0.1", "124", "123"},
	{"all-black-dots-given", "34", "36"},
	{"x~0.1", "37", "38"},
	{"v~0.1", "41", "42"},
	{"all-xv-given_x~0.1", "374", "732"},
	{"all-x-given", "23", "46"},
	{"all-v-given", "46", "23"},
	{"greater~1.0", "35", "53"},
	{"non-consecutive", "13/.5", "13/.4"},
	{"anti-knight", "..1/...1", "..1/....1"},
	{"anti-king", "..1/....1", "..1/...1"},
	{"disjoint-groups", "1///....1", "1///...1"},
	{"extra-region~0.1.2.3.4.5.6.7.17", "........1/1", "1/........1"},
	{"single-diagonal~0.10.20.30.40.50.60.70.80", "1///....1", "1///...1"},
	{"odd~0.1", "13", "14"},
	{"even~0.1", "24", "23"},
	{"quadruple~2.3.11.12~d1.1", "..12/..31", "..12/..34"},
	{"maximum~0.1", "453/12", "456/12"},
	{"minimum~0", "23/4", "23/1"},
	{"clone~0~y12", "1/...1", "1/...2"},
	{"thermo~0.1.2", "149", "194"},
	{"slow-thermo~2.12.13", "..3/...35", "..3/...25"},
	{"arrow~2.3~c0.1", "1275", "1276"},
	{"double-arrow~0.1.2.3", "1234", "1235"},
	{"between~0.1.2.3", "8452", "8492"},
	{"whisper~0.1.2~v5", "172", "152"},
	{"renban~0.1.2", "534", "536"},
	{"nabner~0.1.2", "153", "152"},
	{"palindrome~2.3.12", "..12/...1", "..12/...3"},
	{"zipper~0.1.2.3.4", "12534", "12634"},
	{"region-sum~1.2.3.4", ".1423", ".1425"},
	{"entropic~0.1.2.3", "1592", "1594"},
	{"modular~0.1.2.3", "1234", "1235"},
	{"parity-line~0.1.2", "123", "124"},
	{"sandwich~0.1.2.3.4.5.6.7.8~v0", "291345678", "923145678"},
	{"little-killer~2.10.18~v9", "..2/.3/4", "..2/.3/5"},
	{"x-sum~0.1.2.3.4.5.6.7.8~v8", "314256789", "312456789"},
	{"skyscraper~0.1.2.3.4.5.6.7.8~v3", "251934678", "521934678"},
	{"frame~0.1.2~v8", "125", "126"},
	{"outside~0.1.2~d4.7", "714", "715"},
	{"made-up~0.1", "16", "15"},
}

func TestEachKindMeansWhatItSays(t *testing.T) {
	tested := map[grid.ClueKind]bool{}
	for _, m := range meanings {
		rules, err := grid.ParseRules("classic_" + m.clues)
		if err != nil {
			t.Fatal(err)
		}
		shape, err := grid.Classic().With(rules)
		if err != nil {
			t.Fatal(err)
		}
		tested[rules.Clues[0].Kind] = true
		for rows, wanted := range map[string]bool{m.kept: true, m.broken: false} {
			var text string
			for row := range strings.SplitSeq(rows, "/") {
				text += row + strings.Repeat(".", 9-len(row))
			}
			g, _ := shape.Parse(text + strings.Repeat(".", 81-len(text)))
			if holds := len(g.Conflicts())+len(g.Violations()) == 0; holds != wanted {
				t.Errorf("%s on %s: holds is %v", m.clues, rows, holds)
			}
		}
	}
	for _, k := range rule.Kinds() {
		if !tested[k.Name] {
			t.Errorf("%s has no example of its meaning", k.Name)
		}
	}
}

func TestBadCluesAreRefusedWithTheirCells(t *testing.T) {
	for clues, want := range map[string]string{
		"thermo~0.2":          "the thermometer on r1c1, r1c3 is broken: r1c1 does not touch r1c3",
		"thermo~0.1.0":        "lists r1c1 twice",
		"thermo~0.81":         "outside the grid",
		"white-dot~0.10":      "the white dot on r1c1, r2c2 must lie between two cells that share a side",
		"arrow~5~c0":          "its shaft does not start beside its circle",
		"arrow~2~c1.0":        "from left to right",
		"sandwich~0.1.2~v5":   "must take a whole row or column",
		"frame~1.2.3~v5":      "must take the first cells",
		"frame~0.1.2~v1000":   "on r1c1, r1c2, r1c3 has the value 1000, which is out of range",
		"quadruple~0.1.9.10":  "needs its digits",
		"whisper~0.1":         "needs its value",
		"anti-knight~0":       "takes no cells",
		"renban~0.1.5":        "is broken",
		"extra-region~0.1.2":  "has 3 cells, not 9",
		"little-killer~40~v3": "must run along a diagonal",
	} {
		rules, err := grid.ParseRules("classic_" + clues)
		if err == nil {
			_, err = grid.Classic().With(rules)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", clues, err)
		}
	}
}

func TestOneRuleHasOneShapeHoweverItIsSpelt(t *testing.T) {
	for spelt, standard := range map[string]string{
		"classic_single-diagonal~0.10.20.30.40.50.60.70.80_~72.64.56.48.40.32.24.16.8": "diagonal",
		"consecutive_white-dot~1.0":      "consecutive_white-dot~0.1_all-white-dots-given",
		"classic_odd~5_odd~1_~1":         "odd-even_odd~1.5",
		"classic_whisper~10.1.0.9.10~v5": "whisper_whisper~0.1.10.9.0~v5",
		"classic_cage~1.0~v3":            "killer_3-0.1",
		"anti-king":                      "anti-king_anti-king",
	} {
		rules, _ := grid.ParseRules(spelt)
		if shape, err := grid.Classic().With(rules); err != nil || shape.Rules().String() != standard {
			t.Errorf("%s is not %s (%v)", spelt, standard, err)
		}
	}
}

// Whatever reads as rules must be refused, or be safe to key, check and write again.
func FuzzRules(f *testing.F) {
	for _, m := range meanings {
		f.Add("classic_" + m.clues)
	}
	f.Fuzz(func(t *testing.T, text string) {
		rules, err := grid.ParseRules(text)
		if err != nil {
			return
		}
		shape, err := grid.Classic().With(rules)
		if err != nil {
			return
		}
		g := grid.Empty(shape)
		g.Violations()
		_, _ = rule.Draw(shape, rule.Pens{Hair: 0.02})
		again, err := grid.ParseRules(shape.Rules().String())
		if same, _ := shape.With(again); err != nil || same != shape || g.Key() == "" {
			t.Errorf("%s does not read back: %v", shape.Rules(), err)
		}
	})
}
