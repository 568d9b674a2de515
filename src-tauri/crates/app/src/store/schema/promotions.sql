CREATE TABLE promotions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    source TEXT NOT NULL,
    demo INTEGER NOT NULL,
    terms TEXT NOT NULL,
    stored_at TEXT NOT NULL,
    -- Set while a removal can still be undone.
    removed_at TEXT
) STRICT;
