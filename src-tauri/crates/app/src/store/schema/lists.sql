CREATE TABLE lists (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL COLLATE NOCASE,
    source TEXT NOT NULL,
    source_name TEXT NOT NULL,
    demo INTEGER NOT NULL,
    filtered INTEGER NOT NULL,
    -- A later list with the same slot takes this one's place.
    slot TEXT,
    -- A hash of the contents.
    fingerprint TEXT NOT NULL,
    currency TEXT NOT NULL,
    origin TEXT NOT NULL,
    month TEXT,
    region TEXT,
    segment TEXT,
    list_type TEXT,
    offer_count INTEGER NOT NULL,
    stored_at TEXT NOT NULL,
    -- Set while a removal can still be undone.
    removed_at TEXT
) STRICT;

-- Money is text, so that no digit is lost.
CREATE TABLE offers (
    list_id INTEGER NOT NULL REFERENCES lists ON DELETE CASCADE,
    position INTEGER NOT NULL,
    offer_id TEXT NOT NULL,
    product TEXT NOT NULL,
    family TEXT,
    list_price TEXT,
    street TEXT,
    discount_code TEXT,
    annual INTEGER,
    first_order_date TEXT,
    last_order_date TEXT,
    change TEXT,
    change_date TEXT,
    PRIMARY KEY (list_id, position)
) STRICT, WITHOUT ROWID;

CREATE INDEX offers_by_id ON offers (list_id, offer_id);

-- A list's further columns: the distinct values as JSON, and for each offer its value's number
-- (from 1, or 0 for none) in four little-endian bytes.
CREATE TABLE list_attributes (
    list_id INTEGER NOT NULL REFERENCES lists ON DELETE CASCADE,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    distinct_values TEXT NOT NULL,
    value_numbers BLOB NOT NULL,
    PRIMARY KEY (list_id, position)
) STRICT;
