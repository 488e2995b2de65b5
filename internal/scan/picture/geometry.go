package picture

import "math"

// A Point is a place in a picture. The middle of the first pixel is (0.5, 0.5).
type Point struct{ X, Y float32 }

// Add returns p+q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p−q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns p scaled by k.
func (p Point) Times(k float32) Point { return Point{p.X * k, p.Y * k} }

// Toward returns the point that lies a share t of the way from p to q.
func (p Point) Toward(q Point, t float32) Point { return p.Add(q.Sub(p).Times(t)) }

// Cross is positive if q points clockwise of p, as seen in the picture.
func (p Point) Cross(q Point) float32 { return p.X*q.Y - p.Y*q.X }

// Length is the distance from the origin.
func (p Point) Length() float32 { return float32(math.Sqrt(float64(p.X*p.X + p.Y*p.Y))) }

// A Quad is four corners, clockwise from the top left.
type Quad [4]Point

// At returns the point that lies a share u across the quad and v down it.
func (q Quad) At(u, v float32) Point {
	return q[0].Toward(q[1], u).Toward(q[3].Toward(q[2], u), v)
}

// Middle is the mean of the corners.
func (q Quad) Middle() Point { return q.At(0.5, 0.5) }

// Area is in square pixels.
func (q Quad) Area() float32 { return q[2].Sub(q[0]).Cross(q[3].Sub(q[1])) / 2 }

// Side is that of a square of the same area.
func (q Quad) Side() float32 { return float32(math.Sqrt(float64(max(q.Area(), 0)))) }

// Holds reports whether the point lies inside.
func (q Quad) Holds(p Point) bool {
	for i, corner := range q {
		if q[(i+1)%4].Sub(corner).Cross(p.Sub(corner)) < 0 {
			return false
		}
	}
	return true
}

// Grown returns the quad with each side moved out by a share of the whole.
func (q Quad) Grown(share float32) Quad {
	return Quad{q.At(-share, -share), q.At(1+share, -share), q.At(1+share, 1+share), q.At(-share, 1+share)}
}

// Turned makes the right side the top.
func (q Quad) Turned() Quad { return Quad{q[1], q[2], q[3], q[0]} }

// Place undoes At, for a quad that is nearly a parallelogram.
func (q Quad) Place(p Point) (u, v float32) {
	across, down, off := q[1].Sub(q[0]), q[3].Sub(q[0]), p.Sub(q[0])
	area := across.Cross(down)
	return off.Cross(down) / area, across.Cross(off) / area
}
