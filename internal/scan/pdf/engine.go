package pdf

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"sync"

	"github.com/klippa-app/go-pdfium"
	pdfiumwazy "github.com/klippa-app/go-pdfium/experimental/wazy"
	"github.com/samyfodil/wazy"
	"github.com/samyfodil/wazy/api"
)

const (
	// mostMemory is enough for a colour scan of a page at 600 dots an inch.
	mostMemory = 512 << 20
	wasmPage   = 64 << 10
	// mostEngines is how many PDFs may be open at once. More wait their turn.
	mostEngines = 4
)

// engines compiles PDFium when the first PDF is met. That takes some seconds,
// so the result is kept in the user's cache folder, if there is one that works.
var engines = sync.OnceValues(func() (pdfium.Pool, error) {
	if folder, err := os.UserCacheDir(); err == nil {
		folder = filepath.Join(folder, "ninefold")
		dropDamaged(folder)
		if cache, err := wazy.NewCompilationCacheWithDir(folder); err == nil {
			if pool, err := compile(cache); err == nil {
				seal(folder)
				return pool, nil
			}
		}
	}
	return compile(wazy.NewCompilationCache())
})

// compile uses wazy, a young fork of wazero, because it can stop a page that never
// ends at no cost. With that turned on, wazero draws four times as slowly. Its pull
// request 2533 removes the cost, but is not in 1.12.0, the latest release. Go back
// to wazero, by way of go-pdfium's package webassembly, once a release has it.
func compile(cache wazy.CompilationCache) (pdfium.Pool, error) {
	return pdfiumwazy.Init(pdfiumwazy.Config{
		Context:  api.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0)),
		MaxTotal: mostEngines,
		FSConfig: wazy.NewFSConfig(), // empty; left out, it would be the whole disk
		Stdout:   io.Discard,
		Stderr:   io.Discard,
		RuntimeConfig: wazy.NewRuntimeConfig().
			WithCoreFeatures(api.CoreFeaturesV2 | api.CoreFeatureExceptionHandling).
			WithMemoryLimitPages(mostMemory / wasmPage).
			WithCompilationCache(cache),
	})
}
