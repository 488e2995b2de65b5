package generate

import (
	"context"
	"slices"

	"ninefold/grid"
	"ninefold/internal/deduce"
	"ninefold/internal/grading"
	"ninefold/internal/ladder"
	"ninefold/internal/rule"
	"ninefold/rate"
)

// One loop makes the puzzles of every family of clues. It lays clues over a full grid, carves the
// givens by filtering alone, which is quick, and then lets the ladder steer: a given goes back
// while the puzzle is too hard, and a given or a clue goes while it is too easy.

// A clueStyle is how the puzzles of a grade are begun.
type clueStyle struct {
	level      deduce.Level // of the filtering that must still solve them after carving
	moreGivens int          // than a hard one of the family has, at most, in a 9×9
	plainest   ladder.Score // the least hardest step
}

var clueStyles = [...]clueStyle{
	rate.Easy:    {level: deduce.Singles, moreGivens: 16},
	rate.Medium:  {level: deduce.BoxLine, moreGivens: 4},
	rate.Hard:    {level: deduce.Subsets, plainest: ladder.PointingScore},
	rate.Expert:  {level: deduce.Subsets},
	rate.Extreme: {level: deduce.Subsets},
}

// clueRounds is how many fresh starts in a row show that a target is out of reach.
const clueRounds = 3000

func (m *maker) findWithClues(ctx context.Context, puzzle *Puzzle) bool {
	for round := range clueRounds {
		if ctx.Err() != nil || round > 0 && !m.fill(ctx) {
			break
		}
		m.round, m.aimed = round, m.style()
		m.choosePercents()
		if round == rankRounds {
			m.efforts = rate.Range{}
		}
		if m.layClues(ctx) && m.carveUnderClues(ctx) && m.steer(ctx, puzzle) {
			return true
		}
	}
	return false
}

// scaled turns a number for a 9×9 into one for the size at hand.
func (m *maker) scaled(count int) int {
	return (count*m.Shape.Cells() + grid.Classic().Cells()/2) / grid.Classic().Cells()
}

// share is how many clues of a family the puzzle at hand starts with.
func (m *maker) share(f *rule.Family) int {
	count := m.scaled(f.Recipe.Count)
	if f.Offered()[0].Site.IsOutside() {
		count = f.Recipe.Count * m.Shape.Size() / grid.Classic().Size()
	}
	return max(count*m.percents[slices.Index(m.laid, f)]/100, 2)
}

// evenRounds is how many starts a mix gets with even shares. If one rule is so strong that the
// others are not needed, the later starts try other shares, and fewer givens.
const evenRounds = 12

// isStrained reports whether the mix has had those.
func (m *maker) isStrained() bool { return m.needed > 1 && m.round >= evenRounds }

func (m *maker) choosePercents() {
	m.percents = m.percents[:0]
	for range m.laid {
		percent := 100
		if m.needed > 1 { // a little more than an even share, as rules that are apart help each other less
			percent = 130 / m.needed
		}
		if m.isStrained() {
			percent = 15 + m.random.IntN(120)
		}
		m.percents = append(m.percents, percent)
	}
}

func (m *maker) layClues(ctx context.Context) bool {
	choice := m.random.IntN(len(m.layouts))
	m.orbits = m.layouts[choice]
	l := &m.layer
	l.solution, l.random, l.images = m.solution, m.random, imagesOf(m.Shape, m.symmetries[choice])
	l.symmetric = m.Symmetry != ""
	l.refit = func(clues []grid.Clue) bool { return m.refit(ctx, clues) }
	l.start(m.shape)
	for _, f := range m.laid {
		if m.showsEvery(f) {
			l.layEvery(f)
			continue
		}
		for l.count(f) < m.share(f) && l.layOne(f) {
			continue
		}
		if 2*l.count(f) < m.share(f) {
			return false
		}
	}
	l.refit = func([]grid.Clue) bool { return false } // other clues now depend on the solution
	return m.takeClues()
}

