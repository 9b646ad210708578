import type { Progress } from '../../src-core/api/call.ts'
import type { FoundTrace, RpmSource } from '../../src-core/api/engines.ts'
import { durationS, type Signal } from '../../src-core/dsp/signal.ts'
import { naming } from '../../src-core/errors.ts'
import type { EngineKind } from '../../src-core/rpm/engine-kind.ts'
import { calibrateLevels, readLevels, traceFromPulses } from '../../src-core/rpm/tachometer.ts'
import { traceFromCsv } from '../../src-core/rpm/trace-csv.ts'
import {
  checkLength,
  TRACE_RATE_HZ,
  traceOf,
  valueBetween,
  type RpmTrace,
} from '../../src-core/rpm/trace.ts'
import { NoEngineFound, trackRpm } from '../../src-core/rpm/track.ts'
import type { Means } from '../../src-core/vehicle/logs/advice.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

export interface TraceRequest {
  sound: SoundFile
  kind: EngineKind
  source: RpmSource
  means?: Means
}

/** Even a steady engine wanders, and its orders blur unless that is followed. */
function steadyTrace(
  signal: Signal,
  kind: EngineKind,
  rpm: number,
  warn: (text: string) => void,
  progress: Progress,
): RpmTrace {
  const guide = traceOf(durationS(signal), () => rpm)
  try {
    return trackRpm(signal, kind, { guide, minRpm: 0.9 * rpm, maxRpm: 1.1 * rpm }, progress)
  } catch (error) {
    if (!(error instanceof NoEngineFound)) throw error
    warn(
      `no clear harmonics lie within 5 % of ${rpm} rpm, so that speed is taken as exact. Check it by finding the RPM from the sound.`,
    )
    return guide
  }
}

export async function findTrace(
  { sound, kind, source, means }: TraceRequest,
  progress: Progress,
): Promise<FoundTrace> {
  const { seconds, warnings } = await withSound(sound, (signal, own) => {
    checkLength(durationS(signal))
    return { seconds: durationS(signal), warnings: own }
  })
  const warn = (text: string): void => void warnings.push(`${sound.name}: ${text}`)

  async function traceOfSource(): Promise<RpmTrace> {
    switch (source.from) {
      case 'sound':
        return withSound(sound, (signal) => trackRpm(signal, kind, source, progress))
      case 'steady':
        return withSound(sound, (signal) => steadyTrace(signal, kind, source.rpm, warn, progress))
      case 'pulses':
        return withSound({ ...sound, channel: source.channel }, (signal) =>
          traceFromPulses(signal, source.pulsesPerTurn, progress),
        )
      case 'level': {
        const levels = await withSound({ ...sound, channel: source.channel }, (signal) =>
          readLevels(signal, progress),
        )
        const scale =
          source.fullScaleRpm ??
          calibrateLevels(
            levels,
            await withSound(sound, (signal) => trackRpm(signal, kind, {}, progress)),
          )
        return traceOf(seconds, (timeS) => scale * valueBetween(levels, timeS * TRACE_RATE_HZ))
      }
      case 'csv':
        try {
          const { trace, notes } = traceFromCsv(source.text, seconds, source.map, means)
          warnings.push(...notes.map((note) => `${source.name}: ${note}`))
          return trace
        } catch (error) {
          throw naming(source.name, error)
        }
    }
  }

  return { trace: await traceOfSource(), seconds, warnings }
}
