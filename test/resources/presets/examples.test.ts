import { expect, it } from 'vitest'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { setParam } from '../../../src-core/patch/edits.ts'
import { checkPatch } from '../../../src-core/regulations/check-patch.ts'
import { readFactoryPreset } from '../../../src-main/library/factory-presets.ts'
import { onsetsS } from '../../support/node-rig.ts'
import { controlValues, renderPatch } from '../../support/patches.ts'
import { runUpLufs } from '../../support/presets.ts'
import { failures, R138, rigOf } from '../../support/rules.ts'
import { bandDb, rmsDb, strongestHz } from '../../support/sound.ts'

const play = (id, signals, plan = {}) => renderPatch(readFactoryPreset(id).patch, 2, signals, plan)

it.each([
  ['v8', 4],
  ['inline-four', 2],
])('%s leads with order %d, and is louder on load', (id, order) => {
  for (const rpm of [1500, 3000, 6000]) {
    const onLoad = play(id, { rpm, throttle: 100 })
    expect(strongestHz(onLoad) / (rpm / 60)).toBeCloseTo(order, 1)
    expect(rmsDb(onLoad) - rmsDb(play(id, { rpm, throttle: 0 }))).toBeGreaterThan(5)
  }
})

it('burbles in the V8, where the inline four is even', () => {
  const halfOrderDb = (id) => {
    const sound = play(id, { rpm: 3000 })
    return bandDb(sound, 122, 128) - rmsDb(sound)
  }
  expect(halfOrderDb('v8') - halfOrderDb('inline-four')).toBeGreaterThan(10)
})

it('sounds at rest in the city EV, and rises by 1.2 % for each km/h', () => {
  const [rest, rolling] = [0, 20].map((speed) => play('city-ev', { speed }))
  expect(rmsDb(rest)).toBeGreaterThan(-32)
  expect(strongestHz(rolling) / strongestHz(rest)).toBeCloseTo(1.24, 2)
})

it('grows brighter and louder with each drive mode of the sports EV, in both buses', () => {
  for (const bus of ['exterior', 'interior']) {
    const sounds = [0, 1, 2, 3].map((mode) =>
      play('sports-ev', { mode, speed: 80, throttle: 70 }, { bus }),
    )
    const treble = sounds.map((sound) => bandDb(sound, 2000, 8000))
    for (const mode of [1, 2, 3]) expect(treble[mode] - treble[mode - 1]).toBeGreaterThan(2)
    expect(rmsDb(sounds[3]) - rmsDb(sounds[0])).toBeGreaterThan(4)
  }
})

it('pulses the reversing alert in reverse alone, and faster with speed', () => {
  for (const gear of [0, 1]) expect(peakOf(play('reversing-alert', { gear }))).toBe(0)
  const { patch } = readFactoryPreset('reversing-alert')
  const pulses = (speed) =>
    onsetsS(controlValues(patch, 'burst', 3400, () => ({ gear: -1, speed }))).length
  expect([pulses(0), pulses(15)]).toEqual([11, 20])
})

it('cannot bring AVAS Europe up to the other presets’ level and stay legal', () => {
  const { patch } = readFactoryPreset('avas-europe')
  const { id, params } = patch.nodes.find(({ type }) => type === 'output')
  const matched = setParam(patch, id, 'levelDb', params.levelDb - 23 - runUpLufs(patch))
  expect(failures(checkPatch(matched, [R138], rigOf()))).toEqual([
    'R138: 20 km/h, maximum overall level',
  ])
})
