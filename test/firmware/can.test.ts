import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { guessMappings, mapSignal } from '../../src-core/board/can-mapping.ts'
import { boardSettingsSchema } from '../../src-core/board/settings.ts'
import { exchangeLive } from '../../src-core/link/tuning.ts'
import { parseDbc } from '../../src-core/vehicle/can/dbc.ts'
import { decodeSignal } from '../../src-core/vehicle/can/decode.ts'
import { benchBoard, push, tonePatch } from '../support/boards.ts'
import { dataPath, hasData } from '../support/files.ts'

/** Returns the function that puts a frame on the bus, and gives what the board then senses. */
async function listening(mappings) {
  const { board, connect } = benchBoard()
  const link = connect()
  await push(link, {
    ...tonePatch(300),
    board: boardSettingsSchema.parse({ inputs: 'can', can: { mappings } }),
  })
  return async (id, data, extended = false) => {
    board.receiveCan(id, extended, Uint8Array.from(data))
    return (await exchangeLive(link, {})).sensed
  }
}

const DBC = parseDbc(`
BO_ 256 BODY: 8 X
 SG_ Speed : 0|16@1+ (0.01,0) [0|0] "mph" X
 SG_ Lever : 16|3@1+ (1,0) [0|0] "" X
 SG_ Pressed : 24|1@1+ (1,0) [0|0] "" X
 SG_ Oil : 32|8@1+ (1,0) [0|0] "bar" X
 SG_ Far : 60|8@1+ (1,0) [0|0] "" X
BO_ 257 PAGES: 8 X
 SG_ Page M : 0|8@1+ (1,0) [0|0] "" X
 SG_ Pedal m2 : 8|8@1+ (0.5,0) [0|0] "%" X
BO_ 2364540158 EEC1: 8 X
 SG_ EngineSpeed : 24|16@1+ (0.125,0) [0|0] "rpm" X
VAL_ 256 Speed 65535 "SNA" ;
VAL_ 256 Lever 7 "R" 0 "P" ;
`)
const named = (name) => DBC.find((signal) => signal.name.endsWith(`.${name}`))

describe('a board on a CAN bus', () => {
  it.skipIf(!hasData)('follows a real car’s full-throttle pull, from its DBC file', async () => {
    const dbc = parseDbc(readFileSync(dataPath('drives/can/hyundai-kia-generic.dbc'), 'utf8'))
    const chosen = { speed: 'EMS11.VS', rpm: 'EMS11.N', throttle: 'EMS12.PV_AV_CAN' }
    const mappings = Object.entries(chosen).reduce(
      (rows, [signal, name]) =>
        mapSignal(
          rows,
          signal,
          dbc.find((each) => each.name === name),
        ),
      guessMappings(dbc),
    )
    const hear = await listening(mappings)
    const heard = []
    for (const [, id, hex] of readFileSync(
      dataPath('drives/can/genesis-full-throttle-candump.log'),
      'utf8',
    ).matchAll(/ (\w+)#(\w+)/g))
      heard.push(await hear(parseInt(id, 16), Buffer.from(hex, 'hex')))
    const span = (signal) =>
      [Math.min, Math.max].map((pick) =>
        Math.round(pick(...heard.flatMap((sensed) => sensed[signal] ?? []))),
      )
    expect(['speed', 'rpm', 'throttle'].map(span)).toEqual([
      [6, 46],
      [907, 5005],
      [0, 77],
    ])
  })

  it('reads any field as the desktop does', async () => {
    const fields = fc.record({
      startBit: fc.nat(63),
      bitCount: fc.integer({ min: 1, max: 32 }),
      bigEndian: fc.boolean(),
      signed: fc.boolean(),
    })
    await fc.assert(
      fc.asyncProperty(
        fields,
        fc.uint8Array({ minLength: 3, maxLength: 8 }),
        async (field, data) => {
          const source = { ...named('Speed'), ...field, scale: 1000 / 2 ** field.bitCount }
          const hear = await listening([{ ...source, signal: 'steering' }])
          const wanted = decodeSignal(source, data)
          expect((await hear(256, data)).steering).toEqual(
            Number.isNaN(wanted) ? undefined : expect.closeTo(wanted, 3),
          )
        },
      ),
    )
  })

  it('minds units, labels, multiplexing and the kind of id', async () => {
    const chosen = {
      speed: 'Speed',
      gear: 'Lever',
      brake: 'Pressed',
      throttle: 'Pedal',
      rpm: 'EngineSpeed',
    }
    const hear = await listening(
      Object.entries(chosen).reduce(
        (rows, [signal, name]) => mapSignal(rows, signal, named(name)),
        [],
      ),
    )
    expect(await hear(256, [0x10, 0x27, 7, 1], true)).toEqual({})
    expect(await hear(256, [0x10, 0x27, 7, 1])).toEqual({
      speed: expect.closeTo(160.934),
      gear: -1,
      brake: 100,
    })
    expect(await hear(256, [0xff, 0xff, 3, 0])).toEqual({
      speed: expect.closeTo(160.934),
      gear: 3,
      brake: 0,
    })
    expect((await hear(257, [1, 50])).throttle).toBeUndefined()
    expect((await hear(257, [2, 50])).throttle).toBe(25)
    expect((await hear(0x0cf00400, [0, 0, 0, 0x40, 0x1f], true)).rpm).toBe(1000)
  })

  it.each([
    ['Oil', 'bar is no unit of speed'],
    ['Far', 'beyond a classic frame'],
  ])('is not given %s as its speed', (name, reason) => {
    expect(() => mapSignal([], 'speed', named(name))).toThrow(reason)
  })
})
