import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { UserError } from '../../../src-core/errors.ts'
import { numberColumn } from '../../../src-core/table/numbers.ts'
import { findColumn, readTable } from '../../../src-core/table/table.ts'
import { decodeText } from '../../../src-core/text.ts'

function numbers(text, name) {
  const table = readTable(text)
  return [...numberColumn(table, findColumn(table, name)).values]
}

describe('a table', () => {
  it.each(
    Object.entries({
      commas: 'time,rpm\n0,800.5\n0.5,1200\n',
      'semicolons and decimal commas': 'Time;RPM\r\n0;800,5\r\n0,5;1200',
      'tabs and old Mac line ends': 'time\trpm\r0\t800,5\r0,5\t1200\r',
      'aligned spaces': '  time    rpm\n   0.0  800.5\n   0.5   1200\n',
      'quotes after spaces': '"time", "rpm"\n"0", "800,5"\n"0,5", "1.200"\n',
      'titles and details':
        'sep=,\nRun 4\nDate,2024-01-02\nRows,2\n\ntime,rpm\n0,800.5\n0.5,1200\n',
      'groups and units': 'Clock,Engine\ntime,rpm\ns,1/min\n0,800.5\n0.5,1200\n',
      'a repeated header in another order': 'time,rpm\n0,800.5\n,\nrpm,time\n1200,0.5\n',
      'units in the cells': 'time,rpm\n0 s,800.5RPM\n0.5 s,"1,200 rpm"\n',
      'a fence and totals': '```\ntime,rpm\n0,800.5\n0.5,1200\nTotal,2000.5\n```\n',
      'exponents and wide digits': 'time;rpm;\n0;8,005E+02;\n0,5;１ ２００;\n',
    }),
  )('reads with %s', (_, text) => {
    expect(numbers(text, 'time')).toEqual([0, 0.5])
    expect(numbers(text, 'rpm')).toEqual([800.5, 1200])
  })

  it('may have no header', () => {
    const table = readTable('1 2 3\n4 5 6\n')
    expect(table).toMatchObject({ names: ['', '', ''], lines: [1, 2] })
    expect(table.columns[2]).toEqual(['3', '6'])
  })

  it('counts the lines inside a quoted cell', () => {
    expect(() => numbers('note,rpm\n"a\nb",1\n\nc,2\nd,fast\n', 'rpm')).toThrow(
      /^line 6: "rpm" is "fast"/,
    )
  })

  it('reads a cell with no value as NaN', () => {
    expect(numbers('t,v\n0,1\n1,-\n2,\n3,n/a\n4,#DIV/0!\n5,(2)\n6,−3\n', 'v')).toEqual([
      1,
      NaN,
      NaN,
      NaN,
      NaN,
      -2,
      -3,
    ])
  })

  it('reads 1,234 by its neighbours, and refuses to guess', () => {
    expect(numbers('t;v\n0;816\n1;1.559\n', 'v')).toEqual([816, 1559])
    expect(numbers('t;v\n0,5;1,234\n1;1,559\n', 'v')).toEqual([1.234, 1.559])
    expect(numbers('t;v\n0.5;1,234\n1;1,559\n', 'v')).toEqual([1234, 1559])
    expect(() => numbers('t;v\n0;1,234\n1;1,559\n', 'v')).toThrow(/line 2.*decimals or thousands/)
  })

  it('refuses rows that have shifted, and an open quote', () => {
    expect(() => readTable('t,v\n0,1\n1,2\n2,2,5\n')).toThrow(/line 4: the row has 3 cells/)
    expect(() => readTable('t,v\n0,1\n1,"2\n2,2\n3,2\n')).toThrow(/line 3: a quote/)
  })

  it('fails on any text only with a message for the user', () => {
    const unit = fc.constantFrom(...'01,;.\t\n\n" -a#')
    const reads = (text) => {
      try {
        const table = readTable(text)
        table.names.forEach((_, column) => numberColumn(table, column))
      } catch (error) {
        expect(error).toBeInstanceOf(UserError)
      }
    }
    fc.assert(fc.property(fc.string({ unit, maxLength: 60, size: 'max' }), reads), {
      seed: 1,
      numRuns: 1000,
    })
  })
})

it.each([
  ['utf8', 'Скорость;°C'],
  ['utf16', 'Скорость;°C'],
  ['cp1252', 'Geschwindigkeit;Kühlmittel °C;Größe'],
  ['cp1251', 'Обороты двигателя;Скорость автомобиля'],
  ['cp1251', 'Время;Скорость'],
  ['gbk', '时间;发动机转速;车速'],
  ['cp932', '時間;エンジン回転数;車速'],
  ['cp949', '시간;엔진 회전수;차량 속도'],
])('decodes %s', (encoding, header) => {
  const text = `${header}\n${'1;2;3\n'.repeat(500)}`
  expect(decodeText(iconv.encode(text, encoding))).toBe(text)
})
