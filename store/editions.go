package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"slices"
	"time"
)

// An Edition is one build of a book. Its puzzles are as they were printed: in that
// order and orientation, and with the ratings of the time. They stay reserved when
// a later edition drops them.
type Edition struct {
	Output   string // the file that it was written to, if that is known
	Sections [][]Puzzle
	Pages    int // of its interior, or 0 if that is not known
	Purpose  Purpose

	id   int64
	made int64 // orders the editions that a merge brings together
}

// Puzzles lists the edition's puzzles in the order of their numbers.
func (e Edition) Puzzles() []Puzzle { return slices.Concat(e.Sections...) }

// printsLike reports whether two editions show the same grids in the same places.
func (e Edition) printsLike(other Edition) bool {
	return slices.EqualFunc(e.Sections, other.Sections, func(a, b []Puzzle) bool {
		return slices.EqualFunc(a, b, func(p, q Puzzle) bool { return p.Grid == q.Grid && p.Date == q.Date })
	})
}

// Editions returns those of a book, the latest first.
func (s *Store) Editions(ctx context.Context, book string) ([]Edition, error) {
	editions, err := readEditions(ctx, s.db, ourSchema, book)
	return editions, s.describe(err)
}

// A schema is SQLite's name for one of the databases of a connection.
type schema string

const (
	ourSchema   schema = "main"
	theirSchema schema = "other" // during a merge
)

// readEditions gives each puzzle the ID that it has in our own schema.
func readEditions(ctx context.Context, db querier, from schema, book string) (editions []Edition, err error) {
	in := " " + string(from) + "."
	query := `SELECT (SELECT ours.id FROM main.puzzle ours JOIN` + in + `puzzle theirs USING (digest) WHERE theirs.id = puzzle_id),
		number, date, ` + readColumns + `, struck, section, edition_id, output, made, pages, purpose
		FROM` + in + `book_puzzle JOIN` + in + `edition ON edition.id = edition_id
		WHERE book_id = (SELECT b.id FROM` + in + `book b WHERE b.name = ?) ORDER BY edition_id DESC, number`
	var last int64
	err = eachRow(ctx, db, query, []any{book}, func(rows *sql.Rows) error {
		var section uint16
		var head Edition
		var struck bool
		p, err := scanPuzzle(rows, &struck, &section, &head.id, &head.Output, &head.made, &head.Pages, &head.Purpose)
		if err != nil {
			return err
		}
		if head.id != last {
			editions, last = append(editions, head), head.id
		}
		e := &editions[len(editions)-1]
		p.Struck = struck
		e.Sections = appendTo(e.Sections, section, p)
		return nil
	})
	return editions, err
}

// AddEdition makes an edition its book's latest. Unless reuse is set, it fails
// with ErrInUse if a puzzle that is new to this book is in another. withdraw takes
// the edition back, for when it could not be printed after all.
//
// A schedule's edition must keep every day of the last, or that is ErrInUse too. It
// takes the last one's place, so that a schedule that grows daily is stored only once.
func (s *Store) AddEdition(ctx context.Context, book string, e Edition, reuse bool) (withdraw func(context.Context) error, err error) {
	var ids []ID
	for _, p := range e.Puzzles() {
		ids = append(ids, p.ID)
	}
	if len(ids) == 0 {
		return nil, errors.New("an edition needs a puzzle")
	}
	if err := cmp.Or(CheckName(book), e.checkDates()); err != nil {
		return nil, err
	}
	var added int64
	var replaced Edition
	if err := s.write(ctx, func(tx *sql.Tx) error {
		earlier, err := readEditions(ctx, tx, ourSchema, book)
		if err != nil || len(earlier) > 0 && earlier[0].repeatedBy(e) {
			return err
		}
		if !reuse {
			if err := refuseOthers(ctx, tx, book, ids); err != nil {
				return err
			}
		}
		added, err = appendEdition(ctx, tx, book, e)
		if err != nil || e.Purpose != ForSchedule || len(earlier) == 0 {
			return err
		}
		replaced = earlier[0]
		_, err = tx.ExecContext(ctx, "DELETE FROM edition WHERE id = ?", replaced.id)
		return cmp.Or(err, replaced.refuseChanges(e))
	}); err != nil {
		return nil, err
	}
	return func(ctx context.Context) error {
		return s.write(ctx, func(tx *sql.Tx) error { return withdrawEdition(ctx, tx, book, added, replaced) })
	}, nil
}

