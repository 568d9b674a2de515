-- No foreign keys: a quote outlives its list and its customer.
CREATE TABLE quotes (
    -- Gives the quote's number, so it is never used again.
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    list_id INTEGER NOT NULL,
    list_name TEXT NOT NULL,
    demo INTEGER NOT NULL,
    created TEXT NOT NULL,
    won TEXT,
    -- Set while a removal can still be undone.
    removed_at TEXT,
    -- Taken from the columns below, so that listing and searching need not read them.
    gist TEXT NOT NULL,
    words TEXT NOT NULL,
    -- As JSON: what was typed, the rows and rules it is priced on, Adobe's preview, and the figures.
    draft TEXT NOT NULL,
    basis TEXT NOT NULL,
    adobe_check TEXT,
    figures TEXT NOT NULL
) STRICT;
