package ladder

import "testing"

func TestEmptyRectangle(t *testing.T) {
	checkKeyExamples(t, []keyExample{
		{
			EmptyRectangle, "...1.2.....3.4..5..56..74..8..72.3..62.........5.6...49.7...2......187.........83",
			"{9} r8c4 r9c4 r9c6 => r9c7-9",
		},
	})
}
