import type { Traced, TracedSummary } from '../../src-core/api/engines.ts'
import type { Sound } from '../../src-core/api/recordings.ts'
import { bytesOf } from '../../src-core/bytes.ts'
import { rpmRange, type RpmTrace } from '../../src-core/rpm/trace.ts'
import { notBinned } from '../library/bin.ts'
import { transact } from '../library/database.ts'
import { readRecording } from '../library/recordings.ts'
import type { Library } from '../workstation.ts'

type Facts = Pick<TracedSummary, 'kind' | 'load' | 'lowRpm' | 'highRpm'> & Pick<RpmTrace, 'unsure'>

export function saveTrace(library: Library, { sound, kind, load, trace }: Traced): void {
  const { id } = readRecording(library, sound.recording)
  const [lowRpm, highRpm] = rpmRange(trace).map(Math.round)
  const facts: Facts = { kind, load, lowRpm, highRpm, unsure: trace.unsure }
  transact(library.database, () =>
    library.database
      .prepare(
        'INSERT OR REPLACE INTO rpm_traces (recording_id, channel, facts, rpm) VALUES (?, ?, ?, ?)',
      )
      .run(id, sound.channel, JSON.stringify(facts), bytesOf(trace.rpm)),
  )
}

export function readTrace({ database }: Library, sound: Sound): Traced | null {
  const row = database
    .prepare<[string, number], { facts: string; rpm: Uint8Array }>(
      'SELECT facts, rpm FROM rpm_traces WHERE recording_id = ? AND channel = ?',
    )
    .get(sound.recording, sound.channel)
  if (!row) return null
  const { kind, load, unsure } = JSON.parse(row.facts) as Facts
  return {
    sound,
    kind,
    load,
    trace: { rpm: new Float32Array(Uint8Array.from(row.rpm).buffer), unsure },
  }
}

export function listTraces({ database }: Library): TracedSummary[] {
  return database
    .prepare<[], Sound & { name: string; facts: string }>(
      `SELECT recording_id AS recording, channel, name, rpm_traces.facts
       FROM rpm_traces JOIN recordings ON id = recording_id
       WHERE ${notBinned('recording')} ORDER BY name, channel`,
    )
    .all()
    .map(({ name, facts, ...sound }) => {
      const { kind, load, lowRpm, highRpm } = JSON.parse(facts) as Facts
      return { sound, name, kind, load, lowRpm, highRpm }
    })
}
