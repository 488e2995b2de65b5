package grid

import (
	"slices"

	"ninefold/internal/rule"
)

// turns lists the disguises of a variant that give boxes of that height: its turns and mirror
// images, and where its rules allow, the same with each digit d as size+1−d. Disguise.to is
// still to be found.
func turns(from *Shape, boxRows int) (all []Disguise) {
	// Regions stand in for boxes, unless a rule still counts by the usual ones.
	boxless := from.Variant().Has(VariantJigsaw) && !slices.ContainsFunc(from.rules.Clues, func(clue Clue) bool {
		return isHouses(clue) && len(clue.Cells) == 0
	})
	for turn := range 8 {
		d := identity(from)
		d.transpose, d.flipRows, d.flipColumns = turn&4 != 0, turn&2 != 0, turn&1 != 0
		height := from.boxRows
		if d.transpose {
			height = from.boxColumns
		}
		if (height == boxRows || boxless) && d.keepsLayout() {
			all = append(all, d)
		}
	}
	if from.labelling() != mirroredLabels {
		return all
	}
	for _, d := range all {
		d.mirrored = true
		slices.Reverse(d.label[1 : from.size+1])
		all = append(all, d)
	}
	return all
}

// keepsLayout reports whether the turn takes cells to cells, and gaps to gaps.
func (d *Disguise) keepsLayout() bool {
	l := d.from.layout
	if l == nil {
		return true
	}
	if d.transpose && l.height != l.width {
		return false
	}
	return !slices.ContainsFunc(l.places, func(p place) bool { return d.source(p.row, p.column) == noCell })
}

// A labelling is the names that a puzzle's digits may take.
type labelling uint8

const (
	anyLabels labelling = iota
	mirroredLabels
	ownLabels
)

func (s *Shape) labelling() labelling {
	l := anyLabels
	for _, cage := range s.rules.Cages {
		if cage.Sum != 0 && cage.sumUnder(true, s.size) <= 0 { // a misprint
			return ownLabels
		}
		l = mirroredLabels
	}
	for _, clue := range s.rules.Clues {
		if clue.Kind.Kind().AnyLabels {
			continue
		}
		if _, ok := clue.Mirrored(s.size); !ok {
			return ownLabels
		}
		l = mirroredLabels
	}
	return l
}

// turned returns the shape's rules as the disguise shows them. They are not in standard form.
func (d *Disguise) turned() Rules {
	from := d.from
	r := Rules{Variant: from.Variant()}
	target := make([]Cell, from.cells)
	for c := range Cell(from.cells) {
		old := d.source(from.Row(c), from.Column(c))
		target[old] = c
		if from.rules.Regions != nil {
			r.Regions = append(r.Regions, from.rules.Regions[old])
		}
	}
	for _, clue := range from.Clues() {
		if d.mirrored {
			clue, _ = clue.Mirrored(from.size) // turns has seen that it can be
		}
		r.Clues = append(r.Clues, clue.Moved(func(c Cell) Cell { return target[c] }))
	}
	return r
}

// turnShape sets d.to. It fails only where a clue must be read one way up, as a pill must.
func (d *Disguise) turnShape() (ok bool) {
	plain := d.from.plain
	if d.transpose {
		plain = plain.transposed()
	}
	to, err := plain.With(d.turned())
	d.to = to
	return err == nil
}

// lowestTurn finds the disguise in which a variant's rules and digits read lowest.
func lowestTurn(g Grid) Disguise {
	var best Disguise
	var lowest, reading []int
	var lowestClues []Clue
	relabels := g.shape.labelling() == anyLabels
	for _, d := range turns(g.shape, min(g.shape.boxRows, g.shape.boxColumns)) {
		var order int
		reading, order = d.read(g, relabels, reading[:0], lowest)
		if order > 0 {
			continue
		}
		clues, upright := d.readClues()
		if upright && (order < 0 || slices.CompareFunc(clues, lowestClues, Clue.Compare) < 0) {
			best, lowestClues = d, clues
			lowest = append(lowest[:0], reading...)
		}
	}
	best.labelUnusedDigits()
	best.turnShape()
	return best
}

// read lists each cell's digit, box and cage in d's order. It numbers boxes and
// cages as they appear, and digits too, if no rule depends on them. It also compares that with
// the lowest reading so far, if there is one, and stops as soon as it is higher.
func (d *Disguise) read(g Grid, relabels bool, reading, lowest []int) (_ []int, order int) {
	if lowest == nil {
		order = -1
	}
	s, t := g.shape, g.shape.tables()
	boxes, cages, digits := newNumbering(len(t.boxes)), newNumbering(len(s.Cages())), newNumbering(s.size+1)
	if relabels {
		clear(d.label[:])
	}
	for c := range Cell(s.cells) {
		old := d.source(s.Row(c), s.Column(c))
		digit := g.At(old)
		if relabels && digit != Blank {
			d.label[digit] = Digit(digits.of(int(digit)))
		}
		cage, sum := 0, 0
		if t.cageOf != nil && t.cageOf[old] >= 0 {
			cage = cages.of(t.cageOf[old])
			sum = s.Cages()[t.cageOf[old]].sumUnder(d.mirrored, s.size)
		}
		start := len(reading)
		reading = append(reading, int(d.label[digit]), boxes.of(t.boxOf[old]), cage, sum)
		if order == 0 {
			order = slices.Compare(reading[start:], lowest[start:len(reading)])
		}
		if order > 0 {
			break
		}
	}
	return reading, order
}

// readClues lists the clues besides the cages, as the disguise shows them.
func (d *Disguise) readClues() (clues []Clue, upright bool) {
	if len(d.from.rules.Clues) == 0 {
		return nil, true
	}
	clues, err := rule.Standardise(d.from, d.turned().Clues[len(d.from.Cages()):])
	return clues, err == nil
}

// A numbering counts things from 1, as they first appear.
type numbering struct {
	numbers []int
	last    int
}

func newNumbering(things int) numbering { return numbering{numbers: make([]int, things)} }

func (n *numbering) of(thing int) int {
	if n.numbers[thing] == 0 {
		n.last++
		n.numbers[thing] = n.last
	}
	return n.numbers[thing]
}
