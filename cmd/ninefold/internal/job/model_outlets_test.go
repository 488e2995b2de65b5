package job

import (
	"errors"
	"slices"

	"ninefold/rate"
	"ninefold/store"
)

func (b *modelBook) print(p store.Puzzle) {
	b.printed = append(b.printed, p.Grid)
	if p.Date != "" {
		b.dates = append(b.dates, p.Date)
	}
}

func (b modelBook) keepsDaysOf(earlier modelBook) bool {
	for i, date := range earlier.dates {
		if at := slices.Index(b.dates, date); at < 0 || b.printed[at] != earlier.printed[i] {
			return false
		}
	}
	return true
}

var errPress = errors.New("the press broke down")

// press publishes nothing, and now and then fails at it.
func press[T any](s *shop) Draw[T] {
	outcome := pick(s, nil, nil, nil, errPress)
	return func(T) (func() error, error) { return func() error { return outcome }, nil }
}

// goOut enters what a schedule or an export has reserved, none of which may be another's.
func (s *shop) goOut(name string, puzzles []store.Puzzle) {
	b := modelBook{reserved: union(s.books[name].reserved, nil)}
	for _, p := range puzzles {
		key := p.Grid.Key()
		if other := s.holder(key, name); other != "" && !b.reserved[key] {
			s.Fatalf("%s took a puzzle of %s", name, other)
		}
		b.print(p)
		b.reserved[key] = true
	}
	if len(keysOf(puzzles)) != len(puzzles) {
		s.Fatalf("%s has a puzzle twice", name)
	}
	s.books[name] = b
}

func (s *shop) schedule() {
	o := ScheduleOrder{
		Name: pick(s, "daily", "daily", "weekly"), From: store.Date("2027-02-26").Plus(s.random.IntN(9)),
		Days: 1 + s.random.IntN(4), Size: 6, Seed: pick[uint64](s, 1, 2), Workers: 1,
	}
	for weekday := range o.Week {
		o.Week[weekday].Grade = pick(s, rate.Easy, 0)
	}
	before := s.books[o.Name]
	c, err := Schedule(s.Context(), s.store, o, press[*Calendar](s))
	s.add("", keysOf(s.list(store.Query{}))) // it stores more puzzles than it takes
	if errors.Is(err, errPress) {
		return
	}
	s.must(err)
	s.goOut(o.Name, c.Days)
	if !s.books[o.Name].keepsDaysOf(before) || len(c.Days) != len(before.dates)+o.Days-c.Kept {
		s.Fatalf("the days %v became %v", before, s.books[o.Name])
	}
	for day, p := range c.Asked {
		if p.Date != o.From.Plus(day) {
			s.Fatalf("day %d from %s is %s", day, o.From, p.Date)
		}
	}
}

func (s *shop) export() {
	o := ExportOrder{
		Query:  store.Query{Collection: pick(s, "", "a"), Unused: pick(s, true, false), Limit: 1 + s.random.IntN(5)},
		Levels: pick(s, 0, 0, 2), Reserve: pick(s, "app", "site"),
	}
	b, err := Export(s.Context(), s.store, o, press[*Batch](s))
	if errors.Is(err, errPress) || errors.Is(err, ErrTooFew) || errors.Is(err, store.ErrInUse) {
		return
	}
	s.must(err)
	var puzzles []store.Puzzle
	for p, err := range b.Puzzles {
		s.must(err)
		puzzles = append(puzzles, p)
	}
	s.goOut(o.Reserve, puzzles)
}
