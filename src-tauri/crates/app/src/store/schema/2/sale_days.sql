-- The day of the win. Nothing for a damaged sale.
ALTER TABLE sales ADD COLUMN won TEXT AS (CASE WHEN json_valid(details) THEN details ->> '$.date' END);
-- For a renewal: its anniversary, or where that is not known, the day of the win.
ALTER TABLE sales ADD COLUMN renews TEXT AS (
    CASE WHEN won NOT NULL AND details ->> '$.kind' = 'renewal' THEN coalesce(details ->> '$.term.from', won) END
);
CREATE INDEX sales_by_day ON sales (demo, won, renews) WHERE taken_back IS NULL;
