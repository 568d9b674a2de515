-- Unique beyond this computer, which a quote's number is not.
ALTER TABLE quotes ADD COLUMN uid TEXT;
UPDATE quotes SET uid = lower(hex(randomblob(16)));
CREATE UNIQUE INDEX quotes_by_uid ON quotes (uid);

UPDATE quotes SET gist = json_set(
    gist,
    '$.priced_on', basis ->> '$.date',
    '$.valid_until', draft ->> '$.valid_until',
    '$.cost', figures ->> '$.totals.cost',
    '$.before_tax', figures ->> '$.totals.customer'
) WHERE json_valid(gist) AND json_valid(basis) AND json_valid(draft) AND json_valid(figures);
