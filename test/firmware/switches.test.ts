import { describe, expect, it } from 'vitest'
import { mapSignal, switchFrom } from '../../src-core/board/can-mapping.ts'
import { boardSettingsSchema, switchSchema } from '../../src-core/board/settings.ts'
import { SWITCH_PINS, SWITCHED } from '../../src-core/board/switches.ts'
import { peakOf } from '../../src-core/dsp/levels.ts'
import { exchangeLive } from '../../src-core/link/tuning.ts'
import { setFollow } from '../../src-core/patch/edits.ts'
import { parseDbc } from '../../src-core/vehicle/can/dbc.ts'
import { benchBoard, heardHz, push, tonePatch } from '../support/boards.ts'
import { bySwitch } from '../support/node-rig.ts'

const DBC = parseDbc(`
BO_ 256 BODY: 8 X
 SG_ Lever : 0|4@1+ (1,0) [0|0] "" X
 SG_ Left : 8|1@1+ (1,0) [0|0] "" X
 SG_ Right : 9|1@1+ (1,0) [0|0] "" X
 SG_ Supply : 16|8@1+ (0.1,0) [0|0] "V" X
 SG_ Falling : 24|8@1- (-0.5,10) [0|0] "" X
BO_ 257 BOX: 8 X
 SG_ Ratio : 0|4@1+ (1,0) [0|0] "" X
VAL_ 256 Lever 7 "R" 0 "P" 5 "D" ;
`)
const named = (name) => DBC.find((signal) => signal.name.endsWith(`.${name}`))

function fromCan(signal, name, fields = {}) {
  return { ...switchFrom(switchSchema.parse({ signal, from: 'can' }), named(name)), ...fields }
}

/** A board that has started from its flash. `after` gives its telemetry once some time has passed. */
async function wired(settings, patch = tonePatch(300)) {
  const first = benchBoard()
  await push(first.connect(), { ...patch, board: boardSettingsSchema.parse(settings) })
  const bench = benchBoard({ flash: first.board.flash })
  const link = bench.connect()
  const after = (ms, signals = {}) => (bench.listen(ms), exchangeLive(link, signals))
  const hear = (data, id = 256) => (
    bench.board.receiveCan(id, false, Uint8Array.from(data)),
    after(3)
  )
  return { ...bench, after, hear }
}

describe('a switch on a pin', () => {
  it.each(Object.keys(SWITCHED))('works %s, active low or high', async (signal) => {
    const [off, on] = [+(signal === 'gear'), SWITCHED[signal].on]
    for (const activeHigh of [false, true]) {
      const { board, after } = await wired({
        switches: [{ signal, from: 'pin', pin: 5, activeHigh }],
      })
      expect((await after(30)).playing[signal]).toBe(activeHigh ? on : off)
      board.groundPins([5])
      expect((await after(30)).playing[signal]).toBe(activeHigh ? off : on)
    }
  })

  it.each(SWITCH_PINS)('changes the sound from pin %i, and from no other', async (pin) => {
    const patch = setFollow(tonePatch(300), 'tone', 'frequencyHz', bySwitch(300, 900, 'indicator'))
    const bench = await wired({ switches: [{ signal: 'indicator', from: 'pin', pin }] }, patch)
    bench.board.groundPins(SWITCH_PINS.filter((other) => other !== pin))
    expect(heardHz(bench)).toBe(300)
    bench.board.groundPins([pin])
    expect(heardHz(bench)).toBe(900)
  })

  it('changes once, when a bouncing contact has settled', async () => {
    const { board, after } = await wired({
      switches: [{ signal: 'power', from: 'pin', pin: 2, debounceMs: 50 }],
    })
    for (const [settled, before] of [
      [[2], 0],
      [[], 1],
    ]) {
      for (let bounce = 0; bounce < 9; bounce++) {
        board.groundPins(bounce % 2 === before ? [2] : [])
        expect((await after(20)).playing.power).toBe(before)
      }
      board.groundPins(settled)
      expect((await after(25)).playing.power).toBe(before)
      expect((await after(12)).playing.power).toBe(1 - before)
    }
  })

  it('gives way to the app, and does not hide the loss of a bus', async () => {
    const { board, after, listen } = await wired({
      inputs: 'can',
      can: { mappings: mapSignal([], 'gear', named('Ratio')) },
      switches: [{ signal: 'seatBelt', from: 'pin', pin: 2 }],
      fallback: { levelDb: -60 },
    })
    board.groundPins([2])
    expect(peakOf(listen(100))).toBe(0)
    expect(await after(3, { seatBelt: 0 })).toMatchObject({
      playing: { seatBelt: 0 },
      sensed: { seatBelt: 1 },
    })
  })

  it('shares the gear with a number from CAN', async () => {
    const { board, after, hear } = await wired({
      inputs: 'can',
      can: { mappings: mapSignal([], 'gear', named('Ratio')) },
      switches: [{ signal: 'gear', from: 'pin', pin: 2 }],
    })
    expect((await hear([3], 257)).playing.gear).toBe(3)
    board.groundPins([2])
    expect((await after(30)).playing.gear).toBe(-1)
  })
})

