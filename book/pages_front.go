package book

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/cover"
	"ninefold/grid"
	"ninefold/rate"
)

// scale relates display type to the page: it is 1 for 6×9 inches.
func (g geometry) scale() float64 { return min(g.trim.width/(6*inch), g.trim.height/(9*inch)) }

// scaled returns a size for display type that is never too small to read.
func (g geometry) scaled(size float64) float64 {
	return max(size*g.scale(), min(size, g.TextType), g.smallestType)
}

func (s *sheet) titlePage() {
	area, spec, unit := s.area, s.design.spec, s.scale()
	width := 0.92 * area.W
	title := s.fitDisplay(black(s.heading, s.scaled(48)), spec.Title, 1.12, width, 0.3*area.H)
	subtitle := s.fitDisplay(black(s.aside, s.scaled(min(18, 0.75*title.Size/unit))), spec.Subtitle, 1.3, width, 0.15*area.H)
	tagline := s.fitDisplay(black(s.strongLabel, s.scaled(12)), s.tagline(), 1.5, width, 0.07*area.H)
	levels := s.fitDisplay(black(s.label, s.scaled(11)), strings.TrimSpace(s.varieties()+"\n"+s.levels()), 1.5, width, 0.12*area.H)
	author := s.fitDisplay(black(s.text, s.scaled(17)), spec.Author, 1.3, width, 0.1*area.H)

	series := s.fitDisplay(black(s.strongLabel, s.scaled(13)), s.seriesLine(), 1.4, width, 0.08*area.H)
	s.set(series, area.Centre(), area.Y)
	area = area.Below(area.Y + series.height())

	emblem, gap := 72*unit, 30*unit
	height := title.height() + subtitle.height() + 0.4*subtitle.Size + emblem + 2*gap + tagline.height() + levels.height()
	y := area.Y + 0.4*(0.95*area.H-author.height()-height)
	y = s.set(title, area.Centre(), y)
	y = s.set(subtitle, area.Centre(), y+0.4*subtitle.Size) + gap
	s.Emblem(canvas.Rect{X: area.Centre() - emblem/2, Y: y, W: emblem, H: emblem}, canvas.Black, canvas.Grey(0.25))
	y = s.set(tagline, area.Centre(), y+emblem+gap)
	s.set(levels, area.Centre(), y)
	s.set(author, area.Centre(), area.Bottom()-0.02*area.H-author.height())
}

// seriesLine is "Fireside Puzzles · Volume 3", or the part of it that the book has.
func (p *Plan) seriesLine() string {
	var parts []string
	if series := oneLine(p.design.spec.Series); series != "" {
		parts = append(parts, series)
	}
	if volume := p.design.spec.Volume; volume != 0 {
		parts = append(parts, p.say("volume", "number", strconv.Itoa(volume)))
	}
	return strings.Join(parts, cover.Separator)
}

// varieties names the variants in a book that has several.
func (p *Plan) varieties() string {
	if !p.mix.isVariety() {
		return ""
	}
	var names []string
	if slices.Contains(p.mix, grid.VariantClassic) {
		names = append(names, p.say("classic"))
	}
	const mostNamed = 10
	families := p.commonest(mostNamed)
	for _, f := range familiesOf(families) {
		names = append(names, p.design.phrases.variantName(variantOf(f)))
	}
	if families != p.mix.all() {
		return p.say("and_more", "names", p.design.phrases.joined(names))
	}
	return p.design.phrases.list(names)
}

// commonest returns the families that the most puzzles have, up to so many.
func (p *Plan) commonest(most int) (families grid.Variant) {
	counts := map[grid.Variant]int{}
	for _, e := range p.entries {
		for _, part := range e.Grid.Shape().Variant().Parts() {
			counts[part]++
		}
	}
	parts := p.mix.all().Parts()
	slices.SortStableFunc(parts, func(a, b grid.Variant) int { return counts[b] - counts[a] })
	return mix(parts[:min(most, len(parts))]).all()
}

