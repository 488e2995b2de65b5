package generate

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"ninefold/grid"
	"ninefold/internal/sums"
)

// A mix says how often to start a cage of each size. Cells left over join a
// neighbour, and cages run out of room, so the sizes that result differ a little.
type mix [sums.MostCells + 1]int

func (m *mix) draw(random *rand.Rand) (size int) {
	total := 0
	for _, weight := range m {
		total += weight
	}
	for left := random.IntN(total); left >= m[size]; size++ {
		left -= m[size]
	}
	return size
}

// A caging gives each cell the cells of its cage. It is a value, so that a change can be undone.
type caging [sums.MostCells * sums.MostCells]sums.Set

// A cager divides a full grid into cages. It starts from single cells and only ever
// joins two cages together with their images, so the symmetry always holds.
type cager struct {
	beside     []sums.Set // by cell
	all        sums.Set
	largest    int      // a cage of every digit would be no clue
	images     [][]int  // for each turn or mirror of the symmetry: where it takes each cell
	onAxis     sums.Set // the cells that one of those leaves in place
	mayBeAlone sums.Set

	random   *rand.Rand
	solution []grid.Digit
	mix      mix
	caging
}

func newCager(shape *grid.Shape, solution []grid.Digit, random *rand.Rand) *cager {
	k := &cager{solution: solution, random: random, largest: shape.Size() - 1}
	for c := range grid.Cell(shape.Cells()) {
		k.beside, k.all = append(k.beside, sums.Beside(shape, c)), k.all.With(int(c))
	}
	return k
}

func (k *cager) setSymmetry(shape *grid.Shape, symmetry grid.Symmetry) {
	k.images, k.onAxis = imagesOf(shape, symmetry), sums.Set{}
	for _, image := range k.images[1:] {
		for c, to := range image {
			k.onAxis = k.onAxis.WithIf(to == c, c)
		}
	}
}

// imagesOf lists those of the eight turns and mirrors that belong to a symmetry, the identity first.
func imagesOf(shape *grid.Shape, symmetry grid.Symmetry) (images [][]int) {
	const telling = 1 // a cell that each of the eight takes somewhere else
	orbit, last := symmetry.Orbit(shape, telling), shape.Size()-1
	for turn := range 8 {
		image := make([]int, shape.Cells())
		for c := range grid.Cell(len(image)) {
			row, column := shape.Row(c), shape.Column(c)
			if turn&1 != 0 {
				row = last - row
			}
			if turn&2 != 0 {
				column = last - column
			}
			if turn&4 != 0 {
				row, column = column, row
			}
			image[c] = int(shape.Cell(row, column))
		}
		if slices.Contains(orbit, grid.Cell(image[telling])) {
			images = append(images, image)
		}
	}
	return images
}

// excuse lets cells near the centre be cages by themselves where the symmetry would
// force large cages on them: the centre under a quarter-turn, and in an easier puzzle
// with every symmetry the innermost cells of the diagonals too.
func (k *cager) excuse(shape *grid.Shape, easier bool) {
	k.mayBeAlone = sums.Set{}
	size, quarterTurns := shape.Size(), len(k.images) > 2
	if quarterTurns && size%2 == 1 {
		k.mayBeAlone = sums.SetOf(shape.Cell(size/2, size/2))
	}
	if len(k.images) == 8 && easier {
		k.mayBeAlone = k.mayBeAlone.Or(sums.SetOf(grid.Dihedral.Orbit(shape, shape.Cell(size/2-1, size/2-1))...))
	}
}

// redraw divides the cages of some cells afresh, with their images.
func (k *cager) redraw(cells sums.Set) {
	var free sums.Set
	for c := range cells.All() {
		for _, image := range k.images {
			free = free.With(image[c]).Or(k.caging[image[c]])
		}
	}
	for c := range free.All() {
		k.caging[c] = sums.Set{}.With(c)
	}
	for !free.Empty() {
		// Cells on an axis have the least choice of cages, so they choose first.
		start := k.tightest(cmp.Or(free.And(k.onAxis), free), free)
		k.grow(start, free, k.mix.draw(k.random))
		if k.caging[start].Len() == 1 && !k.mayBeAlone.Has(start) {
			k.attach(start)
		}
		for _, image := range k.images {
			free = free.Without(k.caging[image[start]])
		}
	}
}

// tightest draws one of some cells with the fewest free neighbours, which would
// be the first to be cut off.
func (k *cager) tightest(among, free sums.Set) int {
	var cells sums.Set
	fewest := len(k.caging)
	for c := range among.All() {
		// One neighbour or none is urgent. Beyond that a preference would only pack
		// the first cages, which can be any size, along the edge.
		n := min(k.beside[c].And(free).Len(), 2)
		if n < fewest {
			cells, fewest = sums.Set{}, n
		}
		cells = cells.WithIf(n == fewest, c)
	}
	return k.pick(cells)
}

func (k *cager) pick(cells sums.Set) int {
	for range k.random.IntN(cells.Len()) {
		cells = cells.Rest()
	}
	return cells.First()
}

func (k *cager) around(cells sums.Set) (around sums.Set) {
	for c := range cells.All() {
		around = around.Or(k.beside[c])
	}
	return around.Without(cells)
}

// grow adds free cells to a cage until it has the size, or none will do.
func (k *cager) grow(start int, free sums.Set, size int) {
	for k.caging[start].Len() < size {
		next := k.around(k.caging[start]).And(free)
		if next.Empty() {
			return
		}
		// Near an axis or the centre, images join the cage too, and may make it too large.
		c := k.pick(next)
		k.join(start, c, size)
		free = free.Without(sums.Set{}.With(c))
	}
}

// attach has a cell that is left over join the smallest neighbour that can take it.
func (k *cager) attach(c int) {
	for size := 2; size <= k.largest; size++ {
		for next := range k.beside[c].All() {
			if k.caging[next].Len() < size && k.join(c, next, size) {
				return
			}
		}
	}
}

// join makes one cage of those of two cells, and likewise of their images, unless
// that would repeat a digit in a cage or make one too large.
func (k *cager) join(a, b, largest int) bool {
	before := k.caging
	for _, image := range k.images {
		cage := k.caging[image[a]].Or(k.caging[image[b]])
		if cage.Len() > largest || k.digitsOf(cage).Len() < cage.Len() {
			k.caging = before
			return false
		}
		for c := range cage.All() {
			k.caging[c] = cage
		}
	}
	return true
}

func (k *cager) digitsOf(cage sums.Set) (digits grid.Digits) {
	for c := range cage.All() {
		digits |= grid.Only(k.solution[c])
	}
	return digits
}

// lone returns the cells that are a cage by themselves, and should not be.
func (k *cager) lone() (cells sums.Set) {
	for c := range k.all.All() {
		cells = cells.WithIf(k.caging[c].Len() == 1 && !k.mayBeAlone.Has(c), c)
	}
	return cells
}

func (k *cager) cages() []grid.Cage {
	cages, cells := make([]grid.Cage, 0, len(k.solution)/2), make([]grid.Cell, 0, len(k.solution))
	for c := range k.all.All() {
		if cage := k.caging[c]; cage.First() == c {
			cells = cage.AppendCells(cells)
			cages = append(cages, grid.Cage{Sum: k.digitsOf(cage).Sum(), Cells: cells[len(cells)-cage.Len():]})
		}
	}
	return cages
}
