package testkit

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
)

// NaiveSolutions finds up to limit solutions by plain backtracking. It shares no
// code with the engines, so that they can be held to it. With a random source it
// tries the digits in random order.
func NaiveSolutions(puzzle grid.Grid, limit int, random *rand.Rand) (solutions []grid.Grid) {
	shape, digits := puzzle.Shape(), puzzle.Digits()
	if len(puzzle.Conflicts())+len(puzzle.Violations()) > 0 {
		return nil
	}
	constraints := make([][]rule.Constraint[grid.Cell], len(digits))
	for _, constraint := range rule.ReduceOn(shape, shape.Rules().Clues) {
		for _, c := range constraint.Cells {
			constraints[c] = append(constraints[c], constraint)
		}
	}
	var extend func()
	extend = func() {
		best, fewest := grid.Cell(-1), []grid.Digit(nil)
		for c := range grid.Cell(len(digits)) {
			if digits[c] != grid.Blank {
				continue
			}
			options := keeping(constraints[c], shape, digits, c, optionsOf(shape, digits, c))
			if best < 0 || len(options) < len(fewest) {
				best, fewest = c, options
			}
			if len(options) <= 1 {
				break
			}
		}
		if best < 0 {
			solutions = append(solutions, grid.MustNew(shape, digits))
			return
		}
		if random != nil {
			random.Shuffle(len(fewest), func(i, j int) { fewest[i], fewest[j] = fewest[j], fewest[i] })
		}
		for _, d := range fewest {
			digits[best] = d
			if len(solutions) < limit {
				extend()
			}
		}
		digits[best] = grid.Blank
	}
	extend()
	return solutions
}

func optionsOf(shape *grid.Shape, digits []grid.Digit, c grid.Cell) (options []grid.Digit) {
	var seen, inCage grid.Digits
	for _, h := range shape.HousesOf(c) {
		for _, other := range shape.Houses()[h].Cells {
			seen |= grid.Only(digits[other])
		}
	}
	var cage grid.Cage
	if i, caged := shape.CageOf(c); caged {
		cage = shape.Cages()[i]
	}
	for _, other := range cage.Cells {
		inCage |= grid.Only(digits[other])
	}
	for d := range (shape.Digits() &^ seen &^ inCage).All() {
		left, blanks := cage.Sum-inCage.Sum()-int(d), len(cage.Cells)-inCage.Len()-1
		if cage.Sum == 0 || left >= blanks && left <= blanks*shape.Size() {
			options = append(options, d)
		}
	}
	return options
}

// keeping returns those of a cell's options that no constraint rules out beside the digits so far.
func keeping(
	constraints []rule.Constraint[grid.Cell], shape *grid.Shape, digits []grid.Digit, c grid.Cell, options []grid.Digit,
) []grid.Digit {
	for _, constraint := range constraints {
		options = slices.DeleteFunc(options, func(d grid.Digit) bool {
			candidates := make([]rule.Digits, len(constraint.Cells))
			for i, cell := range constraint.Cells {
				candidates[i] = rule.Digits(cmp.Or(grid.Only(digits[cell]), shape.Digits()))
			}
			candidates[slices.Index(constraint.Cells, c)] = rule.Digits(grid.Only(d))
			_, ok := constraint.Law.Narrow(candidates)
			return !ok
		})
	}
	return options
}

// RandomSolution makes a full grid of a variant, with regions and cages that are
// valid but take no care of their looks. Some cells have no cage, and some cages no sum.
func RandomSolution(variant grid.Variant, size int, random *rand.Rand) grid.Grid {
	plain := must(grid.ShapeOfSize(size))
	rules := grid.Rules{Variant: variant &^ grid.VariantJigsaw &^ grid.VariantKiller}
	var solution grid.Grid
	if variant == grid.VariantSamurai {
		solution = randomSamurai(random)
	} else {
		solution = NaiveSolutions(grid.Empty(must(plain.With(rules))), 1, random)[0]
	}
	if variant.Has(grid.VariantJigsaw) {
		rules.Regions = randomRegions(solution, random)
	}
	if variant.Has(grid.VariantKiller) {
		rules.Cages = randomCages(solution, random)
	}
	return grid.MustNew(must(plain.With(rules)), solution.Digits())
}

