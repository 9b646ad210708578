import { expect, it } from 'vitest'
import { buildPatch, renderPatch } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

const tone = (frequencyHz) => ({ type: 'oscillator', params: { frequencyHz, levelDb: 0 } })

it('adds each input at its own level', () => {
  const nodes = {
    a: tone(200),
    b: tone(700),
    mix: { type: 'mixer', params: { level1Db: -20, level4Db: -96 } },
    c: tone(900),
  }
  const sound = renderPatch(
    buildPatch(nodes, ['a > mix:in1', 'b > mix:in2', 'c > mix:in4', 'mix > out']),
    0.5,
  )
  expect([200, 700, 900].map((hz) => Number(amplitudeAt(sound, hz).toFixed(4)))).toEqual([
    0.1, 1, 0,
  ])
})
