package generate

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/grading"
	"ninefold/internal/ladder"
	"ninefold/internal/parallel"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// A plan is options checked and worked out. Its Shape has the rules that all its
// puzzles share, so no regions, cages or marks.
type plan struct {
	Options
	goal
	profile      rule.Profile
	laid         []*rule.Family  // those whose clues are laid over each solution
	needed       int             // how many rules a puzzle with clues must need
	isSample     bool            // see topOf
	fewest, most int             // givens
	symmetries   []grid.Symmetry // those that may be used
	layouts      [][]orbit       // for each of them
	pattern      []grid.Cell     // nil without one
	// variesSolution says that the search may change the solution. Otherwise a
	// puzzle keeps the grid that it started from, which lets a shard know the
	// other shards' solutions without making their puzzles.
	variesSolution bool
}

// An orbit is cells that are given or blank together.
type orbit = []grid.Cell

// Sizes at which the generator changes its ways.
const (
	largestTiny     = 6  // has too few solution grids for each puzzle to have its own
	largestSearched = 9  // above it, deduction and not search proves a puzzle proper
	largestMinimal  = 16 // above it, proving a puzzle minimal takes hours
)

// sparsePercent is the share of the cells below which most solution grids have
// no puzzle within reach: 24 givens or fewer, at 9×9.
const sparsePercent = 30

// fewestGivens holds the classics' proven minimums. Others need at least all digits but one.
var fewestGivens = map[int]int{4: 4, 6: 8, 9: 17}

// Check reports why no puzzle can meet the options, if that is certain.
func (o Options) Check() error {
	_, err := planFor(o)
	return err
}

func planFor(o Options) (*plan, error) {
	switch {
	case o.Count < 0:
		return nil, fmt.Errorf("the count cannot be %d", o.Count)
	case o.Workers < 0 || o.Workers > parallel.MaxWorkers:
		return nil, fmt.Errorf("there can be 1 to %d workers, not %d", parallel.MaxWorkers, o.Workers)
	case o.Shard.Index < 0 || o.Shard.Index > o.Shard.Of:
		return nil, fmt.Errorf("there is no shard %d of %d", o.Shard.Index, o.Shard.Of)
	}
	p := &plan{Options: o}
	if err := p.settleShape(); err != nil {
		return nil, err
	}
	if p.Minimal && p.Shape.Size() > largestMinimal {
		return nil, fmt.Errorf("minimal puzzles are made up to %d×%[1]d: above that, proving one minimal takes hours", largestMinimal)
	}
	if p.profile != rule.ByHouses { // whose own steps have one order on both paths
		p.Target.Technique = cmp.Or(p.Target.Technique, p.Target.KeyStep)
	}
	var err error
	if p.goal, err = goalFor(p.Shape.Size(), p.Variant, p.Target); err != nil {
		return nil, err
	}
	for _, step := range []func() error{p.settleMix, p.settleGivens, p.settlePattern, p.settleSymmetry, p.settleKiller} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	p.keepWithinReach()
	p.keepHardAboveSingles()
	sparse := !p.isLarge() && p.profile == rule.ByHouses && 100*p.most < sparsePercent*p.Shape.Cells()
	p.variesSolution = p.pattern != nil || p.Shape.Size() <= largestTiny || sparse || p.profile == rule.ByClues
	return p, nil
}

// belowDynamic is the highest score short of the dynamic forcing chains.
const belowDynamic ladder.Score = 84

// keepWithinReach stops a variant from being carved as far as it will go, unless the
// target asks for that. Its further houses let so many givens go that it would often
// end beyond any person, and beyond the ladder.
func (p *plan) keepWithinReach() {
	if p.Variant == grid.VariantClassic || p.profile != rule.ByHouses || p.Minimal || p.pattern != nil {
		return
	}
	switch p.Target {
	case rate.Filter{}:
		p.strongest = deduce.Subsets
	case rate.Filter{Grade: rate.Extreme}:
		p.lowest, p.highest = grading.Expert.Limit().Score+1, belowDynamic
	}
}

// isLarge reports whether deduction, and not search, proves a puzzle proper.
func (p *plan) isLarge() bool { return p.Shape.Cells() > largestSearched*largestSearched }

// drawn returns those of some rules that each puzzle gets afresh.
func drawn(v grid.Variant) grid.Variant { return v &^ grid.Variant(rule.Set(v).Bare()) }

func (p *plan) isLayout() bool { return rule.Set(p.Variant).Layouts() != 0 }

func (p *plan) settleShape() (err error) {
	if p.Shape != nil {
		if drawn(p.Shape.Variant()) != 0 {
			return errors.New("each puzzle gets regions, cages and clues of its own: give a plain shape, and the variant beside it")
		}
		p.Variant |= p.Shape.Variant()
	}
	if !p.Pattern.IsZero() {
		p.Variant |= grid.Variant(rule.Set(p.Pattern.Shape().Variant()).Layouts())
	}
	p.profile = rule.Set(p.Variant).Profile()
	plain := cmp.Or(p.Shape, p.Pattern.Shape(), grid.Classic()).Plain()
	if err := p.Variant.CheckSize(plain.Size()); err != nil {
		return err
	}
	p.Shape, err = plain.With(grid.Rules{Variant: p.Variant &^ drawn(p.Variant)})
	return err
}

