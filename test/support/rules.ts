import { DIRECT_PATH } from '../../src-core/acoustic-path/path.ts'
import { createNode } from '../../src-core/patch/edits.ts'
import { emptyPatch } from '../../src-core/patch/schema.ts'
import { factoryVehicles } from '../../src-main/drives/factory.ts'
import { openRule } from '../../src-main/measure/rules.ts'
import { engineModule } from '../../src-main/wasm-modules.ts'

export const [R138, FMVSS] = ['r138', 'fmvss141'].map(openRule)

export function rigOf(changes = {}) {
  const { vehicle } = factoryVehicles().find(({ id }) => id === 'electric-car')
  return { engine: engineModule(), vehicle, path: DIRECT_PATH, fullScalePa: 1, ...changes }
}

export function failures({ checks }) {
  return checks.filter(({ pass }) => !pass).map(({ name }) => name)
}

export function bySpeed(...points) {
  return { signal: 'speed', shape: 'linear', points }
}

/** A patch of sources, each given as its type and settings, into one Output. */
export function patchOfSources(...sources) {
  const nodes = sources.map(([type, settings], i) =>
    createNode(type, `s${i}`, { follows: {}, ...settings }),
  )
  const wires = nodes.map(({ id }) => ({
    from: { node: id, port: 'out' },
    to: { node: 'out', port: 'in' },
  }))
  return { ...emptyPatch('Test'), nodes: [...nodes, createNode('output', 'out')], wires }
}

/** A sine whose unweighted level is `levelDb` at a full scale of 1 Pa. */
export function sineAt(frequency, levelDb, more = {}) {
  const moves = typeof frequency !== 'number'
  const params = { levelDb: levelDb - 90.97, ...(!moves && { frequencyHz: frequency }) }
  return ['oscillator', { params, follows: moves ? { frequencyHz: frequency } : {}, ...more }]
}
