import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { compile } from '../../../src-core/patch/compile.ts'
import { parsePatch } from '../../../src-core/patch/file.ts'
import { bandErrorBetween } from '../../support/band-yardstick.ts'
import { revsmith, revsmithError, revsmithJson } from '../../support/cli.ts'
import { dataPath, hasData, RUN_UP, scratchFile, wavBytes } from '../../support/files.ts'
import { renderPatch } from '../../support/patches.ts'
import { amplitudeAt, rmsDb, spectrum } from '../../support/sound.ts'
import { course, quantile, syntheticEngine, whiteNoise } from '../../support/synthetic-engine.ts'

const RENAULT = dataPath('recordings/sweeps/renault-master-diesel-ramp.wav')
const TACHOMETER = dataPath('recordings/sweeps/car-run-up-rpm-trace.csv')

const rowsOf = (path) =>
  readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(',').map(Number))
const wav = (name, ...channels) => scratchFile(name, wavBytes(channels))

async function tracked(audio, ...flags) {
  const csv = scratchFile('trace.csv')
  await revsmithJson('track', audio, ...flags, '-o', csv)
  return csv
}

async function modelled(type, ...args) {
  const path = scratchFile('model.revpatch')
  await revsmithJson('model', type, ...args, '-o', path)
  return { path, patch: parsePatch(readFileSync(path, 'utf8')) }
}

function errorsPct(csv) {
  const truth = rowsOf(TACHOMETER)
  return rowsOf(csv)
    .slice(0, truth.length)
    .map(([, rpm], row) => 100 * Math.abs(rpm / truth[row][1] - 1))
}

const traces = new Map()
const traceOf = (audio) =>
  traces.get(audio) ?? traces.set(audio, tracked(audio, '--cylinders', '4')).get(audio)

describe.skipIf(!hasData)('on real recordings', () => {
  it('tracks the car run-up from its sound, as its tachometer does', async () => {
    const csv = await traceOf(RUN_UP)
    const errors = errorsPct(csv)
    expect(quantile(errors, 0.5)).toBeLessThan(0.3)
    expect(quantile(errors, 0.95)).toBeLessThan(1.5)
    expect(Math.max(...errors)).toBeLessThan(5)
    expect(readFileSync(csv, 'utf8')).toMatch(/^\ufeff?time_s,rpm\r?\n0,/)
    expect(rowsOf(csv).at(-1)[0]).toBeCloseTo(20.63, 2)
  })

  it('tracks the Renault ramp through its three known points', async () => {
    const rows = rowsOf(await traceOf(RENAULT))
    for (const [row, rpm] of [
      [180, 1440],
      [400, 2700],
      [695, 4240],
    ])
      expect(Math.abs(rows[row][1] / rpm - 1)).toBeLessThan(0.03)
  })

  it.each([
    ['on-midhigh.wav', 7220],
    ['on-high.wav', 8250],
  ])('reads the racing six in %s at its full speed', async (name, rpm) => {
    const csv = await tracked(dataPath(`recordings/procar-steady/${name}`), '--cylinders', '6')
    for (const [, found] of rowsOf(csv)) expect(Math.abs(found / rpm - 1)).toBeLessThan(0.03)
  })

  it('keeps to one tone of the turbojet', async () => {
    const csv = await tracked(dataPath('recordings/sweeps/turbojet-start.wav'), '--base-order', '1')
    const hz = rowsOf(csv).map(([, rpm]) => rpm / 60)
    expect(Math.abs(hz[1450] / 2700 - 1)).toBeLessThan(0.03)
    expect(Math.max(...hz)).toBeLessThan(2900)
  })

  it('reads a level channel, with its scale given or found from the sound', async () => {
    const given = await tracked(RUN_UP, '--tacho-channel', '2', '--full-scale-rpm', '4821.43')
    expect(quantile(errorsPct(given), 0.95)).toBeLessThan(0.05)
    const found = await tracked(RUN_UP, '--tacho-channel', '2', '--cylinders', '4')
    expect(quantile(errorsPct(found), 0.95)).toBeLessThan(0.3)
  })

  it.each([
    ['orders', 'car', 1.5, RUN_UP],
    ['orders', 'Renault', 1.5, RENAULT],
    ['grains', 'car', 1.8, RUN_UP],
    ['grains', 'Renault', 1.8, RENAULT],
  ])(
    '%s of the %s come within %d dB along its trace, and fit the board',
    async (type, _, limitDb, audio) => {
      const csv = await traceOf(audio)
      const { path, patch } = await modelled(type, audio, '--cylinders', '4', '--rpm-trace', csv)
      const rendered = scratchFile('model.wav')
      await revsmithJson('render', path, '--drive', csv, '-o', rendered)
      expect(await bandErrorBetween(audio, rendered)).toBeLessThan(limitDb)
      expect(compile(patch).image.length).toBeLessThan(700 * 1024)
    },
  )

  it.each(['orders', 'grains'])(
    '%s held between two steady recordings have one firing line',
    async (type) => {
      const takes = [
        'on-low.wav@4200',
        'on-midhigh.wav@7220',
        'off-lower.wav@4220:off',
        'off-midhigh.wav@7580:off',
      ]
      const { patch } = await modelled(
        type,
        ...takes.map((take) => dataPath(`recordings/procar-steady/${take}`)),
        '--cylinders',
        '6',
      )
      expect(compile(patch).image.length).toBeLessThan(700 * 1024)
      for (const throttle of [100, 0]) {
        const sound = renderPatch(patch, 4, { rpm: 5600, throttle })
        const { power, binHz } = spectrum(sound)
        const [from, to] = [260, 300].map((hz) => Math.round(hz / binHz))
        const lineHz =
          (from + power.subarray(from, to).indexOf(Math.max(...power.subarray(from, to)))) * binHz
        expect(Math.abs(lineHz / 280 - 1)).toBeLessThan(0.005)
        for (const recordedHz of [211, 361, 379])
          expect(amplitudeAt(sound, recordedHz)).toBeLessThan(0.2 * amplitudeAt(sound, 280))
      }
    },
  )
})

