-- How many pages the edition's interior had, or 0 if that is not known.
ALTER TABLE edition ADD COLUMN pages INTEGER NOT NULL DEFAULT 0;

-- 1 if the book's next build is to have another puzzle in its place.
ALTER TABLE book_puzzle ADD COLUMN struck INTEGER NOT NULL DEFAULT 0;
