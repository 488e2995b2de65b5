package ladder

import "testing"

func TestAlmostLockedSets(t *testing.T) {
	checkKeyExamples(t, []keyExample{
		{
			ALSXZ, ".1.....2.3.21..4.54....216.7...38.1...6..5...54.62...7...8..2..273..........9...1",
			"{35789} r7c8 r9c8 => r7c9-3",
		},
	})
}
