package browsertest

import (
	"bufio"
	"context"
	"crypto/rand"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
)

const patience = 60 * time.Second

// refusal is what Chromium logs of a page that tells of a fault in the input.
var refusal = regexp.MustCompile(`responded with a status of (409|422)`)

var binary, chromium string

func TestMain(m *testing.M) {
	var err error
	if chromium, err = exec.LookPath("chromium"); err != nil {
		log.Fatalf("these tests need Chromium: %v", err)
	}
	folder, err := os.MkdirTemp("", "ninefold-browsertest")
	if err != nil {
		log.Fatal(err)
	}
	binary = filepath.Join(folder, "ninefold")
	status := 1
	if output, err := exec.Command("go", "build", "-C", "../../../../..", "-o", binary, "./cmd/ninefold").CombinedOutput(); err != nil {
		log.Printf("building ninefold: %v\n%s", err, output)
	} else {
		status = m.Run()
	}
	os.RemoveAll(folder)
	os.Exit(status)
}

// A visit is a browser at a server of its own. It fails the test on any message
// in the console, which is where breaches of the content policy appear too.
type visit struct {
	*testing.T
	ctx             context.Context
	address, folder string      // the folder has the database and the downloads
	firefox         *marionette // if that is the browser; ctx is then unset
	quit            func()
}

// inEachBrowser runs a test that calls only those methods of a visit that Firefox has too.
func inEachBrowser(t *testing.T, test func(*visit)) {
	t.Run("Chromium", func(t *testing.T) { test(start(t)) })
	t.Run("Firefox", func(t *testing.T) { test(startFirefox(t)) })
}

func newVisit(t *testing.T) *visit {
	v := &visit{T: t, folder: t.TempDir()}
	v.serve("127.0.0.1:0")
	t.Cleanup(func() { v.quit() })
	return v
}

func (v *visit) restart() {
	v.quit()
	v.serve(strings.TrimPrefix(v.address, "http://"))
}

func start(t *testing.T) *visit {
	v := newVisit(t)
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(chromium), chromedp.DisableGPU, chromedp.WindowSize(1280, 900),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-sync", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(release)
	ctx, closeBrowser := chromedp.NewContext(allocator)
	v.ctx = ctx

	messages, heard := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(heard)
		for m, err := range messages {
			if err != nil {
				return
			}
			if text := fmt.Sprint(m); !refusal.MatchString(text) {
				t.Errorf("in the console: %s", text)
			}
		}
	}()
	t.Cleanup(func() {
		closeBrowser()
		<-heard
	})
	_, err := chromedp.CallBrowser(ctx, browser.SetDownloadBehavior,
		browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: v.folder})
	v.must(err)
	return v
}

// serve starts the real command, and in the end holds it to a clean exit on Ctrl-C.
func (v *visit) serve(address string) {
	server := v.command(binary, "serve", "--addr", address)
	var messages strings.Builder
	server.Stderr = &messages
	output, err := server.StdoutPipe()
	v.must(err)
	v.must(server.Start())
	v.quit = func() {
		v.must(server.Process.Signal(os.Interrupt))
		if err := server.Wait(); err != nil || strings.Count(messages.String(), "\n") != 1 {
			v.Errorf("the server ended with %v, and said:\n%s", err, &messages)
		}
	}
	line, err := bufio.NewReader(output).ReadString('\n')
	v.must(err)
	v.address = strings.TrimSuffix(line, "/\n")
}

func (v *visit) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(name, args...)
	command.Dir, command.Env = v.folder, append(os.Environ(), "NINEFOLD_DB="+filepath.Join(v.folder, "ninefold.db"))
	return command
}

func (v *visit) run(name string, args ...string) string {
	v.Helper()
	output, err := v.command(name, args...).CombinedOutput()
	if err != nil {
		v.Fatalf("%s %v: %v\n%s", name, args, err, output)
	}
	return string(output)
}

func (v *visit) must(err error) {
	v.Helper()
	if err != nil {
		v.Fatal(err)
	}
}

func (v *visit) do(steps ...chromedp.Action[chromedp.Void]) {
	v.Helper()
	ctx, cancel := context.WithTimeout(v.ctx, patience)
	defer cancel()
	v.must(chromedp.Do(ctx, steps...))
}

