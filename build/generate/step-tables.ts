import { kaiser, lowPassImpulse } from '../../src-core/dsp/kaiser.ts'
import { floatLiteral, header } from './c-text.ts'

const REACH_SAMPLES = 16
const PHASES = 64
const SUBSTEPS = 16

/** Flat to 16 kHz, and 100 dB down wherever a frequency would fold back below 20 kHz. */
const CUTOFF = 0.442
const KAISER_BETA = 10.5

/** A row for each fraction of a sample, from 0 to 1. `at` takes a place in the finely sampled impulse. */
function table(name: string, at: (place: number, tap: number) => number): string {
  const rows = Array.from({ length: PHASES + 1 }, (_, phase) =>
    Array.from({ length: 2 * REACH_SAMPLES }, (_, tap) =>
      floatLiteral(at(((tap + 1) * PHASES - phase) * SUBSTEPS, tap)),
    ),
  )
  return `static const float ${name}[][${2 * REACH_SAMPLES}] = {${rows.map((row) => `{${row.join(', ')}}`).join(',\n')}};`
}

/** For src-engine/steps.c: a low-pass's impulse, and how its step differs from a sharp one. */
export function stepTablesHeader(): string {
  const step = 1 / (PHASES * SUBSTEPS)
  const impulse = Array.from({ length: (2 * REACH_SAMPLES) / step + 1 }, (_, place) => {
    const time = place * step - REACH_SAMPLES
    return lowPassImpulse(time, CUTOFF) * kaiser(time / REACH_SAMPLES, KAISER_BETA)
  })
  let area = 0
  const risen = impulse.map((value, place) =>
    place === 0 ? 0 : (area += (step * (value + impulse[place - 1])) / 2),
  )
  return header('step-tables', [
    `#define RS_STEP_PHASES ${PHASES}`,
    table('RS_IMPULSE', (place) => impulse[place] / area),
    table('RS_STEP_RESIDUAL', (place, tap) => risen[place] / area - +(tap >= REACH_SAMPLES)),
  ])
}
