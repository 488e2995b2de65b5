package job

import (
	"cmp"
	"database/sql"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"ninefold/book"
	"ninefold/format"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/rate"
	"ninefold/store"
)

var sequences = flag.Int("sequences", 6, "how many random sequences the model test runs")

// A set holds puzzles by their keys.
type set = map[string]bool

// A model is what a database ought to hold.
type model struct {
	puzzles     set
	collections map[string]set
	books       map[string]modelBook
}

type modelBook struct {
	printed  []grid.Grid  // the latest edition
	dates    []store.Date // of those, in a schedule
	reserved set
}

// A shop is a database beside its model.
type shop struct {
	*testing.T
	model
	random *rand.Rand
	path   string
	store  *store.Store
}

// TestModel runs random sequences of jobs on two databases. Few seeds, names and
// grades, and a small size, make the jobs meet each other's puzzles often.
func TestModel(t *testing.T) {
	for seed := range uint64(*sequences) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(seed, 12))
			var shops [2]*shop
			for i := range shops {
				path := filepath.Join(t.TempDir(), "t.db")
				shops[i] = &shop{t, model{set{}, map[string]set{}, map[string]modelBook{}}, random, path, storeAt(t, path)}
			}
			for step := range 70 {
				i := random.IntN(2)
				s := shops[i]
				merge := func() { s.merge(shops[1-i]) }
				pick(s, s.generate, s.topUp, s.importDisguises, s.book, s.book, s.book, s.schedule, s.schedule, s.export,
					s.forget, s.remove, s.changeRater, merge, merge)()
				if got := s.observe(); !reflect.DeepEqual(got, s.model) {
					t.Fatalf("step %d: the database holds\n%v\nwant\n%v", step, got, s.model)
				}
			}
		})
	}
}

func pick[T any](s *shop, choices ...T) T { return choices[s.random.IntN(len(choices))] }

func (s *shop) must(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s *shop) list(q store.Query) (puzzles []store.Puzzle) {
	for p, err := range s.store.Puzzles(s.Context(), q) {
		s.must(err)
		puzzles = append(puzzles, p)
	}
	return puzzles
}

func keysOf(puzzles []store.Puzzle) set {
	keys := set{}
	for _, p := range puzzles {
		keys[p.Grid.Key()] = true
	}
	return keys
}

func (s *shop) observe() model {
	m := model{keysOf(s.list(store.Query{})), map[string]set{}, map[string]modelBook{}}
	collections, collectionsErr := s.store.Collections(s.Context())
	books, booksErr := s.store.Books(s.Context())
	s.must(errors.Join(collectionsErr, booksErr))
	for _, c := range collections {
		m.collections[c.Name] = keysOf(s.list(store.Query{Collection: c.Name}))
	}
	for _, named := range books {
		editions, err := s.store.Editions(s.Context(), named.Name)
		s.must(err)
		b := modelBook{reserved: set{}}
		for _, p := range s.list(store.Query{Book: named.Name, AsPrinted: true}) {
			b.print(p)
		}
		for _, e := range editions {
			maps.Copy(b.reserved, keysOf(e.Puzzles()))
		}
		m.books[named.Name] = b
	}
	return m
}

func (m model) add(collection string, keys set) {
	if maps.Copy(m.puzzles, keys); collection != "" && len(keys) > 0 {
		m.collections[collection] = union(m.collections[collection], keys)
	}
}

func union(a, b set) set {
	both := set{}
	maps.Copy(both, a)
	maps.Copy(both, b)
	return both
}

// holder names a book, other than one, that reserves a puzzle.
func (m model) holder(key, but string) string {
	for name, b := range m.books {
		if name != but && b.reserved[key] {
			return name
		}
	}
	return ""
}

var small, _ = grid.ShapeOfSize(6)

func (s *shop) order() Order {
	return Order{Collection: pick(s, "a", "b"), Options: generate.Options{
		Shape: small, Target: rate.Filter{Grade: rate.Easy}, Symmetry: pick(s, grid.Rotate180, grid.Mirror),
		Seed: pick[uint64](s, 1, 2), Count: 1 + s.random.IntN(6), Workers: 1,
	}}
}

func (s *shop) run(o Order) (delivered []store.Puzzle) {
	_, err := Generate(s.Context(), s.store, o, func(batch []store.Puzzle, _ Delivery) error {
		delivered = append(delivered, batch...)
		return nil
	})
	s.must(err)
	return delivered
}

func (s *shop) generate() {
	o := s.order()
	s.add(o.Collection, keysOf(s.run(o)))
}

func (s *shop) topUp() {
	o := s.order()
	o.TopUp = true
	_, err := refresh(s.Context(), s.store, store.Query{}, 1)
	s.must(err)
	kind := store.Query{Collection: o.Collection, Filter: o.Target, Symmetry: o.Symmetry}
	had := len(s.list(kind))
	s.add(o.Collection, keysOf(s.run(o)))
	if has := len(s.list(kind)); has != max(had, o.Count) {
		s.Fatalf("topping %d up to %d gave %d", had, o.Count, has)
	}
}

// file makes the same puzzles as some orders do, in disguise.
func (s *shop) file() (Records, set) {
	var text strings.Builder
	keys := set{}
	for p, err := range generate.Puzzles(s.Context(), s.order().Options) {
		s.must(err)
		fmt.Fprintln(&text, grid.RandomDisguise(small, s.random).Apply(p.Grid))
		keys[p.Grid.Key()] = true
	}
	return func(yield func(format.Record, error) bool) {
		format.Read(strings.NewReader(text.String()), "file", format.Options{Box: small})(yield)
	}, keys
}

