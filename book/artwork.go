package book

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"ninefold/book/internal/canvas"
	"ninefold/grid"
)

// An Artwork is one puzzle for a layout program to place: its grade, its grid and its rule.
type Artwork struct {
	Puzzle
	Solved    bool    // the grid shows the solution
	Yesterday *Puzzle // if set, its solution stands below
}

// An Artist draws artworks as a book draws its puzzles, in black and its tints.
// It is safe for concurrent use.
type Artist struct {
	plan  *Plan   // without pages
	width float64 // 0 to suit each puzzle
}

// The measures of an artwork, in points.
const (
	millimetre                         = inch / 25.4
	usualArtwork                       = 90 * millimetre // about two columns of a newspaper
	narrowestArtwork, widestArtwork    = 30 * millimetre, 600 * millimetre
	smallestArtworkType                = 5.0 // that newsprint holds
	artworkText, largestArtworkText    = 8.0, 14.0
	artworkCellLine, artworkBoxLine    = 0.5, 1.6
	yesterdayShare, yesterdayDigitSize = 0.42, 0.7 // of the width, and of a cell
)

// NewArtist takes a language of templates.Languages. Without a width, artworks are
// 90 mm wide, or as much wider as their puzzles need.
func NewArtist(width Length, language string) (*Artist, error) {
	points, err := width.points()
	if err != nil {
		return nil, err
	}
	if width != "" && (points < narrowestArtwork-0.01 || points > widestArtwork+0.01) {
		return nil, fmt.Errorf(`a width of %s is %.0f mm, but must be from 30 to 600: write it as "90mm" or "3.5in"`,
			width, points/millimetre)
	}
	d, err := Prepare(Spec{Language: language}, nil)
	if err != nil {
		return nil, err
	}
	g := d.geometry(1)
	g.smallestType, g.CellLine, g.BoxLine, g.CellLineInk = smallestArtworkType, artworkCellLine, artworkBoxLine, 1
	return &Artist{&Plan{design: d, geometry: g}, points}, nil
}

// Check reports why an artwork cannot be drawn. If it can, but its type would be too small
// to print, wider is the width that it needs.
func (a *Artist) Check(art Artwork) (wider Length, err error) {
	for _, p := range []*Puzzle{&art.Puzzle, cmp.Or(art.Yesterday, &art.Puzzle)} {
		if err := vetPuzzles([]Puzzle{*p}); err != nil {
			return "", fmt.Errorf("the artwork %w", err)
		}
	}
	if least := a.leastWidth(art.Grid.Shape()); least > a.widthOf(art) {
		return Length(fmt.Sprintf("%.0fmm", least/millimetre)), nil
	}
	return "", nil
}

// leastWidth is rounded up to a millimetre.
func (a *Artist) leastWidth(shape *grid.Shape) float64 {
	f := footprintOf(shape)
	_, finest := a.plan.finestType(tiling{side: usualArtwork, digitShare: f.digitShare()}, f)
	return math.Ceil(usualArtwork*smallestArtworkType/finest/millimetre) * millimetre
}

func (a *Artist) widthOf(art Artwork) float64 {
	if a.width != 0 {
		return a.width
	}
	return max(usualArtwork, a.leastWidth(art.Grid.Shape()))
}

// WritePDF writes a page for each artwork, with the fonts embedded.
func (a *Artist) WritePDF(w io.Writer, artworks ...Artwork) error {
	if len(artworks) == 0 {
		return errors.New("there is no artwork to write")
	}
	for _, art := range artworks {
		if _, err := a.Check(art); err != nil {
			return err
		}
	}
	return canvas.WritePDF(w, a.plan.say("title"), "", func(yield func(*canvas.Page) bool) {
		for _, art := range artworks {
			if !yield(a.draw(art)) {
				return
			}
		}
	})
}

// WriteSVG writes an artwork with its text as outlines.
func (a *Artist) WriteSVG(w io.Writer, art Artwork) error {
	if _, err := a.Check(art); err != nil {
		return err
	}
	title := a.plan.design.phrases.titleOf(art.Grid.Shape().Variant()) + ", " + a.plan.gradeName(art.Rating.Grade)
	return canvas.WriteOutlinedSVG(w, title, a.draw(art))
}

func (p phrasebook) titleOf(v grid.Variant) string {
	if v == grid.VariantClassic {
		return p.say("title")
	}
	return p.say("variant_title", "variant", p.variantName(v))
}

