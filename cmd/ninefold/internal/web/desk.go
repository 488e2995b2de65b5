package web

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"time"

	"ninefold/internal/osfile"
)

// An instance is what the foot of every page says of the server.
type instance struct {
	Database string `json:"database"` // blank if other machines can ask
	CanQuit  bool   `json:"-"`
}

func (c Config) instance() instance {
	if c.Public {
		return instance{}
	}
	return instance{osfile.Resolve(c.Database), c.Desk}
}

func (s *Server) showInstance(w http.ResponseWriter, _ *http.Request) {
	answer(w, s.config.instance(), nil)
}

// IsServing reports whether the program at HOST:PORT is a Ninefold with that database.
func IsServing(ctx context.Context, address, database string) bool {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, "http://"+address+"/instance", nil)
	if err != nil {
		return false
	}
	ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()
	// A bare transport takes no proxy, and follows no redirection.
	response, err := (&http.Transport{DisableKeepAlives: true}).RoundTrip(request.WithContext(ctx))
	if err != nil {
		return false
	}
	defer response.Body.Close()
	var found instance
	err = json.NewDecoder(io.LimitReader(response.Body, 1<<16)).Decode(&found)
	return err == nil && osfile.Same(found.Database, database)
}

// quit says goodbye, and leaves the browser a moment to fetch that page's style.
func (s *Server) quit(w http.ResponseWriter, _ *http.Request) {
	if !s.config.instance().CanQuit {
		s.refuse(w, errNoPage)
		return
	}
	s.render(w, stoppedScreen, nil, nil)
	time.AfterFunc(500*time.Millisecond, s.stop)
}
