package book

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
	"ninefold/internal/lazy"
	"ninefold/internal/technique"
	"ninefold/rate"
)

func (p *Plan) hasHints() bool {
	return p.design.WantsHints() && slices.ContainsFunc(p.entries, func(e Entry) bool { return e.hasHint() })
}

// addHints prints two lists, on pages of their own: where to look, and then what is found there.
func (p *Plan) addHints() {
	fonts, width, columns := p.design.fonts, p.body(1).W, 1
	prose := black(fonts.text, max(0.88*p.TextType, p.smallestType))
	if width > 42*prose.Size {
		columns = 2
	}
	strong, column := black(fonts.strongLabel, max(0.92*prose.Size, p.smallestType)), p.columnWidth(width, columns)
	var first, second []block
	var hinted grid.Variant
	for i := range p.entries {
		e := &p.entries[i]
		if !e.hasHint() {
			continue
		}
		hinted |= e.Grid.Shape().Variant()
		where := p.hintBlock(e, p.firstHintOf(*e), prose, strong, column)
		where.placed = &e.HintPage
		first, second = append(first, where), append(second, p.hintBlock(e, p.hintOf(*e), prose, strong, column))
	}
	if terms := p.glossary(prose, strong, column); len(terms) > 0 {
		large := black(fonts.heading, 1.3*prose.Size)
		heading := together(lineBlocks(large, large.Wrap(p.say("techniques"), column)))
		heading.height += 0.5 * prose.Size
		terms[0] = together(slices.Concat([]block{heading}, paragraph(prose, p.say("about_seeing"), column), terms[:1]))
		first = slices.Concat(first, []block{space(1.2 * prose.Size)}, terms)
	}
	about := []string{
		p.say("about_hints", "cell", p.say("cell", "row", "3", "column", "5")),
		strings.Join(p.design.phrases.aboutHints(hinted), " "),
	}
	list := func(heading string, blocks []block, about ...string) {
		opening := p.partHeading(heading, width)
		for _, text := range about {
			opening = append(opening, paragraph(black(fonts.aside, prose.Size), text, width)...)
		}
		opening = append(opening, space(prose.Size))
		p.addFlow(flow{kind: textPage, head: heading, width: width, opening: opening, columns: columns, blocks: blocks})
	}
	list(p.say("hints"), first, about...)
	p.secondHintsPage = p.nextPage()
	list(p.say("second_hints"), second)
}

func (p *Plan) hintBlock(e *Entry, text string, prose, strong pen, width float64) block {
	indent, leading := strong.Width(strconv.Itoa(len(p.entries)))+0.9*prose.Size, 1.28*prose.Size
	lines := prose.Paragraph(text, width-indent)
	return block{height: float64(len(lines))*leading + 0.55*prose.Size, draw: func(s *sheet, at canvas.Rect) {
		s.link(at, e.Page)
		s.write(strong, flushRight, at.X+indent-0.9*prose.Size, at.Y+prose.Size, strconv.Itoa(e.Number))
		for i, line := range lines {
			s.write(prose, flushLeft, at.X+indent, at.Y+prose.Size+float64(i)*leading, line)
		}
	}}
}

// firstHintOf says where to look, and places no digit.
func (p *Plan) firstHintOf(e Entry) string {
	var sentences []string
	for _, step := range e.lead() {
		sentences = append(sentences, p.wordsFor(e).pointTo(step, e.Grid.Shape()))
	}
	return cmp.Or(strings.Join(sentences, " "), p.say("hint_only_second"))
}

// hintOf is the second hint, which ends in a digit.
func (p *Plan) hintOf(e Entry) string {
	return p.wordsFor(e).hintText(rate.Hint{Steps: e.told(), WayIn: e.hint().WayIn}, e.Grid.Shape())
}

// aboutHints says how hints name what a variant has, where that is not plain.
func (p phrasebook) aboutHints(v grid.Variant) (sentences []string) {
	for _, f := range familiesOf(v) {
		sentence, own := p["about_hints_"+phraseKey(f.Name)]
		if !own && f.Grids != nil {
			sentence, own = p.say("about_hints_layout"), true
		}
		if own && !slices.Contains(sentences, sentence) {
			sentences = append(sentences, sentence)
		}
	}
	return sentences
}

// A hint names no more than this, to stay one short sentence.
const (
	mostHintDigits = 5
	mostHintCells  = 6
	mostHintResult = 4
)

// hintText puts a hint into sentences: its steps, the digit that they lead to, and its way in.
func (d *Design) hintText(hint rate.Hint, shape *grid.Shape) string {
	var sentences []string
	for i, step := range hint.Steps {
		if i > 0 && step.IsSingle() {
			sentences = append(sentences, d.digitSentences("hint_then", step.Placements, shape)...)
		} else {
			sentences = append(sentences, d.hint(step, shape))
		}
	}
	return strings.Join(append(sentences, d.digitSentences("hint_way_in", hint.WayIn, shape)...), " ")
}

