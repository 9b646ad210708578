import { clamp } from '../quantity.ts'
import type { CombShape } from './comb.ts'
import { cycleOf, type EngineKind } from './engine-kind.ts'
import { TOP_RPM } from './limits.ts'
import { CELL } from './peak-map.ts'
import { rpmRange, type Anchor, type RpmTrace } from './trace.ts'

/** Candidate speeds lie half a per cent apart. */
export const STATE_STEP = 2 * CELL
export const FRAME_S = 0.05

const PISTON_RPM = [400, 16_000]
const BASE_TONE_HZ = [15, 7000]

export interface TrackHints {
  /** The trace passes through these. */
  anchors?: readonly Anchor[]
  /** The trace stays within 5 % of this one. */
  guide?: RpmTrace
  minRpm?: number
  maxRpm?: number
}

export interface Search extends CombShape {
  isPiston: boolean
  sampleRate: number
  windowSamples: number
  windowCount: number
  /** The range of cycles a second. */
  lowHz: number
  highHz: number
  /** A longer window is tried only where it holds no more cycles than this. */
  mostCycles: number
}

export function stateOf({ lowHz }: Search, cycleHz: number): number {
  return Math.log(cycleHz / lowHz) / STATE_STEP
}

export function cycleHzOf({ lowHz }: Search, state: number): number {
  return lowHz * Math.exp(STATE_STEP * state)
}

export function stateCount(search: Search): number {
  return Math.ceil(stateOf(search, search.highHz))
}

export function searchFor(
  kind: EngineKind,
  { anchors = [], guide, minRpm, maxRpm }: TrackHints,
): Search {
  const { turns, firings } = cycleOf(kind)
  const isPiston = 'cylinders' in kind
  const usual = isPiston ? PISTON_RPM : BASE_TONE_HZ.map((hz) => hz * 60 * turns)
  const known = [...anchors.map(({ rpm }) => rpm), ...(guide ? rpmRange(guide) : [])]
  const lowest =
    minRpm ?? Math.min(usual[0], (maxRpm ?? Infinity) / 4, ...known.map((rpm) => 0.9 * rpm))
  const highest = maxRpm ?? Math.max(usual[1], 4 * lowest, ...known.map((rpm) => 1.1 * rpm))
  const lowHz = Math.max(1.5, lowest / 60 / turns)
  const range = {
    lowHz,
    highHz: Math.max(1.05 * lowHz, Math.min(highest, TOP_RPM) / 60 / turns),
    firings,
    isPiston,
  }
  return isPiston
    ? {
        ...range,
        sampleRate: 6000,
        windowSamples: 1024,
        windowCount: 3,
        harmonics: clamp(5 * firings, 32, 60),
        firingHarmonics: 14,
        mostCycles: 20,
      }
    : {
        ...range,
        sampleRate: 24_000,
        windowSamples: 512,
        windowCount: 5,
        harmonics: 3,
        firingHarmonics: 1,
        mostCycles: 100,
      }
}
