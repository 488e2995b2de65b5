package cover

import (
	"strings"

	"ninefold/book/internal/canvas"
)

// The colours of the children's design.
var (
	coral  = canvas.RGB(0xff7a6b)
	yellow = canvas.RGB(0xffd23f)
	lime   = canvas.RGB(0x7ddc6a)
	pink   = canvas.RGB(0xff9fd0)
	orange = canvas.RGB(0xffa53d)
	aqua   = canvas.RGB(0x8fe3f5)

	grass    = canvas.RGB(0x7ccf4f)
	farGrass = canvas.RGB(0x3fa848)

	// crayons are light enough for dark lettering.
	crayons = []canvas.Colour{coral, yellow, lime, pink, orange, aqua}
)

// kidsFront has a title in the sky, and a card that leans on the hills beside a pencil.
// Its lengths are points of a 6×9 cover.
func (c sheet) kidsFront() {
	const (
		footRoom, footInset        = 60, 10
		mostOfWidth, mostOfHeight  = 0.56, 0.37 // the shares of the front that the card may take
		leftOfCentre               = 0.72       // the share of the card that is, to leave the pencil room
		cardLift, cardTilt         = 16, -5     // above the foot, and in degrees
		shadowDepth, crayonPaling  = 0.35, 0.2  // the shares of black and of white
		pencilGap, pencilLift      = 52, 4      // of its point, from the card and the foot
		pencilLength, titleClearOf = 150, 30    // the title keeps that far above the card
	)
	u, safe, foot := c.unit, c.safe(), c.footTop(footRoom)
	side := min(mostOfWidth*c.Front.W, mostOfHeight*c.Front.H)
	card := canvas.Rect{X: safe.Centre() - leftOfCentre*side, Y: foot - cardLift*u - side, W: side, H: side}
	c.drawLandscape(foot)
	c.drawKidsTitle(strip(safe, safe.Y, card.Y-titleClearOf*u))
	pale := make([]canvas.Colour, len(crayons))
	for i, crayon := range crayons {
		pale[i] = crayon.Mix(canvas.White, crayonPaling)
	}
	c.drawCard(card, cardTilt, Look{nearBlack, canvas.White, pale}, c.field.Mix(canvas.Black, shadowDepth))
	c.drawPencil(canvas.Point{X: card.Right() + pencilGap*u, Y: foot - pencilLift*u}, pencilLength*u)
	if c.says.Tagline != "" {
		c.drawStarBadge(card)
	}
	c.drawFoot(strip(safe, foot+footInset*u, safe.Bottom()), grass)
}

// drawKidsTitle adds a sun and a cloud, if no series heads the area and the title leaves room.
func (c sheet) drawKidsTitle(area canvas.Rect) {
	const (
		titleType, blockSide = 120, 84 // at most
		sunDiameter          = 104
		sunInset, sunDepth   = 0.42, 0.9 // of its centre from the corner, and of the room it takes, in diameters
		cloudRight, cloudLow = 70, 52    // from the other corner
		cloudSize, whiteness = 54, 0.9
	)
	u, head := c.unit, c.drawSeries(area, centred)
	title := c.title(masthead{
		align: centred, width: head.W, size: titleType, colour: c.highlight,
		keyword: func(text string, scale float64) piece { return c.letterBlocks(text, head.W, blockSide*u*scale) },
	})
	sun := sunDiameter * u
	if head.Y == area.Y && title(1).h+sun < head.H {
		c.drawSun(canvas.Point{X: area.Right() - sunInset*sun, Y: area.Y + sunInset*sun}, sun)
		cloud := canvas.Point{X: area.X + cloudRight*u, Y: area.Y + cloudLow*u}
		c.Add(cloudAt(cloud, cloudSize*u, c.field.Mix(canvas.White, whiteness))...)
		head = head.Below(head.Y + sunDepth*sun)
	}
	c.put(head, centred, centred, title)
}

