package ladder

import "testing"

var singleExamples = []example{
	{
		HiddenSingle, "...37...4315..4...2...5..1...3....9..41...72..5....6...9..2...7...9..4321...46...",
		"1.2 {4} r3c3 => r3c3=4", withReference,
	},
	{
		NakedSingle, ".1..39.4.2....7...9..46...8.......3...2...6..15.2............13..5.1.7...4.9.....",
		"2.3 {7} r4c4 => r4c4=7", withReference,
	},
}

func TestSingles(t *testing.T) { checkExamples(t, singleExamples) }
