package scan

import (
	"cmp"
	"context"
	"image"
	"slices"

	"ninefold/internal/scan/cell"
	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/lattice"
	"ninefold/internal/scan/pdf"
	"ninefold/internal/scan/picture"
)

// An answer needs no lines, since it fills its grid. Loose tokens are taken for
// one if they can be cut into rows and columns that hardly repeat a symbol.

// An array is tokens that may be a full grid, row by row.
type array struct {
	tokens  []*token
	size    int
	repeats int
	runsOn  bool // its rows follow each other as words do, and do not stand in columns
}

// readUnruled reads the full grids among the tokens, and marks those that it takes.
func (p *page) readUnruled(ctx context.Context, tokens []*token) (grids []Grid) {
	// Above 9×9, a cell may hold a number of two figures.
	var numbers []*token
	for _, word := range words(tokens) {
		if len(word) <= 2 {
			numbers = append(numbers, joined(word))
		}
	}
	link(numbers)
	for _, size := range lattice.Sizes() {
		candidates := arrays(tokens, size)
		if size > 9 {
			candidates = append(candidates, arrays(numbers, size)...)
		}
		slices.SortStableFunc(candidates, func(a, b array) int { return cmp.Compare(a.repeats, b.repeats) })
		for _, a := range candidates {
			if ctx.Err() != nil || len(untaken(a.tokens)) < len(a.tokens) {
				continue
			}
			if g, found := p.readArray(ctx, a); found {
				grids = append(grids, g)
				a.take(tokens)
				a.take(numbers)
			}
		}
	}
	return grids
}

// take marks the tokens that stand where the array's do.
func (a array) take(tokens []*token) {
	for _, own := range a.tokens {
		own.taken = true
		place := own.quad()
		for _, t := range tokens {
			t.taken = t.taken || t.min.Y < own.max.Y && t.max.Y > own.min.Y && place.Holds(t.middle())
		}
	}
}

// arrays lists the likely ones: those that stand in rows and columns, and then those that run on.
func arrays(tokens []*token, size int) (likely []array) {
	if len(tokens) < size*size {
		return nil
	}
	consider := func(a array) {
		a.repeats = repeatsIn(a.tokens, size)
		if a.repeats <= mostRepeats(size) && symbolsIn(a.tokens) <= size+1 {
			likely = append(likely, a)
		}
	}
	for _, corner := range tokens {
		if square := squareAt(corner, size); square != nil {
			consider(array{tokens: square, size: size})
		}
	}
	for i := 0; i+size*size <= len(tokens); i++ {
		run := tokens[i : i+size*size]
		// A caption's figure may happen to be the one that an end of the run lacks.
		if last := len(run) - 1; inStep(run[0], run[1], run[2]) && inStep(run[last], run[last-1], run[last-2]) {
			consider(array{tokens: run, size: size, runsOn: true})
		}
	}
	return likely
}

// inStep reports whether three tokens stand in line, and about evenly.
func inStep(a, b, c *token) bool {
	first, second := b.middle().Sub(a.middle()), c.middle().Sub(b.middle())
	return first.Sub(second).Length() < second.Length()/2
}

// mostRepeats allows for a misprint or two, each of which repeats in its row and its column.
func mostRepeats(size int) int { return size/2 + 1 }

// squareAt follows the links from a top left corner. It returns nil if they give out,
// or if the rows end raggedly.
func squareAt(corner *token, size int) (square []*token) {
	for row := range size {
		t := corner
		for range size {
			if t == nil || t.taken {
				return nil
			}
			square = append(square, t)
			t = t.right
		}
		last, firstLast := square[len(square)-1], square[size-1]
		if distance(last.middle().X, firstLast.middle().X) > last.height() {
			return nil
		}
		if row == 0 && repeatsIn(square, size) > 2 {
			return nil
		}
		corner = corner.below
	}
	return square
}

func symbolsIn(tokens []*token) int {
	symbols := map[string]bool{}
	for _, t := range tokens {
		symbols[t.text] = true
	}
	return len(symbols)
}

