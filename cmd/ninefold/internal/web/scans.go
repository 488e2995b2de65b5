package web

import (
	"bytes"
	"context"
	"crypto/rand"
	"image/jpeg"
	"net/http"

	"ninefold/format"
	"ninefold/grid"
	"ninefold/solver"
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

// keepScan takes a record's picture from it. If the record is doubtful or improper,
// it keeps that, and returns the address at which to check one against the other.
func (s *Server) keepScan(ctx context.Context, r *format.Record) (string, error) {
	shown, path := r.Picture, "/puzzle"
	r.Picture = nil
	if shown == nil {
		return "", nil
	}
	shape := r.Puzzle.Shape()
	kept := &scanned{Key: rand.Text(), Unsure: r.Unsure(), Size: shape.Extent(), shape: shape}
	if r.Doubt != nil {
		kept.Cells, r.Doubt.Picture, path = r.Doubt.Cells, nil, "/edit"
	} else if solutions, err := solver.Count(ctx, r.Puzzle, 2); solutions == 1 || err != nil {
		return "", err
	}
	var picture bytes.Buffer
	if err := jpeg.Encode(&picture, shown, &jpeg.Options{Quality: 85}); err != nil {
		return "", err
	}
	kept.jpeg = picture.Bytes()
	s.scans.put(kept.Key, kept)
	return subject{r.Puzzle, r.Symbols}.Link(path) + "&scan=" + kept.Key, nil
}

func (s *Server) showScan(w http.ResponseWriter, r *http.Request) {
	kept, found := s.scans.get(r.PathValue("key"))
	if !found {
		s.refuse(w, errScanGone)
		return
	}
	w.Header().Set("Content-Type", "image/jpeg")
	_, _ = w.Write(kept.jpeg) // nobody is left to tell
}

var errScanGone = failure(http.StatusNotFound, "The picture is no longer held. Compare the grid with your own copy, or send it again.")
