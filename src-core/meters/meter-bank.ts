import { thirdOctaveBands, type ThirdOctaveBand } from '../dsp/third-octaves.ts'
import { signalsAt, type Drive } from '../vehicle/drive.ts'
import { bandMeter, LevelMeter } from './level.ts'
import { LoudnessMeter } from './loudness-meter.ts'
import type { SoundField } from './loudness.ts'
import type { SeriesName } from './metrics.ts'
import { modulationMeter } from './modulation.ts'
import { OrderMeter } from './order-meter.ts'
import { kurtosisOf } from './shape.ts'
import { SpectrumAverage, toneToNoise } from './tones.ts'
import { framer, type Track } from './track.ts'

export const IMPULSE_WINDOW_S = 0.5
export const TONE_FRAME = 16_384

/** Few frames leave the noise ragged, so a tone must stand out further than in a long average. */
const RECENT_FRAMES = 8
const RECENT_PROMINENCE_DB = 11

export interface MeterBank {
  levels: Record<'A' | 'C' | 'Z', LevelMeter>
  loudness: LoudnessMeter
  bands: ThirdOctaveBand[]
  bandLevelsDb(): number[]
  spectrum: SpectrumAverage
  orders?: OrderMeter
  tracks: Record<SeriesName, Track>
  /** Takes pressure in pascals. */
  push(samples: Float32Array): void
}

/** Every meter, fed in one pass. Orders need a drive with RPM. */
export function meterBank(sampleRate: number, field: SoundField, drive?: Drive): MeterBank {
  const [A, C, Z] = (['A', 'C', 'Z'] as const).map((kind) => new LevelMeter(kind, sampleRate))
  const loudness = new LoudnessMeter(sampleRate, field)
  const modulation = modulationMeter(sampleRate)
  const bands = thirdOctaveBands().filter(({ highHz }) => highHz < sampleRate / 2)
  const bandLevels = bandMeter(bands, sampleRate)
  const rpmDrive = drive?.columns.rpm && { ...drive, columns: { rpm: drive.columns.rpm } }
  const orders =
    rpmDrive && new OrderMeter(sampleRate, (seconds) => signalsAt(rpmDrive, seconds).rpm ?? 0)

  const impulseHop = Math.round((IMPULSE_WINDOW_S / 2) * sampleRate)
  const impulsiveness: Track = { startS: 0.25, stepS: impulseHop / sampleRate, values: [] }
  const pushWeighted = framer(2 * impulseHop, impulseHop, (frame) =>
    impulsiveness.values.push(kurtosisOf(frame)),
  )

  const [spectrum, recent] = [0, 1].map(() => new SpectrumAverage(TONE_FRAME, sampleRate))
  const toneHop = (RECENT_FRAMES * TONE_FRAME) / 4
  const toneStepS = toneHop / sampleRate
  const tones: Track = { startS: toneStepS / 2, stepS: toneStepS, values: [] }
  const pushRecent = framer(toneHop, toneHop, (frame) => {
    recent.push(frame)
    tones.values.push(toneToNoise(recent.spectrum, RECENT_PROMINENCE_DB)?.ratioDb ?? NaN)
    recent.reset()
  })

  const none: Track = { startS: 0, stepS: 1, values: [] }
  return {
    levels: { A, C, Z },
    loudness,
    bands,
    bandLevelsDb: bandLevels.levelsDb,
    spectrum,
    orders,
    tracks: {
      lafDb: A.fast.track,
      lasDb: A.slow.track,
      lcfDb: C.fast.track,
      lcsDb: C.slow.track,
      lzfDb: Z.fast.track,
      lzsDb: Z.slow.track,
      loudnessSone: loudness.loudness,
      sharpnessAcum: loudness.sharpness,
      roughnessAsper: modulation.roughness,
      fluctuationVacil: modulation.fluctuation,
      toneToNoiseDb: tones,
      impulsiveness,
      dominantOrder: orders?.dominantOrder ?? none,
      lowOrdersDb: orders?.lowOrdersDb ?? none,
    },
    push(samples) {
      pushWeighted(A.push(samples))
      for (const meter of [C, Z, loudness, modulation, bandLevels, spectrum]) meter.push(samples)
      pushRecent(samples)
      orders?.push(samples)
    },
  }
}
