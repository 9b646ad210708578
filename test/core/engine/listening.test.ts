import { expect, it } from 'vitest'
import { BLOCK } from '../../../src-core/engine/constants.ts'
import { EngineHost } from '../../../src-core/engine/host.ts'
import { LivePlayer } from '../../../src-core/engine/live-player.ts'
import { ProbeTrace } from '../../../src-core/engine/probe-trace.ts'
import { matchingTrimsDb, weightedLevelDb } from '../../../src-core/engine/weighted-level.ts'
import { setBypassed } from '../../../src-core/patch/bypass.ts'
import { compileLive } from '../../../src-core/patch/compile.ts'
import { probedEnd, probePoint } from '../../../src-core/patch/probe.ts'
import { tone, twoTones } from '../../support/editor.ts'
import { buildPatch, ENGINE } from '../../support/patches.ts'
import { amplitudeAt, sharpestBend } from '../../support/sound.ts'

function play(player, blocks, afterBlock) {
  const samples = new Float32Array(blocks * BLOCK)
  for (let block = 0; block < blocks; block++) {
    player.render({ speed: 42 }, [samples.subarray(block * BLOCK, (block + 1) * BLOCK)])
    afterBlock(block)
  }
  return samples
}

it('changes bus and gain without a click', () => {
  const player = new LivePlayer(ENGINE)
  const cabin = { type: 'output', options: { bus: 'interior' } }
  player.load(
    compileLive(buildPatch({ a: tone(200), b: tone(310), cabin }, ['a > out', 'b > cabin'])).image,
  )
  const samples = play(player, 120, (block) => {
    if (block === 21) player.bus = 'interior'
    if (block === 24) player.gain = 0.5
  })
  // A steady sine bends by its amplitude times the square of its step in radians.
  expect(sharpestBend(samples)).toBeLessThan(1.1 * 0.1 * ((2 * Math.PI * 310) / 44_100) ** 2)
  expect(amplitudeAt(samples.subarray(-8820), 310)).toBeCloseTo(0.05, 3)
})

it('traces a wire that nothing hears, past a bypassed node, and a control', () => {
  const extra = { loose: tone(2000, -6), delay: { type: 'delay' }, speed: { type: 'signal' } }
  const patch = setBypassed(twoTones(extra, ['loose > delay']), ['delay'], true)
  function traceOf(node, port) {
    const end = probedEnd(patch, { node, port })
    const program = compileLive(patch, end.node)
    const [player, trace] = [new LivePlayer(ENGINE), new ProbeTrace()]
    player.load(program.image)
    trace.aim(probePoint(program, end), false)
    play(player, 40, () => trace.follow(player.engine))
    return trace.read()
  }
  expect(amplitudeAt(traceOf('delay', 'out'), 2000)).toBeCloseTo(0.501, 2)
  expect(traceOf('speed', 'value')).toEqual(new Float32Array(40).fill(42))
})

it('matches by turning the louder side down, and never to silence', () => {
  const levelDb = (hz) =>
    weightedLevelDb(
      new EngineHost(ENGINE),
      compileLive(buildPatch({ a: tone(hz) }, ['a > out'])).image,
      {},
      'exterior',
    )
  expect(levelDb(1000)).toBeCloseTo(-23.01, 1)
  expect(matchingTrimsDb([levelDb(100), levelDb(1000)])).toEqual([0, expect.closeTo(-19.14, 1)])
  expect(matchingTrimsDb([-300, -20])).toBeUndefined()
})
