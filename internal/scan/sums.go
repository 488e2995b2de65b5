package scan

import (
	"cmp"
	"image"
	"slices"
	"strconv"
	"unicode"

	"ninefold/grid"
	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/picture"
)

// A sum is small print in the corner of a cell.
type sum struct {
	cell     grid.Cell
	bounds   image.Rectangle // in its closeUp
	contrast float32
	options  []number // the likeliest first
	slight   bool     // it may be a dash or a corner of an outline
	suspect  bool     // it hardly looks like a number, or is at odds with its text
}

// A number is one reading of a sum.
type number struct {
	value int
	odds  float32
}

func (s sum) changes() (changes []change) {
	for _, o := range s.options[1:] {
		if o.odds >= likely {
			changes = append(changes, change{s.cell, true, o.value, o.odds / s.options[0].odds})
		}
	}
	return changes
}

// findSums reads the figures that stand at the same height in the same corner of many cells.
func (p *page) findSums(s *sight, inset float32) (sums []sum) {
	size := s.lattice.Size()
	level := p.picture.Showing(s.lattice.Side(), closeSide*3/4)
	views := make([]*closeUp, len(s.cells))
	for c := range views {
		views[c] = newCloseUp(level, s.lattice.Cell(c/size, c%size))
	}
	place := placeOfSums(views)
	if place.Empty() {
		return nil
	}
	for c, view := range views {
		found, agrees := p.typesetSum(view, s.lattice.Cell(c/size, c%size), place)
		if found.options == nil {
			found = p.drawnSum(view, place)
			found.suspect = found.suspect || !agrees
			within := found.bounds.Intersect(closeBounds.Inset(int(inset*closeSide) + 4))
			onOutline := inset > 0 && 2*int(view.peak(within)) < int(view.peak(found.bounds))
			found.slight = onOutline || agrees && found.suspect || found.options != nil && found.options[0].value == 1
		}
		if found.options != nil {
			found.cell, found.contrast = grid.Cell(c), float32(view.peak(found.bounds))
			sums = append(sums, found)
		}
	}
	return sums
}

// placeOfSums returns the room that they take in a cell. Each blot of a figure's shape votes for
// those that stand as it does, and for more if it is large, since the dashes of outlines are many.
func placeOfSums(views []*closeUp) (place image.Rectangle) {
	const half = closeSide / 2
	most := 0
	for _, corner := range [...]image.Point{{0, 0}, {half, 0}, {0, half}, {half, half}} {
		zone := image.Rect(0, 0, half, half).Add(corner).Inset(-closeSide / 10).Intersect(closeBounds)
		var figures []image.Rectangle
		for _, view := range views {
			for _, b := range view.blots(zone, view.peak(zone.Inset(closeSide/10))) {
				tall := b.Dy() >= closeSide/10 && b.Dy() <= closeSide*38/100
				inMiddle := b.Min.Y < half && b.Max.Y > half
				if tall && !inMiddle && 10*b.Dx() >= 4*b.Dy() && b.Dx() < 2*b.Dy() && b.In(zone.Inset(1)) {
					figures = append(figures, b)
				}
			}
		}
		for _, f := range figures {
			alike := slices.DeleteFunc(slices.Clone(figures), func(b image.Rectangle) bool {
				return max(b.Min.Y-f.Min.Y, f.Min.Y-b.Min.Y, b.Max.Y-f.Max.Y, f.Max.Y-b.Max.Y) > 2
			})
			if votes := len(alike) * f.Dy() * f.Dy(); votes > most && len(alike) >= 3 {
				most, place = votes, roomOf(alike)
			}
		}
	}
	return place
}

// roomOf takes in two figures, from the edge that most of them start at.
func roomOf(figures []image.Rectangle) image.Rectangle {
	edge := func(share float32, of func(image.Rectangle) int) int {
		values := make([]float32, len(figures))
		for i, f := range figures {
			values[i] = float32(of(f))
		}
		return int(quantile(values, share))
	}
	top := edge(0.5, func(r image.Rectangle) int { return r.Min.Y })
	bottom := edge(0.5, func(r image.Rectangle) int { return r.Max.Y })
	left := edge(0.1, func(r image.Rectangle) int { return r.Min.X }) - 2
	right := edge(0.9, func(r image.Rectangle) int { return r.Max.X }) + 2
	width := (bottom - top) * 2
	if left+right < closeSide {
		return image.Rect(left, top, max(right, left+width), bottom).Intersect(closeBounds)
	}
	return image.Rect(min(left, right-width), top, right, bottom).Intersect(closeBounds)
}

