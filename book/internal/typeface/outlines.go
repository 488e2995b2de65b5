package typeface

import "golang.org/x/image/font/sfnt"

// A Corner is a point of an outline, from the start of its line's baseline.
type Corner struct{ X, Y float64 }

// Outlines returns a polygon for each letter of a line, true enough for very small type.
func (t Type) Outlines(text string) (letters [][]Corner) {
	for _, run := range t.Runs(text) {
		x := run.Offset
		for _, r := range run.Text {
			g := run.Face.glyph(r)
			if letter := run.Face.polygon(g, x, t.Size); len(letter) > 2 {
				letters = append(letters, letter)
			}
			x += g.Advance * t.Size
		}
	}
	return letters
}

// polygon returns to the first corner after each contour, so that the joins enclose nothing.
func (f *Face) polygon(g Glyph, x, size float64) (corners []Corner) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	segments, _ := f.outlines.LoadGlyph(&f.buffer, g.index, em, nil) // it was measured, so it loads
	for _, segment := range segments {
		corner := func(i int) Corner { return Corner{x + size*ems(segment.Args[i].X), size * ems(segment.Args[i].Y)} }
		switch {
		case segment.Op == sfnt.SegmentOpQuadTo:
			from, bend, to := corners[len(corners)-1], corner(0), corner(1)
			corners = append(corners, Corner{(from.X + 2*bend.X + to.X) / 4, (from.Y + 2*bend.Y + to.Y) / 4}, to)
		case segment.Op == sfnt.SegmentOpMoveTo && len(corners) > 0:
			corners = append(corners, corners[0], corner(0))
		default:
			corners = append(corners, corner(0))
		}
	}
	return corners
}
