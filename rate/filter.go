package rate

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"ninefold/internal/ladder"
)

// A Filter describes wanted puzzles. The generator aims at one and the store
// selects by one. A zero field demands nothing.
type Filter struct {
	Grade Grade
	Tier  Tier
	// Technique is the hardest step or its family; or the key step, if PlayersOnly.
	// "x-chain" also selects the puzzles whose hardest step is a forcing X-chain.
	Technique Technique
	SE        Range // as written, such as 6.6; 9×9 only
	Minutes   Range // 9×9 only
	Givens    Range
	// KeyStep is the hardest step of the player's path, or its family.
	KeyStep Technique
}

// Matches reports whether a rating meets every demand.
func (f Filter) Matches(r Rating) bool {
	return (f.Grade == 0 || f.Grade == r.Grade) &&
		(f.Tier == 0 || f.Tier == r.Tier) &&
		(f.Technique == "" || f.Technique.selects(r)) &&
		(f.KeyStep == "" || r.KeyStep.Is(f.KeyStep)) &&
		(f.SE.IsZero() || r.SE != 0 && f.SE.Contains(r.SE.Float())) &&
		(f.Minutes.IsZero() || r.Minutes != 0 && f.Minutes.Contains(r.Minutes)) &&
		f.Givens.Contains(float64(r.Givens))
}

func (t Technique) selects(r Rating) bool {
	// Book files use this name in both senses: for the key step, and for the scale's step.
	if t == "x-chain" && r.Hardest == Technique(ladder.XChain) {
		return true
	}
	return r.Hardest.Is(t) || t.PlayersOnly() && r.KeyStep == t
}

// String lists the demands: "grade hard, givens 24..26".
func (f Filter) String() string {
	var demands []string
	for _, demand := range [][2]string{
		{"grade", f.Grade.String()}, {"tier", f.Tier.String()}, {"technique", string(f.Technique)},
		{"se", f.SE.String()}, {"minutes", f.Minutes.String()}, {"givens", f.Givens.String()},
		{"key step", string(f.KeyStep)},
	} {
		if demand[1] != "" {
			demands = append(demands, demand[0]+" "+demand[1])
		}
	}
	return strings.Join(demands, ", ")
}

// A Range is the numbers from Min to Max, both included. A zero end is open.
type Range struct {
	Min, Max float64
}

// IsZero reports whether the range is open at both ends.
func (r Range) IsZero() bool { return r == Range{} }

// Contains reports whether x lies in the range.
func (r Range) Contains(x float64) bool { return x >= r.Min && (r.Max == 0 || x <= r.Max) }

// String writes the range as "3..5", "3..", "..5" or "4", or "" if it is zero.
func (r Range) String() string {
	end := func(x float64) string {
		if x == 0 {
			return ""
		}
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	if r.Min == r.Max {
		return end(r.Min)
	}
	return end(r.Min) + ".." + end(r.Max)
}

// MarshalText writes the form that String does.
func (r Range) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText reads the forms that String writes.
func (r *Range) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		*r = Range{}
		return nil
	}
	low, high, isSpan := strings.Cut(string(text), "..")
	if !isSpan {
		high = low
	}
	if strings.TrimSpace(low+high) == "" {
		return fmt.Errorf("the range %q needs at least one end", text)
	}
	var ends [2]float64
	for i, end := range []string{strings.TrimSpace(low), strings.TrimSpace(high)} {
		if end == "" {
			continue
		}
		x, err := strconv.ParseFloat(end, 64)
		if err != nil || x < 0 || math.IsInf(x, 0) || math.IsNaN(x) || strings.HasPrefix(end, ".") {
			return fmt.Errorf("%q is not a range: write 3..5, 3.., ..5 or one number", text)
		}
		if i == 1 && x == 0 {
			return fmt.Errorf("the range %q ends at zero, so no puzzle lies in it", text)
		}
		ends[i] = x
	}
	if ends[1] != 0 && ends[0] > ends[1] {
		return fmt.Errorf("the range %q runs backwards: put the lower end first", text)
	}
	*r = Range{ends[0], ends[1]}
	return nil
}
