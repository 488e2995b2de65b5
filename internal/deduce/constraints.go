package deduce

import (
	"slices"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/shapecache"
	"ninefold/internal/sums"
)

// A constraint is one that waits its turn in a board's queue: a sum, or a law that is left to
// narrow by itself.
type constraint struct {
	cells sums.Set

	total int
	parts []part
	rests [][]grid.Cell // for a cage, the other cells of the houses that hold several of its cells
	exact bool          // its parts' totals are matched one by one, and not just bounded

	own    *sums.Constraint
	source *Source
	// next shares its place in the queue, which has fewer than a puzzle may have constraints.
	next *constraint
}

// A part is cells of a sum that have one weight, and all see each other.
type part struct {
	weight int
	cells  []grid.Cell
}

// An arc leads from a cell to one that a relation ties it to.
type arc struct {
	*rule.Relation
	to     grid.Cell
	source *Source
}

func (a arc) partners(digits grid.Digits) grid.Digits {
	return grid.Digits(a.Partners(rule.Digits(digits)))
}

// The limits of a sum that follows from others. Looser ones seldom remove a candidate, and
// slowed the search on the hardest known killers by more than they spared it.
const (
	mostParts      = 3
	mostInnies     = 5 // or outies
	mostMixedCells = 6 // with cells on both sides
)

// A constraintList is all that a shape has beyond its houses and peers. The queue has the
// stated constraints first, and then those that follow from them, the shortest first.
type constraintList struct {
	allowed []grid.Digits // by cell
	arcs    [][]arc       // by cell
	queue   []constraint
	waking  []waking          // by cell
	paired  sums.Set          // the cells with arcs
	upTo    [Stalled]sums.Set // the part of the queue that each level uses

	tables *sums.Tables
	cells  sums.Set
	peers  []sums.Set
}

// A waking is what must look again when a cell loses a candidate.
type waking struct{ queue, paired sums.Set }

var constraintLists shapecache.Cache[*constraintList]

func newConstraintList(shape *grid.Shape) *constraintList {
	cells := shape.Cells()
	l := &constraintList{allowed: slices.Repeat([]grid.Digits{shape.Digits()}, cells), waking: make([]waking, cells)}
	m := listMaker{constraintList: l, shape: shape}
	stated := sums.ConstraintsOf(shape)
	for i := range stated {
		m.addStated(&stated[i])
	}
	if m.Plan != nil {
		m.addRuleOf45()
		m.addImplied()
	}
	return l
}

// A listMaker makes constraints whose slices share a few allocations.
type listMaker struct {
	*constraintList
	*sums.Plan // nil while each constraint has been on one cell, as in a layout they all are
	shape      *grid.Shape
	added      int
	sources    []Source // by clue
	indexes    []int

	cellRoom []grid.Cell
	partRoom []part
	restRoom [][]grid.Cell
}

func (m *listMaker) addStated(c *sums.Constraint) {
	if digits, ok := c.Law.(rule.Allowed); ok {
		m.allowed[c.Cells[0]] &= grid.Digits(digits)
		return
	}
	if m.Plan == nil {
		m.Plan = sums.PlanOf(m.shape)
		m.tables, m.cells, m.peers = sums.Combinations(), m.Whole().Cells, m.Peers
		m.queue, m.partRoom = make([]constraint, 0, sums.SetSize), make([]part, 0, 2*sums.SetSize)
	}
	cells := sums.SetOf(c.Cells...)
	switch law := c.Law.(type) {
	case *rule.Relation:
		source := m.sourceOf(c.Clue)
		m.addArc(c.Cells[0], arc{law, c.Cells[1], source})
		m.addArc(c.Cells[1], arc{law.Reverse, c.Cells[0], source})
	case rule.Distinct: // whose cells are peers already
		if law.Total != 0 {
			cage, _ := m.equation(sums.Equation{In: cells, Total: law.Total})
			cage.rests = m.restsOf(cells)
			m.add(cage, m.sourceOf(c.Clue), AC3)
		}
	case rule.Sum:
		m.add(m.sum(c.Cells, law), m.sourceOf(c.Clue), AC3)
	default:
		m.add(constraint{cells: cells, own: c}, m.sourceOf(c.Clue), AC3)
	}
}

func (m *listMaker) addArc(from grid.Cell, a arc) {
	if m.arcs == nil {
		m.arcs = make([][]arc, len(m.waking))
	}
	m.arcs[from] = append(m.arcs[from], a)
	m.waking[from].paired = sums.SetOf(from)
	m.paired = m.paired.With(int(from))
}

// sourceOf returns that of a clue's own constraints.
func (m *listMaker) sourceOf(clue int) *Source {
	if m.sources == nil {
		count := len(m.shape.Clues())
		m.sources, m.indexes = make([]Source, count), make([]int, count)
	}
	m.indexes[clue] = clue
	m.sources[clue].Clues = m.indexes[clue : clue+1]
	return &m.sources[clue]
}

