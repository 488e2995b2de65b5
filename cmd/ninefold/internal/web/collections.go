package web

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"net/url"

	"ninefold/cmd/ninefold/internal/export"
	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/publish"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/format"
	"ninefold/grid"
	"ninefold/rate"
	"ninefold/store"
)

const (
	thumbnailsPerPage = 24
	mostColumns       = 8
)

type collectionsView struct {
	Rules    rulePicker
	Generate []menu
	Limits   limits

	Query                store.Query
	Collections          []store.Named
	Variants             []grid.Variant // those stored, besides classics
	PassedOver           []passedOver
	Filters              []menu
	Total, Unused, Stale int
	Charts               []chart
	Puzzles              []*thumbnail
	Page, Pages          int
}

// A passedOver is the puzzles of one variant that a selection of classics leaves out.
type passedOver struct {
	Variant grid.Variant
	Count   int
	Link    string
}

// anyVariant is the value of the field "variant" that selects them all.
const anyVariant = "any"

func readQuery(fields url.Values) (q store.Query, err error) {
	q.Collection = fields.Get("collection")
	switch variant := fields.Get("variant"); variant {
	case "":
	case anyVariant:
		q.AnyVariant = true
	default:
		q.Variants = make([]grid.Variant, 1)
		err = parsed("Variant", variant, &q.Variants[0], unmarshal)
	}
	return q, cmp.Or(err, parsed("Size", fields.Get("size"), &q.Size, wholeNumber), parsed("Grade", fields.Get("grade"), &q.Filter.Grade, unmarshal))
}

func variantField(q store.Query) string {
	switch {
	case q.AnyVariant:
		return anyVariant
	case len(q.Variants) > 0:
		return q.Variants[0].String()
	default:
		return ""
	}
}

// selectionLink writes the fields that readQuery reads.
func selectionLink(path string, q store.Query) string {
	fields := url.Values{"collection": {q.Collection}, "size": {numberText(q.Size)}, "grade": {q.Filter.Grade.String()}}
	if variant := variantField(q); variant != "" {
		fields.Set("variant", variant)
	}
	return path + "?" + fields.Encode()
}

// variantFilter offers the stored variants. Left blank it selects classics, but all of a collection.
func variantFilter(q store.Query, stored []grid.Variant) menu {
	usual, other := grid.VariantClassic.String(), anyVariant
	if q.Collection != "" {
		usual, other = other, usual
	}
	chosen := variantField(q)
	if chosen == usual {
		chosen = ""
	}
	return newMenu("Variant", "variant", chosen, blank(usual), optionsOf(other), variantOptions(stored...))
}

// Rule states the rules of a chosen variant, if all the puzzles shown have the same.
func (v collectionsView) Rule() (shared string, err error) {
	if len(v.Query.Variants) == 0 {
		return "", nil
	}
	for i, p := range v.Puzzles {
		own, err := p.Rule()
		if err != nil || i > 0 && own != shared {
			return "", err
		}
		shared = own
	}
	return shared, nil
}

// PageLink is the address of the page so many after this one.
func (v collectionsView) PageLink(ahead int) string {
	return fmt.Sprintf("%s&page=%d", selectionLink("/collections", v.Query), max(1, min(v.Page+ahead, v.Pages)))
}

// DownloadLink is the address of the whole selection as a file.
func (v collectionsView) DownloadLink() string {
	return selectionLink("/collections/download", v.Query)
}

// Filtered reports whether the selection may leave out stored puzzles.
func (v collectionsView) Filtered() bool {
	return v.Query.Collection != "" || v.Query.Size != 0 || v.Query.Filter.Grade != 0 || len(v.Query.Variants)+len(v.Variants) > 0
}

