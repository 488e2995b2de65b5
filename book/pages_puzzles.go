package book

import (
	"cmp"
	"math"
	"strconv"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
)

func (p *Plan) addPuzzles(sec *section) {
	sec.page = p.nextPage()
	if sec.Lesson != "" {
		p.addCourseLesson(sec)
	} else if on(p.design.spec.Pages.Openers) {
		rules := p.design.phrases.page("rules_page", p.lessonPage(sec.mix.all()))
		p.addOpener(sec.Heading, sec.grade, p.design.phrases.puzzleRange(sec.span()), cmp.Or(p.targetRange(sec), rules))
		sec.page = p.Pages()
	}
	for _, l := range sec.leaves {
		for i := range l.entries {
			l.entries[i].Page = p.nextPage()
		}
		p.add(page{kind: gridPage, head: sec.Heading, draw: func(s *sheet) { s.puzzlePage(l) }})
	}
}

// targetMinutes rounds a time so that it claims no more precision than it has.
// It is 0 where none is printed.
func (p *Plan) targetMinutes(e Entry) int {
	minutes := e.Rating.Minutes
	if usable := minutes > 0 && minutes < 1e4 && e.Grid.Shape().Variant() == grid.VariantClassic; !usable || !on(p.design.spec.TargetTimes) || p.design.hasSymbols() {
		return 0
	}
	if minutes = p.design.spec.Pace.minutes(minutes); minutes > 20 {
		return 5 * int(math.Round(minutes/5))
	}
	return max(1, int(math.Round(minutes)))
}

func (p *Plan) targetRange(sec *section) string {
	shortest, longest := math.MaxInt, 0
	for _, e := range sec.entries {
		shortest, longest = min(shortest, p.targetMinutes(e)), max(longest, p.targetMinutes(e))
	}
	if shortest == 0 || shortest == longest {
		return ""
	}
	return p.say("target_range", "shortest", strconv.Itoa(shortest), "longest", strconv.Itoa(longest))
}

func (s *sheet) puzzlePage(l leaf) {
	t, area := l.tiling, s.area
	if s.NameLine {
		s.nameLine(l.kind())
		area = area.Below(area.Y + s.nameLineHeight())
	}
	reminder := s.reminder(l.shared, s.body(1).W)
	s.set(reminder, area.Centre(), area.Y-0.3*reminder.Size)
	area = area.Below(area.Y + reminderHeight(reminder))
	// A lone grid leaves room on a tall page, which is put to use for notes.
	used := t.above + t.axis + t.height() + t.below + 1.5*s.CaptionType
	withNotes := !s.Young && t.perPage() == 1 && area.H-used > 3*s.ruling()
	if withNotes {
		area.H = used
	}
	for slot, e := range l.entries {
		at := t.place(slot, area)
		b := board{Rect: at, givens: e.Grid, digitShare: t.digitShare, bold: s.BoldGivens, spelling: s.spellingOf(e)}
		// Captions line up with the grid itself, and stand beyond its outside clues.
		if l.footprints[slot].margin != 0 {
			cells := s.figureOf(b).inner
			at.X, at.W = cells.X, cells.W
		}
		above := at
		above.Y -= t.axis
		s.puzzleCaption(e, above)
		if t.axis > 0 {
			s.drawAxes(b)
		}
		s.drawBoard(b)
		s.references(e, at)
		key, own := s.keyOf(e.Grid.Shape(), s.puzzleColumn(t.columns)), s.ownRules(l.own[slot], t.columns)
		middle, under := b.Centre(), at.Bottom()+1.5*s.CaptionType
		s.drawKey(key, middle, under)
		s.set(own, middle, under+key.height()+0.3*own.Size)
	}
	if withNotes {
		s.ruledLines(s.area.Below(area.Bottom()))
	}
}

func (s *sheet) nameLine(k kind) {
	area, with := s.area, black(s.text, s.TextType)
	baseline, middle := area.Y+1.5*with.Size, area.X+0.64*area.W
	blank := func(label string, left, right float64) {
		left += s.write(with, flushLeft, left, baseline, with.Abridged(label, (right-left)*0.7)) + with.Size/2
		s.rule(left, baseline+0.15*with.Size, right-left, canvas.Grey(0.6))
	}
	blank(s.say("name"), area.X, middle-1.5*with.Size)
	blank(s.say("date"), middle, area.Right())
	text := s.say("rule", "symbols", s.symbols(k.size))
	if k.variant.Has(grid.VariantJigsaw) {
		text = s.say("rule_jigsaw")
	}
	rule := s.fitDisplay(with, text, 1.25, area.W, 2.6*with.Size)
	s.set(rule, area.Centre(), baseline+0.8*with.Size+(2.6*with.Size-rule.height())/2)
}

