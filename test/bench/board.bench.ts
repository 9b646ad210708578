// Instruction counts under QEMU, which do not depend on the machine that runs it.
import { profile } from '../../build/qemu/profile.ts'
import { BOARDS, loadPercent } from '../../src-core/board/boards.ts'
import { measureBudget } from '../../src-core/board/budget.ts'
import { BLOCK } from '../../src-core/engine/constants.ts'
import { testDriveOf } from '../../src-core/link/test-drive.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { SIGNALS } from '../../src-core/vehicle/signals.ts'
import { meteredModule } from '../../src-main/device/metered-module.ts'
import { factoryPresetIds, readFactoryPreset } from '../../src-main/library/factory-presets.ts'
import { movingOrders } from './moving-orders.ts'

/** At the last of these, four orders in five lie too high for a reduced rate, and none has faded yet. */
const ORDER_RPMS = [800, 4000, 8000, 12_000, 20_000, 32_000]

/** Instructions a sample at each RPM, with the RPM rising by a tenth to reach it. */
async function countOrders(count) {
  const program = compile(movingOrders(count).patch)
  const driveTo = (rpm) =>
    Array.from({ length: 16 }, (_, step) => ({
      signals: { throttle: 100, rpm: rpm * (1 - (15 - step) / 150) },
      blocks: 1,
    }))
  const counts = await profile(ORDER_RPMS.map((rpm) => ({ program, drive: driveTo(rpm) })))
  return counts.map(({ whole }) => whole / BLOCK)
}

/** The target is for an order. Over a vehicle engine's RPM it is also held to with everything else shared out. */
async function reportOrders(report) {
  const [half, all] = [await countOrders(32), await countOrders(64)]
  const unit = 'instructions/sample'
  ORDER_RPMS.forEach((rpm, index) => {
    const value = (all[index] - half[index]) / 32
    report({ name: `One more order, ${rpm} rpm`, value, unit, atMost: 12 })
    report({
      name: `One of 64, with the noise and the engine, ${rpm} rpm`,
      value: all[index] / 64,
      unit,
      atMost: rpm <= SIGNALS.rpm.usual[1] ? 12 : undefined,
    })
  })
}

async function reportPresets(report) {
  const presets = factoryPresetIds().map(readFactoryPreset)
  const jobs = presets
    .map(({ patch }) => compile(patch))
    .map((program) => ({ program, drive: testDriveOf(program.image) }))
  const counts = await profile(jobs)
  const errors = presets.map(({ patch, summary }, index) => {
    const value = loadPercent(counts[index].busiest, BOARDS.teensy40.clockHz)
    report({ name: `Teensy 4.0 load, ${summary.id}`, value, unit: '%', atMost: 50 })
    return Math.abs(measureBudget(meteredModule(), patch, 'teensy40').total.loadPercent / value - 1)
  })
  report({
    name: 'Worst error of the load estimate',
    value: 100 * Math.max(...errors),
    unit: '%',
    atMost: 10,
  })
}

export default async function (report) {
  await reportOrders(report)
  await reportPresets(report)
}
