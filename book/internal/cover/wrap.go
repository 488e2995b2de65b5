package cover

import (
	"math"

	"ninefold/book/internal/canvas"
)

// A Wrap is the geometry of a cover. Its panels are as trimmed, or are a
// hardcover's boards without their hinges.
type Wrap struct {
	Whole, Back, Spine, Front, Barcode canvas.Rect
	SpineText                          bool // the printer allows it
}

// fullFront is all that lies right of the spine, out to the edges of the file.
func (w Wrap) fullFront() canvas.Rect {
	return canvas.Rect{X: w.Spine.Right(), W: w.Whole.W - w.Spine.Right(), H: w.Whole.H}
}

// picture places the user's image on the front or across the whole cover,
// whichever its proportions are nearer to.
func (w Wrap) picture(image *canvas.Image) (picture canvas.Picture, whole bool) {
	front := w.fullFront()
	if float64(image.Width)/float64(image.Height) > math.Sqrt(front.W*w.Whole.W)/w.Whole.H {
		return canvas.Picture{Rect: w.Whole, Image: image}, true
	}
	return canvas.Picture{Rect: front, Image: image}, false
}
