package book

import (
	"slices"
	"strconv"

	"ninefold/grid"
	"ninefold/internal/figure"
)

// A lesson follows How to play: a variant's rules, or a table of combinations.
type lesson struct {
	heading string
	variant grid.Variant // whose rules it gives, if any
	listed  bool         // in the contents; a page on one variant is part of How to play
	page    *int         // set when it is added
	flow    flow
}

func (p *Plan) planLessons() (lessons []lesson) {
	with := p.design.spec.Pages
	own := p.ownVariant()
	if on(with.HowToPlay) && own != grid.VariantClassic {
		lessons = append(lessons, p.variantLesson(own))
	}
	paged, others := p.design.phrases.byLesson(p.mix.all())
	for _, part := range paged {
		if on(with.HowToPlay) && part != own {
			lessons = append(lessons, p.variantLesson(part))
		}
	}
	if on(with.HowToPlay) && others != grid.VariantClassic {
		lessons = append(lessons, p.sharedLesson(others))
	}
	if on(with.Combinations) {
		for _, size := range p.sizesOf(grid.VariantKiller) {
			lessons = append(lessons, p.combinationsLesson(size))
		}
	}
	return lessons
}

// ownVariant returns a part that every puzzle has, if there is one. Its lesson then takes
// the place of the classic one. The jigsaw goes first, since it has no boxes to teach.
func (p *Plan) ownVariant() grid.Variant {
	shared := ^grid.VariantClassic
	for _, v := range p.mix {
		shared &= v
	}
	if shared.Has(grid.VariantJigsaw) {
		return grid.VariantJigsaw
	}
	paged, _ := p.design.phrases.byLesson(shared)
	return append(paged, grid.VariantClassic)[0]
}

// byLesson lists the families that have a page to themselves, as the phrases have advice
// on them. The others share one lesson.
func (p phrasebook) byLesson(v grid.Variant) (paged []grid.Variant, others grid.Variant) {
	for _, f := range familiesOf(v) {
		if _, advised := p["advice_"+phraseKey(f.Name)]; advised {
			paged = append(paged, variantOf(f))
		} else {
			others |= variantOf(f)
		}
	}
	return paged, others
}

// wholeRule gives all the rules of a variant, for a book that has no classic lesson.
func (p *Plan) wholeRule(part grid.Variant) []string {
	if part == grid.VariantJigsaw {
		return []string{p.variantRule(part) + p.symbolsBySize(), p.wordRule(), p.say("advice_regions")}
	}
	return []string{p.rules(), p.variantRule(part), p.wordRule(), p.say("advice")}
}

func (p *Plan) addLessons() {
	for _, l := range p.lessons {
		p.addFlow(l.flow)
	}
}

// newLesson opens a flow with its heading.
func (p *Plan) newLesson(heading string, width float64, columns int) lesson {
	l := lesson{heading: heading, listed: true, page: new(int)}
	l.flow = flow{kind: textPage, head: heading, width: width, columns: columns, opening: p.partHeading(heading, width)}
	l.flow.opening[0].placed = l.page
	return l
}

// lessonPage is where a variant's rules start, or 0 if the book lacks them.
func (p *Plan) lessonPage(v grid.Variant) int {
	for _, l := range p.lessons {
		if l.variant&v != 0 {
			return *l.page
		}
	}
	return 0
}

// variantRule gives the sentence of a family that has a page to itself.
func (p *Plan) variantRule(part grid.Variant) string {
	return p.say("rule_" + phraseKey(part.String()))
}

