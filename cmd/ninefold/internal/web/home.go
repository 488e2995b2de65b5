package web

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/format"
	"ninefold/generate"
	"ninefold/grid"
	"ninefold/rate"
	"ninefold/store"
)

type homeView struct {
	Text                  string
	Symbols, Box, Variant menu
	Encoding              menu
	EmptyGrid             []menu
	Variants              menu
	Limits                limits
	Sample                *thumbnail
	Grades                []rate.Grade
}

// A thumbnail is a rated puzzle in small.
type thumbnail struct {
	subject
	ID      store.ID
	Rating  rate.Rating
	Diagram diagramView
}

func thumbnailOf(p store.Puzzle) *thumbnail {
	about := subject{Puzzle: p.Grid}
	return &thumbnail{about, p.ID, p.Rating, drawPuzzle(about)}
}

func (s *Server) showHome(w http.ResponseWriter, r *http.Request) {
	s.renderHome(w, r, r.URL.Query(), nil)
}

func (s *Server) renderHome(w http.ResponseWriter, r *http.Request, fields url.Values, failed error) {
	view := homeView{
		Text: fields.Get("text"), Limits: s.limits, Grades: rate.Grades(),
		Symbols: newMenu("Symbols", "symbols", fields.Get("symbols"), blank("as they appear"),
			optionsOf(format.DigitsThenLetters, format.FromZero, format.Letters, format.Numbers)),
		Box:      newMenu("Size and boxes", "box", fields.Get("box"), blank("as they appear"), shapeOptions()),
		Encoding: newMenu("Encoding", "encoding", fields.Get("encoding"), blank("as it appears"), optionsOf(format.Encodings()...)),
		Variant: newMenu("Rules, if it states none", "assume", fields.Get("assume"), blank("classic"),
			variantOptions(assumable()...)),
		EmptyGrid: emptyGridMenus("Or fill in an empty grid", grid.Classic(), grid.VariantClassic),
		Variants: newMenu("A sample of another variant", "variant", fields.Get("variant"), blank("classic"),
			variantOptions(generated()...)),
	}
	var err error
	view.Sample, err = s.sample(r.Context(), cmp.Or(fields.Get("grade"), rate.Hard.String()), fields.Get("variant"))
	s.render(w, homeScreen, view, cmp.Or(failed, err))
}

// sample generates a puzzle to try, and stores nothing.
func (s *Server) sample(ctx context.Context, grade, variant string) (sample *thumbnail, err error) {
	order := job.Order{Options: generate.Options{Count: 1, Seed: job.FreshSeed(), Workers: 1}}
	if err := cmp.Or(parsed("Grade", grade, &order.Target.Grade, unmarshal), parsed("Variant", variant, &order.Variant, unmarshal)); err != nil {
		return nil, err
	}
	err = s.looks.run(ctx, s.limits.LookTime, func(ctx context.Context) error {
		_, err := job.Generate(ctx, nil, order, func(batch []store.Puzzle, _ job.Delivery) error {
			sample = thumbnailOf(batch[0])
			return nil
		})
		return err
	})
	return sample, err
}

// readPuzzles leads to the explanation of one puzzle, or shows the audit of many.
func (s *Server) readPuzzles(w http.ResponseWriter, r *http.Request) {
	fields, sent, err := readForm(r)
	file := sent.file()
	ctx, tally := s.newTally(r.Context(), fields.Get("ticket"))
	defer tally.stop()
	turn, limit := s.looks, s.limits.LookTime
	if file != nil { // which may be a whole book
		turn, limit = s.jobs, s.limits.ReadTime
	}
	var records []readRecord
	if err == nil {
		err = turn.run(ctx, limit, func(ctx context.Context) (err error) {
			records, err = s.recordsOf(ctx, fields, file, tally)
			return err
		})
	}
	switch {
	case err != nil:
	case len(records) > 1 && slices.ContainsFunc(records[1:], readRecord.counts):
		var view *auditView
		if view, err = s.audit(ctx, records, tally); err == nil {
			s.render(w, auditScreen, view, nil)
			return
		}
	case records[0].fileErr != nil:
		err = records[0].fileErr
	case records[0].Err != nil:
		err = errors.New(records[0].Source.String() + ": " + records[0].Err.Error())
	case records[0].check != "":
		http.Redirect(w, r, records[0].check, http.StatusSeeOther)
		return
	default:
		http.Redirect(w, r, subject{records[0].Puzzle, records[0].Symbols}.Link("/puzzle"), http.StatusSeeOther)
		return
	}
	s.renderHome(w, r, fields, err)
}

// A readRecord is a puzzle, or the error that ended its file.
type readRecord struct {
	format.Record
	fileErr error
	check   string // the address at which to check it against its picture, if it is unsure or improper
}

// counts is false of a PDF's page that gave nothing, such as the title page before its one puzzle.
func (r readRecord) counts() bool { return !errors.Is(r.Err, format.ErrNoPuzzle) }

// recordsOf reads the file, or failing that the text. It returns at least one record.
func (s *Server) recordsOf(ctx context.Context, fields url.Values, file *upload, t *tally) ([]readRecord, error) {
	var records []readRecord
	options := format.Options{Clues: true, Pictures: true, Account: true, Context: ctx}
	if err := cmp.Or(parsed("Rules", fields.Get("assume"), &options.Variant, unmarshal),
		parsed("Symbols", fields.Get("symbols"), &options.Symbols, format.ParseSymbols),
		parsed("Size and boxes", fields.Get("box"), &options.Box, grid.ParseShape),
		parsed("Encoding", fields.Get("encoding"), &options.Encoding, format.ParseEncoding)); err != nil {
		return nil, err
	}
	if file == nil {
		if strings.TrimSpace(fields.Get("text")) == "" {
			return nil, errors.New("type or paste a puzzle, or choose a file")
		}
		file, options.Encoding = &upload{"your text", []byte(fields.Get("text"))}, "" // the browser has decoded it
	}
	for record, err := range format.Read(bytes.NewReader(file.content), file.name, options) {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if len(records) == s.limits.Audited && err == nil {
			return nil, failure(http.StatusRequestEntityTooLarge, "There are more than %d puzzles, which is the limit of this page. Split the file, or run “ninefold audit” on it.", s.limits.Audited)
		}
		record.Err, record.Note = withoutFlag(record.Err), withoutFlag(record.Note)
		read := readRecord{Record: record, fileErr: err}
		if read.check, err = s.keepScan(ctx, &read.Record); err != nil {
			return nil, err
		}
		records = append(records, read)
		if page := record.Source.Page; page > 0 && record.Source.Grid > 0 {
			t.set(0, 0, fmt.Sprintf("Reading page %d: %s so far", page, report.Count(len(records), "grid")))
		}
	}
	return records, nil
}
