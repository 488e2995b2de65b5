package picture

// An Orientation is the value of EXIF's tag of that name, from 1 to 8.
type Orientation uint16

// Orient turns and mirrors the picture as a viewer would. Other values leave it as it is.
func (p *Picture) Orient(o Orientation) {
	if o < 2 || o > 8 {
		return
	}
	for i := range p.Levels {
		level := &p.Levels[i]
		level.Luma = level.Luma.oriented(o)
		for k := range level.Chroma {
			level.Chroma[k] = level.Chroma[k].oriented(o)
		}
	}
}

// oriented reverses the stored rows or columns, and then for 5 to 8 lets them change places.
func (p *Plane) oriented(o Orientation) Plane {
	fromRight := o == 2 || o == 3 || o == 7 || o == 8
	fromBottom := o == 3 || o == 4 || o == 6 || o == 7
	shown := newPlane(p.Width, p.Height)
	xStep, yStep := 1, p.Width
	if o >= 5 {
		shown.Width, shown.Height = p.Height, p.Width
		xStep, yStep = p.Height, 1
	}
	start := 0
	if fromRight {
		start += (p.Width - 1) * xStep
		xStep = -xStep
	}
	if fromBottom {
		start += (p.Height - 1) * yStep
		yStep = -yStep
	}
	for y := range p.Height {
		for x, pixel := range p.Pix[y*p.Width:][:p.Width] {
			shown.Pix[start+y*yStep+x*xStep] = pixel
		}
	}
	return shown
}
