-- The number under which a sale was ordered from its supplier.
CREATE TABLE purchase_orders (
    sale_uid TEXT NOT NULL PRIMARY KEY,
    number TEXT NOT NULL
) STRICT;

-- The invoices that have been checked, so that the next one is not expected to bill the same sales.
CREATE TABLE checked_invoices (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    supplier_id INTEGER NOT NULL,
    -- The invoice's own; empty where it has none.
    number TEXT NOT NULL,
    file TEXT NOT NULL,
    -- Of its lines, whatever the file is called or saved as.
    fingerprint TEXT NOT NULL,
    -- The month of its charges; empty for a credit note.
    month TEXT NOT NULL,
    -- As JSON: the seats of each sale that it bills.
    billed TEXT NOT NULL
) STRICT;
