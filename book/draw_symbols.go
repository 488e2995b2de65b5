package book

import (
	"slices"
	"strings"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
	"ninefold/grid"
	"ninefold/internal/figure"
)

// wordOf returns a puzzle's word, or nil. A book's words of one length take turns.
func (p *Plan) wordOf(e Entry) figure.Word {
	size := e.Grid.Shape().Size()
	words := p.design.words[size]
	if len(words) == 0 {
		return nil
	}
	turn := e.Number - 1
	for _, s := range p.sections[:e.Section] {
		if s.Size != size {
			turn -= len(s.entries)
		}
	}
	return words[turn%len(words)]
}

// spellingOf is zero for a puzzle without a word.
func (p *Plan) spellingOf(e Entry) figure.Spelling {
	if word := p.wordOf(e); word != nil {
		return word.Spell(e.Grid, e.Solution)
	}
	return figure.Spelling{}
}

// wordsFor returns the design with the phrases that speak in a puzzle's own letters.
func (p *Plan) wordsFor(e Entry) *Design {
	d := *p.design
	if letters := p.spellingOf(e).Letters; letters != nil {
		d.phrases = d.phrases.naming(letters)
	}
	return &d
}

// otherSymbols is Plan.symbols for a book of letters or shapes.
func (p *Plan) otherSymbols(size int) string {
	switch phrases := p.design.phrases; {
	case len(p.design.words) > 0:
		return p.say("word_symbols")
	case p.design.spec.Symbols == Letters:
		return p.say("alphabet_symbols", "last", phrases.digit(grid.Digit(size)))
	default:
		shape, _ := grid.ShapeOfSize(size)
		return phrases.digits(shape.Digits())
	}
}

// wordRule is empty in a book without words.
func (p *Plan) wordRule() string {
	if len(p.design.words) == 0 {
		return ""
	}
	return p.say("rule_word")
}

// shadeWord goes under the grid's lines.
func (s *sheet) shadeWord(f fitting, b board) {
	for _, c := range b.spelling.Cells {
		if cell := f.square(f.Places[c]); b.spelling.Ringed {
			s.Add(canvas.Shape{Rect: cell.Inset(0.06 * cell.W), Round: true, Outline: s.CellLine, Colour: b.ink})
		} else {
			s.fill(cell, s.tint())
		}
	}
}

// drawSymbol draws a digit as the book prints it. A shape that is not given is hollow.
func (s *sheet) drawSymbol(b board, digit grid.Digit, cell canvas.Rect, with typeface.Type, given bool) {
	const letterShare = 0.9 // of a digit's size, to leave room for a W or an accent
	switch {
	case s.design.spec.Symbols == Shapes && int(digit) <= s.design.shapeCount():
		if len(s.design.spec.Pictures) > 0 && len(b.tints) > 0 { // whose white would hide a tint
			cell = cell.Inset(0.1 * cell.W)
		}
		s.drawShape(digit, cell, !given, b.ink)
	case s.design.spec.Symbols == Letters:
		letter := alphabet[digit-1]
		if b.spelling.Letters != nil {
			letter = b.spelling.Letters[digit-1]
		}
		with.Font = slices.Concat(with.Font, s.text) // for a script that only the book's font has
		with.Size = max(letterShare*with.Size, min(with.Size, s.smallestType))
		s.Add(canvas.Text{
			X: cell.Centre() - with.Width(letter)/2, Y: with.BaselineAround(cell.Y + cell.H/2),
			Type: with, Colour: b.ink, Text: letter, InCell: true,
		})
	default:
		s.drawDigit(digit, cell, with, b.ink)
	}
}

func (s *sheet) drawShape(digit grid.Digit, cell canvas.Rect, hollow bool, colour canvas.Colour) {
	if paths := s.design.spec.Pictures; len(paths) > 0 {
		share := givenPicture
		if hollow {
			share = enteredPicture
		}
		s.Add(canvas.Fitted(s.design.pictures[paths[digit-1]], canvas.Square(cell.Middle(), share*cell.W)))
		return
	}
	shape := canvas.Polygon{Colour: colour}
	for _, at := range figure.ShapeOf(digit, hollow) {
		shape.Points = append(shape.Points, canvas.Point{X: cell.Centre() + at.X*cell.W, Y: cell.Y + (0.5+at.Y)*cell.H})
	}
	s.Add(shape)
}

// symbolKey lists a puzzle's letters or shapes at the right of its caption, in the
// room that is left there, and returns the width that it took.
func (s *sheet) symbolKey(e Entry, right, baseline, room float64) float64 {
	size := e.Grid.Shape().Size()
	if s.design.spec.Symbols == Shapes {
		side := min(s.numberType(), max(0, room)/float64(size))
		for i := range size {
			cell := canvas.Rect{X: right - side*(float64(size-i)-0.15), Y: baseline - 0.75*side, W: side, H: side}
			s.drawShape(grid.Digit(i+1), cell, false, canvas.Black)
		}
		return side * float64(size)
	}
	word := s.wordOf(e)
	if word == nil {
		return 0
	}
	with, letters := black(s.strongLabel, s.CaptionType), strings.Join(word.Sorted(), " ")
	if with.Width(letters) > room {
		letters = strings.Join(word.Sorted(), "")
	}
	width := s.write(s.shrunk(with, letters, room), flushRight, right, baseline, letters)
	if width > room {
		s.overflow = append(s.overflow, letters)
	}
	return width
}

// sampleSpelling spells the book's first word of that length in a grid that is only shown.
func (d *Design) sampleSpelling(puzzle, solution grid.Grid) figure.Spelling {
	if words := d.words[puzzle.Shape().Size()]; len(words) > 0 && !solution.IsZero() {
		return words[0].Spell(puzzle, solution)
	}
	return figure.Spelling{}
}