// levels names the grades in the book, and its sizes unless all are 9×9.
func (p *Plan) levels() string {
	var grades, sizes []string
	for _, grade := range rate.Grades() {
		if slices.ContainsFunc(p.entries, func(e Entry) bool { return e.Rating.Grade == grade }) {
			grades = append(grades, p.gradeName(grade))
		}
	}
	for _, size := range p.sizes() {
		if size != 9 || len(p.sizes()) > 1 {
			sizes = append(sizes, p.design.phrases.size(size))
		}
	}
	return strings.TrimSpace(strings.Join(grades, cover.Separator) + "\n" + strings.Join(sizes, cover.Separator))
}

// addCopyright sets the small print at the foot of its page.
func (p *Plan) addCopyright() {
	spec, fonts, width := p.design.spec, p.design.fonts, min(p.measure(), 34*p.TextType)
	size := max(0.8*p.TextType, p.smallestType)
	notice, isbn := spec.Copyright, ""
	if notice == "" && spec.Author != "" {
		notice = p.say("copyright", "author", strings.TrimSuffix(oneLine(spec.Author), "."))
	}
	if spec.ISBN != "" {
		isbn = p.say("isbn", "isbn", spec.ISBN)
	}
	blocks := paragraph(black(fonts.heading, size), oneLine(spec.Title), width)
	for _, text := range []string{notice, p.say("promise"), isbn} {
		blocks = append(blocks, paragraph(black(fonts.text, size), text, width)...)
	}
	body := p.body(1)
	blocks = slices.Insert(blocks, 0, space(max(0, body.H-totalHeight(blocks))))
	p.addFlow(flow{kind: displayPage, width: body.W, columns: 1, blocks: blocks})
}

// addIntroduction adds the contents and the rules. Loose sheets have both on
// one page if they fit, to save paper.
func (p *Plan) addIntroduction() {
	with, bound := p.design.spec.Pages, p.design.printer.Bound
	classicLesson := on(with.HowToPlay) && p.ownVariant() == grid.VariantClassic
	if on(with.Contents) {
		if bound {
			p.turnToRight(page{})
		}
		p.contentsPage = p.nextPage()
		if classicLesson && !bound && !p.design.hasOwnPages(BeforeRules) {
			contents := append(p.contents(false), space(1.5*p.TextType))
			room := p.body(1).H - totalHeight(contents)
			if rules := p.howToPlay(room, p.tips()...); totalHeight(rules) <= room {
				p.addText(p.say("contents"), append(contents, rules...))
				return
			}
		}
		p.addText(p.say("contents"), p.contents(on(with.HowToPlay)))
	}
	p.addOwnPages(BeforeRules)
	if classicLesson {
		p.addHowToPlay()
	}
}

func (p *Plan) contents(listRules bool) []block {
	width, with := p.measure(), p.design.spec.Pages
	blocks := append(p.partHeading(p.say("contents"), width), p.ownRows(BeforeRules)...)
	if listRules {
		blocks = append(blocks, p.contentsRow(p.say("how_to_play"), "", 0, &p.howToPlayPage))
	}
	for _, l := range p.lessons {
		if l.listed {
			blocks = append(blocks, p.contentsRow(l.heading, "", 0, l.page))
		}
	}
	blocks = append(blocks, p.ownRows(BeforePuzzles)...)
	for i := range p.sections {
		s := &p.sections[i]
		blocks = append(blocks, p.ownRows(beforeSection(i+1))...)
		blocks = append(blocks, p.contentsRow(s.Heading, p.design.phrases.puzzleRange(s.span()), s.grade, &s.page))
	}
	if p.Young {
		blocks = append(blocks, p.contentsRow(p.say("young_stars"), "", 0, &p.starsPage))
	}
	blocks = append(blocks, p.ownRows(AfterPuzzles)...)
	if p.hasHints() {
		blocks = append(blocks, p.contentsRow(p.say("hints"), "", 0, &p.hintsPage))
		blocks = append(blocks, p.contentsRow(p.say("second_hints"), "", 0, &p.secondHintsPage))
	}
	if p.hasKeySteps() {
		blocks = append(blocks, p.contentsRow(p.say("key_steps"), "", 0, &p.keyStepsPage))
	}
	if on(with.Answers) {
		blocks = append(blocks, p.contentsRow(p.say("answers"), "", 0, &p.answersPage))
	}
	return append(blocks, p.ownRows(AtEnd)...)
}

