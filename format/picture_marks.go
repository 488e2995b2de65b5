package format

import (
	"fmt"
	"math"

	"golang.org/x/image/font/sfnt"

	"ninefold/internal/rule"
)

// A mark is part of a clue, as an outline to fill. It is measured from the picture's corner.
type mark struct {
	outline glyph
	grey    uint8
}

func (p *picture) marksOf(drawn []rule.Mark, face *sfnt.Font) ([]mark, error) {
	marks := make([]mark, len(drawn))
	for i, m := range drawn {
		outline, err := p.outlineMark(m, face)
		if err != nil {
			return nil, fmt.Errorf("drawing %s: %w", m.Text, err)
		}
		marks[i] = mark{outline, uint8(math.Round(0xff * (1 - m.Ink.Grey)))}
	}
	return marks, nil
}

func (p *picture) outlineMark(m rule.Mark, face *sfnt.Font) (outline glyph, err error) {
	cell, inset := float64(p.cell), float64(p.inset)
	points := make([]rule.Point, len(m.Points))
	for i, at := range m.Points {
		points[i] = rule.Point{X: inset, Y: inset}.Plus(cell, at)
	}
	switch {
	case m.Text != "":
		outline, err = outlineOf(m.Text, face, m.Width*cell)
		outline.move(points[0])
	case m.Width == 0:
		outline = glyph{through(sfnt.SegmentOpMoveTo, points[len(points)-1])}
		for _, at := range points {
			outline = append(outline, through(sfnt.SegmentOpLineTo, at))
		}
	default:
		// The capsules all wind one way, so they fill their union.
		for i := range max(1, len(points)-1) {
			next := min(i+1, len(points)-1)
			outline = append(outline, capsule(points[i], points[next], m.Width*cell/2)...)
		}
	}
	return outline, err
}

func (g glyph) move(by rule.Point) {
	for _, s := range g {
		for i, at := range s.points {
			s.points[i] = point{at.x + by.X, at.y + by.Y}
		}
	}
}

// capsule outlines all that lies within a radius of a straight stroke. Without length, that is a disc.
func capsule(from, to rule.Point, radius float64) glyph {
	const handle = 0.5523 // of the cubic curve that is nearest to a quarter circle
	way := rule.Point{X: 1}
	if from != to {
		way, _ = from.Towards(to)
	}
	out := rule.Point{X: way.Y, Y: -way.X}
	outline := glyph{through(sfnt.SegmentOpMoveTo, from.Plus(radius, out))}
	for _, centre := range []rule.Point{to, from} {
		outline = append(outline, through(sfnt.SegmentOpLineTo, centre.Plus(radius, out)))
		for range 2 {
			turned := rule.Point{X: -out.Y, Y: out.X}
			start, end := centre.Plus(radius, out), centre.Plus(radius, turned)
			curve := through(sfnt.SegmentOpCubeTo, start.Plus(handle*radius, turned), end.Plus(handle*radius, out), end)
			outline = append(outline, curve)
			out = turned
		}
	}
	return outline
}

func through(op sfnt.SegmentOp, points ...rule.Point) stroke {
	s := stroke{op: op}
	for _, at := range points {
		s.points = append(s.points, point{at.X, at.Y})
	}
	return s
}
