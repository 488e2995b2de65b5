package rule

// Package grid lays out the houses of these three, as it does the boxes.
var (
	diagonal = &Family{
		Name: "diagonal", Says: "both long diagonals hold every digit once",
		Traits: Crossovers,
	}
	jigsaw = &Family{
		Name: "jigsaw", Says: "crooked regions take the place of the boxes",
		Needs: "regions", Traits: Crossovers | Leftovers,
	}
	windoku = &Family{
		Name: "windoku", Says: "each of four shaded windows holds every digit once",
		OnlySize: 9, Traits: Crossovers | HiddenWindows,
	}
)
