package web

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/cmd/ninefold/internal/report"
	"ninefold/grid"
	"ninefold/store"
)

func generateMenus() []menu {
	return []menu{
		newMenu("Size", "box", grid.Classic().String(), shapeOptions()),
		newMenu("Grade", "grade", "", blank("any"), gradeOptions()),
		newMenu("Symmetry", "symmetry", string(grid.Rotate180), optionsOf(append(grid.Symmetries(), grid.RandomSymmetry)...)),
		newMenu("Hardest step", "technique", "", blank("any"), techniqueOptions()),
	}
}

func (s *Server) readOrder(fields url.Values) (o job.Order, err error) {
	o.Collection, o.Workers = strings.TrimSpace(fields.Get("collection")), s.config.Workers
	seed := cmp.Or(strings.TrimSpace(fields.Get("seed")), fmt.Sprint(job.FreshSeed()))
	if err := cmp.Or(
		parsed("How many", fields.Get("count"), &o.Count, wholeNumber),
		parsed("Variant", fields.Get("variant"), &o.Variant, unmarshal),
		parsed("Size", fields.Get("box"), &o.Shape, grid.ParseShape),
		parsed("Grade", fields.Get("grade"), &o.Target.Grade, unmarshal),
		parsed("Symmetry", fields.Get("symmetry"), &o.Symmetry, grid.ParseSymmetry),
		parsed("Hardest step", fields.Get("technique"), &o.Target.Technique, unmarshal),
		parsed("Seed", seed, &o.Seed, parseSeed),
	); err != nil {
		return o, err
	}
	if o.Count < 1 || o.Count > s.limits.Generated {
		return o, fmt.Errorf("ask for 1 to %d puzzles at a time; the command line can make more", s.limits.Generated)
	}
	return o, o.Check()
}

func parseSeed(text string) (uint64, error) {
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%.40q is not a whole number of up to 19 digits", text)
	}
	return seed, nil
}

// A progress is one line of the reply to an order. The last has an outcome.
type progress struct {
	Made    int    `json:"made"`
	Wanted  int    `json:"wanted"`
	Link    string `json:"link"` // where the puzzles can be seen
	Outcome string `json:"outcome,omitempty"`
	Failed  bool   `json:"failed,omitempty"`
}

// generate reports its progress as JSON lines. A client cancels by hanging up,
// and what was finished by then stays stored.
func (s *Server) generate(w http.ResponseWriter, r *http.Request) {
	fields, _, formErr := readForm(r)
	order, err := s.readOrder(fields)
	if err = cmp.Or(formErr, err); err != nil {
		answer(w, progress{}, err)
		return
	}
	shown := store.Query{Collection: order.Collection}
	if order.Collection == "" && order.Variant != grid.VariantClassic {
		shown.Variants = []grid.Variant{order.Variant}
	}
	link, begun := selectionLink("/collections", shown), false
	send := func(p progress) error {
		control := http.NewResponseController(w)
		// A run has no time limit while puzzles keep coming, but each line has.
		_ = control.SetWriteDeadline(time.Now().Add(job.DefaultPatience + time.Minute))
		p.Wanted, p.Link, begun = order.Count, link, true
		w.Header().Set("Content-Type", "application/jsonl")
		return cmp.Or(json.NewEncoder(w).Encode(p), control.Flush())
	}
	var done job.Delivery
	err = s.jobs.run(r.Context(), 0, func(ctx context.Context) error {
		return s.withStore(ctx, store.OpenOrCreate, func(ctx context.Context, db *store.Store) (err error) {
			if err = send(progress{}); err == nil {
				done, err = job.Generate(ctx, db, order, func(_ []store.Puzzle, d job.Delivery) error {
					_ = send(progress{Made: d.Made}) // a client that has gone ends the context
					return nil
				})
			}
			return err
		})
	})
	if !begun {
		answer(w, progress{}, err)
		return
	}
	_ = send(progress{Made: done.Made, Outcome: outcomeOf(order, done, err), Failed: err != nil}) // nobody is left to tell
}

func outcomeOf(order job.Order, done job.Delivery, err error) string {
	text := fmt.Sprintf("Stored %s, from seed %d.", report.Count(done.New, "new puzzle"), order.Seed)
	if had := done.Made - done.New; had > 0 {
		text += fmt.Sprintf(" The database had the other %d already.", had)
	}
	if err != nil {
		text = strings.Join(plain(err), " ") + ". " + text
	}
	return text
}
