import { describe, expect, it } from 'vitest'
import { deriveSignals } from '../../../src-core/vehicle/derive.ts'
import { Driver } from '../../../src-core/vehicle/driver.ts'
import { DriveRecorder } from '../../../src-core/vehicle/drive-recorder.ts'
import { signalsAt } from '../../../src-core/vehicle/drive.ts'
import { performanceOf } from '../../../src-core/vehicle/manoeuvre.ts'
import { rangeOf } from '../../../src-core/vehicle/rows.ts'
import { Simulation } from '../../../src-core/vehicle/simulation.ts'
import {
  formatVehicle,
  parseVehicle,
  virtualGearboxFor,
} from '../../../src-core/vehicle/vehicle.ts'
import { factoryVehicle } from '../../support/vehicles.ts'

const STEP_S = 128 / 44_100
const IDS = ['petrol-saloon', 'electric-car', 'electric-motorcycle']
const [saloon, car] = IDS.map(factoryVehicle)

function drive(vehicle, startKmh, seconds, inputs) {
  const [simulation, driver, recorder] = [
    new Simulation(vehicle, startKmh),
    new Driver(),
    new DriveRecorder(),
  ]
  const now = {}
  for (let atS = 0; atS < seconds; atS += STEP_S) {
    Object.assign(driver.inputs, typeof inputs === 'function' ? inputs(atS) : inputs)
    driver.step(simulation, STEP_S, now)
    recorder.add(atS, now)
  }
  const run = recorder.finish()
  const from = (name, fromS) => run.columns[name].subarray(Math.round(fromS / STEP_S))
  return { ...run, end: now, from, velocityMs: simulation.velocityMs }
}

describe('the petrol saloon', () => {
  it('reaches 100 km/h in 6.4 s, as shipped and with the paper’s locked converter', () => {
    const locked = { ...saloon, gearbox: { ...saloon.gearbox, launchRpm: saloon.gearbox.idleRpm } }
    for (const vehicle of [saloon, locked])
      expect(Math.abs(performanceOf(vehicle).to100S - 6.4)).toBeLessThan(0.2)
    expect(performanceOf(saloon).topKmh).toBeCloseTo(237, -0.5)
  })

  it('turns at the wheels’ speed through its gears, with slip', () => {
    const { speed, rpm } = drive(saloon, 80, 1, { selector: 3, throttle: 30 }).end
    expect(rpm).toBeCloseTo(((speed / 3.6) * 1.3 * 3.6 * 60) / (2 * Math.PI * 0.317 * 0.965), -1)
  })

  it('idles, revs in neutral up to its limiter, and falls back', () => {
    const run = drive(saloon, 0, 12, (atS) => ({
      selector: 'N',
      throttle: atS > 1 && atS < 4 ? 100 : 0,
    }))
    expect(signalsAt(run, 0.9)).toMatchObject({ rpm: 800, gear: 0 })
    expect(rangeOf(run.columns.rpm)).toEqual([800, 6800])
    expect(run.end.rpm).toBeLessThan(820)
    expect(run.end.speed).toBe(0)
  })

  it('bounces on the limiter in a held gear, and refuses a downshift that would over-rev', () => {
    const [low, high] = rangeOf(
      drive(saloon, 0, 15, { selector: 1, throttle: 100 }).from('rpm', 10),
    )
    expect(high).toBeLessThanOrEqual(6800)
    expect(high - low).toBeGreaterThan(50)
    expect(low).toBeGreaterThan(6600)
    expect(drive(saloon, 140, 0.1, { selector: 1 }).end.gear).toBe(3)
  })

  it('kicks down, and never steps in RPM', () => {
    const run = drive(saloon, 70, 12, (atS) => ({ throttle: atS < 3 ? 20 : 100 }))
    expect(signalsAt(run, 3.5).gear).toBeLessThan(signalsAt(run, 2.9).gear)
    const steps = run.columns.rpm
      .subarray(1)
      .map((rpm, row) => Math.abs(rpm - run.columns.rpm[row]))
    expect(rangeOf(steps)[1]).toBeLessThan(120)
  })
})

