package rule

var samurai = layout("samurai",
	Origin{0, 0, "top left"}, Origin{0, 12, "top right"}, Origin{6, 6, "middle"},
	Origin{12, 0, "bottom left"}, Origin{12, 12, "bottom right"})

// layout makes the family of some overlapping grids, which are given in reading order.
func layout(name string, grids ...Origin) *Family {
	return &Family{Name: name, Grids: grids, OnlySize: 9, Traits: SharedBoxes}
}
