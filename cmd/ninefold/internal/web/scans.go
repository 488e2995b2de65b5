package web

import (
	"bytes"
	"crypto/rand"
	"image/jpeg"
	"net/http"

	"ninefold/format"
	"ninefold/grid"
)

// keptScans is how many doubtful grids are held for checking, at about 50 kB each.
const keptScans = 300

// A scanned is a grid of a PDF or a picture that the user is to check.
type scanned struct {
	Key, Unsure string
	Size        int
	Cells       []grid.Cell
	shape       *grid.Shape
	jpeg        []byte
}

// Places returns the row and the column of each doubtful cell.
func (s *scanned) Places() (places []struct{ Row, Column int }) {
	for _, c := range s.Cells {
		places = append(places, struct{ Row, Column int }{s.shape.Row(c), s.shape.Column(c)})
	}
	return places
}

// keepScan takes over a doubtful record's picture, and returns the address at which to check it.
func (s *Server) keepScan(r format.Record) (string, error) {
	var picture bytes.Buffer
	if err := jpeg.Encode(&picture, r.Doubt.Picture, &jpeg.Options{Quality: 85}); err != nil {
		return "", err
	}
	r.Doubt.Picture = nil
	key := rand.Text()
	shape := r.Puzzle.Shape()
	s.scans.put(key, &scanned{key, r.Unsure(), shape.Extent(), r.Doubt.Cells, shape, picture.Bytes()})
	return subject{r.Puzzle, r.Symbols}.Link("/edit") + "&scan=" + key, nil
}

func (s *Server) showScan(w http.ResponseWriter, r *http.Request) {
	kept, found := s.scans.get(r.PathValue("key"))
	if !found {
		refuse(w, errScanGone)
		return
	}
	w.Header().Set("Content-Type", "image/jpeg")
	_, _ = w.Write(kept.jpeg) // nobody is left to tell
}

var errScanGone = failure(http.StatusNotFound, "The picture is no longer held. Compare the grid with your own copy, or send it again.")
