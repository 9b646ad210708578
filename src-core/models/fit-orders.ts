import { firingOrder, type Cycle, type EngineKind, cycleOf } from '../rpm/engine-kind.ts'
import { fitNoiseLevelsDb, modelLevelDb, NOISE_BAND_COUNT } from './noise-bands.ts'
import { PULSE_HARMONICS } from './order-frames.ts'
import { type OrderLayer, type OrderMap } from './order-map.ts'
import { shifted, type SurveyedFrame } from './survey.ts'

/** Rows lie 2 % apart, or further where that would make more than this many. */
const ROW_STEP = 0.02
const MOST_ROWS = 96
const PULSE_STEPS = 32
const LOUDEST_DB = 40

function rowsOf(frames: readonly SurveyedFrame[]): SurveyedFrame[][] {
  const step = Math.max(
    ROW_STEP,
    Math.log(frames[frames.length - 1].rpm / frames[0].rpm) / (MOST_ROWS - 1),
  )
  const stretches: SurveyedFrame[][] = []
  frames.forEach((frame, index) => {
    if (Math.log(frame.rpm / frames[index - 1]?.rpm) < step)
      stretches[stretches.length - 1].push(frame)
    else stretches.push([frame])
  })
  // Each unbroken stretch is divided evenly. A sliver at its end would stand for the whole gap beyond it.
  return stretches.flatMap((stretch) => {
    const reachOf = ({ rpm }: SurveyedFrame): number => Math.log(rpm / stretch[0].rpm)
    const span = reachOf(stretch[stretch.length - 1])
    const count = Math.floor(span / step)
    if (count < 2) return [stretch]
    const rowOf = (frame: SurveyedFrame): number =>
      Math.min(count - 1, Math.floor((count * reachOf(frame)) / span))
    return [...Map.groupBy(stretch, rowOf).values()]
  })
}

function meanOf(
  row: readonly SurveyedFrame[],
  valuesOf: (frame: SurveyedFrame) => ArrayLike<number>,
  length: number,
): number[] {
  const total = row.reduce((sum, { weight }) => sum + weight, 0)
  const mean = new Array<number>(length).fill(0)
  for (const frame of row) {
    const values = valuesOf(frame)
    for (let i = 0; i < length; i++) mean[i] += (values[i] * frame.weight) / total
  }
  return mean
}

function fitLayer(frames: readonly SurveyedFrame[], loadPct: number): OrderLayer {
  const rows = rowsOf(frames)
  const parts = frames[0].harmonics.length
  const byOrder = (values: number[], pick: (real: number, imaginary: number) => number): number[] =>
    Array.from({ length: parts / 2 }, (_, index) => pick(values[2 * index], values[2 * index + 1]))
  const held = (levelDb: number): number => Math.min(LOUDEST_DB, levelDb)
  return {
    loadPct,
    rpm: rows.map((row) => Number(meanOf(row, ({ rpm }) => [rpm], 1)[0].toPrecision(7))),
    levelsDb: rows.map((row) =>
      byOrder(
        meanOf(row, ({ harmonics }) => harmonics.map((part) => part * part), parts),
        (a, b) => held(modelLevelDb(a + b)),
      ),
    ),
    // The spectrum's phases are those of cosines, and the map's those of sines.
    phasesDeg: rows.map((row) =>
      byOrder(
        meanOf(row, ({ harmonics, shift }) => shifted(harmonics, shift), parts),
        (real, imaginary) => Math.round((180 / Math.PI) * Math.atan2(real, -imaginary)) + 0,
      ),
    ),
    noiseDb: rows.map((row) =>
      fitNoiseLevelsDb(meanOf(row, (frame) => frame.noisePowers, NOISE_BAND_COUNT)).map(held),
    ),
  }
}

/** The pulse's place in the cycle wanders with RPM, so its shape is averaged apart from its place. */
function fitPulse(frames: readonly SurveyedFrame[], { firings }: Cycle): number[] {
  const turnsOf = (pulse: ArrayLike<number>): number =>
    Math.atan2(pulse[1], pulse[0]) / (2 * Math.PI)
  const shape = meanOf(frames, ({ pulse }) => shifted(pulse, -turnsOf(pulse)), 2 * PULSE_HARMONICS)
  const place = turnsOf(meanOf(frames, ({ pulse, shift }) => shifted(pulse, shift, firings), 2))
  return Array.from({ length: PULSE_STEPS }, (_, step) => {
    const parts = shifted(Float32Array.from(shape), place + step / PULSE_STEPS)
    const power = parts.reduce((sum, part, at) => sum + (at % 2 ? 0 : 2 * part), 1)
    return Number(Math.sqrt(Math.max(0.02, power)).toFixed(3))
  })
}

export function fitOrderMap(frames: readonly SurveyedFrame[], kind: EngineKind): OrderMap {
  const cycle = cycleOf(kind)
  const { off, on } = Object.groupBy(frames, ({ load }) => load)
  return {
    orders: Array.from({ length: frames[0].harmonics.length / 2 }, (_, index) =>
      Number(((index + 1) / cycle.turns).toPrecision(10)),
    ),
    layers: [...(off ? [fitLayer(off, 0)] : []), ...(on ? [fitLayer(on, 100)] : [])],
    pulse: { order: firingOrder(kind), shape: fitPulse(frames, cycle) },
  }
}
