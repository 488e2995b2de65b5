package ladder

import "testing"

func TestColouring(t *testing.T) {
	checkKeyExamples(t, []keyExample{
		{
			SimpleColouring, "......123.1..2..........4561.6.3..4..2...5...5..7..8....3.8....7..4....8.5.3.2.6.",
			"{9} r2c9 r4c6 r9c7 r2c7 r4c9 r5c4 r9c5 => r7c6-9 r8c6-9",
		},
		{
			MultiColouring, "1....2.3...45.6...7...3.....78.5...3.4...36..3..1..74....4....9..2..7..1....15.2.",
			"{6} r7c1 r7c8 r4c1 r6c5 r4c4 r8c5 => r8c8-6",
		},
	})
}
