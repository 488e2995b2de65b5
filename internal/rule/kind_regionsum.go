package rule

var regionSumRecipe = &Recipe{Count: 8, Lengths: []int{4, 5, 6, 7, 8}}

var regionSum = &Family{Name: "region-sum", Recipe: regionSumRecipe, Kinds: []*Kind{{
	Name: "region-sum", Noun: "region-sum line", Says: "the borders of the boxes cut it into pieces with equal sums",
	Site: OnPath, Order: Cyclic,
	Reduce:   func(r *Reducer, clue Clue) { r.EqualSums(piecesByBox(r, clue.Cells)) },
	Draw:     lineStyle{ink: Ink{0x6ec3f5, 0.33}, width: 0.16, dash: 0.2, gap: 0.3}.draw,
	FPuzzles: FPuzzles{Key: "regionsumline", AddOn: true},

	ISS:  "RegionSumLine",
	Look: Look{Figure: AsLine, Colours: "blue", Words: `region.sum|(same|equal) (sum|total|value)|sum to the same`},
}}}

// piecesByBox joins a loop's last piece to its first, if the two lie in one box.
func piecesByBox(on Grid, path []Cell) (pieces [][]Cell) {
	isLoop := IsLoop(path)
	if isLoop {
		path = path[1:]
	}
	for i, c := range path {
		if i == 0 || on.Box(c) != on.Box(path[i-1]) {
			pieces = append(pieces, nil)
		}
		pieces[len(pieces)-1] = append(pieces[len(pieces)-1], c)
	}
	last := len(pieces) - 1
	if isLoop && last > 0 && on.Box(pieces[0][0]) == on.Box(pieces[last][0]) {
		pieces[0] = append(pieces[0], pieces[last]...)
		return pieces[:last]
	}
	return pieces
}
