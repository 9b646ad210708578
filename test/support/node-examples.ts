import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { NODE_TYPES } from '../../src-core/nodes/catalogue.ts'
import { lineBetween } from '../../src-core/patch/curve.ts'
import { buildPatch } from './patches.ts'
import { pcm16, sine } from './sound.ts'

/** examples/TYPE.ts exports the settings for a type whose defaults do too little to test. */
const FOLDER = join(import.meta.dirname, 'examples')
const SETTINGS = {}
for (const file of readdirSync(FOLDER)) {
  SETTINGS[file.replace('.ts', '')] = (await import(pathToFileURL(join(FOLDER, file)).href)).default
}

export const PALETTE_TYPES = NODE_TYPES.filter(({ group }) => group)

export const EXAMPLE_SIGNALS = { speed: 60, throttle: 50, rpm: 3000 }

/** A short drive that moves every continuous signal, and crosses zero steering. */
export const EXAMPLE_DRIVE = {
  timeS: Float64Array.of(0, 0.2, 0.4),
  columns: {
    speed: Float32Array.of(0, 120, 40),
    throttle: Float32Array.of(0, 100, 10),
    rpm: Float32Array.of(900, 6000, 2000),
    brake: Float32Array.of(0, 0, 60),
    steering: Float32Array.of(-40, 30, -10),
  },
}

/** Each option at each of its choices, one at a time. The first entry is the defaults. */
export function optionVariants({ options }) {
  const others = Object.entries(options).flatMap(([name, { choices }]) =>
    Object.keys(choices)
      .slice(1)
      .map((choice) => ({ [name]: choice })),
  )
  return [{}, ...others]
}

/**
 * A patch in which the node `subject` is heard: a tone feeds its audio inputs, its triggers are on,
 * and its control outputs set the level of that tone.
 */
export function examplePatch(declaration, settings = {}) {
  const { type, inputs, outputs, params, audio } = declaration
  const base = SETTINGS[type] ?? {}
  const triggers = Object.keys(params).filter((name) => params[name].socket === 'trigger')
  const nodes = {
    tone: { type: 'oscillator', params: { frequencyHz: 220, levelDb: -12 } },
    subject: {
      type,
      samples: audio && pcm16(sine(220.5, Math.max(1, audio.fewestSamples / 44_100), 0.5)),
      ...base,
      ...settings,
      params: {
        ...Object.fromEntries(triggers.map((name) => [name, 1])),
        ...base.params,
        ...settings.params,
      },
      follows:
        base.follows &&
        Object.fromEntries(
          Object.entries(base.follows).filter(([name]) => settings.params?.[name] === undefined),
        ),
      options: { ...base.options, ...settings.options },
    },
  }
  const wires = Object.keys(inputs).map((port) => `tone > subject:${port}`)
  for (const [port, { kind }] of Object.entries(outputs)) {
    if (kind === 'audio') {
      wires.push(`subject:${port} > out`)
      continue
    }
    if (kind === 'notes') {
      nodes.note = { type: 'note' }
      nodes.played = { type: 'additive' }
      wires.push(`subject:${port} > note:notes`, 'note:gate > played:trigger', 'played > out')
      wires.push('note:frequency > played:frequencyHz')
      continue
    }
    const curve = lineBetween([-1, 0.1], [1, 0.8])
    curve.points.push([20_000, 1])
    nodes[`map-${port}`] = { type: 'curve', data: curve }
    nodes[`gain-${port}`] = { type: 'gain' }
    wires.push(`subject:${port} > map-${port}:input`, `map-${port}:value > gain-${port}:amount`)
    wires.push(`tone > gain-${port}`, `gain-${port} > out`)
  }
  return buildPatch(nodes, wires)
}
