CREATE TABLE listening_tests (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  created_at TEXT NOT NULL,
  definition TEXT NOT NULL CHECK (json_valid(definition)) -- its sounds name WAV files in the audio folder
) STRICT;

CREATE TABLE sittings (
  test_id TEXT NOT NULL REFERENCES listening_tests (id) ON DELETE CASCADE,
  id TEXT NOT NULL,
  answers TEXT NOT NULL CHECK (json_valid(answers)), -- as in an answer file
  PRIMARY KEY (test_id, id)
) STRICT;
