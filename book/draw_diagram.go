package book

import (
	"math"
	"slices"
	"strconv"

	"ninefold/book/internal/canvas"
	"ninefold/book/internal/typeface"
	"ninefold/grid"
	"ninefold/internal/diagram"
	"ninefold/internal/figure"
)

// A plate is a step's diagram, or the position before it, ready to be drawn in black and grey.
type plate struct {
	*diagram.Diagram
	puzzle   grid.Grid
	spelling figure.Spelling
}

// The inks of a diagram.
const (
	patternInk = 0.32 // of a pattern's cells
	noteInk    = 0.75 // of pencil marks that play no part
	strikeInk  = 0.45 // of the line through a mark, which must leave it legible
	offInk     = 0.55 // of an arrow to what would be false
)

// largestNote is the size, in cells, up to which pencil marks may grow to the smallest type.
func (pl plate) largestNote() float64 { return 2.2 * float64(pl.NoteRadius) / diagram.Unit }

// legibleWidth is the least at which a plate, with its axes, has no type too small.
func (p *Plan) legibleWidth(pl plate) float64 {
	f := footprintOf(pl.puzzle.Shape())
	finest := pl.largestNote()
	if f.lettering != 0 {
		finest = min(finest, f.lettering)
	}
	return p.smallestType/finest*f.across() + 2*p.BoxLine + p.axisRoom(f.kind)
}

// axisRoom is what the names of rows and columns take, above a grid and to its left. A layout has
// none, since its steps are counted within one of its grids.
func (p *Plan) axisRoom(k kind) float64 {
	if k.overlaps() {
		return 0
	}
	with := black(p.design.fonts.label, p.smallestType)
	return max(with.Width(p.axisLabel("row", k.size)), with.Size) + 0.45*with.Size
}

// axisLabel is a bare number in a book that names its cells in a way of its own.
func (p *Plan) axisLabel(axis string, number int) string {
	if key := axis + "_label"; p.design.forVariants("cell", key) == key {
		return p.say(key, axis, strconv.Itoa(number))
	}
	return strconv.Itoa(number)
}

// drawAxes names a board's rows and columns, beyond its outside clues.
func (s *sheet) drawAxes(b board) {
	const ink = 0.6
	f, with := s.figureOf(b), pen{typeface.Type{Font: s.label, Size: s.smallestType}, canvas.Grey(ink)}
	cell, m := f.inner.W/float64(f.Side), marginsOf(f.Figure)
	gap := 0.3*with.Size + f.heavy/2
	for i := range f.Side {
		at := f.square(figure.Place{Row: i, Column: i}).Middle()
		s.write(with, centred, at.X, f.inner.Y-m.top*cell-1.2*gap, s.axisLabel("column", i+1))
	}
	for i := range f.Side {
		at := f.square(figure.Place{Row: i, Column: i}).Middle()
		s.write(with, flushRight, f.inner.X-m.left*cell-gap, with.BaselineAround(at.Y), s.axisLabel("row", i+1))
	}
}

// plateHeight is less than the width for a wide layout.
func plateHeight(pl plate, width float64) float64 {
	return width * (1 - kindOf(pl.puzzle.Shape()).shortfall())
}

// A plotter draws in a diagram's measures.
type plotter struct {
	*sheet
	board  board
	origin canvas.Point
	unit   float64 // points to each of the diagram's
	note   float64 // the type of pencil marks
	radius float64 // of the disc behind one
}

func (d plotter) at(x, y float64) canvas.Point {
	return canvas.Point{X: d.origin.X + x*d.unit, Y: d.origin.Y + y*d.unit}
}

func (d plotter) point(p diagram.Point) canvas.Point { return d.at(float64(p.X), float64(p.Y)) }

func (d plotter) cell(corner diagram.Point) canvas.Rect {
	at, side := d.point(corner), diagram.Unit*d.unit
	return canvas.Rect{X: at.X, Y: at.Y, W: side, H: side}
}

