package sketch

import (
	"math"
	"slices"
	"strings"

	"ninefold/grid"
	"ninefold/internal/rule"
)

type path = []grid.Cell

func backwards(p path) path {
	p = slices.Clone(p)
	slices.Reverse(p)
	return p
}

// pathOf lists the cells that a line runs through. It is nil for one that leaves the
// grid or follows the borders of cells.
func (so *sorter) pathOf(points []Point) (cells path) {
	const inset, onBorder = 0.1, 0.02
	if len(points) < 2 {
		return nil
	}
	// An end may lie on the rim of its cell, as a diagonal's does.
	points = slices.Clone(points)
	last := len(points) - 1
	if len(so.cellsNear(points[0], onBorder)) != 1 {
		points[0] = moved(points[0], points[1], inset)
	}
	if len(so.cellsNear(points[last], onBorder)) != 1 {
		points[last] = moved(points[last], points[last-1], inset)
	}
	for i, p := range points {
		near := so.cellsNear(p, onBorder)
		switch {
		case len(near) > 1 && i > 0 && i < last:
			continue
		case len(near) != 1 || len(cells) > rule.LongestPath:
			return nil
		case len(cells) == 0:
			cells = near
		}
		for at := cells[len(cells)-1]; at != near[0]; cells = append(cells, at) {
			way := rule.WayBetween(so.on, at, near[0])
			at, _ = rule.Next(so.on, at, rule.Way{Down: sign(way.Down), Right: sign(way.Right)})
		}
	}
	if len(cells) < 2 {
		return nil
	}
	return cells
}

func sign(n int) int { return min(max(n, -1), 1) }

func moved(p, towards Point, by float64) Point {
	share := by / max(p.distance(towards), by)
	return Point{p.Row + share*(towards.Row-p.Row), p.Column + share*(towards.Column-p.Column)}
}

// discAt finds a circle or a pill that covers a cell and passes a test, and lists its cells.
func (so *sorter) discAt(c grid.Cell, suits func(Shape) bool) (index int, cells []grid.Cell) {
	const smallest, longest = 0.5, 3.2
	for i, shape := range so.shapes {
		width, height := shape.Width, shape.Height
		if !shape.Rounded || min(width, height) < smallest || max(width, height) > longest || !suits(shape) {
			continue
		}
		if math.Mod(math.Abs(shape.Angle), 180) == 90 {
			width, height = height, width
		}
		count, step := math.Round(max(width, height)+0.1), Point{0, 1}
		if height > width {
			step = Point{1, 0}
		}
		cells = nil
		for along := (1 - count) / 2; along < count/2; along++ {
			at := Point{shape.Middle.Row + along*step.Row, shape.Middle.Column + along*step.Column}
			cells = append(cells, so.cellsNear(at, 0.25)...)
		}
		if len(cells) == int(count) && slices.Contains(cells, c) {
			return i, cells
		}
	}
	return -1, nil
}

func isRing(s Shape) bool { return s.Border.isInk() && s.Fill != s.Border }

func (so *sorter) addArrows(arrows []Line) {
	var shafts []mark
	var branches []path
	for _, arrow := range arrows {
		if len(arrow.Points) < 2 || so.addSlant(arrow.Points) {
			continue
		}
		cells := so.pathOf(arrow.Points)
		if cells == nil {
			so.addUnknown("", "stray arrow")
			continue
		}
		ring, circle := so.discAt(cells[0], isRing)
		if ring < 0 {
			branches = append(branches, cells)
			continue
		}
		so.use(ring)
		for len(cells) > 0 && slices.Contains(circle, cells[0]) {
			cells = cells[1:]
		}
		shafts = append(shafts, mark{Clue: grid.Clue{Cells: cells, Circle: circle}})
	}
	shafts, branches = graft(shafts, branches)
	for _, shaft := range shafts {
		so.add(look{rule.AsArrow, rule.OnPath, "", "arrow"}, shaft)
	}
	for range branches {
		so.addUnknown("", "stray arrow")
	}
}

// graft makes a whole clue, from the root on, of each branch that has an end on a stem.
func graft(stems []mark, branches []path) (all []mark, loose []path) {
	loose = branches
	for i := 0; i < len(stems); i++ {
		stem := stems[i]
		loose = slices.DeleteFunc(loose, func(branch path) bool {
			for _, way := range []path{branch, backwards(branch)} {
				if at := slices.Index(stem.Cells, way[0]); at >= 0 {
					whole := stem
					whole.Cells = slices.Concat(stem.Cells[:at], way)
					stems = append(stems, whole)
					return true
				}
			}
			return false
		})
	}
	return stems, loose
}

