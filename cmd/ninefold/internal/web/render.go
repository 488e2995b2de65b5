package web

import (
	"bytes"
	"encoding/json"
	"html/template"
	"mime"
	"net/http"
	"strings"
	"sync"

	"ninefold/cmd/ninefold/internal/report"
)

// A screen is the name of a page's template.
type screen string

const (
	homeScreen        screen = "home"
	auditScreen       screen = "audit"
	explainScreen     screen = "explain"
	editScreen        screen = "edit"
	playScreen        screen = "play"
	collectionsScreen screen = "collections"
	bookScreen        screen = "book"
	publishScreen     screen = "publish"
	shelfScreen       screen = "shelf"
	stoppedScreen     screen = "stopped"
	errorScreen       screen = "error"
)

var screens = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"count":        report.Count,
		"variantName":  variantName,
		"sentence":     sentence,
		"withRemedy":   withRemedy,
		"inFormsWords": inFormsWords,
		"frame":        func(tab, title, script string) frame { return frame{tab, title, script} },
	}).ParseFS(files, "templates/*.html"))
})

// A frame is what the top of a page needs to know.
type frame struct {
	Tab, Title, Script string
}

// render shows a page, with the error above it if there is one.
func (s *Server) render(w http.ResponseWriter, name screen, view any, err error) {
	var page bytes.Buffer
	if err := screens().ExecuteTemplate(&page, string(name)+".html", struct {
		View     any
		Errors   []string
		Instance instance
	}{view, plain(err), s.config.instance()}); err != nil {
		http.Error(w, "The page could not be drawn: "+err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(statusOf(err))
	_, _ = page.WriteTo(w) // nobody is left to tell
}

// refuse shows an error that belongs to no form.
func (s *Server) refuse(w http.ResponseWriter, err error) { s.render(w, errorScreen, nil, err) }

// answer replies to a script with a value or, if there is an error, with that.
func answer[V any](w http.ResponseWriter, value V, err error) {
	if err != nil {
		http.Error(w, strings.Join(plain(err), " "), statusOf(err))
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(value) // nobody is left to tell
}

func offerDownload(w http.ResponseWriter, name, contentType string) {
	w.Header().Set("Content-Type", contentType)
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
}
