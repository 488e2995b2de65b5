package grid

import (
	"crypto/sha256"
	"encoding/binary"
	"slices"
)

// Stores keep the keys of variants, which follow from the arithmetic in this file.
// Changing it needs a database migration.

// A signature is 128 bits that a variant shares with every puzzle that has the
// same houses, cages and digits under other names, however its cells are laid out.
type signature [2]uint64

func signatureOf(g Grid) signature {
	if slices.ContainsFunc(g.shape.rules.Clues, func(clue Clue) bool { return !isHouses(clue) }) {
		return signatureOfForm(g)
	}
	r := newRefinement(g)
	first := r.signature(r.colours(false))
	if len(g.shape.Cages()) == 0 {
		return first
	}
	// Taking each digit from ten, and each sum from ten a cell, keeps a killer's rules.
	second := r.signature(r.colours(true))
	if slices.Compare(second[:], first[:]) < 0 {
		return second
	}
	return first
}

// signatureOfForm serves clues, which no disguise but a turn leaves in their places.
func signatureOfForm(g Grid) signature {
	form := lowestTurn(g).Apply(g)
	hash := sha256.Sum256([]byte(form.String() + " " + form.shape.String() + " " + form.shape.rules.String()))
	return signature{binary.BigEndian.Uint64(hash[:]), binary.BigEndian.Uint64(hash[8:])}
}

// A refinement colours each cell by its surroundings alone, as colourLines does for
// a plain grid. It knows only groups of cells: houses, cages, and the givens of
// each digit.
type refinement struct {
	Grid
	groups []weighted
}

type weighted struct {
	weight uint64 // tells the kinds apart; odd, so that it loses no bits
	cells  []Cell
}

func newRefinement(g Grid) refinement {
	const cageWeight, digitWeight = 101, 103
	r := refinement{Grid: g}
	for _, h := range g.shape.Houses() {
		// Transposing exchanges rows and columns, so they weigh the same.
		r.groups = append(r.groups, weighted{2*uint64(max(h.Kind, Column)) + 1, h.Cells})
	}
	for _, cage := range g.shape.Cages() {
		r.groups = append(r.groups, weighted{cageWeight, cage.Cells})
	}
	var givens [largestVariant + 1][]Cell
	for c := range Cell(len(g.cells)) {
		givens[g.At(c)] = append(givens[g.At(c)], c)
	}
	for _, cells := range givens[1:] {
		r.groups = append(r.groups, weighted{digitWeight, cells})
	}
	return r
}

// colours gives each cell its first: how many cells it sees, and in a killer its
// digit and its cage's sum, or their complements.
func (r refinement) colours(complement bool) []uint64 {
	s, colours := r.shape, make([]uint64, len(r.cells))
	for c := range Cell(len(colours)) {
		colours[c] = mix(uint64(len(s.Peers(c))))
		if len(s.Cages()) > 0 {
			given := Cage{int(r.At(c)), []Cell{c}} // which is as good as a cage of one cell
			colours[c] = mix(colours[c] + uint64(given.sumUnder(complement, s.size)))
		}
		if i, caged := s.CageOf(c); caged {
			colours[c] = mix(colours[c] + uint64(s.Cages()[i].sumUnder(complement, s.size)))
		}
	}
	return colours
}

// signature sums up the colours. Where all cells get colours of their own, those
// describe the puzzle completely. Otherwise each cell of one tie is singled out in
// turn, which in a proper puzzle tells the rest apart.
func (r refinement) signature(colours []uint64) (sum signature) {
	add := func(colours []uint64) {
		var one signature
		for _, colour := range colours {
			one[0], one[1] = one[0]+colour, one[1]+mix(colour)
		}
		sum[0], sum[1] = sum[0]+mix(one[0]), sum[1]+mix(one[1])
	}
	tie, tied := r.refine(colours)
	add(colours)
	for c, colour := range colours {
		if tied && colour == tie {
			singled := slices.Clone(colours)
			singled[c]++
			r.refine(singled)
			add(singled)
		}
	}
	return sum
}

// refine goes on until a round tells no more cells apart. It returns the lowest
// colour that several still share.
func (r refinement) refine(colours []uint64) (tie uint64, tied bool) {
	scratch := make([]uint64, len(colours))
	for known := 0; ; {
		copy(scratch, colours)
		for _, g := range r.groups {
			var sum uint64
			for _, c := range g.cells {
				sum += colours[c]
			}
			sum = g.weight * mix(sum)
			for _, c := range g.cells {
				scratch[c] += sum
			}
		}
		for c := range colours {
			colours[c] = mix(scratch[c])
		}
		copy(scratch, colours)
		slices.Sort(scratch)
		distinct := len(scratch)
		tie, tied = 0, false
		for i := len(scratch) - 1; i > 0; i-- {
			if scratch[i] == scratch[i-1] {
				tie, tied, distinct = scratch[i], true, distinct-1
			}
		}
		if distinct <= known {
			return tie, tied
		}
		known = distinct
	}
}
