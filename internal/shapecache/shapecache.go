// Package shapecache keeps the tables that an engine works out from a shape.
package shapecache

import (
	"runtime"
	"sync"
	"sync/atomic"

	"ninefold/grid"
)

// capacity is well above the shapes that workers use at once. Each jigsaw and
// killer has a shape of its own, so a cache without a limit would hold them all.
var capacity = int64(16 + 8*runtime.NumCPU())

// A Cache is safe for concurrent use. The zero Cache is empty.
type Cache[T any] struct {
	tables sync.Map // *grid.Shape to T
	added  atomic.Int64
}

// Get returns the table of a shape, which it has built if need be.
func (c *Cache[T]) Get(shape *grid.Shape, build func(*grid.Shape) T) T {
	if known, ok := c.tables.Load(shape); ok {
		table, _ := known.(T) // which fails only for a nil interface
		return table
	}
	if c.added.Add(1)%capacity == 0 {
		c.tables.Clear() // those still in use are soon built again
	}
	table := build(shape)
	c.tables.Store(shape, table)
	return table
}