// contentsRow reads the page's number only when drawn, by when it is known.
func (p *Plan) contentsRow(heading, detail string, grade rate.Grade, page *int) block {
	fonts := p.design.fonts
	large, small := black(fonts.text, 1.2*p.TextType), black(fonts.label, p.CaptionType)
	if detail != "" {
		large.Font = fonts.heading
	}
	room := p.measure() - 4*large.Size
	lines := large.Wrap(oneLine(heading), room)
	height := (float64(len(lines))*1.25 + 0.85) * large.Size
	if detail != "" {
		height += 1.5 * small.Size
	}
	return block{height: height, draw: func(s *sheet, at canvas.Rect) {
		s.link(at, *page)
		baseline, end := at.Y-0.25*large.Size, 0.0
		for _, line := range lines {
			baseline += 1.25 * large.Size
			end = at.X + s.write(large, flushLeft, at.X, baseline, line)
		}
		s.write(large, flushRight, at.Right(), baseline, strconv.Itoa(*page))
		// The dots are shapes, so that they line up and stay out of the text.
		dot := max(1, large.Size/12)
		for x := at.Right() - 2.2*large.Size; x > end+large.Size/2; x -= large.Size / 2 {
			s.Add(canvas.Shape{Rect: canvas.Rect{X: x, Y: baseline - dot, W: dot, H: dot}, Round: true})
		}
		baseline += 1.6 * small.Size
		x, pip := at.X, 0.6*small.Size
		if grade != 0 {
			s.pips(grade, x, baseline-capHeight/2*small.Size, pip, canvas.Black)
			x += canvas.PipsWidth*pip + 0.8*small.Size
		}
		s.write(small, flushLeft, x, baseline, small.Abridged(detail, at.Right()-x))
	}}
}

// addOpener starts a part on a right-hand page of its own.
func (p *Plan) addOpener(heading string, grade rate.Grade, details ...string) {
	p.turnToRight(p.notesPage())
	p.add(page{kind: displayPage, draw: func(s *sheet) {
		area, unit := s.area, s.scale()
		large := s.fitDisplay(black(s.heading, s.scaled(40)), heading, 1.15, 0.9*area.W, 0.35*area.H)
		small := s.fitDisplay(black(s.aside, s.scaled(13.5)), strings.TrimSpace(strings.Join(details, "\n")), 1.5, 0.9*area.W, 0.2*area.H)
		emblem, pip := 36*unit, 9*unit
		y := area.Y + 0.3*(area.H-large.height())
		s.Emblem(canvas.Rect{X: area.Centre() - emblem/2, Y: y, W: emblem, H: emblem}, canvas.Black, canvas.Grey(0.25))
		y = s.set(large, area.Centre(), y+emblem+18*unit) + 8*unit
		if grade != 0 {
			s.pips(grade, area.Centre()-canvas.PipsWidth*pip/2, y+pip, pip, canvas.Black)
			y += pip + 24*unit
		}
		s.set(small, area.Centre(), y)
	}})
}

// notesPage stands where a blank page would.
func (p *Plan) notesPage() page {
	return page{kind: textPage, head: cmp.Or(p.say("notes"), " "), draw: func(s *sheet) { s.ruledLines(s.area) }}
}

func (g geometry) ruling() float64 { return max(22, 1.9*g.TextType) }

func (s *sheet) ruledLines(area canvas.Rect) {
	for y := area.Y + s.ruling(); y < area.Bottom(); y += s.ruling() {
		s.rule(area.X, y, area.W, canvas.Grey(0.3))
	}
}
