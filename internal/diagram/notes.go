package diagram

import (
	"math"
	"slices"

	"ninefold/grid"
	"ninefold/internal/figure"
	"ninefold/rate"
)

// An inset is what pencil marks leave clear of a cell.
type inset struct{ top, other int }

// notesAcross is how many pencil marks stand side by side in a cell.
func (d *Diagram) notesAcross() int { return int(math.Ceil(math.Sqrt(float64(d.shape.Size())))) }

func (d *Diagram) measureNotes() {
	d.inset = inset{Unit / 20, Unit / 20}
	if len(d.shape.Cages()) > 0 || d.Figure.HeadsCells() {
		d.inset = inset{top: Unit * 28 / 100, other: Unit * 12 / 100} // below a sum, and inside a cage's outline
	}
	if d.Figure.CrowdsCells() {
		const clearOfDots = Unit * 15 / 100
		d.inset = inset{max(d.inset.top, clearOfDots), clearOfDots}
	}
	d.NoteRadius = min((Unit-d.inset.top-d.inset.other)*52/100/d.notesAcross(), Unit/6)
	d.NoteType = min(d.NoteRadius*9/5, Unit*23/100)
}

func (d *Diagram) noteAt(c grid.Candidate) Point {
	across, index, corner := d.notesAcross(), int(c.Digit)-1, d.corner(c.Cell)
	down := (d.shape.Size() + across - 1) / across
	centre := func(start, i, of int) int { return start + (Unit-start-d.inset.other)*(2*i+1)/(2*of) }
	return Point{
		corner.X + centre(d.inset.other, index%across, across),
		corner.Y + centre(d.inset.top, index/across, down),
	}
}

func (d *Diagram) pencil(step rate.Step, candidates []grid.Digits) {
	roles := markRoles(step)
	// Where the reasoning runs through a cell's marks, its digit must not hide them.
	if len(step.Chains) == 0 {
		for _, p := range step.Placements {
			d.write(p, Placed)
			candidates[p.Cell] = 0
		}
	}
	for c, digits := range candidates {
		for digit := range digits.All() {
			candidate := grid.Candidate{Cell: grid.Cell(c), Digit: digit}
			d.Notes = append(d.Notes, Glyph{d.noteAt(candidate), digit, roles[candidate]})
		}
	}
}

// markRoles gives each candidate the last role that it has in the step's argument.
func markRoles(step rate.Step) map[grid.Candidate]Role {
	roles := map[grid.Candidate]Role{}
	if len(step.Chains) == 0 { // a chain says exactly which candidates it uses
		for _, c := range step.Cells {
			for digit := range step.Digits.All() {
				roles[grid.Candidate{Cell: c, Digit: digit}] = InPattern
			}
		}
	}
	for _, chain := range step.Chains {
		roles[chain.Assumption.Candidate] = roleOf(chain.Assumption)
		for _, link := range chain.Links {
			roles[link.To.Candidate] = roleOf(link.To)
		}
	}
	for _, c := range step.Eliminations {
		roles[c] = Eliminated
	}
	for _, c := range step.Placements {
		roles[c] = Placed
	}
	return roles
}

func roleOf(c rate.Claim) Role {
	if c.On {
		return ClaimedOn
	}
	return ClaimedOff
}

// An Arrow is a quadratic curve, in the measures of a Point.
type Arrow struct {
	From, Bend, To figure.Point
	Role           Role // what it claims of its end
}

// join draws a link as an arc from the rim of one note to the rim of another.
// It bows towards the middle of the board, so as to miss the notes that lie in line.
func (d *Diagram) join(from, to rate.Claim) {
	a, b := d.noteAt(from.Candidate), d.noteAt(to.Candidate)
	dx, dy := float64(b.X-a.X), float64(b.Y-a.Y)
	length, radius := math.Hypot(dx, dy), float64(d.NoteRadius)
	if length == 0 {
		return
	}
	bow := min(length/5, Unit*0.45)
	if length < 4*radius {
		bow = 3 * radius // neighbours leave no room between them
	}
	middle := Point{d.Figure.Width * Unit / 2, d.Figure.Height * Unit / 2}
	if dy*float64(middle.X-a.X) < dx*float64(middle.Y-a.Y) {
		bow = -bow
	}
	bend := figure.Point{X: float64(a.X) + dx/2 + dy/length*bow, Y: float64(a.Y) + dy/2 - dx/length*bow}
	rim := func(p Point) figure.Point {
		x, y := bend.X-float64(p.X), bend.Y-float64(p.Y)
		scale := (radius + 2) / math.Hypot(x, y)
		return figure.Point{X: float64(p.X) + x*scale, Y: float64(p.Y) + y*scale}
	}
	link := Arrow{rim(a), bend, rim(b), roleOf(to)}
	if !slices.Contains(d.Arrows, link) { // branches share links
		d.Arrows = append(d.Arrows, link)
	}
}
