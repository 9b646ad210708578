import { describe, expect, it } from 'vitest'
import { gainToDb, peakOf } from '../../../src-core/dsp/levels.ts'
import { setOption } from '../../../src-core/patch/edits.ts'
import { withoutPassingChimes } from '../../../src-core/patch/steady-sound.ts'
import { between, hzOfKey, onsetS, phraseOf, phrasePatch, sinePatch } from '../../support/notes.ts'
import { renderPatch } from '../../support/patches.ts'
import { amplitudeAt } from '../../support/sound.ts'

/** Each signal is a list of `[timeS, value]`, and steps. */
function stepping(signals) {
  const timesS = [...new Set(Object.values(signals).flatMap((rows) => rows.map(([at]) => at)))]
    .flatMap((at) => (at > 0 ? [at - 1e-4, at] : [0]))
    .sort((a, b) => a - b)
  const column = (rows) => Float32Array.from(timesS, (t) => rows.findLast(([at]) => at <= t)[1])
  const columns = Object.entries(signals).map(([name, rows]) => [name, column(rows)])
  return { drive: { timeS: Float64Array.from(timesS), columns: Object.fromEntries(columns) } }
}

const heard = (sound, fromS, toS, key = 69) =>
  amplitudeAt(between(sound, fromS, toS), hzOfKey(key)) > 0.1

describe('a sequence', () => {
  it.each([
    ['powerOn', 'power', 0, 1],
    ['powerOff', 'power', 1, 0],
    ['reverse', 'gear', 1, -1],
    ['indicator', 'indicator', 0, 1],
    ['seatBelt', 'seatBelt', 0, 1],
    ['speedAbove', 'speed', 119, 140],
    ['speedBelow', 'speed', 121, 100],
  ])('plays once on %s', (event, signal, before, after) => {
    const patch = phrasePatch([{ beats: 0.5 }], { lengthBeats: 1, options: { event } })
    const sound = renderPatch(
      patch,
      1.5,
      {},
      stepping({
        [signal]: [
          [0, before],
          [0.3, after],
        ],
      }),
    )
    expect(peakOf(between(sound, 0, 0.295))).toBe(0)
    expect(onsetS(sound, 0.3)).toBeCloseTo(0.302, 2)
    expect(peakOf(between(sound, 0.6, 1.5))).toBe(0)
  })

  it('greets a vehicle that starts switched on, and says nothing to one that starts off or at rest', () => {
    const play = (event, held) =>
      peakOf(renderPatch(phrasePatch([{}], { options: { event } }), 0.2, held))
    expect(play('powerOn', {})).toBeGreaterThan(0.2)
    expect(play('powerOff', { power: 0 })).toBe(0)
    expect(play('speedBelow', { speed: 0 })).toBe(0)
  })

  it('repeats in time for a minute, and stops with its event', () => {
    const options = { event: 'indicator', repeat: 'loop' }
    const patch = phrasePatch([{ beats: 0.2, key: 93 }], {
      lengthBeats: 1,
      options,
      params: { tempoBpm: 85 },
    })
    const sound = renderPatch(
      patch,
      62,
      {},
      stepping({
        indicator: [
          [0, 1],
          [60.3, 0],
        ],
      }),
    )
    const first = onsetS(sound, 0)
    for (const beat of [1, 2, 85])
      expect(Math.abs(onsetS(sound, (60 * beat) / 85) - first - (60 * beat) / 85)).toBeLessThan(
        0.003,
      )
    expect(peakOf(between(sound, 60.4, 62))).toBe(0)
  })
})

describe('two chimes on one instrument', () => {
  const patchOf = (priority, repeat = 'once') =>
    sinePatch(
      8,
      {
        melody: { type: 'sequence', data: phraseOf([{ beats: 4 }]), options: { repeat } },
        warning: {
          type: 'sequence',
          data: phraseOf([{ key: 76 }], 1),
          options: { event: 'seatBelt' },
          params: { priority },
        },
      },
      ['warning:notes > melody:notes', 'melody:notes > note:notes'],
    )
  const later = stepping({
    seatBelt: [
      [0, 0],
      [0.5, 1],
    ],
  })

  it('the higher cuts the lower off, and equals play together', () => {
    const [higher, equal] = [6, 5].map((priority) => renderPatch(patchOf(priority), 1.5, {}, later))
    expect([69, 76].map((key) => heard(higher, 0.55, 0.95, key))).toEqual([false, true])
    expect([69, 76].map((key) => heard(equal, 0.55, 0.95, key))).toEqual([true, true])
    expect(peakOf(between(higher, 1.1, 1.5))).toBe(0)
  })

  it('the lower waits for its turn, whichever node runs first', () => {
    const [melodyLast, warningLast] = [6, 4].map((priority) =>
      renderPatch(patchOf(priority), 2.6, { seatBelt: 1 }),
    )
    expect(amplitudeAt(between(melodyLast, 0, 0.45), 440)).toBeLessThan(1e-3)
    expect(heard(melodyLast, 0.6, 2.4)).toBe(true)
    expect([heard(warningLast, 0, 1.9, 76), heard(warningLast, 2.1, 2.5, 76)]).toEqual([
      false,
      true,
    ])
  })

  it('a steady sound leaves out the one that plays once, which still passes the other on', () => {
    const looping = setOption(patchOf(5), 'warning', 'repeat', 'loop')
    const sound = renderPatch(withoutPassingChimes(looping), 0.5, { seatBelt: 1 })
    expect([69, 76].map((key) => heard(sound, 0.05, 0.45, key))).toEqual([false, true])
  })

  it('a repeating one comes back after it was cut off', () => {
    const sound = renderPatch(patchOf(6, 'loop'), 1.6, {}, later)
    expect([heard(sound, 0.55, 0.95), heard(sound, 1.1, 1.6)]).toEqual([false, true])
  })
})

describe('ducking', () => {
  const hum = { type: 'oscillator', params: { frequencyHz: 100, levelDb: -20 } }
  const sequence = { type: 'sequence', data: phraseOf([{ beats: 2 }], 2), params: { duckDb: 12 } }
  const humDb = (sound, fromS, toS) => gainToDb(amplitudeAt(between(sound, fromS, toS), 100))

  it.each([
    ['one Output', {}, ['hum > out']],
    ['an Output of its own', { own: { type: 'output' } }, ['hum > own']],
    ['a Mixer', { mix: { type: 'mixer' } }, ['hum > mix:in1', 'mix > out']],
  ])('turns the driving sound down, and back, where it joins through %s', (_, nodes, wires) => {
    const patch = sinePatch(8, { hum, sequence, ...nodes }, [
      'sequence:notes > note:notes',
      ...wires,
    ])
    const sound = renderPatch(patch, 2.5)
    expect(humDb(sound, 0.2, 0.9)).toBeCloseTo(-32, 1)
    expect(gainToDb(amplitudeAt(between(sound, 0.2, 0.9), 440))).toBeCloseTo(-12, 1)
    expect(humDb(sound, 2, 2.5)).toBeCloseTo(-20, 1)
  })

  it('leaves the other bus alone', () => {
    const cabin = { type: 'output', options: { bus: 'interior' } }
    const patch = sinePatch(8, { hum, sequence, cabin }, [
      'sequence:notes > note:notes',
      'hum > cabin',
    ])
    expect(humDb(renderPatch(patch, 1, {}, { bus: 'interior' }), 0.2, 0.9)).toBeCloseTo(-20, 1)
  })
})
