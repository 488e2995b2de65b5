package parallel

import (
	"context"
	"runtime"
)

// Fair returns a context that can end while work is busy asking its Err. That is the context itself
// except in WebAssembly, which has one thread and runs timers only when a goroutine gives way.
func Fair(ctx context.Context) context.Context {
	if runtime.GOARCH != "wasm" {
		return ctx
	}
	return &givingWay{Context: ctx}
}

type givingWay struct {
	context.Context
	asked int
}

func (c *givingWay) Err() error {
	const every = 16 // giving way unwinds the whole stack there, which is slow
	c.asked++
	if c.asked%every == 0 {
		runtime.Gosched()
	}
	return c.Context.Err()
}
