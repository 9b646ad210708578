import fc from 'fast-check'
import Papa from 'papaparse'
import { expect, it } from 'vitest'
import { formatCsv } from '../../src-core/csv.ts'

it('keeps numbers as numbers, and leaves out those that are not finite', () => {
  expect(formatCsv(['a', 'b', 'c'], [[-1.5, NaN, 'x, "y"']])).toBe('a,b,c\r\n-1.5,,"x, ""y"""\r\n')
})

it.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\t=1', '=1\n2', '＝1'])('defuses %j', (text) => {
  expect(Papa.parse(formatCsv([text, 'b'], []), { delimiter: ',' }).data[0][0]).toBe(`'${text}`)
})

it('gives back any other text unchanged', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a,;"\n\t =é音') }).map((rest) => `a${rest}`)
  fc.assert(
    fc.property(text, text, (a, b) => {
      const csv = formatCsv(['a', 'b'], [[a, b]])
      expect(Papa.parse(csv, { delimiter: ',', newline: '\r\n' }).data[1]).toEqual([a, b])
    }),
  )
})
