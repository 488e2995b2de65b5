package store

import (
	"context"
	"database/sql"
	"fmt"
)

// SetStruck marks the puzzles at those numbers of a book's latest edition as Struck, or takes the
// mark off again. It does so in every edition that has them, so that none gives them back.
func (s *Store) SetStruck(ctx context.Context, book string, numbers []int, struck bool) error {
	const update = `UPDATE book_puzzle SET struck = ?
		WHERE edition_id IN (SELECT edition.id FROM edition JOIN book ON book.id = book_id WHERE book.name = ?)
		AND (puzzle_id, puzzle) IN
			(SELECT puzzle_id, puzzle FROM book_puzzle WHERE number = ? AND edition_id = ` + latestEdition + ")"
	return s.write(ctx, func(tx *sql.Tx) error {
		for _, number := range numbers {
			marked, err := affected(tx.ExecContext(ctx, update, struck, book, number, book))
			if err != nil {
				return err
			}
			if marked == 0 {
				return fmt.Errorf("the book %q has no puzzle %d", book, number)
			}
		}
		return nil
	})
}

// Printings lists the grids as which books have printed a puzzle, in the form of grid.Grid's String.
func (s *Store) Printings(ctx context.Context, id ID) (grids []string, err error) {
	const query = "SELECT DISTINCT puzzle FROM book_puzzle WHERE puzzle_id = ?"
	err = eachRow(ctx, s.db, query, []any{id}, func(rows *sql.Rows) error {
		var printed string
		err := rows.Scan(&printed)
		grids = append(grids, printed)
		return err
	})
	return grids, s.describe(err)
}
