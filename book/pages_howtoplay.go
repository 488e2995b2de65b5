package book

import (
	"cmp"
	"slices"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
)

// symbols says what a grid of that size is filled with.
func (p *Plan) symbols(size int) string {
	last := grid.Digit(size).String()
	switch {
	case p.design.hasSymbols():
		return p.otherSymbols(size)
	case size <= 9:
		return p.say("digit_symbols", "last", last)
	case size == 10:
		return p.say("one_letter_symbols")
	}
	return p.say("letter_symbols", "last", last)
}

// howToPlay sets out the rules and an example, with its grids made smaller if
// that brings all within the height. The tips that follow them can be spared.
func (p *Plan) howToPlay(height float64, tips ...string) []block {
	width, prose := p.measure(), black(p.design.fonts.text, p.TextType)
	before := slices.Concat(p.partHeading(p.say("how_to_play"), width),
		paragraph(prose, p.rules(), width), paragraph(prose, p.wordRule(), width), paragraph(prose, p.say("advice"), width))
	before[0].placed = &p.howToPlayPage

	side := p.exampleSide()
	e := newExample(p.exampleShape(side))
	shape, answer := e.puzzle.Shape(), e.solution.At(e.cell)
	phrases := p.design.phrases
	if letters := p.design.sampleSpelling(e.puzzle, e.solution).Letters; letters != nil {
		phrases, e.spelt = phrases.naming(letters), true
	}
	others := phrases.digits(shape.Digits() &^ grid.Only(answer))
	after := paragraph(prose, p.say("example", "others", others, "digit", phrases.digit(answer)), width)
	for _, tip := range tips {
		after = append(after, paragraph(prose, tip, width)...)
	}
	if room := height - totalHeight(before) - totalHeight(after) - p.exampleSurround() - 1; room > 0.7*side && p.exampleFits(room, shape.Size()) {
		side = min(side, room)
	}
	return slices.Concat(before, []block{p.exampleBlock(e, side, true)}, after)
}

func (g geometry) exampleSurround() float64 { return 0.6*g.TextType + 3.2*g.CaptionType }

// exampleBlock draws a puzzle, alone or beside its solution.
func (p *Plan) exampleBlock(e example, side float64, pair bool) block {
	if !pair {
		extent := e.puzzle.Shape().Extent()
		return block{height: side*float64(cmp.Or(e.excerpt, extent))/float64(extent) + 2*p.TextType, draw: func(s *sheet, at canvas.Rect) {
			s.drawExample(e, canvas.Rect{X: at.Centre() - side/2, Y: at.Y + 0.6*s.TextType, W: side, H: side}, false, "")
		}}
	}
	return block{height: side + p.exampleSurround(), draw: func(s *sheet, at canvas.Rect) {
		y, gap := at.Y+0.6*s.TextType, s.exampleGap()
		s.drawExample(e, canvas.Rect{X: at.Centre() - gap/2 - side, Y: y, W: side, H: side}, false, s.say("example_puzzle"))
		s.drawExample(e, canvas.Rect{X: at.Centre() + gap/2, Y: y, W: side, H: side}, true, s.say("example_solution"))
	}}
}

func (p *Plan) tips() []string {
	if slices.ContainsFunc(p.entries, func(e Entry) bool { return p.targetMinutes(e) > 0 }) {
		return []string{p.say("pencil_marks"), p.say("about_targets")}
	}
	return []string{p.say("pencil_marks")}
}

// addHowToPlay drops tips rather than spill them on to a second page.
func (p *Plan) addHowToPlay() {
	height, tips := p.body(1).H, p.tips()
	blocks := p.howToPlay(height, tips...)
	for kept := len(tips) - 1; kept >= 0 && totalHeight(blocks) > height; kept-- {
		if fewer := p.howToPlay(height, tips[:kept]...); totalHeight(fewer) <= height {
			blocks = fewer
		}
	}
	p.addText(p.say("how_to_play"), blocks)
}

func (g geometry) exampleGap() float64 { return 1.5 * g.TextType }

func (g geometry) exampleSide() float64 { return min((g.measure()-g.exampleGap())/2, 0.4*g.body(1).H) }

