import { existsSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { formatVehicle } from '../../../src-core/vehicle/vehicle.ts'
import { revsmith, revsmithError, revsmithJson } from '../../support/cli.ts'
import { dataPath, hasData, readFloatWav, scratchFile } from '../../support/files.ts'
import { strongestHz } from '../../support/sound.ts'
import { factoryVehicle } from '../../support/vehicles.ts'

function rowsOf(path) {
  const [header, ...lines] = readFileSync(path, 'utf8').trim().split('\n')
  expect(header).toMatch(/^time_s,speed_kmh,throttle_pct,rpm/)
  return lines.map((line) => line.split(',').map(Number))
}

it('simulates full throttle from rest, with a vehicle from a file', async () => {
  const saloon = factoryVehicle('petrol-saloon')
  const heavy = scratchFile(
    'heavy.revvehicle',
    formatVehicle({ ...saloon, body: { ...saloon.body, massKg: 2400 } }),
  )
  const times = []
  for (const vehicle of ['petrol-saloon', heavy]) {
    const output = scratchFile('run.csv')
    await revsmithJson('drive', 'full-throttle', '--vehicle', vehicle, '-o', output)
    const rows = rowsOf(output)
    expect(rows[0].slice(0, 3)).toEqual([0, 0, 100])
    expect(rows.at(-1)[0]).toBeGreaterThanOrEqual(30)
    times.push(rows.find(([, speed]) => speed >= 100)[0])
  }
  expect(Math.abs(times[0] - 6.4)).toBeLessThan(0.2)
  expect(times[1]).toBeGreaterThan(2 * times[0])
})

it('converts a speed-only log, keeps its peak, and says what it derived', async () => {
  const [log, output] = [
    scratchFile('log.csv', 't (s);v (m/s)\n10;0\n17;12,5\n30;0\n'),
    scratchFile('out.csv'),
  ]
  const { stderr } = await revsmith('drive', log, '-o', output)
  expect(stderr).toMatch(/Derived throttle, RPM.* through Electric car/)
  const peak = rowsOf(output).find(([seconds]) => seconds === 7)
  expect(peak[1]).toBe(45)
  expect(peak[3]).toBeCloseTo((12.5 * 7.46 * 60) / (2 * Math.PI * 0.33), 1)
})

it('names the file and the line, and writes nothing', async () => {
  const [log, output] = [
    scratchFile('bad.csv', 'time_s,rpm\n0,900\n2,900\n1,900\n'),
    scratchFile('out.csv'),
  ]
  expect(await revsmithError('drive', log, '-o', output)).toMatch(
    /bad.csv: line 4: time runs backwards/,
  )
  expect(await revsmithError('drive', 'nowhere', '-o', output)).toMatch(/nowhere: .*full-throttle/)
  expect(existsSync(output)).toBe(false)
})

it('renders a missing RPM as the patch’s default, unless a vehicle is named', async () => {
  const [log, output] = [
    scratchFile('steady.csv', 'time_s,speed_kmh\n0,100\n2,100\n'),
    scratchFile('out.wav'),
  ]
  const toneHz = async (...flags) => {
    await revsmithJson('render', 'rpm-tone', '--drive', log, '-o', output, ...flags)
    return strongestHz(readFloatWav(output).samples.subarray(44_100))
  }
  const rpm = ((100 / 3.6) * 7.46 * 60) / (2 * Math.PI * 0.33)
  expect(await toneHz('--vehicle', 'electric-car')).toBeCloseTo(10 + rpm / 30, -1)
  expect(await toneHz()).toBeLessThan(100)
})

it.skipIf(!hasData)('renders along a CAN log', async () => {
  const [log, dbc] = ['genesis-full-throttle-candump.log', 'hyundai-kia-generic.dbc'].map((name) =>
    dataPath(`drives/can/${name}`),
  )
  const output = scratchFile('pull.wav')
  await revsmithJson(
    'render',
    'rpm-tone',
    '--drive',
    log,
    '--dbc',
    dbc,
    '--map',
    'rpm=EMS11.N,speed=EMS11.VS',
    '-o',
    output,
  )
  expect(readFloatWav(output).samples.length / 44_100).toBeCloseTo(6.12, 2)
})