// puzzleCaption sets the number, grade and pips above a grid, and its target time
// or its variant. Where room is short the type shrinks, then the pips go, then the last.
func (s *sheet) puzzleCaption(e Entry, at canvas.Rect) {
	number, grade, target := strconv.Itoa(e.Number), s.gradeName(e.Rating.Grade), ""
	if minutes := s.targetMinutes(e); minutes > 0 {
		target = s.say("target", "minutes", strconv.Itoa(minutes))
	}
	variant := e.Grid.Shape().Variant()
	if variant != grid.VariantClassic && s.mix.isVariety() {
		target = s.design.phrases.variantName(variant)
	}
	large, small := black(s.strongLabel, s.numberType()), black(s.label, s.CaptionType)
	baseline, gap, pip := at.Y-0.55*s.CaptionType, 0.7*s.CaptionType, 0.56*s.CaptionType
	if large.Width(number)+2*gap+small.Width(grade+target) > at.W {
		large.Size, small.Size, gap = 1.15*s.CaptionType, min(small.Size, s.smallestType), gap/2
	}
	x := at.X + s.write(large, flushLeft, at.X, baseline, number) + gap
	if s.Young {
		x = s.captionStars(x, baseline) + gap
		if s.symbolKey(e, at.Right(), baseline, at.Right()-x) == 0 && small.Width(target) <= at.Right()-x {
			s.write(small, flushRight, at.Right(), baseline, target)
		}
		return
	}
	x += s.write(small, flushLeft, x, baseline, grade) + gap
	if x-gap > at.Right() {
		s.overflow = append(s.overflow, grade)
	}
	spare := at.Right() - x - small.Width(target)
	if key := s.symbolKey(e, at.Right(), baseline, at.Right()-x); key > 0 {
		spare, target = at.Right()-x-key, ""
	}
	// Room is kept for longer numbers, so that neighbours agree on having pips.
	if spare+large.Width(number)-large.Width(strconv.Itoa(len(s.entries))) > canvas.PipsWidth*pip+2*gap {
		s.pips(e.Rating.Grade, x, baseline-capHeight/2*small.Size, pip, canvas.Black)
	}
	if spare >= 0 {
		s.write(small, flushRight, at.Right(), baseline, target)
	} else if target != "" && variant == grid.VariantClassic { // a variant's rule heads the page
		s.omitted = append(s.omitted, target)
	}
}

// references points from under a grid to its answer and, if there is room, its hint.
func (s *sheet) references(e Entry, at canvas.Rect) {
	hint, answer := s.design.phrases.page("hint_page", e.HintPage), s.design.phrases.page("answer_page", e.AnswerPage)
	both := hint + "  " + answer
	small := s.shrunk(black(s.label, s.CaptionType), both, at.W)
	baseline := at.Bottom() + 1.25*s.CaptionType
	if small.Width(both) <= at.W {
		s.writeLink(small, flushLeft, at.X, baseline, hint, e.HintPage)
	} else if hint != "" {
		s.omitted = append(s.omitted, hint)
	}
	if s.writeLink(small, flushRight, at.Right(), baseline, answer, e.AnswerPage) > at.W {
		s.overflow = append(s.overflow, answer)
	}
}

// addAnswers runs the answers on from section to section, starting a new page
// only where their arrangement changes.
func (p *Plan) addAnswers() {
	p.answersPage = p.nextPage()
	if on(p.design.spec.Pages.Openers) {
		p.addOpener(p.say("answers"), 0, p.design.phrases.puzzleRange(1, len(p.entries)))
		p.answersPage = p.Pages()
	}
	tilingOf := func(e Entry) tiling { return p.tileAnswers(kindOf(e.Grid.Shape())) }
	for rest := p.entries; len(rest) > 0; {
		t, count := tilingOf(rest[0]), 0
		for count < min(t.perPage(), len(rest)) && tilingOf(rest[count]) == t {
			rest[count].AnswerPage = p.nextPage()
			count++
		}
		entries := rest[:count]
		rest = rest[count:]
		p.add(page{kind: gridPage, head: p.say("answers"), draw: func(s *sheet) {
			for slot, e := range entries {
				at := t.place(slot, s.area)
				s.answerCaption(e, at)
				s.drawBoard(board{
					Rect: at, givens: e.Grid, solution: e.Solution, unlettered: true,
					digitShare: t.digitShare, spelling: s.spellingOf(e),
				})
			}
		}})
	}
}

func (s *sheet) answerCaption(e Entry, at canvas.Rect) {
	baseline, back := at.Y-0.45*s.CaptionType, s.design.phrases.page("puzzle_page", e.Page)
	x := at.X + s.write(black(s.strongLabel, 1.2*s.CaptionType), flushLeft, at.X, baseline, strconv.Itoa(e.Number)) + 0.6*s.CaptionType
	room := at.Right() - x
	if s.writeLink(s.shrunk(black(s.label, s.CaptionType), back, room), flushLeft, x, baseline, back, e.Page) > room {
		s.overflow = append(s.overflow, back)
	}
}
