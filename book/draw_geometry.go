package book

import (
	"slices"

	"ninefold/book/internal/canvas"
	"ninefold/internal/figure"
)

// A geometry is the measures of a book's pages, once its gutter is settled.
type geometry struct {
	layout
	trim                         trim
	top, bottom, inside, outside float64
	smallestType                 float64 // to which text may shrink
}

// clearance keeps the overhang of a letter or line off the printer's limit.
const clearance = 2.0

func (d *Design) geometry(pages int) geometry {
	l := d.layout
	margin := func(inches float64) float64 { return max(inches*inch, d.printer.Margin*inch+clearance) }
	return geometry{
		layout: l, trim: d.trim, top: margin(l.Top), bottom: margin(l.Bottom), outside: margin(l.Outside),
		inside:       max(d.printer.gutter(pages)+max(l.Binding*inch, clearance), margin(l.Outside)),
		smallestType: max(l.SmallestType, d.printer.SmallestType),
	}
}

func rightHand(page int) bool { return page%2 == 1 }

// frame is the part of a page within the margins.
func (g geometry) frame(page int) canvas.Rect {
	left := g.outside
	if rightHand(page) {
		left = g.inside
	}
	return canvas.Rect{X: left, Y: g.top, W: g.trim.width - g.inside - g.outside, H: g.trim.height - g.top - g.bottom}
}

// body is the frame without the running head and the page number.
func (g geometry) body(page int) canvas.Rect {
	body := g.frame(page)
	body.H -= 2.1 * g.CaptionType
	return body.Below(body.Y + g.headType()*1.55 + g.CaptionType*1.1)
}

func (g geometry) headType() float64 {
	if g.NameLine {
		return 1.8 * g.CaptionType
	}
	return 1.2 * g.CaptionType
}

// nameLineHeight is what the name line and the rule take from a worksheet.
func (g geometry) nameLineHeight() float64 {
	if !g.NameLine {
		return 0
	}
	return 5.6 * g.TextType
}

// The counts that a page can take.
var (
	puzzlesPerPage = []int{1, 2, 4, 6, 9}
	answersPerPage = []int{1, 2, 4, 6, 9, 12}
)

// A tiling is how equal grids, with a caption above and perhaps below, share a page.
type tiling struct {
	columns, rows int
	side          float64 // across a grid, with its outside clues
	shortfall     float64 // the share of that by which a grid is less high
	above, below  float64
	axis          float64 // for the names of rows and columns, to the left and above
	gap           float64
	digitShare    float64 // type size ÷ cell width
}

func (t tiling) perPage() int                  { return t.columns * t.rows }
func (t tiling) height() float64               { return t.side * (1 - t.shortfall) }
func (t tiling) cell(f footprint) float64      { return t.side / f.across() }
func (t tiling) digitType(f footprint) float64 { return t.digitShare * t.cell(f) }

// finestType names the smallest lettering of a puzzle, and gives its size. Sums and
// clues grow with the book's smallest type, so theirs is the most that they can have.
func (g geometry) finestType(t tiling, f footprint) (what string, size float64) {
	what, size = "digits", t.digitType(f)
	cell := g.withinFrame(t.side, f) / f.across()
	if f.hasCages() {
		what, size = "sums", figure.LargestSumSize*cell
	}
	if f.lettering != 0 && f.lettering*cell < size {
		return "clues", f.lettering * cell
	}
	return what, size
}

// fit returns the arrangement that gives the largest grids.
func (t tiling) fit(count int, width, height float64) tiling {
	for columns := 1; columns <= count; columns++ {
		if count%columns != 0 {
			continue
		}
		rows := count / columns
		side := t.sideIn(columns, rows, width, height)
		if columns == 1 || side > t.side {
			t.columns, t.rows, t.side = columns, rows, side
		}
	}
	return t
}

func (t tiling) sideIn(columns, rows int, width, height float64) float64 {
	across := (width+t.gap)/float64(columns) - t.gap - t.axis
	down := (height+t.gap)/float64(rows) - t.above - t.axis - t.below - t.gap
	return max(1, min(across, down/(1-t.shortfall)))
}

