-- From this format on, a row of `quotes` is one option in one revision, and this table has a row for each quote.
CREATE TABLE quote_lives (
    -- Gives the quote's number, so it is never used again.
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    -- As JSON: when it was sent, why it was lost, the follow-up and the note.
    life TEXT NOT NULL
) STRICT;
INSERT INTO quote_lives SELECT id, '{}' FROM quotes;
DELETE FROM sqlite_sequence WHERE name = 'quote_lives';
INSERT INTO sqlite_sequence SELECT 'quote_lives', seq FROM sqlite_sequence WHERE name = 'quotes';

ALTER TABLE quotes ADD COLUMN quote_id INTEGER NOT NULL DEFAULT 0;
ALTER TABLE quotes ADD COLUMN revision INTEGER NOT NULL DEFAULT 1;
ALTER TABLE quotes ADD COLUMN option_name TEXT NOT NULL DEFAULT '';
ALTER TABLE quotes ADD COLUMN option_removed INTEGER NOT NULL DEFAULT 0;
-- In a superseded revision: the option that this row was copied from.
ALTER TABLE quotes ADD COLUMN copy_of INTEGER;
UPDATE quotes SET quote_id = id;
CREATE INDEX quotes_by_revision ON quotes (quote_id, revision);
