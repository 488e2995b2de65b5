package browsertest

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// Its one key step, the 37th, is a skyscraper.
const (
	puzzle   = "37..4.....2....4..9.52......6...7.3.7..984..5.8.3...1......13.8..4....7.....5..29"
	solution = "378546192621879453945213786569127834713984265482365917256791348894632571137458629"
)

func TestPlay(t *testing.T) {
	v := start(t)
	v.open("/")
	v.set("[name=text]", puzzle)
	v.follow("#rate")
	v.follow("#to-play")

	v.click(cell(1, 3))
	v.see("#candidates", "r1c3: 1 6 8")
	v.press("7")
	v.see(cell(1, 3)+".wrong", "7")
	v.see("#verdict", "r1c3=7 conflicts with r1c2")
	v.press("1")
	v.see("#verdict", "breaks no rule yet")
	v.click("#help")
	v.seeCount(".wrong", 0)
	v.click("#help")
	v.click("#undo")
	v.see(cell(1, 3)+".wrong", "7")
	v.click("#keypad .erase")
	v.seeCount(".wrong", 0)

	v.click("#hint")
	v.see("#hint-text", "Look in")
	v.click("#hint")
	v.see("#hint-text", "Hidden single")
	v.see(".cell.target", "")
	v.click("#hint")
	v.seeCount(`.cell[data-code="."]`, strings.Count(puzzle, ".")-1)

	v.do(chromedp.Reload())
	v.seeCount(`.cell[data-code="."]`, strings.Count(puzzle, ".")-1)
	v.click(cell(1, 1))
	for row := range 9 {
		v.press(strings.Join(strings.Split(solution[9*row:][:9], ""), kb.ArrowRight) + kb.Home + kb.ArrowDown)
	}
	v.see("#verdict", "Solved")

	if _, err := os.Stat(filepath.Join(v.folder, "ninefold.db")); err == nil {
		t.Error("playing created a database")
	}
}

func TestPlayByTouchOnAPhone(t *testing.T) {
	v := start(t)
	v.do(chromedp.EmulateViewport(360, 740, chromedp.EmulateMobile, chromedp.EmulateTouch))
	for _, path := range []string{"/", "/collections", "/book", "/edit?box=5x5", "/edit?rules=samurai", "/edit?rules=killer", "/puzzle?step=37&p=" + puzzle, "/play?p=" + puzzle} {
		v.open(path)
		if width := v.evaluate("String(document.documentElement.scrollWidth)"); width != "360" {
			t.Errorf("%s is %s pixels wide", path, width)
		}
	}
	v.do(chromedp.Tap(chromedp.CSS(cell(1, 4))), chromedp.Tap(chromedp.CSS(`#keypad [value="3"]`)))
	v.see("#verdict", "r1c4=3 conflicts")
	v.do(chromedp.Tap(chromedp.CSS("#notes")), chromedp.Tap(chromedp.CSS(cell(2, 3))), chromedp.Tap(chromedp.CSS(`#keypad [value="8"]`)))
	v.see(cell(2, 3)+" .pencil:not(.helped)", "8")
}

func TestTypeIntoTheGrid(t *testing.T) {
	v := start(t)
	v.open("/edit")
	v.click(cell(1, 1))
	v.press(puzzle)
	v.follow("#rate")
	v.see("h1", "An expert 9×9")

	v.open("/edit?box=4x3&symbols=numbers")
	v.click(cell(1, 1))
	v.press("1235")
	if typed := v.evaluate(`document.querySelector("[name=p]").value`); !strings.HasPrefix(typed, "C35.") {
		t.Errorf("typing 12, 3 and 5 gave %s", typed)
	}
}

func TestExplanation(t *testing.T) {
	v := start(t)
	v.open("/puzzle?p=" + puzzle)
	v.click("#next")
	v.see("#step", "Step 1 of 55")
	v.see(".diagram text.placed", "8")
	v.press(kb.ArrowRight + kb.ArrowRight + kb.ArrowRight)
	v.see("#step", "Step 4 of 55")
	v.press(kb.ArrowLeft)
	v.see("#step", "Step 3 of 55")
	v.press(kb.Enter) // the focus has stayed on the button
	v.see("#step", "Step 4 of 55")
	v.click("#next-key")
	v.see("#step h2", "skyscraper")
	v.see("#announcer", "r9c6 cannot be 6")
	v.see(".marks .eliminated", "6")
	v.see(".diagram .link.on", "")
	v.see(".diagram .link.off", "")
}

