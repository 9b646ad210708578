import { expect, it } from 'vitest'
import { fullSine } from '../../support/node-rig.ts'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

it.each([
  ['linear', 0.75, 0.25],
  ['equalPower', Math.cos(Math.PI / 8), Math.sin(Math.PI / 8)],
])('blends by the %s law', (law, ofA, ofB) => {
  const fade = { type: 'crossfade', options: { law }, params: { position: 0.25 } }
  const sound = renderPatch(
    buildPatch({ a: fullSine(500), b: fullSine(1500), fade }, [
      'a > fade:a',
      'b > fade:b',
      'fade > out',
    ]),
    0.1,
  )
  expect(amplitudeAt(sound, 500)).toBeCloseTo(ofA, 4)
  expect(amplitudeAt(sound, 1500)).toBeCloseTo(ofB, 4)
})
