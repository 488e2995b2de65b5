-- How many pages the edition's interior had, or 0 if that is not known.
ALTER TABLE edition ADD COLUMN pages INTEGER NOT NULL DEFAULT 0;

-- A schedule and a reserved export are kept as books are. This is 'schedule' or 'export'
-- for those, and the same in all the editions of one name.
ALTER TABLE edition ADD COLUMN purpose TEXT NOT NULL DEFAULT '';

-- The day of a schedule's puzzle, as YYYY-MM-DD.
ALTER TABLE book_puzzle ADD COLUMN date TEXT NOT NULL DEFAULT '';

-- 1 if the book's next build is to have another puzzle in its place.
ALTER TABLE book_puzzle ADD COLUMN struck INTEGER NOT NULL DEFAULT 0;
