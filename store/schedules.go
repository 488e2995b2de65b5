package store

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"
)

// A Date is a day of the calendar, written YYYY-MM-DD, so that dates compare as their texts do.
type Date string

// ParseDate checks that a text is a Date.
func ParseDate(text string) (Date, error) {
	_, err := time.Parse(time.DateOnly, text)
	if failure, ok := errors.AsType[*time.ParseError](err); ok && failure.Message == ": day out of range" {
		return "", fmt.Errorf("there is no day %s: that month is not so long", text)
	}
	if err != nil {
		return "", fmt.Errorf("%.40q is not a date: write the year, month and day, as in 2027-01-31", text)
	}
	return Date(text), nil
}

// Plus returns the date so many days later.
func (d Date) Plus(days int) Date {
	return Date(d.midnight().AddDate(0, 0, days).Format(time.DateOnly))
}

// Weekday returns the day of the week.
func (d Date) Weekday() time.Weekday { return d.midnight().Weekday() }

func (d Date) midnight() time.Time {
	t, _ := time.Parse(time.DateOnly, string(d)) // ParseDate has checked it
	return t
}

// checkDates holds a schedule to one puzzle a day, in order, and all else to having no dates.
func (e Edition) checkDates() error {
	var last Date
	for _, p := range e.Puzzles() {
		if e.Purpose != ForSchedule && p.Date == "" {
			continue
		}
		if _, err := ParseDate(string(p.Date)); err != nil {
			return err
		}
		if e.Purpose != ForSchedule || p.Date <= last {
			return fmt.Errorf("%s is out of place: only a schedule has dates, each once and in order", p.Date)
		}
		last = p.Date
	}
	return nil
}

// joinDays adds the days of another edition of a schedule to its own, unless the date or the
// puzzle is taken. It returns the dates that it has left out for that reason.
func (e Edition) joinDays(other Edition) (joined Edition, disputed []Date) {
	days := e.Puzzles()
	byDate, used := map[Date]ID{}, map[ID]bool{}
	for _, p := range days {
		byDate[p.Date], used[p.ID] = p.ID, true
	}
	for _, p := range other.Puzzles() {
		switch own, taken := byDate[p.Date]; {
		case own == p.ID:
		case taken || used[p.ID]:
			disputed = append(disputed, p.Date)
		default:
			days = append(days, p)
		}
	}
	slices.SortFunc(days, func(a, b Puzzle) int { return cmp.Compare(a.Date, b.Date) })
	e.Sections = [][]Puzzle{days}
	return e, disputed
}

// refuseChanges fails unless a later edition of a schedule keeps every day of this one.
func (e Edition) refuseChanges(later Edition) error {
	joined, disputed := later.joinDays(e)
	if len(disputed) > 0 || len(joined.Puzzles()) > len(later.Puzzles()) {
		return fmt.Errorf("the schedule's days are %w, and a later edition must keep them all", ErrInUse)
	}
	return nil
}