describe('an electric car', () => {
  it('pulls with its torque limit, and then with its power limit', () => {
    const gainMs2 = (kmh) =>
      (drive(car, kmh, 35 * STEP_S - 1e-6, { throttle: 100 }).end.speed - kmh) / 3.6 / (35 * STEP_S)
    const lossN = (ms) => 0.6 * 0.25 * 2.3 * ms ** 2 + 1800 * 9.81 * 0.01
    expect(gainMs2(18)).toBeCloseTo(((400 * 7.46 * 0.95) / 0.33 - lossN(5)) / 1800, 1)
    expect(gainMs2(144)).toBeCloseTo(((180_000 * 0.95) / 40 - lossN(40)) / 1800, 1)
  })

  it('moves the same with a virtual gearbox, but idles and shifts', () => {
    const geared = parseVehicle(formatVehicle({ ...car, gearbox: virtualGearboxFor(car) }))
    const [plain, heard] = [car, geared].map((vehicle) => drive(vehicle, 0, 20, { throttle: 100 }))
    expect(heard.end.speed).toBe(plain.end.speed)
    expect(heard.end.gear).toBeGreaterThan(4)
    expect(rangeOf(heard.columns.rpm)[0]).toBeGreaterThanOrEqual(900)
  })
})

describe.each(IDS)('%s', (id) => {
  const vehicle = factoryVehicle(id)

  it.each([5, -5])('cruises within 1 km/h on a grade of %i %%', (gradePct) => {
    const run = drive(vehicle, 0, 60, (atS) => ({
      cruiseKmh: 80,
      gradePct: atS < 40 ? gradePct : 0,
    }))
    const [low, high] = rangeOf(run.from('speed', 25).subarray(0, 14 / STEP_S))
    expect(Math.max(80 - low, high - 80)).toBeLessThan(0.2)
    expect(Math.abs(run.end.speed - 80)).toBeLessThan(0.2)
  })

  it('stops first when the cruise control is set while it rolls backwards', () => {
    const run = drive(vehicle, 0, 25, (atS) =>
      atS < 3 ? { selector: 'R', throttle: 100 } : { selector: 'D', throttle: 0, cruiseKmh: 40 },
    )
    expect(3.6 * run.velocityMs).toBeCloseTo(40, 0)
  })

  it('does not wind up while the set speed is out of reach', () => {
    const run = drive(vehicle, 0, 60, (atS) => ({ cruiseKmh: atS < 30 ? 300 : 60 }))
    expect(signalsAt(run, 30.2).throttle).toBe(0)
    expect(rangeOf(run.from('speed', 30))[0]).toBeGreaterThan(55)
  })

  it('slows faster in gear than in neutral, and stops on the brake without reversing', () => {
    const [inGear, free] = ['D', 'N'].map(
      (selector) => drive(vehicle, 60, 4, { selector }).end.speed,
    )
    expect(inGear).toBeLessThan(free - 1)
    expect(drive(vehicle, 60, 5, { brake: 100 }).velocityMs).toBe(0)
  })

  it('takes both pedals at once', () => {
    const [alone, both] = [0, 10].map((brake) => drive(vehicle, 0, 3, { throttle: 100, brake }).end)
    expect(both).toMatchObject({ throttle: 100, brake: 10 })
    expect(both.speed).toBeGreaterThan(5)
    expect(both.speed).toBeLessThan(alone.speed - 5)
  })

  it('reverses up to its limit, with a positive speed and gear -1', () => {
    const { end, velocityMs } = drive(vehicle, 0, 20, { selector: 'R', throttle: 100 })
    expect([end.gear, Math.sign(velocityMs)]).toEqual([-1, -1])
    expect(Math.abs(end.speed - vehicle.body.reverseLimitKmh)).toBeLessThan(1.01)
  })

  it('derives from speed alone the throttle and RPM that made it', () => {
    const run = drive(vehicle, 30, 20, { throttle: 35 })
    const { drive: found, derived } = deriveSignals(
      { timeS: run.timeS, columns: { speed: run.columns.speed } },
      vehicle,
    )
    expect(derived).toEqual(['throttle', 'rpm', 'brake', 'gear'])
    expect(signalsAt(found, 19).throttle).toBeCloseTo(35, 0)
    expect(signalsAt(found, 19).rpm).toBeCloseTo(signalsAt(run, 19).rpm, -1)
  })
})

it('refuses a vehicle that makes no sense, and says where', () => {
  const text = (change) => formatVehicle({ ...saloon, ...change })
  expect(() => parseVehicle(text({ body: { ...saloon.body, massKg: 0 } }))).toThrow(/body.massKg/)
  expect(() => parseVehicle(text({ gearbox: undefined }))).toThrow(/needs a gearbox/)
  expect(() => parseVehicle(text({ version: 2 }))).toThrow(/newer/)
})
