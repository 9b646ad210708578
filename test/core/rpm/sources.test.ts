import { describe, expect, it } from 'vitest'
import { signalOf } from '../../../src-core/dsp/signal.ts'
import { readLevels, traceFromPulses } from '../../../src-core/rpm/tachometer.ts'
import { traceFromCsv } from '../../../src-core/rpm/trace-csv.ts'
import { formatTraceCsv, rpmAt } from '../../../src-core/rpm/trace.ts'
import { sine } from '../../support/sound.ts'
import { whiteNoise } from '../../support/synthetic-engine.ts'

const signal = (samples) => signalOf(samples, 44_100)

describe('a tachometer', () => {
  it('gives a steady speed from a 60-2 wheel', () => {
    const teeth = sine(2400, 2).map((sample, i) => (((i * 2400) / 44_100) % 60 < 58 ? sample : 0))
    for (const rpm of traceFromPulses(signal(teeth), 58).rpm) expect(rpm).toBeCloseTo(2400, -1)
  })

  it('passes over a lost pulse', () => {
    const pulses = new Float32Array(88_200).map((_, i) =>
      i % 882 < 40 && Math.floor(i / 882) !== 50 ? -0.5 : 0,
    )
    for (const rpm of traceFromPulses(signal(pulses), 1).rpm) expect(rpm).toBeCloseTo(3000, 0)
  })

  it('refuses a channel of the wrong kind', () => {
    expect(() => traceFromPulses(signal(new Float32Array(44_100)), 1)).toThrow(/no regular pulses/)
    expect(() => traceFromPulses(signal(whiteNoise(44_100)), 1)).toThrow(/no regular pulses/)
    for (const rise of [0.02, 0.2]) {
      const level = whiteNoise(4 * 44_100).map((hiss, i) => 0.1 + (rise * i) / 44_100 + hiss / 1e4)
      expect(() => traceFromPulses(signal(level), 1)).toThrow(/no regular pulses/)
    }
    expect(() => readLevels(signal(sine(100, 1)))).toThrow(/no steady level/)
  })
})

describe('an RPM table', () => {
  it.each([
    'time_s,rpm\n0,1000\n1,2000.5\n2,3001\n',
    'Time (ms);Engine speed (rpm)\r\n0;1000\r\n1000;2000,5\r\n2000;3001\r\n',
  ])('reads %j', (text) => {
    expect(rpmAt(traceFromCsv(text, 2).trace, 1)).toBe(2000.5)
  })

  it('keeps its place in the recording, and says where it falls short', () => {
    const { trace, notes } = traceFromCsv('time_s,rpm\n2,1000\n4,3000\n', 6)
    expect([0, 3, 6].map((timeS) => rpmAt(trace, timeS))).toEqual([1000, 2000, 3000])
    expect(trace.unsure).toEqual([
      [0, 2],
      [4, 6],
    ])
    expect(notes.at(-1)).toMatch(/covers 2\.0 to 4\.0 s/)
  })

  it('is unsure where its rows have no RPM', () => {
    const { trace } = traceFromCsv('time_s,rpm\n0,\n1,n/a\n2,1000\n4,3000\n5,\n6,\n', 6)
    expect([rpmAt(trace, 3), ...trace.unsure]).toEqual([2000, [0, 2], [4, 6]])
  })

  it.each([
    ['time_s,rpm\n30,1000\n36,4000\n', {}, /first row, at 30\.0 s/],
    ['Zeit [s];Drehzahl\n2;1000\n8;4000\n', {}, /first row, at 2\.0 s.*time_s/],
    ['time_s,clock (s),rpm\n2,0,1000\n3,6,4000\n', { time: '2' }, /^$/],
  ])('starts %j with the recording, and says so if that moves it', (text, map, said) => {
    const { trace, notes } = traceFromCsv(text, 6, map)
    expect(rpmAt(trace, 2)).toBe(2000)
    expect(notes.join(' ')).toMatch(said)
  })

  it('reads back what is written', () => {
    const { trace } = traceFromCsv('time_s,rpm\n0,1000\n2,3000\n', 2)
    expect(traceFromCsv(formatTraceCsv(trace, 2), 2).trace).toEqual(trace)
  })
})
