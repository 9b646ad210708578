// The order model that the speed targets are stated for.
import { seededRandom } from '../../src-core/dsp/random.ts'
import { NOISE_CENTRES_HZ } from '../../src-core/models/noise-bands.ts'
import { buildPatch } from '../support/patches.ts'

export const ROWS_RPM = Array.from({ length: 24 }, (_, row) => 500 * (row + 1))
export const PULSE = { order: 2, depth: 0.7 }

/** Half orders from 0.5 up and 32 bands of pulsed noise. Every level differs from row to row. */
export function movingOrders(count) {
  const random = seededRandom(1)
  const orders = Array.from({ length: count }, (_, index) => (index + 1) / 2)
  const layer = {
    loadPct: 100,
    rpm: ROWS_RPM,
    levelsDb: ROWS_RPM.map(() => orders.map((order) => -30 - order / 4 - 12 * random())),
    noiseDb: ROWS_RPM.map(() => NOISE_CENTRES_HZ.map((_, band) => -40 - band / 4 - 6 * random())),
  }
  const shape = Array.from({ length: 64 }, (_, i) => 1 + PULSE.depth * Math.sin((Math.PI * i) / 32))
  const data = { orders, layers: [layer], pulse: { order: PULSE.order, shape } }
  return { data, patch: buildPatch({ engine: { type: 'orders', data } }, ['engine > out']) }
}
