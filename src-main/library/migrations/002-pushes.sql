-- One row for each verified push. It outlives its preset, so the preset is no foreign key.
CREATE TABLE pushes (
  id INTEGER PRIMARY KEY,
  pushed_at TEXT NOT NULL,
  board TEXT NOT NULL,
  serial TEXT NOT NULL,
  port TEXT NOT NULL,
  firmware TEXT NOT NULL,
  patch_name TEXT NOT NULL,
  crc INTEGER NOT NULL,
  test_drive_hash INTEGER NOT NULL,
  preset_id TEXT, -- null for a file, or for changes that were not saved
  preset_version INTEGER -- null for those, and for a factory preset
) STRICT;
