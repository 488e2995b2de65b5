// Package specimen makes solved grids with clues, for a book's worked examples. They
// depend on the rules and a fixed seed alone, so a book keeps its pages when the solver changes.
package specimen

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/worked"
	"ninefold/solver"
)

var solutions sync.Map // by the text of a shape

// Solved fills a small shape that has no clues but houses and rules that hold everywhere.
// The grid is zero if nothing does.
func Solved(shape *grid.Shape) grid.Grid {
	key := []byte(shape.Plain().String())
	for _, clue := range shape.Clues() {
		key = clue.AppendText(append(key, ' '), "")
	}
	known, found := solutions.Load(string(key))
	if !found {
		known, _ = solutions.LoadOrStore(string(key), fill(shape))
	}
	return known.(grid.Grid)
}

// fill gives each cell in turn the first digit, in a seeded order, with which a solution
// remains. The solver says only whether one does, which any solver would answer alike.
func fill(shape *grid.Shape) grid.Grid {
	random, g := worked.Random(shape), grid.Empty(shape)
	for c := range grid.Cell(shape.Cells()) {
		for _, i := range random.Perm(shape.Size()) {
			next := g.With(c, grid.Digit(i+1))
			if count, _ := solver.Count(context.Background(), next, 1); count > 0 { // only a context can fail it
				g = next
				break
			}
		}
		if g.At(c) == grid.Blank {
			return grid.Grid{}
		}
	}
	return g
}

// WithClues returns a solved grid that has a few clues like each of some models, which are of
// one family. It is zero if there is none of that size.
func WithClues(plain *grid.Shape, models []grid.Clue, random *rand.Rand) grid.Grid {
	var marks, standing []grid.Clue
	for _, model := range models {
		switch k := model.Kind.Kind(); {
		case k.Site == rule.Everywhere:
			standing = append(standing, model)
		case k.Houses != nil:
			standing = append(standing, houseOf(plain, k)...)
		default:
			marks = append(marks, model)
		}
	}
	if len(marks) == 0 {
		shape, err := plain.With(grid.Rules{Clues: standing})
		if err != nil {
			return grid.Grid{}
		}
		return Solved(shape)
	}
	m := marker{solution: relabelled(Solved(plain), random), random: random, taken: map[grid.Cell]bool{}}
	if len(standing) > 0 { // rules about missing marks
		if g := m.with(append(m.everyMark(marks), standing...)); !g.IsZero() {
			return g
		}
	}
	return m.with(m.someMarks(marks))
}

// relabelled keeps the examples of a book from all having the same digits.
func relabelled(g grid.Grid, random *rand.Rand) grid.Grid {
	names, digits := random.Perm(g.Shape().Size()), g.Digits()
	for c, d := range digits {
		digits[c] = grid.Digit(names[d-1] + 1)
	}
	return grid.MustNew(g.Shape(), digits)
}

// houseOf places a clue that is a house: a box set off from the others, or else a diagonal.
func houseOf(plain *grid.Shape, k *rule.Kind) []grid.Clue {
	var window, diagonal []grid.Cell
	for i, c := range plain.Boxes()[0].Cells {
		diagonal = append(diagonal, plain.Cell(i, i))
		window = append(window, plain.Cell(plain.Row(c)+1, plain.Column(c)+1))
	}
	for _, cells := range [][]grid.Cell{window, diagonal} {
		if clues, err := rule.Standardise(plain, []grid.Clue{{Kind: k.Name, Cells: cells}}); err == nil {
			return clues
		}
	}
	return nil
}

// A marker finds clues that a solution keeps.
type marker struct {
	solution grid.Grid
	random   *rand.Rand
	taken    map[grid.Cell]bool
}

// with returns the solution with the clues, or zero if it breaks them.
func (m marker) with(clues []grid.Clue) grid.Grid {
	shape, err := m.solution.Shape().With(grid.Rules{Clues: clues})
	if err != nil || len(clues) == 0 {
		return grid.Grid{}
	}
	g := grid.MustNew(shape, m.solution.Digits())
	if len(g.Violations()) > 0 {
		return grid.Grid{}
	}
	return g
}

// offer keeps the value of a model on a line, where it is a part of the rule and no measure.
func (m marker) offer(model, place grid.Clue) (grid.Clue, bool) {
	k, shape, digits := model.Kind.Kind(), m.solution.Shape(), m.solution.Digits()
	clue, ok := rule.Offer(k, shape, digits, place)
	if ok && k.Site == rule.OnPath && model.Value != 0 {
		clue.Value = model.Value
		ok = clue.Holds(shape, digits)
	}
	if ok && k.Site.IsOutside() && len(clue.Digits) > 0 {
		clue.Digits = clue.Digits[:1] // each takes a row of the margin
	}
	return clue, ok
}

