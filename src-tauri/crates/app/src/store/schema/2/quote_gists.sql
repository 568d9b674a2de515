-- The short columns of each row of `quotes` that is not removed. There they lie among the long ones, so that
-- a list of quotes would read every basis.
CREATE TABLE quote_gists (
    id INTEGER PRIMARY KEY,
    quote_id INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    copy_of INTEGER,
    demo INTEGER NOT NULL,
    list_id INTEGER NOT NULL,
    won TEXT,
    -- These two are from the gist.
    customer_id INTEGER,
    kind TEXT,
    created TEXT NOT NULL,
    uid TEXT,
    gist TEXT NOT NULL,
    words TEXT NOT NULL
) STRICT;
CREATE INDEX quote_gists_by_revision ON quote_gists (quote_id DESC, revision DESC);

CREATE INDEX quote_gists_by_customer ON quote_gists (customer_id);

CREATE VIEW fresh_quote_gists AS
SELECT id, quote_id, revision, copy_of, demo, list_id, won,
       CASE WHEN json_valid(gist) THEN CAST(gist ->> '$.customer' AS INTEGER) END AS customer_id,
       CASE WHEN json_valid(gist) THEN gist ->> '$.kind' END AS kind,
       created, uid, gist, words
FROM quotes WHERE removed_at IS NULL AND NOT option_removed;
INSERT INTO quote_gists SELECT * FROM fresh_quote_gists;

CREATE TRIGGER quotes_added AFTER INSERT ON quotes BEGIN
    DELETE FROM quote_gists WHERE id = NEW.id;
    INSERT INTO quote_gists SELECT * FROM fresh_quote_gists WHERE id = NEW.id;
END;
CREATE TRIGGER quotes_changed AFTER UPDATE ON quotes BEGIN
    DELETE FROM quote_gists WHERE id = OLD.id;
    INSERT INTO quote_gists SELECT * FROM fresh_quote_gists WHERE id = NEW.id;
END;
CREATE TRIGGER quotes_deleted AFTER DELETE ON quotes BEGIN
    DELETE FROM quote_gists WHERE id = OLD.id;
END;
