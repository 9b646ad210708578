import fc from 'fast-check'
import { expect, it } from 'vitest'
import { diffPatches } from '../../../src-core/library/patch-diff.ts'
import { formatPatch } from '../../../src-core/patch/file.ts'
import { arbitraryEdit, arbitraryPatch } from '../../support/arbitrary-patch.ts'
import { buildPatch } from '../../support/patches.ts'

it('names the nodes, wires and parameters that changed', () => {
  const before = buildPatch({ tone: { type: 'oscillator' }, air: { type: 'noise' } }, [
    'tone > out',
    'air > out',
  ])
  const follows = {
    levelDb: {
      signal: 'speed',
      shape: 'linear',
      points: [
        [0, -30],
        [100, -12],
      ],
    },
  }
  const tone = {
    type: 'oscillator',
    params: { frequencyHz: 330 },
    options: { wave: 'saw' },
    follows,
  }
  const after = buildPatch({ tone, filter: { type: 'filter' } }, [
    'tone > filter',
    'filter > out:left',
  ])
  expect(
    diffPatches(before, after).map((difference) => Object.values(difference).join(' | ')),
  ).toEqual([
    'added | Node Filter',
    'added | Wire from Oscillator to Filter',
    'added | Wire from Filter to Output (Left)',
    'removed | Node Noise',
    'removed | Wire from Oscillator to Output',
    'removed | Wire from Noise to Output',
    'changed | Oscillator: Wave | Sine → Saw',
    'changed | Oscillator: Frequency | 220 Hz → 330 Hz',
    'changed | Oscillator: Level | -18 dB → follows Speed, -30 to -12 dB',
  ])
})

it('names each macro that changed, and how far it was turned', () => {
  const macro = (id, valuePct, targets = []) => ({ id, label: id, valuePct, targets })
  const target = { node: 'out', param: 'levelDb', scaling: 'linear', amount: 6 }
  const [before, after] = [
    [macro('Bite', 0), macro('Air', 0), macro('Old', 0)],
    [macro('Bite', 40), macro('Air', 0, [target]), macro('New', 0)],
  ].map((macros) => ({ ...buildPatch({}, []), macros }))
  expect(diffPatches(before, after)).toEqual([
    { kind: 'changed', subject: 'Macro Bite', detail: '0 % → 40 %' },
    { kind: 'changed', subject: 'Macro Air', detail: 'what it moves' },
    { kind: 'added', subject: 'Macro New' },
    { kind: 'removed', subject: 'Macro Old' },
  ])
})

it('names each group and comment that changed', () => {
  const group = (id, more) => ({ id, label: id, x: 0, y: 0, knobs: [], ...more })
  const [before, after] = [
    {
      groups: [group('Bell'), group('Horn'), group('Old')],
      comments: [{ id: 'a', text: 'Too dull' }],
    },
    {
      groups: [group('Bell', { voices: 4 }), group('Horn', { x: 50 })],
      comments: [
        { id: 'a', text: 'Better' },
        { id: 'b', text: 'Try a fifth' },
      ],
    },
  ].map((parts) => ({ ...buildPatch({}, []), ...parts }))
  expect(diffPatches(before, after)).toEqual([
    { kind: 'changed', subject: 'Group Bell: voices', detail: '1 → 4' },
    { kind: 'changed', subject: 'Group Horn', detail: 'its layout' },
    { kind: 'removed', subject: 'Group Old' },
    { kind: 'changed', subject: 'Comment “Better”', detail: 'its text' },
    { kind: 'added', subject: 'Comment “Try a fifth”' },
  ])
})

it('finds a difference just where an edit changed the file', () => {
  fc.assert(
    fc.property(arbitraryPatch, arbitraryEdit, (patch, edit) => {
      expect(diffPatches(patch, edit(patch)).length > 0).toBe(
        formatPatch(patch) !== formatPatch(edit(patch)),
      )
    }),
  )
})
