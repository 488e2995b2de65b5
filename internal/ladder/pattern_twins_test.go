package ladder

import "testing"

func TestTwins(t *testing.T) {
	checkKeyExamples(t, []keyExample{
		{
			WWing, "1......2.324.1...56..2......7.....4......2.835..3...194..92..5....74.8....68.....",
			"{46} r1c7 r1c4 r5c4 r5c2 => r5c7-6",
		},
		{
			RemotePair, "1....2...3......4..56.7.8......812...3..5...42.5..4...61.....2.....1.58...86..7..",
			"{39} r4c4 r6c5 r7c5 r7c9 => r4c9-3",
		},
	})
}
