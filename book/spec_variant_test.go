package book

import (
	"reflect"
	"slices"
	"testing"
)

func TestSectionsTakeTheBooksVariantUnlessTheyNameOne(t *testing.T) {
	const sections = "[[section]]\ncount = 1\n[[section]]\ncount = 1\nvariant = 'classic'\n[[section]]\nfile = 'a'\nvariant = 'Windoku + diagonal'"
	files := folder{"killers.toml": "variant = 'killer'"}
	for top, first := range map[string]string{
		"":                          "classic",
		"variant = 'jigsaw'":        "jigsaw",
		"template = 'killers.toml'": "killer",
		"template = 'killers.toml'\nvariant = 'classic'": "classic",
	} {
		spec, err := ParseSpec("book.toml", []byte(top+"\n"+sections))
		if err != nil {
			t.Fatal(err)
		}
		if again, err := ParseSpec("book.toml", spec.TOML()); err != nil || !reflect.DeepEqual(again, spec) {
			t.Errorf("%q is written as\n%s%v", top, spec.TOML(), err)
		}
		var got []string
		for _, s := range mustPrepare(t, string(spec.TOML()), files).Sections() {
			got = append(got, s.Variant.String())
		}
		if !slices.Equal(got, []string{first, "classic", "diagonal+windoku"}) {
			t.Errorf("%q gives %v", top, got)
		}
	}
}

func TestImpossibleVariantsAreRefused(t *testing.T) {
	for text, parts := range map[string][]string{
		"variant = 'kakuro'":                                      {"line 1", `no variant "kakuro"`},
		"[[section]]\nvariant = 4":                                {"line 2", `no variant "4"`},
		"[[section]]\nvariant = 'samurai'\nper_page = 2":          {"a samurai takes a whole page"},
		"variant = 'windoku'\nsize = 6":                           {"section 1", "have size 9, not 6"},
		"[[section]]\nvariant = 'killer'\nbox = '4x4'":            {"section 1", "not 16"},
		"[[section]]\nvariant = 'killer'\ncount = 1\nse = '2..3'": {"only for classic", "killer"},
	} {
		_, err := prepare(text, nil)
		wantError(t, err, parts...)
	}
}
