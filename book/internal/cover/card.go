package cover

import "ninefold/book/internal/canvas"

// onPaper is the look of a puzzle on white.
func (c sheet) onPaper() Look {
	return Look{c.ink, canvas.White, []canvas.Colour{c.accent.Mix(canvas.White, max(0.35, c.accent.Ink()))}}
}

// showpiece fills a square with the book's mix of variants, or else with one puzzle.
func (c sheet) showpiece(at canvas.Rect, look Look) []canvas.Mark {
	if marks := c.book.Puzzle.Mix(at, look); marks != nil {
		return marks
	}
	return c.book.Puzzle.Marks(c.book.Puzzle.Grid(at.W), at, look)
}

// cardBorder is the share of a card's width that is white on each side.
const cardBorder = 0.035

// drawCard lays the showpiece on a white card, turned by some degrees.
func (c sheet) drawCard(card canvas.Rect, degrees float64, look Look, shadow canvas.Colour) {
	border, drop := cardBorder*card.W, 0.022*card.W
	under, puzzle := card, card.Inset(border)
	under.X, under.Y = card.X+drop, card.Y+drop
	marks := []canvas.Mark{canvas.Rounded(under, border, shadow), canvas.Rounded(card, border, canvas.White)}
	marks = append(marks, c.showpiece(puzzle, look)...)
	c.Add(canvas.Group{Marks: marks, About: card.Middle(), Degrees: degrees, Crop: c.fullFront()})
}
