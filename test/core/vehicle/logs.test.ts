import fc from 'fast-check'
import iconv from 'iconv-lite'
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { UserError } from '../../../src-core/errors.ts'
import { decodeText } from '../../../src-core/text.ts'
import { parseDbc } from '../../../src-core/vehicle/can/dbc.ts'
import { formatDriveCsv } from '../../../src-core/vehicle/drive-csv.ts'
import { signalsAt } from '../../../src-core/vehicle/drive.ts'
import { parseMap } from '../../../src-core/vehicle/logs/map.ts'
import { previewLog } from '../../../src-core/vehicle/logs/preview.ts'
import { readLog } from '../../../src-core/vehicle/logs/read-log.ts'
import { dataPath, hasData } from '../../support/files.ts'
import { outline, tableOf } from '../../support/vehicles.ts'

const read = (text, map) => readLog(text, { map: map && parseMap(map) })
const sample = (name) => decodeText(readFileSync(dataPath(`drives/${name}`)))
const two = (number) => String(number).padStart(2, '0')

describe.skipIf(!hasData)('a real log', () => {
  it.each(
    Object.entries({
      'torque-wide.csv': {
        seconds: 349,
        rpm: [708.5, 2966.3],
        speed: [0, 70],
        throttle: [16.9, 45.9],
      },
      'car-scanner-long-russian.csv': { seconds: 1509.4, rpm: [0, 5709], speed: [0, 0] },
      'obd-semicolon-decimal-comma.csv': {
        seconds: 2807,
        rpm: [714, 2106],
        speed: [0, 42],
        throttle: [17.3, 32.9],
      },
      'toyota-etios-obd.csv': { seconds: 487, rpm: [0, 2010], speed: [0, 57] },
      'cycles/udds.csv': { seconds: 1369, speed: [0, 91.3] },
      'cycles/wltc-class-3b.csv': { seconds: 1800, speed: [0, 131.3] },
      'can/genesis-drive-candump.log': {
        seconds: 51.5,
        rpm: [723, 3784],
        speed: [0, 64],
        throttle: [0, 44.1],
      },
      'can/genesis-full-throttle-candump.log': {
        seconds: 6.1,
        rpm: [907, 5005],
        speed: [6, 46],
        throttle: [0, 76.6],
      },
    }),
  )('%s has its known ranges, however it is saved again', (name, known) => {
    const [text, dbc] = [sample(name), parseDbc(sample('can/hyundai-kia-generic.dbc'))]
    const { drive } = readLog(text, { dbc })
    expect(outline(drive)).toMatchObject(known)

    const separator = text.split('\n')[0].includes(';') ? ';' : ','
    const forms = [
      iconv.encode(text.replace(/\r?\n/g, '\r\n'), 'utf16'),
      iconv.encode(`Trip 7\n\n${text.toUpperCase()}\n\n`, 'cp1251'),
      Buffer.from(
        name.startsWith('can')
          ? text
          : text.replaceAll(separator, '\t').replace(/(\d)\.(\d)/g, '$1,$2'),
      ),
    ]
    for (const bytes of forms)
      expect(formatDriveCsv(readLog(decodeText(bytes), { dbc }).drive)).toBe(formatDriveCsv(drive))
  })

  it.each([
    ['udds', 11.99],
    ['wltc-class-3b', 23.27],
  ])('%s covers %f km', (name, km) => {
    const { speed } = read(sample(`cycles/${name}.csv`)).drive.columns
    expect(speed.reduce((sum, kmh) => sum + kmh / 3600, 0)).toBeCloseTo(km, 2)
  })
})

