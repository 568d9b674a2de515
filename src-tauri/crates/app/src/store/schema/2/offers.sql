-- Whether the file gave a month's prices, which are stored times twelve.
ALTER TABLE offers ADD COLUMN per_month INTEGER NOT NULL DEFAULT 0;
-- Whether the row is struck through in its file.
ALTER TABLE offers ADD COLUMN struck INTEGER NOT NULL DEFAULT 0;
