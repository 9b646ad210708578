import { z } from 'zod'
import { SAMPLE_RATE } from '../engine/constants.ts'
import { biquadCascade, butterworth } from './biquad.ts'
import { peakOf } from './levels.ts'
import { seededRandom } from './random.ts'

const hertz = z.number().min(10).max(20_000)
const gain = z.number().positive().default(1)

const layerSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('sine'), hz: hertz, gain }),
  z.object({ kind: z.literal('saw'), hz: hertz, gain }),
  z.object({ kind: z.literal('bell'), hz: hertz, gain }),
  z.object({ kind: z.literal('sweep'), hz: hertz, toHz: hertz, gain }),
  z.object({ kind: z.literal('noise'), seed: z.int(), gain }),
])

/** How to make a factory preset's recording. */
export const recipeSchema = z.object({
  name: z.string(),
  seconds: z.number().min(0.1).max(10),
  layers: z.array(layerSchema).min(1),
  /** The gain into a tanh curve. */
  distortion: z.number().positive().optional(),
  /** The default leaves room to play an octave up without aliases. */
  lowPassHz: hertz.default(10_000),
})

export type Recipe = z.infer<typeof recipeSchema>
type Layer = Recipe['layers'][number]

const SAW_POINTS = 4096
const SAW_TOP_HZ = 10_000
const PEAK = 0.9 * 32_767

/** Ratio to the prime, amplitude and time constant in seconds: hum, prime, minor third, fifth, nominal and above. */
const BELL_PARTIALS = [
  [0.5, 0.6, 4],
  [1, 0.8, 2.5],
  [1.19, 1, 2],
  [1.5, 0.3, 1.2],
  [2, 1, 1.4],
  [2.52, 0.35, 0.8],
  [2.67, 0.3, 0.7],
  [3.01, 0.5, 0.6],
  [4.17, 0.35, 0.4],
  [5.43, 0.2, 0.25],
]

/** By a rotating pointer, which is many times faster than a sine and an exponential a sample. */
function addSine(sum: Float32Array, radians: number, amplitude: number, decayS = Infinity): void {
  const shrink = Math.exp(-1 / (decayS * SAMPLE_RATE))
  const [cos, sin] = [shrink * Math.cos(radians), shrink * Math.sin(radians)]
  let re = amplitude
  let im = 0
  for (let i = 0; i < sum.length; i++) {
    sum[i] += im
    const next = re * cos - im * sin
    im = re * sin + im * cos
    re = next
  }
}

function addSaw(sum: Float32Array, hz: number, amplitude: number): void {
  const cycle = new Float32Array(SAW_POINTS + 1)
  for (let n = 1; n * hz < SAW_TOP_HZ; n++)
    addSine(cycle, (2 * Math.PI * n) / SAW_POINTS, (2 * amplitude) / (Math.PI * n))
  for (let i = 0; i < sum.length; i++) {
    const position = (((i * hz) / SAMPLE_RATE) % 1) * SAW_POINTS
    const index = Math.floor(position)
    sum[i] += cycle[index] + (cycle[index + 1] - cycle[index]) * (position - index)
  }
}

/** Equal time for each octave. */
function addSweep(sum: Float32Array, radians: number, ratio: number, amplitude: number): void {
  const growth = Math.log(ratio) / sum.length || Number.EPSILON
  for (let i = 0; i < sum.length; i++)
    sum[i] += amplitude * Math.sin((radians * Math.expm1(growth * i)) / growth)
}

function addLayer(sum: Float32Array, layer: Layer): void {
  if (layer.kind === 'noise') {
    const random = seededRandom(layer.seed)
    for (let i = 0; i < sum.length; i++) sum[i] += layer.gain * (2 * random() - 1)
    return
  }
  const radians = (2 * Math.PI * layer.hz) / SAMPLE_RATE
  if (layer.kind === 'sine') addSine(sum, radians, layer.gain)
  else if (layer.kind === 'saw') addSaw(sum, layer.hz, layer.gain)
  else if (layer.kind === 'sweep') addSweep(sum, radians, layer.toHz / layer.hz, layer.gain)
  else {
    for (const [ratio, amplitude, decayS] of BELL_PARTIALS)
      addSine(sum, radians * ratio, layer.gain * amplitude, decayS)
  }
}

export function synthesise({ seconds, layers, distortion, lowPassHz }: Recipe): Int16Array {
  const sum = new Float32Array(Math.round(seconds * SAMPLE_RATE))
  for (const layer of layers) addLayer(sum, layer)
  const shaped = distortion ? sum.map((sample) => Math.tanh(distortion * sample)) : sum
  biquadCascade(butterworth('lowPass', 8, lowPassHz, SAMPLE_RATE))(shaped)
  const scale = PEAK / peakOf(shaped)
  return new Int16Array(shaped.map((sample) => Math.round(sample * scale)))
}
