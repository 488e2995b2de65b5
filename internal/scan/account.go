package scan

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/scan/pdf"
)

// Errors that Options.Account asks for, beside a page and no grid.
var (
	// ErrUnread is any sign of a puzzle or an answer that was not read.
	ErrUnread = errors.New("something in print was not read")
	// ErrBare is a page that gave nothing.
	ErrBare = errors.New("the page has no puzzle or answer")
)

// unread is an ErrUnread in its own words.
type unread struct{ error }

func (u unread) Unwrap() []error { return []error{u.error, ErrUnread} }

func sign(page int, format string, values ...any) Grid {
	return Grid{Page: page, Err: unread{fmt.Errorf(format, values...)}}
}

// An account holds what a PDF's pages showed, to find what is amiss in the whole.
type account struct {
	pages []outcome
	grids []Grid
}

func (a *account) add(page outcome) {
	page.grids = slices.Clone(page.grids)
	for i := range page.grids {
		page.grids[i].Picture = nil // which would be most of the memory
	}
	a.pages = append(a.pages, page)
	a.grids = append(a.grids, page.grids...)
}

// admit leaves out the unruled grids of a size that the file does not use so far.
func (a *account) admit(grids []Grid) []Grid {
	return slices.DeleteFunc(slices.Clone(grids), func(g Grid) bool {
		return g.unruled && !uses(a.grids, g.Puzzle.Shape().Size()) && !uses(grids, g.Puzzle.Shape().Size())
	})
}

// uses reports whether loose figures may be a sudoku of that size. Small blocks
// of them are common in other print, and count only beside ruled grids of their size.
func uses(grids []Grid, size int) bool {
	return size >= 9 || slices.ContainsFunc(grids, func(g Grid) bool {
		return g.Err == nil && !g.unruled && g.Puzzle.Shape().Size() == size
	})
}

// isAnswer allows for one that has lost a digit or two.
func (g Grid) isAnswer() bool {
	return g.Err == nil && g.Puzzle.Givens() >= g.Puzzle.Shape().Cells()-g.Puzzle.Shape().Size()/4
}

func (g Grid) isPuzzle() bool { return g.Err == nil && !g.isAnswer() }

// close returns the signs of what was not read, and the pages that gave nothing, in order.
func (a *account) close() []Grid {
	signs := slices.Concat(a.unexplainedRemnants(), a.brokenPromises(),
		misnumbered(a.grids, "puzzle", Grid.isPuzzle), misnumbered(a.grids, "answer", Grid.isAnswer))
	if a.pages[0].inDamagedFile {
		signs = append(signs, sign(1, "%w in part, so grids may be missing", pdf.ErrDamaged))
	}
	for _, page := range a.pages {
		if len(page.grids) == 0 && len(a.grids) > 0 {
			signs = append(signs, Grid{Page: page.number, Err: ErrBare})
		}
	}
	slices.SortStableFunc(signs, func(a, b Grid) int { return cmp.Compare(a.Page, b.Page) })
	return signs
}

func (a *account) unexplainedRemnants() (signs []Grid) {
	copies := map[string]bool{}
	var puzzlePages []int
	for _, g := range a.grids {
		copies[strings.ReplaceAll(g.Puzzle.String(), grid.Blank.String(), "")] = g.Err == nil
		if g.isPuzzle() {
			puzzlePages = append(puzzlePages, g.Page)
		}
	}
	oneBesideEach := a.emptyGrids() >= max(len(puzzlePages), 2)
	for _, page := range a.pages {
		// Empty grids before or after the puzzles are for practice, and so is one beside each.
		among := len(puzzlePages) > 0 && page.number >= puzzlePages[0] && page.number <= puzzlePages[len(puzzlePages)-1]
		spare := !among || oneBesideEach
		for _, r := range page.remnants {
			explained := r.empty && spare || r.figures != "" && (copies[r.figures] || !uses(a.grids, r.size))
			if !explained {
				signs = append(signs, sign(page.number, "%s", r.what))
			}
		}
	}
	return signs
}

func (a *account) emptyGrids() (count int) {
	for _, page := range a.pages {
		for _, r := range page.remnants {
			if r.empty {
				count++
			}
		}
	}
	return count
}
