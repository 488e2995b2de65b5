package book

import (
	"slices"
	"strings"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/specimen"
	"ninefold/book/internal/typeface"
	"ninefold/grid"
	"ninefold/internal/rule"
)

// sharedLesson teaches families in brief, several to a page, so that a book of many has
// room for its puzzles.
func (p *Plan) sharedLesson(v grid.Variant) lesson {
	families, heading := familiesOf(v), p.say("further_rules")
	if len(families) == 1 {
		heading = p.say("how_to_play_variant", "variant", p.design.phrases.variantName(v))
	}
	width, prose := p.measure(), black(p.design.fonts.text, p.TextType)
	l := p.newLesson(heading, width, 1)
	l.variant = v
	if (kind{variant: v}).hasClues() {
		l.flow.blocks = paragraph(prose, p.say("advice_clues"), width)
	}
	for _, f := range families {
		var name string
		if len(families) > 1 {
			name = p.design.phrases.variantName(variantOf(f))
		}
		l.flow.blocks = append(l.flow.blocks, space(0.9*prose.Size))
		l.flow.blocks = append(l.flow.blocks, p.card(name, p.briefOf(f))...)
	}
	return l
}

// A brief is what a lesson says of one family. It may lack its example.
type brief struct {
	rules   []string
	example example
	worked  string
}

func (p *Plan) briefOf(f *rule.Family) brief {
	phrases, size := p.design.phrases, slices.Max(p.sizesOf(variantOf(f)))
	var shapes []*grid.Shape
	for _, e := range p.entries {
		if shape := e.Grid.Shape(); shape.Variant().Has(variantOf(f)) && shape.Size() == size {
			shapes = append(shapes, shape)
		}
	}
	var b brief
	var rival grid.Digit
	key := "example_clue"
	if f.Grids != nil {
		key = "example_layout"
		b.example, rival = houseExample(tiledSolution(specimenShape(kind{variantOf(f), size})))
	} else {
		b.example, rival = clueExample(shapes[0].Plain(), modelClues(f, shapes))
	}
	if b.example.puzzle.IsZero() {
		return brief{rules: phrases.familyRules(f, shapes[0])}
	}
	answer := b.example.solution.At(b.example.cell)
	b.rules = phrases.rulesOf(b.example.puzzle.Shape())
	b.worked = p.say(key, "digits", phrases.digits(grid.Only(answer)|grid.Only(rival)),
		"other", phrases.digit(rival), "digit", phrases.digit(answer))
	return b
}

// modelClues returns a clue of each of a family's kinds that some shapes have. A rule
// about missing marks counts only if they all have it.
func modelClues(f *rule.Family, shapes []*grid.Shape) (models []grid.Clue) {
	for _, k := range slices.Concat(f.Adopts, f.Kinds) {
		var found []grid.Clue
		for _, shape := range shapes {
			i := slices.IndexFunc(shape.Clues(), func(clue grid.Clue) bool { return clue.Kind == k.Name })
			if i >= 0 {
				found = append(found, shape.Clues()[i])
			}
		}
		if len(found) == len(shapes) || len(found) > 0 && k.Site != rule.Everywhere {
			models = append(models, found[0])
		}
	}
	return models
}

// tiledSolution repeats one grid over a layout. Each of its grids starts at a corner of a
// box, and so is that grid with its bands and stacks in another order.
func tiledSolution(shape *grid.Shape) grid.Grid {
	tile := specimen.Solved(shape.Plain())
	digits := make([]grid.Digit, shape.Cells())
	for c := range grid.Cell(len(digits)) {
		digits[c] = tile.At(tile.Shape().Cell(shape.Row(c)%shape.Size(), shape.Column(c)%shape.Size()))
	}
	return grid.MustNew(shape, digits)
}

// card sets a brief beside its example, or above it where that is wide. An example too
// fine to read is left out, but for a layout's outline.
func (p *Plan) card(name string, b brief) []block {
	width, gap := p.measure(), p.exampleGap()
	if b.example.puzzle.IsZero() {
		return p.cardText(name, b, width)
	}
	f := footprintOf(b.example.puzzle.Shape())
	share := f.digitShare()
	if f.lettering != 0 {
		share = min(share, f.lettering)
	}
	least := p.smallestType/share*f.across() + 1.25*p.BoxLine + 1 // with its frame
	side := max(least, min(0.46*width, 0.29*p.body(1).H))
	if side > min(width, 0.8*p.body(1).H) {
		b.example, b.worked, side = bareExample(b.example.puzzle.Shape()), "", 0.44*width
		if !f.overlaps() {
			return p.cardText(name, b, width)
		}
	}
	height := side * (1 - f.shortfall())
	draw := func(s *sheet, x, y float64) { s.drawBrief(b.example, canvas.Rect{X: x, Y: y, W: side, H: height}) }
	const narrowestText = 13 // ems
	beside := together(p.cardText(name, b, max(width-side-gap, narrowestText*p.TextType)))
	if width-side-gap >= narrowestText*p.TextType && beside.height < 0.8*p.body(1).H {
		return []block{{height: max(height, beside.height) + 0.4*p.TextType, draw: func(s *sheet, at canvas.Rect) {
			beside.draw(s, at)
			draw(s, at.Right()-side, at.Y+0.2*p.TextType)
		}}}
	}
	picture := block{height: height + 0.4*p.TextType, draw: func(s *sheet, at canvas.Rect) {
		draw(s, at.Centre()-side/2, at.Y)
	}}
	blocks := append(p.cardText(name, b, width), picture)
	if totalHeight(blocks) <= p.body(1).H {
		return []block{together(blocks)}
	}
	return blocks
}

func (p *Plan) cardText(name string, b brief, width float64) (blocks []block) {
	prose := black(p.design.fonts.text, max(0.92*p.TextType, p.smallestType))
	if name != "" {
		strong := black(p.design.fonts.heading, 1.25*prose.Size)
		blocks = append(lineBlocks(strong, strong.Wrap(name, width)), space(0.3*prose.Size))
	}
	rules := paragraph(prose, strings.Join(b.rules, " "), width)
	if len(rules) == 0 {
		return append(blocks, paragraph(prose, b.worked, width)...)
	}
	opening := together(append(blocks, rules[0])) // so that no name ends a page
	return slices.Concat([]block{opening}, rules[1:], paragraph(prose, b.worked, width))
}

// drawBrief marks the cell with a frame and a question mark, since a ring could be a clue.
func (s *sheet) drawBrief(e example, at canvas.Rect) {
	s.teaches = true
	b := board{Rect: at, givens: e.puzzle, bold: true, tints: map[grid.Cell]canvas.Colour{}}
	b.digitShare = kindOf(e.puzzle.Shape()).digitShare()
	for _, c := range e.shaded {
		b.tints[c] = s.tint()
	}
	if e.cell == noRing {
		s.drawBoard(b)
		return
	}
	b.framed = []grid.Cell{e.cell}
	s.drawBoard(b)
	cell := s.cellRect(b, e.cell)
	with := typeface.Type{Font: s.strongLabel, Size: max(0.7*cell.W, s.smallestType)}
	s.Add(canvas.Text{
		X: cell.Centre() - with.Width("?")/2, Y: with.BaselineAround(cell.Middle().Y),
		Type: with, Text: "?", InCell: true,
	})
}
