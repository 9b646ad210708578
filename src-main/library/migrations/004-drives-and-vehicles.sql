CREATE TABLE drives (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  duration_s REAL NOT NULL,
  time_s BLOB NOT NULL -- little-endian 64-bit floats
) STRICT;

CREATE TABLE drive_signals (
  drive_id TEXT NOT NULL REFERENCES drives (id) ON DELETE CASCADE,
  signal TEXT NOT NULL,
  is_derived INTEGER NOT NULL,
  samples BLOB NOT NULL, -- little-endian 32-bit floats, one for each time
  PRIMARY KEY (drive_id, signal)
) STRICT;

CREATE TABLE vehicles (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  document TEXT NOT NULL CHECK (json_valid(document)) -- .revvehicle text
) STRICT;

-- The controllers' set-up, and the mapping last used for each kind of log.
CREATE TABLE drive_settings (
  key TEXT PRIMARY KEY,
  document TEXT NOT NULL CHECK (json_valid(document))
) STRICT;
