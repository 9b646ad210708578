import { expect, it } from 'vitest'
import { buildPatch, renderPatch } from '../../support/patches.ts'

const noise = { type: 'noise' }
const dry = renderPatch(buildPatch({ noise }, ['noise > out']), 0.1)

it('delays by its time', () => {
  const sound = renderPatch(
    buildPatch({ noise, delay: { type: 'delay', params: { timeMs: 10 } } }, [
      'noise > delay',
      'delay > out',
    ]),
    0.1,
  )
  for (const i of [441, 1000, 4000]) expect(sound[i]).toBeCloseTo(dry[i - 441], 4)
})

it('keeps its time when a loop in the graph passes through it', () => {
  const nodes = {
    noise,
    mix: { type: 'mixer', params: { level2Db: -20 } },
    delay: { type: 'delay', params: { timeMs: 10 } },
  }
  const sound = renderPatch(
    buildPatch(nodes, ['noise > mix:in1', 'mix > delay', 'delay > mix:in2', 'mix > out']),
    0.1,
  )
  for (const i of [441, 1000, 4000]) expect(sound[i]).toBeCloseTo(dry[i] + 0.1 * sound[i - 441], 4)
})
