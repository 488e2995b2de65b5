package cover

import (
	"math"

	"ninefold/book/internal/canvas"
)

// hill is one wave across the front, filled to its foot. The phase is in radians.
func (c sheet) hill(top, swell, phase float64, colour canvas.Colour) canvas.Polygon {
	const steps = 80
	full := c.fullFront()
	points := []canvas.Point{{X: full.Right(), Y: full.H}, {X: full.X, Y: full.H}}
	for i := range steps + 1 {
		x := full.X + full.W*float64(i)/steps
		angle := phase + 2*math.Pi*(x-c.Front.X)/c.Front.W
		points = append(points, canvas.Point{X: x, Y: top + swell*math.Sin(angle)})
	}
	return canvas.Polygon{Points: points, Colour: colour}
}

// cloudAt is two puffs on a flat base. The size is half its width, and the unit of its parts.
func cloudAt(at canvas.Point, size float64, colour canvas.Colour) []canvas.Mark {
	const baseHeight = 0.5
	base := canvas.Rect{X: at.X - size, Y: at.Y - baseHeight/2*size, W: 2 * size, H: baseHeight * size}
	marks := []canvas.Mark{canvas.Rounded(base, base.H/2, colour)}
	for _, puff := range []struct{ right, up, diameter float64 }{{-0.4, 0.25, 0.7}, {0.22, 0.36, 0.95}} {
		centre := canvas.Point{X: at.X + puff.right*size, Y: at.Y - puff.up*size}
		marks = append(marks, discAt(centre, puff.diameter*size, colour))
	}
	return marks
}

// burst is a star of many blunt points.
func burst(centre canvas.Point, radius float64, colour canvas.Colour) canvas.Polygon {
	const corners, notch = 32, 0.14 // every other corner is drawn in by that share of the radius
	star := canvas.Polygon{Colour: colour}
	for i := range corners {
		tip := canvas.Point{X: centre.X + radius*(1-notch*float64(i%2)), Y: centre.Y}
		star.Points = append(star.Points, tip.Turn(centre, 360*float64(i)/corners))
	}
	return star
}

// smile is the lower half of a disc.
func smile(centre canvas.Point, radius float64) canvas.Polygon {
	return canvas.Polygon{Points: canvas.Arc(centre, radius, 0, 180), Colour: nearBlack}
}

// drawSun measures its parts in hundredths of the diameter, from the centre.
func (c sheet) drawSun(centre canvas.Point, diameter float64) {
	const (
		rayRadius, faceDiameter      = 50, 74
		eyeAside, eyeUp, eyeDiameter = 12, 8, 8
		smileDown, smileRadius       = 6, 15
	)
	u := diameter / 100
	c.Add(burst(centre, rayRadius*u, orange))
	c.disc(centre, faceDiameter*u, yellow)
	for _, right := range []float64{-eyeAside, eyeAside} {
		c.disc(canvas.Point{X: centre.X + right*u, Y: centre.Y - eyeUp*u}, eyeDiameter*u, nearBlack)
	}
	c.Add(smile(canvas.Point{X: centre.X, Y: centre.Y + smileDown*u}, smileRadius*u))
}

var (
	pencilWood  = canvas.RGB(0xffe6bf)
	pencilPaint = canvas.RGB(0xff8a2b)
	pencilMetal = canvas.RGB(0xe6ebf2)
)

// drawPencil stands a smiling pencil on its point. Its parts are measured in hundredths
// of its length, up from there. They overlap, so that no seam shows.
func (c sheet) drawPencil(tip canvas.Point, length float64) {
	const (
		lean, halfWidth                    = 12, 17 // the lean is in degrees
		leadTop, woodTop                   = 9, 26
		barrelFoot, barrelTop              = 25.8, 80
		ferruleFoot, ferruleTop            = 78, 86
		rubberFoot, rubberTop, rubberRound = 76, 100, 8

		eyeAside, eyeUp, eyeDiameter   = 7, 63, 12
		glance, pupilUp, pupilDiameter = -1.5, 62.5, 6 // it looks left, at the puzzle
		smileUp, smileRadius           = 51, 9
		tongueUp, tongueDiameter       = 45, 5.6
	)
	u := length / 100
	at := func(right, up float64) canvas.Point { return canvas.Point{X: tip.X + right*u, Y: tip.Y - up*u} }
	part := func(foot, top float64) canvas.Rect {
		corner := at(-halfWidth, top)
		return canvas.Rect{X: corner.X, Y: corner.Y, W: 2 * halfWidth * u, H: (top - foot) * u}
	}
	cone := func(top float64, colour canvas.Colour) canvas.Mark {
		aside := halfWidth * top / woodTop
		return canvas.Polygon{Points: []canvas.Point{tip, at(-aside, top), at(aside, top)}, Colour: colour}
	}
	c.Add(canvas.Group{About: tip, Degrees: lean, Crop: c.fullFront(), Marks: []canvas.Mark{
		canvas.Rounded(part(rubberFoot, rubberTop), rubberRound*u, pink),
		cone(woodTop, pencilWood),
		cone(leadTop, nearBlack),
		canvas.Shape{Rect: part(barrelFoot, barrelTop), Colour: pencilPaint},
		canvas.Shape{Rect: part(ferruleFoot, ferruleTop), Colour: pencilMetal},
		discAt(at(-eyeAside, eyeUp), eyeDiameter*u, canvas.White),
		discAt(at(eyeAside, eyeUp), eyeDiameter*u, canvas.White),
		discAt(at(glance-eyeAside, pupilUp), pupilDiameter*u, nearBlack),
		discAt(at(glance+eyeAside, pupilUp), pupilDiameter*u, nearBlack),
		smile(at(0, smileUp), smileRadius*u),
		discAt(at(0, tongueUp), tongueDiameter*u, coral),
	}})
}
