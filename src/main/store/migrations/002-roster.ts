export const roster = `
  CREATE TABLE skills (
    id            TEXT PRIMARY KEY,
    position      INTEGER NOT NULL,
    name          TEXT NOT NULL,
    difficulty    REAL NOT NULL CHECK (difficulty > 0 AND difficulty < 1),
    cost_per_hour REAL NOT NULL CHECK (cost_per_hour >= 0)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE certificate_kinds (
    id       TEXT PRIMARY KEY,
    position INTEGER NOT NULL,
    name     TEXT NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE tasks (
    id          TEXT PRIMARY KEY,
    position    INTEGER NOT NULL,
    name        TEXT NOT NULL,
    certificate TEXT REFERENCES certificate_kinds
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE standards (
    task  TEXT NOT NULL REFERENCES tasks ON DELETE CASCADE,
    skill TEXT NOT NULL REFERENCES skills,
    level REAL NOT NULL CHECK (level > 0 AND level < 1),
    PRIMARY KEY (task, skill)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE bases (
    id        TEXT PRIMARY KEY,
    position  INTEGER NOT NULL,
    name      TEXT NOT NULL,
    latitude  REAL,
    longitude REAL,
    CHECK ((latitude IS NULL) = (longitude IS NULL))
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE people (
    id         TEXT PRIMARY KEY,
    name       TEXT NOT NULL,
    base       TEXT NOT NULL REFERENCES bases,
    phone      TEXT NOT NULL,
    weight     REAL NOT NULL CHECK (weight >= 0),
    any_task   INTEGER NOT NULL CHECK (any_task IN (0, 1)),   -- otherwise only their allowed_tasks
    available  INTEGER NOT NULL CHECK (available IN (0, 1)),
    away_from  TEXT,
    away_until TEXT,
    notes      TEXT NOT NULL,
    retired_on TEXT
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX people_by_base ON people (base);

  CREATE TABLE allowed_tasks (
    person TEXT NOT NULL REFERENCES people ON DELETE CASCADE,
    task   TEXT NOT NULL REFERENCES tasks,
    PRIMARY KEY (person, task)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE certificates (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    person     TEXT NOT NULL REFERENCES people,
    kind       TEXT NOT NULL REFERENCES certificate_kinds,
    issued_on  TEXT,
    expires_on TEXT NOT NULL CHECK (expires_on >= issued_on),
    note       TEXT NOT NULL
  ) STRICT;
  CREATE INDEX certificates_by_person ON certificates (person);

  CREATE TABLE ledger (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    person    TEXT NOT NULL REFERENCES people,
    day       TEXT NOT NULL,
    kind      TEXT NOT NULL,
    skill     TEXT REFERENCES skills,
    hours     REAL CHECK (hours >= 0),
    level     REAL CHECK (level BETWEEN 0 AND 1),
    grade     REAL CHECK (grade > 0),
    practices INTEGER CHECK (practices >= 0),
    course    TEXT,
    note      TEXT,
    source    TEXT,
    CHECK (CASE kind
      WHEN 'standing'      THEN coalesce(grade, practices) IS NOT NULL
      WHEN 'startingLevel' THEN skill IS NOT NULL AND level IS NOT NULL
      WHEN 'assessment'    THEN skill IS NOT NULL AND level IS NOT NULL
      WHEN 'training'      THEN skill IS NOT NULL AND hours IS NOT NULL
      ELSE kind = 'deployment' END)
  ) STRICT;
  CREATE INDEX ledger_by_person ON ledger (person);
  CREATE INDEX ledger_by_source ON ledger (source) WHERE source IS NOT NULL;

  CREATE TABLE audit_log (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    at         TEXT NOT NULL,
    subject    TEXT NOT NULL,
    subject_id TEXT NOT NULL,                                 -- no foreign key: the log outlives its subjects
    name       TEXT NOT NULL,
    source     TEXT,
    before     TEXT,
    after      TEXT
  ) STRICT;

  INSERT INTO skills VALUES
    ('H1', 0, 'Equipment operation', 0.7, 1.5),
    ('H2', 1, 'Psychological adjustment', 0.6, 1),
    ('H3', 2, 'Infection control', 0.5, 1),
    ('H4', 3, 'Expertise', 0.8, 1.5);
  INSERT INTO tasks VALUES
    ('W1', 0, 'Logistics support', NULL),
    ('W2', 1, 'Nursing observation', NULL),
    ('W3', 2, 'Diagnosis and treatment', NULL),
    ('W4', 3, 'Expert consultation', NULL);
  INSERT INTO standards VALUES
    ('W1', 'H1', 0.8), ('W1', 'H2', 0.8), ('W1', 'H3', 0.8), ('W1', 'H4', 0.8),
    ('W2', 'H1', 0.85), ('W2', 'H2', 0.9), ('W2', 'H3', 0.9), ('W2', 'H4', 0.85),
    ('W3', 'H1', 0.9), ('W3', 'H2', 0.85), ('W3', 'H3', 0.85), ('W3', 'H4', 0.9),
    ('W4', 'H1', 0.95), ('W4', 'H2', 0.95), ('W4', 'H3', 0.95), ('W4', 'H4', 0.95);
`
