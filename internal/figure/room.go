package figure

import (
	"math"
	"slices"

	"ninefold/internal/rule"
)

// CrowdsCells reports whether marks lie on top of the cells' edges or corners, which
// pencil marks must then keep away from.
func (f *Figure) CrowdsCells() bool { return slices.ContainsFunc(f.Over, f.isOnGrid) }

// HeadsCells reports whether sums or letters stand at the top of cells, so that pencil
// marks must begin below them.
func (f *Figure) HeadsCells() bool {
	return len(f.Labels) > 0 || slices.ContainsFunc(f.Over, func(m rule.Mark) bool {
		at := m.Points[0]
		isOnLine := at.X == math.Trunc(at.X) || at.Y == math.Trunc(at.Y)
		return m.Text != "" && f.isOnGrid(m) && !isOnLine
	})
}

func (f *Figure) isOnGrid(m rule.Mark) bool {
	at := m.Points[0]
	return at.X > 0 && at.Y > 0 && at.X < float64(f.Width) && at.Y < float64(f.Height)
}
