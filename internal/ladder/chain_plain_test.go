package ladder

import "testing"

var chainExamples = []example{
	{
		XCycle, ".6.9.2.3.15...6.4...4..3......2....1..8.5.3.....3....6...7......9.....8.2.....6.9",
		"6.5 {4} r5c4 r9c4 r9c2 r7c1 r4c1 r4c6 => r6c1-4", withReference,
	},
	{
		YCycle, "..6.5....41.2.9.7.29..4.........2..1..48.69..6..4.........1..94.7.9.4.35....2.1..",
		"6.7 {3579} r9c3 r2c3 r2c7 r6c7 r6c3 => r6c5-7", withReference,
	},
	{
		TurbotFish, "..4.2..9.7..6.....9.6.31....2..7....4.7...1.3....1..2....19.5.7.....2..6.3..5.9..",
		"6.6 {5} r2c8 r5c8 r5c6 r1c6 => r1c9-5", withReference,
	},
	{
		XChain, "......3....27.8.46..6..3..7.3...4..2.2.8..1..6....18....93.....7.....6....5.96..1",
		"6.7 {9} r2c7 r2c2 r6c2 r5c1 r5c6 r1c6 => r1c9-9", withReference,
	},
	{
		MixedCycle, "6..4...3.9.16....2....9.5..3.....2.7.52....8......6..4....4.........7..913.5.....",
		"7.0 {27} r1c2 r1c5 r3c4 r1c6 => r3c6-2", withReference,
	},
	{
		ForcingChain, "2.5...7.1.4...2..9.6.1.....1.2........485..3.......18.........6.....7..87.3.9.2..",
		"7.1 {35} r3c7 r8c7 r7c7 r7c6 => r3c6-5", withReference,
	},
}

func TestChainsAndCycles(t *testing.T) { checkExamples(t, chainExamples) }