func (p *Plan) rules() string {
	sizes := p.sizes()
	if p.Young && len(sizes) > 1 {
		return p.say("rule_sizes")
	}
	if len(p.design.words) > 0 || len(sizes) == 1 && p.exampleFits(p.exampleSide(), sizes[0]) {
		return p.say("rule", "symbols", p.symbols(sizes[0]))
	}
	return p.say("rule_sizes") + p.symbolsBySize()
}

// symbolsBySize gives a line for each size, to follow a rule.
func (p *Plan) symbolsBySize() (text string) {
	for _, size := range p.sizes() {
		text += "\n" + p.say("rule_size", "size", p.design.phrases.size(size), "symbols", p.symbols(size))
	}
	return text
}

const exampleDigitShare = 0.7

func (g geometry) exampleFits(side float64, size int) bool {
	return exampleDigitShare*side/float64(size) >= g.smallestType
}

// exampleShape prefers the book's classic grid, then its smallest, and settles
// for a smaller one where those would be too fine to read.
func (p *Plan) exampleShape(side float64) *grid.Shape {
	var shapes []*grid.Shape
	preferred := slices.Concat([]int{9}, p.sizes())
	if p.Young {
		preferred = p.sizes()
	}
	for _, size := range preferred {
		if i := slices.IndexFunc(p.sections, func(s section) bool { return s.Size == size }); i >= 0 {
			shapes = append(shapes, p.sections[i].entries[0].Grid.Shape().Plain())
		}
	}
	for _, size := range []int{9, 6, 4} {
		shape, _ := grid.ShapeOfSize(size)
		shapes = append(shapes, shape)
	}
	for _, shape := range shapes {
		if p.exampleFits(side, shape.Size()) {
			return shape
		}
	}
	return shapes[len(shapes)-1]
}

func (s *sheet) drawExample(e example, at canvas.Rect, solved bool, label string) {
	b := board{Rect: at, givens: e.puzzle, digitShare: exampleDigitShare, bold: true, excerpt: e.excerpt, tints: map[grid.Cell]canvas.Colour{}}
	shade, ring := s.shade(), 0.07
	if e.puzzle.Shape().Variant() != grid.VariantClassic {
		shade, s.teaches = s.tint(), true
	}
	if kindOf(e.puzzle.Shape()).hasCages() { // its digits are not givens, and keep clear of the sums
		b.digitShare, b.bold, ring = 0.45, false, 0.26
	}
	if e.spelt {
		s.teaches = true
		b.spelling = s.design.sampleSpelling(e.puzzle, e.solution)
		if !solved { // the shading there is the example's
			b.spelling.Cells = nil
		}
	}
	if solved {
		b.solution = e.solution
	} else {
		for _, c := range e.shaded {
			b.tints[c] = shade
		}
	}
	s.drawBoard(b)
	if e.cell != noRing {
		cell := s.cellRect(b, e.cell)
		s.drawRing(cell.Inset(ring*cell.W), !solved)
	}
	small := s.shrunk(black(s.label, s.CaptionType), label, at.W)
	s.write(small, centred, at.Centre(), at.Bottom()+1.5*s.CaptionType, small.Abridged(label, at.W))
}

// drawRing marks an example's cell. Among shapes a plain ring would pass for one of them,
// so there it is dotted, and holds a question mark while the cell is open.
func (s *sheet) drawRing(at canvas.Rect, open bool) {
	if s.design.spec.Symbols != Shapes && !s.Young {
		s.Add(canvas.Shape{Rect: at, Round: true, Outline: 1.3 * s.CellLine})
		return
	}
	const dots = 16
	s.teaches = true
	middle, dot := at.Middle(), max(1.5*s.CellLine, at.W/22)
	for i := range dots {
		centre := canvas.Point{X: at.Right(), Y: middle.Y}.Turn(middle, 360*float64(i)/dots)
		s.Add(canvas.Shape{Rect: canvas.Square(centre, dot), Round: true})
	}
	if with := black(s.strongLabel, max(0.6*at.W, s.smallestType)); open {
		x, y := middle.X-with.Width("?")/2, with.BaselineAround(middle.Y)
		s.Add(canvas.Text{X: x, Y: y, Type: with.Type, Text: "?", InCell: true})
	}
}
