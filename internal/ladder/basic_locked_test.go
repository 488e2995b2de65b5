package ladder

import "testing"

var lockedExamples = []example{
	{
		DirectPointing, ".5...3.4.64......7..2..73....81.6...2..7.5..1...2.94....78..9..3......25.1.3...8.",
		"1.7 {4} r4c5 r5c5 => r3c4=4", withReference,
	},
	{
		DirectClaiming, "A29...3...DF.B6.5...B.27CA1.G3..6B...D5......C.2G...19....B...A." +
			".F.A8.C5.D.E.7.3.....FB.7.4..6G.......DG.......B.3G4..79..2...F." +
			".5...8..DB..A93.3.......84.......CA..1.2.53.....4.2.F.6.A9.15.8." +
			".A...2....E9...F9.1......65...BG..D6.C9A21.B...7.EB.46...C...829",
		"1.9 {7} r12c2 r12c4 => r9c5=7", noReference,
	},
	{
		Pointing, "3.2...8.....41..3...6...5.9.3..7....5..691..7....4..8.1.3...4...7..32.....5...9.3",
		"2.6 {4} r1c2 r3c2 => r5c2-4", withReference,
	},
	{
		Claiming, "8............12..457...89.6...9..3.53..1.7.....5...79.7.........16.2..........5.3",
		"2.8 {6} r5c7 r5c8 => r4c8-6", withReference,
	},
}

func TestLockedCandidates(t *testing.T) { checkExamples(t, lockedExamples) }
