package publish

import (
	"context"
	"io"
	"slices"

	"ninefold/cmd/ninefold/internal/export"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/store"
)

// Dailies lists a schedule's files: artwork for the days asked for, and a site and records of them.
// Those two also keep the schedule's other days whose files the folder has, so that a
// folder which is added to month by month stays whole.
func (s Style) Dailies(ctx context.Context, c *job.Calendar, has func(name string) bool) ([]File, []job.Note, error) {
	notes, err := s.checkArtwork(job.Listed(c.Asked))
	if err != nil {
		return nil, nil, err
	}
	var files []File
	var listed []store.Puzzle
	var last store.Puzzle
	for _, p := range c.Days {
		art, pdf, svg := artworkOf(p, last, false), string(p.Date)+".pdf", string(p.Date)+".svg"
		last = p
		asked := c.Asked[0].Date <= p.Date && p.Date <= c.Asked[len(c.Asked)-1].Date
		if asked || has(pdf) || has(svg) {
			listed = append(listed, p)
		}
		if asked {
			files = append(files,
				File{pdf, func(w io.Writer) error { return s.Artist.WritePDF(w, art) }},
				File{svg, func(w io.Writer) error { return s.Artist.WriteSVG(w, art) }})
		}
	}
	site := File{"index.html", func(w io.Writer) error {
		return s.Player(ctx, w, Site{Title: s.Title, Puzzles: listed, Workers: s.Workers})
	}}
	records := File{"schedule.jsonl", func(w io.Writer) error {
		rows := Export{Target: export.Target{Rows: "jsonl"}, Numbered: true, Dated: true}
		return rows.writeRows(ctx, w, job.Listed(listed), false)
	}}
	return slices.Concat([]File{site, records}, files), notes, nil // the slowest first, so that no core waits
}
