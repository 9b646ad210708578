-- Calibrations, the path to the ear and the pre-check's choices.
CREATE TABLE measure_settings (
  key TEXT PRIMARY KEY,
  document TEXT NOT NULL CHECK (json_valid(document))
) STRICT;
