package templates_test

import (
	"fmt"

	"ninefold/templates"
)

func ExampleBooks() {
	for _, file := range templates.Books() {
		fmt.Printf("%-12s %s\n", file.Name, file.Description)
	}
	// Output:
	// course       A course from singles to chains, with a lesson, positions and puzzles for each technique
	// home         A4 or Letter sheets for a home printer, with no blank pages
	// kids         A children's book: large grids, round type, short words and stars to colour in
	// large-print  An 8.5×11 inch paperback, one puzzle a page, no type under 16 points
	// modern       An 8.5×11 inch paperback of thermo, arrow, kropki, sandwich and other modern variants
	// paperback    A 6×9 inch paperback, two puzzles a page
	// pocket       A 4.25×6.87 inch pocket paperback, one puzzle a page
	// variety      An 8.5×11 inch paperback of classic, diagonal, windoku, jigsaw, killer and samurai
	// worksheet    Children's worksheets of 4×4 and 6×6 puzzles, with a line for a name
}

func ExamplePrinter() {
	profile, _ := templates.Printer("KDP")
	fmt.Println(profile.Description)
	_, err := templates.Printer("lullu")
	fmt.Println(err)
	// Output:
	// Amazon KDP paperbacks
	// there is no printer "lullu": the nearest is lulu (built in: home, kdp, kdp-hardcover, lulu; a file of your own ends in .toml)
}