// addSlant takes an arrow that points along a diagonal from outside the grid, with the number nearest to it.
func (so *sorter) addSlant(points []Point) bool {
	from, to := points[0], points[len(points)-1]
	if _, inside := so.cellAt(moved(from, to, -0.05)); inside {
		return false
	}
	way := rule.Way{Down: int(math.Copysign(1, to.Row-from.Row)), Right: int(math.Copysign(1, to.Column-from.Column))}
	slope := float64(way.Down * way.Right)
	label, nearest := -1, 1.0
	for i, shape := range so.shapes {
		_, inside := so.cellAt(shape.Middle)
		if distance := shape.Middle.distance(from); !inside && shape.Text != "" && distance < nearest {
			label, nearest = i, distance
		}
	}
	for _, cells := range rule.Places(rule.OutsideDiagonal, so.on) {
		first := Point{float64(so.on.Row(cells[0])) + 0.5, float64(so.on.Column(cells[0])) + 0.5}
		_, hasCellBefore := rule.Next(so.on, cells[0], rule.Way{Down: -way.Down, Right: -way.Right})
		isInLine := math.Abs((first.Row-to.Row)-slope*(first.Column-to.Column)) < 0.5
		if label >= 0 && isInLine && !hasCellBefore && slices.Equal(cells, rule.Ray(so.on, cells[0], way)) {
			so.used[label] = true
			m := mark{grid.Clue{Cells: cells}, strings.TrimSpace(so.shapes[label].Text)}
			so.add(look{rule.AsArrow, rule.OutsideDiagonal, "", "outside arrow"}, m)
			return true
		}
	}
	return false
}

func (so *sorter) addLines(lines []Line) {
	var colours []Colour
	paths := map[Colour][]path{}
	for _, line := range lines {
		cells := so.pathOf(line.Points)
		sorted := slices.Sorted(slices.Values(cells))
		switch {
		case !line.Colour.isInk():
		case cells == nil:
			so.addUnknown(line.Colour, "stroke")
		case so.isDiagonal(sorted) && so.joinsCorners(line):
			so.add(diagonalLook, on(sorted...))
		default:
			if paths[line.Colour] == nil {
				colours = append(colours, line.Colour)
			}
			paths[line.Colour] = append(paths[line.Colour], cells)
		}
	}
	for _, colour := range colours {
		rest := paths[colour]
		if so.words.mayMean(rule.AsBulbLine) && !so.words.areOfPlainLines(colour) {
			rest = so.addBulbLines(colour, rest)
		}
		for _, cells := range rest {
			if !so.words.mayMean(rule.AsRingedLine) || !so.addRingedLine(colour, cells) {
				so.add(look{rule.AsLine, rule.OnPath, colour, "line"}, on(cells...))
			}
		}
	}
}

// joinsCorners tells a marked diagonal from a line that ends in the middles of its corner cells.
func (so *sorter) joinsCorners(line Line) bool {
	length := line.Points[0].distance(line.Points[len(line.Points)-1])
	return length > math.Sqrt2*(float64(so.on.Size())-0.5)
}

// addBulbLines takes the lines that lead to a disc of their own colour, and returns the others.
func (so *sorter) addBulbLines(colour Colour, paths []path) (rest []path) {
	bulbAt := func(c grid.Cell) int {
		bulb, _ := so.discAt(c, func(s Shape) bool { return s.Fill == colour })
		return bulb
	}
	hasBulb := func(c grid.Cell) bool { return bulbAt(c) >= 0 }
	var stems []mark
	for _, cells := range paths {
		if !hasBulb(cells[0]) && hasBulb(cells[len(cells)-1]) {
			cells = backwards(cells)
		}
		at := slices.IndexFunc(cells, hasBulb)
		if at < 0 {
			rest = append(rest, cells)
			continue
		}
		so.use(bulbAt(cells[at]))
		stems = append(stems, on(cells[at:]...))
		if at > 0 {
			stems = append(stems, on(backwards(cells[:at+1])...))
		}
	}
	stems, rest = graft(stems, rest)
	for _, stem := range stems {
		so.add(look{rule.AsBulbLine, rule.OnPath, colour, "thermometer"}, stem)
	}
	return rest
}

// addRingedLine takes a line that has a circle at each end, as one clue from each circle to the next.
func (so *sorter) addRingedLine(colour Colour, cells path) bool {
	first, _ := so.discAt(cells[0], isRing)
	last, _ := so.discAt(cells[len(cells)-1], isRing)
	if first < 0 || last < 0 {
		return false
	}
	from := 0
	for i, c := range cells {
		ring, _ := so.discAt(c, isRing)
		if ring < 0 {
			continue
		}
		so.use(ring)
		if i > from+1 {
			so.add(look{rule.AsRingedLine, rule.OnPath, colour, "circled line"}, on(cells[from:i+1]...))
		}
		from = i
	}
	return true
}

// joined makes one line of those that meet end to end, or if it may branch, of those with an end on another.
func joined(marks []mark, mayBranch bool) []mark {
	var lines []mark
	for _, m := range marks {
		for i := 0; i < len(lines); i++ {
			if both := join(lines[i].Cells, m.Cells, mayBranch); both != nil {
				m = on(both...)
				lines = slices.Delete(lines, i, i+1)
				i = -1 // the longer line may meet one that was passed
			}
		}
		lines = append(lines, m)
	}
	return lines
}

func join(a, b path, mayBranch bool) path {
	for _, first := range []path{a, backwards(a)} {
		for _, second := range []path{b, backwards(b)} {
			end := first[len(first)-1]
			if end == second[0] {
				return slices.Concat(first, second[1:])
			}
			if mayBranch && (slices.Contains(second, end) || slices.Contains(first, second[0])) {
				return slices.Concat(a, b)
			}
		}
	}
	return nil
}
