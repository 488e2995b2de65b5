package book

import (
	"hash/crc32"
	"math/rand/v2"
	"slices"

	"ninefold/book/internal/specimen"
	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/worked"
)

// usualClues stands in for a family's clues, until a book has puzzles: its first kind that
// has cells, and those that its name implies.
func usualClues(f *rule.Family) []grid.Clue {
	models := []grid.Clue{{Kind: slices.Concat(f.Adopts, f.Kinds)[0].Name}}
	for _, k := range f.Implies {
		models = append(models, grid.Clue{Kind: k.Name})
	}
	return models
}

// clueExample makes a puzzle with clues of the same kinds as some models. Its marked cell
// needs them: its row, column and box leave it a rival digit too, which would break one.
// The puzzle is zero if a grid of that size has no such example.
func clueExample(plain *grid.Shape, models []grid.Clue) (e example, rival grid.Digit) {
	if len(models) == 0 {
		return example{}, 0
	}
	seed := crc32.ChecksumIEEE([]byte(models[0].Kind))
	random := rand.New(rand.NewPCG(uint64(seed), uint64(plain.Size())))
	solution := specimen.WithClues(plain, models, random)
	if solution.IsZero() {
		return example{}, 0
	}
	shape := solution.Shape()
	for _, c := range cellsToTry(shape, random) {
		for _, i := range random.Perm(shape.Size()) {
			rival = grid.Digit(i + 1)
			if rival == solution.At(c) {
				continue
			}
			if e, found := exampleAt(solution, c, rival, random); found {
				return e, rival
			}
		}
	}
	return example{}, 0
}

// cellsToTry lists the cells of clues first, so that an example shows what a mark means, and
// then those off the edges.
func cellsToTry(shape *grid.Shape, random *rand.Rand) (cells []grid.Cell) {
	for _, clue := range shape.Clues() {
		all := clue.All()
		cells = append(cells, all[min(1, len(all)):]...)
		cells = append(cells, all[:min(1, len(all))]...)
	}
	for _, i := range random.Perm(shape.Cells()) {
		row, column := shape.Row(grid.Cell(i)), shape.Column(grid.Cell(i))
		if min(row, column) > 0 && max(row, column) < shape.Size()-1 {
			cells = append(cells, grid.Cell(i))
		}
	}
	return cells
}

// exampleAt blanks a cell, and a rival digit wherever the cell's row, column and box have it.
func exampleAt(solution grid.Grid, cell grid.Cell, rival grid.Digit, random *rand.Rand) (e example, found bool) {
	shape := solution.Shape()
	usual := shape.Plain().Peers(cell)
	e = example{solution: solution, cell: cell, puzzle: solution.With(cell, grid.Blank)}
	for _, c := range usual {
		if solution.At(c) == rival {
			e.puzzle = e.puzzle.With(c, grid.Blank)
		}
	}
	evidence, marked := evidenceAgainst(e, rival)
	if evidence == nil {
		return e, false
	}
	if !marked {
		e.shaded = evidence
	}
	before := e.puzzle
	e.puzzle = worked.Carve(before, random, func(digits []grid.Digit) bool {
		isLost := func(c grid.Cell) bool { return digits[c] != before.At(c) }
		return worked.DigitsIn(digits, usual).Len() == shape.Size()-2 && !slices.ContainsFunc(evidence, isLost)
	})
	return e, true
}

// evidenceAgainst returns the cells that show a reader at a glance that the rival breaks a rule:
// those of a clue, or else one cell. It also says whether a mark on the grid shows them.
func evidenceAgainst(e example, rival grid.Digit) (cells []grid.Cell, marked bool) {
	shape := e.puzzle.Shape()
	tried := e.puzzle.With(e.cell, rival)
	hasMarks := false
	for _, clue := range shape.Clues() {
		all := clue.All()
		hasMarks = hasMarks || len(all) > 0
		if !slices.Contains(all, e.cell) {
			continue
		}
		// In a whole line, the one other blank would have to take the answer.
		digits := tried.Digits()
		blank := slices.IndexFunc(all, func(c grid.Cell) bool { return digits[c] == grid.Blank })
		if blank >= 0 && clue.Kind.Kind().Site != rule.OutsideLine {
			continue
		}
		for _, c := range shape.Plain().Peers(e.cell) {
			if blank >= 0 && c == all[blank] {
				digits[c] = e.solution.At(e.cell)
			}
		}
		if isPlainlyBroken(shape, clue, digits, e.cell) {
			return append(slices.Clone(all), tiedTo(shape, clue, e.cell)...), true
		}
	}
	alone := grid.Empty(shape).With(e.cell, rival)
	for c := range grid.Cell(shape.Cells()) {
		digit := tried.At(c)
		if digit == grid.Blank || c == e.cell {
			continue
		}
		repeats := digit == rival && slices.Contains(shape.Peers(e.cell), c)
		if repeats || !hasMarks && len(alone.With(c, digit).Violations()) > 0 {
			return []grid.Cell{c}, hasMarks
		}
	}
	return nil, false
}

// isPlainlyBroken reports whether a clue fails on filled cells alone, one of them the marked one.
func isPlainlyBroken(shape *grid.Shape, clue grid.Clue, digits []grid.Digit, cell grid.Cell) bool {
	for _, constraint := range rule.ReduceOn(shape, []grid.Clue{clue}) {
		var held []rule.Digits
		for _, c := range constraint.Cells {
			held = append(held, rule.Only(rule.Digit(digits[c])))
		}
		if slices.Contains(held, 0) || !slices.Contains(constraint.Cells, cell) {
			continue
		}
		if _, ok := constraint.Law.Narrow(held); !ok {
			return true
		}
	}
	return false
}

// tiedTo lists the cells that a clue ties to one, which for a fortress are not its own.
func tiedTo(shape *grid.Shape, clue grid.Clue, cell grid.Cell) (cells []grid.Cell) {
	for _, constraint := range rule.ReduceOn(shape, []grid.Clue{clue}) {
		if slices.Contains(constraint.Cells, cell) {
			cells = append(cells, constraint.Cells...)
		}
	}
	return cells
}