// everyMark gives each place the first clue that it can have.
func (m marker) everyMark(models []grid.Clue) (clues []grid.Clue) {
	for _, cells := range rule.Places(models[0].Kind.Kind().Site, m.solution.Shape()) {
		for _, model := range models {
			if clue, ok := m.offer(model, grid.Clue{Cells: cells}); ok {
				clues = append(clues, clue)
				break
			}
		}
	}
	return clues
}

// someMarks takes the models in turn, until clues cover about an eighth of the grid.
func (m marker) someMarks(models []grid.Clue) (clues []grid.Clue) {
	const fewest, most = 3, 6
	for i := range most {
		if i >= max(fewest, len(models)) && 8*len(m.taken) >= m.solution.Shape().Cells() {
			break
		}
		if clue, found := m.find(models[i%len(models)]); found {
			clues = append(clues, clue)
		}
	}
	return clues
}

// find looks for a clue that says something, and shares no cell with those before.
func (m marker) find(model grid.Clue) (grid.Clue, bool) {
	k, shape := model.Kind.Kind(), m.solution.Shape()
	places := rule.Places(k.Site, shape)
	const triesEach = 1500
	for _, style := range pathStyles {
		for range triesEach {
			place := m.place(k, places, style)
			if place.Cells == nil || slices.ContainsFunc(place.All(), func(c grid.Cell) bool { return m.taken[c] }) {
				continue
			}
			clue, ok := m.offer(model, place)
			if !ok || len(rule.ReduceOn(shape, []grid.Clue{clue})) == 0 {
				continue
			}
			m.take(clue)
			return clue, true
		}
	}
	return grid.Clue{}, false
}

// take keeps later clues off a clue's cells, and off those near the start of a
// diagonal, whose place in the margin they might want.
func (m marker) take(clue grid.Clue) {
	shape := m.solution.Shape()
	for _, c := range clue.All() {
		m.taken[c] = true
	}
	for c := range grid.Cell(shape.Cells()) {
		way := rule.WayBetween(shape, clue.Cells[0], c)
		if clue.Kind.Kind().Site == rule.OutsideDiagonal && way.Down*way.Down+way.Right*way.Right <= 4 {
			m.taken[c] = true
		}
	}
}

type pathStyle struct {
	cells  int
	slants bool
}

// pathStyles are tried in turn, the clearest first.
var pathStyles = []pathStyle{{5, false}, {4, false}, {5, true}, {4, true}, {3, true}}

// place returns cells at which a clue of the kind might stand, or none.
func (m marker) place(k *rule.Kind, places [][]grid.Cell, style pathStyle) (place grid.Clue) {
	pick := func() []grid.Cell { return slices.Clone(places[m.random.IntN(len(places))]) }
	if k.Site == rule.OnPath {
		place.Cells = m.walk(style)
	} else {
		place.Cells = pick()
	}
	switch {
	case k.Takes&rule.TakesCircle != 0 && place.Cells != nil:
		place.Circle, place.Cells = place.Cells[:1], place.Cells[1:]
	case k.Takes&rule.TakesCopy != 0:
		place.Copy = pick()
		if slices.Equal(place.Copy, place.Cells) {
			return grid.Clue{}
		}
	case k.Site == rule.OnEdge && m.random.IntN(2) == 0:
		slices.Reverse(place.Cells)
	case k.Site == rule.OutsideDiagonal && (len(place.Cells) < 3 || len(place.Cells) > style.cells):
		return grid.Clue{} // too short to show a diagonal, or too long to add up at a glance
	}
	return place
}

// walk returns a path that turns by a right angle at most and never doubles back, or none.
func (m marker) walk(style pathStyle) []grid.Cell {
	shape := m.solution.Shape()
	path := []grid.Cell{grid.Cell(m.random.IntN(shape.Cells()))}
	var ways []rule.Way
	for len(path) < style.cells {
		way := rule.Way{Down: m.random.IntN(3) - 1, Right: m.random.IntN(3) - 1}
		opposes := func(earlier rule.Way) bool { return earlier.Down*way.Down+earlier.Right*way.Right < 0 }
		if !way.Touches() || !style.slants && !way.IsBeside() || slices.ContainsFunc(ways, opposes) {
			continue
		}
		next, inside := rule.Next(shape, path[len(path)-1], way)
		if !inside {
			return nil
		}
		path, ways = append(path, next), append(ways, way)
	}
	return path
}