func (m *listMaker) add(c constraint, source *Source, level Level) {
	c.source = source
	place := m.added % sums.SetSize
	m.added++
	for cell := range c.cells.All() {
		m.waking[cell].queue = m.waking[cell].queue.With(place)
	}
	for ; level < Stalled; level++ {
		m.upTo[level] = m.upTo[level].With(place)
	}
	if place == len(m.queue) {
		m.queue = append(m.queue, c)
		return
	}
	c.next = new(m.queue[place])
	m.queue[place] = c
}

// addDerived adds a sum that follows from others, if there is room.
func (m *listMaker) addDerived(c constraint, source *Source) {
	switch {
	case m.added >= sums.SetSize:
	case c.cells.Len() <= 1:
		m.add(c, source, Singles)
	default:
		m.add(c, source, Subsets)
	}
}

// addRuleOf45 adds the short equations of the zones and their cages. One with no cell is
// left only if it is false.
func (m *listMaker) addRuleOf45() {
	if len(m.Cages) == 0 {
		return
	}
	var byLength [sums.MostCells + 1][]sums.Equation
	var zones [sums.MostCells + 1][]Source
	offer := func(cut *sums.Cut, e sums.Equation, most int) {
		if e.In.Empty() || !e.Out.Empty() && e.Out.First() < e.In.First() {
			e = e.Turned()
		}
		n := e.Cells().Len()
		if n > most || e == (sums.Equation{}) {
			return
		}
		isSame := func(other sums.Equation) bool {
			return other.In == e.In && other.Out == e.Out && other.Total == e.Total
		}
		if !slices.ContainsFunc(byLength[n], isSame) && !slices.ContainsFunc(m.Cages, isSame) {
			byLength[n] = append(byLength[n], e)
			zones[n] = append(zones[n], Source{Zone: cut.Zone})
		}
	}
	for i := range m.Cuts {
		cut := &m.Cuts[i]
		if len(cut.Houses) == 1 {
			offer(cut, cut.Innies, m.shape.Size()-1) // they all see each other
		} else {
			offer(cut, cut.Innies, mostInnies)
		}
		if cut.Crossing.Len() <= mostMixedCells {
			offer(cut, m.Counting(cut, cut.Crossing), mostInnies)
			offer(cut, m.Counting(cut, m.MostlyInside(cut)), mostMixedCells)
		}
	}
	for n, equations := range byLength {
		for i, e := range equations {
			if c, ok := m.equation(e); ok {
				m.addDerived(c, &zones[n][i])
			}
		}
	}
}

// addImplied does the same for the sums that are not cages.
func (m *listMaker) addImplied() {
	for _, implied := range m.Implied() {
		if c := m.sum(implied.Cells, implied.Sum); len(c.parts) <= mostParts {
			m.addDerived(c, &Source{Clues: implied.Clues, Zone: implied.Zone})
		}
	}
}

func (m *listMaker) list(cells sums.Set) []grid.Cell {
	const block = 512
	if cap(m.cellRoom)-len(m.cellRoom) < sums.MostCells {
		m.cellRoom = make([]grid.Cell, 0, block)
	}
	start := len(m.cellRoom)
	m.cellRoom = cells.AppendCells(m.cellRoom)
	return m.cellRoom[start:]
}

// addParts divides cells of one weight into parts.
func (m *listMaker) addParts(weight int, cells sums.Set) {
	for !cells.Empty() {
		distinct := m.Distinct(cells)
		m.partRoom = append(m.partRoom, part{weight, m.list(distinct)})
		cells = cells.Without(distinct)
	}
}

// equation makes the constraint of an equation, unless that has too many parts.
func (m *listMaker) equation(e sums.Equation) (c constraint, ok bool) {
	first := len(m.partRoom)
	m.addParts(1, e.In)
	m.addParts(-1, e.Out)
	if len(m.partRoom) > first+mostParts {
		m.partRoom = m.partRoom[:first]
		return c, false
	}
	return constraint{total: e.Total, cells: e.Cells(), parts: m.partRoom[first:]}, true
}

func (m *listMaker) sum(cells []grid.Cell, law rule.Sum) constraint {
	first := len(m.partRoom)
	for i, weight := range law.Weights {
		if slices.Index(law.Weights, weight) < i {
			continue
		}
		var alike sums.Set
		for j, c := range cells {
			alike = alike.WithIf(law.Weights[j] == weight, int(c))
		}
		m.addParts(weight, alike)
	}
	c := constraint{total: law.Total, cells: sums.SetOf(cells...), parts: m.partRoom[first:], exact: true}
	if c.isCage() {
		c.rests = m.restsOf(c.cells)
	}
	return c
}

// isCage reports whether a sum is of cells that all see each other.
func (c *constraint) isCage() bool { return len(c.parts) == 1 && c.parts[0].weight == 1 }

func (m *listMaker) restsOf(cage sums.Set) [][]grid.Cell {
	first := len(m.restRoom)
	for h := range m.shape.Houses() {
		if house := m.Cuts[h].Cells; house.And(cage).Len() > 1 {
			m.restRoom = append(m.restRoom, m.list(house.Without(cage)))
		}
	}
	return m.restRoom[first:]
}
