import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { parseDbc } from '../../../src-core/vehicle/can/dbc.ts'
import { decodeSignal } from '../../../src-core/vehicle/can/decode.ts'
import { dataPath, hasData } from '../../support/files.ts'

const DBC = `
BO_ 2364540158 EEC1: 8 ECU
 SG_ Little : 24|16@1+ (0.125,0) [0|8031] "rpm" X
 SG_ Big : 3|12@0- (0.5,-1) [0|0] "" X
CM_ BO_ 1 "A comment
 SG_ that looks like a signal";
BO_ 256 Mux: 8 ECU
 SG_ Page M : 0|8@1+ (1,0) [0|0] "" X
 SG_ Sub m1M : 8|8@1+ (1,0) [0|0] "" X
 SG_ Deep m2 : 16|8@1+ (1,0) [0|0] "" X
 SG_ Real m0 : 32|32@1- (1,0) [0|0] "" X
SIG_VALTYPE_ 256 Real : 1;
SG_MUL_VAL_ 256 Deep Sub 2-4, 9-9;
VAL_ 256 Sub 7 "R" 0 "P" ;
`
const signals = Object.fromEntries(parseDbc(DBC).map((signal) => [signal.name, signal]))
const decode = (name, ...bytes) => decodeSignal(signals[name], Uint8Array.from(bytes))

it('decodes both byte orders, signs and floats', () => {
  expect(signals['EEC1.Little']).toMatchObject({ id: 0x0cf004fe, extended: true, unit: 'rpm' })
  expect(decode('EEC1.Little', 0, 0, 0, 0x68, 0x13)).toBe(621)
  expect(decode('EEC1.Little', 0, 0, 0, 0x68)).toBeNaN()
  expect(decode('EEC1.Big', 0xaf, 0xf6)).toBe(-6)
  expect(decode('Mux.Real', 0, 0, 0, 0, 0, 0, 0xc0, 0x3f)).toBe(1.5)
  expect(signals['Mux.Sub'].labels).toEqual({ 0: 'P', 7: 'R' })
})

it('decodes a multiplexed signal only under all its switches', () => {
  expect([decode('Mux.Deep', 1, 3, 42), decode('Mux.Deep', 1, 9, 42)]).toEqual([42, 42])
  expect([decode('Mux.Deep', 1, 5, 42), decode('Mux.Deep', 0, 3, 42)]).toEqual([NaN, NaN])
})

it('names the line that it cannot read', () => {
  expect(() => parseDbc('BO_ 1 A: 8 X\r\n SG_ B : 0|8@2+ (1,0)')).toThrow(/^line 2/)
  expect(() => parseDbc('time,rpm')).toThrow(/not a DBC file/)
})

it('decodes any field as a shift of the whole frame would', () => {
  const field = [fc.nat(31), fc.integer({ min: 2, max: 24 }), fc.nat(1), fc.constantFrom('+', '-')]
  const agrees = (start, length, order, sign, data) => {
    const text = `BO_ 1 A: 8 X\n SG_ B : ${start}|${length}@${order}${sign} (1,0) [0|0] "" X\n`
    const whole = new DataView(data.buffer).getBigUint64(0, order === 1)
    const top = 8 * (7 - Math.floor(start / 8)) + (start % 8)
    const shifted = whole >> BigInt(order === 1 ? start : top - length + 1)
    const expected = (sign === '-' ? BigInt.asIntN : BigInt.asUintN)(length, shifted)
    expect(decodeSignal(parseDbc(text)[0], data)).toBe(Number(expected))
  }
  const frame = fc.uint8Array({ minLength: 8, maxLength: 8 })
  fc.assert(fc.property(...field, frame, agrees), { seed: 1 })
})

it.skipIf(!hasData)('reads every signal of a real file', () => {
  const text = readFileSync(dataPath('drives/can/hyundai-kia-generic.dbc'), 'utf8')
  expect(parseDbc(text)).toHaveLength(text.match(/^ SG_ /gm).length)
})
