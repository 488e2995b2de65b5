package canvas

// Miniature draws a page at another width, from a top left corner. It is a picture of the
// page: its type becomes outlines, and no line gets thinner than thinnest.
func (p *Page) Miniature(corner Point, width, thinnest float64) []Mark {
	m := miniature{corner, width / p.Width, thinnest}
	paper := Shape{Rect: m.rect(Rect{W: p.Width, H: p.Height}), Colour: White}
	return append([]Mark{paper}, m.marks(p.Marks)...)
}

type miniature struct {
	corner          Point
	scale, thinnest float64
}

func (m miniature) point(at Point) Point {
	return Point{m.corner.X + m.scale*at.X, m.corner.Y + m.scale*at.Y}
}

func (m miniature) points(all []Point) (moved []Point) {
	for _, at := range all {
		moved = append(moved, m.point(at))
	}
	return moved
}

func (m miniature) rect(r Rect) Rect {
	at := m.point(Point{r.X, r.Y})
	return Rect{at.X, at.Y, m.scale * r.W, m.scale * r.H}
}

// ink pales a line by as much as it has had to be thickened, so that it looks no heavier.
func (m miniature) ink(weight float64, colour Colour) (float64, Colour) {
	const palest = 0.2
	wanted := m.scale * weight
	if wanted >= m.thinnest {
		return wanted, colour
	}
	return m.thinnest, Grey(max(colour.Ink()*wanted/m.thinnest, min(colour.Ink(), palest)))
}

func (m miniature) marks(all []Mark) (small []Mark) {
	for _, mark := range all {
		switch k := mark.(type) {
		case Text:
			small = append(small, m.letters(k)...)
		case Line:
			r := m.rect(Rect{k.X, k.Y, k.Right, k.Down})
			weight, colour := m.ink(k.Weight, k.Colour)
			small = append(small, Line{r.X, r.Y, r.W, r.H, weight, colour})
		case Stroke:
			weight, colour := m.ink(k.Weight, k.Colour)
			small = append(small, Stroke{m.points(k.Points), weight, colour})
		case Shape:
			k.Rect = m.rect(k.Rect)
			if k.Outline > 0 {
				k.Outline, k.Colour = m.ink(k.Outline, k.Colour)
			}
			small = append(small, k)
		case Polygon:
			small = append(small, Polygon{m.points(k.Points), k.Colour})
		case Picture:
			small = append(small, Picture{m.rect(k.Rect), k.Image})
		case Group:
			small = append(small, Group{m.marks(k.Marks), m.point(k.About), k.Degrees, m.rect(k.Crop)})
		}
	}
	return small
}

func (m miniature) letters(t Text) (letters []Mark) {
	for _, outline := range t.Type.Outlines(t.Text) {
		letter := Polygon{Colour: t.Colour}
		for _, at := range outline {
			letter.Points = append(letter.Points, m.point(Point{t.X + at.X, t.Y + at.Y}))
		}
		letters = append(letters, letter)
	}
	return letters
}
