// Patches that show one node type in many settings. None is a factory preset: those test the result.
import fc from 'fast-check'
import { lineBetween } from '../../src-core/patch/curve.ts'
import { findNode, setFollow, setParam } from '../../src-core/patch/edits.ts'
import { positionOf, valueAt } from '../../src-core/quantity.ts'
import { examplePatch, optionVariants } from '../support/node-examples.ts'
import { phrasePatch } from '../support/notes.ts'
import { buildPatch } from '../support/patches.ts'

/** Moves a parameter by `shift` of its range, and has it follow speed over `sweep` more. */
function varied(patch, name, param, { shift, sweep }) {
  const range = param.max - param.min > 1e6 ? { min: 0, max: 200 } : param
  const from = positionOf(findNode(patch, 'subject').params[name] ?? param.initial, range) + shift
  const [low, high] = [from, from + sweep].map((position) => valueAt(position, range))
  const follow =
    sweep === 0 ? undefined : { signal: 'speed', ...lineBetween([0, low], [200, high]) }
  return setFollow(setParam(patch, 'subject', name, low), 'subject', name, follow)
}

function variations(declaration) {
  const { type, options, inputs, params } = declaration
  const movable = Object.keys(params).filter((name) => params[name].socket !== 'trigger')
  const change = fc.record({
    shift: fc.constantFrom(0, 0, 0, -0.2, 0.2, -1),
    sweep: fc.constantFrom(0, 0, 0, 0.05, 0.4),
  })
  const variation = fc.record({
    options: fc.record(
      Object.fromEntries(
        Object.entries(options).map(([name, { choices }]) => [
          name,
          fc.constantFrom(...Object.keys(choices)),
        ]),
      ),
    ),
    // A piezo with nothing wired to it plays its own pulse.
    unwired: fc.subarray(Object.keys(inputs).filter((port) => port !== 'in' || type === 'piezo')),
    changes: fc.tuple(...movable.map(() => change)),
  })
  const numRuns = 12 * optionVariants(declaration).length + 4 * movable.length
  return fc
    .sample(fc.noBias(variation), { seed: 1, numRuns })
    .map(({ options, unwired, changes }) => {
      const patch = examplePatch(declaration, { options })
      const wires = patch.wires.filter(
        ({ to }) => to.node !== 'subject' || !unwired.includes(to.port),
      )
      return movable.reduce(
        (edited, name, index) => varied(edited, name, params[name], changes[index]),
        { ...patch, wires },
      )
    })
}

/** Wires that meet in an input go through the compiler's own sum. */
function meetingWires(count) {
  const ids = Array.from({ length: count }, (_, index) => `hiss${index}`)
  return buildPatch(
    Object.fromEntries(ids.map((id) => [id, { type: 'noise' }])),
    ids.map((id) => `${id} > out`),
  )
}

/** Voices go through the compiler's own pool and outputs. */
function chords(voices) {
  const notes = [0, 0, 0.1, 0.2].map((startBeats, i) => ({ startBeats, key: 60 + i }))
  return phrasePatch(notes, { voices })
}

export function costExamples(declaration) {
  const sums = declaration.type === 'output' ? [2, 3, 4, 5, 7].map(meetingWires) : []
  const voices = declaration.type === 'note' ? [1, 2, 3, 5, 8, 16].map(chords) : []
  return [...variations(declaration), ...sums, ...voices]
}
