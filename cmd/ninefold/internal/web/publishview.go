package web

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"time"

	"ninefold/grid"
	"ninefold/store"
)

type publishView struct {
	Fields                 url.Values // of the form that was sent, or is filled in; "do" says which
	Ready                  *parcel
	Link                   string
	Schedule, Export       url.Values
	Week, Daily, Selection []menu
	Output                 []menu
}

func (s *Server) showPublishing(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	var view publishView
	var err error
	if key := query.Get("ready"); key != "" {
		p, found := s.parcels.get(key)
		if found {
			view.Ready, view.Link, view.Fields = p, "/publish/"+key, p.fields
		} else {
			err = errParcelGone
		}
	}
	if name := query.Get("again"); name != "" {
		err = s.browse(r.Context(), func(ctx context.Context, db *store.Store) error {
			editions, err := db.Editions(ctx, name)
			if len(editions) > 0 {
				view.Fields = fieldsThatRepeat(name, editions[0])
			}
			return err
		})
	}
	s.renderPublishing(w, r, view, err)
}

// fieldsThatRepeat order an export or a schedule again. A weekday's target is what it last had.
func fieldsThatRepeat(name string, e store.Edition) url.Values {
	if e.Purpose != store.ForSchedule {
		return url.Values{"do": {"export"}, "book": {name}}
	}
	days := e.Puzzles()
	first, last := days[0], days[len(days)-1]
	span := 0 // of the days that follow one another from the first, so that no gap is filled unasked
	for span < len(days) && days[span].Date == first.Date.Plus(span) {
		span++
	}
	fields := url.Values{
		"do": {"schedule"}, "name": {name}, "from": {string(first.Date)}, "days": {strconv.Itoa(span)},
		"size": {strconv.Itoa(last.Grid.Shape().Size())},
	}
	for _, p := range days {
		fields.Set(p.Date.Weekday().String(), p.Rating.Grade.String())
		fields.Set(p.Date.Weekday().String()+"_variant", rulesText(grid.Rules{Variant: p.Grid.Shape().Variant()}))
	}
	return fields
}

func (s *Server) renderPublishing(w http.ResponseWriter, r *http.Request, view publishView, failed error) {
	var collections, books []store.Named
	var stored []grid.Variant
	err := s.browse(r.Context(), func(ctx context.Context, db *store.Store) error {
		var errs [3]error
		collections, errs[0] = db.Collections(ctx)
		books, errs[1] = db.Books(ctx)
		stored, errs[2] = db.Variants(ctx)
		return cmp.Or(errs[:]...)
	})
	view.Schedule = url.Values{"from": {time.Now().Format(time.DateOnly)}, "days": {"31"}, "size": {"9"}}
	for i, grade := range []string{"easy", "easy", "medium", "medium", "hard", "hard", "expert"} {
		view.Schedule.Set(weekdays()[i], grade)
	}
	if view.Fields.Get("do") == "schedule" {
		view.Schedule = view.Fields
	} else {
		view.Export = view.Fields
	}
	fields := view.Schedule
	field := func(label, name string, options ...[]option) menu {
		return newMenu(label, name, fields.Get(name), options...)
	}
	for _, day := range weekdays() {
		view.Week = append(view.Week, field(day, day, blank("any grade"), gradeOptions()),
			field(day+"’s rules", day+"_variant", blank("classic"), variantOptions(generated()...)))
	}
	languages := slices.Concat(blank("English"), languageOptions()[1:])
	view.Daily = []menu{
		field("Size", "size", sizeOptions()), field("Language of the artwork", "language", languages),
		field("Take puzzles from", "collection", blank("all unused, then new ones"), namedOptions(collections)),
	}
	fields = view.Export
	yes := []option{{"on", "yes"}}
	view.Selection = []menu{
		field("Collection", "collection", blank("all puzzles"), namedOptions(collections)),
		field("From the shelf", "book", blank("no"), namedOptions(books)),
		field("Variant", "variant", blank("classic, or all of those"), optionsOf(anyVariant), variantOptions(stored...)),
		field("Size", "size", blank("any"), sizeOptions()), field("Grade", "grade", blank("any"), gradeOptions()),
		field("Only unused puzzles", "unused", blank("no"), yes),
	}
	view.Output = []menu{
		field("As", "format", []option{
			{"html", "a site to play (HTML)"}, {"jsonl", "data for an app (JSON lines)"},
			{"csv", "a table (CSV)"}, {"pdf", "artwork (PDF)"},
		}),
		field("With each step, in data or a table", "hints", blank("no"), yes),
		field("Language of the artwork", "language", languages),
	}
	s.render(w, publishScreen, view, cmp.Or(failed, err))
}
