package store

import (
	"context"
	"database/sql"
	"fmt"
)

// A Purpose is what puzzles are reserved for. Schedules and exports are kept as books are,
// and share their names, so whatever this package says of a book holds for them too.
type Purpose string

// The purposes.
const (
	ForBook     Purpose = ""
	ForSchedule Purpose = "schedule"
	ForExport   Purpose = "export"
)

// String names the purpose in a message.
func (p Purpose) String() string {
	switch p {
	case ForBook:
		return "book"
	case ForExport:
		return "reserved export"
	}
	return string(p)
}

// A Reservation is a book, a schedule or a reserved export, as its latest edition has it.
type Reservation struct {
	Named
	Purpose     Purpose
	First, Last Date // of a schedule
}

// Reservations lists what Books does, and says what each is.
func (s *Store) Reservations(ctx context.Context) (all []Reservation, err error) {
	const query = "SELECT book.name, count(*), purpose, min(date), max(date) FROM " + reservations +
		" WHERE edition.id IN (SELECT max(id) FROM edition GROUP BY book_id) GROUP BY book.name ORDER BY book.name"
	err = eachRow(ctx, s.db, query, nil, func(rows *sql.Rows) error {
		var r Reservation
		err := rows.Scan(&r.Name, &r.Count, &r.Purpose, &r.First, &r.Last)
		all = append(all, r)
		return err
	})
	return all, s.describe(err)
}

// CheckPurpose fails if a name is taken for another purpose.
func (s *Store) CheckPurpose(ctx context.Context, name string, wanted Purpose) error {
	return s.describe(checkPurpose(ctx, s.db, name, wanted))
}

func checkPurpose(ctx context.Context, db querier, name string, wanted Purpose) error {
	const query = "SELECT purpose FROM edition WHERE id = " + latestEdition
	return eachRow(ctx, db, query, []any{name}, func(rows *sql.Rows) error {
		var found Purpose
		if err := rows.Scan(&found); err != nil || found == wanted {
			return err
		}
		return fmt.Errorf("%q is the name of a %v: give the %v another", name, found, wanted)
	})
}
