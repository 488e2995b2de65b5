package book

import (
	"strings"

	"ninefold/grid"
)

// A fixture is a solved grid of one variant, from which its example is made. They
// are fixed, so that a book's pages do not change with the solver.
type fixture struct {
	layout   string // a letter for each cell's region or cage
	solution string // without a samurai's gaps
}

// In each killer, whole cages fill the first box but for its last cell, and the
// first cage has just one combination.
var specimens = map[kind]fixture{
	{grid.VariantDiagonal, 4}: {
		solution: "2341412314323214",
	},
	{grid.VariantDiagonal, 6}: {
		solution: "513624642153426315351246164532235461",
	},
	{grid.VariantDiagonal, 8}: {
		solution: "6812743557431826153867422674815384512367326745817386521441253678",
	},
	{grid.VariantDiagonal, 9}: {
		solution: "852649731674312859139758264985176342217834695463925178598267413346581927721493586",
	},
	{grid.VariantJigsaw, 4}: {
		layout:   "aaabacbbccbdcddd",
		solution: "3421134221344213",
	},
	{grid.VariantJigsaw, 6}: {
		layout:   "aabcccabbdccaabdecfabdeeffbddefffdee",
		solution: "641352253164536241314526162435425613",
	},
	{grid.VariantJigsaw, 8}: {
		layout:   "aaaabbbbcaaabdbbcccadddbceccfdddeeecffdfgeeehfffggeghhhfgggghhhh",
		solution: "2781563416537482356487217248631558724163843612576317254841253876",
	},
	{grid.VariantJigsaw, 9}: {
		layout:   "aaabbbcccaaabbbcccaadebbcfcaddebecffdddeeefffddgeheffigdghhefiiggghhhiiiggghhhiii",
		solution: "519847362736291485248635917894562173152378694367154829671429538985713246423986751",
	},
	{grid.VariantKiller, 4}: {
		layout:   "aabbaccdeffdefgg",
		solution: "1324243131424213",
	},
	{grid.VariantKiller, 6}: {
		layout:   "abbcddabeccdfgehiifgjhkklgjmmnlloomn",
		solution: "524631631245213456456312142563365124",
	},
	{grid.VariantKiller, 8}: {
		layout:   "aabbccddeeefghdijklfghhijklfmmniopqqrrnsoptuuvvswwtxxvyzwwAAAAyz",
		solution: "1376524824856371785341624621853781372456654217835718362432647815",
	},
	{grid.VariantKiller, 9}: {
		layout:   "aabccdeffggbjhdeefiijjhkklmnnnokkplmqqqoorplmsstuurvvwxstuyyzvwxxABCzzDwEEABCCCDD",
		solution: "314962758592871643687534192468725931275193864931648527749386215853219476126457389",
	},
	{grid.VariantSamurai, 9}: {
		solution: "782965143964528137615743982823417596439218765175963824921457638739841652873126459458296371564839217612375948296384571389246" +
			"159783158672394621587632419347591826457391784265215746938763892415489513672836174952138764395821529386147965823167954417295" +
			"638274159482736972638415538916472654917823917243568381452796642578319165743289476831295293861574395624187748529361281759643",
	},
	{grid.VariantWindoku, 9}: {
		solution: "178956432539724861462831579745189326826375914913642758284563197397218645651497283",
	},
}

// solvedSpecimen returns the specimen of a single variant, at a size that it can have.
func solvedSpecimen(k kind) grid.Grid {
	s, rules := specimens[k], grid.Rules{Variant: k.variant}
	digits := make([]grid.Digit, len(s.solution))
	for c, symbol := range s.solution {
		digits[c] = grid.Digit(symbol - '0')
	}
	var letters string
	for c, letter := range s.layout {
		if !k.hasCages() {
			rules.Regions = append(rules.Regions, int(letter))
			continue
		}
		if !strings.ContainsRune(letters, letter) {
			letters, rules.Cages = letters+string(letter), append(rules.Cages, grid.Cage{})
		}
		cage := &rules.Cages[strings.IndexRune(letters, letter)]
		cage.Sum, cage.Cells = cage.Sum+int(digits[c]), append(cage.Cells, grid.Cell(c))
	}
	plain, _ := grid.ShapeOfSize(k.size)
	shape, _ := plain.With(rules) // a test holds each specimen to its rules
	return grid.MustNew(shape, digits)
}

// specimenShape returns some shape of a kind, which may combine variants.
func specimenShape(k kind) *grid.Shape {
	rules := grid.Rules{Variant: k.variant}
	if k.variant.Has(grid.VariantJigsaw) {
		rules.Regions = solvedSpecimen(kind{grid.VariantJigsaw, k.size}).Shape().Rules().Regions
	}
	if k.hasCages() {
		rules.Cages = []grid.Cage{{Sum: 1, Cells: []grid.Cell{0}}}
	}
	plain, _ := grid.ShapeOfSize(k.size)
	for _, f := range familiesOf(k.variant) {
		if isStatedWhole(f) || f.Set().Bare() != 0 {
			continue
		}
		e, _ := clueExample(plain, usualClues(f))
		if e.puzzle.IsZero() {
			rules.Variant &^= variantOf(f)
			continue
		}
		rules.Clues = append(rules.Clues, e.puzzle.Shape().Clues()...)
	}
	shape, err := plain.With(rules)
	if err != nil { // one family has taken another's clues for its own
		return specimenShape(kind{k.variant & madeBeforeClues, k.size})
	}
	return shape
}
