import { lineBetween } from '../../src-core/patch/curve.ts'
import { nodeType } from '../../src-core/nodes/catalogue.ts'
import { buildPatch, controlValues, renderPatch } from './patches.ts'
import { amplitudeAt } from './sound.ts'

export const BLOCK_S = 128 / 44_100

/** Sets a parameter through a switch, which the engine does not smooth. */
export function bySwitch(off, on, signal = 'spare1') {
  return { signal, ...lineBetween([0, off], [1, on]) }
}

/** A drive in which `spare1` is on between each pair of times. */
export function switching(...timesS) {
  return {
    timeS: Float64Array.of(0, ...timesS),
    columns: { spare1: Float32Array.from([0, ...timesS], (_, i) => i % 2) },
  }
}

/** A control node's output in each block, while `spare1` follows a function of time. `at(s)` is the value reached by then. */
export function controlOf(subject, seconds, spare1At = () => 0, output = 0) {
  const port = Object.keys(nodeType(subject.type).outputs)[output]
  const patch = buildPatch({ subject, tone: { type: 'oscillator' } }, [
    `subject:${port} > tone:amount`,
    'tone > out',
  ])
  const values = controlValues(
    patch,
    'subject',
    Math.ceil(seconds / BLOCK_S),
    (s) => ({ spare1: Number(spare1At(s)) }),
    output,
  )
  return { values, at: (s) => values[Math.round(s / BLOCK_S) - 1] }
}

/** The times at which a trigger comes on. */
export function onsetsS(values) {
  return values.flatMap((value, block) =>
    value > 0 && !(values[block - 1] > 0) ? [block * BLOCK_S] : [],
  )
}

export function playSource(source, seconds = 1, drive = undefined) {
  return renderPatch(buildPatch({ source }, ['source > out']), seconds, {}, { drive })
}

export function fullSine(frequencyHz, levelDb = 0) {
  return { type: 'oscillator', params: { frequencyHz, levelDb } }
}

export function playThrough(
  subject,
  source,
  seconds = 1,
  { port = 'out', drive = undefined } = {},
) {
  const patch = buildPatch({ source, subject }, ['source > subject', `subject:${port} > out`])
  return renderPatch(patch, seconds, {}, { drive })
}

export function responseDb(subject, hz) {
  return 20 * Math.log10(amplitudeAt(playThrough(subject, fullSine(hz)).subarray(11_025), hz))
}

/** The frequency that the bilinear transform maps `hz` to. */
export function warped(hz) {
  return Math.tan((Math.PI * hz) / 44_100)
}

export function largestError(samples, formula) {
  return samples.reduce((most, sample, i) => Math.max(most, Math.abs(sample - formula(i))), 0)
}
