package worked

// Ornament stands at the foot of a book's page whose grids are diagrams, and none of its puzzles.
const Ornament = "‹◊›"
