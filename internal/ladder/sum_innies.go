package ladder

import (
	"math/bits"

	"ninefold/grid"
	"ninefold/internal/sums"
)

// The rule of 45: houses have a known total, and so have the cages in them. What is
// over lies in the innies, cells of the houses that those cages miss, less the
// outies, cells of the cages that stick out.

// A houseSum is one way to apply the rule.
type houseSum struct {
	cut     *sums.Cut
	counted sums.Set      // the crossing cages that are added whole
	whole   sums.Equation // with its filled cells
	score   Score
}

// houseSums lists the sums that are short enough to use, with these cells open.
type houseSums struct {
	open   sums.Set
	list   []houseSum
	listed int // the cuts looked at so far
	known  map[[2]sums.Set]bool
}

func (h *houseSums) forget() {
	h.open, h.list, h.listed = sums.Set{}, h.list[:0], 0
	if clear(h.known); h.known == nil {
		h.known = map[[2]sums.Set]bool{}
	}
}

// The limits of what people add up.
const (
	fewHouses  = 3
	longestSum = 5 // in open cells, unless they lie in one cage
)

// sumScore places a sum in the order. Many houses make it as hard as one more cell
// does, and so do several cells on opposite sides.
func sumScore(in, out, houses int) Score {
	if in+out == 1 && houses == 1 {
		return oneHouseScore
	}
	scores := [...]Score{1: fewHousesScore, TwoCellsScore, threeCellsScore, FourCellsScore, longSumScore}
	cells := in + out
	if cells > 2 && in > 0 && out > 0 {
		cells++
	}
	if houses > fewHouses {
		cells++
	}
	if cells >= len(scores) {
		return Top
	}
	return scores[cells]
}

// sumsUpTo lists at least the sums of so many houses.
func (p *Position) sumsUpTo(houses int) []houseSum {
	k := p.cageSums()
	h, open := &k.houseSums, p.OpenCells()
	if h.open != open {
		h.forget()
		h.open = open
	}
	for ; h.listed < len(k.Cuts) && len(k.Cuts[h.listed].Houses) <= houses; h.listed++ {
		k.addSums(&k.Cuts[h.listed])
		p.work += 50
	}
	return h.list
}

// addSums lists a cut's innies, its outies, and the shortest mixture of both.
func (k *cageMemory) addSums(cut *sums.Cut) {
	open := k.houseSums.open
	var closed, split, mostlyInside sums.Set // cages with no open outie; with both kinds
	shortest := 0
	for i := range cut.Crossing.All() {
		cells := k.Cages[i].In.And(open)
		in, out := cells.And(cut.Cells).Len(), cells.Without(cut.Cells).Len()
		if shortest += min(in, out); shortest > longestSum {
			return
		}
		closed, split = closed.WithIf(out == 0, i), split.WithIf(in > 0 && out > 0, i)
		mostlyInside = mostlyInside.WithIf(in > out, i)
	}
	k.addSum(cut, closed, split)
	if !split.Empty() {
		k.addSum(cut, closed.Or(split), split)
	}
	if mostlyInside.Meets(split) && !split.Within(mostlyInside) {
		k.addSum(cut, closed.Or(mostlyInside), split)
	}
}

func (k *cageMemory) addSum(cut *sums.Cut, counted, split sums.Set) {
	h, whole := &k.houseSums, k.Counting(cut, counted)
	in, out := whole.In.And(h.open), whole.Out.And(h.open)
	score := sumScore(in.Len(), out.Len(), len(cut.Houses))
	if cells := in.Or(out); cells.Len() > 1 && split.Len() == 1 && cells.Within(k.Cages[split.First()].In) {
		score = sumScore(2, 0, len(cut.Houses)) // a part of a cage is as easy to use as a cage
	}
	if in.Or(out).Empty() || score == Top {
		return
	}
	if !h.known[[2]sums.Set{in, out}] && !h.known[[2]sums.Set{out, in}] {
		h.known[[2]sums.Set{in, out}] = true
		h.list = append(h.list, houseSum{cut, counted, whole, score})
	}
}

// findHouseSum finds a use of the rule of 45 that has the score.
func findHouseSum(p *Position, score Score) *Step {
	houses := grid.MaxSize
	switch score {
	case oneHouseScore:
		houses = 1
	case fewHousesScore:
		houses = fewHouses
	}
	list, changed := p.sumsUpTo(houses), p.changedCells()
	for i := range list {
		if sum := &list[i]; sum.score == score && sum.whole.Cells().Meets(changed) {
			if s := p.useSum(sum); s != nil {
				return s
			}
		}
	}
	return nil
}

