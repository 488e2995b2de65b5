//go:build lean

package decode

import "golang.org/x/text/encoding"

// isLean leaves out the code pages and the readers of web pages and workbooks, which are
// large, and which the package for JavaScript can do without.
const isLean = true

func lookUp(string) encoding.Encoding { return nil }
