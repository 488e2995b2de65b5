package browsertest

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestNothingTypedIsLost(t *testing.T) {
	inEachBrowser(t, func(v *visit) {
		keepsTheEditor(v)
		keepsAnAudit(v)
		takesKeysAndKeepsAGame(v)
	})
}

func keepsTheEditor(v *visit) {
	v.open("/edit")
	v.click(cell(1, 1))
	v.press("37")
	v.reload()
	v.see(cell(1, 2), "7")
	v.click("#undo")
	v.seeCount(`.cell[data-code="."]`, 80)

	// One given is a column off.
	v.open("/puzzle?p=37.4....." + puzzle[9:])
	v.see("#refusal", "move r1c4=4 to r1c5")
	v.see(cell(1, 4)+".clash", "4")
	const top = `String(document.getElementById("board").getBoundingClientRect().top + scrollY)`
	before := v.evaluate(top)
	v.click(cell(1, 4))
	v.press(".4")
	v.seeCount("#refusal *, .clash", 0)
	if after := v.evaluate(top); after != before {
		v.Errorf("the board has jumped from %s to %s", before, after)
	}
	v.follow("#rate")
	v.see("h1", "An expert 9×9")

	v.open("/edit?box=2x2&rules=killer")
	v.click(cell(1, 1))
	v.click(cell(1, 2))
	v.press("3")
	v.follow("#rate")
	v.seeValue("[name=rules]", "killer_3-0.1")
}

func keepsAnAudit(v *visit) {
	text := puzzle + "\n" + puzzle
	v.open("/")
	v.set("[name=text]", text)
	v.reload()
	v.seeValue("[name=text]", text)
	v.follow("#rate")
	v.holds(`location.pathname.startsWith("/audit/")`)
	v.reload()
	v.see("#summary", "2 puzzles checked, 1 defect")
	v.back()
	v.seeValue("[name=text]", text)
}

func takesKeysAndKeepsAGame(v *visit) {
	v.open("/puzzle?p=" + puzzle)
	v.click("#diagram svg")
	v.press(kb.ArrowRight)
	v.see("#step", "Step 1 of")

	v.open("/play?p=" + puzzle)
	v.click("#help")
	v.click(cell(1, 3))
	v.click("#hint")
	v.press("7")
	v.see(cell(1, 3), "7")
	v.click("#notes")
	v.press(kb.ArrowRight + "5")
	v.see(cell(1, 4)+" .pencil", "5")

	v.click("#restart")
	v.see("#sure", "Clear")
	v.reload()
	v.see(cell(1, 3), "7")
	v.seeCount("#help:checked, #notes:not(:checked), .wrong", 0)
	v.click("#undo")
	v.seeCount(".pencil", 0)
}

func TestTheShelf(t *testing.T) {
	var picture bytes.Buffer
	if err := png.Encode(&picture, image.NewGray(image.Rect(0, 0, 1900, 2800))); err != nil {
		t.Fatal(err)
	}
	inEachBrowser(t, func(v *visit) {
		v.open("/book")
		v.set("[name=template]", "variety")
		v.seeCount(`#sections [name=section_variant][value=samurai]`, 1)
		v.click("#old-sections")
		v.seeCount("#sections li", 3)
		v.holds(`!document.getElementById("book").inert`)

		const bookFile = "title = 'Täglich'\nlanguage = 'de'\ntrim = '6x9'\nvolume = 2\n" +
			"[[section]]\ncount = 40\ngrade = 'easy'"
		v.upload("[name=file]", "daily.toml", []byte(bookFile))
		v.seeValue("[name=language]", "de")
		v.upload("[name=background] ~ label input", "night.png", picture.Bytes())
		v.seeCount("[name=kept]", 1)
		v.set("[name=colour]", "blue")
		v.follow("#preview")
		v.see("#faults", "“Colour” is \"blue\"")
		v.see("[name=colour][aria-invalid]", "")
		v.set("[name=colour]", "#203040")
		v.reload()
		v.seeValue("[name=colour]", "#203040")

		v.follow("#preview")
		v.see("#extent", "nothing reserved")
		v.set("[name=author]", "Ich")
		v.restart()
		v.reload()
		v.see("#restored", "")
		v.seeValue("[name=author]", "Ich")
		v.follow("#preview")
		v.follow("#make")
		v.see("#extent", "reserved as “täglich-2”")
		v.back()
		// chromedp cannot click in a page that Back has restored.
		v.leave(func() { v.evaluate(`document.getElementById("make").click(), ""`) })
		v.see("#namesake", "has been made")

		v.restart()
		v.open("/shelf")
		v.seeCount(".books .card", 1)
		v.holds(`document.querySelector(".books img").naturalWidth > 0`)
		v.follow(".revise")
		v.see(".spread svg", "Lösung")
		v.see("[aria-label='The cover'] image", "")
		v.set("[name=title]", "Jeden Tag")
		v.follow("#make")
		v.see(".findings", "40 puzzles as in the last build")
		v.follow("#after")
		v.follow("#make")
		v.see("#extent", "reserved as “jeden-tag-3”")

		v.open("/shelf")
		v.click(".books li:first-child .replace summary")
		v.set("[name=numbers]", "7, 31")
		v.follow("[value=replace]")
		v.see(".findings", "38 puzzles as in the last build")
		v.open("/shelf")
		v.click(".books li:first-child .forget summary")
		v.follow(".books li:first-child [value=forget]")
		v.seeCount(".books .card", 1)
		v.see(".books", "Volume 2")
	})
}

func TestAPhoneShowsTheBoardWithItsWords(t *testing.T) {
	v := start(t)
	v.do(chromedp.EmulateViewport(360, 740, chromedp.EmulateMobile, chromedp.EmulateTouch))
	fits := func(selectors ...string) {
		v.Helper()
		for _, selector := range selectors {
			v.holds(`(({ top, bottom }) => top >= 0 && bottom <= innerHeight)` +
				`(document.querySelector("` + selector + `").getBoundingClientRect())`)
		}
	}
	v.open("/puzzle?step=37&p=" + puzzle)
	fits("#diagram", "#next", "#reasoning")
	v.open("/play?p=" + puzzle)
	v.click("#hint")
	v.see("#hint-text", "Look in")
	v.click("#hint")
	v.see("#hint-text", "Hidden single")
	fits("#board", "#keypad", "#hint-text")

	samurai := strings.TrimSpace(v.run(binary, "generate", "--variant", "samurai", "--seed", "1", "--format", "lines"))
	samurai, _, _ = strings.Cut(samurai, "\n")
	v.open("/")
	v.set("[name=text]", samurai)
	v.follow("#rate")
	v.click("#enlarge")
	v.evaluate(`document.querySelector(".scroller").scrollTo(300, 300), ""`)
	v.holds(`document.querySelector(".axes.down text:last-child").getBoundingClientRect().left > 0`)
}

func TestPublish(t *testing.T) {
	v := start(t)
	v.open("/publish")
	v.set("#schedule [name=name]", "paper")
	v.set("#schedule [name=days]", "3")
	v.reload()
	v.follow("#schedule .primary")
	v.see("#ready", "3 days")
	if zipped := v.download("#ready a", "paper.zip"); !bytes.Contains(zipped, []byte("index.html")) {
		t.Error("the schedule has no site")
	}
	v.open("/shelf")
	v.follow(".again")
	v.seeValue("#schedule [name=name]", "paper")
}
