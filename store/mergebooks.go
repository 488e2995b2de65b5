package store

import (
	"cmp"
	"context"
	"database/sql"
	"fmt"
	"slices"
)

func (m *Merger) mergeBooks(ctx context.Context, tx *sql.Tx) error {
	ours, oursErr := readLineages(ctx, tx, ourSchema)
	theirs, theirsErr := readLineages(ctx, tx, theirSchema)
	if err := cmp.Or(oursErr, theirsErr); err != nil {
		return err
	}
	for _, book := range theirs {
		// Two different books of one name are both kept: forgetting either would
		// free puzzles that are in print.
		same, known := find(book, ours)
		if !known {
			same = lineage{freeName(book.name, ours), book.origin}
			ours = append(ours, same)
		}
		if same.name != book.name {
			m.Renamed[book.name] = same.name
		}
		if err := m.mergeEditions(ctx, tx, same, book.name); err != nil {
			return err
		}
	}
	return nil
}

// find looks for a book by its origin, and prefers one that has its name too.
func find(book lineage, among []lineage) (lineage, bool) {
	if slices.Contains(among, book) {
		return book, true
	}
	if at := slices.IndexFunc(among, func(l lineage) bool { return l.origin == book.origin }); at >= 0 {
		return among[at], true
	}
	return lineage{}, false
}

func freeName(wanted string, taken []lineage) string {
	name := wanted
	for n := 2; slices.ContainsFunc(taken, func(l lineage) bool { return l.name == name }); n++ {
		name = fmt.Sprintf("%s (%d)", wanted, n)
	}
	return name
}

// mergeEditions gives our book the editions of both, in the order of their making.
func (m *Merger) mergeEditions(ctx context.Context, tx *sql.Tx, book lineage, theirName string) error {
	ours, oursErr := readEditions(ctx, tx, ourSchema, book.name)
	theirs, theirsErr := readEditions(ctx, tx, theirSchema, theirName)
	theirs = slices.DeleteFunc(theirs, func(e Edition) bool {
		return slices.ContainsFunc(ours, func(own Edition) bool { return own.made == e.made && own.printsLike(e) })
	})
	if err := cmp.Or(oursErr, theirsErr); err != nil || len(theirs) == 0 {
		return err
	}
	all := slices.Concat(ours, theirs)
	slices.SortStableFunc(all, func(a, b Edition) int { return cmp.Compare(b.made, a.made) })
	switch {
	case len(ours) == 0:
	case ours[0].Purpose == ForSchedule:
		all = m.joinSchedules(book.name, ours[0], theirs[0], all)
	case !all[0].printsLike(ours[0]):
		m.Revised = append(m.Revised, book.name)
	}
	_, err := tx.ExecContext(ctx, "DELETE FROM main.book WHERE name = ?", book.name)
	for i := len(all) - 1; i >= 0 && err == nil; i-- {
		_, err = insertEdition(ctx, tx, book, all[i])
	}
	return err
}

// joinSchedules sees to it that the latest of all the editions has our days, and then theirs.
func (m *Merger) joinSchedules(name string, ours, theirs Edition, all []Edition) []Edition {
	joined, disputed := ours.joinDays(theirs)
	if len(disputed) > 0 {
		if m.Disputed == nil {
			m.Disputed = map[string][]Date{}
		}
		m.Disputed[name] = disputed
	}
	if joined.printsLike(all[0]) {
		return all
	}
	joined.made = all[0].made + 1
	return slices.Insert(all, 0, joined)
}
