package job

import (
	"context"
	"fmt"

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
	sections := o.Design.Sections()
	if len(sections) != len(p.edition.Sections) {
		return nil, fmt.Errorf("the settings of the book %q do not have the sections that were printed", o.Name)
	}
	var printed []*shelf
	for i, section := range sections {
		printed = append(printed, &shelf{Section: section, index: i, puzzles: p.edition.Sections[i], inOrder: true})
	}
	if p.Plan, err = o.plan(ctx, printed); err != nil {
		return nil, err
	}
	p.Notes = o.pagesChanged(p.edition, p.Plan.Pages())
	p.Findings = p.Plan.Check(ctx)
	if o.Cover {
		p.Findings = append(p.Findings, p.Plan.CheckCover()...)
	}
	return p, ctx.Err()
}
