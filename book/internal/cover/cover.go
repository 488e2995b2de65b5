// Package cover draws a book's wrap-around cover: its front in one of the built-in
// designs or over the user's artwork, its back and its spine. Package book says what is
// to go on it, draws its puzzle, and checks the result. All lengths are in points.
package cover

import (
	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
	"ninefold/grid"
	"ninefold/rate"
)

// A Book is all that a cover needs to know of one.
type Book struct {
	Style    Style
	Wrap     Wrap
	Limits   Limits
	Faces    Faces
	Words    Words
	Sections []Section
	Puzzle   Showpiece
	Sample   *canvas.Page // of the interior, for the back

	Scale                  float64 // of the trim, where 6×9 inches is 1
	TextType, SmallestType float64 // of the interior, which a large-print cover must match
}

// A Style is what the user has chosen for a cover.
type Style struct {
	*Design
	Field, Accent canvas.Colour
	Text          *canvas.Colour // nil for whichever is legible

	Artwork  *canvas.Image    // in place of the design's front; may be nil
	Finished bool             // the artwork has its lettering already
	Panels   bool             // text on the artwork stands on panels of Field
	TitleAt  canvas.Alignment // down the artwork
}

// Limits are the printer's.
type Limits struct {
	Margin, SpineMargin        float64 // that text keeps from an edge, and from a fold of the spine
	SmallestType, ThinnestLine float64
	LightestGrey               float64 // as a share of full ink
}

// Faces holds a font for each job on a cover.
type Faces struct{ Title, Strong, Plain, Digits typeface.Font }

// Words are what a cover says. Any but the title may be empty.
type Words struct {
	Title, Subtitle, Author string
	Before, Keyword, After  string // the title, cut around the words to set largest
	Kind                    string // "Killer Sudoku", if the title does not say so
	Varieties               string
	LargePrint              string
	Series                  string
	Volume, VolumeNumber    string // "Volume 3" and "3"
	Tagline, Count          string // the count is a part of the tagline
	Levels                  string // grades and sizes
	Back                    string
}

// Separator stands between the items of a line. A line break takes its place.
const Separator = " · "

// A Section is a row of the table on the back.
type Section struct {
	Heading, Numbers string
	Grade            rate.Grade // 0 if its puzzles differ
}

// A Showpiece is the puzzle on the front.
type Showpiece interface {
	// Grid returns one that can be read at that size.
	Grid(side float64) grid.Grid
	// Marks draws it.
	Marks(puzzle grid.Grid, at canvas.Rect, look Look) []canvas.Mark
	// Mix draws parts of several puzzles in a square, or nothing if the book has just one variant.
	Mix(at canvas.Rect, look Look) []canvas.Mark
}

// A Look is the colours of the puzzle on a front.
type Look struct {
	Ink, Paper canvas.Colour
	Tints      []canvas.Colour // for the cells that show its kind, by digit
}

// A Drawing is a finished cover.
type Drawing struct {
	canvas.Page
	Overflow []string // texts that had no room
	Omitted  []string // likewise, but the spine can do without them
}

// Draw draws a book's cover.
func Draw(b Book) Drawing {
	c := newSheet(b)
	if b.Style.Artwork != nil {
		c.drawWithArtwork()
		return *c.Drawing
	}
	c.fill(c.Whole, c.field)
	b.Style.drawFront(c)
	c.drawBack()
	c.drawSpine()
	return *c.Drawing
}
