package store

import (
	"context"
	"database/sql"
	"errors"

	sqlite3 "modernc.org/sqlite/lib"

	"ninefold/internal/osfile"
)

// A Merger says what Merge did.
type Merger struct {
	New, Duplicates int
	// Renamed gives the name under which each book is kept, if that is not its own.
	Renamed map[string]string
	// Revised lists our books of which the other database had a later edition.
	Revised []string
	// Disputed gives, by our schedule's name, the days that the other database had filled otherwise.
	// Ours stand, and the puzzles of both stay reserved.
	Disputed map[string][]Date
}

// Merge adds all that another database has: puzzles, collections and books. Of
// two ratings, the later rater's stands. It only reads the other database. It
// does all or nothing, and doing it again changes nothing.
func (s *Store) Merge(ctx context.Context, path string) (m Merger, err error) {
	if osfile.Same(s.path, path) {
		m.Duplicates, err = s.Count(ctx, Query{AnyVariant: true})
		return m, err
	}
	// Opening it checks that it is ours, and gives a file in today's format.
	other, err := OpenReadOnly(ctx, path)
	if err != nil {
		return m, err
	}
	defer other.Close()
	conn, err := s.db.Conn(ctx)
	if err != nil {
		return m, s.describe(err)
	}
	defer conn.Close()
	if err := patiently(ctx, func() error {
		_, err := conn.ExecContext(ctx, "ATTACH ? AS other", uri(other.file, "mode=ro"))
		return err
	}); err != nil {
		return m, other.describe(err)
	}
	err = s.writeOn(ctx, conn, func(tx *sql.Tx) error {
		m = Merger{Renamed: map[string]string{}}
		if err := m.mergePuzzles(ctx, tx); err != nil {
			return err
		}
		return m.mergeBooks(ctx, tx)
	})
	_, detachErr := conn.ExecContext(context.WithoutCancel(ctx), "DETACH other")
	if hasCode(err, sqlite3.SQLITE_CORRUPT) && other.isCorrupt(ctx) {
		err = other.describe(errors.New("it is damaged, so nothing was merged from it"))
	}
	return m, errors.Join(err, s.describe(detachErr))
}

// isCorrupt settles which of two attached files is at fault, which SQLite's error does not say.
func (s *Store) isCorrupt(ctx context.Context) bool {
	var verdict string
	err := s.db.QueryRowContext(ctx, "PRAGMA quick_check(1)").Scan(&verdict)
	return hasCode(err, sqlite3.SQLITE_CORRUPT) || err == nil && verdict != "ok"
}

func (m *Merger) mergePuzzles(ctx context.Context, tx *sql.Tx) (err error) {
	if _, err := tx.ExecContext(ctx, "UPDATE main.puzzle AS ours SET ("+ratingColumns+") = (SELECT "+ratingColumns+
		` FROM other.puzzle WHERE digest = ours.digest) WHERE id IN (SELECT stale.id FROM other.puzzle theirs
		CROSS JOIN main.puzzle stale USING (digest) WHERE stale.rater_version < theirs.rater_version)`); err != nil {
		return err
	}
	if m.New, err = affected(tx.ExecContext(ctx, "INSERT INTO main.puzzle ("+allColumns+") SELECT "+allColumns+
		" FROM other.puzzle theirs WHERE NOT EXISTS (SELECT 1 FROM main.puzzle WHERE digest = theirs.digest) ORDER BY id")); err != nil {
		return err
	}
	if err := tx.QueryRowContext(ctx, "SELECT count(*) - ? FROM other.puzzle", m.New).Scan(&m.Duplicates); err != nil {
		return err
	}
	_, err = tx.ExecContext(ctx, `INSERT OR IGNORE INTO main.collection (name) SELECT name FROM other.collection;
		INSERT OR IGNORE INTO main.collection_puzzle SELECT named.id, ours.id FROM other.collection_puzzle
		JOIN other.puzzle theirs ON theirs.id = puzzle_id JOIN main.puzzle ours ON ours.digest = theirs.digest
		JOIN other.collection c ON c.id = collection_id JOIN main.collection named ON named.name = c.name`)
	return err
}
