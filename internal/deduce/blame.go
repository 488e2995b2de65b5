package deduce

import (
	"ninefold/grid"
	"ninefold/internal/sums"
)

// Blame steers the search of a puzzle with constraints. Its cells keep many candidates for long, so
// the fewest is a poor guide by itself. The search also prefers cells where it has
// failed before (Boussemart et al., "Boosting Systematic Search by Weighting
// Constraints"). The weights were tuned on the hardest known killers.
type blame struct {
	ofCell    []int64
	lastGuess grid.Cell
}

// A constraint's weight is divided by the square of its length, since short ones bite first.
const (
	startWeight   = 1 << 10 // of every constraint
	failureWeight = 1 << 14 // of one that fails
	guessWeight   = 1 << 11 // of the last guess before any failure
)

func (w *blame) start(b *Board) {
	w.ofCell, w.lastGuess = append(w.ofCell[:0], make([]int64, len(b.candidates))...), 0
	for i := range b.constraints.queue {
		w.add(b.constraints.queue[i].cells, startWeight)
	}
	for c, arcs := range b.constraints.arcs {
		for _, a := range arcs {
			// A pair bites as far as it leaves a digit few partners.
			w.ofCell[c] += int64(startWeight / 4 * (b.shape.Size() - a.partners(grid.Only(3)).Len()) / b.shape.Size())
		}
	}
}

func (w *blame) noteFailure(b *Board) {
	w.ofCell[w.lastGuess] += guessWeight
	w.add(b.culprit, failureWeight)
}

func (w *blame) add(cells sums.Set, weight int) {
	length := cells.Len()
	for c := range cells.All() {
		w.ofCell[c] += int64(weight / (length * length))
	}
}

// choose returns the cell with the most blame for the cube of its candidates, and its
// digit that lies furthest from the middle: ruling that out narrows the sums most.
func (w *blame) choose(b *Board) (grid.Cell, grid.Digit) {
	most, divisor := int64(-1), int64(1)
	for c, digits := range b.candidates {
		n, weight := int64(digits.Len()), w.ofCell[c]+1
		if n > 1 && weight*divisor > most*n*n*n {
			w.lastGuess, most, divisor = grid.Cell(c), weight, n*n*n
		}
	}
	digits := b.candidates[w.lastGuess]
	if int(digits.First())+int(digits.Last()) > b.shape.Size()+1 {
		return w.lastGuess, digits.Last()
	}
	return w.lastGuess, digits.First()
}

// restartsAt reports whether such a search, with no solution after so many guesses,
// should begin again. Its first guesses matter most, and were made knowing least.
func restartsAt(guesses int) bool { return guesses == 500 || guesses == 2000 || guesses == 8000 }
