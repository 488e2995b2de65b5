package job

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"ninefold/grid"
	"ninefold/rate"
	"ninefold/store"
)

// A DayTarget is the kind of puzzle that a weekday gets. A zero Grade allows any.
type DayTarget struct {
	Variant grid.Variant
	Grade   rate.Grade
}

// A Week has a target for each day, from Monday.
type Week [7]DayTarget

// weekdayOf counts from Monday.
func weekdayOf(d store.Date) int { return (int(d.Weekday()) + len(Week{}) - 1) % len(Week{}) }

func weekdayName(weekday int) string { return time.Weekday((weekday + 1) % len(Week{})).String() }

// ParseWeek reads seven targets, as in "easy,easy,medium,medium,hard,expert,killer:hard".
func ParseWeek(list string) (week Week, err error) {
	items := strings.Split(list, ",")
	if len(items) != len(week) {
		return week, fmt.Errorf("a week needs seven targets, from Monday to Sunday, but this has %d", len(items))
	}
	for weekday, item := range items {
		if week[weekday], err = parseDayTarget(strings.TrimSpace(item)); err != nil {
			return week, fmt.Errorf("%s: %w", weekdayName(weekday), err)
		}
	}
	return week, nil
}

func parseDayTarget(item string) (t DayTarget, err error) {
	variant, grade, both := strings.Cut(item, ":")
	if variant == "" || t.Grade.UnmarshalText([]byte(variant)) == nil && both {
		return t, fmt.Errorf("%.40q is not a target, such as easy or killer:hard", item)
	}
	t.Variant, err = grid.ParseVariant(variant)
	switch {
	case both:
		return t, cmp.Or(err, t.Grade.UnmarshalText([]byte(grade)))
	case err == nil:
		return t, nil
	}
	return DayTarget{Grade: t.Grade}, t.Grade.UnmarshalText([]byte(item))
}

// String writes the target as ParseWeek reads it.
func (t DayTarget) String() string {
	switch {
	case t.Grade == 0:
		return t.Variant.String()
	case t.Variant == grid.VariantClassic:
		return t.Grade.String()
	}
	return t.Variant.String() + ":" + t.Grade.String()
}

func (t DayTarget) metBy(p store.Puzzle) bool {
	return p.Grid.Shape().Variant() == t.Variant && p.Rating.Grade == cmp.Or(t.Grade, p.Rating.Grade)
}

// weekdaysOf lists the days that have the target.
func (w Week) weekdaysOf(t DayTarget) (weekdays []int) {
	for weekday, own := range w {
		if own == t {
			weekdays = append(weekdays, weekday)
		}
	}
	return weekdays
}
