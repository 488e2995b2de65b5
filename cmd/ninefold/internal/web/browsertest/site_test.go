package browsertest

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// repository is the way up to it. `make browser` puts axe and the npm package there.
const repository = "../../../../.."

func (v *visit) openFile(name string) {
	v.Helper()
	v.do(chromedp.Navigate("file://" + filepath.Join(v.folder, name)))
}

// resolved runs the body of an async function, and returns its result as text.
func (v *visit) resolved(body string) string {
	v.Helper()
	v.evaluate(`window.outcome = null;
		(async () => {` + body + `})().catch((error) => "thrown: " + error).then((x) => { outcome = String(x) }); ""`)
	v.eventually("a script to end", func() bool { return v.evaluate(`String(outcome !== null)`) == "true" })
	return v.evaluate("outcome")
}

func (v *visit) checkAccess(state string) {
	v.Helper()
	axe, err := os.ReadFile(filepath.Join(repository, "bin/node_modules/axe-core/axe.min.js"))
	v.must(err)
	v.evaluate(string(axe) + `;""`)
	found := v.resolved(`const { violations, passes } = await axe.run({ preload: false });
		if (passes.length < 10) return "axe checked next to nothing";
		return violations.map((v) => v.id + ": " + v.nodes[0].html + v.nodes[0].failureSummary).join("\n")`)
	if found != "" {
		v.Errorf("%s: %s", state, found)
	}
}

// followHints takes every hint in its three stages, and returns the digits that are then on the board.
func (v *visit) followHints() string {
	v.Helper()
	return v.resolved(`const hint = document.getElementById("hint");
		for (let clicks = 0; !hint.disabled && clicks < 3000; clicks++) {
			hint.click();
			await null; await null; await null; // the advice comes at once, but by a promise
			if (hint.textContent === "Fill it in" && !document.querySelector(".target")) return "a step without a cell";
		}
		return [...document.querySelectorAll(".cell")].map((cell) => cell.dataset.code).join("")`)
}

type day struct{ Date, Puzzle, Solution string }

// schedule makes days from the one that lies so far from today.
func (v *visit) schedule(offset, count int, week string, more ...string) (days []day) {
	from := time.Now().AddDate(0, 0, offset).Format(time.DateOnly)
	v.run(binary, append([]string{"schedule", "--name", from, "--from", from, "--days", strconv.Itoa(count),
		"--week", week, "--seed", "1", "-o", "site"}, more...)...)
	records, err := os.ReadFile(filepath.Join(v.folder, "site", "schedule.jsonl"))
	v.must(err)
	for line := range strings.Lines(string(records)) {
		var d day
		v.must(json.Unmarshal([]byte(line), &d))
		days = append(days, d)
	}
	return days
}

const easyWeek = "easy,easy,easy,easy,easy,easy,easy"

