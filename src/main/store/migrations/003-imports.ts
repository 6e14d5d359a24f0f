const REMEMBER_ORIGINAL = `
  INSERT OR IGNORE INTO amended_entries
  SELECT old.id, id, old.person, old.day, old.kind, old.skill, old.hours, old.level, old.grade, old.practices, old.course
  FROM imports WHERE source = old.source AND undone_at IS NULL`

export const imports = `
  CREATE TABLE imports (
    id             INTEGER PRIMARY KEY AUTOINCREMENT,
    source         TEXT GENERATED ALWAYS AS ('import:' || id), -- as the ledger and the audit log name it
    file           TEXT NOT NULL,
    sheet          TEXT NOT NULL,
    kind           TEXT NOT NULL CHECK (kind IN ('roster', 'log', 'history')),
    as_of          TEXT NOT NULL,
    at             TEXT NOT NULL,
    added_people   INTEGER NOT NULL,
    changed_people INTEGER NOT NULL,
    entries        INTEGER NOT NULL,
    undone_at      TEXT
  ) STRICT;
  CREATE UNIQUE INDEX imports_by_source ON imports (source);

  -- What rosters have said of each person's grade, practices and levels. Saying it again is no new assessment.
  CREATE TABLE stated_values (
    person TEXT NOT NULL REFERENCES people ON DELETE CASCADE,
    field  TEXT NOT NULL,
    import INTEGER NOT NULL REFERENCES imports,
    day    TEXT NOT NULL,
    value  REAL NOT NULL,
    PRIMARY KEY (person, field, import, day)
  ) STRICT, WITHOUT ROWID;

  -- The import left out rows because the earlier one had already brought them.
  CREATE TABLE import_dependencies (
    import  INTEGER NOT NULL REFERENCES imports,
    earlier INTEGER NOT NULL REFERENCES imports,
    PRIMARY KEY (earlier, import)
  ) STRICT, WITHOUT ROWID;

  -- Imported entries as they were before someone corrected or deleted them, so that the file cannot bring them back.
  CREATE TABLE amended_entries (
    entry     INTEGER PRIMARY KEY,                             -- no foreign key: the entry may be gone
    import    INTEGER NOT NULL REFERENCES imports,
    person    TEXT NOT NULL REFERENCES people ON DELETE CASCADE,
    day       TEXT NOT NULL,
    kind      TEXT NOT NULL,
    skill     TEXT,
    hours     REAL,
    level     REAL,
    grade     REAL,
    practices INTEGER,
    course    TEXT
  ) STRICT;
  CREATE INDEX amended_entries_by_person ON amended_entries (person);
  CREATE TRIGGER imported_entry_corrected BEFORE UPDATE ON ledger BEGIN ${REMEMBER_ORIGINAL}; END;
  CREATE TRIGGER imported_entry_deleted BEFORE DELETE ON ledger BEGIN ${REMEMBER_ORIGINAL}; END;
`
