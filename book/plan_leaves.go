package book

import (
	"slices"
	"strings"

	"ninefold/grid"
)

// A leaf is a page of puzzles. Their rules head it if all have the same, and
// otherwise stand under each.
type leaf struct {
	entries    []Entry // a part of the plan's
	footprints []footprint
	rules      [][]string // the sentences of each
	tiling     tiling
	shared     []string
	own        [][]string
}

// kind has the families that all the puzzles share.
func (l leaf) kind() kind {
	k := l.footprints[0].kind
	for _, f := range l.footprints {
		k.variant &= f.variant
	}
	return k
}

// fillLeaves puts a section's puzzles on pages: perPage of them, or for 0 as many as are comfortable.
func (p *Plan) fillLeaves(entries []Entry, perPage int) (leaves []leaf) {
	rest := leaf{entries: entries}
	for _, e := range entries {
		rest.footprints = append(rest.footprints, footprintOf(e.Grid.Shape()))
		rest.rules = append(rest.rules, p.design.phrases.rulesOf(e.Grid.Shape()))
	}
	hinted := p.design.WantsHints() && slices.ContainsFunc(entries, func(e Entry) bool { return e.hasHint() })
	for len(rest.entries) > 0 {
		l := p.nextLeaf(rest, perPage)
		if hinted {
			l.tiling = p.withAxes(l)
		}
		leaves = append(leaves, l)
		taken := len(l.entries)
		rest = leaf{entries: rest.entries[taken:], footprints: rest.footprints[taken:], rules: rest.rules[taken:]}
	}
	return leaves
}

func (p *Plan) nextLeaf(rest leaf, perPage int) (l leaf) {
	first := rest.footprints[0]
	for _, count := range slices.Backward(first.puzzleCounts()) {
		if perPage != 0 && count > perPage {
			continue
		}
		l = p.arrange(rest, count)
		isTight := func(f footprint) bool { return !p.isComfortable(l.tiling, f) }
		if perPage != 0 || !slices.ContainsFunc(l.footprints, isTight) {
			break
		}
	}
	return l
}

// withAxes makes room for the names of rows and columns, which hints go by, unless the
// grids cannot spare it.
func (p *Plan) withAxes(l leaf) tiling {
	t := l.tiling
	t.axis = p.axisRoom(l.footprints[0].kind)
	t.side = t.sideIn(t.columns, t.rows, p.body(1).W, p.leafHeight(l))
	for _, f := range l.footprints {
		_, size := p.finestType(t, f)
		becomesCramped := t.cell(f) <= crampedCell(f.kind) && l.tiling.cell(f) > crampedCell(f.kind)
		if size < p.smallestType || becomesCramped {
			return l.tiling
		}
	}
	return t
}

// leafHeight is what the rules at the head of a page leave for its puzzles.
func (p *Plan) leafHeight(l leaf) float64 {
	body := p.body(1)
	return body.H - p.nameLineHeight() - reminderHeight(p.reminder(l.shared, body.W))
}

// arrange lays out a page for so many, with those of the first puzzles that span as many cells.
func (p *Plan) arrange(from leaf, count int) leaf {
	first, taken := from.footprints[0], 1
	for taken < min(count, len(from.entries)) && from.footprints[taken].spansAs(first.kind) {
		taken++
	}
	l := leaf{entries: from.entries[:taken], footprints: from.footprints[:taken], rules: from.rules[:taken]}
	p.sortRules(&l)

	t := tiling{shortfall: first.shortfall(), above: 1.15 * p.numberType(), gap: p.Gap * inch, digitShare: 1}
	for _, f := range l.footprints {
		t.digitShare = min(t.digitShare, f.digitShare())
	}
	body := p.body(1)
	height := p.leafHeight(l)
	t.below = 1.5 * p.CaptionType
	t = t.fit(count, body.W, height)
	// The rules under a puzzle wrap to its column, so the columns stay as they are.
	var under float64
	for i, own := range l.own {
		key := p.keyOf(l.entries[i].Grid.Shape(), p.puzzleColumn(t.columns))
		under = max(under, key.height()+reminderHeight(p.ownRules(own, t.columns)))
	}
	if under > 0 {
		t.below += under
		t.side = t.sideIn(t.columns, t.rows, body.W, height)
	}
	l.tiling = t
	return l
}

func (k kind) spansAs(other kind) bool {
	return k.extent() == other.extent() && k.shortfall() == other.shortfall()
}

// sortRules does not split a puzzle's rules between two places, where a solver might miss one.
func (p *Plan) sortRules(l *leaf) {
	differs := func(own []string) bool { return !slices.Equal(own, l.rules[0]) }
	if slices.ContainsFunc(l.rules, differs) {
		l.shared, l.own = []string{p.wordRule()}, l.rules
		return
	}
	for _, sentence := range l.rules[0] {
		standsWithNameLine := p.NameLine && sentence == p.variantRule(grid.VariantJigsaw)
		if !standsWithNameLine {
			l.shared = append(l.shared, sentence)
		}
	}
	l.shared, l.own = append(l.shared, p.wordRule()), make([][]string, len(l.rules))
}

// reminder sets rules, each on a line of its own.
func (p *Plan) reminder(sentences []string, width float64) display {
	d := display{pen: black(p.design.fonts.aside, max(0.8*p.TextType, p.smallestType)), leading: 1.25}
	if rule := strings.TrimSpace(strings.Join(sentences, "\n")); rule != "" {
		d.lines = d.Balance(rule, width)
	}
	return d
}

// puzzleColumn is the width that text under a puzzle may take.
func (g geometry) puzzleColumn(columns int) float64 {
	gap := g.Gap * inch
	width := (g.body(1).W+gap)/float64(columns) - gap
	if columns > 1 {
		width *= 0.9 // grids stand closer than their columns, where they are narrower
	}
	return width
}

// ownRules runs them together, under a puzzle.
func (p *Plan) ownRules(sentences []string, columns int) display {
	return p.reminder([]string{strings.Join(sentences, " ")}, p.puzzleColumn(columns))
}

func reminderHeight(reminder display) float64 {
	if len(reminder.lines) == 0 {
		return 0
	}
	return reminder.height() + 0.6*reminder.Size
}