// randomSamurai fills the middle grid first, after which the others are independent.
func randomSamurai(random *rand.Rand) grid.Grid {
	shape := grid.Samurai()
	digits := make([]grid.Digit, shape.Cells())
	for _, i := range []int{2, 0, 1, 3, 4} {
		var cells []grid.Cell
		var givens []grid.Digit
		for _, row := range shape.Lattices()[i].Rows {
			cells = append(cells, shape.Houses()[row].Cells...)
		}
		for _, c := range cells {
			givens = append(givens, digits[c])
		}
		for at, d := range NaiveSolutions(grid.MustNew(grid.Classic(), givens), 1, random)[0].Digits() {
			digits[cells[at]] = d
		}
	}
	return grid.MustNew(shape, digits)
}

// randomRegions has boxes exchange cells of equal digits, while they stay in one piece.
func randomRegions(solution grid.Grid, random *rand.Rand) []int {
	shape := solution.Shape()
	regions := make([]int, shape.Cells())
	for c := range regions {
		regions[c] = shape.Box(grid.Cell(c))
	}
	for range 60 * shape.Cells() {
		a, b := random.IntN(len(regions)), random.IntN(len(regions))
		if solution.At(grid.Cell(a)) != solution.At(grid.Cell(b)) || !touches(shape, regions, a, b) || !touches(shape, regions, b, a) {
			continue
		}
		regions[a], regions[b] = regions[b], regions[a]
		if _, err := shape.With(grid.Rules{Regions: regions}); err != nil {
			regions[a], regions[b] = regions[b], regions[a]
		}
	}
	return regions
}

// touches reports whether a lies beside the region of b.
func touches(shape *grid.Shape, regions []int, a, b int) bool {
	return slices.ContainsFunc(neighbours(shape, grid.Cell(a)), func(c grid.Cell) bool { return regions[c] == regions[b] })
}

func neighbours(shape *grid.Shape, c grid.Cell) (cells []grid.Cell) {
	for _, step := range [][2]int{{0, 1}, {1, 0}, {0, -1}, {-1, 0}} {
		if next, ok := shape.CellAt(shape.Row(c)+step[0], shape.Column(c)+step[1]); ok {
			cells = append(cells, next)
		}
	}
	return cells
}

func randomCages(solution grid.Grid, random *rand.Rand) (cages []grid.Cage) {
	const largest, oneOddIn = 4, 12
	shape := solution.Shape()
	taken := make([]bool, shape.Cells())
	for _, start := range random.Perm(shape.Cells()) {
		var cage grid.Cage
		var held grid.Digits
		for next := []grid.Cell{grid.Cell(start)}; len(next) > 0 && len(cage.Cells) < 2+random.IntN(largest-1); next = next[1:] {
			if c := next[0]; !taken[c] && !held.Has(solution.At(c)) {
				taken[c], held, cage.Cells = true, held|grid.Only(solution.At(c)), append(cage.Cells, c)
				next = append(next, neighbours(shape, c)...)
			}
		}
		odd := random.IntN(2 * oneOddIn)
		if cage.Sum = held.Sum(); odd == 0 {
			cage.Sum = 0
		}
		if len(cage.Cells) > 0 && odd != 1 {
			cages = append(cages, cage)
		}
	}
	return cages
}

// A Kind is a variant at a size.
type Kind struct {
	Variant grid.Variant
	Size    int
}

// Kinds covers each variant, some that combine, and the small sizes.
var Kinds = []Kind{
	{grid.VariantDiagonal, 9}, {grid.VariantWindoku, 9}, {grid.VariantJigsaw, 9}, {grid.VariantSamurai, 9}, {grid.VariantKiller, 9},
	{grid.VariantDiagonal, 6}, {grid.VariantJigsaw, 8}, {grid.VariantJigsaw, 4}, {grid.VariantKiller, 4}, {grid.VariantKiller, 6},
	{grid.VariantJigsaw | grid.VariantWindoku, 9}, {grid.VariantDiagonal | grid.VariantJigsaw | grid.VariantKiller, 6},
}

// Blanked empties each cell of a grid with that chance.
func Blanked(g grid.Grid, chance float64, random *rand.Rand) grid.Grid {
	digits := g.Digits()
	for c := range digits {
		if random.Float64() < chance {
			digits[c] = grid.Blank
		}
	}
	return grid.MustNew(g.Shape(), digits)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
