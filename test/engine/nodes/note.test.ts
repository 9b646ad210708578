import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { EngineHost } from '../../../src-core/engine/host.ts'
import { renderAll } from '../../../src-core/engine/render.ts'
import { compile, compileLive } from '../../../src-core/patch/compile.ts'
import { connect, setParam, updateNode } from '../../../src-core/patch/edits.ts'
import { unfoldGroup } from '../../../src-core/patch/groups.ts'
import { liveChanges } from '../../../src-core/patch/live-changes.ts'
import { arbitraryEdit } from '../../support/arbitrary-patch.ts'
import { between, centsFrom, hzOfKey, phrasePatch, sinePatch } from '../../support/notes.ts'
import { ENGINE, renderPatch, wire } from '../../support/patches.ts'
import { amplitudeAt, sharpestBend } from '../../support/sound.ts'

const FULL = 10 ** (-12 / 20)

/** `events` are by the block before which they are sent. */
function play(patch, seconds, events) {
  const engine = new EngineHost(ENGINE).load(compile(patch).image)
  const sound = new Float32Array(128 * Math.ceil((seconds * 44_100) / 128))
  for (let block = 0; 128 * block < sound.length; block++) {
    for (const event of events[block] ?? []) engine.send(event)
    engine.render({})
    sound.set(engine.bus('exterior')[0], 128 * block)
  }
  return sound
}

const on = (key, settings = {}) => ({ kind: 'on', key, amount: 1, ...settings })
const levelOf = (sound, key, fromS, toS) => amplitudeAt(between(sound, fromS, toS), hzOfKey(key))

describe('a group with a Note node', () => {
  it('plays a chord, each note at the square of its velocity', () => {
    const sound = play(sinePatch(), 0.5, { 0: [on(60), on(67, { amount: 0.5 }), on(76)] })
    expect([60, 67, 76].map((key) => levelOf(sound, key, 0.1, 0.5) / FULL)).toEqual(
      [1, 0.25, 1].map((share) => expect.closeTo(share, 2)),
    )
  })

  it('releases only the key that comes up, and falls quite silent', () => {
    const off = (key) => [{ kind: 'off', key }]
    const sound = play(sinePatch(), 1, { 0: [on(60), on(67)], 69: off(60), 207: off(67) })
    expect(levelOf(sound, 60, 0.25, 0.55)).toBeLessThan(1e-3)
    expect(levelOf(sound, 67, 0.25, 0.55)).toBeCloseTo(FULL, 2)
    expect(peakOf(between(sound, 0.65, 1))).toBe(0)
  })

  it.each([256, 300, 383])('starts a note on sample %i, even on a stolen voice', (delay) => {
    const note = on(81, { delay })
    const alone = play(sinePatch(1), 0.2, { 20: [note] })
    const stolen = play(sinePatch(1), 0.2, { 0: [on(48)], 20: [note] })
    expect(alone.findIndex(Boolean)).toBe(20 * 128 + delay + 1)
    expect(stolen.subarray(20 * 128 + delay)).toEqual(alone.subarray(20 * 128 + delay))
  })

  it('steals the oldest held voice, without a click', () => {
    const sound = play(sinePatch(2), 0.8, { 0: [on(57)], 30: [on(64)], 101: [on(72)] })
    expect([57, 64, 72].map((key) => levelOf(sound, key, 0.4, 0.8) > FULL / 2)).toEqual([
      false,
      true,
      true,
    ])
    // A voice that is cut off bends by its own amplitude, which is a hundred times more.
    expect(sharpestBend(between(sound, 0.28, 0.32))).toBeLessThan(
      2 * sharpestBend(between(sound, 0.4, 0.8)),
    )
  })

  it('steals a released voice before a held one', () => {
    const ringing = setParam(sinePatch(2), 'envelope', 'releaseMs', 5000)
    const sound = play(ringing, 0.8, { 0: [on(57)], 9: [on(64, { length: 900 })], 90: [on(72)] })
    expect(levelOf(sound, 57, 0.4, 0.8)).toBeCloseTo(FULL, 2)
    expect(levelOf(sound, 64, 0.4, 0.8)).toBeLessThan(1e-3)
  })

  it('bends every note, and answers only its listed keys', () => {
    const patch = updateNode(sinePatch(), 'note', () => ({ data: { keys: [69] } }))
    const sound = play(patch, 0.5, { 0: [on(69), on(60), { kind: 'bend', amount: 2 }] })
    expect(Math.abs(centsFrom(between(sound, 0.1, 0.5), hzOfKey(71)))).toBeLessThan(0.1)
    expect(levelOf(sound, 62, 0.1, 0.5)).toBeLessThan(1e-3)
  })

  it('changes in every voice with one message, but is compiled again for more voices', () => {
    const patch = sinePatch(4)
    const program = compile(patch)
    const [change, ...others] = liveChanges(program, patch, setParam(patch, 'sine', 'levelDb', -3))
    expect(others).toEqual([])
    expect(program.steps.filter(({ paramSlots }) => paramSlots.includes(change.slot))).toHaveLength(
      4,
    )
    expect(liveChanges(program, patch, { ...patch, groups: sinePatch(5).groups })).toBeUndefined()
  })
})

it('outside a group, a Note node plays one note at a time', () => {
  const { patch } = unfoldGroup(
    phrasePatch([
      { key: 60, beats: 2 },
      { startBeats: 0.5, key: 67 },
    ]),
    'voice',
  )
  const sound = renderPatch(patch, 0.7)
  expect(levelOf(sound, 60, 0.05, 0.2)).toBeCloseTo(FULL, 2)
  expect(levelOf(sound, 60, 0.3, 0.7)).toBeLessThan(1e-3)
  expect(levelOf(sound, 67, 0.3, 0.7)).toBeCloseTo(FULL, 2)
})

it('random edits of a chime, folded into voices at random, always play finite samples', () => {
  const edits = fc.array(arbitraryEdit, { maxLength: 50, size: 'max' })
  const homes = fc.infiniteStream(fc.constantFrom('voice', 'voice', 'other', undefined))
  fc.assert(
    fc.property(edits, homes, (list, home) => {
      const edited = list.reduce((patch, edit) => edit(patch), phrasePatch([{}, { key: 72 }]))
      const groups = ['voice', 'other'].map((id) => ({ ...edited.groups[0], id, voices: 3 }))
      const nodes = edited.nodes.map((node) => ({ ...node, group: home.next().value }))
      const [sound] = renderAll(ENGINE, compileLive({ ...edited, nodes, groups }), { frames: 2048 })
      expect(sound.every(Number.isFinite)).toBe(true)
    }),
    { numRuns: 300 },
  )
})

it('too many copies are refused, with the cure', () => {
  const ids = Array.from({ length: 62 }, (_, i) => [`n${i}`, { type: 'noise', group: 'voice' }])
  expect(() => compile(sinePatch(64, Object.fromEntries(ids)))).toThrow(
    /4096 copied nodes. Lower Voices/,
  )
})

it('notes go only into a notes input', () => {
  expect(() => connect(phrasePatch([]), wire('sequence:notes > sine:amount'))).toThrow(
    /sends notes, but .* takes a control value\. Wire it to a Note node/,
  )
  expect(() => connect(phrasePatch([]), wire('sequence:playing > note:notes'))).toThrow(
    /takes notes/,
  )
})
