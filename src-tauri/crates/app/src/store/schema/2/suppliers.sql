-- A supplier is never deleted: one without lists is not shown, and is still recognised by its next file.
CREATE TABLE suppliers (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    demo INTEGER NOT NULL DEFAULT 0,
    -- The connection that its lists are fetched through, by its present name or its host.
    connection TEXT,
    -- A percentage. Without one, the pricing rules' own applies.
    uplift TEXT,
    -- As JSON: how its files look, and what the user has answered about them.
    memory TEXT NOT NULL DEFAULT '{}'
) STRICT;

ALTER TABLE lists ADD COLUMN supplier_id INTEGER REFERENCES suppliers;
-- The list's segment, or else the one that all its offers are for.
ALTER TABLE lists ADD COLUMN market_segment TEXT;
-- As JSON: the file that it was imported from, and how that was read.
ALTER TABLE lists ADD COLUMN file TEXT;

UPDATE lists SET file = (
    SELECT source.value FROM json_each((SELECT value FROM settings WHERE key = 'import.sources' AND json_valid(value))) AS source
    WHERE source.key = CAST(lists.id AS TEXT)
        AND source.value ->> 'fingerprint' = lists.fingerprint
);
DELETE FROM settings WHERE key = 'import.sources';

UPDATE lists SET market_segment = coalesce(segment, (
    SELECT CASE min(substr(offer_id, 9, 2)) WHEN 'CA' THEN 'COM' WHEN 'CB' THEN 'EDU' WHEN 'CC' THEN 'GOV' END
    FROM offers WHERE list_id = lists.id
    HAVING count(DISTINCT substr(offer_id, 9, 2)) = 1 AND min(length(offer_id)) = 15 AND max(length(offer_id)) = 15
));

-- A slot began with its connection's name. It now counts within its supplier.
UPDATE lists SET slot = json_remove(slot, '$[0]') WHERE source = '"fetch"' AND json_valid(slot);

-- The imports, fetches, corrections and removals that can still be undone.
CREATE TABLE list_changes (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    list_id INTEGER NOT NULL REFERENCES lists ON DELETE CASCADE,
    -- A removed list that holds what was there before; nothing where the list was new.
    earlier_id INTEGER REFERENCES lists ON DELETE CASCADE,
    renamed INTEGER NOT NULL,
    removal INTEGER NOT NULL DEFAULT 0,
    -- As JSON: each supplier's memory that it changed, before and after.
    memories TEXT NOT NULL,
    made_at TEXT NOT NULL
) STRICT;