// drawPlate draws a plate with its axes, from a top left corner.
func (s *sheet) drawPlate(pl plate, x, y, width float64) {
	s.teaches = true
	shape := pl.puzzle.Shape()
	axis := s.axisRoom(kindOf(shape))
	at := canvas.Rect{X: x + axis, Y: y + axis, W: width - axis, H: plateHeight(pl, width) - axis}
	b := board{Rect: at, givens: grid.Empty(shape), spelling: figure.Spelling{Letters: pl.spelling.Letters}}
	b.tints = map[grid.Cell]canvas.Colour{}
	for _, tint := range pl.Tints {
		b.tints[shape.Cell(tint.Y/diagram.Unit, tint.X/diagram.Unit)] = s.tintOf(tint.Role)
	}
	if axis > 0 {
		s.drawAxes(b)
	}
	f := s.figureOf(b)
	s.drawFigure(f, b)
	cell := f.inner.W / float64(f.Side)
	d := plotter{sheet: s, board: b, origin: canvas.Point{X: f.inner.X, Y: f.inner.Y}, unit: cell / diagram.Unit}
	d.note = min(max(float64(pl.NoteType)*d.unit, s.smallestType), pl.largestNote()*cell)
	d.radius = float64(pl.NoteRadius) * d.unit
	d.drawKeyCages(pl, f)
	for _, tint := range pl.Tints {
		d.drawFrame(d.cell(tint.Point), tint.Role)
	}
	for _, tag := range pl.Tags {
		corner, with := d.cell(tag.Point), black(s.strongDigit, d.note)
		s.write(with, flushRight, corner.Right()-0.08*cell, corner.Y+0.05*cell+capHeight*with.Size, tag.Text)
	}
	for _, digit := range pl.Digits {
		d.drawEntry(digit, float64(pl.DigitType)*d.unit)
	}
	for _, arrow := range pl.Arrows {
		d.drawArrow(arrow)
	}
	for _, note := range pl.Notes {
		d.drawNote(note.Digit, d.point(note.Point), note.Role)
	}
}

func (p *Plan) tintOf(role diagram.Role) canvas.Colour {
	switch role {
	case diagram.InHouse:
		return p.tint()
	case diagram.Placed:
		return canvas.White
	}
	return canvas.Grey(max(patternInk, p.tint().Ink()+0.14))
}

// drawFrame tells apart the roles that greys alone would not.
func (d plotter) drawFrame(cell canvas.Rect, role diagram.Role) {
	if role == diagram.Counterpart {
		d.Add(canvas.Shape{Rect: cell.Inset(d.CellLine), Outline: 2.2 * d.CellLine})
	}
}

func (d plotter) drawKeyCages(pl plate, f fitting) {
	if pl.KeyCages == nil {
		return
	}
	for _, line := range pl.KeyCages.Lines {
		if line.Weight == figure.Dash {
			d.Add(capped(f.stroke(line, 1.9*d.CellLine, canvas.Black)))
		}
	}
}

func (d plotter) drawEntry(digit diagram.Glyph, size float64) {
	with, cell := typeface.Type{Font: d.digit, Size: size}, canvas.Square(d.point(digit.Point), diagram.Unit*d.unit)
	b := d.board
	if digit.Role != diagram.Solved {
		with.Font = d.strongDigit
	}
	if digit.Role == diagram.Placed {
		d.Add(canvas.Rounded(canvas.Square(cell.Middle(), 1.2*size), 0.15*size, canvas.Black))
		b.ink = canvas.White
	}
	d.drawSymbol(b, digit.Digit, cell, with, digit.Role != diagram.Solved)
}

// drawNote rings a pencil mark of the pattern, or one that would be false. One that would be true
// stands on a black disc, one that is placed on a square, and one that goes is struck through.
func (d plotter) drawNote(digit grid.Digit, at canvas.Point, role diagram.Role) {
	with, b, room := typeface.Type{Font: d.strongDigit, Size: d.note}, d.board, canvas.Square(at, 2*d.radius)
	room = canvas.Square(at, max(room.W, 1.05*d.note))
	switch role {
	case diagram.InPattern, diagram.ClaimedOff:
		d.Add(canvas.Shape{Rect: room, Round: true, Colour: canvas.White})
		d.Add(canvas.Shape{Rect: room, Round: true, Outline: d.CellLine})
	case diagram.ClaimedOn, diagram.Placed:
		d.Add(canvas.Shape{Rect: room, Round: role == diagram.ClaimedOn})
		b.ink = canvas.White
	case diagram.Eliminated:
		d.Add(canvas.Shape{Rect: room, Colour: canvas.White})
		stroke := canvas.Line{X: room.X, Y: room.Bottom(), Right: room.W, Down: -room.H, Weight: d.CellLine}
		stroke.Colour = canvas.Grey(strikeInk)
		d.Add(stroke, canvas.Shape{Rect: room, Outline: d.CellLine})
	default:
		with.Font, b.ink = d.digit, canvas.Grey(noteInk)
	}
	if digit != grid.Blank {
		d.drawSymbol(b, digit, room, with, true)
	}
}

