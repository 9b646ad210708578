import { expect, it } from 'vitest'
import { fullSine, playThrough } from '../../support/node-rig.ts'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

const lines = (sound, ...frequencies) =>
  frequencies.map((hz) => Number(amplitudeAt(sound, hz).toFixed(3)))

it('gives the sum and difference with its own sine, and keeps the input by the mix', () => {
  const ring = (mix) =>
    playThrough({ type: 'ring-modulator', params: { frequencyHz: 70, mix } }, fullSine(1000))
  expect(lines(ring(1), 930, 1000, 1070)).toEqual([0.5, 0, 0.5])
  expect(lines(ring(0.5), 930, 1000, 1070)).toEqual([0.25, 0.5, 0.25])
})

it('takes a wired modulator in place of its sine', () => {
  const patch = buildPatch(
    { a: fullSine(1000), b: fullSine(300), ring: { type: 'ring-modulator' } },
    ['a > ring', 'b > ring:modulator', 'ring > out'],
  )
  expect(lines(renderPatch(patch, 1), 700, 930, 1300)).toEqual([0.5, 0, 0.5])
})
