package assemble

import (
	"errors"
	"math"
	"slices"

	"ninefold/format/internal/draft"
)

// A step is one way of explaining some lines.
type step struct {
	from, to int // the lines, within the passage
	kind     stepKind
	doubt    doubt
	grids    []draft.Draft // side by side
}

type stepKind int

const (
	text    stepKind = iota // no part of a grid
	labels                  // the numbers or letters of a grid's columns
	damaged                 // rows that make no grid
	onLine                  // whole grids on one line
	wrapped                 // one grid, whose lines are not its rows
	written                 // rows in which every blank is written
	placed                  // rows whose blanks are spaces or empty fields
)

// stepsFrom proposes every way of explaining the lines from one on.
func (p *passage) stepsFrom(i int) []step {
	steps := slices.Concat(p.writtenGrids(i), p.placedGrids(i))
	if !slices.ContainsFunc(steps, func(s step) bool { return s.doubt == 0 }) {
		steps = append(steps, p.stencilledGrids(i)...)
	}
	return slices.Concat(steps, p.lineGrids(i), p.wrappedGrids(i), p.leftovers(i))
}

// search returns the steps that lead from the first line to the goal or beyond
// with the least doubt. It is Dijkstra's algorithm, so in a clean file only the
// lines at which a grid starts are looked at.
func (p *passage) search(goal int) []step {
	least := slices.Repeat([]doubt{math.MaxInt}, len(p.lines)+1) // of reaching each line
	arrivals := make([][]step, len(least))                       // the steps that do so
	least[0] = 0
	end := -1
	for open := []int{0}; len(open) > 0; {
		at := slices.MinFunc(open, func(a, b int) int { return int(least[a] - least[b]) })
		open = slices.DeleteFunc(open, func(i int) bool { return i == at })
		if end >= 0 && least[at] > least[end] {
			break
		}
		if at >= goal {
			end = max(end, at)
			continue
		}
		for _, s := range p.stepsFrom(at) {
			total := least[at] + s.doubt
			if least[s.to] == math.MaxInt {
				open = append(open, s.to)
			}
			if total < least[s.to] {
				least[s.to], arrivals[s.to] = total, nil
			}
			if total == least[s.to] {
				arrivals[s.to] = append(arrivals[s.to], s)
			}
		}
	}
	return p.choose(arrivals, end)
}

// choose follows one of the best series of steps back from its end, and marks
// the grids that an equally good series reads otherwise.
func (p *passage) choose(arrivals [][]step, end int) (chosen []step) {
	var standing []step
	stands := map[int]bool{end: true}
	for at := end; at > 0; at-- {
		if stands[at] {
			for _, s := range arrivals[at] {
				stands[s.from], standing = true, append(standing, s)
			}
		}
	}
	for at := end; at > 0; at = arrivals[at][0].from {
		s := arrivals[at][0]
		s.grids = slices.Clone(s.grids)
		for _, rival := range standing {
			if len(p.rowsOf(max(s.from, rival.from), min(s.to, rival.to))) > 0 {
				s.contest(rival)
			}
		}
		chosen = append(chosen, s)
	}
	slices.Reverse(chosen)
	return chosen
}

var (
	errUnplaced = errors.New("the grid's edge rows or columns are empty, so that it is unclear where it lies: write blanks as 0 or dots")
	errUnparted = errors.New("a row is missing or extra near here, so that it is unclear where this grid begins: leave an empty line between grids")
)

// contest makes unreadable the grids that a rival step reads otherwise.
func (s *step) contest(rival step) {
	for i, d := range s.grids {
		agrees := slices.ContainsFunc(rival.grids, func(other draft.Draft) bool { return other.Marks == d.Marks })
		if agrees || d.Err != nil {
			continue
		}
		s.grids[i].Err = s.disagreement(d, rival)
	}
}

func (s *step) disagreement(d draft.Draft, rival step) error {
	switch {
	case len(rival.grids) == 0:
		return errUnparted
	case (s.kind == onLine) != (rival.kind == onLine):
		return &draft.Ambiguity{Doubt: "each line may be a puzzle or a row", Option: "from", Choices: []string{"lines", "grid"}}
	case d.Size() != rival.grids[0].Size() && min(d.Size(), rival.grids[0].Size()) > 0:
		boxes := []string{draft.Shapes(d.Size())[0].String(), draft.Shapes(rival.grids[0].Size())[0].String()}
		return &draft.Ambiguity{Doubt: "the cells make grids of two sizes equally well", Option: "box", Choices: boxes}
	case s.kind == placed:
		return errUnplaced
	}
	return errUnparted
}