func (d plotter) drawArrow(a diagram.Arrow) {
	const pieces = 16
	stroke := canvas.Stroke{Weight: 1.2 * d.CellLine}
	if a.Role == diagram.ClaimedOff {
		stroke.Colour = canvas.Grey(offInk)
	}
	for i := range pieces + 1 {
		t := float64(i) / pieces
		along := func(from, bend, to float64) float64 { return (1-t)*(1-t)*from + 2*t*(1-t)*bend + t*t*to }
		stroke.Points = append(stroke.Points, d.at(along(a.From.X, a.Bend.X, a.To.X), along(a.From.Y, a.Bend.Y, a.To.Y)))
	}
	tip := stroke.Points[pieces]
	backwards := math.Atan2(a.Bend.Y-a.To.Y, a.Bend.X-a.To.X) * 180 / math.Pi
	barb := canvas.Point{X: tip.X + 1.1*d.radius, Y: tip.Y}
	const spread = 24 // degrees
	head := []canvas.Point{tip, barb.Turn(tip, backwards-spread), barb.Turn(tip, backwards+spread)}
	d.Add(stroke, canvas.Polygon{Points: head, Colour: stroke.Colour})
}

// A legendEntry shows a role as a cell's tint, or else as a pencil mark.
type legendEntry struct {
	role   diagram.Role
	isTint bool
	text   string
}

// legendOf lists what a plate shows. Only English has words for the parts of each technique.
func (p *Plan) legendOf(pl plate) (legend []legendEntry) {
	add := func(role diagram.Role, isTint bool) {
		entry := legendEntry{role, isTint, p.say("legend_" + string(role))}
		own := slices.IndexFunc(pl.Legend, func(m diagram.Meaning) bool { return m.Role == role })
		if own >= 0 && isTint && p.design.speaksAsRate() && pl.Legend[own].Text != "pattern" {
			entry.text = pl.Legend[own].Text
		}
		legend = append(legend, entry)
	}
	for _, role := range []diagram.Role{diagram.InHouse, diagram.InPattern, diagram.Counterpart} {
		if slices.ContainsFunc(pl.Tints, func(t diagram.Tint) bool { return t.Role == role }) {
			add(role, true)
		}
	}
	for _, role := range []diagram.Role{diagram.ClaimedOn, diagram.ClaimedOff, diagram.Eliminated, diagram.Placed} {
		hasRole := func(g diagram.Glyph) bool { return g.Role == role }
		if slices.ContainsFunc(pl.Notes, hasRole) || slices.ContainsFunc(pl.Digits, hasRole) {
			add(role, false)
		}
	}
	return legend
}

// legendBlock sets a plate's legend in centred lines.
func (p *Plan) legendBlock(pl plate, width float64) block {
	with := black(p.design.fonts.label, max(p.CaptionType, p.smallestType))
	swatch, gap, leading := 1.15*with.Size, 1.2*with.Size, 1.7*with.Size
	widthOf := func(e legendEntry) float64 { return 1.4*swatch + with.Width(e.text) + gap }
	var lines [][]legendEntry
	var widths []float64
	for _, e := range p.legendOf(pl) {
		if len(lines) == 0 || widths[len(widths)-1]+widthOf(e)-gap > width {
			lines, widths = append(lines, nil), append(widths, 0)
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], e)
		widths[len(widths)-1] += widthOf(e)
	}
	return block{height: float64(len(lines)) * leading, draw: func(s *sheet, at canvas.Rect) {
		d := plotter{sheet: s, radius: swatch / 2}
		for i, line := range lines {
			x, middle := at.Centre()-(widths[i]-gap)/2, at.Y+(float64(i)+0.5)*leading
			for _, e := range line {
				square := canvas.Square(canvas.Point{X: x + swatch/2, Y: middle}, swatch)
				if e.isTint {
					s.fill(square, s.tintOf(e.role))
					d.drawFrame(square, e.role)
				} else {
					d.drawNote(grid.Blank, square.Middle(), e.role)
				}
				s.write(with, flushLeft, x+1.4*swatch, with.BaselineAround(middle), e.text)
				x += widthOf(e)
			}
		}
	}}
}
