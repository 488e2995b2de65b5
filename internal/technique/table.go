package technique

import "ninefold/internal/ladder"

// table is in the order of a glossary. The first entry that has a technique counts.
var table = []Entry{
	{members: members{ladder.HiddenSingle, ladder.NakedSingle, ladder.Search}},

	// Clues
	{members: members{ladder.ClueLimits}, Topic: "clue_limits"},
	{members: members{ladder.ClueLastCell}, Topic: "clue_last_cell"},
	{members: members{ladder.CluePair}, Topic: "clue_pair"},
	{members: members{ladder.ClueSum, ladder.ClueCases, ladder.ClueCombinations}, Topic: "clue_cases"},
	{members: members{ladder.ClueDigit}, Topic: "clue_digit"},
	{members: members{ladder.ClueInnies}, Topic: "clue_innies"},
	{members: members{ladder.TwoClues, ladder.CluesInHouse}, Topic: "clues_together"},

	// Boxes and lines
	{members: members{ladder.Pointing, ladder.DirectPointing}, Topic: "pointing", landmarks: firstTwo},
	{members: members{ladder.Claiming, ladder.DirectClaiming}, Topic: "claiming", landmarks: firstTwo},

	// Further houses
	{members: members{ladder.SharedBox}, Topic: "shared_box", landmarks: first},
	{
		members: members{ladder.HiddenWindow}, Topic: "hidden_window",
		landmarks: last, Houses: "hidden window", Hint: ByHouses,
	},
	{members: members{ladder.Crossover}, Topic: "crossover", landmarks: first},
	{
		members: members{ladder.Leftovers}, Topic: "leftovers",
		base: firstHalf, landmarks: firstHalf, Houses: "in both", Leftovers: true, Hint: ByHouses,
	},

	// Cages
	{members: members{ladder.LastCell}, Topic: "last_cell"},
	{members: members{ladder.SingleCombination, ladder.CageCombinations}, Topic: "cage_combinations"},
	{members: members{ladder.RequiredDigit}, Topic: "required_digit"},
	{
		members: members{ladder.SingleInnie, ladder.SingleOutie, ladder.Innies, ladder.Outies, ladder.Difference},
		Topic:   "innies",
	},
	{members: members{ladder.CageSplitting}, Topic: "cage_splitting"},
	{members: members{ladder.CageOverlap}, Topic: "cage_overlap"},
	{members: members{ladder.CageComparison}, Topic: "cage_comparison"},
	{members: members{ladder.KillerPair}, Topic: "killer_pair"},

	// Subsets
	{members: members{ladder.NakedPair, ladder.NakedTriple, ladder.NakedQuad}, Topic: "naked"},
	{members: members{ladder.LargeSubset}, Topic: "naked", landmarks: first},
	{members: members{ladder.HiddenPair, ladder.HiddenTriple, ladder.HiddenQuad}, Topic: "hidden"},
	{members: members{ladder.DirectHiddenPair, ladder.DirectHiddenTriple}, Topic: "hidden"},

	// Patterns
	{members: members{"finned", "sashimi"}, Topic: "fins", base: firstHalf, landmarks: firstHalf, SecondPart: "fin"},
	{
		members: members{ladder.XWing, ladder.Swordfish, ladder.Jellyfish}, Topic: "fish",
		base: firstHalf, landmarks: firstHalf,
	},
	{members: members{ladder.WWing}, Topic: "w_wing", Hint: ByEnds},
	{members: members{ladder.XYWing, ladder.XYZWing}, Topic: "wings"},
	{members: members{ladder.RemotePair}, Topic: "remote_pair"},
	{
		members: members{ladder.EmptyRectangle}, Topic: "empty_rectangle",
		base: all, landmarks: firstTwo, SecondPart: "two places in a line",
	},
	{members: members{ladder.AvoidableRectangle}, Topic: "avoidable_rectangle"},
	{members: members{ladder.HiddenRectangle, ladder.RectangleType6}, Topic: "hidden_rectangle"},
	{members: members{ladder.UniqueRectangle, ladder.UniqueLoop, ladder.IncompleteRectangle}, Topic: "loops"},
	{members: members{ladder.BUG}, Topic: "bug"},
	{members: members{ladder.AlignedPair, ladder.AlignedTriple}, Topic: "exclusion", Hint: WithoutDigits},
	{members: members{ladder.TurbotFish}, Topic: "turbot", base: all, landmarks: firstTwo},
	{members: members{ladder.SimpleColouring, ladder.MultiColouring}, Topic: "colouring"},
	{members: members{ladder.SueDeCoq}, Topic: "sue_de_coq", base: all, SecondPart: "outside the crossing"},
	{members: members{ladder.ALSXZ}, Topic: "als", SecondPart: "second set"},

	// Chains
	{members: members{ladder.OneDigitChain}, Topic: "short_chains"},
	{members: members{ladder.XYChain}, Topic: "short_chains", Hint: ByCells},
	{members: members{ladder.RegionChains, ladder.DynamicRegion}, Topic: "chains", landmarks: first},
	{members: members{ladder.XCycle, ladder.YCycle, ladder.MixedCycle}, Topic: "chains"},
	{members: members{ladder.XChain, ladder.ForcingChain, ladder.InferenceChain}, Topic: "chains"},
	{members: members{ladder.ClueChain, ladder.ClueClash}, Topic: "chains"},
	{members: members{ladder.Nishio, ladder.CellChains, ladder.Dynamic}, Topic: "chains"},
}