func (s *shop) importDisguises() {
	records, keys := s.file()
	collection, open := pick(s, "", "a"), func() (*store.Store, error) { return s.store, nil }
	_, err := Import(s.Context(), open, collection, false, Examiner{Depth: Rated}.Examine(s.Context(), records), func(*Result, bool) error { return nil })
	s.must(err)
	s.add(collection, keys)
}

func (s *shop) book() {
	section := book.Section{Size: 6, Count: 1 + s.random.IntN(4), Grade: pick(s, rate.Easy, 0), File: pick(s, "", "", "file")}
	design, err := book.Prepare(book.Spec{Reuse: s.random.IntN(6) == 0, Sections: []book.Section{section}}, os.ReadFile)
	s.must(err)
	records, _ := s.file()
	o := BookOrder{
		Design: design, Name: pick(s, "x", "y"), Output: pick(s, "", "2025", "2026"), Afresh: s.random.IntN(6) == 0,
		Seed: pick[uint64](s, 1, 2), Workers: 1, Read: func(book.Section) Records { return records },
	}
	b := modelBook{printed: s.build(o), reserved: union(s.books[o.Name].reserved, nil)}
	for _, puzzle := range b.printed {
		key := puzzle.Key()
		if other := s.holder(key, o.Name); other != "" && !b.reserved[key] && !design.Spec().Reuse {
			s.Fatalf("%s took a puzzle of %s, unasked", o.Name, other)
		}
		b.reserved[key], s.puzzles[key] = true, true
	}
	s.books[o.Name] = b

	s.changeRater()
	o.Afresh, o.Seed = false, 3
	if again := s.build(o); !slices.Equal(again, b.printed) {
		s.Fatalf("built again, %v became %v", b.printed, again)
	}
}

func (s *shop) build(o BookOrder) (printed []grid.Grid) {
	proof, err := Build(s.Context(), s.store, o, func(*book.Plan) (func() error, error) { return s.Context().Err, nil })
	s.must(err)
	for _, e := range proof.Plan.Entries() {
		printed = append(printed, e.Grid)
	}
	return printed
}

// changeRater makes some ratings those of an earlier rater, who thought otherwise.
func (s *shop) changeRater() {
	db, err := sql.Open("sqlite", s.path)
	s.must(err)
	_, err = db.Exec("UPDATE puzzle SET rater_version = 0, grade = 'medium', effort = 9 - effort WHERE id % 3 = ?", s.random.IntN(3))
	s.must(errors.Join(err, db.Close()))
}

func (s *shop) forget() {
	name := pick(s, "x", "y", "x (2)", "daily", "app")
	b, known := s.books[name]
	if !known || pick(s, true, false) {
		s.must(s.store.SaveBook(s.Context(), store.Book{Name: name}, false))
		delete(s.books, name)
		return
	}
	s.must(s.store.ForgetEarlier(s.Context(), name, true))
	clear(b.reserved)
	for _, puzzle := range b.printed {
		b.reserved[puzzle.Key()] = true
	}
}

func (s *shop) remove() {
	q := store.Query{Collection: pick(s, "", "a", "b"), Unused: pick(s, true, true, false)}
	selected, inUse := union(s.collections[q.Collection], nil), false
	if q.Collection == "" {
		selected = union(s.puzzles, nil)
	}
	maps.DeleteFunc(selected, func(key string, _ bool) bool {
		inUse = inUse || s.holder(key, "") != ""
		return s.holder(key, "") != ""
	})
	_, err := s.store.Remove(s.Context(), q)
	if inUse && !q.Unused && errors.Is(err, store.ErrInUse) {
		return
	}
	s.must(err)
	for key := range selected {
		held := false
		for name, members := range s.collections {
			if name == cmp.Or(q.Collection, name) {
				delete(members, key)
			}
			held = held || members[key]
		}
		if !held {
			delete(s.puzzles, key)
		}
	}
	maps.DeleteFunc(s.collections, func(_ string, members set) bool { return len(members) == 0 })
}

func (s *shop) merge(other *shop) {
	before := maps.Clone(s.books)
	m, err := s.store.Merge(s.Context(), other.path)
	s.must(err)
	s.add("", other.puzzles)
	for name, members := range other.collections {
		s.add(name, members)
	}
	// Which book goes under which name is the store's to say, within these bounds.
	s.books = s.observe().books
	for name, b := range before {
		lost := len(union(s.books[name].reserved, b.reserved)) > len(s.books[name].reserved)
		kept := slices.Equal(s.books[name].printed, b.printed) || slices.Contains(m.Revised, name)
		if b.dates != nil {
			kept = s.books[name].keepsDaysOf(b)
		}
		if lost || !kept {
			s.Fatalf("the merge changed our book %s", name)
		}
	}
	for name, b := range other.books {
		editions, err := s.store.Editions(s.Context(), cmp.Or(m.Renamed[name], name))
		s.must(err)
		if !slices.ContainsFunc(editions, func(e store.Edition) bool {
			return slices.EqualFunc(e.Puzzles(), b.printed, func(p store.Puzzle, g grid.Grid) bool { return p.Grid == g })
		}) {
			s.Fatalf("their book %s is not here as printed", name)
		}
		for key := range b.reserved {
			if s.holder(key, "") == "" {
				s.Fatalf("a puzzle of their book %s is free here", name)
			}
		}
	}
	rows := s.list(store.Query{})
	_, err = s.store.Merge(s.Context(), other.path)
	if s.must(err); !reflect.DeepEqual(s.list(store.Query{}), rows) || !reflect.DeepEqual(s.observe(), s.model) {
		s.Fatal("merging again changed something")
	}
}
