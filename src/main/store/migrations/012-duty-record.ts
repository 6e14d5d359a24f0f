export const dutyRecord = `
  CREATE INDEX order_members_by_rescuer ON order_members (incident_id, rescuer);
  CREATE INDEX order_members_by_scenario ON order_members (incident_id, scenario);

  -- What happened to each person. A correction or an undo is a later event that supersedes one.
  CREATE TABLE duty_events (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    incident_id  INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    rescuer      TEXT NOT NULL,
    kind         TEXT NOT NULL,
    at           INTEGER,       -- epoch milliseconds; null where nobody saw when
    recorded_at  INTEGER,       -- null for what an earlier release stored
    officer      TEXT NOT NULL,
    issue_id     INTEGER,       -- in force when it was recorded
    order_number INTEGER,       -- this and the post are null for an event that belongs to no order
    scenario     TEXT,
    origin       TEXT,
    site         TEXT,
    task         TEXT,
    reason       TEXT,
    supersedes   INTEGER
  ) STRICT;
  CREATE INDEX duty_events_by_incident ON duty_events (incident_id);
  CREATE INDEX duty_events_by_rescuer ON duty_events (rescuer, incident_id);
  CREATE TRIGGER duty_events_are_never_edited BEFORE UPDATE ON duty_events
  BEGIN SELECT raise(ABORT, 'An event is corrected by a later one'); END;

  INSERT INTO duty_events (incident_id, rescuer, kind, at, officer, issue_id, order_number, scenario, origin, site, task)
  SELECT orders.incident_id, member.value ->> '$.id', 'called', unixepoch(issued_at) * 1000, '', issues.id, orders.number,
         content ->> '$.scenario.id', content ->> '$.origin.id', content ->> '$.site.id', member.value ->> '$.task.id'
  FROM orders JOIN issues ON issues.incident_id = orders.incident_id AND issues.number = issued_in,
       json_each(content, '$.members') AS member
  ORDER BY issues.id, orders.number, member.key;

  -- A mark belongs to the last order that gave its person that post, or else that site.
  CREATE TEMP TABLE ordered_marks AS
  SELECT marks.*, coalesce(
           (SELECT max(order_number) FROM duty_events AS called INDEXED BY duty_events_by_rescuer
            WHERE (called.rescuer, called.incident_id, called.site, called.task)
                = (marks.rescuer, marks.incident_id, marks.site, marks.task)),
           (SELECT max(order_number) FROM duty_events AS called INDEXED BY duty_events_by_rescuer
            WHERE (called.rescuer, called.incident_id, called.site) = (marks.rescuer, marks.incident_id, marks.site))
         ) AS order_number
  FROM marks;

  WITH stages (position, stage, kind) AS (
    VALUES (0, 'ordered', 'held'), (1, 'inTraining', 'beganTraining'), (2, 'travelling', 'setOut'),
           (3, 'onSite', 'arrived'), (4, 'released', 'left')
  )
  INSERT INTO duty_events (incident_id, rescuer, kind, at, officer, issue_id, order_number, scenario, origin, site, task)
  SELECT incident_id, rescuer, kind, CAST(times ->> ('$.' || passed.stage) AS INTEGER), '', issue_id, order_number,
         scenario, origin, site, nullif(task, '')
  FROM ordered_marks AS marks JOIN stages AS passed
  WHERE position <= (SELECT position FROM stages WHERE stage = marks.stage)
    AND (times ->> ('$.' || passed.stage) IS NOT NULL OR (passed.stage = marks.stage AND position > 0))
  ORDER BY incident_id, rescuer, site, position;

  INSERT INTO duty_events (incident_id, rescuer, kind, at, officer, issue_id, order_number, scenario, origin, site, task, reason)
  SELECT drop_outs.incident_id, drop_outs.rescuer, 'droppedOut', CAST(round(unixepoch(dropped_at, 'subsec') * 1000) AS INTEGER),
         '', issue_id, order_number, scenario, origin, site, nullif(task, ''), 'other'
  FROM drop_outs LEFT JOIN ordered_marks AS marks
    ON (marks.incident_id, marks.rescuer) = (drop_outs.incident_id, drop_outs.rescuer)
   AND scenario NOT IN (SELECT value FROM json_each(kept));

  DROP TABLE ordered_marks;
  DROP TABLE marks;
  ALTER TABLE drop_outs DROP COLUMN dropped_at;

  -- The incident as it was when the plan was issued, apart from pins and drop-outs. Null in an earlier release.
  ALTER TABLE issues ADD COLUMN basis TEXT;

  -- People whom an officer has taken from other incidents on purpose.
  CREATE TABLE taken_people (
    incident_id INTEGER NOT NULL REFERENCES incidents ON DELETE CASCADE,
    rescuer     TEXT NOT NULL,
    taken_at    INTEGER NOT NULL,  -- epoch milliseconds, on the incident's own clock
    until       INTEGER NOT NULL,  -- the end of the shift that they were taken for
    after_issue INTEGER NOT NULL,  -- the number of the issue that was in force then, or 0
    PRIMARY KEY (incident_id, rescuer)
  ) STRICT, WITHOUT ROWID;
`
