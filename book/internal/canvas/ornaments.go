package canvas

const (
	pipsInRow = 5
	pipGap    = 0.45 // in pips

	// PipsWidth is the width of a row of pips, in pips.
	PipsWidth = pipsInRow + (pipsInRow-1)*pipGap
)

// Pips shows so many filled dots out of five, from left on and centred on its height.
// For none it draws nothing.
func (p *Page) Pips(filled int, left Point, diameter, thinnestLine float64, colour Colour) {
	if filled == 0 {
		return
	}
	for i := range pipsInRow {
		at := Rect{X: left.X + (1+pipGap)*diameter*float64(i), Y: left.Y - diameter/2, W: diameter, H: diameter}
		dot := Shape{Rect: at, Round: true, Colour: colour}
		if i >= filled {
			dot.Outline = max(thinnestLine, 0.6, diameter/10)
			dot.Rect = dot.Inset(dot.Outline / 2)
		}
		p.Add(dot)
	}
}

// Emblem draws nine tiles with a rising diagonal.
func (p *Page) Emblem(at Rect, strong, weak Colour) {
	tile, step := 0.3*at.W, 0.35*at.W
	for i := range 9 {
		row, column, colour := i/3, i%3, weak
		if row+column == 2 {
			colour = strong
		}
		square := Rect{X: at.X + step*float64(column), Y: at.Y + step*float64(row), W: tile, H: tile}
		p.Add(Shape{Rect: square, Colour: colour})
	}
}
