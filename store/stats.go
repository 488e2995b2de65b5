package store

import (
	"cmp"
	"context"
	"database/sql"
	"slices"

	"ninefold/grid"
	"ninefold/rate"
)

// Stats sums up a selection of puzzles.
type Stats struct {
	Groups []Group // by variant, size and grade
	// The histograms count puzzles by the whole part of the value.
	Minutes, SE, Givens map[int]int
	Stale               int // as Query.Stale selects them
}

// A Group is the puzzles of one variant, size and grade.
type Group struct {
	Size          int
	Grade         rate.Grade
	Count, Unused int
	Variant       grid.Variant
}

// Stats sums up the selected puzzles.
func (s *Store) Stats(ctx context.Context, q Query) (Stats, error) {
	stats := Stats{Minutes: map[int]int{}, SE: map[int]int{}, Givens: map[int]int{}}
	query, args := q.selecting("size, grade, NOT " + isUsed + ", CAST(minutes AS INTEGER), CAST(se AS INTEGER), givens, rater_version, variant")
	err := eachRow(ctx, s.db, query, args, func(rows *sql.Rows) error {
		var group Group
		var grade sql.RawBytes
		var minutes, se sql.NullInt64
		var givens, version int
		var variant string
		if err := rows.Scan(&group.Size, &grade, &group.Unused, &minutes, &se, &givens, &version, &variant); err != nil {
			return err
		}
		if minutes.Valid {
			stats.Minutes[int(minutes.Int64)]++
			stats.SE[int(se.Int64)]++
		}
		stats.Givens[givens]++
		err := group.Grade.UnmarshalText(grade)
		if err == nil && variant != "" {
			group.Variant, err = grid.ParseVariant(variant)
		}
		if isStale(version, group.Variant) {
			stats.Stale++
		}
		stats.count(group)
		return err
	})
	return stats, s.describe(err)
}

func (s *Stats) count(one Group) {
	at, found := slices.BinarySearchFunc(s.Groups, one, func(a, b Group) int {
		return cmp.Or(cmp.Compare(a.Variant, b.Variant), a.Size-b.Size, int(a.Grade)-int(b.Grade))
	})
	if !found {
		s.Groups = slices.Insert(s.Groups, at, Group{Size: one.Size, Grade: one.Grade, Variant: one.Variant})
	}
	s.Groups[at].Count++
	s.Groups[at].Unused += one.Unused
}

// Variants lists those of which there are puzzles, besides classics.
func (s *Store) Variants(ctx context.Context) (all []grid.Variant, err error) {
	err = eachRow(ctx, s.db, "SELECT DISTINCT variant FROM puzzle WHERE variant != '' ORDER BY variant", nil, func(rows *sql.Rows) error {
		var name string
		if err := rows.Scan(&name); err != nil {
			return err
		}
		v, err := grid.ParseVariant(name)
		all = append(all, v)
		return err
	})
	return all, s.describe(err)
}

// A Named is a collection or a book, with how many puzzles it has.
type Named struct {
	Name  string
	Count int
}

// Collections lists the collections by name.
func (s *Store) Collections(ctx context.Context) ([]Named, error) {
	all, err := listNamed(ctx, s.db, "SELECT name, (SELECT count(*) FROM collection_puzzle WHERE collection_id = id) FROM collection ORDER BY name")
	return all, s.describe(err)
}

// Books lists the remembered books by name, with the puzzles of their latest editions.
func (s *Store) Books(ctx context.Context) ([]Named, error) {
	all, err := listNamed(ctx, s.db, `SELECT name, (SELECT count(*) FROM book_puzzle
		WHERE edition_id = (SELECT max(id) FROM edition WHERE book_id = book.id)) FROM book ORDER BY name`)
	return all, s.describe(err)
}

// Dropped lists the books that reserve puzzles which only their earlier editions
// have, with how many.
func (s *Store) Dropped(ctx context.Context) ([]Named, error) {
	all, err := listNamed(ctx, s.db, `SELECT name, count(*) FROM (SELECT book.name FROM `+reservations+` GROUP BY book.id, puzzle_id
		HAVING max(edition.id) < (SELECT max(e.id) FROM edition e WHERE e.book_id = book.id)) GROUP BY name ORDER BY name`)
	return all, s.describe(err)
}

func listNamed(ctx context.Context, db querier, query string) (all []Named, err error) {
	err = eachRow(ctx, db, query, nil, func(rows *sql.Rows) error {
		var n Named
		err := rows.Scan(&n.Name, &n.Count)
		all = append(all, n)
		return err
	})
	return all, err
}
