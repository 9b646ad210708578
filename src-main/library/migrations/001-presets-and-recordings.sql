CREATE TABLE recordings (
  id TEXT PRIMARY KEY, -- the SHA-256 of the original file, which is its name in the audio folder
  name TEXT NOT NULL,
  facts TEXT NOT NULL CHECK (json_valid(facts)),
  imported_at TEXT NOT NULL
) STRICT;

CREATE TABLE presets (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL UNIQUE
) STRICT;

CREATE TABLE preset_versions (
  preset_id TEXT NOT NULL REFERENCES presets (id) ON DELETE CASCADE,
  version INTEGER NOT NULL,
  saved_at TEXT NOT NULL,
  document TEXT NOT NULL CHECK (json_valid(document)), -- .revpatch text without its audio
  PRIMARY KEY (preset_id, version)
) STRICT;

CREATE TABLE preset_audio (
  preset_id TEXT NOT NULL,
  version INTEGER NOT NULL,
  key TEXT NOT NULL,
  name TEXT NOT NULL,
  hash TEXT NOT NULL, -- names a file of raw 16-bit samples in the audio folder
  PRIMARY KEY (preset_id, version, key),
  FOREIGN KEY (preset_id, version) REFERENCES preset_versions ON DELETE CASCADE
) STRICT;