// withClues returns the shape that adds some clues to the rules that need none.
func (m *maker) withClues(clues []grid.Clue) (*grid.Shape, error) {
	rules := m.layer.shape.Rules()
	rules.Clues = slices.Concat(rules.Clues, clues)
	return m.Shape.With(rules)
}

// takeClues has the maker work under the clues that are laid. It fails if a family has none.
func (m *maker) takeClues() bool {
	shape, err := m.withClues(m.layer.clues())
	if err != nil || shape.Variant() != m.Variant {
		return false
	}
	m.setShape(shape)
	return true
}

func (m *maker) refit(ctx context.Context, clues []grid.Clue) bool {
	shape, err := m.withClues(clues)
	digits := make([]grid.Digit, len(m.solution))
	if err != nil || !newProver(m.plan, shape).complete(ctx, digits, m.random) {
		return false
	}
	copy(m.solution, digits)
	return true
}

// usualGivens is how many a hard 9×9 has in print, where that is known.
func (p *plan) usualGivens() int {
	if families := rule.Set(p.Variant &^ grid.VariantJigsaw).Families(); len(families) == 1 && families[0].Recipe != nil {
		return families[0].Recipe.Givens
	}
	return 0
}

// extraClues is the share, in percent, by which a family's clues may exceed their usual number.
const extraClues = 25

// carveUnderClues carves the givens. While more remain than the family usually has, it lays
// further clues and carves again.
func (m *maker) carveUnderClues(ctx context.Context) bool {
	style, usual := clueStyles[m.aimed], m.usualGivens()
	m.floor = m.scaled(usual*3/4 + style.moreGivens/2 + m.random.IntN(style.moreGivens/2+1))
	if m.isStrained() {
		m.floor = 0
	}
	m.floor = min(max(m.floor, m.fewest), m.most)
	m.level = min(style.level, m.strongest)
	copy(m.givens, m.solution)
	if m.pattern != nil {
		m.applyPattern()
	}
	for more := extraClues; ctx.Err() == nil; more += extraClues {
		fits := false
		if m.pattern != nil {
			fits = m.isProper(ctx)
		} else {
			m.carve(ctx, m.layer.covered.AppendCells(nil), nil) // a given would hide a part of a line
			fits = m.countGivens() <= m.most
		}
		if fits && (m.pattern != nil || more > extraClues || m.countGivens() <= m.floor+m.Shape.Size()/2) {
			return true
		}
		if !m.layMore(more) {
			return fits
		}
	}
	return false
}

func (m *maker) layMore(percent int) (laid bool) {
	for _, f := range m.laid {
		for !m.showsEvery(f) && 100*m.layer.count(f) < m.share(f)*(100+percent) && m.layer.layOne(f) {
			laid = true
		}
	}
	return laid && m.takeClues()
}

// proofPatience is the guesses that may go into showing a puzzle proper. One that takes more
// is far beyond any grade that is asked for by name.
const proofPatience = 150

func (m *maker) isProper(ctx context.Context) bool {
	solutions, finished := countSolutions(ctx, grid.MustNew(m.shape, m.givens), 2, proofPatience)
	return finished && solutions == 1
}

// steerTries is how many changes a start gets.
const steerTries = 24

func (m *maker) steer(ctx context.Context, puzzle *Puzzle) bool {
	spares, undo := m.spares(), func() {}
	eased := false // a given has gone back, so taking others away would only go round in circles
	for try := 0; try < steerTries && ctx.Err() == nil; try++ {
		switch j := m.judgeClues(ctx); {
		case j.distance == 0:
			m.relaxations = relaxationsOf(m.shape)
			return m.confirm(ctx, puzzle)
		case j.tooHard && try > 0 && !eased:
			undo()
		case j.tooHard:
			eased = true
			if !m.giveMore() {
				return false
			}
			continue
		case eased:
			return false
		}
		for undo = nil; undo == nil; spares = spares[1:] {
			if len(spares) == 0 {
				return false
			}
			undo = m.remove(ctx, spares[0])
		}
	}
	return false
}

