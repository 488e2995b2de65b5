// Package web is the local page of "ninefold serve". Its handlers read a request,
// call the jobs that the command line calls, and fill in a template.
package web

import (
	"context"
	"embed"
	"errors"
	"net"
	"net/http"
	"time"

	"ninefold/cmd/ninefold/internal/job"
	"ninefold/store"
)

//go:embed static templates
var files embed.FS

// A Config says what a Server works on and whom it answers.
type Config struct {
	Database string // opened for each request, and created only to store puzzles
	Workers  int    // for each job; 0 for one a core
	Host     string // the host in the address that it listens on
	Public   bool   // that address is not loopback
	Desk     bool   // it may have no terminal, so the page offers to quit
}

// A Server is the page. It is an http.Handler.
type Server struct {
	config  Config
	limits  limits
	handler http.Handler
	stop    context.CancelFunc // ends Serve

	// Long jobs have a gate of their own, so that they cannot stop play.
	requests, looks, jobs gate
	// making lets one book at a time choose its name and take it.
	making gate

	explained       *recent[subject, *job.Result]
	previews, books *recent[string, *edition]
	tallies         *recent[string, *tally]
	parcels         *recent[string, *parcel]
	audits          *recent[string, *auditView]
	scans           *recent[string, *scanned]
}

// New returns a Server. It touches no file until a request needs one.
func New(config Config) *Server { return newServer(config, defaultLimits) }

func newServer(config Config, l limits) *Server {
	s := &Server{
		config: config, limits: l,
		requests: newGate(l.Requests, l.Queue), looks: newGate(l.Looks, l.Queue),
		jobs: newGate(l.Jobs, l.Queue), making: newGate(1, l.BookTime),
		explained: newRecent[subject, *job.Result](l.Kept),
		previews:  newRecent[string, *edition](l.Kept), books: newRecent[string, *edition](l.Kept),
		audits:  newRecent[string, *auditView](l.Kept),
		parcels: newRecent[string, *parcel](l.Kept),
		tallies: newRecent[string, *tally](l.Kept), scans: newRecent[string, *scanned](keptScans),
	}
	mux := http.NewServeMux()
	for pattern, handler := range map[string]http.HandlerFunc{
		"GET /{$}":                    s.showHome,
		"POST /{$}":                   s.readPuzzles,
		"GET /puzzle":                 s.showExplanation,
		"GET /edit":                   s.showEditor,
		"GET /scan/{key}":             s.showScan,
		"GET /play":                   s.showPlay,
		"POST /play/advice":           s.advise,
		"GET /collections":            s.showCollections,
		"GET /collections/download":   s.downloadCollection,
		"POST /collections/generate":  s.generate,
		"GET /publish":                s.showPublishing,
		"POST /publish":               s.submitPublishing,
		"GET /publish/{key}":          s.downloadParcel,
		"GET /shelf":                  s.showShelf,
		"POST /shelf":                 s.changeShelf,
		"GET /shelf/front.svg":        s.showShelvedCover,
		"GET /shelf/{part}":           s.downloadShelved,
		"GET /book":                   s.showBookForm,
		"POST /book":                  s.submitBook,
		"GET /book/covers/{design}":   s.showCover,
		"GET /book/progress/{ticket}": s.showProgress,
		"GET /progress/{ticket}":      s.showProgress,
		"POST /stop/{ticket}":         s.stopWork,
		"GET /audit/{key}":            s.showAudit,
		"GET /audit/{key}/{format}":   s.downloadAudit,
		"GET /book/{edition}":         s.showEdition,
		"GET /book/{edition}/{part}":  s.downloadBook,
		"GET /instance":               s.showInstance,
		"POST /quit":                  s.quit,
		"GET /static/{file}":          http.FileServerFS(files).ServeHTTP,
		"GET /":                       func(w http.ResponseWriter, _ *http.Request) { s.refuse(w, errNoPage) },
	} {
		mux.Handle(pattern, handler)
	}
	s.handler = s.guard(mux)
	return s
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.handler.ServeHTTP(w, r) }

// Serve answers requests until the context ends or the user quits.
// It then stops their work, and gives them a moment to store what they have finished.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	ctx, s.stop = context.WithCancel(ctx)
	defer s.stop()
	server := &http.Server{
		Handler:           s,
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       time.Minute,
		WriteTimeout:      max(s.limits.BookTime, s.limits.ReadTime+s.limits.AuditTime) + time.Minute,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    64 << 10,
	}
	// Shutdown would wait for the spare connections that browsers hold open.
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	s.requests.drain(3 * time.Second)
	return nil
}

type (
	opener    func(context.Context, string) (*store.Store, error)
	storeWork func(context.Context, *store.Store) error
)

func (s *Server) withStore(ctx context.Context, open opener, work storeWork) error {
	db, err := open(ctx, s.config.Database)
	if err != nil {
		return &statusError{http.StatusInternalServerError, err}
	}
	return errors.Join(work(ctx, db), db.Close())
}

// change runs a short piece of work that writes, and creates the database if need be.
func (s *Server) change(ctx context.Context, work storeWork) error {
	return s.looks.run(ctx, s.limits.LookTime, func(ctx context.Context) error {
		return s.withStore(ctx, store.OpenOrCreate, work)
	})
}

// browse runs work on the database if there is one, and never creates it.
func (s *Server) browse(ctx context.Context, work storeWork) error {
	err := s.looks.run(ctx, s.limits.LookTime, func(ctx context.Context) error { return s.withStore(ctx, store.OpenReadOnly, work) })
	if errors.Is(err, store.ErrMissing) {
		return nil
	}
	return err
}
