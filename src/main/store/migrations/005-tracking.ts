export const tracking = `
  -- Keyed by the post, not the order, so that a mark outlasts amendments, also those that take the post away.
  CREATE TABLE marks (
    incident_id INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    rescuer     TEXT NOT NULL,
    site        TEXT NOT NULL,
    task        TEXT NOT NULL,
    scenario    TEXT NOT NULL,
    origin      TEXT NOT NULL,
    stage       TEXT NOT NULL CHECK (stage IN ('ordered', 'inTraining', 'travelling', 'onSite', 'released')),
    issue_id    INTEGER NOT NULL REFERENCES issues ON DELETE CASCADE,  -- in force when the mark was made
    PRIMARY KEY (incident_id, rescuer, site, task)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX marks_by_issue ON marks (issue_id);

  CREATE TABLE drop_outs (
    incident_id INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    rescuer     TEXT NOT NULL,
    kept        TEXT NOT NULL CHECK (json_valid(kept)),      -- the scenarios in which their posts stand
    replaced    TEXT NOT NULL CHECK (json_valid(replaced)),  -- their own pins and availability, for a correction
    dropped_at  TEXT NOT NULL,
    PRIMARY KEY (incident_id, rescuer)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE finished_scenarios (
    incident_id INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    scenario    TEXT NOT NULL,
    PRIMARY KEY (incident_id, scenario)
  ) STRICT, WITHOUT ROWID;

  -- Made before an example or a case file took the roster's people. They earn nobody a record.
  CREATE TABLE invented_plans (
    plan_id INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE
  ) STRICT;

  CREATE TABLE closings (
    incident_id INTEGER PRIMARY KEY REFERENCES incidents ON DELETE CASCADE,
    review      TEXT NOT NULL                                -- as it was approved
  ) STRICT;
`
