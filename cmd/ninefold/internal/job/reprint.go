package job

import (
	"context"
	"fmt"

	"ninefold/book"
	"ninefold/store"
)

// Reprint plans a book's latest edition again, with its puzzles as they were printed.
// Unlike another build, it chooses nothing and writes nothing to the store.
func Reprint(ctx context.Context, s *store.Store, o BookOrder) (*Proof, error) {
	editions, err := s.Editions(ctx, o.Name)
	if err != nil {
		return nil, err
	}
	if len(editions) == 0 {
		return nil, fmt.Errorf("there is no book %q", o.Name)
	}
	p := &Proof{edition: editions[0]}
	sections := make([][]book.Puzzle, len(p.edition.Sections))
	for i, puzzles := range p.edition.Sections {
		if sections[i], err = o.forPrint(ctx, puzzles); err != nil {
			return nil, err
		}
		for j, printed := range puzzles {
			sections[i][j].Rank = printed.Number
		}
	}
	if p.Plan, err = o.Design.Plan(sections); err != nil {
		return nil, err
	}
	p.Notes = o.pagesChanged(p.edition, p.Plan.Pages())
	p.Findings = p.Plan.Check(ctx)
	if o.Cover {
		p.Findings = append(p.Findings, p.Plan.CheckCover()...)
	}
	return p, ctx.Err()
}
