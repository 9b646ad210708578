import { expect, it } from 'vitest'
import {
  firstFew,
  formatNumber,
  linearTicks,
  parseTyped,
  positionOf,
  valueAt,
} from '../../src-core/quantity.ts'

it.each([
  ['440', 440],
  ['-6,5 dB', -6.5],
  ['−3', -3],
  ['1.2k', 1200],
  ['2 kHz', 2000],
  ['60 km/h', 60],
  ['1e3', 1000],
  ['', undefined],
  ['loud', undefined],
  ['1.2.3', undefined],
])('reads the typed "%s" as %s', (text, value) => {
  expect(parseTyped(text)).toBe(value)
})

it('puts the geometric mean in the middle of a logarithmic slider', () => {
  const range = { min: 20, max: 2000, unit: 'Hz', scale: 'log' }
  expect([valueAt(0.5, range), positionOf(200, range)]).toEqual([200, 0.5])
})

it('shows round numbers', () => {
  expect([1234.56, 12.345, 0.70711, -0.0001].map(formatNumber)).toEqual([
    '1235',
    '12.3',
    '0.707',
    '0',
  ])
  expect(linearTicks(0.05, 0.7, 4)).toEqual([0.2, 0.4, 0.6])
})

it.each([
  [['a', 'b'], undefined, 'a, b'],
  [['a', 'b', 'c'], undefined, 'a, b, and 1 more'],
  [['a', 'b', 'c', 'd'], '; ', 'a; b; and 2 more'],
])('lists two of %j and counts the rest', (items, separator, text) => {
  expect(firstFew(items, 2, separator)).toBe(text)
})
