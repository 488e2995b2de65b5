package web

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"ninefold/book"
	"ninefold/cmd/ninefold/internal/export"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/publish"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/format"
	"ninefold/store"
)

// A parcel is a finished schedule or export, as one file.
type parcel struct {
	Name, Summary string
	Notes         []job.Note
	fields        url.Values // that it was ordered with
	content       bytes.Buffer
}

// submitPublishing makes a schedule or an export, and leads to its download.
func (s *Server) submitPublishing(w http.ResponseWriter, r *http.Request) {
	fields, _, err := readForm(r)
	ctx, tally := s.newTally(r.Context(), fields.Get("ticket"))
	defer tally.stop()
	p, fill := &parcel{fields: fields}, s.fillWithExport
	if fields.Get("do") == "schedule" {
		fill = s.fillWithSchedule
	}
	if err == nil {
		err = s.jobs.run(ctx, s.limits.BookTime, func(ctx context.Context) error { return fill(ctx, p, tally) })
	}
	if err != nil {
		s.renderPublishing(w, r, publishView{Fields: fields}, err)
		return
	}
	key := rand.Text()
	s.parcels.put(key, p)
	http.Redirect(w, r, "/publish?ready="+key, http.StatusSeeOther)
}

func (s *Server) styleOf(fields url.Values, name string) (publish.Style, error) {
	artist, err := book.NewArtist(book.Length(strings.TrimSpace(fields.Get("width"))), fields.Get("language"))
	title := cmp.Or(strings.TrimSpace(fields.Get("title")), name)
	return publish.Style{Artist: artist, Title: title, Player: WriteSite, Workers: s.config.Workers}, err
}

func (s *Server) readSchedule(fields url.Values) (job.ScheduleOrder, error) {
	o := job.ScheduleOrder{
		Name: strings.TrimSpace(fields.Get("name")), Collection: fields.Get("collection"),
		Seed: job.FreshSeed(), Workers: s.config.Workers,
	}
	err := cmp.Or(parsed("First day", fields.Get("from"), &o.From, store.ParseDate),
		parsed("Days", fields.Get("days"), &o.Days, wholeNumber), parsed("Size", fields.Get("size"), &o.Size, wholeNumber))
	for i, day := range weekdays() {
		err = cmp.Or(err, parsed(day, fields.Get(day), &o.Week[i].Grade, unmarshal),
			parsed(day, fields.Get(day+"_variant"), &o.Week[i].Variant, unmarshal))
	}
	if err == nil && o.Days > s.limits.Days {
		err = fmt.Errorf("this page makes up to %d days at a time: make the rest afterwards", s.limits.Days)
	}
	return o, cmp.Or(err, o.Check())
}

// weekdays begin on Monday, as a job.Week does.
func weekdays() (names []string) {
	for i := range len(job.Week{}) {
		names = append(names, time.Weekday((i+1)%len(job.Week{})).String())
	}
	return names
}

// fillWithSchedule zips the folder that "ninefold schedule" writes.
func (s *Server) fillWithSchedule(ctx context.Context, p *parcel, t *tally) error {
	order, err := s.readSchedule(p.fields)
	style, styleErr := s.styleOf(p.fields, order.Name)
	if err := cmp.Or(err, styleErr); err != nil {
		return err
	}
	order.Progress = t.finding(0)
	draw := func(calendar *job.Calendar) (func() error, error) {
		files, notes, err := style.Dailies(ctx, calendar, func(string) bool { return false })
		if err != nil {
			return nil, err
		}
		days := calendar.Asked
		p.Name, p.Notes = format.SafeName(order.Name)+".zip", append(notes, calendar.Notes...)
		p.Summary = fmt.Sprintf("%s, from %s to %s", report.Count(len(days), "day"), days[0].Date, days[len(days)-1].Date)
		return ctx.Err, p.zip(ctx, files, t)
	}
	return s.withStore(ctx, store.OpenOrCreate, func(ctx context.Context, db *store.Store) error {
		_, err := job.Schedule(ctx, db, order, draw)
		return err
	})
}

func (p *parcel) zip(ctx context.Context, files []publish.File, t *tally) error {
	p.content.Reset() // a job may draw again
	archive := zip.NewWriter(&p.content)
	for i, file := range files {
		t.set(i, len(files), fmt.Sprintf("Drawing file %d of %d", i+1, len(files)))
		w, err := archive.CreateHeader(&zip.FileHeader{Name: file.Name, Method: zip.Deflate, Modified: time.Now()})
		if err != nil {
			return err
		}
		if err := cmp.Or(file.Write(w), ctx.Err()); err != nil {
			return err
		}
	}
	return archive.Close()
}

func (s *Server) readExport(fields url.Values) (o job.ExportOrder, err error) {
	o.Query, err = readQuery(fields)
	o.Query.Book, o.Reserve = fields.Get("book"), strings.TrimSpace(fields.Get("reserve"))
	o.Query.Unused = fields.Get("unused") != ""
	err = cmp.Or(err, parsed("At most", fields.Get("limit"), &o.Query.Limit, wholeNumber),
		parsed("Levels", fields.Get("levels"), &o.Levels, wholeNumber))
	return o, cmp.Or(err, o.Check())
}

// fillWithExport writes the file that "ninefold export" does.
func (s *Server) fillWithExport(ctx context.Context, p *parcel, t *tally) error {
	order, err := s.readExport(p.fields)
	name := cmp.Or(order.Reserve, order.Query.Book, order.Query.Collection)
	style, styleErr := s.styleOf(p.fields, name)
	target, targetErr := export.ParseTarget(p.fields.Get("format"), "")
	if err := cmp.Or(err, styleErr, targetErr); err != nil {
		return err
	}
	if !target.HoldsMany() && target.Drawn == "" {
		return fmt.Errorf("%.40q holds one puzzle a file, and this page makes one file", p.fields.Get("format"))
	}
	e := publish.Export{Style: style, Target: target, Numbered: order.Query.Book != "", Hints: p.fields.Get("hints") != ""}
	draw := func(b *job.Batch) (func() error, error) {
		if b.Count > s.limits.Exported {
			return nil, fmt.Errorf("%d puzzles match, and this page exports up to %d", b.Count, s.limits.Exported)
		}
		notes, err := e.Check(b)
		if err != nil {
			return nil, err
		}
		p.Name = format.SafeName(cmp.Or(name, "puzzles")) + "." + p.fields.Get("format")
		p.Summary, p.Notes = report.Count(b.Count, "puzzle"), append(notes, b.Notes...)
		p.content.Reset()
		t.set(0, 0, "Writing "+p.Summary+"…")
		return ctx.Err, e.Write(ctx, &p.content, b, func() {})
	}
	err = s.withStore(ctx, store.Open, func(ctx context.Context, db *store.Store) error {
		_, err := job.Export(ctx, db, order, draw)
		return err
	})
	if errors.Is(err, store.ErrMissing) {
		return errors.New("there are no puzzles yet: generate some under Collections")
	}
	return err
}

var errParcelGone = failure(http.StatusNotFound,
	"That file is no longer held. A schedule or a reserved export can be had again from the shelf.")

func (s *Server) downloadParcel(w http.ResponseWriter, r *http.Request) {
	p, found := s.parcels.get(r.PathValue("key"))
	if !found {
		s.renderShelf(w, r, errParcelGone)
		return
	}
	offerDownload(w, p.Name, "application/octet-stream")
	_, _ = w.Write(p.content.Bytes()) // nobody is left to tell
}