// drawStarBadge sets the count on a star at the card's upper right corner.
func (c sheet) drawStarBadge(card canvas.Rect) {
	const badgeDiameter = 104
	// In diameters: how far its centre is beyond the card, and below its top.
	const beyond, within, starRadius = 0.56, 0.36, 0.58
	diameter := badgeDiameter * c.unit
	centre := canvas.Point{
		X: card.Right() + beyond*diameter,
		Y: card.Y + within*diameter,
	}
	c.Add(burst(centre, starRadius*diameter, c.accent))
	c.drawBadge(centre, diameter, legibleOn(c.accent))
}

// Toy blocks are measured in steps, from the middle of one to that of the next.
const (
	blockLetter, blockRow  = 0.84, 1.3  // the size of the type, and the height of a row
	blockWidth, blockExtra = 0.94, 0.14 // a block is that much taller than wide
	blockCorner            = 0.16
	blockRim, rimCorner    = 0.04, 0.2 // of the white around it
	blockBounce, blockTilt = 0.05, 5   // up and down by turns, and in degrees
	crayonsSkippedEachRow  = 3         // so that no block stands on one of its own colour
)

// letterBlocks spells a word or two on toy blocks. It is the zero piece for more.
func (c sheet) letterBlocks(text string, width, largest float64) piece {
	const mostWords, mostLetters = 2, 8
	words, longest := strings.Fields(text), 0
	for _, word := range words {
		longest = max(longest, len([]rune(word)))
	}
	if len(words) > mostWords || longest > mostLetters || longest == 0 {
		return piece{}
	}
	step := min(largest, width/float64(longest))
	with := penFor(text, c.faces.Title, max(blockLetter*step, c.leastType()), nearBlack)
	var rows []piece
	for row, word := range words {
		letters := strings.Split(word, "")
		draw := func(x, y float64) {
			for i, letter := range letters {
				way := float64(i%2*2 - 1) // −1 and 1 by turns
				centre := canvas.Point{X: x + step*(float64(i)+0.5), Y: y + step*(blockRow/2+blockBounce*way)}
				c.drawBlock(centre, step, blockTilt*way, crayons[(i+crayonsSkippedEachRow*row)%len(crayons)])
				c.write(with, centred, centre.X, with.BaselineAround(centre.Y), letter)
			}
		}
		rows = append(rows, piece{w: step * float64(len(letters)), h: blockRow * step, text: text, draw: draw})
	}
	return stack(centred, rows...)
}

func (c sheet) drawBlock(centre canvas.Point, step, degrees float64, colour canvas.Colour) {
	block := canvas.Square(centre, blockWidth*step)
	block.Y -= blockExtra / 2 * step
	block.H += blockExtra * step
	c.Add(canvas.Group{About: centre, Degrees: degrees, Crop: c.fullFront(), Marks: []canvas.Mark{
		canvas.Rounded(block.Inset(-blockRim*step), rimCorner*step, canvas.White),
		canvas.Rounded(block, blockCorner*step, colour),
	}})
}

// drawLandscape draws a faint cloud at each side, and two hills behind the foot.
func (c sheet) drawLandscape(foot float64) {
	const whiteness = 0.22
	u, faint := c.unit, c.field.Mix(canvas.White, whiteness)
	var marks []canvas.Mark
	for _, cloud := range []struct{ across, down, size float64 }{{0.04, 0.53, 60}, {0.97, 0.7, 52}} {
		marks = append(marks, cloudAt(c.at(cloud.across, cloud.down), cloud.size*u, faint)...)
	}
	for _, hill := range []struct {
		height, swell, phase float64
		colour               canvas.Colour
	}{{62, 20, 0.6, farGrass}, {22, 12, 3.6, grass}} {
		marks = append(marks, c.hill(foot-hill.height*u, hill.swell*u, hill.phase, hill.colour))
	}
	c.Add(canvas.Group{Crop: c.fullFront(), Marks: marks})
}
