package book

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"ninefold/book/internal/canvas"
	"ninefold/internal/diagram"
	"ninefold/rate"
)

// An exhibit is a plate with the words around it.
type exhibit struct {
	plate
	caption, text string
	page          *int // if not nil, receives the number of its page
	leadsTo       *int // likewise, the page that its caption points to
	reference     string
}

// stepPlate draws the last step of a puzzle's path.
func stepPlate(p Puzzle) plate { return plate{Diagram: diagram.OfStep(p.Grid, p.Path), puzzle: p.Grid} }

// positionPlate draws what a solver has on paper before that step.
func positionPlate(p Puzzle) plate {
	before := append(slices.Clone(p.Path[:len(p.Path)-1]), rate.Step{})
	return plate{Diagram: diagram.OfStep(p.Grid, before), puzzle: p.Grid}
}

func (p Puzzle) keyStep() rate.Step { return p.Path[len(p.Path)-1] }

// taught is the technique that a section is about, if any.
func (s Section) taught() rate.Technique { return cmp.Or(s.Lesson, s.KeyStep, s.Technique) }

func (d *Design) techniqueTitle(t rate.Technique) string {
	return capitalised(d.techniqueName(rate.Step{Technique: t}))
}

// aboutTechnique prefers a technique's own explanation to the one that it shares in the glossary.
func (p *Plan) aboutTechnique(t rate.Technique) string {
	if text, own := p.design.phrases["about_"+phraseKey(t)]; own {
		return text
	}
	return p.design.phrases[glossaryPhrase(t)]
}

// addCourseLesson explains a section's technique on its first specimen, and sets the others as exercises.
func (p *Plan) addCourseLesson(sec *section) {
	width, prose := p.measure(), black(p.design.fonts.text, p.TextType)
	technique := sec.Lesson
	if len(sec.specimens) > 0 {
		technique = sec.specimens[0].keyStep().Technique
	}
	about := p.aboutTechnique(technique)
	if name := p.design.techniqueTitle(sec.Lesson); !strings.Contains(sec.Heading, name) {
		about = name + ". " + about
	}
	blocks := slices.Concat(p.partHeading(sec.Heading, width), paragraph(prose, about, width))
	if isFirst := slices.IndexFunc(p.sections, func(s section) bool { return s.Lesson != "" }) == sec.number-1; isFirst {
		reading := p.say("about_diagrams", "cell", p.say("cell", "row", "3", "column", "5"))
		blocks = append(blocks, paragraph(prose, reading+" "+p.say("about_seeing"), width)...)
	}
	drills := p.say("about_drills", "puzzles", p.design.phrases.puzzleRange(sec.span()))
	after := paragraph(black(p.design.fonts.aside, prose.Size), drills, width)
	if len(sec.specimens) > 0 {
		example := sec.specimens[0]
		shape, pl := example.Grid.Shape(), stepPlate(example)
		blocks = append(blocks, paragraph(prose, strings.Join(p.design.phrases.rulesOf(shape), " "), width)...)
		told := paragraph(prose, p.design.tell(example.keyStep(), shape), width)
		after = slices.Concat([]block{space(0.4 * prose.Size), p.legendBlock(pl, width), space(prose.Size)}, told, after)
		room := p.body(1).H - totalHeight(blocks) - totalHeight(after) - 1
		blocks = append(blocks, plateBlock(pl, min(width, p.body(1).H, max(room, p.legibleWidth(pl)))))
	}
	p.addText(sec.Heading, append(blocks, after...))
	p.addPositions(sec)
}

func plateBlock(pl plate, width float64) block {
	return block{height: plateHeight(pl, width), draw: func(s *sheet, at canvas.Rect) {
		s.drawPlate(pl, at.Centre()-width/2, at.Y, width)
	}}
}

func (p *Plan) positionName(sec *section, index int) string {
	return p.say("position", "name", strconv.Itoa(sec.number)+alphabet[index%len(alphabet)])
}

// positions are the specimens after the lesson's example.
func (s *section) positions() []Puzzle { return s.specimens[min(1, len(s.specimens)):] }

func (p *Plan) addPositions(sec *section) {
	sec.positionAnswers = make([]int, len(sec.positions()))
	var exhibits []exhibit
	for i, position := range sec.positions() {
		exhibits = append(exhibits, exhibit{
			plate: positionPlate(position), caption: p.positionName(sec, i),
			leadsTo: &sec.positionAnswers[i], reference: "answer_page",
		})
	}
	if len(exhibits) == 0 {
		return
	}
	width, prose := p.body(1).W, black(p.design.fonts.text, p.TextType)
	large := black(p.design.fonts.heading, 1.4*p.TextType)
	opening := slices.Concat(lineBlocks(large, large.Wrap(p.say("find_step"), width)),
		paragraph(prose, p.say("about_positions"), width))
	p.addExhibits(sec.Heading, opening, exhibits)
}