// digitSentences says where digits go, in one sentence for each grid that has any.
func (d *Design) digitSentences(key string, digits []grid.Candidate, shape *grid.Shape) (sentences []string) {
	w := hintWriter{d.phrases, shape.Plain()}
	told := make([]bool, len(digits))
	for i, lattice := range shape.Lattices() {
		var places []string
		for j := range digits {
			if local := (subgrid{shape, lattice}).candidates(digits[j : j+1]); len(local) > 0 && !told[j] {
				places, told[j] = append(places, w.places(local[0])), true
			}
		}
		if len(places) == 0 {
			continue
		}
		sentence := w.say(key, "result", w.list(places))
		if kindOf(shape).overlaps() {
			sentence = w.say("hint_in_grid", "grid", w.gridName(shape, i), "hint", sentence)
		}
		sentences = append(sentences, sentence)
	}
	return sentences
}

// hint puts a step into a sentence: the technique, where to look, and what
// follows. A pattern too large to list is left out rather than cut short.
func (d *Design) hint(step rate.Step, shape *grid.Shape) string { return d.sentence(step, shape, true) }

// pointTo is hint without what follows, and with less of the pattern.
func (d *Design) pointTo(step rate.Step, shape *grid.Shape) string {
	return d.sentence(step, shape, false)
}

// resultClause matches the part of a hint's phrase that tells the result, in any language.
var resultClause = lazy.Pattern(`[\s\x{A0}:,;–—-]*\{result\}`)

func (d *Design) sentence(step rate.Step, shape *grid.Shape, whole bool) string {
	if kindOf(shape).overlaps() {
		lattice, local := withinOneGrid(step, shape)
		name := d.phrases.gridName(shape, lattice)
		return d.phrases.say("hint_in_grid", "grid", name, "hint", d.sentence(local, shape.Plain(), whole))
	}
	w := hintWriter{d.phrases, shape}
	values := []string{"technique", d.techniqueName(step), "result", w.result(step), "digits", w.digits(step.Digits)}
	known := technique.Of(step.Technique)
	fewDigits := step.Digits != 0 && step.Digits.Len() <= mostHintDigits && known.Hint != technique.WithoutDigits
	fewCells := len(step.Cells) > 0 && len(step.Cells) <= mostHintCells
	houses := known.Landmarks(step.Houses)
	key := "hint_plain"
	if isSubset := known.Topic == "naked" || known.Topic == "hidden"; step.IsSingle() || isSubset && !whole {
		houses = step.Houses[:min(1, len(step.Houses))]
	}
	if step.IsSingle() && len(houses) == 0 && len(step.Cells) > 0 {
		houses = shape.Boxes()[shape.Box(step.Cells[0]):][:1]
	}
	// The digits of a step that places one would give it away.
	discreet := !whole && len(step.Placements) > 0
	fewDigits = fewDigits && !discreet
	switch {
	case step.Technique == rate.Search:
		key = "hint_search"
	case len(step.Clues) > 0 && len(step.Chains) == 0:
		var named []string
		key, named = w.clueHint(step)
		values = append(values, named...)
	case step.Sum != nil || len(step.Cages) > 0:
		var named []string
		key, named = w.cageHint(step)
		values = append(values, named...)
	case len(houses) > 0 && (known.Hint == technique.ByHouses || discreet || step.IsSingle()):
		key, values = "hint_houses", append(values, "houses", w.houses(houses))
	case known.Hint == technique.ByEnds && len(step.Cells) == 4 && len(step.Houses) > 0:
		key, values = "hint_w_wing", append(values, "cells", w.cells([]grid.Cell{step.Cells[0], step.Cells[3]}), "house", w.houses(step.Houses))
	case fewDigits && len(houses) > 0:
		key, values = "hint_in_houses", append(values, "houses", w.houses(houses))
	case known.Hint == technique.ByCells && fewCells:
		key, values = "hint_among_cells", append(values, "cells", w.cells(step.Cells))
	case len(step.Chains) > 0 && (!step.Technique.PlayersOnly() || !fewCells || len(step.Clues) > 0):
		key, values = "hint_from_cell", append(values, "cell", w.cells([]grid.Cell{step.Chains[0].Assumption.Cell}))
	case fewDigits && fewCells:
		key, values = "hint_at_cells", append(values, "cells", w.cells(step.Cells))
	case fewCells:
		key, values = "hint_among_cells", append(values, "cells", w.cells(step.Cells))
	case fewDigits:
		key = "hint_on_digits"
	}
	if whole {
		return capitalised(d.phrases.say(key, values...))
	}
	if key == "hint_equation" || key == "hint_split_cage" {
		key = "hint_total"
	}
	return capitalised(phrasebook{key: resultClause().ReplaceAllString(d.phrases[key], "")}.say(key, values...))
}

