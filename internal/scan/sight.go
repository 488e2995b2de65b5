package scan

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"ninefold/grid"
	"ninefold/internal/scan/cell"
	"ninefold/internal/scan/digit"
	"ninefold/internal/scan/lattice"
	"ninefold/internal/scan/picture"
)

// A sight is all that is seen in a lattice, before the rules have a say.
type sight struct {
	lattice  *lattice.Lattice
	usual    cell.Frame
	cells    []seen
	alphabet Alphabet
	cages    *caging // nil unless it is a killer

	// straddles marks one that is made of pieces of grids which touch.
	straddles bool
	// outlined marks one that seems to have cages, though none could be read.
	outlined bool
	// Whether a line is drawn along each diagonal.
	falling, rising bool

	// How many cells have ink, and how many of those plainly show a symbol of the alphabet.
	inked, legible int
	// How many of the legible are so only by their text, as those on their sides would be.
	onTrust int
	// lacksLetter marks a wordoku whose alphabet is not known.
	lacksLetter bool
}

// seen is what one cell shows.
type seen struct {
	*cell.Cell
	odds    digit.Odds
	text    string   // what the PDF says is there, in capitals
	typeset bool     // the text is what is drawn
	suspect bool     // whatever the odds: it is cut off, at odds with its text, or no symbol of the alphabet
	options []option // the likeliest first
}

// An option is one reading of a cell.
type option struct {
	digit grid.Digit
	odds  float32
}

// Cut cuts out a lattice's cells, row by row.
func Cut(p *picture.Picture, l *lattice.Lattice) []*cell.Cell {
	return (&page{picture: p}).cut(&sight{lattice: l})
}

// cut leaves out of each cell what the rules have drawn in it.
func (p *page) cut(s *sight) []*cell.Cell {
	size, side := s.lattice.Size(), s.lattice.Side()
	level := p.picture.Showing(side, cell.Pixels)
	cells := make([]*cell.Cell, size*size)
	for i := range cells {
		row, column := i/size, i%size
		corners := s.lattice.Cell(row, column)
		clutter := s.cages.clutter(grid.Cell(i))
		clutter.Falling = s.falling && row == column
		clutter.Rising = s.rising && row+column == size-1
		if p.printed && clutter == (cell.Clutter{}) {
			cells[i] = p.memory.cut(p.picture, corners, side)
		}
		if cells[i] == nil {
			cells[i] = clutter.Cut(level, corners)
		}
	}
	return cells
}

// look reads the lattice whichever way up it reads best.
func (p *page) look(l *lattice.Lattice) *sight {
	best := p.lookUpright(l)
	for range 3 {
		if best.isUpright() {
			break
		}
		l = l.Turned()
		if s := p.lookUpright(l); s.plainFigures() > best.plainFigures() {
			best = s
		}
	}
	return best
}

// isUpright goes by the figures: upside down, only the 1s, 6s, 8s and 9s still pass for
// figures, and sideways hardly any.
func (s *sight) isUpright() bool {
	if s.isTableOfNumbers() {
		return true
	}
	if s.outlined && s.legible < fewestGivens(s.lattice.Size()) {
		return false
	}
	if s.cages != nil {
		return 10*s.cages.legible >= 8*len(s.cages.sums)
	}
	return s.lacksLetter || s.inked < fewestGivens(s.lattice.Size()) || 10*s.plainFigures() >= 9*s.inked
}

// isTableOfNumbers reports whether most cells have text that is too large a number for any
// sudoku, as in hints that give the order of solving.
func (s *sight) isTableOfNumbers() bool {
	return 2*count(s.cells, func(c seen) bool {
		n, _ := strconv.Atoi(c.text)
		return n > 25
	}) > len(s.cells)
}

func (s *sight) plainFigures() int {
	if s.cages != nil {
		return s.legible - s.onTrust + s.cages.legible
	}
	return s.legible - s.onTrust
}

func (p *page) lookUpright(l *lattice.Lattice) *sight {
	s := &sight{lattice: l, cells: make([]seen, l.Size()*l.Size())}
	if l.Size() <= largestVariant {
		s.falling, s.rising = l.Diagonals()
	}
	cells := p.cut(s)
	for i, c := range cells {
		s.cells[i].Cell = c
	}
	if s.cages = p.findCages(s); s.cages != nil {
		s.lattice = s.cages.lattice
		cells = p.cut(s)
		for i, c := range cells {
			s.cells[i].Cell = c
		}
	}
	s.usual = cell.Usual(cells)
	p.placeText(s)
	for i := range s.cells {
		c := &s.cells[i]
		if c.Bare(s.usual) || s.cages != nil && s.cages.isResidue(c.Cell) {
			c.odds[digit.Blank] = 1
		} else {
			p.classify(c, s.usual)
		}
		c.suspect = p.cutOff(l.Cell(i/l.Size(), i%l.Size()))
	}
	asked := p.Alphabet
	if counts := s.lettersIn(); counts != nil && asked == "" {
		if alphabet, known := p.lettering(counts, l.Size()); known {
			asked = alphabet
		} else {
			s.lacksLetter = true
		}
	}
	s.alphabet = asked
	s.weighText()
	s.chooseAlphabet(asked)
	return s
}

// classify gives a doubtful mark a second look, in the frame of the other
// digits, since a broken stroke or a speck may have spoilt its own.
func (p *page) classify(c *seen, usual cell.Frame) {
	frame, own := c.Own(usual)
	c.odds = p.memory.readCell(c.Cell, frame)
	if own && c.odds[c.odds.Best()] < plain {
		for class, odds := range p.memory.readCell(c.Cell, usual) {
			const share = 1.0 / 3
			c.odds[class] += share * (odds - c.odds[class])
		}
	}
}

