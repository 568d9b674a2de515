-- What the use cases remember, as JSON: the pricing policy, company details and the like.
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

-- What the window remembers, as JSON: columns, the buyer's country, a dialog's last choices.
CREATE TABLE preferences (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

CREATE TABLE favourites (product_id TEXT PRIMARY KEY) STRICT;
