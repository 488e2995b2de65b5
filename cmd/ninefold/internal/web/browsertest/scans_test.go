package browsertest

import (
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

func TestPasteAndCorrectAPicture(t *testing.T) {
	v := start(t)
	path := filepath.Join(t.TempDir(), "puzzle.png")
	v.run(binary, "generate", "--grade", "easy", "--seed", "1")
	v.run(binary, "export", "--id", "1", "-o", path)
	file, err := os.ReadFile(path)
	v.must(err)
	v.open("/")
	// The first cell is painted over with a letter, which is no digit.
	v.evaluate(fmt.Sprintf(`(async () => {
		const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(%q), (c) => c.charCodeAt(0))]));
		const canvas = new OffscreenCanvas(picture.width, picture.height), pen = canvas.getContext("2d"), side = picture.width / 9;
		pen.drawImage(picture, 0, 0);
		pen.fillStyle = "white";
		pen.fillRect(side * .2, side * .2, side * .7, side * .7);
		pen.fillStyle = "black";
		pen.font = side * .6 + "px sans-serif";
		pen.fillText("W", side * .25, side * .75);
		const clipboardData = new DataTransfer();
		clipboardData.items.add(new File([await canvas.convertToBlob()], "image.png"));
		document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
	})(), ""`, base64.StdEncoding.EncodeToString(file)))
	v.see("#scan", "Unsure of r1c1")
	v.seeCount(".cell.unsure", 1)
	// A given that spoils the puzzle must not cost the picture, nor its mark.
	v.click(cell(9, 8))
	v.press("9")
	v.click(cell(9, 9))
	v.press("9")
	v.follow("#rate")
	v.see("#scan", "Unsure of r1c1")
	v.seeCount(".cell.unsure", 1)
	v.click(cell(1, 1))
	v.press("1")
	v.seeCount(".cell.unsure", 0)
}
