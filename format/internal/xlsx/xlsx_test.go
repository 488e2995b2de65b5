package xlsx

import (
	"errors"
	"io"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"
)

// A sheet keeps 15 figures of a number, so the same 16 may be whole as text and rounded as a number.
func TestARoundedNumberShowsItsLoss(t *testing.T) {
	file := excelize.NewFile()
	err := errors.Join(file.SetCellStr("Sheet1", "A1", "1004001020000310"),
		file.SetCellInt("Sheet1", "B1", 1004001020000310))
	packed, packErr := file.WriteToBuffer()
	if err := errors.Join(err, packErr); err != nil {
		t.Fatal(err)
	}
	b, err := Open(packed.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	defer b.Close()
	next := b.Rows("Sheet1")
	if row, err := next(); !slices.Equal(row, []string{"1004001020000310", "1.00400102000031E+15"}) {
		t.Errorf("got %q, %v", row, err)
	}
	if _, err := next(); !errors.Is(err, io.EOF) {
		t.Errorf("after the last row: %v", err)
	}
}
