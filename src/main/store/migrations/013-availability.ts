export const availability = `
  ALTER TABLE people ADD COLUMN absences TEXT NOT NULL DEFAULT '[]';   -- JSON
  ALTER TABLE people ADD COLUMN weekly TEXT NOT NULL DEFAULT '[]';     -- JSON: when they cannot come
  ALTER TABLE people ADD COLUMN max_hours REAL CHECK (max_hours > 0);

  UPDATE people SET absences = json_array(json_object('from', away_from, 'until', away_until, 'reason', ''))
  WHERE coalesce(away_from, away_until) IS NOT NULL;
  ALTER TABLE people DROP COLUMN away_from;
  ALTER TABLE people DROP COLUMN away_until;

  ALTER TABLE incident_rosters ADD COLUMN horizon TEXT;                -- JSON: the shifts that it was taken for
`
