package ladder

import "testing"

func TestInferenceChains(t *testing.T) {
	checkKeyExamples(t, []keyExample{
		{
			OneDigitChain, "...1...2.1.2..3...4.5.6.7...4.65...15.8..76........8.77..38...9..6....7..9.71....",
			"{2} r3c4 r5c4 r5c9 r4c7 r7c7 r7c6 => r3c6-2",
		},
		{
			XYChain, "1..2....3..2.1....34...5..1.3..6..2.7....8.....975..4.8....95....6.3.7.........89",
			"{16789} r3c3 r3c5 r3c4 r7c4 r7c2 => r1c2-7 r2c2-7 r7c3-7 r9c3-7",
		},
		{
			InferenceChain, "...12....3....45....1..6.2..43...1..7.2....4.5..47..6317.34..8.8.....75...6...4.9",
			"{89} r3c2 r3c1 r4c1 r4c8 r5c7 r1c7 r3c7 => r3c9-8",
		},
	})
}
