package generate

import (
	"math/rand/v2"
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/sums"
)

// A layer lays clues over a full grid. It chooses their places by site, and asks each kind
// what the solution offers there.
type layer struct {
	shape    *grid.Shape // with the rules that need no clues
	solution []grid.Digit
	random   *rand.Rand
	images   [][]int // as a cager has them
	// symmetric says that lines and cages must have their images too. Outside clues always do.
	symmetric bool
	// refit changes the solution so that it keeps some clues, if it soon can.
	refit func([]grid.Clue) bool

	groups []clueGroup
	room
	path []grid.Cell
}

// A clueGroup is a clue with its images, which come and go together.
type clueGroup struct {
	family *rule.Family
	clues  []grid.Clue
	fixed  bool // print shows every one
}

// room is what the clues so far have taken up.
type room struct {
	covered sums.Set   // cells under a line, a cage or a mark
	corners sums.Set   // see cornersOf
	places  []sums.Set // the cells of each other clue
	slots   []rule.Way // the places in the margin, from the top left cell
}

func (l *layer) start(shape *grid.Shape) {
	l.shape, l.groups, l.room = shape, l.groups[:0], room{}
}

func (l *layer) clues() (all []grid.Clue) {
	for _, g := range l.groups {
		all = append(all, g.clues...)
	}
	return all
}

func (l *layer) count(f *rule.Family) (count int) {
	for _, g := range l.groups {
		if g.family == f {
			count += len(g.clues)
		}
	}
	return count
}

// setGroups takes up just the room that some groups need.
func (l *layer) setGroups(groups []clueGroup) {
	l.groups, l.room = groups, room{}
	for _, g := range groups {
		for _, clue := range g.clues {
			l.room, _ = l.with(l.shape, clue)
		}
	}
}

// placesFor lists those that a recipe allows, unless they are paths.
func (l *layer) placesFor(f *rule.Family) [][]grid.Cell {
	r := f.Recipe
	places := rule.Places(f.Offered()[0].Site, l.shape)
	if r.OneEnd {
		places = places[:len(places)/2]
	}
	return slices.DeleteFunc(places, func(cells []grid.Cell) bool {
		crossesWall := r.InBoxes && l.shape.Box(cells[0]) != l.shape.Box(cells[1])
		return crossesWall || r.Lengths != nil && len(cells) < slices.Min(r.Lengths)
	})
}

// layEvery lays all the clues that the solution offers.
func (l *layer) layEvery(f *rule.Family) {
	g := clueGroup{family: f, fixed: true}
	for _, k := range f.Recipe.Saying {
		g.clues = append(g.clues, grid.Clue{Kind: k.Name})
	}
	for _, cells := range l.placesFor(f) {
		if clue, offered := l.offer(f, cells); offered {
			g.clues = append(g.clues, clue)
		}
	}
	l.setGroups(append(l.groups, g))
}

// offer returns the clue that the solution has on some cells, either way round.
func (l *layer) offer(f *rule.Family, cells []grid.Cell) (clue grid.Clue, offered bool) {
	for _, k := range f.Offered() {
		clue, offered = rule.Offer(k, l.shape, l.solution, placeOn(k, cells))
		if !offered && k.Order == rule.Directed && !k.Site.IsOutside() {
			backwards := slices.Clone(cells)
			slices.Reverse(backwards)
			clue, offered = rule.Offer(k, l.shape, l.solution, placeOn(k, backwards))
		}
		if offered {
			return clue, true
		}
	}
	return clue, false
}

// placeOn gives the first of the cells to the circle, for a kind that has one.
func placeOn(k *rule.Kind, cells []grid.Cell) grid.Clue {
	if k.Takes&rule.TakesCircle != 0 {
		return grid.Clue{Kind: k.Name, Circle: cells[:1], Cells: cells[1:]}
	}
	return grid.Clue{Kind: k.Name, Cells: cells}
}

// The places to try for one clue, before a line is drawn shorter. A long or symmetric one is
// seldom offered, so towards the end the solution is made to fit, at most so many times.
const (
	layTries   = 400
	refitTries = 6
)

