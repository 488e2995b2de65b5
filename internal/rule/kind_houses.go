package rule

// Package grid lays out the houses of these three, as it does the boxes.
var (
	diagonal = &Family{Name: "diagonal", Traits: Crossovers}
	jigsaw   = &Family{Name: "jigsaw", Needs: "regions", Traits: Crossovers | Leftovers}
	windoku  = &Family{Name: "windoku", OnlySize: 9, Traits: Crossovers | HiddenWindows}
)
