package escape

import (
	"encoding/xml"
	"testing"
)

func TestTextStaysInItsAttribute(t *testing.T) {
	var got struct {
		Name string `xml:"name,attr"`
	}
	err := xml.Unmarshal([]byte("<a"+Attribute("name", " \"/><b>&\x00\u2028é\n")+Attribute("label", "")+"/>"), &got)
	if want := `"/><b>&  é`; err != nil || got.Name != want {
		t.Errorf("got %q, %v; want %q", got.Name, err, want)
	}
}