// layOne lays one more clue of a family, with its images, and reports whether it found a place.
func (l *layer) layOne(f *rule.Family) bool {
	r := f.Recipe
	site := f.Offered()[0].Site
	if r.Lengths == nil || site.IsOutside() {
		places := l.placesFor(f)
		l.random.Shuffle(len(places), func(i, j int) { places[i], places[j] = places[j], places[i] })
		return slices.ContainsFunc(places, func(cells []grid.Cell) bool { return l.tryPlace(f, cells, new(int)) })
	}
	wanted := r.Lengths[l.random.IntN(len(r.Lengths))]
	longest := min(wanted, l.shape.Size()-1, 1+wanted*l.shape.Size()/rule.LargestSize)
	shortest := min(slices.Min(r.Lengths), l.shape.Size()/2)
	for length := longest; length >= shortest; length-- {
		refits := 0
		for try := range layTries {
			if try == layTries*3/4 && site == rule.OnPath {
				refits = refitTries
			}
			start, found := l.emptiest()
			if !found {
				continue
			}
			if path := l.drawPath(start, length, site != rule.OnPath); path != nil && l.tryPlace(f, path, &refits) {
				return true
			}
		}
	}
	return false
}

func (l *layer) tryPlace(f *rule.Family, cells []grid.Cell, refits *int) bool {
	k, g, taken := f.Offered()[0], clueGroup{family: f}, l.room
	places, isOffered := l.imagesOf(k.Site, cells), true
	for _, place := range places {
		var free bool
		taken, free = taken.with(l.shape, placeOn(k, place))
		if !free {
			return false
		}
	}
	for _, place := range places {
		clue, offered := l.offer(f, place)
		if !offered {
			isOffered = false
			break
		}
		g.clues = append(g.clues, clue.Standard())
	}
	if !isOffered {
		if *refits == 0 {
			return false
		}
		g.clues = g.clues[:0]
		for _, place := range places {
			clue, _ := rule.Offer(k, l.shape, l.solution, placeOn(k, place)) // for its value
			g.clues = append(g.clues, clue.Standard())
		}
	}
	if len(rule.ReduceOn(l.shape, g.clues)) < len(g.clues) { // it would say nothing
		return false
	}
	if !isOffered {
		*refits--
		if !l.refit(append(l.clues(), g.clues...)) {
			return false
		}
	}
	l.groups, l.room = append(l.groups, g), taken
	return true
}

// imagesOf lists a place and those that the symmetry ties to it.
func (l *layer) imagesOf(site rule.Site, cells []grid.Cell) [][]grid.Cell {
	places := [][]grid.Cell{cells}
	if site == rule.OnEdge || !l.symmetric && site != rule.OutsideDiagonal {
		return places
	}
	for _, image := range l.images {
		place := make([]grid.Cell, len(cells))
		for i, c := range cells {
			place[i] = grid.Cell(image[c])
		}
		isSame := func(other []grid.Cell) bool { return sums.SetOf(other...) == sums.SetOf(place...) }
		if !slices.ContainsFunc(places, isSame) {
			places = append(places, place)
		}
	}
	return places
}

// with returns the room that one more clue leaves, and whether that clue keeps clear of the others.
func (r room) with(shape *grid.Shape, clue grid.Clue) (after room, free bool) {
	cells, site := sums.SetOf(clue.All()...), clue.Kind.Kind().Site
	switch {
	case site == rule.Everywhere:
		return r, true
	case site == rule.OnPath:
		corners, crossed := cornersOf(shape, clue.All())
		free = !crossed && !corners.Meets(r.corners) && !cells.Meets(r.covered)
		r.covered, r.corners = r.covered.Or(cells), r.corners.Or(corners)
		return r, free
	case site == rule.InCells:
		free = !cells.Meets(r.covered)
		r.covered = r.covered.Or(cells)
		return r, free
	case site.IsOutside():
		way := rule.Inward(shape, clue.Cells)
		slot := rule.Way{Down: shape.Row(clue.Cells[0]) - way.Down, Right: shape.Column(clue.Cells[0]) - way.Right}
		free = !slices.Contains(r.slots, slot) && (site != rule.OutsideDiagonal || !slices.Contains(r.places, cells))
		r.slots = append(slices.Clip(r.slots), slot)
	default:
		free = !slices.Contains(r.places, cells) && !cells.Within(r.covered)
	}
	r.places = append(slices.Clip(r.places), cells)
	return r, free
}