func (v *visit) open(path string) {
	v.Helper()
	if v.firefox != nil {
		v.firefox.open(v.address + path)
		return
	}
	v.do(chromedp.Navigate(v.address + path))
}

// leave does something that leads to another page, or to the same one afresh, and waits for that.
func (v *visit) leave(do func()) {
	v.Helper()
	mark := rand.Text()
	v.evaluate(fmt.Sprintf(`window.left = %q`, mark))
	do()
	v.eventually("the next page", func() bool {
		arrived, _ := v.tryEvaluate(fmt.Sprintf(`String(window.left !== %q && document.readyState === "complete")`, mark))
		return arrived == "true"
	})
}

func (v *visit) reload() {
	v.Helper()
	v.leave(func() { v.evaluate(`setTimeout(() => location.reload()), ""`) })
}

// back goes to an earlier page, which the browser may have kept as it was.
func (v *visit) back() {
	v.Helper()
	v.leave(func() { v.evaluate(`setTimeout(() => history.back()), ""`) })
}

func (v *visit) upload(selector, name string, content []byte) {
	v.Helper()
	path := filepath.Join(v.TempDir(), name)
	v.must(os.WriteFile(path, content, 0o666))
	if v.firefox != nil {
		v.firefox.upload(selector, path)
		return
	}
	v.do(chromedp.SetUploadFiles(chromedp.CSS(selector), []string{path}))
}

func (v *visit) click(selector string) {
	v.Helper()
	if v.firefox != nil {
		v.see(selector, "")
		v.firefox.click(selector)
		return
	}
	v.do(chromedp.Click(chromedp.CSS(selector)))
}

// follow clicks something that leads to another page.
func (v *visit) follow(selector string) {
	v.Helper()
	v.leave(func() {
		v.Helper()
		v.click(selector)
	})
}

func (v *visit) press(keys string) {
	v.Helper()
	if v.firefox != nil {
		v.firefox.press(keys)
		return
	}
	v.do(chromedp.KeyEvent(keys))
}

func (v *visit) set(selector, value string) {
	v.Helper()
	v.evaluate(fmt.Sprintf(`{ const field = document.querySelector(%q); field.value = %q;
		for (const kind of ["input", "change"]) field.dispatchEvent(new Event(kind, {bubbles: true})); "" }`, selector, value))
}

func (v *visit) evaluate(expression string) string {
	v.Helper()
	result, err := v.tryEvaluate(expression)
	v.must(err)
	return result
}

func (v *visit) tryEvaluate(expression string) (string, error) {
	if v.firefox != nil {
		return v.firefox.evaluate(expression)
	}
	return chromedp.Run(v.ctx, chromedp.Evaluate[string](expression))
}

// holds waits until an expression is true.
func (v *visit) holds(expression string) {
	v.Helper()
	v.eventually(expression, func() bool { return v.evaluate("String("+expression+")") == "true" })
}

func (v *visit) seeValue(selector, want string) {
	v.Helper()
	v.holds(fmt.Sprintf(`document.querySelector(%q)?.value === %q`, selector, want))
}

func (v *visit) eventually(what string, holds func() bool) {
	v.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			v.Fatalf("waited in vain for %s. The page says:\n%s", what, v.evaluate("document.body.innerText"))
		}
	}
}

// see waits for a visible element that has the text.
func (v *visit) see(selector, text string) {
	v.Helper()
	query := fmt.Sprintf(`String([...document.querySelectorAll(%q)].some(e => e.checkVisibility() && e.textContent.includes(%q)))`, selector, text)
	v.eventually(fmt.Sprintf("%q in %s", text, selector), func() bool { return v.evaluate(query) == "true" })
}

func (v *visit) seeCount(selector string, want int) {
	v.Helper()
	query := fmt.Sprintf(`String(document.querySelectorAll(%q).length)`, selector)
	v.eventually(fmt.Sprintf("%d of %s", want, selector), func() bool { return v.evaluate(query) == fmt.Sprint(want) })
}

func (v *visit) download(selector, name string) []byte {
	v.Helper()
	v.click(selector)
	var content []byte
	v.eventually("the download of "+name, func() bool {
		content, _ = os.ReadFile(filepath.Join(v.folder, name)) // it gets its name when it is whole
		return len(content) > 0
	})
	return content
}

func cell(row, column int) string {
	return fmt.Sprintf(`.cell[data-row="%d"][data-column="%d"]`, row, column)
}