// numberType is the size of a puzzle's number.
func (g geometry) numberType() float64 {
	if g.Young {
		return 2.1 * g.CaptionType
	}
	return 1.6 * g.CaptionType
}

// digitShare is the size of a puzzle's digits, in cells.
func (k kind) digitShare() float64 {
	switch {
	case k.overlaps():
		return 0.7 // its cells are small
	case k.hasCages():
		return 0.52 // to keep clear of the sums
	case k.hasClues():
		return 0.55 // to stand within a circle, and clear of dots and letters
	}
	return 0.62
}

// answerTiling returns the tilings of a kind's answers, by the count on a page.
func (g geometry) answerTiling(k kind) func(count int) tiling {
	body := g.body(1)
	t := tiling{shortfall: k.shortfall(), above: 1.45 * g.CaptionType, gap: 0.75 * g.Gap * inch, digitShare: 0.7}
	return func(count int) tiling { return t.fit(count, body.W, body.H) }
}

// place returns where the grid in a slot lies. Spare room is shared out between
// the grids, up to a point; what is left goes around them.
func (t tiling) place(slot int, area canvas.Rect) canvas.Rect {
	spread := func(count int, extent, room, widestGap float64) (start, step float64) {
		n := float64(count)
		gap := min(widestGap, max(t.gap, (room-n*extent)/max(n-1, 1)))
		return (room - n*extent - (n-1)*gap) / 2, extent + gap
	}
	left, across := spread(t.columns, t.axis+t.side, area.W, 2.5*t.gap)
	top, down := spread(t.rows, t.above+t.axis+t.height()+t.below, area.H, 2.5*t.gap)
	return canvas.Rect{
		X: area.X + left + t.axis + across*float64(slot%t.columns),
		Y: area.Y + top*0.7 + t.above + t.axis + down*float64(slot/t.columns),
		W: t.side, H: t.height(),
	}
}

// mostThatSuit returns the tiling with the most grids that suits, and failing
// that the one with the fewest.
func mostThatSuit(counts []int, tile func(int) tiling, suits func(tiling) bool) (best tiling, found bool) {
	for _, count := range slices.Backward(counts) {
		if best = tile(count); suits(best) {
			return best, true
		}
	}
	return best, false
}

// cellScale is the width of a comfortable cell against a 9×9 grid's. Small
// grids are for young hands; large ones would fit no page otherwise.
var cellScale = map[int]float64{4: 1.5, 6: 1.2, 8: 1.05, 9: 1, 10: 1, 12: 0.95, 16: 0.9, 25: 0.8}

// cageScale widens cells by what the outlines and sums of cages take from them.
const cageScale = 1.2

// puzzleCounts lists how many puzzles of the kind may share a page.
func (k kind) puzzleCounts() []int {
	const widestPair = 15 // cells
	switch {
	case !k.overlaps():
		return puzzlesPerPage
	case k.extent() <= widestPair:
		return []int{1, 2}
	}
	return []int{1}
}

// isComfortable reports whether a puzzle has the cells and the type that the template wants.
func (g geometry) isComfortable(t tiling, f footprint) bool {
	comfortable := g.Cell * inch * cellScale[f.size]
	if f.hasCages() {
		comfortable = max(comfortable, g.Cell*inch*cageScale)
	}
	_, size := g.finestType(t, f)
	return t.cell(f) >= comfortable && size >= g.smallestType
}

// tileAnswers arranges as many answers as the book asks for, or else as many as suit their kind.
// A count that was chosen with its other grids in mind is only an upper limit for overlapping ones.
func (p *Plan) tileAnswers(k kind) tiling {
	perPage := p.design.spec.AnswersPerPage
	suited, _ := mostThatSuit(answersPerPage, p.answerTiling(k), func(t tiling) bool {
		const captionEms = 9.5 // a number and a page reference
		legible := t.digitType(footprint{kind: k}) >= max(p.AnswerType, p.smallestType)
		return legible && t.side >= captionEms*p.CaptionType
	})
	if perPage == 0 || k.overlaps() && p.mix.isVariety() && suited.perPage() < perPage {
		return suited
	}
	return p.answerTiling(k)(perPage)
}
