package rule

import (
	"fmt"
	"math"
	"slices"
)

// A Point is measured in cells, right and down from the grid's top left corner.
type Point struct{ X, Y float64 }

// Plus returns the point that lies so many times a vector further on.
func (p Point) Plus(times float64, vector Point) Point {
	// The conversions keep a compiler from fusing, whose rounding differs between machines.
	return Point{p.X + float64(times*vector.X), p.Y + float64(times*vector.Y)}
}

// Towards returns the vector of length 1 that leads to another point, and how far that is.
func (p Point) Towards(q Point) (unit Point, distance float64) {
	x, y := q.X-p.X, q.Y-p.Y
	distance = math.Sqrt(float64(x*x) + float64(y*y))
	return Point{x / distance, y / distance}, distance
}

// An Ink is a colour, with the grey that stands for it in black print.
type Ink struct {
	RGB  uint32
	Grey float64 // the share of black
}

// The inks that many kinds use. Digits stay legible over all but black.
var (
	Black = Ink{0x000000, 1}
	White = Ink{0xffffff, 0}
	dark  = Ink{0x6b6b6b, 0.58}
	light = Ink{0xcccccc, 0.2}
	rim   = Ink{0xa8a8a8, 0.36} // of a hollow line, which runs behind digits
)

// A Mark is all that a renderer has to know of clues. With a Text it is that text, centred on
// its one point. Otherwise, with a Width, it is a stroke through its points with round ends and
// joints, which for one point is a disc. Without, it is a filled polygon.
type Mark struct {
	Points []Point
	Width  float64 // of the stroke, or the size of the type
	Text   string
	Ink    Ink
	Layer  Layer
	Clue   int // the index of the one that it shows
}

// A Layer says what a mark covers.
type Layer uint8

// The layers, from the paper up. The grid's own lines lie between Ends and Top.
const (
	Shading Layer = iota
	Bands         // broad lines
	Lines         // fine ones
	Ends          // the circles at which those stop
	Top
)

// Pens are the least weight of a line and the least size of type, in cells.
type Pens struct{ Hair, Type float64 }

// A Drawing takes down the marks of one clue after another.
type Drawing struct {
	Grid
	Pens
	Marks []Mark
	// Margin is the room that outside clues take on each side of the grid.
	Margin float64

	clues []Clue
	clue  int
	taken map[Point]bool // the places outside that have a clue
}

// Draw draws a puzzle's clues. It refuses one that would not show.
func Draw[C ~int, D ~uint8](p PuzzleOf[C, D], pens Pens) (*Drawing, error) {
	d := &Drawing{Grid: ownGrid[C]{p}, Pens: pens, clues: ownClues(p.Clues()), taken: map[Point]bool{}}
	for i, clue := range d.clues {
		switch k := clue.Kind.Kind(); {
		case k.Draw != nil:
			d.clue = i
			k.Draw(d, clue)
		case k.Site != Everywhere:
			return d, fmt.Errorf("there is no way to draw %s", clue.Name(d.Grid))
		}
	}
	slices.SortStableFunc(d.Marks, func(a, b Mark) int { return int(a.Layer) - int(b.Layer) })
	return d, nil
}

// Middle returns the point amid some cells: the centre of one, the edge of two, the corner of four.
func (d *Drawing) Middle(cells ...Cell) (middle Point) {
	var rows, columns int
	for _, c := range cells {
		rows += d.Row(c)
		columns += d.Column(c)
	}
	count := float64(len(cells))
	return Point{float64(columns)/count + 0.5, float64(rows)/count + 0.5}
}

// Path lists the centres of cells.
func (d *Drawing) Path(cells []Cell) []Point {
	points := make([]Point, len(cells))
	for i, c := range cells {
		points[i] = d.Middle(c)
	}
	return points
}

// Stroke draws a line, or with one point a disc.
func (d *Drawing) Stroke(layer Layer, width float64, ink Ink, points ...Point) {
	d.Marks = append(d.Marks, Mark{Points: points, Width: max(width, d.Hair), Ink: ink, Layer: layer, Clue: d.clue})
}

// Outlined draws a stroke with a fine edge: a ring, a pill or a hollow line.
func (d *Drawing) Outlined(layer Layer, width float64, edge, fill Ink, points ...Point) {
	d.Stroke(layer, width, edge, points...)
	d.Stroke(layer, width-2*d.Hair, fill, points...)
}

// Square fills the square of that side around a point.
func (d *Drawing) Square(layer Layer, side float64, ink Ink, at Point) {
	half := side / 2
	corners := []Point{{at.X - half, at.Y - half}, {at.X + half, at.Y - half}, {at.X + half, at.Y + half},
		{at.X - half, at.Y + half}}
	d.Marks = append(d.Marks, Mark{Points: corners, Ink: ink, Layer: layer, Clue: d.clue})
}

// TypeSize returns the size that Write gives to type of a wanted one.
func (d *Drawing) TypeSize(wanted float64) float64 { return max(wanted, d.Type) }

// Write centres a text on a point.
func (d *Drawing) Write(text string, size float64, ink Ink, at Point) {
	d.Marks = append(d.Marks, Mark{Points: []Point{at}, Width: d.TypeSize(size), Text: text, Ink: ink, Layer: Top,
		Clue: d.clue})
}