func (s *Server) showCollections(w http.ResponseWriter, r *http.Request) {
	fields := r.URL.Query()
	q, err := readQuery(fields)
	view := collectionsView{Query: q, Limits: s.limits, Rules: rulePicker{Name: "variant"}, Generate: generateMenus()}
	if err == nil {
		err = s.browse(r.Context(), func(ctx context.Context, db *store.Store) error { return view.fill(ctx, db, fields.Get("page")) })
	}
	view.Filters = []menu{
		newMenu("Collection", "collection", q.Collection, blank("all puzzles"), namedOptions(view.Collections)),
		variantFilter(q, view.Variants),
		newMenu("Size", "size", fields.Get("size"), blank("any"), sizeOptions()),
		newMenu("Grade", "grade", fields.Get("grade"), blank("any"), gradeOptions()),
	}
	render(w, collectionsScreen, view, err)
}

func (v *collectionsView) fill(ctx context.Context, db *store.Store, page string) (err error) {
	if v.Collections, err = db.Collections(ctx); err != nil {
		return err
	}
	if err := v.findVariants(ctx, db); err != nil {
		return err
	}
	stats, err := db.Stats(ctx, v.Query)
	if err != nil {
		return err
	}
	grades := map[rate.Grade]int{}
	for _, g := range stats.Groups {
		grades[g.Grade] += g.Count
		v.Total, v.Unused = v.Total+g.Count, v.Unused+g.Unused
	}
	v.Charts, v.Stale = append([]chart{gradeChart(grades)}, spreadCharts(stats, v.Total)...), stats.Stale

	v.Pages = (v.Total + thumbnailsPerPage - 1) / thumbnailsPerPage
	v.Page = placeIn(page, 1, 1, v.Pages)
	q := v.Query
	q.Offset, q.Limit = (v.Page-1)*thumbnailsPerPage, thumbnailsPerPage
	for p, err := range db.Puzzles(ctx, q) {
		if err != nil {
			return err
		}
		v.Puzzles = append(v.Puzzles, thumbnailOf(p))
	}
	return nil
}

func (v *collectionsView) findVariants(ctx context.Context, db *store.Store) (err error) {
	if v.Variants, err = db.Variants(ctx); err != nil || !v.Query.OnlyClassics() {
		return err
	}
	for _, variant := range v.Variants {
		q := v.Query
		q.Variants = []grid.Variant{variant}
		count, err := db.Count(ctx, q)
		if err != nil {
			return err
		}
		if count > 0 {
			v.PassedOver = append(v.PassedOver, passedOver{variant, count, selectionLink("/collections", q)})
		}
	}
	return nil
}

// spreadCharts show the minutes, which only a classic 9×9 has, or else the givens, which a killer lacks.
func spreadCharts(stats store.Stats, total int) []chart {
	switch {
	case len(stats.Minutes) > 0:
		return []chart{newChart("Minutes to solve (classic "+sizeText(grid.Classic().Size())+")", report.Bands(stats.Minutes, mostColumns, report.Whole))}
	case stats.Givens[0] < total:
		return []chart{newChart("Givens", report.Bands(stats.Givens, mostColumns, report.Whole))}
	default:
		return nil
	}
}

// downloadCollection sends the selection as "ninefold export" writes CSV.
func (s *Server) downloadCollection(w http.ResponseWriter, r *http.Request) {
	q, err := readQuery(r.URL.Query())
	target, targetErr := export.ParseTarget(string(report.CSV), "")
	if err = cmp.Or(err, targetErr); err != nil {
		refuse(w, err)
		return
	}
	begun := false
	err = s.jobs.run(r.Context(), s.limits.BookTime, func(ctx context.Context) error {
		return s.withStore(ctx, store.OpenReadOnly, func(ctx context.Context, db *store.Store) error {
			begun = true
			offerDownload(w, format.SafeName(cmp.Or(q.Collection, "puzzles"))+".csv", "text/csv; charset=utf-8")
			return publish.Export{Target: target}.Write(ctx, w, &job.Batch{Puzzles: db.Puzzles(ctx, q)}, func() {})
		})
	})
	switch {
	case err != nil && begun:
		panic(http.ErrAbortHandler) // so that part of a file cannot pass for the whole
	case err != nil:
		refuse(w, err)
	}
}