describe('a switch on CAN', () => {
  it('finds reverse by its label, beside potentiometers and a pin', async () => {
    const { board, after, hear } = await wired({
      switches: [fromCan('gear', 'Lever'), { signal: 'power', from: 'pin', pin: 2 }],
    })
    board.turnPotentiometer(0, 0.25)
    board.groundPins([2])
    await after(30)
    expect((await hear([7])).playing).toMatchObject({ gear: -1, speed: 50, power: 1 })
    expect((await hear([5])).playing.gear).toBe(1)
  })

  it.each([
    ['Supply', 'equals', 12.3, [0, 1, 0]],
    ['Supply', 'differs', 12.3, [1, 0, 1]],
    ['Supply', 'above', 12.3, [0, 0, 1]],
    ['Supply', 'above', 12.25, [0, 1, 1]],
    ['Supply', 'below', 12.3, [1, 0, 0]],
    ['Falling', 'above', 11, [1, 0, 0]],
    ['Falling', 'below', 11, [0, 0, 1]],
  ])('tests whether %s %s %f', async (name, test, value, wanted) => {
    const { hear } = await wired({ switches: [fromCan('spare1', name, { test, value })] })
    const heard = []
    for (const step of [-1, 0, 1])
      heard.push((await hear([0, 0, 123 + step, -2 + step])).playing.spare1)
    expect(heard).toEqual(wanted)
  })

  it('is on while either indicator is', async () => {
    const { hear } = await wired({
      switches: [fromCan('indicator', 'Left'), fromCan('indicator', 'Right')],
    })
    for (const lamps of [0, 1, 2, 3, 0])
      expect((await hear([0, lamps])).playing.indicator).toBe(+(lamps > 0))
  })

  it.each([
    ['off', 1, 0],
    ['on', 0, 1],
    ['stays', 1, 1],
  ])('is %s when its frames stop', async (whenLost, last, wanted) => {
    const { after, hear } = await wired({
      inputs: 'none',
      switches: [fromCan('power', 'Left', { whenLost })],
    })
    await hear([0, last])
    expect(await after(400)).toMatchObject({ inputsLost: false, playing: { power: last } })
    expect(await after(200)).toMatchObject({
      inputsLost: whenLost !== 'stays',
      playing: { power: wanted },
    })
  })
})

it('rounds the sound to the nearest of a PWM pin’s 256 widths', async () => {
  const [exact, widths] = await Promise.all(
    ['i2s', 'pwm'].map(async (output) => (await wired({ output, inputs: 'none' })).listen(50)),
  )
  const errors = widths.map(
    (sample, i) => (Math.round(sample * 32_767) >> 8) - (exact[i] * 32_767) / 256,
  )
  expect(peakOf(errors)).toBeCloseTo(0.5, 2)
})
