package pdf

import (
	"errors"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/responses"
)

// withPage lends out a page, in which the form fields that would print have become a part of the
// content. PDFium itself draws fields only as a screen shows them, and lists no text for them.
func (d *Document) withPage(index int, work func(requests.Page) error) error {
	load := func(work func(requests.Page) error) error {
		loaded, err := d.engine.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: d.handle, Index: index})
		if err != nil {
			return err
		}
		err = work(requests.Page{ByReference: &loaded.Page})
		_, closing := d.engine.FPDF_ClosePage(&requests.FPDF_ClosePage{Page: loaded.Page})
		return errors.Join(err, closing)
	}
	hadFields := false
	err := load(func(page requests.Page) (err error) {
		hadFields, err = d.hasFields(page)
		switch {
		case err != nil:
			return err
		case hadFields:
			return d.flatten(page)
		}
		return work(page)
	})
	if err != nil || !hadFields {
		return err
	}
	return load(work) // flattening shows only in a page that is loaded afresh
}

func (d *Document) hasFields(page requests.Page) (bool, error) {
	annotations, err := d.engine.FPDFPage_GetAnnotCount(&requests.FPDFPage_GetAnnotCount{Page: page})
	if err != nil {
		return false, err
	}
	for i := range annotations.Count {
		opened, err := d.engine.FPDFPage_GetAnnot(&requests.FPDFPage_GetAnnot{Page: page, Index: i})
		if err != nil {
			continue // the list may refer to an object that is gone
		}
		kind, err := d.engine.FPDFAnnot_GetSubtype(&requests.FPDFAnnot_GetSubtype{Annotation: opened.Annotation})
		_, closing := d.engine.FPDFPage_CloseAnnot(&requests.FPDFPage_CloseAnnot{Annotation: opened.Annotation})
		if err != nil || closing != nil {
			return false, errors.Join(err, closing)
		}
		if kind.Subtype == enums.FPDF_ANNOT_SUBTYPE_WIDGET {
			return true, nil
		}
	}
	return false, nil
}

func (d *Document) flatten(page requests.Page) error {
	// A field may have only a value. Drawing the form, however small, gives it an appearance.
	const pixels = 16
	drawn, err := d.engine.RenderPageInPixels(&requests.RenderPageInPixels{
		Page: page, Width: pixels, Height: pixels, RenderForm: true, Document: &d.handle,
	})
	if err != nil {
		return err
	}
	drawn.Cleanup()
	flat, err := d.engine.FPDFPage_Flatten(&requests.FPDFPage_Flatten{
		Page: page, Usage: requests.FPDFPage_FlattenUsagePrint,
	})
	if err == nil && flat.Result == responses.FPDFPage_FlattenResultFail {
		return ErrDamaged
	}
	return err
}