func TestSiteOpensAtTodayAndKeepsProgress(t *testing.T) {
	v := start(t)
	const title = `</title><img src=x onerror=alert(1)> & "Co"`
	days := v.schedule(-2, 5, easyWeek, "--title", title)
	today := days[2]
	v.openFile("site/index.html#" + days[3].Date)
	v.seeCount(".cell", 81)
	v.see("h1", title)
	v.seeCount("option", 3)
	v.seeCount(fmt.Sprintf(`option[value=%q]:checked, #later[aria-disabled="true"]`, today.Date), 2)

	at := strings.Index(today.Puzzle, ".")
	place, right := cell(at/9+1, at%9+1), today.Solution[at:at+1]
	wrong := strconv.Itoa(int(right[0]-'0')%9 + 1)
	v.click(place)
	v.press(" 12 ")
	v.see(place+" .pencil", "12")
	v.press(wrong)
	v.click("#help")
	v.seeCount(place+".wrong", 1)
	v.click("#undo")
	v.see(place+" .pencil", "")
	v.click(fmt.Sprintf(`#keypad [value=%q]`, right))
	v.eventually("the timer", func() bool { return v.evaluate(`timer.textContent`) >= "0:02" })
	v.do(chromedp.Reload())
	v.seeCount(fmt.Sprintf(`%s[data-code=%q]`, place, right), 1)
	if shown := v.evaluate(`timer.textContent`); shown < "0:02" {
		t.Errorf("after a reload the timer shows %s", shown)
	}

	v.click("#earlier")
	v.seeCount(".cell.given", 81-strings.Count(days[1].Puzzle, "."))
	v.do(chromedp.Reload())
	v.seeCount(fmt.Sprintf(`option[value=%q]:checked, #hint`, days[1].Date), 2)
	if got := v.followHints(); got != days[1].Solution {
		t.Errorf("the hints led to %s", got)
	}
	v.see("#verdict", "Solved")
	if fetched := v.evaluate(`String(performance.getEntriesByType("resource").map((r) => r.name))`); fetched != "" {
		t.Errorf("the page fetched %s", fetched)
	}

	v.schedule(9, 1, easyWeek)
	v.openFile("site/index.html")
	v.see("#puzzle", "The first puzzle comes on")
	v.seeCount(".cell, option", 0)
}

func TestSiteAtPhoneAndDesktopSizes(t *testing.T) {
	v := start(t)
	const week = "expert,killer:hard,thermo:medium,sandwich:easy,kropki+diagonal:easy,jigsaw:easy,twodoku:easy"
	days := v.schedule(-6, 7, week)
	for _, screen := range []chromedp.Action[chromedp.Void]{
		chromedp.EmulateViewport(1280, 800),
		chromedp.EmulateViewport(360, 740, chromedp.EmulateMobile, chromedp.EmulateTouch),
	} {
		v.do(screen)
		for _, d := range days {
			v.do(chromedp.Navigate("about:blank"))
			v.openFile("site/index.html#" + d.Date)
			v.click("#restart")
			v.click("#hint")
			v.see("#hint", "Show the step")
			v.click("#hint")
			v.checkAccess(d.Date)
			const overflows = `String(document.documentElement.scrollWidth > document.documentElement.clientWidth)`
			if v.evaluate(overflows) == "true" {
				t.Errorf("%s is wider than the screen", d.Date)
			}
			if got := v.followHints(); got != strings.ReplaceAll(d.Solution, "#", "") {
				t.Errorf("%s: the hints led to %s", d.Date, got)
			}
		}
		v.checkAccess("solved")
	}
}

// A sandbox leaves the page no storage and no address. It cannot be looked into either, so a probe goes with it.
func TestSiteInASandboxedFrame(t *testing.T) {
	v := start(t)
	v.run(binary, "generate", "--count", "2", "--seed", "1")
	page := v.run(binary, "export", "--format", "html")
	const probe = `<script>
		const until = async (holds) => { while (!holds()) await new Promise((go) => setTimeout(go, 20)); };
		addEventListener("error", (event) => parent.postMessage(event.message, "*"));
		addEventListener("load", async () => {
			await until(() => document.querySelector(".cell"));
			const first = document.querySelector(".cell");
			later.click();
			await until(() => !first.isConnected);
			document.querySelector("#keypad button").click();
			parent.postMessage(choice.value + " has " + document.querySelector("[aria-selected=true]").textContent, "*");
		});</script><meta charset="utf-8">`
	const host = `<!doctype html><iframe sandbox="allow-scripts" src="play.html"></iframe><p></p>
		<script>onmessage = (event) => { document.querySelector("p").textContent += event.data; };</script>`
	page = strings.Replace(page, `<meta charset="utf-8">`, probe, 1)
	v.must(os.WriteFile(filepath.Join(v.folder, "play.html"), []byte(page), 0o666))
	v.must(os.WriteFile(filepath.Join(v.folder, "host.html"), []byte(host), 0o666))
	v.openFile("host.html")
	v.see("p", "2 has 1")
}