describe('a table', () => {
  it.each([
    [
      'Time (sec), Vehicle speed (MPH), GPS Speed (km/h)',
      (i) => `${i},${i},3`,
      { speed: [0, 46.7] },
    ],
    ['Title\nTest Time, secs\tTarget Speed, mph', (i) => `${i}\t${i}.0`, { speed: [0, 46.7] }],
    ['time_ms,speed_meters_per_second', (i) => `${1000 * i},${i}`, { speed: [0, 104.4] }],
    [
      'TIMESTAMP,SPEED,THROTTLE_POS',
      (i) => `${1502902504267 + 1000 * i},${i} mph,"25,5%"`,
      { speed: [0, 46.7], throttle: [25.5, 25.5] },
    ],
    [
      'Zeit [s];Motordrehzahl [U/min];Gang',
      (i) => `${i},5;1.${200 + i};${i < 3 ? 'R' : 'D2'}`,
      { rpm: [1200, 1229], gear: [-1, 2] },
    ],
    ['Offset,Vehicle Speed (SAE)\ns,m/s', (i) => `${i},${i}`, { speed: [0, 104.4] }],
    [
      'Date;Time;RPM',
      (i) => `x;${i < 10 ? `23:59:5${i}` : `00:00:${two(i - 10)}`};900`,
      { rpm: [900, 900] },
    ],
    [
      'Timestamp,RPM',
      (i) => `${i < 10 ? `1/31/24 11:59:5${i} PM` : `2/1/24 12:00:${two(i - 10)} AM`},900`,
      {},
    ],
    [
      'ts,rpm',
      (i) => `2024-03-31T${i < 10 ? `01:59:5${i}+01:00` : `03:00:${two(i - 10)}+02:00`},900`,
      {},
    ],
    [
      'SECONDS;PID;VALUE;UNITS',
      (i) => `${(86_390 + i) % 86_400};${i % 2 ? `Vehicle speed;${i};mph` : 'Fan speed;9;rpm'}`,
      { speed: [1.6, 46.7] },
    ],
    ['time_s,speed_kmh', (i) => `${i},${-i}`, { speed: [0, 29], gear: [-1, 1] }],
    ['time_s,speed_kmh', (i) => `${i},${i % 2 ? '33.333' : 100}`, { speed: [33.3, 100] }],
  ])('headed %j reads in the right units', (header, rowAt, known) => {
    expect(outline(read(tableOf(header, rowAt)).drive)).toMatchObject({ seconds: 29, ...known })
  })

  it('with no header has a row every 4 ms, and is mapped by column number', () => {
    const text = tableOf('', (i) => `0 0 0 0 ${i} 0 0 0 0 ${900 + i} 1`, 251)
    expect(outline(read(text, 'rpm=10,speed=5:mph').drive)).toEqual({
      seconds: 1,
      rpm: [900, 1150],
      speed: [0, 402.3],
    })
    expect(outline(read(text, 'rpm=10,time=10ms').drive).seconds).toBe(2.5)
    expect(() => read(text)).toThrow(/line 2: no column.*--map/)
  })

  it('of thousands of rows is written again letter for letter', () => {
    const rows = Array.from({ length: 2049 }, (_, i) => `${i / 4},${900 + i}\n`)
    const text = `time_s,rpm\n${rows.join('')}`
    expect(formatDriveCsv(read(text).drive)).toBe(text)
  })

  it('says what it assumed', () => {
    const { notes } = read(tableOf('time,speed,throttle', (i) => `${i},${i},${i / 29}`))
    expect(notes.join()).toMatch(/"time".*seconds.*"speed".*km\/h.*"throttle".*fraction/)
  })

  it.each([
    [
      'time,Speed A,Speed B',
      (i) => `${i},${i},${2 * i}`,
      /speed could be "Speed A", "Speed B".*--map/,
    ],
    ['time,speed_cms', (i) => `${i},${i}`, /could be "speed_cms"/],
    ['time,Throttle (V)', (i) => `${i},2`, /line 2: .* no unit of throttle/],
    ['time,rpm', (i) => `${100 * i},900`, /line 2: "time" has no unit/],
    ['Time Engine RPM Speed', (i) => `${i} 900 50`, /line 1: no column/],
    ['time,coolant', (i) => `${i},90`, /line 1: no column.*"coolant".*--map/],
    ['speed,rpm', (i) => `${i},900`, /line 1: no column holds the time/],
    ['time_s,rpm', (i) => `${i === 7 ? 2 : i},900`, /line 9: time runs backwards/],
    ['time_s,rpm', (i) => `${i ** 4},900`, /line 20: .*24 hours/],
    ['time_s,speed_kmh', (i) => `${i},${100 * i}`, /line 8: .*out of range/],
  ])('headed %j is not guessed at', (header, rowAt, message) => {
    const text = tableOf(header, rowAt)
    expect(() => read(text)).toThrow(message)
    const { questions } = previewLog(text, { remembered: {}, digest: String })
    expect(Object.values(questions)).toEqual([expect.not.stringContaining('--')])
    expect(() => readLog(text, { means: 'file' })).toThrow(/^(?!.*(--|above))/)
  })

  it('reads a unit put in its name, as the advice for a bare file says', () => {
    const withClock = (name) => tableOf(`${name},rpm`, (i) => `${100 * i},900`)
    expect(() => readLog(withClock('time'), { means: 'file' })).toThrow(/in brackets.* ms/)
    expect(outline(read(withClock('time (ms)')).drive).seconds).toBe(2.9)
  })

  it.each([undefined, 'rpm=rpm,gear=4'])('is read without its empty columns, mapped %s', (map) => {
    const text = tableOf('time_s,rpm,speed_kmh,gear', (i) => `${i},,${i},n/a`)
    const { drive, notes } = read(text, map)
    expect(outline(drive)).toEqual({ seconds: 29, speed: [0, 29] })
    expect(notes).toEqual(['Left out "rpm", "gear", with no readings.'])
  })

  it('says that a column is empty, where nothing else will do', () => {
    const text = tableOf('time_s,rpm,speed_kmh', (i) => `${i},,${i}`)
    expect(() => readLog(text, { needs: ['rpm'] })).toThrow('there are no readings in "rpm"')
  })

  it.each([
    ['Engine RPM', 'Engine RéPM'],
    ['Обороты двигателя', 'Обор\ufffd\ufffd\ufffdты двигателя'],
  ])('says so when a stray byte in %j costs a reading', (name, damaged) => {
    const rowAt = (i) => `${i};${i === 5 ? damaged : name};${900 + i};rpm`
    const { notes } = read(tableOf('SECONDS;PID;VALUE;UNITS', rowAt))
    expect(notes).toEqual([expect.stringMatching(/^Left out 1 .*damaged.*line 7/)])
  })

  it('keeps a unit with its name where spaces part the columns', () => {
    const { drive } = read(tableOf('Time [s] Speed [m/s] RPM', (i) => `${i} 10 900`))
    expect(signalsAt(drive, 1)).toMatchObject({ speed: 36, rpm: 900 })
  })

  it('spreads rows across the stamp that they share', () => {
    const { drive } = read(
      'time_s,rpm\n0,1000\n0,1100\n1,1200\n1,1300\n1,1400\n1,1500\n2,1600\n9,1700\n',
    )
    expect([...drive.timeS]).toEqual([0, 0.5, 1, 1.25, 1.5, 1.75, 2, 9])
    expect(drive.columns.rpm[5]).toBe(1500)
  })

  it('turns a logger’s repeated readings into a slope, and keeps a real plateau', () => {
    const rpmAt = (i) => 1000 + 100 * Math.floor(Math.min(i, 150) / 10) + (i >= 300 ? 900 : 0)
    const { drive } = read(tableOf('Time (s),Engine RPM', (i) => `${i / 10},${rpmAt(i)}`, 310))
    expect([4.5, 9.25, 28.9, 30].map((seconds) => signalsAt(drive, seconds).rpm)).toEqual([
      1450, 1925, 2500, 3400,
    ])
  })

  it('that Revsmith wrote reads back as it was', () => {
    const row = fc.tuple(fc.integer({ min: 1, max: 9000 }), fc.nat(200_000), fc.nat(9_000_000))
    const returns = (rows) => {
      let ms = -rows[0][0]
      const timeS = Float64Array.from(rows, ([stepMs]) => (ms += stepMs) / 1000)
      const [speed, rpm] = [1, 2].map((column) =>
        Float32Array.from(rows, (cells) => cells[column] / 1000),
      )
      const text = formatDriveCsv({ timeS, columns: { speed, rpm } })
      expect(formatDriveCsv(read(text).drive)).toBe(text)
    }
    fc.assert(fc.property(fc.array(row, { minLength: 1 }), returns), { seed: 1, numRuns: 200 })
  })

  it('of any cells gives a finite drive or a message for the user', () => {
    const cell = fc.constantFrom(
      '',
      '-',
      '0',
      '1',
      '2,5',
      '900',
      '-3',
      '1e400',
      '0:01',
      '23:59:59',
      'R',
      '5 mph',
      'rpm',
    )
    const survives = (rows) => {
      let drive
      try {
        drive = read(
          `time;rpm;speed;gear\n${rows.map((cells) => cells.join(';')).join('\n')}`,
        ).drive
      } catch (error) {
        expect(error).toBeInstanceOf(UserError)
        return
      }
      expect(formatDriveCsv(drive)).not.toMatch(/NaN|Infinity/)
    }
    fc.assert(fc.property(fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 4 }), survives), {
      seed: 1,
      numRuns: 500,
    })
  })
})

