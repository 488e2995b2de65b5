package publish

import (
	"cmp"
	"fmt"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/export"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/store"
)

// artworkOf adds the solution of the puzzle before, if that is yesterday's.
func artworkOf(p, before store.Puzzle, solved bool) book.Artwork {
	art := book.Artwork{Puzzle: book.Puzzle{Grid: p.Grid, Solution: p.Solution, Rating: p.Rating}, Solved: solved}
	if before.Date != "" && before.Date.Plus(1) == p.Date {
		art.Yesterday = &book.Puzzle{Grid: before.Grid, Solution: before.Solution}
	}
	return art
}

// checkArtwork refuses a puzzle that cannot be drawn, and warns of those that are cramped.
func (s Style) checkArtwork(puzzles export.Puzzles) ([]job.Note, error) {
	cramped, example := 0, ""
	err := export.Each(puzzles, func(r *job.Result) error {
		wider, err := s.Artist.Check(artworkOf(*r.Stored, store.Puzzle{}, false))
		if wider != "" {
			cramped++
			example = cmp.Or(example, fmt.Sprintf("%s needs %s", cmp.Or(string(r.Stored.Date), r.Place()), wider))
		}
		return err
	})
	if cramped == 0 {
		return nil, err
	}
	const text = "at that width, %d of the puzzles have type too small to print well (%s)"
	return []job.Note{{Warning: true, Text: fmt.Sprintf(text, cramped, example)}}, err
}