// variantLesson gives a rule, a worked example and advice. To keep to one page it
// shrinks the example, then shows only the top of a killer, and then spares the advice.
func (p *Plan) variantLesson(part grid.Variant) lesson {
	width, prose := p.measure(), black(p.design.fonts.text, p.TextType)
	l := p.newLesson(p.say("how_to_play_variant", "variant", p.design.phrases.variantName(part)), width, 1)
	l.variant, l.listed = part, false
	paragraphs := func(texts ...string) (blocks []block) {
		for _, text := range texts {
			blocks = append(blocks, paragraph(prose, text, width)...)
		}
		return blocks
	}
	k := p.exampleKind(part)
	e, worked := p.design.phrases.variantExample(k)
	least, most, pair := p.exampleSides(k)
	if least > most {
		e, worked, least = bareExample(e.puzzle.Shape()), "", most/2
	}
	before, after, advice := paragraphs(p.variantRule(part)), paragraphs(worked), paragraphs(p.say("advice_"+part.String()))
	if part == p.ownVariant() {
		before, l.page, l.flow.opening[0].placed = paragraphs(p.wholeRule(part)...), &p.howToPlayPage, &p.howToPlayPage
	}
	if k.hasCages() {
		before, after = append(before, paragraphs(p.cageNotes()...)...), append(paragraphs(p.ruleOfTotal(k.size)), after...)
	}
	room := p.body(1).H - totalHeight(slices.Concat(l.flow.opening, before, after, advice)) - p.exampleBlock(e, 0, pair).height - 1
	side := min(most, max(least, room))
	if room < least && k.hasCages() {
		e.excerpt = e.puzzle.Shape().BoxRows() + 1
		side = min(p.measure(), max(least, room*float64(k.size)/float64(e.excerpt)))
	}
	l.flow.blocks = slices.Concat(before, []block{p.exampleBlock(e, side, pair)}, after)
	// The last paragraph's space may fall off the page.
	spare := p.body(1).H - totalHeight(l.flow.opening) - totalHeight(l.flow.blocks) + paragraphSpace*prose.Size
	if spare < 0 || spare >= totalHeight(advice) {
		l.flow.blocks = append(l.flow.blocks, advice...)
	}
	return l
}

// exampleKind prefers the largest size at which the book has the variant, and
// settles for a smaller one where that would be too fine to read.
func (p *Plan) exampleKind(part grid.Variant) kind {
	own := slices.Max(p.sizesOf(part))
	for _, size := range []int{own, 6, 4} {
		k := kind{part, size}
		if least, most, _ := p.exampleSides(k); least <= most && size <= own && part.CheckSize(size) == nil {
			return k
		}
	}
	return kind{part, own}
}

// exampleSides returns the least side at which an example can be read, the most
// that suits the page, and whether its solution can stand beside it.
func (p *Plan) exampleSides(k kind) (least, most float64, pair bool) {
	share := exampleDigitShare
	if k.hasCages() {
		share = figure.LargestSumSize
	}
	least = p.smallestType/share*float64(k.extent()) + p.BoxLine + 1 // with its frame
	if least <= p.exampleSide() && !k.hasCages() && !k.overlaps() {
		return least, p.exampleSide(), true
	}
	height := p.body(1).H
	return least, min(p.measure(), max(0.5*height, min(least, 0.7*height))), false
}

// ruleOfTotal explains the rule of 45, which has another total at other sizes.
func (p *Plan) ruleOfTotal(size int) string {
	total := func(size int) string { return strconv.Itoa(size * (size + 1) / 2) }
	text := p.say("rule_of_total", "symbols", p.symbols(size), "total", total(size))
	for _, other := range p.sizesOf(grid.VariantKiller) {
		if other != size {
			text += " " + p.say("other_total", "size", p.design.phrases.size(other), "total", total(other))
		}
	}
	return text
}

// cageNotes explains the unusual cages that the book has.
func (p *Plan) cageNotes() []string { return p.notesOnCages(p.entries...) }

func (p *Plan) notesOnCages(entries ...Entry) (notes []string) {
	var sumless, inPieces bool
	for _, e := range entries {
		for _, cage := range e.Grid.Shape().Cages() {
			sumless, inPieces = sumless || cage.Sum == 0, inPieces || figure.InPieces(e.Grid.Shape(), cage)
		}
	}
	if sumless {
		notes = append(notes, p.say("cage_without_sum"))
	}
	if inPieces {
		notes = append(notes, p.say("cage_in_pieces"))
	}
	return notes
}
