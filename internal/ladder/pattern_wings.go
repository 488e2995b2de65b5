package ladder

import "ninefold/grid"

// wing finds a pivot that sees two pincers, xz and yz. With a pivot xy one
// pincer is z, whichever the pivot is; with xyz, the pivot may be z itself. A
// cell that sees all that might be z is not z.
func wing(pivotDigits int, technique Technique, score Score) func(*Position) *Step {
	return sized{pivotDigits, technique, score}.wing
}

func (k sized) wing(p *Position) *Step {
	var memory, changedMemory [mostPeers + 1]grid.Cell
	changed := changedMemory[:0]
	for _, c := range p.cellsWith(2) {
		if p.anyChanged(c) {
			changed = append(changed, c)
		}
	}
	for _, pivot := range p.cellsWith(k.size) {
		// A new wing has a cell that has changed.
		if !p.anyChanged(pivot) && len(p.pincersAmong(changed, pivot, &memory)) == 0 {
			continue
		}
		pincers := p.pincersAmong(p.cellsWith(2), pivot, &memory)
		for i, a := range pincers {
			for _, b := range pincers[i+1:] {
				if s := k.wingOf(p, pivot, a, b); s != nil {
					return s
				}
			}
		}
	}
	return nil
}

func (k sized) wingOf(p *Position, pivot, a, b grid.Cell) *Step {
	own, all, z := p.candidates[pivot], p.candidates[a]|p.candidates[b], p.candidates[a]&p.candidates[b]
	if all != own|z || all.Len() != 3 || !p.anyChanged(pivot, a, b) {
		return nil
	}
	s := p.begin(k.technique, k.score, all)
	s.Cells, s.ExtraDigits = append(s.Cells, pivot, a, b), z
	p.eliminateSeen(z.First(), s.Cells[3-k.size:]...)
	return s.ifUseful()
}

// pincersAmong picks, of some cells with two candidates, those that see the pivot and have
// three digits between them and it.
func (p *Position) pincersAmong(cells []grid.Cell, pivot grid.Cell, memory *[mostPeers + 1]grid.Cell) []grid.Cell {
	count, own, candidates, sees := 0, p.candidates[pivot], p.candidates, p.visible[int(pivot)*len(p.candidates):]
	for _, c := range cells {
		memory[count] = c
		count += oneIf(sees[c]) & oneIf((candidates[c]|own).Len() == 3)
	}
	return memory[:count]
}
