import { expect, it } from 'vitest'
import { fullSine, playThrough } from '../../support/node-rig.ts'
import { amplitudeAt } from '../../support/sound.ts'

it.each([-1, -0.4, 0, 1])('follows the sine and cosine law at %d', (position) => {
  const side = (port) =>
    amplitudeAt(
      playThrough({ type: 'pan', params: { position } }, fullSine(1000), 0.1, { port }),
      1000,
    )
  expect(side('left')).toBeCloseTo(Math.cos(((position + 1) * Math.PI) / 4), 4)
  expect(side('right')).toBeCloseTo(Math.sin(((position + 1) * Math.PI) / 4), 4)
})