// fullRule states all of a puzzle's rules, for a reader who has no page on how to play.
func (p *Plan) fullRule(puzzle Puzzle) string {
	shape := puzzle.Grid.Shape()
	sentences := append(p.design.phrases.rulesOf(shape), p.notesOnCages(Entry{Puzzle: puzzle})...)
	if !shape.Variant().Has(grid.VariantJigsaw) { // whose own sentence takes the place of this
		sentences = slices.Insert(sentences, 0, p.say("rule", "symbols", p.symbols(shape.Size())))
	}
	return strings.Join(sentences, " ")
}

func (a *Artist) draw(art Artwork) *canvas.Page {
	width, shape := a.widthOf(art), art.Grid.Shape()
	s := &sheet{Page: canvas.Page{Width: width}, Plan: a.plan, fonts: a.plan.design.fonts}
	size := min(max(artworkText*math.Sqrt(width/usualArtwork), smallestArtworkType), largestArtworkText)
	b := board{givens: art.Grid, digitShare: kindOf(shape).digitShare()}
	if art.Solved {
		b.solution = art.Solution
	}
	b.Rect = canvas.Rect{Y: s.artworkHeading(art.Puzzle, size), W: width, H: s.heightOf(shape, width)}
	s.drawBoard(b)
	s.Height = b.Bottom()
	if art.Solved {
		return &s.Page
	}
	key := s.keyOf(shape, width)
	s.drawKey(key, width/2, b.Bottom())
	top, ruleWidth := b.Bottom()+key.height()+0.7*size, width
	var answer canvas.Rect
	if art.Yesterday != nil {
		legible := smallestArtworkType/yesterdayDigitSize*float64(art.Yesterday.Grid.Shape().Extent()) + s.BoxLine
		answer.W = min(max(yesterdayShare*width, legible), width)
	}
	beside := answer.W > 0 && answer.W <= width/2
	if beside {
		answer.X, answer.Y, ruleWidth = width-answer.W, top, width-answer.W-1.2*size
	}
	s.Height = s.setFlush(black(s.text, size), s.fullRule(art.Puzzle), 0, top, ruleWidth)
	if !beside {
		answer.X, answer.Y = (width-answer.W)/2, s.Height+0.5*size
	}
	if art.Yesterday != nil {
		s.Height = max(s.Height, s.yesterday(*art.Yesterday, answer, size))
	}
	return &s.Page
}

// heightOf is less than the width for a wide layout, whose frame is no thinner for that.
func (g geometry) heightOf(shape *grid.Shape, width float64) float64 {
	return width - kindOf(shape).shortfall()*(width-g.heavyLine(width, kindOf(shape)))
}

// artworkHeading sets the name on the left and the grade on the right, and returns where the grid starts.
func (s *sheet) artworkHeading(p Puzzle, size float64) float64 {
	small, grade, pip := black(s.label, 1.1*size), s.gradeName(p.Rating.Grade), 0.62*size
	pipsLeft := s.Width - canvas.PipsWidth*pip
	room := pipsLeft - small.Width(grade) - 1.6*size
	title := s.design.phrases.titleOf(p.Grid.Shape().Variant())
	large := black(s.strongLabel, 1.5*size)
	large.Size = max(size, s.shrunk(large, title, room).Size)
	bottom := s.setFlush(large, title, 0, 0, room)
	baseline := bottom - (artworkLeading-1)*large.Size
	s.write(small, flushRight, pipsLeft-0.6*size, baseline, grade)
	s.pips(p.Rating.Grade, pipsLeft, baseline-capHeight/2*small.Size, pip, canvas.Black)
	return bottom + 0.3*size
}

const artworkLeading = 1.25

// setFlush sets a paragraph from its top left corner, and returns where it ends.
func (s *sheet) setFlush(with pen, text string, x, y, width float64) float64 {
	for _, line := range with.Wrap(text, width) {
		s.write(with, flushLeft, x, y+with.Size, line)
		y += artworkLeading * with.Size
	}
	return y
}

// yesterday draws a solution under its caption, and returns where it ends.
func (s *sheet) yesterday(p Puzzle, at canvas.Rect, size float64) float64 {
	caption := s.say("yesterday")
	at.Y = s.setFlush(s.shrunk(black(s.strongLabel, size), caption, at.W), caption, at.X, at.Y, at.W) + 0.2*size
	at.H = s.heightOf(p.Grid.Shape(), at.W)
	s.drawBoard(board{Rect: at, givens: p.Grid, solution: p.Solution, unlettered: true, digitShare: yesterdayDigitSize})
	return at.Bottom()
}
