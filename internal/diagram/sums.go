package diagram

import (
	"fmt"

	"ninefold/grid"
	"ninefold/rate"
)

// sumGroups tints the cages of a step, or the cells that the rule of 45 is about.
func sumGroups(step rate.Step) []group {
	houses := group{Meaning{Role: InHouse}, cellsOf(step.Houses)}
	if step.Sum == nil {
		var rivals []grid.Cell
		for _, cage := range step.Cages[1:] {
			rivals = append(rivals, cage.Cells...)
		}
		return []group{
			houses,
			{Meaning{InPattern, "the cage"}, step.Cages[0].Cells},
			{Meaning{Counterpart, "compared with it"}, rivals},
		}
	}
	houses.Text = fmt.Sprintf("add up to %d", len(step.Houses)*sumOfHouse(step.Houses[0]))
	in, out := sumTexts(*step.Sum)
	return []group{
		houses,
		{Meaning{InPattern, "inside: " + in}, step.Sum.Innies},
		{Meaning{Counterpart, "outside: " + out}, step.Sum.Outies},
	}
}

func sumOfHouse(h grid.House) int { return len(h.Cells) * (len(h.Cells) + 1) / 2 }

// sumTexts says what the innies add up to, and the outies. Where only their
// difference is known, the lesser is x.
func sumTexts(sum rate.HouseSum) (in, out string) {
	switch {
	case len(sum.Innies) == 0 || len(sum.Outies) == 0:
		return fmt.Sprint(sum.Total), fmt.Sprint(sum.Total)
	case sum.Total > 0:
		return fmt.Sprintf("x+%d", sum.Total), "x"
	case sum.Total < 0:
		return "x", fmt.Sprintf("x+%d", -sum.Total)
	default:
		return "x", "x"
	}
}

// tagSums tags a step's innies and outies with their sums.
func (d *Diagram) tagSums(step rate.Step) {
	if step.Sum != nil && len(step.Placements) == 0 { // a digit placed says it already
		in, out := sumTexts(*step.Sum)
		d.tag(step.Sum.Innies, in, InPattern)
		d.tag(step.Sum.Outies, out, Counterpart)
	}
}

// tag puts a text at the top right of the first cell, which sums and pencil marks leave free.
func (d *Diagram) tag(cells []grid.Cell, text string, r Role) {
	if len(cells) > 0 {
		d.Tags = append(d.Tags, Tag{d.corner(cells[0]), text, r})
	}
}
