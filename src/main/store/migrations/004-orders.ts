export const orders = `
  CREATE TABLE issues (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    incident_id   INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    number        INTEGER NOT NULL,
    plan_id       INTEGER NOT NULL REFERENCES plans,      -- so an issued plan goes only with its incident
    incident_name TEXT NOT NULL,
    plan_name     TEXT NOT NULL,
    prepared_by   TEXT NOT NULL,
    approved_by   TEXT NOT NULL,
    time_zone     TEXT NOT NULL,
    issued_at     TEXT NOT NULL,                          -- on the incident's clock, with its offset
    overview      TEXT NOT NULL CHECK (json_valid(overview)),
    UNIQUE (incident_id, number)
  ) STRICT;
  CREATE INDEX issues_by_plan ON issues (plan_id);

  CREATE TABLE orders (
    incident_id  INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    number       INTEGER NOT NULL,
    issued_in    INTEGER NOT NULL,
    withdrawn_in INTEGER CHECK (withdrawn_in > issued_in), -- null while it is in force
    content      TEXT NOT NULL,                            -- all that it prints
    PRIMARY KEY (incident_id, number),
    FOREIGN KEY (incident_id, issued_in) REFERENCES issues (incident_id, number),
    FOREIGN KEY (incident_id, withdrawn_in) REFERENCES issues (incident_id, number)
  ) STRICT;

  CREATE TABLE order_members (
    incident_id  INTEGER NOT NULL,
    order_number INTEGER NOT NULL,
    rescuer      TEXT NOT NULL,
    scenario     TEXT NOT NULL,
    PRIMARY KEY (incident_id, order_number, rescuer),
    FOREIGN KEY (incident_id, order_number) REFERENCES orders ON DELETE CASCADE
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE order_replacements (
    incident_id  INTEGER NOT NULL,
    order_number INTEGER NOT NULL,
    replaced     INTEGER NOT NULL,
    PRIMARY KEY (incident_id, order_number, replaced),
    FOREIGN KEY (incident_id, order_number) REFERENCES orders ON DELETE CASCADE,
    FOREIGN KEY (incident_id, replaced) REFERENCES orders ON DELETE CASCADE
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX order_replacements_by_replaced ON order_replacements (incident_id, replaced);

  CREATE TABLE amendment_notices (
    issue_id     INTEGER NOT NULL REFERENCES issues ON DELETE CASCADE,
    position     INTEGER NOT NULL,
    rescuer      TEXT NOT NULL,
    scenario     TEXT NOT NULL,
    kind         TEXT NOT NULL,
    order_before INTEGER,
    order_after  INTEGER,
    PRIMARY KEY (issue_id, position)
  ) STRICT, WITHOUT ROWID;
`