// A spare is givens or clues that a puzzle might do without.
type spare struct {
	givens orbit
	clues  []grid.Clue
}

// spares lists the givens in random order, and then the clues.
func (m *maker) spares() (all []spare) {
	for _, i := range m.random.Perm(len(m.orbits)) {
		if m.pattern == nil && m.isGiven(m.orbits[i]) {
			all = append(all, spare{givens: m.orbits[i]})
		}
	}
	for _, i := range m.random.Perm(len(m.layer.groups)) {
		if g := m.layer.groups[i]; !g.fixed {
			all = append(all, spare{clues: g.clues})
		}
	}
	return all
}

// remove takes a spare away if the puzzle stays proper, and returns how to put it back.
func (m *maker) remove(ctx context.Context, s spare) (undo func()) {
	groups, shape := m.layer.groups, m.shape
	undo = func() {
		m.give(s.givens)
		m.layer.groups = groups
		m.setShape(shape)
	}
	for _, c := range s.givens {
		m.givens[c] = grid.Blank
	}
	allowed := m.countGivens() >= m.fewest
	if s.clues != nil {
		at := slices.IndexFunc(groups, func(g clueGroup) bool { return &g.clues[0] == &s.clues[0] })
		family := groups[at].family
		m.layer.groups = slices.Delete(slices.Clone(groups), at, at+1)
		allowed = 4*m.layer.count(family) >= 3*m.share(family) && m.takeClues()
	}
	if allowed && m.isProper(ctx) {
		return undo
	}
	undo()
	return nil
}

// giveMore gives an orbit where the last climb stalled, or else anywhere.
func (m *maker) giveMore() bool {
	if m.pattern != nil {
		return false
	}
	open := m.meter.OpenCells()
	for _, i := range m.random.Perm(len(m.orbits)) {
		o := m.orbits[i]
		helps := open.Empty() || slices.ContainsFunc(o, func(c grid.Cell) bool { return open.Has(int(c)) })
		if !m.isGiven(o) && helps && m.countGivens()+len(o) <= m.most {
			m.give(o)
			return true
		}
	}
	return false
}

// judgeClues says only whether the puzzle is on target, too hard or too easy.
func (m *maker) judgeClues(ctx context.Context) judgement {
	tooHard, tooEasy := judgement{1, true}, judgement{1, false}
	ceiling := min(m.highest, ladder.HighestPlace())
	if m.Target.Technique == "" {
		ceiling = min(ceiling, grading.Grade(m.aimed).LimitFor(rule.ByClues).Score)
	}
	result := m.meter.Follow(ctx, ladder.Climb{Ceiling: ceiling}, m.shape, m.givens, m.solution)
	if result.Ending != ladder.Solved {
		return tooHard
	}
	if m.Target.Tier != 0 {
		m.board.Load(m.givens)
		if level := m.board.Weakest(nil); level != levelOf(m.Target.Tier) {
			return judgement{1, level > levelOf(m.Target.Tier)}
		}
	}
	if wanted := ladder.Technique(m.Target.Technique); wanted != "" && !result.Hardest.Is(wanted) {
		return tooEasy
	}
	if m.Target.Grade == 0 {
		return judgement{}
	}
	band, possible := grading.Grade(m.Target.Grade).Band(grading.Needs{Score: result.Score, Profile: rule.ByClues})
	band = stair{minutes: m.efforts}.narrow(band)
	switch effort := m.meter.Effort(ctx); {
	case !possible, !m.efforts.IsZero() && result.Score < clueStyles[m.aimed].plainest, effort < band.Low:
		return tooEasy
	case effort > band.High:
		return tooHard
	}
	return judgement{}
}
