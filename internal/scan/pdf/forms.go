package pdf

import (
	"errors"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/responses"
)

// flattenForm makes the form fields that would print a part of their page, in
// memory. PDFium draws fields only as a screen shows them, and lists no text for them.
func (d *Document) flattenForm(index int) error {
	form, err := d.engine.FPDF_GetFormType(&requests.FPDF_GetFormType{Document: d.handle})
	if err != nil || form.FormType == enums.FPDF_FORMTYPE_NONE {
		return err
	}
	loaded, err := d.engine.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: d.handle, Index: index})
	if err != nil {
		return err
	}
	flattening := d.flatten(requests.Page{ByReference: &loaded.Page})
	_, closing := d.engine.FPDF_ClosePage(&requests.FPDF_ClosePage{Page: loaded.Page})
	return errors.Join(flattening, closing)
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
