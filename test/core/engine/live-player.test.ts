import { expect, it } from 'vitest'
import { LivePlayer } from '../../../src-core/engine/live-player.ts'
import { compileLive } from '../../../src-core/patch/compile.ts'
import { setOption, setParam } from '../../../src-core/patch/edits.ts'
import { moveItems } from '../../../src-core/patch/items.ts'
import { liveChanges } from '../../../src-core/patch/live-changes.ts'
import { buildPatch, ENGINE, renderPatch } from '../../support/patches.ts'
import { amplitudeAt, sharpestBend } from '../../support/sound.ts'

const NODES = {
  tone: { type: 'oscillator', params: { levelDb: 0 } },
  filter: { type: 'filter', params: { cutoffHz: 60 } },
  gain: { type: 'gain' },
}
const DIRECT = buildPatch(NODES, ['tone > out'])

/** `events` maps a block number to what happens before it. */
function play(blocks, events) {
  const player = new LivePlayer(ENGINE)
  const sound = new Float32Array(128 * blocks)
  for (let block = 0; block < blocks; block++) {
    events[block]?.(player)
    player.render({}, [sound.subarray(128 * block, 128 * (block + 1)), new Float32Array(128)])
  }
  return sound
}

const load = (patch) => (player) => player.load(compileLive(patch).image)

it('keeps an oscillator’s phase when the graph around it changes', () => {
  const sound = play(60, {
    0: load(DIRECT),
    21: load(buildPatch(NODES, ['tone > gain', 'gain > out'])),
  })
  expect(sound.subarray(1024)).toEqual(renderPatch(DIRECT, (60 * 128) / 44_100).subarray(1024))
})

it('makes no click when rewired in every block', () => {
  const filtered = buildPatch(NODES, ['tone > filter', 'filter > out'])
  const events = Array.from({ length: 80 }, (_, block) => load(block % 3 ? filtered : DIRECT))
  const sound = play(300, events)
  expect(sharpestBend(sound)).toBeLessThan(1.2 * ((2 * Math.PI * 220) / 44_100) ** 2)
  expect(amplitudeAt(sound.subarray(-20_000), 220)).toBeCloseTo(
    1 / Math.sqrt(1 + (220 / 60) ** 4),
    2,
  )
})

it('takes a parameter change as a message, even one sent before its image has started', () => {
  const changes = liveChanges(
    compileLive(DIRECT),
    DIRECT,
    setParam(DIRECT, 'tone', 'frequencyHz', 500),
  )
  const sound = play(200, [load(DIRECT), load(DIRECT), (player) => player.change(changes)])
  expect(amplitudeAt(sound.subarray(-20_000), 500)).toBeCloseTo(1, 3)
})

it('needs nothing for a move, and a recompile for an option', () => {
  const program = compileLive(DIRECT)
  expect(
    liveChanges(program, DIRECT, moveItems(DIRECT, new Map([['tone', { x: 9, y: 9 }]]))),
  ).toEqual([])
  expect(liveChanges(program, DIRECT, setOption(DIRECT, 'tone', 'wave', 'saw'))).toBeUndefined()
})
