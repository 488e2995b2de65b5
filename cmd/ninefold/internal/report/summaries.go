package report

import (
	"bufio"
	"fmt"
	"slices"

	"ninefold/cmd/ninefold/internal/audit"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/record"
	"ninefold/grid"
	"ninefold/store"
)

// Audit writes an audit: for people its findings, and otherwise every puzzle.
func Audit(out *bufio.Writer, format Format, a *audit.Report) error {
	if format == Text {
		auditText(out, a)
		return out.Flush()
	}
	current := &audit.Entry{}
	w := NewWriter(out, format, View{
		Columns: Rated.With(func(*job.Result) []record.Field {
			defects := record.Each(current.Defects, func(d audit.Defect) defect { return defect(d) })
			return []record.Field{record.Nested("defects", defects)}
		}),
		Last: func(*job.Result) []record.Field { return []record.Field{record.String("note", current.Remark)} },
	})
	for _, e := range a.Entries {
		current = e
		if err := w.Write(e.Result); err != nil {
			return err
		}
	}
	return w.Close()
}

func auditText(out *bufio.Writer, a *audit.Report) {
	for _, e := range a.Entries {
		place := e.Place()
		if e.Name != "" {
			place += " (" + e.Name + ")"
		}
		for _, d := range e.Defects {
			say(out, "%s: %s", place, d.Message)
			if d.Repair != "" {
				say(out, "    repair: %s", d.Repair)
			}
		}
		if e.Remark != "" {
			say(out, "%s: note: %s", place, e.Remark)
		}
	}
	if slices.ContainsFunc(a.Entries, func(e *audit.Entry) bool { return len(e.Defects) > 0 || e.Remark != "" }) {
		say(out, "")
	}
	say(out, "%s checked, %s.", Count(a.Checked(), "puzzle"), Count(a.Defects(), "defect"))
	say(out, "%s checked.", Count(a.Answers(), "answer"))
	for _, pages := range a.Bare {
		say(out, "%s: no puzzle or answer was read on %s.", pages.File, pages)
	}
	if n := a.Unread(); n > 0 {
		say(out, "The audit is incomplete: see the %s marked \"not checked\".", Count(n, "place"))
	}
	if n := a.PrintedVariants(); n > 0 {
		say(out, "%s of variants could not be read from print, and may well be sound.", Count(n, "grid"))
		say(out, "Audit the file that they were made from, or a book of Ninefold's with --book NAME.")
	}
	Histogram(out, "Grades", gradeBars(a.Grades))
	if len(a.Labels) == 0 {
		return
	}
	const layout = "  %-20s %5s %8v  %-14s %s"
	say(out, "")
	say(out, "Labels, in the measured order")
	say(out, layout, "label", "size", "puzzles", "typical grade", "minutes")
	for _, l := range a.Labels {
		minutes := record.Tenths("", l.Typical.Minutes).If(l.Typical.Minutes != 0)
		say(out, layout, l.Name, fmt.Sprint(l.Size), l.Count, l.Typical.Grade, minutes.Text())
	}
}

type defect struct {
	Kind    audit.Kind `json:"kind"`
	Message string     `json:"message"`
	Repair  string     `json:"repair,omitempty"`
}

// Holdings is what a store holds.
type Holdings struct {
	store.Stats
	Collections, Dropped []store.Named
	Reservations         []store.Reservation
}

func (h Holdings) hasVariants() bool {
	return slices.ContainsFunc(h.Groups, func(g store.Group) bool { return g.Variant != grid.VariantClassic })
}

// Stats writes what a store holds. Programs get a row for each variant, size and grade.
func Stats(out *bufio.Writer, format Format, stats Holdings) error {
	if format == Text {
		statsText(out, stats)
		return out.Flush()
	}
	hasVariants := stats.hasVariants()
	fields := func(g store.Group) []record.Field {
		counts := []record.Field{
			record.Number("size", g.Size), record.String("grade", g.Grade.String()),
			record.Number("count", g.Count), record.Number("unused", g.Unused),
		}
		if hasVariants {
			return append(counts, record.String("variant", g.Variant.String()))
		}
		return counts
	}
	rows := newRows(out, format, fields(store.Group{}))
	for _, g := range stats.Groups {
		if err := rows.Write(fields(g)); err != nil {
			return err
		}
	}
	return rows.Flush()
}

func statsText(out *bufio.Writer, stats Holdings) {
	const layout, mostBars = "%5v  %-8v %9v %9v  %s", 14
	lastColumn := ""
	if stats.hasVariants() {
		lastColumn = "variant"
	}
	say(out, layout, "size", "grade", "puzzles", "unused", lastColumn)
	var all store.Group
	for _, g := range stats.Groups {
		say(out, layout, g.Size, g.Grade, g.Count, g.Unused, record.Variant(g.Variant).Text())
		all.Count, all.Unused = all.Count+g.Count, all.Unused+g.Unused
	}
	say(out, layout, "", "all", all.Count, all.Unused, "")
	Histogram(out, "Minutes (9×9)", Bands(stats.Minutes, mostBars, Tenths))
	Histogram(out, "SE (9×9)", Bands(stats.SE, mostBars, Tenths))
	Histogram(out, "Givens", Bands(stats.Givens, mostBars, Whole))
	listNamed(out, "Collections", stats.Collections)
	listReserved(out, "Books", store.ForBook, stats.Reservations)
	listReserved(out, "Schedules", store.ForSchedule, stats.Reservations)
	listReserved(out, "Reserved exports", store.ForExport, stats.Reservations)
	listNamed(out, "Dropped from books, and still reserved", stats.Dropped)
	if stats.Stale > 0 {
		say(out, "")
		say(out, "%s rated by an earlier release: run 'ninefold rate --stored'.", Count(stats.Stale, "puzzle"))
	}
}

func listNamed(out *bufio.Writer, title string, all []store.Named) {
	listUnder(out, title, record.Each(all, namedLine))
}

func namedLine(n store.Named) string { return fmt.Sprintf("%-24s %9d", n.Name, n.Count) }

func listReserved(out *bufio.Writer, title string, purpose store.Purpose, all []store.Reservation) {
	var lines []string
	for _, r := range all {
		switch {
		case r.Purpose != purpose:
		case r.First != "":
			lines = append(lines, fmt.Sprintf("%s  %s to %s", namedLine(r.Named), r.First, r.Last))
		default:
			lines = append(lines, namedLine(r.Named))
		}
	}
	listUnder(out, title, lines)
}

func listUnder(out *bufio.Writer, title string, lines []string) {
	for i, line := range lines {
		if i == 0 {
			say(out, "")
			say(out, "%s", title)
		}
		say(out, "  %s", line)
	}
}
