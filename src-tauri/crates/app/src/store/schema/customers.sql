CREATE TABLE customers (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    -- Levels, commitment, subscriptions and history, as JSON.
    details TEXT NOT NULL,
    demo INTEGER NOT NULL DEFAULT 0,
    -- The connection that the customer was last synced through, and when.
    connection TEXT,
    synced_at TEXT,
    -- Adobe's orders at that moment, as JSON.
    orders TEXT NOT NULL DEFAULT '[]',
    -- Set while a removal can still be undone.
    removed_at TEXT
) STRICT;