// kind names the puzzles for a message: "9×9", or "9×9 diagonal".
func (p *plan) kind() string {
	size := fmt.Sprintf("%d×%[1]d", p.Shape.Size())
	switch {
	case p.Variant == grid.VariantClassic:
		return size
	case p.isLayout():
		return p.Variant.String()
	}
	return size + " " + p.Variant.String()
}

// fewestBlanks follows from a puzzle needing its rules. Two solutions differ in four
// cells at least, and a layout's outer grids must each have two.
func (p *plan) fewestBlanks() int {
	switch {
	case p.isLayout():
		return 4 * (len(p.Shape.Lattices()) - 1)
	case p.Variant&^grid.VariantJigsaw != grid.VariantClassic:
		return 4
	}
	return 1
}

func (p *plan) settleGivens() error {
	size, cells, givens := p.Shape.Size(), p.Shape.Cells(), p.Target.Givens
	possible, allowed := size-1, cells-p.fewestBlanks()
	if p.Variant == grid.VariantClassic {
		possible = max(possible, fewestGivens[size])
	}
	if p.profile != rule.ByHouses {
		possible = 0
		if p.profile == rule.ByTotals && givens.IsZero() && p.Pattern.IsZero() {
			allowed = 0 // none unless they are asked for
		}
	}
	p.fewest, p.most = max(possible, int(math.Ceil(min(givens.Min, float64(cells))))), allowed
	if givens.Max != 0 {
		p.most = int(min(givens.Max, float64(p.most)))
	}
	if p.fewest > p.most {
		return fmt.Errorf("no proper %s puzzle has %v givens: it takes a whole number from %d to %d", p.kind(), givens, possible, allowed)
	}
	return nil
}

func (p *plan) settlePattern() error {
	if p.Pattern.IsZero() {
		return nil
	}
	if size := p.Pattern.Shape().Size(); size != p.Shape.Size() {
		return fmt.Errorf("the pattern is %d×%[1]d, but the puzzles are to be %d×%[2]d", size, p.Shape.Size())
	}
	if p.Pattern.Shape().Cells() != p.Shape.Cells() {
		return fmt.Errorf("the pattern has %d cells, but a %s has %d", p.Pattern.Shape().Cells(), p.kind(), p.Shape.Cells())
	}
	p.pattern = p.Pattern.Differences(grid.Empty(p.Pattern.Shape()))
	if n := len(p.pattern); n < p.fewest || n > p.most {
		return fmt.Errorf("the pattern has %d givens, but the puzzles must have from %d to %d", n, p.fewest, p.most)
	}
	if p.Variant != grid.VariantClassic {
		return nil
	}
	// Two empty lines of one band could be exchanged in any solution.
	size := p.Shape.Size()
	for kind, perBand := range []int{p.Shape.BoxRows(), p.Shape.BoxColumns()} {
		var last *grid.House
		for _, line := range p.Shape.Houses()[kind*size:][:size] {
			if slices.ContainsFunc(line.Cells, func(c grid.Cell) bool { return p.Pattern.At(c) != grid.Blank }) {
				continue
			}
			if last != nil && last.Index/perBand == line.Index/perBand {
				return fmt.Errorf("no puzzle with this pattern is proper: %s and %s are empty and could be exchanged", last, line)
			}
			last = &line
		}
	}
	return nil
}

func (p *plan) settleSymmetry() error {
	symmetry := cmp.Or(p.Symmetry, grid.Rotate180)
	if p.pattern != nil {
		symmetry = cmp.Or(p.Symmetry, grid.NoSymmetry)
	}
	symmetry, err := grid.ParseSymmetry(string(symmetry))
	if err != nil {
		return err
	}
	if p.Symmetry != "" {
		p.Symmetry = symmetry // as it is spelt in package grid
	}
	choices := []grid.Symmetry{symmetry}
	if symmetry == grid.RandomSymmetry {
		choices = slices.DeleteFunc(grid.Symmetries(), func(s grid.Symmetry) bool { return s == grid.NoSymmetry })
	}
	for _, s := range choices {
		if !s.Holds(grid.Empty(p.Shape)) && len(choices) == 1 {
			return fmt.Errorf("a %s does not have the symmetry %s", p.kind(), s)
		}
		if orbits := s.Orbits(p.Shape); s.Holds(grid.Empty(p.Shape)) && p.canAddUp(orbits) &&
			(p.pattern == nil || len(s.Gaps(p.Pattern)) == 0) {
			p.symmetries, p.layouts = append(p.symmetries, s), append(p.layouts, orbits)
		}
	}
	switch {
	case len(p.layouts) > 0:
		return nil
	case p.pattern != nil:
		return errors.New("the pattern does not have the symmetry " + string(symmetry))
	default:
		return fmt.Errorf("with the symmetry %s, givens come in groups that cannot add up to %v: choose another number or symmetry", symmetry, p.Target.Givens)
	}
}

func (p *plan) canAddUp(orbits []orbit) bool {
	reachable := make([]bool, p.Shape.Cells()+1)
	reachable[0] = true
	for _, o := range orbits {
		for sum := len(reachable) - 1; sum >= len(o); sum-- {
			reachable[sum] = reachable[sum] || reachable[sum-len(o)]
		}
	}
	return slices.Contains(reachable[p.fewest:p.most+1], true)
}

// needsRating reports whether the target demands more than a number of givens.
func (p *plan) needsRating() bool { return p.Target != rate.Filter{Givens: p.Target.Givens} }