func (p *Position) beginSum(sum *houseSum) *Step {
	k := p.cageSums()
	w := Working{Cage: NoCage, ByHouses: true, Counted: sum.cut.Inside.Or(sum.counted)}
	w.In, w.Out = sum.whole.In.And(k.houseSums.open), sum.whole.Out.And(k.houseSums.open)
	w.FilledIn, w.FilledOut = sum.whole.In.Without(w.In), sum.whole.Out.Without(w.Out)
	w.Total = sum.whole.Total - p.totalOf(w.FilledIn) + p.totalOf(w.FilledOut)
	cage, caged := p.shape.CageOf(grid.Cell(w.Cells().First()))
	technique := Innies
	switch one := w.Cells().Len() == 1; {
	case one && w.Out.Empty():
		technique = SingleInnie
	case one:
		technique = SingleOutie
	case caged && k.Cages[cage].Total != 0 && w.Cells().Within(k.Cages[cage].In):
		technique, w.Cage = CageSplitting, cage
	case w.In.Empty():
		technique = Outies
	case !w.Out.Empty():
		technique = Difference
	}
	s := p.beginWorking(technique, sum.score, w)
	s.Houses = append(s.Houses, sum.cut.Houses...)
	return s
}

func (p *Position) totalOf(filled sums.Set) (total int) {
	for c := range filled.All() {
		total += int(p.solution[c])
	}
	return total
}

func (p *Position) useSum(sum *houseSum) *Step {
	s := p.beginSum(sum)
	e := s.Working.Equation
	if e.In.Empty() {
		e = e.Turned()
	}
	switch {
	case len(s.Cells) == 1:
		s.Digits = grid.Only(grid.Digit(e.Total))
		return s.place(s.Cells[0], grid.Digit(e.Total))
	case !e.Out.Empty() || p.cageSums().Distinct(e.In) != e.In:
		usable := p.usableIn(e)
		return p.eliminateUnusable(&usable).ifUseful()
	}
	g := p.regroup(new(group), e.In, e.Total)
	s.Working.Left = g.sets
	if g.usable != g.candidates {
		s.Digits, _ = g.table.Common(g.sets)
		return p.eliminateUnusable(&g.usable)
	}
	s.Technique, s.Digits = RequiredDigit, p.eliminateRequired(g, &g.fit)
	return s.ifUseful()
}

// A placing tries digits in the open cells of an equation, where a digit may repeat
// unless its cells see each other.
type placing struct {
	*Position
	cells       []grid.Cell
	signs       [longestSum]int
	allowed     digitsOf
	chosen      digitsOf
	least, most [longestSum + 1]int // what the cells from each one on can add
}

// usableIn returns, for each cell of the step, the digits that some filling gives it.
func (p *Position) usableIn(e sums.Equation) (usable digitsOf) {
	f := placing{Position: p, cells: p.step.Cells}
	for at := len(f.cells) - 1; at >= 0; at-- {
		digits := p.candidates[f.cells[at]]
		low, high, sign := int(digits.First()), bits.Len32(uint32(digits)), 1
		if e.Out.Has(int(f.cells[at])) {
			low, high, sign = -high, -low, -1
		}
		f.allowed[at], f.signs[at], f.least[at], f.most[at] = digits, sign, f.least[at+1]+low, f.most[at+1]+high
	}
	for at, c := range f.cells {
		for d := range p.candidates[c].All() {
			if f.allowed[at] = grid.Only(d); usable[at].Has(d) || !f.fill(0, e.Total) {
				continue
			}
			for i := range f.cells {
				usable[i] |= f.chosen[i]
			}
		}
		f.allowed[at] = usable[at]
	}
	return usable
}

func (f *placing) fill(at, total int) bool {
	if f.work++; total < f.least[at] || total > f.most[at] {
		return false
	}
	if at == len(f.cells) {
		return true
	}
	digits := f.allowed[at]
	for i, c := range f.cells[:at] {
		if f.sees(c, f.cells[at]) {
			digits &^= f.chosen[i]
		}
	}
	for d := range digits.All() {
		if f.chosen[at] = grid.Only(d); f.fill(at+1, total-f.signs[at]*int(d)) {
			return true
		}
	}
	return false
}