// repeatsIn counts the symbols that come again in a row or a column, until there are too many.
func repeatsIn(tokens []*token, size int) (repeats int) {
	for i := 0; i < len(tokens) && repeats <= mostRepeats(size); i++ {
		for k := i - i%size; k < i; k++ {
			if tokens[k].text == tokens[i].text {
				repeats++
			}
		}
		for k := i % size; k < i; k += size {
			if tokens[k].text == tokens[i].text {
				repeats++
			}
		}
	}
	return repeats
}

// readArray sets the tokens in square cells and reads them as any other grid, so
// that here too the text counts only where it agrees with what is drawn.
func (p *page) readArray(ctx context.Context, a array) (g Grid, found bool) {
	bounds := a.tokens[0].box
	var heights []float32
	for _, t := range a.tokens {
		bounds = bounds.union(t.box)
		heights = append(heights, t.height())
	}
	slices.Sort(heights)
	height := heights[len(heights)*3/4]
	set := page{Options: p.Options, picture: p.reset(a.tokens, a.size, height), printed: true, memory: p.memory}
	for i, t := range a.tokens {
		middle := picture.Point{X: float32(i%a.size) + 0.5, Y: float32(i/a.size) + 0.5}.Times(cell.Side)
		moved := func(at picture.Point) picture.Point {
			return middle.Add(at.Sub(t.middle()).Times(cell.Side * resetHeight / height))
		}
		for _, c := range t.chars {
			set.text = append(set.text, pdf.Char{Rune: c.Rune, Min: moved(c.Min), Max: moved(c.Max)})
		}
	}
	look := set.look
	if a.runsOn { // and so is in the order of reading, whichever way up it is printed
		look = set.lookUpright
	}
	s := look(lattice.Filling(set.picture, a.size))
	shape := s.shape(p.Box)
	if !s.isSudoku(shape) {
		return Grid{}, false
	}
	s.doubtOddOnes()
	g = set.gridOf(s, set.settle(ctx, s, shape, nil))
	g.outline, g.unruled, g.runsOn = bounds.quad(), true, a.runsOn
	p.coarse = p.coarse || len(g.Unsure) > 0
	return g, true
}

// doubtOddOnes doubts a cell that does not look like its text, where most with that text do.
// Only the ink in its box was copied, so something pasted over it may show as no other digit.
func (s *sight) doubtOddOnes() {
	agrees := func(c seen) bool { return c.odds.Best() == digit.ClassOf(c.text) }
	agreeing := map[string]int{}
	for _, c := range s.cells {
		if agrees(c) {
			agreeing[c.text]++
		}
	}
	for i, c := range s.cells {
		isFigure := c.typeset && c.text >= "1" && c.text <= "9"
		s.cells[i].suspect = c.suspect || isFigure && !agrees(c) && agreeing[c.text] >= s.lattice.Size()-2
	}
}

// resetHeight is the share of its cell that a figure takes when it is set anew.
const resetHeight = 0.5

// reset copies the ink of each token, whose figures have that height, to the middle of a cell of its own.
func (p *page) reset(tokens []*token, size int, height float32) *picture.Picture {
	luma := &p.picture.Levels[0].Luma
	img := image.NewGray(image.Rect(0, 0, size*cell.Side, size*cell.Side))
	for i, t := range tokens {
		// A narrow figure gets the room of a wide one, which may have been pasted over it.
		halfWidth, halfHeight := max((t.max.X-t.min.X)/2+0.5, height*0.35), t.height()/2+1
		middle := t.middle()
		paper := luma.At(picture.Point{X: middle.X, Y: middle.Y - halfHeight - 0.5})
		for y := range cell.Side {
			row := img.Pix[(i/size*cell.Side+y)*img.Stride+i%size*cell.Side:][:cell.Side]
			for x := range row {
				off := picture.Point{X: float32(x) - (cell.Side-1)/2.0, Y: float32(y) - (cell.Side-1)/2.0}
				off = off.Times(height / (cell.Side * resetHeight))
				row[x] = uint8(paper)
				if distance(off.X, 0) <= halfWidth && distance(off.Y, 0) <= halfHeight {
					row[x] = uint8(luma.At(middle.Add(off)))
				}
			}
		}
	}
	return picture.New(img)
}