func (p *Plan) hasKeySteps() bool {
	teaches := func(s section) bool { return len(p.keyStepsOf(&s)) > 0 }
	return on(p.design.spec.Pages.Answers) && slices.ContainsFunc(p.sections, teaches)
}

// keyStepsOf lists the puzzles of a lesson whose steps the answers draw.
func (p *Plan) keyStepsOf(sec *section) []Entry {
	var all []Entry
	for _, position := range sec.positions() {
		all = append(all, Entry{Puzzle: position})
	}
	for _, e := range sec.entries {
		if sec.Lesson != "" && len(e.Path) > 0 {
			all = append(all, e)
		}
	}
	return all
}

// addKeySteps draws the step of every position and drill.
func (p *Plan) addKeySteps() {
	p.keyStepsPage = p.nextPage()
	opening := p.partHeading(p.say("key_steps"), p.body(1).W)
	for i := range p.sections {
		sec := &p.sections[i]
		var exhibits []exhibit
		for j, e := range p.keyStepsOf(sec) {
			x, words := exhibit{plate: stepPlate(e.Puzzle)}, p.design
			if e.Number == 0 {
				x.caption, x.page = p.positionName(sec, j), &sec.positionAnswers[j]
			} else {
				x.caption = p.design.phrases.puzzleRange(e.Number, e.Number)
				x.leadsTo, x.reference = &e.Page, "puzzle_page"
				x.spelling, words = p.spellingOf(e), p.wordsFor(e)
			}
			x.text = words.tell(e.keyStep(), e.Grid.Shape())
			exhibits = append(exhibits, x)
		}
		if len(exhibits) > 0 {
			large := black(p.design.fonts.heading, 1.4*p.TextType)
			opening = append(opening, lineBlocks(large, large.Wrap(sec.Heading, p.body(1).W))...)
			p.addExhibits(p.say("key_steps"), append(opening, space(0.5*p.TextType)), exhibits)
			opening = nil
		}
	}
}

// addExhibits sets plates two abreast if they can be read so, and small enough for two rows to a page.
func (p *Plan) addExhibits(head string, opening []block, exhibits []exhibit) {
	body, legible := p.body(1), 0.0
	for _, x := range exhibits {
		legible = max(legible, p.legibleWidth(x.plate))
	}
	across := 1
	if p.columnWidth(body.W, 2) >= legible {
		across = 2
	}
	column := p.columnWidth(body.W, across)
	prose, caption := black(p.design.fonts.text, max(0.82*p.TextType, p.smallestType)), 2*p.CaptionType
	wordsOf := func(x exhibit) block { return together(lineBlocks(prose, prose.Paragraph(x.text, column))) }
	var tallest float64
	for _, x := range exhibits {
		tallest = max(tallest, wordsOf(x).height)
	}
	around, room := caption+tallest+2*prose.Size, body.H-totalHeight(opening)-1
	width := room/2 - around
	if width < legible { // then each has a page, and may as well fill it
		width = max(legible, room-around)
	}
	width = min(width, column, body.H-around)
	blocks := opening
	for row := range slices.Chunk(exhibits, across) {
		var height float64
		for _, x := range row {
			height = max(height, caption+plateHeight(x.plate, width)+0.5*prose.Size+wordsOf(x).height)
		}
		blocks = append(blocks, block{height: height, draw: func(s *sheet, at canvas.Rect) {
			for i, x := range row {
				left := at.X + float64(i)*(at.W-column)
				inset := left + (column-width)/2
				s.exhibitCaption(x, canvas.Rect{X: inset, Y: at.Y, W: width})
				s.drawPlate(x.plate, inset, at.Y+caption, width)
				below := at.Y + caption + plateHeight(x.plate, width) + 0.5*prose.Size
				wordsOf(x).draw(s, canvas.Rect{X: left, Y: below, W: column})
			}
		}})
		for _, x := range row { // a block tells only one place of its page
			blocks = append(blocks, block{placed: x.page, draw: func(*sheet, canvas.Rect) {}})
		}
		blocks = append(blocks, space(1.4*prose.Size))
	}
	first := len(p.pages)
	p.addFlow(flow{kind: textPage, head: head, width: body.W, columns: 1, blocks: blocks})
	p.pages[first].head = head
}

func (s *sheet) exhibitCaption(x exhibit, at canvas.Rect) {
	baseline := at.Y + 1.4*s.CaptionType
	s.write(black(s.strongLabel, 1.2*s.CaptionType), flushLeft, at.X, baseline, x.caption)
	if x.leadsTo != nil {
		reference := s.design.phrases.page(x.reference, *x.leadsTo)
		s.writeLink(black(s.label, s.CaptionType), flushRight, at.Right(), baseline, reference, *x.leadsTo)
	}
}
