package job

import (
	"math/rand/v2"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	"ninefold/grid"
	"ninefold/rate"
	"ninefold/store"
)

func unpublished[T any](T) (func() error, error) { return func() error { return nil }, nil }

func weekOf(t *testing.T, list string) Week {
	t.Helper()
	week, err := ParseWeek(list)
	if err != nil {
		t.Fatal(err)
	}
	return week
}

func scheduled(t *testing.T, s *store.Store, o ScheduleOrder) *Calendar {
	t.Helper()
	c, err := Schedule(t.Context(), s, o, unpublished)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestParseWeek(t *testing.T) {
	got := weekOf(t, "easy, Hard,killer,killer:hard,diagonal+thermo:easy,classic,classic:expert")
	var written []string
	for _, target := range got {
		written = append(written, target.String())
	}
	want := []string{"easy", "hard", "killer", "killer:hard", "diagonal+thermo:easy", "classic", "expert"}
	if !slices.Equal(written, want) || got[3] != (DayTarget{grid.VariantKiller, rate.Hard}) {
		t.Errorf("got %v", written)
	}
	for _, last := range []string{"", ":", "hard:killer", "killer:hardish", "kiler:hard", "easy=2", "easy,easy"} {
		if week, err := ParseWeek("easy,easy,easy,easy,easy,easy," + last); err == nil {
			t.Errorf("%q was read as %v", last, week[6])
		}
	}
}

// However the days come to be made, those of one target rise through each week.
func TestWeeksRise(t *testing.T) {
	const days, wednesday = 28, store.Date("2027-03-03")
	for name, runs := range map[string][][2]int{
		"at once": {{0, days}}, "backwards": {{20, 8}, {12, 8}, {0, 12}}, "in the gaps": {{2, 3}, {13, 1}, {0, days}},
		"daily": nil,
	} {
		t.Run(name, func(t *testing.T) {
			for day := 0; name == "daily" && day < days; day++ {
				runs = append(runs, [2]int{day, 1})
			}
			s := storeAt(t, filepath.Join(t.TempDir(), "t.db"))
			o := ScheduleOrder{Name: "daily", Week: weekOf(t, "easy,easy,easy,medium,easy,medium,diagonal"), Seed: 1}
			var c *Calendar
			for _, run := range runs {
				o.From, o.Days = wednesday.Plus(run[0]), run[1]
				c = scheduled(t, s, o)
			}
			editions, err := s.Editions(t.Context(), o.Name)
			if err != nil || len(editions) != 1 || len(c.Days) != days {
				t.Fatalf("%d days in %d editions, and %v", len(c.Days), len(editions), err)
			}
			for i, p := range c.Days {
				target := o.Week[weekdayOf(p.Date)]
				if !target.metBy(p) {
					t.Errorf("%s is not %v", p.Date, target)
				}
				for _, earlier := range c.Days[max(0, i-weekdayOf(p.Date)):i] {
					if o.Week[weekdayOf(earlier.Date)] == target && earlier.Rating.Effort >= p.Rating.Effort {
						t.Errorf("%s is no harder than %s", p.Date, earlier.Date)
					}
				}
			}
		})
	}
}

func TestRunsAtOnceAgreeOnEachDay(t *testing.T) {
	path := filepath.Join(t.TempDir(), "t.db")
	week := weekOf(t, "easy,easy,easy,easy,easy,easy,easy")
	told := make([]*Calendar, 4)
	var runs sync.WaitGroup
	for i := range told {
		s := storeAt(t, path)
		o := ScheduleOrder{Name: "daily", From: store.Date("2027-03-01").Plus(i), Days: 5, Week: week, Seed: uint64(i)}
		runs.Go(func() {
			var err error
			if told[i], err = Schedule(t.Context(), s, o, unpublished); err != nil {
				t.Error(err)
			}
		})
	}
	runs.Wait()
	all := scheduled(t, storeAt(t, path), ScheduleOrder{Name: "daily", From: "2027-03-01", Days: 8, Week: week})
	for i, c := range told {
		if all.Kept != 8 || !slices.Equal(idsOf(c.Asked), idsOf(all.Days[i:i+5])) {
			t.Errorf("run %d published %v, but the schedule has %v", i, idsOf(c.Asked), idsOf(all.Days))
		}
	}
}

func TestLevelsRise(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		all := make([]rung, 1+random.IntN(80))
		for i := range all {
			grade := rate.Easy + rate.Grade(random.IntN(5))
			all[i] = rung{store.ID(i), grade, float64(grade) + float64(random.IntN(12))/4}
		}
		count := 1 + random.IntN(len(all))
		levels, gradesRise := chooseLevels(all, count)
		seen := map[store.ID]bool{}
		for i, level := range levels {
			seen[level.id] = true
			if last := levels[max(0, i-1)]; level.effort < last.effort || gradesRise && level.grade < last.grade {
				t.Fatalf("level %d goes down in %v", i+1, levels)
			}
		}
		if len(seen) != count {
			t.Fatalf("%d levels have %d puzzles", count, len(seen))
		}
	}
}

func TestLevelsSpreadOverTheRange(t *testing.T) {
	var all []rung
	for i := range 1000 { // most of which are easy
		all = append(all, rung{store.ID(i), rate.Easy, 2 + float64(i)/1000})
	}
	for effort := 3; effort <= 64; effort++ {
		all = append(all, rung{store.ID(1000 + effort), rate.Hard, float64(effort)})
	}
	levels, _ := chooseLevels(all, 6)
	var efforts []float64
	for _, level := range levels {
		efforts = append(efforts, level.effort)
	}
	if want := []float64{2, 4, 8, 16, 32, 64}; !slices.Equal(efforts, want) {
		t.Errorf("got %v, want %v", efforts, want)
	}
}
