package book

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"ninefold/book/internal/canvas"
)

// speakToChildren puts each phrase young_KEY in the place of KEY, unless the book has reworded only that.
func (d *Design) speakToChildren() {
	if !d.layout.Young {
		return
	}
	for young := range english() {
		key, isYoung := strings.CutPrefix(young, "young_")
		if _, replaces := english()[key]; isYoung && replaces && key != "title" {
			d.phrases[key] = d.phrases[d.forVariants(key, young)]
		}
	}
}

// drawStar outlines a plump one, with room inside for a crayon.
func (s *sheet) drawStar(middle canvas.Point, diameter float64) {
	const points, waist = 5, 0.55
	star := canvas.Stroke{Weight: s.CellLine}
	for i := range 2*points + 1 {
		radius := (diameter - star.Weight) / 2
		if i%2 == 1 {
			radius *= waist
		}
		corner := canvas.Point{X: middle.X, Y: middle.Y - radius}
		star.Points = append(star.Points, corner.Turn(middle, 180*float64(i)/points))
	}
	s.Add(star)
}

// captionStars draws three to colour in beside a puzzle's number, and returns where they end.
func (s *sheet) captionStars(x, baseline float64) float64 {
	const stars = 3
	diameter := s.numberType()
	for range stars {
		s.drawStar(canvas.Point{X: x + diameter/2, Y: baseline - 0.32*diameter}, diameter)
		x += 1.08 * diameter
	}
	return x
}

// addStarChart gives each puzzle a numbered star.
func (p *Plan) addStarChart() {
	const fewestAcross = 7
	width, prose := p.body(1).W, black(p.design.fonts.text, p.TextType)
	number := black(p.design.fonts.strongLabel, p.CaptionType)
	across := max(1, int(width/(2.4*number.Width(strconv.Itoa(len(p.entries)))+2*number.Size)))
	across = min(across, max(fewestAcross, int(math.Sqrt(float64(len(p.entries))))+1))
	step := width / float64(across)
	blocks := slices.Concat(p.partHeading(p.say("young_stars"), width), paragraph(prose, p.say("young_chart"), width))
	for row := range slices.Chunk(p.entries, across) {
		blocks = append(blocks, block{height: step, draw: func(s *sheet, at canvas.Rect) {
			for i, e := range row {
				middle := canvas.Point{X: at.X + (float64(i)+0.5)*step, Y: at.Y + step/2}
				s.drawStar(middle, 0.95*step)
				s.write(number, centred, middle.X, number.BaselineAround(middle.Y), strconv.Itoa(e.Number))
			}
		}})
	}
	p.starsPage = p.nextPage()
	p.addFlow(flow{kind: textPage, head: p.say("young_stars"), width: width, columns: 1, blocks: blocks})
}
