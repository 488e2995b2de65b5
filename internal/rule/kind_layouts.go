package rule

import "fmt"

var (
	samurai = layout("samurai", 0,
		Origin{0, 0, "top left"}, Origin{0, 12, "top right"}, Origin{6, 6, "middle"},
		Origin{12, 0, "bottom left"}, Origin{12, 12, "bottom right"})
	butterfly = layout("butterfly", 40,
		Origin{0, 0, "top left"}, Origin{0, 3, "top right"}, Origin{3, 0, "bottom left"}, Origin{3, 3, "bottom right"})
	flower = layout("flower", 48,
		Origin{0, 3, "top"}, Origin{3, 0, "left"}, Origin{3, 3, "middle"}, Origin{3, 6, "right"}, Origin{6, 3, "bottom"})
	sohei = layout("sohei", 92,
		Origin{0, 6, "top"}, Origin{6, 0, "left"}, Origin{6, 12, "right"}, Origin{12, 6, "bottom"})
	windmill = layout("windmill", 96,
		Origin{0, 3, "top"}, Origin{3, 12, "right"}, Origin{6, 6, "middle"}, Origin{9, 0, "left"}, Origin{12, 9, "bottom"})
	twodoku = layout("twodoku", 50, Origin{0, 0, "top left"}, Origin{6, 6, "bottom right"})

	gattai8 = chequered("gattai-8", 3, 5)
	shogun  = chequered("shogun", 3, 7)
	sumo    = chequered("sumo", 5, 5)
)

// chequered puts a grid on every black square of a board, so that neighbours share a corner box.
// They have no names, and go by where they start.
func chequered(name string, rows, columns int) *Family {
	const step = 6
	var grids []Origin
	for row := range rows {
		for column := row % 2; column < columns; column += 2 {
			grids = append(grids, Origin{step * row, step * column, fmt.Sprintf("r%dc%d", step*row+1, step*column+1)})
		}
	}
	return layout(name, 0, grids...)
}

// layout makes the family of some overlapping grids, which are given in reading order. With 0
// givens, it is carved as far as its grade allows.
func layout(name string, givens int, grids ...Origin) *Family {
	return &Family{Name: name, Grids: grids, OnlySize: 9, Traits: SharedBoxes, Recipe: &Recipe{Givens: givens}}
}
