package sudokupad_test

import (
	"testing"

	"ninefold/format/internal/lzstring"
	"ninefold/format/internal/sketch"
	"ninefold/format/internal/sudokupad"
)

func TestTheShortFormBecomesASketch(t *testing.T) {
	d := sudokupad.ReadLink(lzstring.Pack("{metadata:{t:'Small',rules:'Digits rise.'}," +
		"ce:[[,,{v:3},{v:4}],[{v:3},,,{v:2}],[,,,{v:3}],[,,,{v:1}]],l:[{wp:[[0.5,0.5],[0.5,1.5]],c:CFCFCF}]}"))
	s, ok := d.Sketch.(*sketch.Sketch)
	if !ok || d.Err != nil {
		t.Fatalf("got %+v", d)
	}
	if s.Givens.String() != "..343..2...3...1" || s.Title != "Small" || s.Words != "Digits rise." {
		t.Errorf("got %+v", s)
	}
	if len(s.Lines) != 1 || s.Lines[0].Points[1] != (sketch.Point{Row: 0.5, Column: 1.5}) {
		t.Errorf("the lines are %+v", s.Lines)
	}
}
