-- What a customer is found by, taken from their ledger so that a search need not replay every one.
-- A removed customer has no card.
CREATE TABLE customer_cards (
    id INTEGER PRIMARY KEY,
    demo INTEGER NOT NULL,
    name TEXT NOT NULL,
    number TEXT NOT NULL,
    adobe_id TEXT,
    owner TEXT NOT NULL,
    -- A bit for each week of the year in which they may renew.
    renewal_weeks INTEGER NOT NULL,
    -- The last day on which Today may have a task for them that is not about a renewal.
    last_deadline TEXT,
    -- As JSON: the ids of the won quotes in whose place a later win counts. Nothing where there is none.
    replaced TEXT
) STRICT;

-- The customers whose cards are out of date. Every write ends by making these again.
CREATE TABLE stale_cards (customer_id INTEGER) STRICT;
INSERT INTO stale_cards SELECT id FROM customers;

-- One number, which differs after any change to any customer.
CREATE TABLE customers_stamp (stamp INTEGER NOT NULL) STRICT;
INSERT INTO customers_stamp VALUES (random());
CREATE TRIGGER stale_cards_added AFTER INSERT ON stale_cards
BEGIN UPDATE customers_stamp SET stamp = random(); END;

CREATE TRIGGER customers_added AFTER INSERT ON customers
BEGIN INSERT INTO stale_cards VALUES (NEW.id); END;
CREATE TRIGGER customers_changed AFTER UPDATE OF details, demo, removed_at ON customers
BEGIN INSERT INTO stale_cards VALUES (NEW.id); END;
CREATE TRIGGER customers_deleted AFTER DELETE ON customers
BEGIN INSERT INTO stale_cards VALUES (OLD.id); END;
CREATE TRIGGER statements_added AFTER INSERT ON statements
BEGIN INSERT INTO stale_cards VALUES (NEW.customer_id); END;
CREATE TRIGGER statements_changed AFTER UPDATE ON statements
BEGIN INSERT INTO stale_cards VALUES (NEW.customer_id); END;
CREATE TRIGGER statements_deleted AFTER DELETE ON statements
BEGIN INSERT INTO stale_cards VALUES (OLD.customer_id); END;
CREATE TRIGGER settlements_added AFTER INSERT ON settlements
BEGIN INSERT INTO stale_cards VALUES (NEW.customer_id); END;
CREATE TRIGGER settlements_changed AFTER UPDATE ON settlements
BEGIN INSERT INTO stale_cards VALUES (NEW.customer_id); END;
CREATE TRIGGER settlements_deleted AFTER DELETE ON settlements
BEGIN INSERT INTO stale_cards VALUES (OLD.customer_id); END;
CREATE TRIGGER sales_added AFTER INSERT ON sales
BEGIN INSERT INTO stale_cards VALUES (NEW.customer_id); END;
CREATE TRIGGER sales_changed AFTER UPDATE ON sales
BEGIN INSERT INTO stale_cards VALUES (OLD.customer_id), (NEW.customer_id); END;
CREATE TRIGGER sales_deleted AFTER DELETE ON sales
BEGIN INSERT INTO stale_cards VALUES (OLD.customer_id); END;
