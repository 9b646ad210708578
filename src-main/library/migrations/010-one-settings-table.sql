INSERT INTO settings SELECT key, document FROM drive_settings;
INSERT INTO settings SELECT key, document FROM measure_settings;
DROP TABLE drive_settings;
DROP TABLE measure_settings;