// typesetSum returns the sum that a PDF's text has in a cell, if that is what is drawn.
func (p *page) typesetSum(view *closeUp, corners picture.Quad, place image.Rectangle) (found sum, agrees bool) {
	type figure struct {
		text   string
		bounds image.Rectangle
	}
	pixel := func(at picture.Point) image.Point {
		u, v := corners.Place(at)
		return image.Pt(int(u*closeSide+0.5), int(v*closeSide+0.5))
	}
	var figures []figure
	for _, c := range p.text {
		if !unicode.IsDigit(c.Rune) || !pixel(c.Middle()).In(place) {
			continue
		}
		bounds := image.Rectangle{pixel(c.Min), pixel(c.Max)}.Canon()
		if 2*bounds.Dy() > 3*place.Dy() || view.peak(bounds) < faintestFigure {
			continue
		}
		// What is printed later covers what was there.
		figures = slices.DeleteFunc(figures, func(f figure) bool { return pixel(c.Middle()).In(f.bounds) })
		figures = append(figures, figure{string(c.Rune), bounds})
	}
	slices.SortFunc(figures, func(a, b figure) int { return a.bounds.Min.X - b.bounds.Min.X })
	text := ""
	for _, f := range figures {
		odds := p.memory.read(view.glyph(f.bounds.Min.X-1, f.bounds.Max.X+1, place))
		if odds[digit.ClassOf(f.text)]+odds[digit.Other] < conceivable {
			return sum{}, false
		}
		text += f.text
		found.bounds = found.bounds.Union(f.bounds)
	}
	if value, err := strconv.Atoi(text); err == nil && len(text) <= 2 {
		found.options = []number{{value, 1}}
	}
	return found, len(text) <= 2
}

// drawnSum reads a sum from its ink. It has no options if there is none.
func (p *page) drawnSum(view *closeUp, place image.Rectangle) (found sum) {
	spans := view.figures(place, false)
	if len(spans) == 0 {
		return found
	}
	found.bounds = spans[0].Union(spans[len(spans)-1])
	odds := p.numberOdds(view, spans, place)
	if fewer := view.figures(place, true); len(fewer) > 0 && !slices.Equal(fewer, spans) {
		const share = 0.05 // of the strokes in the place of a sum that are dashes
		for value, o := range p.numberOdds(view, fewer, place) {
			odds[value] += share * o
		}
	}
	var total float32
	for value, o := range odds[1:] {
		found.options = append(found.options, number{value + 1, o})
		total += o
	}
	slices.SortStableFunc(found.options, func(a, b number) int { return cmp.Compare(b.odds, a.odds) })
	const kept = 6
	found.options = found.options[:kept]
	for i := range found.options {
		found.options[i].odds /= total
	}
	const foreign = 0.02
	found.suspect = total < foreign
	return found
}

// numberOdds gives each number its odds of being what one or two blots show.
func (p *page) numberOdds(view *closeUp, spans []image.Rectangle, place image.Rectangle) (odds [100]float32) {
	bounds := spans[0].Union(spans[len(spans)-1])
	left, right, height := bounds.Min.X, bounds.Max.X, place.Dy()
	if max(bounds.Dy()-height, height-bounds.Dy()) <= 1+height/12 {
		place = bounds
	}
	// Figures may touch, so a wide blot is also cut in two at several places.
	var ways [][]image.Rectangle
	if len(spans) == 2 || right-left < height*11/10 {
		ways = append(ways, spans)
	}
	if len(spans) == 1 && right-left > height*8/10 {
		for _, share := range [...]int{35, 43, 50, 57} {
			cut := left + (right-left)*share/100
			ways = append(ways, []image.Rectangle{image.Rect(left, 0, cut, 1), image.Rect(cut, 0, right, 1)})
		}
	}
	for _, way := range ways {
		tens, start := [10]float32{1}, left-1
		if len(way) == 2 {
			tens, start = p.figureOdds(view.glyph(left-1, way[0].Max.X, place)), way[1].Min.X
			tens[0] = 0
		}
		units := p.figureOdds(view.glyph(start, right+1, place))
		for value := 1; value < len(odds); value++ {
			odds[value] = max(odds[value], tens[value/10]*units[value%10]*oddsOfSum(value))
		}
	}
	return odds
}

// oddsOfSum makes one that no cage can have unlikely, but leaves a plain misprint readable.
func oddsOfSum(value int) float32 {
	if value > 45 {
		return 0.05
	}
	return 1
}

func (p *page) figureOdds(g *digit.Glyph) (figures [10]float32) {
	odds := p.memory.read(g)
	for figure := range figures {
		const slight = 1e-6 // keeps a blot that is no figure from having no odds at all
		figures[figure] = odds[digit.ClassOf(strconv.Itoa(figure))] + slight
	}
	return figures
}
