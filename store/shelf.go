package store

import (
	"context"
	"crypto/sha256"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"time"
)

// A Setup is all that an edition was made from, besides its puzzles.
type Setup struct {
	BookFile string            `json:"book_file,omitempty"` // empty if the edition's maker kept none
	Cover    bool              `json:"cover,omitempty"`     // a cover was made too
	Files    map[string]FileID `json:"files,omitempty"`     // by the paths that the book file gives them
}

// A FileID names a kept file by its content.
type FileID string

// ErrNoFile says that a file is not kept, or is no longer.
var ErrNoFile = errors.New("the file is not in the database")

func (s Setup) text() string {
	text, _ := json.Marshal(s) // it is all strings, and so cannot fail
	return string(text)
}

// KeepFile stores artwork, a font or the like. It stays for as long as the latest edition of
// a book has it in its Setup, and at least for the time given. Files past that are deleted here.
func (s *Store) KeepFile(ctx context.Context, content []byte, atLeast time.Duration) (FileID, error) {
	id, now := fmt.Sprintf("%x", sha256.Sum256(content)), time.Now()
	return FileID(id), s.write(ctx, func(tx *sql.Tx) error {
		_, err := tx.ExecContext(ctx, `INSERT INTO file (id, kept_until, content) VALUES (?, ?, ifnull(?, x''))
			ON CONFLICT DO UPDATE SET kept_until = max(kept_until, excluded.kept_until)`,
			id, now.Add(atLeast).Unix(), content)
		if err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `DELETE FROM file WHERE kept_until < ? AND id NOT IN (
			SELECT value FROM edition, json_each(setup, '$.files')
			WHERE edition.id IN (SELECT max(id) FROM edition GROUP BY book_id))`, now.Unix())
		return err
	})
}

// File returns what KeepFile has stored.
func (s *Store) File(ctx context.Context, id FileID) (content []byte, err error) {
	missing := ErrNoFile
	err = eachRow(ctx, s.db, "SELECT content FROM file WHERE id = ?", []any{string(id)}, func(rows *sql.Rows) error {
		missing = nil
		return rows.Scan(&content)
	})
	if err != nil {
		return nil, s.describe(err)
	}
	return content, missing
}

// A Shelved is a book as its latest edition has it.
type Shelved struct {
	Named
	Made    time.Time // zero if that is not known
	Pages   int       // likewise
	Setup   Setup
	Purpose Purpose
}

// Shelf lists the books, schedules and reserved exports, the last made first.
func (s *Store) Shelf(ctx context.Context) (all []Shelved, err error) {
	const query = `SELECT name, (SELECT count(*) FROM book_puzzle WHERE edition_id = edition.id),
		made, pages, purpose, setup FROM book JOIN edition ON book_id = book.id
		WHERE edition.id IN (SELECT max(id) FROM edition GROUP BY book_id) ORDER BY made DESC, name`
	err = eachRow(ctx, s.db, query, nil, func(rows *sql.Rows) error {
		var b Shelved
		var made int64
		var setup []byte
		if err := rows.Scan(&b.Name, &b.Count, &made, &b.Pages, &b.Purpose, &setup); err != nil {
			return err
		}
		if made > 0 {
			b.Made = time.Unix(0, made)
		}
		err := json.Unmarshal(setup, &b.Setup)
		all = append(all, b)
		return err
	})
	return all, s.describe(err)
}
