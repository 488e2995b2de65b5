package ladder

import "testing"

func TestSueDeCoq(t *testing.T) {
	checkKeyExamples(t, []keyExample{
		{
			SueDeCoq, ".1....2..3....4.56...7..8...451...2..3..6....1....3..4..86......7.24...55....9.8.",
			"{2678} r1c1 r3c1 => r5c1-8 r1c3-7",
		},
	})
}
