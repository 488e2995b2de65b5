package rule

import (
	"slices"
	"strconv"
)

// A lineStyle tells a kind of line from the others by its pattern, and not by colour alone.
type lineStyle struct {
	ink      Ink
	width    float64
	outlined bool
	zigzag   bool
	// A dash and a gap, if set, break the line. With a gap alone it is a row of dots.
	dash, gap float64
	core      core
}

// A core is what runs along the middle of a line.
type core uint8

const (
	noCore core = iota
	whiteCore
	beads
	teeth
)

// draw is the Draw of a line without ends of its own.
func (s lineStyle) draw(d *Drawing, clue Clue) {
	paths := [][]Point{d.Path(clue.Cells)}
	if checkPath(d, clue.Cells) != nil { // it branches
		paths = nil
		for _, joint := range Joints(d, clue.Cells) {
			paths = append(paths, d.Path(joint))
		}
	}
	width := s.width
	if s.outlined {
		for _, path := range paths {
			d.Stroke(Bands, width, rim, path...)
		}
		width -= 2 * d.Hair
	}
	for _, path := range paths {
		if s.zigzag {
			path = zigzag(path)
		}
		if s.gap == 0 {
			d.Stroke(Bands, width, s.ink, path...)
			continue
		}
		for _, dash := range dashes(path, s.dash, s.gap) {
			d.Stroke(Bands, width, s.ink, dash...)
		}
	}
	for _, path := range paths {
		s.drawCore(d, path)
	}
}

func (s lineStyle) drawCore(d *Drawing, path []Point) {
	const beadGap, beadWidth, toothGap, toothReach = 0.25, 0.09, 0.25, 0.15
	switch s.core {
	case whiteCore:
		d.Stroke(Bands, s.width/3, White, path...)
	case beads:
		for _, bead := range dashes(path, 0, beadGap) {
			d.Stroke(Bands, beadWidth, White, bead...)
		}
	case teeth:
		for _, tooth := range dashes(path, d.Hair, toothGap-d.Hair) {
			along, _ := tooth[0].Towards(tooth[1])
			across := Point{-along.Y, along.X}
			d.Stroke(Bands, 2*d.Hair, s.ink, tooth[0].Plus(toothReach, across), tooth[0].Plus(-toothReach, across))
		}
	}
}

// dashes cuts each stretch of a path into a whole number of dashes, so that every bend has one.
func dashes(path []Point, dash, gap float64) (all [][]Point) {
	for i := 1; i < len(path); i++ {
		way, length := path[i-1].Towards(path[i])
		count := max(1, int(length/(dash+gap)+0.5))
		pitch := length / float64(count)
		for n := range count + 1 {
			from, to := max(0, float64(n)*pitch-dash/2), min(length, float64(n)*pitch+dash/2)
			all = append(all, slices.Compact([]Point{path[i-1].Plus(from, way), path[i-1].Plus(to, way)}))
		}
	}
	return all
}

// zigzag swings to each side of a path in turn, and passes through all its points.
func zigzag(path []Point) []Point {
	const wavelength, swing = 0.33, 0.08
	points := []Point{path[0]}
	for i := 1; i < len(path); i++ {
		way, length := path[i-1].Towards(path[i])
		bends := 2 * max(1, int(length/wavelength+0.5))
		across := Point{-way.Y, way.X}
		for n := range bends {
			along := length * (float64(n) + 0.5) / float64(bends)
			points = append(points, path[i-1].Plus(along, way).Plus(swing, across))
			across = Point{-across.X, -across.Y}
		}
		points = append(points, path[i])
	}
	return points
}

// clearing takes any shading from around a pale disc, which would sink into it.
func (d *Drawing) clearing(width float64, at Point) { d.Stroke(Shading, width+4*d.Hair, White, at) }

// The measures of arrows and their circles.
const (
	circleWidth = 0.8
	headLength  = 0.18
)

var shaftInk = Ink{0x8c8c8c, 0.45}

func (d *Drawing) shaft(points ...Point) { d.Stroke(Lines, 1.5*d.Hair, shaftInk, points...) }

// circle draws one round a cell, or a pill round several.
func (d *Drawing) circle(cells ...Cell) {
	d.Stroke(Ends, circleWidth, shaftInk, d.Path(cells)...)
	d.Stroke(Ends, circleWidth-3*d.Hair, White, d.Path(cells)...)
}

// chevron returns the three points of a V whose tip points along a vector.
func chevron(tip, way Point, length, spread float64) []Point {
	base, across := tip.Plus(-length, way), Point{-way.Y, way.X}
	return []Point{base.Plus(spread, across), tip, base.Plus(-spread, across)}
}

// outsideType is the size of a number in the margin.
const outsideType = 0.48

// Outside returns the middle of the first free place in the margin, back from a clue's first cell.
func (d *Drawing) Outside(cells []Cell) Point {
	const nearest, apart, clearance = 0.95, 0.85, 0.45
	way := Inward(d, cells)
	back := Point{-float64(way.Right), -float64(way.Down)}
	slot := d.Middle(cells[0]).Plus(1, back)
	distance := nearest
	if !way.IsBeside() {
		distance = 1.1 // which leaves room for an arrow
	}
	for ; d.taken[slot]; slot = slot.Plus(1, back) {
		distance += apart
	}
	d.taken[slot] = true
	d.Margin = max(d.Margin, distance-0.5+clearance)
	return d.Middle(cells[0]).Plus(distance, back)
}

// A badge sets a kind of number in the margin apart from the others.
type badge uint8

const (
	noBadge badge = iota
	ringBadge
	squareBadge
	shadedBadge
)

// draw is the Draw of a number beside a row or column. Print shows it bare, so it has its
// badge only among those of another kind.
func (b badge) draw(d *Drawing, clue Clue) {
	const side = 0.76
	at := d.Outside(clue.Cells)
	isRival := func(other Clue) bool {
		site := other.Kind.Kind().Site
		return other.Kind != clue.Kind && (site == OutsideLine || site == OutsideStart)
	}
	switch {
	case !slices.ContainsFunc(d.clues, isRival):
	case b == ringBadge:
		d.Outlined(Top, side, dark, White, at)
	case b == squareBadge:
		d.Square(Top, side, dark, at)
		d.Square(Top, side-2*d.Hair, White, at)
	case b == shadedBadge:
		d.Square(Top, side, light, at)
	}
	d.Write(strconv.Itoa(clue.Value), outsideType, Black, at)
}

// shade is the Draw of cells that are tinted.
func shade(d *Drawing, clue Clue) {
	for _, c := range clue.All() {
		d.Square(Shading, 1, Ink{0xd9d9d9, 0.15}, d.Middle(c))
	}
}

// corner writes a small text in the top right of a cell, which a cage's sum leaves free.
func (d *Drawing) corner(text string, c Cell) {
	const size = 0.24
	inset := 0.04 + d.TypeSize(size)/2
	d.Write(text, size, Black, d.Middle(c).Plus(0.5-inset, Point{1, -1}))
}

// ordinal numbers a clue among those of its kind, from 0, and counts them.
func (d *Drawing) ordinal() (own, count int) {
	for i, other := range d.clues {
		if other.Kind == d.clues[d.clue].Kind {
			count++
			if i < d.clue {
				own++
			}
		}
	}
	return own, count
}

// letter marks each cell of a clue with its own letter, if its kind has several.
func (d *Drawing) letter(cells []Cell) {
	const letters = 26
	if own, count := d.ordinal(); count > 1 {
		for _, c := range cells {
			d.corner(string(rune('a'+own%letters)), c)
		}
	}
}
