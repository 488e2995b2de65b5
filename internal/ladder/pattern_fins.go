package ladder

import "ninefold/grid"

// finnedFish finds what would be a fish but for a few more places in its base lines,
// the fins. Either a fin has the digit or the fish holds, so a cell that the fish would
// clear, and that sees every fin, is without it. A fish is called sashimi where one of
// its lines has only one place besides fins; one that is not is easier to see.
//
// The search starts from the cell to be cleared. Were the digit there, some lines would
// be left with fewer columns than they need.
func finnedFish(size int, finned, sashimi Technique) func(*Position) *Step {
	return func(p *Position) *Step {
		f := finSearch{Position: p, size: size, finned: finned, sashimi: sashimi}
		return f.search()
	}
}

func (f *finSearch) search() *Step {
	for f.digitMap = range f.suspectMaps {
		for _, lines := range f.lines {
			for direction := range lines {
				if f.bases, f.covers = lines[direction], lines[1-direction]; f.tryTargets() {
					return f.found
				}
			}
		}
	}
	return f.found
}

type finSearch struct {
	*Position
	*digitMap
	size            int
	finned, sashimi Technique
	bases, covers   []int
	found           *Step
}

// tryTargets reports whether it found a fish that is not sashimi.
func (f *finSearch) tryTargets() bool {
	if f.tooFewLines(f.bases, f.digit, f.size) {
		return false
	}
	strays := f.straysOf(f.digitMap)
	for own, h := range f.bases {
		if !f.inHouse[h].meets(strays) {
			continue
		}
		for cover := range f.houses[h].places[f.digit].all() {
			if target := f.cellAt(h, cover); strays.meets(f.at(target)) && f.tryTarget(target, own, cover) {
				return true
			}
		}
	}
	return false
}

func (f *finSearch) tryTarget(target grid.Cell, own, cover int) bool {
	family, seen := &f.family, f.sees[f.placeOf[target]]
	family.count = 0
	var withFins spots
	for i, h := range f.bases {
		if i == own || f.inHouse[h].empty() {
			continue
		}
		all := f.houses[h].places[f.digit] &^ (1 << cover)
		left := all
		if f.inHouse[h].meets(seen) {
			for spot := range all.all() {
				if seen.meets(f.at(f.cellAt(h, spot))) {
					left &^= 1 << spot
				}
			}
		}
		if left == 0 || left.len() >= f.size {
			continue
		}
		if left != all {
			withFins |= 1 << i
		}
		family.sets[family.count], family.labels[family.count] = uint32(left), 1<<i
		family.count++
	}
	return withFins != 0 && family.subsets(f.size, f.size-1, 0, func(bases, covers uint32) bool {
		return f.offer(spots(bases), spots(covers)|1<<cover)
	})
}

// offer completes the fish, and reports whether it is one that ends the search.
func (f *finSearch) offer(bases, covers spots) bool {
	s := f.begin(f.finned, 0, grid.Only(f.digit))
	var body, fins, covered places
	for i := range bases.all() {
		h := f.bases[i]
		all := f.houses[h].places[f.digit]
		body, fins = body.or(f.in(f.Position, h, all&covers)), fins.or(f.in(f.Position, h, all&^covers))
		if s.Houses = append(s.Houses, h); (all & covers).len() < 2 {
			s.Technique = f.sashimi
		}
	}
	for i := range covers.all() {
		h := f.covers[i]
		s.Houses, covered = append(s.Houses, h), covered.or(f.inHouse[h])
	}
	if fins.empty() || s.Technique == f.sashimi && f.found != nil {
		return false
	}
	s.Cells, s.ExtraCells = f.appendCells(s.Cells, body), f.appendCells(nil, fins)
	s.eliminateAt(f.digitMap, covered.without(body).and(f.seeingAll(fins)))
	f.found = f.setAside()
	return s.Technique == f.finned
}