describe('a CAN log', () => {
  const dbc = parseDbc(`BO_ 790 A: 2 X\n SG_ N : 7|16@0+ (1,0) [0|0] "rpm" X
BO_ 2566844926 B: 2 X\n SG_ Page M : 0|8@1+ (1,0) [0|0] "" X\n SG_ VehicleSpeed m1 : 8|8@1- (1,0) [0|0] "mph" X`)
  const frames = [
    [0, '316', '03 20'],
    [0.5, '18FEF100', '01 0A'],
    [1, '18FEF100', '02 7F'],
    [1.5, '18FEF100', '01 14'],
    [2, '316', '0F A0'],
  ]
  const x = (id) => (id.length > 3 ? 'x' : '')
  const decimal = (hex) => hex.replace(/\w+/g, (digits) => Number.parseInt(digits, 16))

  it.each(
    Object.entries({
      'candump -l': [
        '',
        (s, id, hex) => `(${(1.6e9 + s).toFixed(6)}) can0 ${id}#${hex.replace(' ', '')}`,
      ],
      'candump -l, CAN FD': [
        '',
        (s, id, hex) => `(${s.toFixed(6)}) can0 ${id}##1${hex.replace(' ', '')} R`,
      ],
      'candump -tA': [
        '',
        (s, id, hex) => ` (2024-01-31 10:00:0${s.toFixed(6)})  can0  ${id}   [2]  ${hex}`,
      ],
      ASC: [
        'base hex  timestamps absolute\n 0.000000 Start of measurement',
        (s, id, hex) => ` ${s.toFixed(6)} 1  ${id}${x(id)}  Rx  d 2 ${hex}  Length = 240015`,
      ],
      'ASC, decimal and relative': [
        'base dec  timestamps relative',
        (_, id, hex) => ` 0.500000 1 ${decimal(id)}${x(id)} Rx d 2 ${decimal(hex)}`,
      ],
      'ASC, CAN FD': [
        'base hex',
        (s, id, hex) => ` ${s.toFixed(6)} CANFD 1 Rx ${id}${x(id)} Name 1 0 2 2 ${hex} 102203 133`,
      ],
      'TRC 1.0': [';###', (s, id, hex) => `  1)  ${1000 * s}  ${id.padStart(4, '0')}  2  ${hex}`],
      'TRC 1.1': [
        ';$FILEVERSION=1.1',
        (s, id, hex) => `  1)  ${1000 * s}.0  Rx  ${id.padStart(4, '0')}  2  ${hex} `,
      ],
      'TRC 1.3': [
        ';$FILEVERSION=1.3',
        (s, id, hex) => `  1)  ${1000 * s}.000 1  Rx  ${id.padStart(4, '0')} -  2  ${hex}`,
      ],
      'TRC 2.0': [
        ';$FILEVERSION=2.0',
        (s, id, hex) => `  1  ${1000 * s}.000 DT  ${id.padStart(4, '0')} Rx 2  ${hex}`,
      ],
      'TRC 2.1': [
        ';$FILEVERSION=2.1',
        (s, id, hex) => `  1  ${1000 * s}.000 DT 1  ${id.padStart(4, '0')} Rx -  2  ${hex}`,
      ],
    }),
  )('reads as %s', (_, [header, line]) => {
    const text = tableOf(header, (i) => line(...frames[i]), frames.length)
    expect(outline(readLog(text, { dbc }).drive)).toEqual({
      seconds: 2,
      rpm: [800, 4000],
      speed: [16.1, 32.2],
    })
  })

  it('names what it lacks, and the line where time runs backwards', () => {
    const text = '(5.0) can0 316#0320\n(6.0) can0 316#0320\n'
    expect(() => readLog(text)).toThrow(/--dbc/)
    expect(() => readLog(text, { dbc, map: { rpm: 'A.M' } })).toThrow(/no "A.M". It has "A.N"/)
    expect(() => readLog(text.replaceAll('316', '100'), { dbc })).toThrow(/describes none/)
    expect(() => readLog(`${text}(2.0) can0 316#0320`, { dbc })).toThrow(
      /line 3: time runs backwards/,
    )
  })
})
