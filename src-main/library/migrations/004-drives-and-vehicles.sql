CREATE TABLE drives (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  duration_s REAL NOT NULL,
  signals TEXT NOT NULL CHECK (json_valid(signals)), -- their names, in the order of `samples`
  derived TEXT NOT NULL CHECK (json_valid(derived)), -- those that came from a vehicle model
  time_s BLOB NOT NULL, -- little-endian 64-bit floats
  samples BLOB NOT NULL -- little-endian 32-bit floats: all of one signal, then all of the next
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
