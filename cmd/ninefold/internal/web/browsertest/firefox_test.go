package browsertest

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp/kb"
)

// A marionette drives Firefox by its own protocol, since Debian has no geckodriver.
// A message there is its length, a colon, and a JSON array.
type marionette struct {
	*visit
	connection net.Conn
	replies    *bufio.Reader
}

type object = map[string]any

// Port 0 takes a free one. Without DNS, Firefox reaches nothing but the test's server.
const preferences = `user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("network.proxy.type", 0);
`

func startFirefox(t *testing.T) *visit {
	v, profile := newVisit(t), t.TempDir()
	v.must(os.WriteFile(filepath.Join(profile, "user.js"), []byte(preferences), 0o666))
	firefox := exec.Command("firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", profile)
	firefox.Env = append(os.Environ(), "HOME="+profile, "MOZ_HEADLESS_WIDTH=1280", "MOZ_HEADLESS_HEIGHT=1000")
	v.must(firefox.Start())
	m := &marionette{visit: v}
	t.Cleanup(func() {
		if m.connection == nil || m.call("Marionette:Quit", object{}, nil) != nil {
			_ = firefox.Process.Kill()
		}
		_ = firefox.Wait()
	})
	for start := time.Now(); m.connection == nil; time.Sleep(50 * time.Millisecond) {
		port, err := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		if err == nil {
			m.connection, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		}
		if time.Since(start) > 2*patience {
			t.Fatalf("Firefox has not started: %v", err)
		}
	}
	m.replies = bufio.NewReader(m.connection)
	v.must(m.read(new(object))) // its greeting
	v.must(m.call("WebDriver:NewSession", object{}, nil))
	v.firefox = m
	return v
}

func (m *marionette) read(into any) error {
	var length int64
	if _, err := fmt.Fscanf(m.replies, "%d:", &length); err != nil {
		return err
	}
	message, err := io.ReadAll(io.LimitReader(m.replies, length))
	if err != nil {
		return err
	}
	return json.Unmarshal(message, into)
}

func (m *marionette) call(command string, parameters object, value any) error {
	message, _ := json.Marshal([]any{0, 1, command, parameters})
	_ = m.connection.SetDeadline(time.Now().Add(patience))
	if _, err := fmt.Fprintf(m.connection, "%d:%s", len(message), message); err != nil {
		return err
	}
	var failure struct{ Error, Message string }
	if err := m.read(&[]any{nil, nil, &failure, &struct{ Value any }{value}}); err != nil || failure.Error == "" {
		return err
	}
	return fmt.Errorf("%s: %s: %s", command, failure.Error, failure.Message)
}

func (m *marionette) open(address string) {
	m.Helper()
	m.must(m.call("WebDriver:Navigate", object{"url": address}, nil))
}

func (m *marionette) evaluate(expression string) (result string, err error) {
	// The content policy forbids eval in the page itself, but not in a sandbox beside it.
	script := object{"script": "return eval(arguments[0])", "args": []string{expression}, "sandbox": "tests"}
	err = m.call("WebDriver:ExecuteScript", script, &result)
	return result, err
}

func (m *marionette) find(selector string) (id string) {
	m.Helper()
	var element map[string]string
	m.must(m.call("WebDriver:FindElement", object{"using": "css selector", "value": selector}, &element))
	return element["element-6066-11e4-a52e-4f735466cecf"] // WebDriver's name for the key
}

func (m *marionette) click(selector string) {
	m.Helper()
	m.visit.evaluate(fmt.Sprintf(`document.querySelector(%q).scrollIntoView({ block: "center" }), ""`, selector))
	m.must(m.call("WebDriver:ElementClick", object{"id": m.find(selector)}, nil))
}

func (m *marionette) upload(selector, path string) {
	m.Helper()
	m.must(m.call("WebDriver:ElementSendKeys", object{"id": m.find(selector), "text": path}, nil))
}

var webDriverKeys = strings.NewReplacer(kb.Enter, "\ue006", kb.ArrowRight, "\ue014")

func (m *marionette) press(keys string) {
	m.Helper()
	var strokes []object
	for _, key := range webDriverKeys.Replace(keys) {
		for _, kind := range []string{"keyDown", "keyUp"} {
			strokes = append(strokes, object{"type": kind, "value": string(key)})
		}
	}
	keyboard := object{"type": "key", "id": "keyboard", "actions": strokes}
	m.must(m.call("WebDriver:PerformActions", object{"actions": []object{keyboard}}, nil))
}
