package browsertest

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// addClue drags through the cells, types the keys, and waits for the clue to be listed.
func (v *visit) addClue(kind, keys, listed string, cells ...string) {
	v.Helper()
	v.set("#clue-kind", kind)
	v.evaluate(`scrollTo(0, 0); ""`)
	v.drag(cells...)
	v.press(keys + kb.Enter)
	v.see("#clue-list li", listed)
}

func TestEnterAClueAtEachSite(t *testing.T) {
	v := start(t)
	v.open("/edit")
	v.click("#tools label:last-child")
	v.addClue("odd", "", "odd on r1c2", cell(1, 1), cell(1, 2))
	v.addClue("greater", "", "greater on r2c2 r2c1", cell(2, 2), cell(2, 1))
	v.addClue("quadruple", "12", "quadruple 1 2 on r3c3 r3c4 r4c3 r4c4", cell(4, 4), cell(3, 3))
	loop := []string{cell(6, 1), cell(6, 2), cell(7, 2), cell(7, 1), cell(6, 1)}
	v.addClue("whisper", "5", "whisper 5 on r6c1 r6c2 r7c2 r7c1 r6c1", loop...)
	v.addClue("clone", "", "clone on r1c7 r1c8, copy r5c5 r5c6", cell(1, 7), cell(1, 8), cell(5, 5), cell(5, 6))
	v.addClue("sandwich", "0", "sandwich 0 on r5c9 r5c8 r5c7", cell(5, 9))
	v.addClue("frame", "15", "frame 15 on r1c1 r2c1 r3c1", cell(1, 1), cell(2, 1))
	v.addClue("little-killer", "12", "little-killer 12 on r1c7 r2c8 r3c9", cell(1, 7), cell(2, 8))
	v.set("#clue-circle", "2")
	pill := []string{cell(9, 4), cell(9, 5), cell(8, 6), cell(8, 7), cell(8, 8)}
	v.addClue("arrow", "", "arrow on r8c6 r8c7 r8c8, circle r9c4 r9c5", pill...)
	v.click("#everywhere summary")
	v.click("#everywhere [value=anti-king]")
	v.see("#rule", "touch at a corner")
	v.seeCount("#faults .notice", 0)

	v.addClue("thermo", "", "thermo on r4c6 r4c8", cell(4, 6), cell(4, 8))
	v.see("#faults", "r4c6 does not touch r4c8")
	v.press(kb.Delete)
	v.seeCount("#faults .notice", 0)

	v.do(chromedp.Reload())
	v.click("#tools label:last-child")
	v.seeCount("#clue-list li", 10)
	v.click(`#clue-list [value="odd~0"]`)
	v.seeCount("#clue-list li", 9)
	v.see("#rule", "touch at a corner")
	const marginFits = `{ const [board, sum] = [".board", "#figure .clues text:last-of-type"]
		.map((s) => document.querySelector(s).getBoundingClientRect());
		String(sum.top >= board.top && sum.right <= board.right) }`
	if v.evaluate(marginFits) != "true" {
		t.Error("an outside clue lies off the board")
	}
}

func TestEnterAndPlayAThermo(t *testing.T) {
	v := start(t)
	v.open("/edit?box=2x2&rules=thermo&p=....3...2.......")
	v.addClue("thermo", "", "thermo on r1c1", cell(1, 1), cell(1, 2), cell(1, 3), cell(1, 4))
	v.addClue("thermo", "", "thermo on r4c4", cell(4, 4), cell(4, 3), cell(4, 2), cell(4, 1))
	v.follow("#rate")
	v.see("h1", "4×4 thermo")
	v.see(".rule", "Digits rise")
	v.follow("#to-play")
	v.click(cell(1, 2))
	v.press("4")
	v.see("#verdict", "breaks the thermometer from r1c1 to r1c4")
	v.see(cell(1, 4)+".clash", "")
}

func TestAWideLayoutHasSquareCells(t *testing.T) {
	v := start(t)
	v.open("/edit")
	v.set("#afresh [name=rules]", "shogun")
	v.follow("#afresh button")
	v.see(cell(21, 45), "")
	const square = `{ const [cell, cells, figure] = [".cell", ".cells", "#figure svg"]
		.map((s) => document.querySelector(s).getBoundingClientRect());
		String(Math.abs(cell.width - cell.height) < 1 && Math.abs(cells.width - figure.width) < 2) }`
	v.eventually("square cells under their drawing", func() bool { return v.evaluate(square) == "true" })
}

func TestRulesAreChosenByTicks(t *testing.T) {
	v := start(t)
	v.open("/collections")
	v.click(".rule-picker summary")
	v.click(".rule-picker [value=jigsaw]")
	v.click(".rule-picker [value=diagonal]")
	v.press(kb.Escape)
	v.set("#generate [name=count]", "2")
	v.click("#start")
	v.see(".thumbnails", "diagonal jigsaw")
}