// withdrawEdition deletes an edition, and puts back the one that it replaced, if any. If another
// has replaced it in turn, that one stands.
func withdrawEdition(ctx context.Context, tx *sql.Tx, book string, id int64, replaced Edition) error {
	deleted, err := affected(tx.ExecContext(ctx, "DELETE FROM edition WHERE id = ?", id))
	if deleted > 0 && replaced.Sections != nil {
		_, err = appendEdition(ctx, tx, book, replaced)
	}
	if err != nil {
		return err
	}
	_, err = tx.ExecContext(ctx, "DELETE FROM book WHERE id NOT IN (SELECT book_id FROM edition)")
	return err
}

// repeatedBy reports whether a later build adds nothing to remember.
func (e Edition) repeatedBy(later Edition) bool {
	ratedAlike := func(p, q Puzzle) bool {
		return p.RaterVersion == q.RaterVersion && p.Rating.Grade == q.Rating.Grade && p.Rating.Effort == q.Rating.Effort
	}
	return e.Purpose == later.Purpose && e.Output == later.Output && e.Pages == later.Pages && e.printsLike(later) &&
		slices.EqualFunc(e.Puzzles(), later.Puzzles(), ratedAlike)
}

// appendEdition inserts a new build as the latest, even if the clock has gone back.
func appendEdition(ctx context.Context, tx *sql.Tx, name string, e Edition) (id int64, err error) {
	if err := checkPurpose(ctx, tx, name, e.Purpose); err != nil {
		return 0, err
	}
	book, err := lineageFor(ctx, tx, name, e)
	if err == nil {
		err = tx.QueryRowContext(ctx, "SELECT max(?, ifnull((SELECT made + 1 FROM edition WHERE id = "+latestEdition+"), 0))",
			time.Now().UnixNano(), name).Scan(&e.made)
	}
	if err != nil {
		return 0, err
	}
	return insertEdition(ctx, tx, book, e)
}

func insertEdition(ctx context.Context, tx *sql.Tx, book lineage, e Edition) (id int64, err error) {
	const columns = "edition_id, number, date, section, position, puzzle_id, " + fixedColumns + ", " +
		ratingColumns + ", struck"
	var bookID int64
	err = tx.QueryRowContext(ctx, "INSERT INTO main.book (name, origin) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET origin = excluded.origin RETURNING id",
		book.name, book.origin).Scan(&bookID)
	if err == nil {
		const insert = "INSERT INTO main.edition (book_id, output, made, pages, purpose) " +
			"VALUES (?, ?, ?, ?, ?) RETURNING id"
		err = tx.QueryRowContext(ctx, insert, bookID, e.Output, e.made, e.Pages, string(e.Purpose)).Scan(&id)
	}
	if err != nil {
		return 0, err
	}
	insert, err := tx.PrepareContext(ctx, "INSERT INTO main.book_puzzle ("+columns+") VALUES ("+marksFor(columns)+")")
	if err != nil {
		return 0, err
	}
	defer insert.Close()
	number := 0
	for section, puzzles := range e.Sections {
		for position, p := range puzzles {
			number++
			fixed, fixedErr := p.fixedValues()
			rating, ratingErr := ratingValues(p.Rating, p.RaterVersion)
			if err = cmp.Or(fixedErr, ratingErr); err == nil {
				place := []any{id, number, string(p.Date), section, position, p.ID}
				_, err = insert.Exec(slices.Concat(place, fixed, rating, []any{p.Struck})...)
			}
			if err != nil {
				return 0, err
			}
		}
	}
	return id, nil
}

// ForgetEarlier forgets a book's earlier editions, which frees the puzzles that have
// dropped out of it. Unless everywhere is set, the last edition that was written to
// each file stays, as it may be another book of the same name.
func (s *Store) ForgetEarlier(ctx context.Context, book string, everywhere bool) error {
	return s.write(ctx, func(tx *sql.Tx) error {
		_, err := tx.ExecContext(ctx, `DELETE FROM edition WHERE book_id = (SELECT id FROM book WHERE name = ?) AND id <
			(SELECT max(later.id) FROM edition later WHERE later.book_id = edition.book_id AND (? OR later.output = edition.output))`, book, everywhere)
		return err
	})
}
