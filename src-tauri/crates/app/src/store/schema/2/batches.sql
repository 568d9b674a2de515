-- What each batch did to each quote, kept for a day so that it can be undone.
CREATE TABLE batch_changes (
    -- Random, so that an Undo finds no other batch after a restore.
    batch TEXT NOT NULL,
    made_at TEXT NOT NULL,
    -- No foreign key: the quote may be removed meanwhile.
    quote_id INTEGER NOT NULL,
    -- Tells whether the quote is still as the batch left it.
    fingerprint TEXT NOT NULL,
    -- As JSON: that the quote was made or marked as sent, or its options before it was repriced.
    change TEXT NOT NULL
) STRICT;
CREATE INDEX changes_by_batch ON batch_changes (batch);
