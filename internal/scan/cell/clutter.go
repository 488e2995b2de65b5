package cell

import (
	"image"
	"slices"
)

// Clutter is what a variant's rules have drawn in a cell.
type Clutter struct {
	Margin          int             // how far in the outline of a cage reaches
	Sum             image.Rectangle // around that of a cage
	Falling, Rising bool            // a line runs along that diagonal
}

func (k Clutter) erase(p *patch) {
	if k == (Clutter{}) {
		return
	}
	free := image.Rect(0, 0, Side, Side).Inset(k.Margin)
	for i := range p {
		if at := image.Pt(i%Side, i/Side); !at.In(free) || at.In(k.Sum) {
			p[i] = 0
		}
	}
	if k.Falling {
		p.eraseDiagonal()
	}
	if k.Rising {
		p.mirror()
		p.eraseDiagonal()
		p.mirror()
	}
}

func (p *patch) mirror() {
	for row := range slices.Chunk(p[:], Side) {
		slices.Reverse(row)
	}
}

// eraseDiagonal keeps of the falling line only the places where a stroke crosses it.
func (p *patch) eraseDiagonal() {
	const widest = 6 // from the diagonal, along a row
	at := func(x, y int) uint8 {
		if min(x, y) < 0 || max(x, y) >= Side {
			return 0
		}
		return p[y*Side+x]
	}
	// The line is measured at its ends, where no digit is.
	var line [2*widest + 1]uint8
	for i := range line {
		var shades []uint8
		for y := border + 1; y < 2*border; y++ {
			shades = append(shades, at(y+i-widest, y), at(Side-1-y+i-widest, Side-1-y))
		}
		slices.Sort(shades)
		line[i] = shades[len(shades)*2/3]
	}
	peak := slices.Index(line[:], slices.Max(line[:]))
	from, to := peak, peak
	for from > 0 && line[from-1] > line[peak]/6 {
		from--
	}
	for to < len(line)-1 && line[to+1] > line[peak]/6 {
		to++
	}
	from, to = from-widest, to-widest
	mended := *p
	for y := range Side {
		for x := max(y+from, 0); x <= min(y+to, Side-1); x++ {
			left, right := x-y-from+1, y+to-x+1 // the steps to either bank
			across := min(at(x-left, y), at(x+right, y))
			down := min(at(x, y+left), at(x, y-right))
			slant := min(at(x-(left+1)/2, y+(left+1)/2), at(x+(right+1)/2, y-(right+1)/2))
			darker := at(x, y) - min(at(x, y), line[peak])
			mended[y*Side+x] = min(at(x, y), max(across, down, slant, darker))
		}
	}
	*p = mended
}