func capitalised(sentence string) string {
	if first, width := utf8.DecodeRuneInString(sentence); unicode.IsLower(first) && !unicode.Is(unicode.Georgian, first) {
		sentence = string(unicode.ToTitle(first)) + sentence[width:]
	}
	return sentence
}

// familiarNames are what rate.Step.Name may give in place of a technique's title.
var familiarNames = []string{"skyscraper", "2-string-kite"}

func slug(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), "-")) }

// techniqueKey returns the standard spelling of a key of the techniques table.
func techniqueKey(written string) (string, error) {
	if slices.Contains(familiarNames, slug(written)) {
		return slug(written), nil
	}
	for _, technique := range rate.Techniques() {
		if slug(technique.Title()) == slug(written) { // as a hint prints it
			return string(technique), nil
		}
	}
	var technique rate.Technique
	err := technique.UnmarshalText([]byte(written))
	return string(technique), err
}

// techniqueName prefers the book's own word to its language's.
func (d *Design) techniqueName(step rate.Step) string {
	return cmp.Or(glossaryNames(d.spec.Techniques).of(step), d.language.Techniques.of(step), indirect(step).Name())
}

type hintWriter struct {
	phrasebook
	shape *grid.Shape
}

func (w hintWriter) cells(cells []grid.Cell) string {
	names := make([]string, len(cells))
	for i, c := range cells {
		names[i] = w.say("cell", "row", strconv.Itoa(w.shape.Row(c)+1), "column", strconv.Itoa(w.shape.Column(c)+1))
	}
	return w.list(names)
}

func (w hintWriter) houses(houses []grid.House) string {
	plurals := map[grid.HouseKind]string{grid.Row: "rows", grid.Column: "columns", grid.Box: "boxes"}
	var groups []string
	for rest := houses; len(rest) > 0; {
		kind := rest[0].Kind
		if plurals[kind] == "" {
			groups, rest = append(groups, w.variantHouse(rest[0])), rest[1:]
			continue
		}
		var numbers []string
		for ; len(rest) > 0 && rest[0].Kind == kind; rest = rest[1:] {
			numbers = append(numbers, strconv.Itoa(rest[0].Index+1))
		}
		if len(numbers) == 1 {
			groups = append(groups, w.say(kind.String(), "number", numbers[0]))
		} else {
			groups = append(groups, w.say(plurals[kind], "numbers", w.list(numbers)))
		}
	}
	return w.list(groups)
}

// variantHouse names a house that has no number that a reader would know.
func (w hintWriter) variantHouse(h grid.House) string {
	if h.Kind == grid.ExtraRegion {
		return w.say("extra_group", w.ends(h.Cells)...)
	}
	if h.Kind != grid.HiddenWindow {
		return w.say(h.Kind.String()+"_at", "cell", w.cells(h.Cells[:1]))
	}
	lines := func(key string, lineOf func(grid.Cell) int) string {
		var numbers []string
		for _, c := range h.Cells {
			if number := strconv.Itoa(lineOf(c) + 1); !slices.Contains(numbers, number) {
				numbers = append(numbers, number)
			}
		}
		return w.say(key, "numbers", w.list(numbers))
	}
	return w.say("crossing", "rows", lines("rows", w.shape.Row), "columns", lines("columns", w.shape.Column))
}

func (w hintWriter) places(c grid.Candidate) string {
	return w.say("places", "cell", w.cells([]grid.Cell{c.Cell}), "digit", w.digit(c.Digit))
}

// result says what a step places or removes. "Remove 1 and 2 from a and b" is
// said only of cells that each lose all those digits.
func (w hintWriter) result(step rate.Step) string {
	if len(step.Placements) > 0 {
		return w.places(step.Placements[0])
	}
	lost := map[grid.Cell]grid.Digits{}
	var cells []grid.Cell
	for _, e := range step.Eliminations {
		if lost[e.Cell] == 0 {
			cells = append(cells, e.Cell)
		}
		lost[e.Cell] |= grid.Only(e.Digit)
	}
	slices.Sort(cells)
	var clauses []string
	for room := mostHintResult; len(cells) > 0 && room > 0; {
		digits := lost[cells[0]]
		var alike []grid.Cell
		cells = slices.DeleteFunc(cells, func(c grid.Cell) bool {
			if lost[c] != digits || room == 0 {
				return false
			}
			alike, room = append(alike, c), room-1
			return true
		})
		clauses = append(clauses, w.say("removal", "digits", w.digits(digits), "cells", w.cells(alike)))
	}
	var removals string
	for i, clause := range clauses {
		if removals = w.say("removal_list", "first", removals, "next", clause); i == 0 {
			removals = clause
		}
	}
	result := w.say("removes", "removals", removals)
	if len(cells) > 0 {
		return w.say("among_others", "result", result)
	}
	return result
}
