-- One row for everything that the Library workspace lists. Triggers add a row when its content is
-- added; a project has no content, and a factory item's is in the resources folder.
CREATE TABLE items (
  number INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL,
  id TEXT NOT NULL,
  name TEXT NOT NULL,
  notes TEXT NOT NULL DEFAULT '',
  tags TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(tags)),
  favourite INTEGER NOT NULL DEFAULT 0,
  factory INTEGER NOT NULL DEFAULT 0,
  project INTEGER REFERENCES items (number) ON DELETE SET NULL,
  holds_model INTEGER NOT NULL DEFAULT 0,
  version INTEGER,
  approved_version INTEGER,
  changed_at TEXT DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ')),
  binned_at TEXT,
  UNIQUE (kind, id)
) STRICT;

CREATE INDEX items_by_project ON items (project);
CREATE INDEX items_in_order ON items (factory, name COLLATE NOCASE);
CREATE VIEW binned AS SELECT kind, id FROM items WHERE binned_at IS NOT NULL;

-- Filled by the program, which folds case and accents in every script. An item without a row here
-- is indexed before the next search.
CREATE TABLE item_words (
  item INTEGER PRIMARY KEY REFERENCES items (number) ON DELETE CASCADE,
  words TEXT NOT NULL
) STRICT;

CREATE TRIGGER item_text_changed AFTER UPDATE OF name, notes, tags ON items BEGIN
  DELETE FROM item_words WHERE item = new.number;
END;

CREATE TABLE thumbnails (
  item INTEGER PRIMARY KEY REFERENCES items (number) ON DELETE CASCADE,
  stamp TEXT NOT NULL, -- of the content that it shows
  levels BLOB NOT NULL
) STRICT;

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

CREATE VIEW version_items AS
  SELECT 'preset' AS kind, preset_id AS id, document ->> 'name' AS name, document ->> 'notes' AS notes,
    document -> 'tags' AS tags, version, saved_at,
    EXISTS (
      SELECT 1 FROM json_each(document, '$.nodes')
      WHERE value ->> 'type' IN ('orders', 'engine-grains', 'partials')
    ) AS holds_model
  FROM preset_versions;

INSERT INTO items (kind, id, name, notes, tags, version, changed_at, holds_model)
  SELECT kind, id, name, notes, tags, max(version), saved_at, holds_model FROM version_items GROUP BY id;
INSERT INTO items (kind, id, name, changed_at) SELECT 'recording', id, name, imported_at FROM recordings;
INSERT INTO items (kind, id, name, changed_at) SELECT 'test', id, name, created_at FROM listening_tests;
INSERT INTO items (kind, id, name) SELECT 'drive', id, name FROM drives;
INSERT INTO items (kind, id, name) SELECT 'vehicle', id, name FROM vehicles;
INSERT INTO items (kind, id, name) SELECT 'group', id, name FROM saved_groups;

CREATE TRIGGER preset_saved AFTER INSERT ON preset_versions BEGIN
  INSERT INTO items (kind, id, name, notes, tags, version, changed_at, holds_model)
    SELECT * FROM version_items WHERE id = new.preset_id AND version = new.version
    ON CONFLICT DO UPDATE SET name = excluded.name, notes = excluded.notes, tags = excluded.tags,
      version = excluded.version, changed_at = excluded.changed_at, holds_model = excluded.holds_model,
      binned_at = NULL;
END;

-- Before the insert, so that importing a file again takes it out of the bin.
CREATE TRIGGER recording_added BEFORE INSERT ON recordings BEGIN
  INSERT INTO items (kind, id, name) VALUES ('recording', new.id, new.name)
    ON CONFLICT DO UPDATE SET binned_at = NULL;
END;

CREATE TRIGGER drive_saved AFTER INSERT ON drives BEGIN
  INSERT INTO items (kind, id, name) VALUES ('drive', new.id, new.name);
END;

CREATE TRIGGER vehicle_saved AFTER INSERT ON vehicles BEGIN
  INSERT INTO items (kind, id, name) VALUES ('vehicle', new.id, new.name);
END;

CREATE TRIGGER group_saved AFTER INSERT ON saved_groups BEGIN
  INSERT INTO items (kind, id, name) VALUES ('group', new.id, new.name);
END;

CREATE TRIGGER drive_saved_again AFTER UPDATE ON drives BEGIN
  UPDATE items SET name = new.name, binned_at = NULL, changed_at = strftime('%Y-%m-%dT%H:%M:%fZ')
    WHERE kind = 'drive' AND id = new.id;
END;

CREATE TRIGGER vehicle_saved_again AFTER UPDATE ON vehicles BEGIN
  UPDATE items SET name = new.name, binned_at = NULL, changed_at = strftime('%Y-%m-%dT%H:%M:%fZ')
    WHERE kind = 'vehicle' AND id = new.id;
END;

CREATE TRIGGER group_saved_again AFTER UPDATE OF document ON saved_groups BEGIN
  UPDATE items SET binned_at = NULL, changed_at = strftime('%Y-%m-%dT%H:%M:%fZ')
    WHERE kind = 'group' AND id = new.id;
END;

CREATE TRIGGER test_added AFTER INSERT ON listening_tests BEGIN
  INSERT INTO items (kind, id, name) VALUES ('test', new.id, new.name);
END;

CREATE TRIGGER test_answered AFTER INSERT ON sittings BEGIN
  UPDATE items SET binned_at = NULL, changed_at = strftime('%Y-%m-%dT%H:%M:%fZ')
    WHERE kind = 'test' AND id = new.test_id;
END;

-- Every use of a file in the audio folder. A table that starts to use them must be added here.
CREATE VIEW audio_uses AS
  SELECT 'recording' AS kind, id, id AS hash FROM recordings
  UNION ALL SELECT 'recording', id, decoded_id FROM recordings WHERE decoded_id IS NOT NULL
  UNION ALL SELECT 'preset', preset_id, hash FROM preset_audio
  UNION ALL SELECT 'test', test.id, sound.value ->> 'hash'
    FROM listening_tests AS test, json_each(definition, '$.sounds') AS sound
    WHERE sound.value ->> 'hash' IS NOT NULL;
