CREATE TABLE autosaves (
  id TEXT PRIMARY KEY,
  preset_id TEXT, -- what the patch was opened from, which may be a factory preset
  document TEXT NOT NULL CHECK (json_valid(document)), -- .revpatch text without its audio
  saved_at TEXT NOT NULL,
  process_id INTEGER NOT NULL, -- of the Revsmith whose window holds it
  held_at_ms INTEGER NOT NULL -- when that process last said so
) STRICT;

-- Not in the audio folder, so that it goes when its autosave does.
CREATE TABLE autosave_audio (
  autosave_id TEXT NOT NULL REFERENCES autosaves (id) ON DELETE CASCADE,
  key TEXT NOT NULL,
  name TEXT NOT NULL,
  samples BLOB NOT NULL,
  PRIMARY KEY (autosave_id, key)
) STRICT;

CREATE TABLE saved_groups (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  node_count INTEGER NOT NULL,
  document TEXT NOT NULL -- .revpatch text with its audio
) STRICT;
