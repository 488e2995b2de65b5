-- How many pages the edition's interior had, or 0 if that is not known.
ALTER TABLE edition ADD COLUMN pages INTEGER NOT NULL DEFAULT 0;
