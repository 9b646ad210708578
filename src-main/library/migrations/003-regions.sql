ALTER TABLE recordings ADD COLUMN is_compressed INTEGER NOT NULL DEFAULT 0;

-- Where only the window could decode the original: the SHA-256 of a WAV copy in the audio folder.
ALTER TABLE recordings ADD COLUMN decoded_id TEXT;

CREATE TABLE regions (
  id INTEGER PRIMARY KEY,
  recording_id TEXT NOT NULL REFERENCES recordings (id) ON DELETE CASCADE,
  name TEXT NOT NULL,
  start_s REAL NOT NULL,
  end_s REAL NOT NULL CHECK (end_s >= start_s), -- a cue point ends where it starts
  low_hz REAL, -- with high_hz, makes it a box
  high_hz REAL
) STRICT;

CREATE INDEX regions_by_recording ON regions (recording_id, start_s);
