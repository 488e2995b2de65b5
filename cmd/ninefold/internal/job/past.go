package job

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"ninefold/store"
)

// A past is what a build of a book may take from its earlier builds.
type past struct {
	base   store.Edition  // the one that it revises; zero for a new book
	own    []store.Puzzle // those of base, and then those that it may take back
	stored map[store.ID]store.Puzzle
}

// recall reads a book's past, and has its stale puzzles rated again.
func (o BookOrder) recall(ctx context.Context, s *store.Store) (past, error) {
	editions, err := s.Editions(ctx, o.Name)
	if err != nil || len(editions) == 0 {
		return past{}, err
	}
	editions = o.claims(editions)
	p := past{base: editions[0]}
	for _, e := range editions {
		p.own = append(p.own, e.Puzzles()...)
	}
	all := store.Query{IDs: idsOf(p.own)}
	if _, err := refresh(ctx, s, all, o.Workers); err != nil {
		return p, err
	}
	p.stored, err = byID(s.Puzzles(ctx, all))
	return p, err
}

// claims picks the editions that a build may draw on. Where a name is only the
// output's, books in other folders may share it, and must not share puzzles.
func (o BookOrder) claims(editions []store.Edition) []store.Edition {
	if o.Output == "" || o.Named {
		return editions
	}
	writtenTo := func(output string) []store.Edition {
		return slices.DeleteFunc(slices.Clone(editions), func(e store.Edition) bool { return e.Output != output })
	}
	same, unplaced := writtenTo(o.Output), writtenTo("")
	switch {
	case editions[0].Output == "":
		return slices.Insert(same, 0, editions[0])
	case len(same) > 0:
		return same
	case o.Replaces && len(unplaced) > 0: // a file that an earlier release wrote
		return unplaced[:1]
	default:
		return editions[:1]
	}
}

func idsOf(puzzles []store.Puzzle) []store.ID {
	ids := make([]store.ID, len(puzzles))
	for i, p := range puzzles {
		ids[i] = p.ID
	}
	return ids
}

func byID(puzzles iter.Seq2[store.Puzzle, error]) (map[store.ID]store.Puzzle, error) {
	all := map[store.ID]store.Puzzle{}
	for p, err := range puzzles {
		if err != nil {
			return nil, err
		}
		all[p.ID] = p
	}
	return all, nil
}

// section lists what the base has in a section.
func (p past) section(index int) []store.Puzzle {
	if index >= len(p.base.Sections) {
		return nil
	}
	return p.base.Sections[index]
}

// ratedToday gives a puzzle of the book the rating that the store has now.
func (p past) ratedToday(printed store.Puzzle) store.Puzzle {
	stored, found := p.stored[printed.ID]
	// Above 9×9, one rater may give a disguise another rating.
	if found && (stored.Grid == printed.Grid || stored.RaterVersion != printed.RaterVersion) {
		printed.Rating, printed.RaterVersion = stored.Rating, stored.RaterVersion
	}
	return printed
}

// changes says how an edition differs from the base.
func (p past) changes(o BookOrder, e store.Edition) (notes []Note) {
	numbers := map[printing]int{}
	for _, puzzle := range p.base.Puzzles() {
		numbers[o.printingOf(puzzle)] = puzzle.Number
	}
	var joined, renumbered int
	for i, puzzle := range e.Puzzles() {
		if number, had := numbers[o.printingOf(puzzle)]; !had {
			joined++
		} else if number != i+1 {
			renumbered++
		}
		delete(numbers, o.printingOf(puzzle))
	}
	dropped := len(numbers)
	if len(p.own) == 0 || joined+renumbered+dropped == 0 {
		return nil
	}
	if struck := len(struckAmong(p.base.Puzzles())); renumbered == 0 && dropped == struck && joined == struck {
		text := fmt.Sprintf("replaced %d in the book %q; the old puzzles stay reserved", struck, o.Name)
		return []Note{{Text: text, Remedy: FreeDropped}}
	}
	notes = append(notes, Note{
		Text: fmt.Sprintf("the book %q has changed: %d dropped out, %d came in, %d renumbered",
			o.Name, dropped, joined, renumbered),
		Warning: dropped > 0, Remedy: NameSeparately,
	})
	if dropped > 0 {
		notes = append(notes, Note{Text: "the puzzles that dropped out stay reserved, as they may be in print", Remedy: FreeDropped})
	}
	return notes
}

// dissent warns where today's ratings would have graded or ordered an edition otherwise.
func (p past) dissent(e store.Edition) []Note {
	var regraded, misplaced, number int
	example := ""
	for _, section := range e.Sections {
		var today []store.Puzzle
		for _, printed := range section {
			number++
			now := p.ratedToday(printed)
			if today = append(today, now); now.Rating.Grade != printed.Rating.Grade {
				regraded++
				example = cmp.Or(example, fmt.Sprintf(" (number %d, printed as %s, is now %s)", number, printed.Rating.Grade, now.Rating.Grade))
			}
		}
		// A replacement may stand out of order by either rating, which is no dissent.
		then := slices.SortedStableFunc(slices.Values(section), byDifficulty)
		slices.SortStableFunc(today, byDifficulty)
		for i := range today {
			if today[i].ID != then[i].ID {
				misplaced++
			}
		}
	}
	if regraded+misplaced == 0 {
		return nil
	}
	return []Note{{Warning: true, Remedy: ChooseAfresh, Text: fmt.Sprintf(
		"the ratings have changed since this book was made: %d of its puzzles would get another grade%s, and %d another number. All are kept as printed",
		regraded, example, misplaced)}}
}

// kinOf tells of a book that a new one may be meant to revise: one whose name it extends, or
// else one that has as many puzzles in each section, and of the kinds that it asks for.
func (o BookOrder) kinOf(ctx context.Context, s *store.Store, e store.Edition) ([]Note, error) {
	books, err := s.Reservations(ctx)
	if err != nil {
		return nil, err
	}
	kin := ""
	for _, b := range books {
		if b.Purpose != store.ForBook {
			continue
		}
		rest, extends := strings.CutPrefix(o.Name, b.Name)
		if extends && strings.IndexAny(rest, "-_ .") == 0 {
			kin = b.Name
			break
		}
		if b.Count != len(e.Puzzles()) || kin != "" {
			continue
		}
		editions, err := s.Editions(ctx, b.Name)
		if err != nil {
			return nil, err
		}
		if len(editions) > 0 && o.wouldKeep(editions[0], e) {
			kin = b.Name
		}
	}
	if kin == "" {
		return nil, nil
	}
	text := fmt.Sprintf("%q is a new book, with puzzles chosen anew, though it looks like the book %q", o.Name, kin)
	return []Note{{Text: text, Remedy: NameAsEarlier}}, nil
}

// wouldKeep reports whether another book's puzzles could have filled an edition.
func (o BookOrder) wouldKeep(other, e store.Edition) bool {
	if !slices.EqualFunc(other.Sections, e.Sections, func(a, b []store.Puzzle) bool { return len(a) == len(b) }) {
		return false
	}
	for i, section := range o.Design.Sections() {
		s := shelf{Section: section}
		if slices.ContainsFunc(other.Sections[i], func(p store.Puzzle) bool { return !s.suits(p) }) {
			return false
		}
	}
	return true
}
