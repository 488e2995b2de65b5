package ladder

import "testing"

var fishExamples = []example{
	{
		XWing, "....6...593......1..6..52..3....8.1...2...9...7.9....6..94..8..8......422...3....",
		"3.2 {7} r3c1 r7c1 r3c5 r7c5 => r7c8-7", withReference,
	},
	{
		Swordfish, "..3.....5.7.....9.5...34..2.5....9.6.....6....98.2..3742..78.....1......7..26..8.",
		"3.8 {1} r2c6 r6c6 r6c7 r9c7 r2c9 r9c9 => r2c1-1 r2c5-1", withReference,
	},
	{
		Jellyfish, ".79.6....8..3.....6..29.1....367.9.............19..2...17.3..2.2..1....9.8....51.",
		"5.2 {5} r2c2 r8c2 r3c3 r8c3 r2c5 r6c5 r3c9 r6c9 => r3c8-5 r6c1-5 r6c8-5", withReference,
	},
}

func TestFish(t *testing.T) { checkExamples(t, fishExamples) }
