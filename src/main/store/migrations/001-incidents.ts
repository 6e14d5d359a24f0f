export const incidents = `
  CREATE TABLE incidents (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    setup       TEXT NOT NULL CHECK (json_valid(setup)),  -- the case without its people
    people_hash TEXT NOT NULL,
    fingerprint TEXT NOT NULL,                            -- of everything that a plan depends on
    from_roster INTEGER NOT NULL CHECK (from_roster IN (0, 1)),
    created_at  TEXT NOT NULL,
    updated_at  TEXT NOT NULL,
    closed_at   TEXT
  ) STRICT;

  CREATE TABLE incident_rescuers (
    incident_id INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    position    INTEGER NOT NULL,
    rescuer_id  TEXT NOT NULL,
    record      TEXT NOT NULL,                            -- a rescuer as in a case file
    PRIMARY KEY (incident_id, position),
    UNIQUE (incident_id, rescuer_id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE incident_ids (                             -- every id that it has ever had, so that none is reused
    incident_id INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    used_id     TEXT NOT NULL,
    PRIMARY KEY (incident_id, used_id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE incident_rosters (                         -- the roster as the incident last took it
    incident_id INTEGER PRIMARY KEY REFERENCES incidents ON DELETE CASCADE,
    day         TEXT NOT NULL,
    revision    INTEGER NOT NULL,
    hash        TEXT NOT NULL,
    catalogue   TEXT NOT NULL,
    people      TEXT NOT NULL
  ) STRICT;

  CREATE TABLE frozen_cases (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    incident_id INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    name        TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    settings    TEXT NOT NULL,
    document    TEXT NOT NULL,
    UNIQUE (incident_id, fingerprint, name)
  ) STRICT;

  CREATE TABLE plans (
    id             INTEGER PRIMARY KEY AUTOINCREMENT,
    incident_id    INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    frozen_case_id INTEGER NOT NULL REFERENCES frozen_cases,
    parent_id      INTEGER REFERENCES plans ON DELETE SET NULL,
    name           TEXT NOT NULL,
    algorithm      TEXT NOT NULL,
    ending         TEXT NOT NULL,
    fitness        REAL NOT NULL,
    bound          REAL,
    shortfall      INTEGER NOT NULL,
    seconds        REAL NOT NULL,
    scenarios      TEXT NOT NULL,                         -- the checker's totals
    options        TEXT,
    prices         TEXT,
    created_at     TEXT NOT NULL
  ) STRICT;
  CREATE INDEX plans_by_incident ON plans (incident_id);

  CREATE TABLE assignments (
    plan_id  INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
    rescuer  TEXT NOT NULL,
    scenario TEXT NOT NULL,
    origin   TEXT NOT NULL,
    site     TEXT NOT NULL,
    task     TEXT NOT NULL,
    PRIMARY KEY (plan_id, rescuer, scenario)
  ) STRICT, WITHOUT ROWID;
`