// cutOff reports whether the picture ends where the cell's digit would be.
func (p *page) cutOff(corners picture.Quad) bool {
	size := p.picture.Size()
	const near, far = 0.35, 0.65
	for _, at := range [...]picture.Point{corners.At(near, near), corners.At(far, near), corners.At(far, far), corners.At(near, far)} {
		if min(at.X, at.Y, size.X-at.X, size.Y-at.Y) < 0 {
			return true
		}
	}
	return false
}

// oddsOf returns how likely the cell is to show each digit, the blank first.
func (c *seen) oddsOf(a Alphabet, size int, odds []option) []option {
	of := func(symbol string) float32 {
		switch class := digit.ClassOf(symbol); {
		case c.typeset && symbol == c.text:
			return 1
		case c.typeset || class == digit.Other:
			return 0
		default:
			return c.odds[class]
		}
	}
	blank := c.odds[digit.Blank]
	if c.typeset {
		blank = 0
	}
	if a == DigitsThenLetters && c.typeset && c.text == "0" { // some makers print their blanks
		blank = 1
	}
	odds = append(odds[:0], option{grid.Blank, blank})
	for d := grid.Digit(1); int(d) <= size; d++ {
		odds = append(odds, option{d, of(a.symbol(d))})
	}
	return odds
}

func total(options []option) (sum float32) {
	for _, o := range options {
		sum += o.odds
	}
	return sum
}

// chooseAlphabet takes the one that accounts best for the cells, and lists each cell's readings in it.
func (s *sight) chooseAlphabet(asked Alphabet) {
	size := s.lattice.Size()
	best := math.Inf(-1)
	var options []option
	choices := alphabets(size)
	if asked != "" {
		choices = []Alphabet{asked}
	}
	for _, a := range choices {
		const stray, lead = 0.01, 1 // the odds of a symbol from outside, and what a rarer alphabet must win by
		var fit float64
		for i := range s.cells {
			options = s.cells[i].oddsOf(a, size, options)
			fit += math.Log(float64(total(options) + stray))
		}
		if fit > best+lead {
			best, s.alphabet = fit, a
		}
	}
	for i := range s.cells {
		c := &s.cells[i]
		c.options = c.oddsOf(s.alphabet, size, nil)
		slices.SortStableFunc(c.options, func(a, b option) int { return cmp.Compare(b.odds, a.odds) })
		sum := total(c.options)
		if c.options[0].digit != grid.Blank || sum < 0.5 {
			s.inked++
		}
		if c.options[0].digit != grid.Blank && c.options[0].odds > 0.6 {
			s.legible++
		}
		// A blurred 8 may look like a B, but where there are no Bs it is an 8.
		const foreign = 0.2
		c.suspect = c.suspect || sum < foreign
		for k := range c.options {
			c.options[k].odds /= max(sum, math.SmallestNonzeroFloat32)
		}
	}
}

func (s *sight) likeliest(shape *grid.Shape) grid.Grid {
	digits := make([]grid.Digit, len(s.cells))
	for i, c := range s.cells {
		digits[i] = c.options[0].digit
	}
	return grid.MustNew(shape, digits)
}

// fewestGivens is well below what any proper puzzle has, so that an improper
// one is still reported, but above a diagram of one row.
func fewestGivens(size int) int { return max(size*size/7, 3) }

// isSudoku tells a sudoku from a keypad, a table, an empty grid or a chance
// pattern. One without boxes has more to prove.
func (s *sight) isSudoku(shape *grid.Shape) bool {
	size := shape.Size()
	puzzle := s.likeliest(shape)
	counts := make([]int, size+1)
	repeats := 0
	for c, d := range puzzle.Digits() {
		counts[d]++
		row, column := c/size, c%size
		for k := range size {
			before := k < column && puzzle.At(shape.Cell(row, k)) == d || k < row && puzzle.At(shape.Cell(k, column)) == d
			if d != grid.Blank && before {
				repeats++
				break
			}
		}
	}
	// A pattern shows one mark over and over, but half of a 4×4 puzzle's givens may well be alike.
	monotonous := slices.Max(counts[1:]) > max(2, puzzle.Givens()/2) && (repeats > 0 || size > 4)
	if s.legible < fewestGivens(size) || monotonous {
		return false
	}
	if s.wellDrawn() { // and so may hold handwriting, or a faulty maker's digits
		plenty := s.legible >= 2*fewestGivens(size) && size >= 8
		return 2*repeats <= puzzle.Givens() && (3*s.legible >= 2*s.inked && !s.outgrows(2) || plenty && 2*s.legible >= s.inked)
	}
	return 5*s.legible >= 4*s.inked && 4*repeats <= s.legible && !s.outgrows(1)
}

// wellDrawn reports whether the lines alone say that this is a sudoku.
func (s *sight) wellDrawn() bool {
	_, _, boxed := s.lattice.Boxes()
	return (boxed || s.isWalled()) && s.lattice.Ruled() && s.lattice.Size() > 4
}

// outgrows reports whether that many figures are too large for the grid, which
// is then only a piece of one.
func (s *sight) outgrows(figures int) bool {
	for _, c := range s.cells {
		if c.typeset && digit.ClassOf(c.text) != c.odds.Best() { // a letter that looks like a figure
			continue
		}
		for n := s.lattice.Size() + 1; n <= 9; n++ {
			if c.odds[digit.ClassOf(Numbers.symbol(grid.Digit(n)))] > sure {
				figures--
			}
		}
	}
	return figures <= 0
}

// seemsFilled reports whether the lattice has the lines of a sudoku, and marks that cannot be read.
func (s *sight) seemsFilled() bool {
	size := s.lattice.Size()
	return s.wellDrawn() && s.inked >= size*size/5 && 3*s.legible < 2*s.inked && !s.outgrows(1)
}
