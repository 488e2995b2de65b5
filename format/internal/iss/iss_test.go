package iss_test

import (
	"strings"
	"testing"

	"ninefold/format/internal/draft"
	"ninefold/format/internal/iss"
	"ninefold/grid"
)

func TestReadGivesGivensAndRules(t *testing.T) {
	d := iss.Read(".Cage~10~R2C1~R2C2.~R1C2_7")
	if d.Err != nil || d.Marks != draft.Marks(".7"+strings.Repeat(".", 79)) {
		t.Fatalf("got %+v", d)
	}
	shape, err := d.Rules.Shape(grid.Classic())
	if err != nil || shape.Rules().String() != "killer_10-9.10" {
		t.Errorf("got %v, %v", shape, err)
	}
	if d := iss.Read(".Unheard~R1C1~R1C2"); d.Err == nil {
		t.Error("an unknown constraint was passed over")
	}
}
