package ladder

import "testing"

var wingExamples = []example{
	{
		XYWing, ".....86.9..2.7..183...2.....36.....4...7.2...4.....85.....1...682..9.5..5.43.....",
		"4.2 {179} r5c1 r1c1 r6c3 => r1c3-7", withReference,
	},
	{
		XYZWing, "3...8.41....2.4...8.25........69....4...5........4385.29....3.6.......4....91..2.",
		"4.4 {157} r4c1 r5c2 r8c1 => r6c1-7", withReference,
	},
}

func TestWings(t *testing.T) { checkExamples(t, wingExamples) }
