package rate

import "ninefold/internal/ladder"

// keyClueStep returns the hardest step that uses a cage, a sum or a clue, since that is
// where a solver gets stuck, even in a puzzle of the lowest tier. It is nil
// if there is none, or if a classic step is both advanced and harder.
func keyClueStep(steps []Step) (key *Step) {
	for i := range steps {
		step := &steps[i]
		if (step.working != nil || step.grounds != nil) && (key == nil || step.rank > key.rank) {
			key = step
		}
	}
	if key != nil && hardestOf(steps).rank >= max(ladder.LowestNotBasic, key.rank+1) {
		return nil
	}
	return key
}
