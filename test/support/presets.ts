import { biquadCascade } from '../../src-core/dsp/biquad.ts'
import { powerToDb } from '../../src-core/dsp/levels.ts'
import { addNode, connect, createNode, removeNodes } from '../../src-core/patch/edits.ts'
import { renderPatch, wire } from './patches.ts'
import { rmsDb } from './sound.ts'

/** A straight run from rest to these signals. */
export function runUp(seconds, { speed = 100, rpm = 6000 } = {}) {
  return {
    timeS: Float64Array.of(0, seconds),
    columns: {
      speed: Float32Array.of(0, speed),
      throttle: Float32Array.of(0, 100),
      rpm: Float32Array.of(800, rpm),
    },
  }
}

/** The two stages of ITU-R BS.1770, at 44.1 kHz. */
const K_WEIGHTING = [
  [1.53084123, -2.65098, 1.16907908, -1.66365511, 0.71259543],
  [1, -2, 1, -1.98916967, 0.98919904],
] as const

/** Ungated loudness over the ten-second run that the presets are matched on. */
export function runUpLufs(patch) {
  const sound = renderPatch(patch, 10, {}, { drive: runUp(10) })
  return rmsDb(biquadCascade(K_WEIGHTING)(sound)) - 0.691
}

/** The patch with one node wired straight to an output at 0 dB. */
export function soloed(patch, id) {
  const outputs = patch.nodes.filter(({ type }) => type === 'output').map((node) => node.id)
  return connect(
    addNode(removeNodes(patch, outputs), createNode('output', 'solo')),
    wire(`${id} > solo`),
  )
}

/** How far a line stands above the median of the spectrum within 20 Hz of it. */
export function prominenceDb({ power, binHz }, hz) {
  const within = (reachHz) =>
    power.slice(Math.round((hz - reachHz) / binHz), Math.round((hz + reachHz) / binHz) + 1).sort()
  const floor = within(20)
  return powerToDb(within(binHz).at(-1) / floor[floor.length >> 1])
}

/** The loudest 400 ms of what a patch plays from reset, which chimes and instruments are matched on. */
export function loudestLufs(patch) {
  const weighted = biquadCascade(K_WEIGHTING)(renderPatch(patch, 4))
  const starts = Array.from({ length: 37 }, (_, i) => 4410 * i)
  return Math.max(...starts.map((at) => rmsDb(weighted.subarray(at, at + 17_640)))) - 0.691
}
