-- A row for every quote that was ever made or received here. It outlives the quote.
CREATE TABLE quote_numbers (
    -- The quote's id in `quote_lives`.
    id INTEGER PRIMARY KEY,
    -- Unique beyond this computer.
    uid TEXT NOT NULL UNIQUE,
    -- The number that it was given, in its two parts.
    prefix TEXT NOT NULL,
    serial INTEGER NOT NULL,
    -- What it goes by here: that number, with a mark if another quote had it first.
    number TEXT NOT NULL UNIQUE
) STRICT;
CREATE INDEX quote_numbers_by_serial ON quote_numbers (prefix, serial);
INSERT INTO quote_numbers
SELECT id, coalesce((SELECT uid FROM quotes WHERE quotes.id = made.id), lower(hex(randomblob(16)))), 'Q', id, format('Q-%04d', id)
FROM (SELECT id FROM quote_lives UNION SELECT quote_id FROM sales) AS made;
UPDATE sales SET details = json_set(details, '$.number', format('Q-%04d', quote_id)) WHERE json_valid(details);

-- The uids that a customer has on this and other computers, their own first. They outlive the customer.
CREATE TABLE customer_uids (
    uid TEXT NOT NULL PRIMARY KEY,
    customer_id INTEGER NOT NULL
) STRICT;

-- What is known of each record that has been handed over or received.
CREATE TABLE shared_records (
    -- 'customer', 'quote' or 'rule'.
    kind TEXT NOT NULL,
    -- The quote's id, or the customer's.
    id INTEGER NOT NULL,
    -- For a rule: its products, as JSON.
    scope TEXT NOT NULL,
    -- As JSON: its fingerprint at that time, and the versions that have been seen.
    history TEXT NOT NULL,
    PRIMARY KEY (kind, id, scope)
) STRICT, WITHOUT ROWID;
