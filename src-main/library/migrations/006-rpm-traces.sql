CREATE TABLE rpm_traces (
  recording_id TEXT NOT NULL REFERENCES recordings (id) ON DELETE CASCADE,
  channel INTEGER NOT NULL,
  -- JSON: the kind of engine, the load, the unsure stretches and the range of RPM.
  facts TEXT NOT NULL,
  -- Little-endian 32-bit floats, 100 a second.
  rpm BLOB NOT NULL,
  PRIMARY KEY (recording_id, channel)
) STRICT;