describe('on synthetic recordings', () => {
  const steady = (rpm, gain) =>
    wav(
      'steady.wav',
      syntheticEngine(() => rpm, 1.5).map((sample) => gain * sample),
    )

  it.each(['orders', 'grains'])(
    '%s play each load at its recording’s level, and full load by default',
    async (type) => {
      const { patch } = await modelled(
        type,
        `${steady(3000, 1)}@3000`,
        `${steady(3000, 0.1)}@3000:off`,
        '--cylinders',
        '4',
      )
      expect(Math.abs(rmsDb(renderPatch(patch, 2, { rpm: 3000 })) + 20)).toBeLessThan(0.5)
      expect(Math.abs(rmsDb(renderPatch(patch, 2, { rpm: 3000, throttle: 0 })) + 40)).toBeLessThan(
        0.5,
      )
    },
  )

  it('keeps 64 half orders for --max-order 32, and whole orders for a two-stroke', async () => {
    const take = `${steady(3000, 1)}@3000`
    const orders = async (...flags) =>
      (await modelled('orders', take, ...flags)).patch.nodes[0].data.orders
    expect(await orders('--cylinders', '4', '--max-order', '32')).toEqual(
      Array.from({ length: 64 }, (_, i) => (i + 1) / 2),
    )
    expect(await orders('--cylinders', '2', '--strokes', '2', '--max-order', '3')).toEqual([
      1, 2, 3,
    ])
  })

  it('reads tachometer pulses', async () => {
    const rpmAt = course([0, 1200], [2, 3000])
    let turns = 0
    const pulses = new Float32Array(88_200).map(
      (_, i) => +((2 * (turns += rpmAt(i / 44_100) / 60 / 44_100)) % 1 < 0.2),
    )
    const rows = rowsOf(
      await tracked(
        wav('bench.wav', whiteNoise(88_200), pulses),
        '--tacho-channel',
        '2',
        '--pulses-per-turn',
        '2',
      ),
    )
    for (const [timeS, rpm] of rows.slice(10, -10))
      expect(Math.abs(rpm / rpmAt(timeS) - 1)).toBeLessThan(0.003)
  })

  it('finds no engine in silence or noise, and writes nothing', async () => {
    const output = scratchFile('never')
    expect(
      await revsmithError(
        'track',
        wav('silence.wav', new Float32Array(88_200)),
        '--cylinders',
        '4',
        '-o',
        output,
      ),
    ).toMatch(/silence\.wav: no engine found/)
    expect(
      await revsmithError(
        'model',
        'grains',
        wav('noise.wav', whiteNoise(88_200)),
        '--cylinders',
        '4',
        '-o',
        output,
      ),
    ).toMatch(/noise\.wav: no engine found/)
    expect(existsSync(output)).toBe(false)
  })

  it('names what is wrong with its arguments', async () => {
    const [take, output] = [steady(3000, 1), scratchFile('never')]
    const fails = (...args) => revsmithError('model', 'orders', ...args, '-o', output)
    expect(await fails(take)).toMatch(/--cylinders/)
    expect(await fails(`${take}@fast`, '--cylinders', '4')).toMatch(/@fast: after "@" give an RPM/)
    expect(
      await fails(
        take,
        '--cylinders',
        '4',
        '--rpm-trace',
        scratchFile('bad.csv', 'time_s,rpm\n0,1000\n1,many\n'),
      ),
    ).toMatch(/^revsmith: \S+bad\.csv: line 3/)
    const silence = wav('silence.wav', new Float32Array(44_100))
    expect(await fails(`${take}@3000`, `${silence}@2000`, '--cylinders', '4')).toMatch(
      /^revsmith: \S+silence\.wav: no engine found/,
    )
    expect(existsSync(output)).toBe(false)
  })

  it('warns where a steady recording does not run at the RPM given', async () => {
    const { code, stderr } = await revsmith(
      'model',
      'orders',
      `${wav('hiss.wav', whiteNoise(44_100))}@3000`,
      '--cylinders',
      '4',
      '-o',
      scratchFile('m.revpatch'),
    )
    expect({ code, stderr }).toEqual({
      code: 0,
      stderr: expect.stringMatching(/hiss\.wav: no clear harmonics/),
    })
  })
})
