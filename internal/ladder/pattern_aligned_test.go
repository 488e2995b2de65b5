package ladder

import (
	"slices"
	"testing"
)

var alignedExamples = []example{
	{
		AlignedPair, ".....78..7...94.....8.31.4...9....524.......651....7...6.91.5.....42...8..13.....",
		"6.2 {1349} r8c7 r6c9 => r6c9-4", withReference,
	},
	{
		AlignedTriple, ".3..1...74..3......1...6.3......1.58.5....6.....8.7.29..69....17........3.2.4....",
		"7.5 {2589} r2c3 r1c7 r1c8 => r2c3-5", withReference,
	},
}

func TestAlignedExclusion(t *testing.T) { checkExamples(t, alignedExamples) }

func TestTheQuickTestForAlignedPairsMissesNone(t *testing.T) {
	found, spared := 0, 0
	atEachHardStep(t, slices.Concat(alignedExamples, chainExamples, forcingExamples), func(p *Position) {
		if (Climb{Ceiling: 61}).Run(t.Context(), p).Ending == Solved {
			return
		}
		a := alignment{Position: p, size: 2}
		p.since = 0
		switch may, has := p.mayHaveAlignedPair(), a.search(); {
		case has && !may:
			t.Errorf("the pair %v is missed", a.cells[:2])
		case has:
			found++
		case !may:
			spared++
		}
	})
	if found == 0 || spared == 0 {
		t.Errorf("%d pairs were found, and %d searches spared", found, spared)
	}
}
