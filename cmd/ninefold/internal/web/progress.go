package web

import (
	"context"
	"fmt"
	"net/http"
	"sync"

	"ninefold/book"
)

// A progress says how far some work has come. The last one of a run of the generator has an outcome.
type progress struct {
	Made    int    `json:"made"`
	Wanted  int    `json:"wanted"` // 0 if that is not known
	Text    string `json:"text,omitempty"`
	Link    string `json:"link"` // where the puzzles can be seen
	Outcome string `json:"outcome,omitempty"`
	Failed  bool   `json:"failed,omitempty"`
}

// A tally is the progress of a request's work. The form names it by a ticket of its
// own making, so that the page can ask about it, or stop it, while it waits for the reply.
type tally struct {
	mutex sync.Mutex
	now   progress
	stop  context.CancelFunc
}

// newTally returns a context that ends when the page stops the work. The caller must stop it too.
func (s *Server) newTally(ctx context.Context, ticket string) (context.Context, *tally) {
	const longestTicket = 64
	t := &tally{}
	ctx, t.stop = context.WithCancel(ctx)
	if ticket != "" && len(ticket) <= longestTicket {
		s.tallies.put(ticket, t)
	}
	return ctx, t
}

func (t *tally) set(made, wanted int, text string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.now = progress{Made: made, Wanted: wanted, Text: text}
}

// finding returns what a job calls when it has found more of the puzzles wanted.
func (t *tally) finding(wanted int) func(more int) {
	return func(more int) {
		t.mutex.Lock()
		defer t.mutex.Unlock()
		p := &t.now
		p.Made, p.Wanted = p.Made+more, wanted
		switch {
		case wanted == 0:
			p.Text = fmt.Sprintf("Finding puzzles: %d", p.Made)
		case p.Made < wanted:
			p.Text = fmt.Sprintf("Finding puzzles: %d of %d", p.Made, wanted)
		default:
			p.Text = "Drawing and checking the pages…"
		}
	}
}

// puzzlesWanted is 0 if a collection or a file decides.
func puzzlesWanted(design *book.Design) (wanted int) {
	for _, section := range design.Sections() {
		if section.Count == 0 {
			return 0
		}
		wanted += section.Count
	}
	return wanted
}

// showProgress answers with zeros until the work has begun.
func (s *Server) showProgress(w http.ResponseWriter, r *http.Request) {
	var p progress
	if t, found := s.tallies.get(r.PathValue("ticket")); found {
		t.mutex.Lock()
		p = t.now
		t.mutex.Unlock()
	}
	answer(w, p, nil)
}

func (s *Server) stopWork(w http.ResponseWriter, r *http.Request) {
	if t, found := s.tallies.get(r.PathValue("ticket")); found {
		t.stop()
	}
	w.WriteHeader(http.StatusNoContent)
}
