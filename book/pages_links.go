package book

import (
	"ninefold/book/internal/canvas"
	"ninefold/grid"
)

// onScreen reports whether the book gets bookmarks and links. Printers that bind
// books refuse both.
func (p *Plan) onScreen() bool { return !p.design.printer.Bound }

// bookmark lists the page that is added next.
func (p *Plan) bookmark(title string) { p.bookmarkAt(p.nextPage(), canvas.Bookmark{Title: title}) }

func (p *Plan) bookmarkAt(page int, mark canvas.Bookmark) {
	if mark.Title = oneLine(mark.Title); !p.onScreen() || page == 0 || mark.Title == "" {
		return
	}
	if p.bookmarks == nil {
		p.bookmarks = map[int][]canvas.Bookmark{}
	}
	p.bookmarks[page] = append(p.bookmarks[page], mark)
}

// bookmarkParts lists what the contents do, and each section's pages of puzzles.
func (p *Plan) bookmarkParts() {
	part := func(page int, title string) { p.bookmarkAt(page, canvas.Bookmark{Title: title}) }
	part(p.contentsPage, p.say("contents"))
	if p.ownVariant() == grid.VariantClassic {
		part(p.howToPlayPage, p.say("how_to_play"))
	}
	for _, l := range p.lessons {
		part(*l.page, l.heading)
	}
	for _, s := range p.sections {
		part(s.page, s.Heading)
		if s.Heading == "" {
			continue
		}
		for _, l := range s.leaves {
			first, last := l.entries[0], l.entries[len(l.entries)-1]
			title := p.design.phrases.puzzleRange(first.Number, last.Number)
			p.bookmarkAt(first.Page, canvas.Bookmark{Title: title, Nested: true})
		}
	}
	part(p.hintsPage, p.say("hints"))
	part(p.secondHintsPage, p.say("second_hints"))
	part(p.starsPage, p.say("young_stars"))
	part(p.keyStepsPage, p.say("key_steps"))
	part(p.answersPage, p.say("answers"))
}

// link makes an area lead to a page, unless that is 0.
func (s *sheet) link(from canvas.Rect, page int) {
	if s.onScreen() && page != 0 {
		s.Links = append(s.Links, canvas.Link{Rect: from, Page: page})
	}
}

// writeLink is write for a line that leads to a page.
func (s *sheet) writeLink(with pen, align alignment, x, baseline float64, text string, page int) float64 {
	width := s.write(with, align, x, baseline, text)
	if text != "" {
		s.link(canvas.Rect{X: x - float64(align)*width, Y: baseline - with.Size, W: width, H: textLeading * with.Size}, page)
	}
	return width
}
