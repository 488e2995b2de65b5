package cover

import (
	"slices"

	"ninefold/book/internal/canvas"
)

// The least contrasts that WCAG allows, and the size at which type counts as large.
const (
	smallTypeContrast = 4.5
	largeTypeContrast = 3.0
	largeType         = 18
)

var nearBlack = canvas.RGB(0x15181e)

// Contrast returns the contrast that a text has with the marks under it, and the least
// that it needs to read well.
func Contrast(text canvas.Text, under []canvas.Mark) (has, needs float64) {
	needs = smallTypeContrast
	if text.Type.Size >= largeType {
		needs = largeTypeContrast
	}
	return contrastOver(text.Colour, coloursUnder(under, text.Bounds())), needs
}

// legibleOn chooses between white and black lettering.
func legibleOn(background canvas.Colour) canvas.Colour {
	for _, colour := range []canvas.Colour{canvas.White, nearBlack} {
		if colour.Contrast(background) >= smallTypeContrast {
			return colour
		}
	}
	return canvas.Black
}

// contrastOver is the contrast that a colour has with all but specks of a background,
// which are the worst tenth of its samples.
func contrastOver(colour canvas.Colour, background []canvas.Colour) float64 {
	contrasts := make([]float64, len(background))
	for i, under := range background {
		contrasts[i] = colour.Contrast(under)
	}
	slices.Sort(contrasts)
	return contrasts[len(contrasts)/10]
}

// coloursUnder samples what the marks have put in an area, at the middles of a lattice's cells.
func coloursUnder(marks []canvas.Mark, area canvas.Rect) []canvas.Colour {
	const across, down = 16, 5
	colours := make([]canvas.Colour, across*down)
	for i := range colours {
		column, row := float64(i%across)+0.5, float64(i/across)+0.5
		at := canvas.Point{X: area.X + area.W*column/across, Y: area.Y + area.H*row/down}
		colours[i], _ = canvas.FillAt(marks, at)
	}
	return colours
}