func TestAudit(t *testing.T) {
	v := start(t)
	path := filepath.Join(v.folder, "mine.txt")
	v.must(os.WriteFile(path, []byte(puzzle+"\n"+puzzle+"\n"), 0o666))
	v.open("/")
	v.do(chromedp.SetUploadFiles(chromedp.CSS("[name=file]"), []string{path}))
	v.follow("#rate")
	v.see("#summary", "2 puzzles checked, 1 defect")
	v.see(".defects", "duplicate of mine.txt:1")
}

func TestCollections(t *testing.T) {
	v := start(t)
	v.open("/collections")
	v.see(".empty", "No puzzles yet")
	v.set("#generate [name=collection]", "weekend")
	v.set("#generate [name=count]", "30")
	v.set("#generate [name=grade]", "easy")
	v.click("#start")
	v.see("#outcome", "Stored 30 new puzzles")
	v.seeCount(".thumbnails li", 24)
	v.see(".chart .easy", "30")
	v.click("#next")
	v.seeCount(".thumbnails li", 6)
	v.set("#filters [name=grade]", "hard")
	v.see(".empty", "No puzzle matches")
	if listed := v.run(binary, "list", "--collection", "weekend", "--format", "lines"); strings.Count(listed, "\n") != 30 {
		t.Errorf("the command line lists:\n%s", listed)
	}

	v.set("#generate [name=collection]", "endless")
	v.set("#generate [name=count]", "100000")
	v.set("#generate [name=grade]", "expert")
	v.click("#start")
	v.click("#start")
	v.see("#meter:has(progress:not([value='0']))", "of 100000")
	v.click("#cancel")
	v.see("#outcome", "Cancelled")
	v.see(".thumbnails .grade", "expert")
	stored := strings.Count(v.run(binary, "list", "--collection", "endless", "--format", "lines"), "\n")
	v.see("#total", fmt.Sprint(stored, " puzzle"))
}

func TestBook(t *testing.T) {
	v := start(t)
	v.open("/book")
	v.set("[name=title]", "Quiet Evenings")
	v.click("#sections li:last-child .remove")
	v.click("#add-section")
	v.set("#sections li:last-child [name=section_count]", "4")
	v.set("#sections li:last-child [name=section_box]", "3x2")
	v.holds(`document.querySelector("#designs img").src.includes("section_box=3x2")`)
	v.follow("#preview")
	v.see("#extent", "44 puzzles · nothing reserved")
	v.click("#to-Start")
	v.see("#folios", "Page 1 of")
	v.see(".spread svg", "Quiet Evenings")
	v.click("#next")
	v.see("#folios", "Pages 2–3")
	v.click("#to-section-3")
	v.see(".spread", "6×6")
	const sheetWidth = `document.querySelector(".spread .sheet").offsetWidth`
	v.evaluate(`window.plainWidth = ` + sheetWidth + `, ""`)
	v.click("#zoom")
	v.holds(sheetWidth + ` > 1.5 * plainWidth`)

	v.follow("#make")
	v.see("#extent", "reserved as “quiet-evenings”")
	downloaded := map[string][]byte{
		"again.pdf":       v.download("#interior", "quiet-evenings-interior.pdf"),
		"again-cover.pdf": v.download("#cover", "quiet-evenings-cover.pdf"),
	}
	v.download("#book-file", "quiet-evenings.toml")
	v.run("qpdf", "--check", "quiet-evenings-interior.pdf")
	v.run("qpdf", "--check", "quiet-evenings-cover.pdf")
	v.see("#extent", strings.TrimSpace(v.run("qpdf", "--show-npages", "quiet-evenings-interior.pdf"))+" pages")

	v.run(binary, "book", "quiet-evenings.toml", "-o", "again.pdf", "--cover", "again-cover.pdf")
	for name, want := range downloaded {
		if rebuilt, err := os.ReadFile(filepath.Join(v.folder, name)); err != nil || !bytes.Equal(rebuilt, want) {
			t.Errorf("%s, from the command line, is not the file that was downloaded (%v)", name, err)
		}
	}

	v.open("/shelf")
	v.must(os.Remove(filepath.Join(v.folder, "quiet-evenings-interior.pdf")))
	if !bytes.Equal(v.download(".interior", "quiet-evenings-interior.pdf"), downloaded["again.pdf"]) {
		t.Error("the shelf does not give the file that was downloaded")
	}
}
