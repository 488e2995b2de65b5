// Package lzstring packs and unpacks the payloads of links to f-puzzles and SudokuPad.
package lzstring

import (
	"errors"
	"math/bits"
	"strings"
	"unicode/utf16"

	"ninefold/format/internal/decode"
)

// A link's payload is in the form of lz-string's compressToBase64: LZW over UTF-16
// units. Each character carries six bits, highest first, and each number is written
// lowest bit first, just as wide as the highest code so far.
const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

// The codes that are no entries of the dictionary.
const (
	narrowUnit = iota // eight bits follow
	wideUnit          // sixteen bits follow
	end
	firstEntry
)

// MaxUnpacked is some fifty times the largest real puzzle. A short link could
// otherwise unpack to gigabytes.
const MaxUnpacked = 1 << 20

var errDamaged = errors.New("this link is damaged or cut short")

type bitReader struct {
	text string
	at   int // in bits
}

func (r *bitReader) read(width int) (number int, ok bool) {
	for i := range width {
		if r.at/6 >= len(r.text) {
			return 0, false
		}
		value := strings.IndexByte(alphabet, r.text[r.at/6])
		if value < 0 {
			return 0, false
		}
		number |= value >> (5 - r.at%6) & 1 << i
		r.at++
	}
	return number, true
}

func unpack(payload string) (string, error) {
	// An entry is a stretch of what has been unpacked.
	type stretch struct{ from, to int }
	r, entries := bitReader{text: payload}, make([]stretch, firstEntry)
	var units []uint16
	var last stretch
	for len(units) <= MaxUnpacked {
		code, ok := r.read(bits.Len(uint(len(entries))))
		start := len(units)
		switch {
		case !ok, code > len(entries), code == len(entries) && start == 0:
			return "", errDamaged
		case code == end:
			return string(utf16.Decode(units)), nil
		case code == narrowUnit || code == wideUnit:
			unit, ok := r.read(8 << code)
			if !ok {
				return "", errDamaged
			}
			units, entries = append(units, uint16(unit)), append(entries, stretch{start, start + 1})
		case code == len(entries): // the entry that this very step makes
			units = append(append(units, units[last.from:last.to]...), units[last.from])
		default:
			units = append(units, units[entries[code].from:entries[code].to]...)
		}
		if start > 0 {
			entries = append(entries, stretch{last.from, last.to + 1})
		}
		last = stretch{start, len(units)}
	}
	return "", decode.TooLarge("this link, once unpacked,", MaxUnpacked)
}

type bitWriter struct {
	sextets []byte
	at      int
}

func (w *bitWriter) write(number, width int) {
	for i := range width {
		if w.at%6 == 0 {
			w.sextets = append(w.sextets, 0)
		}
		w.sextets[w.at/6] |= byte(number >> i & 1 << (5 - w.at%6))
		w.at++
	}
}

// Pack returns the payload for a text.
func Pack(text string) string {
	// An entry is an earlier one, or none, and one more unit.
	type entry struct {
		prefix int
		unit   uint16
	}
	const none = 0
	codes, count, last := map[entry]int{}, firstEntry, none
	add := func(e entry) { codes[e], count = count, count+1 }
	var w bitWriter
	for units := utf16.Encode([]rune(text)); len(units) > 0; {
		width, unit := bits.Len(uint(count)), entry{none, units[0]}
		isNew := codes[unit] == none
		if isNew {
			kind := narrowUnit
			if units[0] > 0xff {
				kind = wideUnit
			}
			w.write(kind, width)
			w.write(int(units[0]), 8<<kind)
			add(unit)
		}
		if last != none {
			add(entry{last, units[0]})
		}
		for last, units = codes[unit], units[1:]; len(units) > 0 && codes[entry{last, units[0]}] != none; units = units[1:] {
			last = codes[entry{last, units[0]}]
		}
		if !isNew {
			w.write(last, width)
		}
	}
	w.write(end, bits.Len(uint(count)))
	w.write(0, 1) // lz-string always leaves a bit to spare
	for i, sextet := range w.sextets {
		w.sextets[i] = alphabet[sextet]
	}
	return string(w.sextets) + "==="[:(4-len(w.sextets)%4)%4]
}
