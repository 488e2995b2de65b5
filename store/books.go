package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"slices"
)

// ErrInUse says that a puzzle belongs to a book, and so can neither be removed
// nor go into another.
var ErrInUse = errors.New("in use")

// A Book is which puzzles a book's latest edition has, section by section.
type Book struct {
	Name     string
	Sections [][]ID
}

const (
	// latestEdition finds that of the book whose name is its parameter.
	latestEdition = "(SELECT max(edition.id) FROM edition JOIN book ON book.id = book_id WHERE book.name = ?)"
	// reservations joins each book to the puzzles of all its editions.
	reservations = "book JOIN edition ON book_id = book.id JOIN book_puzzle ON edition_id = edition.id"
)

// Book returns a remembered book. One that is not remembered has no sections.
func (s *Store) Book(ctx context.Context, name string) (Book, error) {
	book := Book{Name: name}
	err := eachRow(ctx, s.db, "SELECT section, puzzle_id FROM book_puzzle WHERE edition_id = "+latestEdition+" ORDER BY section, position",
		[]any{name}, func(rows *sql.Rows) error {
			var section uint16
			var id ID
			err := rows.Scan(&section, &id)
			book.Sections = appendTo(book.Sections, section, id)
			return err
		})
	return book, s.describe(err)
}

func appendTo[T any](sections [][]T, section uint16, item T) [][]T {
	for len(sections) <= int(section) {
		sections = append(sections, nil)
	}
	sections[section] = append(sections[section], item)
	return sections
}

// SaveBook remembers a book in place of the latest edition of its name, with the
// puzzles as they are stored. A book without puzzles is forgotten, with all its
// editions. Unless reuse is set, it fails with ErrInUse if a puzzle that is new to
// this book is in another.
func (s *Store) SaveBook(ctx context.Context, book Book, reuse bool) error {
	if err := CheckName(book.Name); err != nil {
		return err
	}
	ids := slices.Concat(book.Sections...)
	return s.write(ctx, func(tx *sql.Tx) error {
		if len(ids) == 0 {
			_, err := tx.ExecContext(ctx, "DELETE FROM book WHERE name = ?", book.Name)
			return err
		}
		var replaced sql.NullInt64
		edition, err := editionOf(ctx, tx, book)
		if err == nil && !reuse {
			err = refuseOthers(ctx, tx, book.Name, ids)
		}
		if err == nil {
			err = tx.QueryRowContext(ctx, "SELECT "+latestEdition, book.Name).Scan(&replaced)
		}
		if err == nil {
			_, err = appendEdition(ctx, tx, book.Name, edition)
		}
		if err == nil {
			_, err = tx.ExecContext(ctx, "DELETE FROM edition WHERE id = ?", replaced)
		}
		return err
	})
}

// editionOf looks up a book's puzzles.
func editionOf(ctx context.Context, tx *sql.Tx, book Book) (Edition, error) {
	stored := map[ID]Puzzle{}
	query, args := Query{IDs: slices.Concat(book.Sections...)}.reading()
	if err := eachRow(ctx, tx, query, args, func(rows *sql.Rows) error {
		p, err := scanPuzzle(rows)
		stored[p.ID] = p
		return err
	}); err != nil {
		return Edition{}, err
	}
	e := Edition{Sections: make([][]Puzzle, len(book.Sections))}
	for section, ids := range book.Sections {
		for _, id := range ids {
			p, found := stored[id]
			if !found {
				return e, fmt.Errorf("there is no puzzle %d", id)
			}
			e.Sections[section] = append(e.Sections[section], p)
		}
	}
	return e, nil
}

// refuseOthers fails if any of the puzzles is new to the book, and in another.
func refuseOthers(ctx context.Context, tx *sql.Tx, book string, ids []ID) error {
	return refuseUsed(ctx, tx, "SELECT value FROM json_each(?) WHERE value NOT IN (SELECT puzzle_id FROM "+reservations+" WHERE book.name = ?)",
		jsonList(ids), book)
}

// refuseUsed fails if a book has any of the puzzles that a query lists.
func refuseUsed(ctx context.Context, tx *sql.Tx, ids string, args ...any) error {
	var count int
	var first sql.NullInt64
	var name, purpose sql.NullString
	const query = "SELECT count(DISTINCT puzzle_id), min(puzzle_id), book.name, purpose FROM " + reservations
	err := tx.QueryRowContext(ctx, query+" WHERE puzzle_id IN ("+ids+")", args...).Scan(&count, &first, &name, &purpose)
	if err == nil && count > 0 {
		err = fmt.Errorf("puzzle %d is %w by the %v %q (books use %d of those selected)",
			first.Int64, ErrInUse, Purpose(purpose.String), name.String, count)
	}
	return err
}

// An Overlap is two books that reserve some of the same puzzles.
type Overlap struct {
	Book, Other string
	Count       int
}

// Overlaps lists the pairs of books that share puzzles, by name.
func (s *Store) Overlaps(ctx context.Context) (all []Overlap, err error) {
	err = eachRow(ctx, s.db, `WITH held AS MATERIALIZED (SELECT DISTINCT book.name, puzzle_id FROM `+reservations+`)
		SELECT a.name, b.name, count(*) FROM held a JOIN held b ON a.puzzle_id = b.puzzle_id AND a.name < b.name
		GROUP BY a.name, b.name ORDER BY a.name, b.name`, nil, func(rows *sql.Rows) error {
		var o Overlap
		err := rows.Scan(&o.Book, &o.Other, &o.Count)
		all = append(all, o)
		return err
	})
	return all, s.describe(err)
}
