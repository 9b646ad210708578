import type { Region } from '../../src-core/api/recordings.ts'
import type { Library } from '../workstation.ts'

type Row = Omit<Region, 'lowHz' | 'highHz'> & { lowHz: number | null; highHz: number | null }

export function listRegions({ database }: Library, recording: string): Region[] {
  return database
    .prepare<[string], Row>(
      `SELECT id, name, start_s AS startS, end_s AS endS, low_hz AS lowHz, high_hz AS highHz
       FROM regions WHERE recording_id = ? ORDER BY start_s, id`,
    )
    .all(recording)
    .map(({ lowHz, highHz, ...region }) =>
      lowHz === null || highHz === null ? region : { ...region, lowHz, highHz },
    )
}

/** Adds a region, or replaces the recording's region with its id. Call it inside a transaction. */
export function putRegion(
  { database }: Library,
  recording: string,
  region: Omit<Region, 'id'> & { id?: number },
): void {
  const { id, name, startS, endS, lowHz, highHz } = region
  database
    .prepare(
      `INSERT INTO regions (id, recording_id, name, start_s, end_s, low_hz, high_hz)
       VALUES (?, ?, ?, ?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET name = excluded.name, start_s = excluded.start_s,
         end_s = excluded.end_s, low_hz = excluded.low_hz, high_hz = excluded.high_hz
       WHERE recording_id = excluded.recording_id`,
    )
    .run(id ?? null, recording, name, startS, Math.max(startS, endS), lowHz ?? null, highHz ?? null)
}

export function removeRegion({ database }: Library, recording: string, id: number): void {
  database.prepare('DELETE FROM regions WHERE recording_id = ? AND id = ?').run(recording, id)
}
