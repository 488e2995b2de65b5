package sums

import (
	"sync"

	"ninefold/grid"
	"ninefold/internal/rule"
	"ninefold/internal/shapecache"
)

// A Constraint is a law among cells of a grid.
type Constraint = rule.Constraint[grid.Cell]

var constraints shapecache.Cache[[]Constraint]

// ConstraintsOf lists those that a shape's clues come down to. The slice is shared and must not be changed.
func ConstraintsOf(shape *grid.Shape) []Constraint {
	return constraints.Get(shape, func(shape *grid.Shape) []Constraint { return rule.Reduce(shape) })
}

// An Equation says that the digits of In, less those of Out, come to Total.
type Equation struct {
	In, Out Set
	Total   int
}

// Cells returns the cells on both sides.
func (e Equation) Cells() Set { return e.In.Or(e.Out) }

// Turned returns the same equation with its sides exchanged.
func (e Equation) Turned() Equation { return Equation{e.Out, e.In, -e.Total} }

// A Cut is how the edge of a zone meets the cages. Cages without a sum play no part.
type Cut struct {
	*Zone
	Inside, Crossing Set // of cages
	// Innies is about the zone's cells that the cages inside it leave over.
	Innies Equation
}

// A Plan is the constraints of one square grid, indexed the ways that their arithmetic needs.
type Plan struct {
	Constraints []Constraint
	Cages       []Equation // in the shape's order; Total is 0 where no sum is shown
	Peers       []Set      // by cell
	Cuts        []Cut      // for each of Zones
	Implied     func() []Implied
}

var plans shapecache.Cache[*Plan]

// PlanOf returns the plan of a shape that is no layout.
func PlanOf(shape *grid.Shape) *Plan { return plans.Get(shape, newPlan) }

func isCage(c Constraint) bool {
	law, distinct := c.Law.(rule.Distinct)
	return distinct && law.Caged
}

func newPlan(shape *grid.Shape) *Plan {
	zones := Zones(shape)
	p := &Plan{Constraints: ConstraintsOf(shape), Peers: make([]Set, shape.Cells()), Cuts: make([]Cut, len(zones))}
	p.Implied = sync.OnceValue(func() []Implied { return listImplied(zones, p.Constraints) })
	meeting := make([]Set, len(shape.Houses())) // the cages with a sum that meet each house
	for _, constraint := range p.Constraints {
		law, distinct := constraint.Law.(rule.Distinct)
		if !distinct {
			continue
		}
		cells := SetOf(constraint.Cells...)
		for _, c := range constraint.Cells {
			p.Peers[c] = p.Peers[c].Or(cells)
			for _, h := range shape.HousesOf(c) {
				meeting[h] = meeting[h].WithIf(law.Caged && law.Total != 0, len(p.Cages))
			}
		}
		if law.Caged {
			p.Cages = append(p.Cages, Equation{In: cells, Total: law.Total})
		}
	}
	for c := range grid.Cell(shape.Cells()) {
		for _, h := range shape.HousesOf(c) {
			p.Peers[c] = p.Peers[c].Or(zones[h].Cells) // the first zones are the houses
		}
		p.Peers[c] = p.Peers[c].Without(SetOf(c))
	}
	for i := range zones {
		var met Set
		for _, h := range zones[i].Houses {
			met = met.Or(meeting[h])
		}
		p.Cuts[i] = p.cut(&zones[i], met)
	}
	return p
}

func (p *Plan) cut(z *Zone, met Set) Cut {
	c := Cut{Zone: z, Innies: Equation{In: z.Cells, Total: z.Total}}
	for i := range met.All() {
		if cage := &p.Cages[i]; cage.In.Within(z.Cells) {
			c.Innies.In, c.Innies.Total = c.Innies.In.Without(cage.In), c.Innies.Total-cage.Total
		} else {
			c.Crossing = c.Crossing.With(i)
		}
	}
	c.Inside = met.Without(c.Crossing)
	return c
}

// Whole returns the cut of the whole grid.
func (p *Plan) Whole() *Cut { return &p.Cuts[len(p.Cuts)-1] }

// Counting returns a cut's equation once some of the crossing cages are counted
// whole, so that their outies take the place of their innies.
func (p *Plan) Counting(c *Cut, cages Set) Equation {
	e := c.Innies
	for i := range cages.All() {
		cage := &p.Cages[i]
		e = Equation{e.In.Without(cage.In), e.Out.Or(cage.In.Without(c.Cells)), e.Total - cage.Total}
	}
	return e
}

// MostlyInside returns the crossing cages that have more of their cells inside
// the zone than outside. Counting those gives the equation with the fewest.
func (p *Plan) MostlyInside(c *Cut) (cages Set) {
	for i := range c.Crossing.All() {
		if cells := p.Cages[i].In; 2*cells.And(c.Cells).Len() > cells.Len() {
			cages = cages.With(i)
		}
	}
	return cages
}

// Distinct returns the first of the cells, with as many more as all see each other.
func (p *Plan) Distinct(cells Set) (group Set) {
	for !cells.Empty() {
		c := cells.First()
		group, cells = group.With(c), cells.And(p.Peers[c])
	}
	return group
}
