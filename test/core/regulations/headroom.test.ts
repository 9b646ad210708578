import { expect, it } from 'vitest'
import { headroomWarnings } from '../../../src-core/regulations/fit/headroom.ts'
import { buildPatch } from '../../support/patches.ts'
import { rigOf } from '../../support/rules.ts'

function swellingTo(levelDb) {
  const follows = {
    levelDb: {
      signal: 'throttle',
      shape: 'linear',
      points: [
        [0, -20],
        [100, levelDb],
      ],
    },
  }
  return buildPatch({ tone: { type: 'oscillator', follows } }, ['tone > out'])
}

it('warns of a patch that clips only at full throttle', () => {
  expect(headroomWarnings(swellingTo(-1), rigOf())).toEqual([])
  expect(headroomWarnings(swellingTo(5), rigOf())).toEqual([
    expect.stringContaining('5.0 dB over full scale'),
  ])
})
