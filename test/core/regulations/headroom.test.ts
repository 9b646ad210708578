import { expect, it } from 'vitest'
import { renderAll } from '../../../src-core/engine/render.ts'
import { compile } from '../../../src-core/patch/compile.ts'
import { setParam } from '../../../src-core/patch/edits.ts'
import { headroomWarnings, withLimiter } from '../../../src-core/regulations/fit/headroom.ts'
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

it.each([0, -10, 4])('limits it there and nowhere else, with the Output at %i dB', (outputDb) => {
  const patch = setParam(swellingTo(5 - outputDb), 'out', 'levelDb', outputDb)
  const limited = withLimiter(patch, rigOf())
  const peakDb = (one, throttle) => {
    const [samples] = renderAll(rigOf().engine, compile(one), { frames: 8192, held: { throttle } })
    return 20 * Math.log10(Math.max(...samples))
  }
  expect(peakDb(limited, 100)).toBeCloseTo(-1, 1)
  expect(peakDb(limited, 50)).toBeCloseTo(peakDb(patch, 50), 2)
  expect(withLimiter(limited, rigOf())).toBeUndefined()
})
