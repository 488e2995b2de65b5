package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ninefold/internal/rule"
)

func TestTheManualHasTodaysRules(t *testing.T) {
	text, err := os.ReadFile(page)
	if err != nil || !strings.HasSuffix(string(text), table()) {
		t.Errorf("%s is out of date (%v): run go generate ./tools/rulebook", page, err)
	}
	for _, f := range rule.Everything().Families() {
		if _, err := os.Stat(filepath.Join(filepath.Dir(page), pictures, f.Name+".svg")); err != nil {
			t.Error(err)
		}
	}
}
