//go:build js && wasm

// Command npm is the WebAssembly of the package for JavaScript. It offers one function, which
// takes a call as JSON and returns records as JSON lines. index.js wraps that.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"syscall/js"

	"ninefold/cmd/ninefold/internal/record"
)

func main() {
	// The loader names a place of its own, as a page may load the package twice.
	js.Global().Set(os.Args[0], js.FuncOf(func(_ js.Value, args []js.Value) any {
		request, respond := args[0].String(), args[1]
		go func() { // the work may wait for a timer, which a callback must not
			records, err := answer(request)
			if err != nil {
				respond.Invoke("", err.Error())
			} else {
				respond.Invoke(records)
			}
		}()
		return nil
	}))
	select {}
}

func answer(request string) (records string, err error) {
	defer func() {
		if cause := recover(); cause != nil { // which would end the engine for every later call too
			err = fmt.Errorf("a fault in Ninefold: %v", cause)
		}
	}()
	var c call
	if err := json.Unmarshal([]byte(request), &c); err != nil {
		return "", err
	}
	var lines strings.Builder
	err = c.run(record.NewJSONRows(&lines))
	return lines.String(), err
}
