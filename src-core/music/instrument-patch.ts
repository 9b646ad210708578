import { addNode, connect, createNode } from '../patch/edits.ts'
import { emptyPatch, MAX_NAME_LENGTH, type Patch } from '../patch/schema.ts'
import { clamp } from '../quantity.ts'
import { keyOfHz } from './keys.ts'
import type { MeasuredNote } from './measure-note.ts'

const WIRES = [
  ['try-out', 'notes', 'note', 'notes'],
  ['note', 'gate', 'tone', 'trigger'],
  ['note', 'frequency', 'tone', 'frequencyHz'],
  ['tone', 'out', 'output', 'in'],
]

/** A polyphonic instrument. Its sequence plays the recorded note once at full velocity, which is the recording's level. */
export function instrumentPatch(name: string, note: MeasuredNote): Patch {
  const { timbre, isSustained, startS, endS } = note
  const key = clamp(Math.round(keyOfHz(timbre.referenceHz)), 0, 127)
  const beats = Math.ceil(clamp(2 * (endS - startS), 1, 16))
  const phrase = { lengthBeats: beats, notes: [{ startBeats: 0, beats, key, velocity: 127 }] }
  const group = 'voice'
  const params = { frequencyHz: timbre.referenceHz, keyFollowPct: isSustained ? 0 : 50 }
  const nodes = [
    createNode('sequence', 'try-out', { label: 'Try-out', data: phrase }),
    createNode('note', 'note', { group }),
    createNode('additive', 'tone', { group, x: 280, data: timbre, params }),
    createNode('output', 'output', { x: 600 }),
  ]
  const knobs = ['length', 'brightnessDb', 'releaseMs'].map((param) => ({ node: 'tone', param }))
  const start: Patch = {
    ...emptyPatch(name.slice(0, MAX_NAME_LENGTH)),
    tags: ['instrument'],
    groups: [{ id: group, label: 'Voice', x: 280, y: 0, knobs }],
  }
  return WIRES.reduce(
    (patch, [from, output, to, input]) =>
      connect(patch, { from: { node: from, port: output }, to: { node: to, port: input } }),
    nodes.reduce(addNode, start),
  )
}
