package web

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"time"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/format"
	"ninefold/store"
)

// uploadsLast is how long the database keeps an upload for a book that is not made.
const uploadsLast = 30 * 24 * time.Hour

// files reads the fields "kept", each of which is a stored file's ID, a space, and its name.
func (f bookForm) files() map[string]store.FileID {
	all := map[string]store.FileID{}
	for _, field := range f.Values["kept"] {
		id, name, _ := strings.Cut(field, " ")
		all[name] = store.FileID(id)
	}
	return all
}

func (f bookForm) setFiles(all map[string]store.FileID) {
	f.Del("kept")
	for _, name := range slices.Sorted(maps.Keys(all)) {
		f.Add("kept", string(all[name])+" "+name)
	}
}

// keepUploads stores files and lists them in the form, so that neither an error nor a restart loses them.
func (s *Server) keepUploads(ctx context.Context, form bookForm, sent []upload) error {
	if len(sent) == 0 {
		return nil
	}
	all := form.files()
	return s.change(ctx, func(ctx context.Context, db *store.Store) error {
		for _, u := range sent {
			id, err := db.KeepFile(ctx, u.content, uploadsLast)
			if err != nil {
				return err
			}
			maps.DeleteFunc(all, func(name string, _ store.FileID) bool { return baseName(name) == u.name })
			all[u.name] = id
			form.setFiles(all)
		}
		return nil
	})
}

func baseName(named string) string { return path.Base(strings.ReplaceAll(named, `\`, "/")) }

// keptFiles stand in for the disk, where the page opens no path.
type keptFiles struct {
	all, opened map[string]store.FileID
	fetch       func(store.FileID) ([]byte, error)
}

func (s *Server) filesOf(ctx context.Context, form bookForm) keptFiles {
	return keptFiles{form.files(), map[string]store.FileID{}, func(id store.FileID) (content []byte, err error) {
		err = s.withStore(ctx, store.OpenReadOnly, func(ctx context.Context, db *store.Store) error {
			content, err = db.File(ctx, id)
			return err
		})
		return content, err
	}}
}

var errNotUploaded = errors.New("it is not here yet: upload it under “Files that the book file names”")

// find knows a file by its path in the book file, or by its name alone, which is all that an upload has.
func (k keptFiles) find(named string) (id store.FileID, found bool) {
	if id, found = k.all[named]; !found {
		id, found = k.all[baseName(named)]
	}
	if found {
		k.opened[named] = id
	}
	return id, found
}

func (k keptFiles) read(named string) ([]byte, error) {
	id, found := k.find(named)
	if !found {
		return nil, errNotUploaded
	}
	content, err := k.fetch(id)
	if errors.Is(err, store.ErrNoFile) || errors.Is(err, store.ErrMissing) {
		return nil, errNotUploaded
	}
	return content, err
}

func (k keptFiles) readPuzzles(section book.Section) job.Records {
	content, err := k.read(section.File)
	if err != nil {
		return func(yield func(format.Record, error) bool) {
			yield(format.Record{}, fmt.Errorf("the puzzle file %.200q: %w", section.File, err))
		}
	}
	return format.Read(bytes.NewReader(content), section.File, job.SectionOptions(section))
}

// used lists the files that a design has read, and those that its sections will. A book
// can be printed again without those, so one that is missing is no error yet.
func (k keptFiles) used(design *book.Design) map[string]store.FileID {
	for _, section := range design.Sections() {
		if section.File != "" {
			k.find(section.File)
		}
	}
	return k.opened
}

// A fileField is a field that names a file, with the means to upload one.
type fileField struct {
	Label, Name, Chosen, Accept string
}

const pictureTypes = "image/jpeg,image/png"

// Many reports whether the field has several files, a line each.
func (f fileField) Many() bool { return f.Name == "pictures" }

// MostBytes is the cap on a request, which the script checks before it sends one.
func (fileField) MostBytes() int64 { return defaultLimits.BodyBytes }

// File is the field of that name.
func (f bookForm) File(label, name, accept string) fileField {
	return fileField{label, name, f.Get(name), accept}
}

// loadBookFile returns the form of an uploaded book file, or else the old form.
// A revision stays one, whatever the file calls the book.
func (s *Server) loadBookFile(ctx context.Context, old bookForm, file *upload) (bookForm, error) {
	if file == nil {
		return old, errors.New("choose a book file to load")
	}
	spec, err := book.ParseSpec(file.name, file.content)
	if err != nil {
		return old, err
	}
	if old.Revises() {
		spec.Name = old.Get("name")
	} else {
		old.Del("taken")
	}
	design, err := book.Prepare(spec, s.filesOf(ctx, old).read)
	if err != nil {
		return old.showing(spec), fmt.Errorf("%s: %w", file.name, err)
	}
	if len(spec.Sections) == 0 {
		spec.Sections = ownSections(design)
	}
	return old.showing(spec), nil
}
