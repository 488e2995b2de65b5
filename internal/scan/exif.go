package scan

import (
	"io"

	"github.com/bep/imagemeta"

	"ninefold/internal/scan/picture"
)

// orientationOf returns how a viewer would turn the picture. Damaged metadata is
// passed over, as it is by a viewer.
func orientationOf(file *io.SectionReader, kind Kind) (orientation picture.Orientation) {
	format := imagemeta.PNG
	if kind == JPEG {
		format = imagemeta.JPEG
	}
	_, _ = imagemeta.Decode(imagemeta.Options{
		R: io.NewSectionReader(file, 0, file.Size()), ImageFormat: format, Sources: imagemeta.EXIF,
		HandleTag: func(tag imagemeta.TagInfo) error {
			value, isShort := tag.Value.(uint16)
			if tag.Tag != "Orientation" || !isShort {
				return nil
			}
			orientation = picture.Orientation(value)
			return imagemeta.ErrStopWalking
		},
	})
	return orientation
}
