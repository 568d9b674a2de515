-- From this format on, `details` is the customer before their first statement or sale, and never changes.
-- Unique beyond this computer.
ALTER TABLE customers ADD COLUMN uid TEXT NOT NULL DEFAULT '';
-- Only for naming a customer whose record cannot be read.
ALTER TABLE customers ADD COLUMN name TEXT NOT NULL DEFAULT '';
-- The import that added the customer.
ALTER TABLE customers ADD COLUMN import_id INTEGER;
UPDATE customers SET uid = lower(hex(randomblob(16)));
UPDATE customers SET name = coalesce(details ->> '$.name', '') WHERE json_valid(details);
CREATE UNIQUE INDEX customers_by_uid ON customers (uid);

CREATE TABLE customer_imports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    file TEXT NOT NULL
) STRICT;

-- In the three tables below, `position` orders all of one customer's entries, and `details` is JSON.
CREATE TABLE statements (
    customer_id INTEGER NOT NULL REFERENCES customers ON DELETE CASCADE,
    position INTEGER NOT NULL,
    import_id INTEGER,
    details TEXT NOT NULL,
    PRIMARY KEY (customer_id, position)
) STRICT;

-- Renewals that were lost, or that renewed without a quote.
CREATE TABLE settlements (
    customer_id INTEGER NOT NULL REFERENCES customers ON DELETE CASCADE,
    position INTEGER NOT NULL,
    anniversary TEXT NOT NULL,
    details TEXT NOT NULL,
    PRIMARY KEY (customer_id, position)
) STRICT;

-- No foreign keys: a sale outlives its quote and its customer.
CREATE TABLE sales (
    uid TEXT NOT NULL PRIMARY KEY,
    quote_id INTEGER NOT NULL,
    -- Nothing where the quote named nobody.
    customer_id INTEGER,
    position INTEGER NOT NULL,
    demo INTEGER NOT NULL,
    taken_back TEXT,
    details TEXT NOT NULL
) STRICT;
CREATE INDEX sales_by_customer ON sales (customer_id, position);
CREATE UNIQUE INDEX one_sale_per_quote ON sales (quote_id) WHERE taken_back IS NULL;

CREATE VIEW entries AS
SELECT customer_id, position, 'statement' AS kind, details FROM statements
UNION ALL SELECT customer_id, position, 'settlement', details FROM settlements
UNION ALL SELECT customer_id, position, 'sale', details FROM sales WHERE taken_back IS NULL;
