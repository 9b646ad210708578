import { expect, it } from 'vitest'
import { renderAll } from '../../../src-core/engine/render.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { buildPatch, ENGINE } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

const tone = (frequencyHz) => ({ type: 'oscillator', params: { frequencyHz, levelDb: 0 } })

it('keeps the buses and their sides apart', () => {
  const nodes = {
    a: tone(200),
    b: tone(500),
    c: tone(900),
    cabin: { type: 'output', options: { bus: 'interior' } },
  }
  const program = compile(buildPatch(nodes, ['a > out', 'b > cabin', 'c > cabin:right']))
  const heard = (bus) =>
    renderAll(ENGINE, program, { frames: 22_050, bus }).map((side) =>
      [200, 500, 900].filter((hz) => amplitudeAt(side, hz) > 0.01),
    )
  expect(heard('exterior')).toEqual([[200]])
  expect(heard('interior')).toEqual([[500], [500, 900]])
})
