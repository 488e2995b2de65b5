package store

import (
	"errors"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"ninefold/generate"
)

// dailyStore has the same six puzzles each time.
func dailyStore(t *testing.T) *Store {
	s, err := OpenOrCreate(t.Context(), filepath.Join(t.TempDir(), "t.db"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	for p, err := range generate.Puzzles(t.Context(), generate.Options{Seed: 1, Count: 6}) {
		if err == nil {
			_, err = s.Add(t.Context(), "", []Puzzle{{Grid: p.Grid, Solution: p.Solution, Rating: p.Rating}})
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return s
}

// fillDays gives a schedule these puzzles from the first of March. 0 leaves a day out.
func fillDays(t *testing.T, s *Store, ids ...ID) error {
	var days []Puzzle
	for day, id := range ids {
		for p, err := range s.Puzzles(t.Context(), Query{IDs: []ID{id}}) {
			if err != nil {
				return err
			}
			p.Date = Date("2027-03-01").Plus(day)
			days = append(days, p)
		}
	}
	_, err := s.AddEdition(t.Context(), "daily", Edition{Purpose: ForSchedule, Sections: [][]Puzzle{days}}, false)
	return err
}

func TestScheduleKeepsItsDays(t *testing.T) {
	s := dailyStore(t)
	if err := errors.Join(fillDays(t, s, 1, 2), fillDays(t, s, 1, 2, 3)); err != nil {
		t.Fatal(err)
	}
	for _, ids := range [][]ID{{1, 2}, {1, 4, 3}, {2, 1, 3}, {1, 2, 0, 3}} {
		if err := fillDays(t, s, ids...); !errors.Is(err, ErrInUse) {
			t.Errorf("%v: got %v", ids, err)
		}
	}
	if err := s.SaveBook(t.Context(), Book{Name: "daily", Sections: [][]ID{{4}}}, false); err == nil {
		t.Error("a book took the schedule's place")
	}
	got, err := s.Reservations(t.Context())
	if want := []Reservation{{Named{"daily", 3}, ForSchedule, "2027-03-01", "2027-03-03"}}; !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestMergeJoinsTheDaysOfASchedule(t *testing.T) {
	ours, theirs := dailyStore(t), dailyStore(t)
	err := errors.Join(
		fillDays(t, ours, 1), fillDays(t, ours, 1, 2, 0, 0, 6), fillDays(t, theirs, 1), fillDays(t, theirs, 1, 3, 2, 4))
	if err != nil {
		t.Fatal(err)
	}
	m, err := ours.Merge(t.Context(), theirs.path)
	if want := map[string][]Date{"daily": {"2027-03-02", "2027-03-03"}}; !reflect.DeepEqual(m.Disputed, want) {
		t.Errorf("got %v, %v", m.Disputed, err)
	}
	days := map[Date]ID{}
	for p, err := range ours.Puzzles(t.Context(), Query{Book: "daily"}) {
		if err != nil {
			t.Fatal(err)
		}
		days[p.Date] = p.ID
	}
	want := map[Date]ID{"2027-03-01": 1, "2027-03-02": 2, "2027-03-04": 4, "2027-03-05": 6}
	unused, err := ours.Count(t.Context(), Query{Unused: true})
	if !reflect.DeepEqual(days, want) || unused != 1 {
		t.Errorf("got %v, with %d unused and %v", days, unused, err)
	}
}
