package grid

import "math/rand/v2"

// A Disguise turns a puzzle into one that looks different and is solved by the
// same reasoning: digits relabelled, rows and columns swapped, and bands,
// stacks and the lines within them reordered.
type Disguise struct {
	from, to  *Shape
	transpose bool               // applied before the lines are reordered
	rows      lineOrder          // the row that each new row comes from
	columns   lineOrder          // likewise
	label     [MaxSize + 1]Digit // the new name of each digit

	// A variant has these in place of the orders of its lines.
	flipRows, flipColumns bool
	mirrored              bool // each digit d becomes size+1−d, and the clues change to suit
}

type lineOrder [MaxSize]uint8

// RandomDisguise draws a disguise that keeps a plain shape. A variant is only turned or
// mirrored, with its regions, cages and clues, and relabelled only in ways that keep its rules.
func RandomDisguise(shape *Shape, random *rand.Rand) Disguise {
	d := Disguise{from: shape, to: shape}
	if shape.Variant() == VariantClassic {
		d.transpose = shape.boxRows == shape.boxColumns && random.IntN(2) == 1
		d.rows = randomOrder(shape.size, shape.boxRows, random)
		d.columns = randomOrder(shape.size, shape.boxColumns, random)
	} else {
		all := turns(shape, shape.boxRows)
		for upright := false; !upright; upright = d.turnShape() {
			d = all[random.IntN(len(all))]
		}
	}
	if shape.labelling() == anyLabels {
		for old, label := range random.Perm(shape.size) {
			d.label[old+1] = Digit(label + 1)
		}
	}
	return d
}

func randomOrder(size, perBand int, random *rand.Rand) lineOrder {
	var order lineOrder
	for band, oldBand := range random.Perm(size / perBand) {
		for line, oldLine := range random.Perm(perBand) {
			order[band*perBand+line] = uint8(oldBand*perBand + oldLine)
		}
	}
	return order
}

// Apply disguises a grid of the shape that d was made for.
func (d Disguise) Apply(g Grid) Grid {
	cells := make([]byte, 0, MaxSize*MaxSize)
	height, width := d.to.Height(), d.to.Width()
	for row := range height {
		for column := range width {
			if old := d.source(row, column); old != noCell { // a turn takes gaps to gaps
				cells = append(cells, byte(d.label[g.At(old)]))
			}
		}
	}
	return Grid{d.to, string(cells)}
}

// OriginalCell returns the cell that the disguise moved to c.
func (d Disguise) OriginalCell(c Cell) Cell {
	return d.source(d.to.Row(c), d.to.Column(c))
}

// OriginalDigit returns the digit that the disguise relabelled as label.
func (d Disguise) OriginalDigit(label Digit) Digit {
	for old, l := range d.label {
		if l == label {
			return Digit(old)
		}
	}
	return Blank
}

// OriginalClue returns the clue that the disguise made into this one.
func (d Disguise) OriginalClue(clue Clue) Clue {
	if d.mirrored {
		clue, _ = clue.Mirrored(d.from.size)
	}
	return clue.Moved(d.OriginalCell).Standard()
}

func (d *Disguise) source(row, column int) Cell {
	if d.from.rules.Variant == VariantClassic {
		row, column = int(d.rows[row]), int(d.columns[column])
	}
	if d.flipRows {
		row = d.from.Height() - 1 - row
	}
	if d.flipColumns {
		column = d.from.Width() - 1 - column
	}
	if d.transpose {
		return d.from.Cell(column, row)
	}
	return d.from.Cell(row, column)
}
