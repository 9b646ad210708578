// Instruction counts under QEMU, which do not depend on the machine that runs it.
import { profile } from '../../build/qemu/profile.ts'
import { BOARDS, loadPercent } from '../../src-core/board/boards.ts'
import { measureBudget } from '../../src-core/board/budget.ts'
import { testDriveOf } from '../../src-core/link/test-drive.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { meteredModule } from '../../src-main/device/metered-module.ts'
import { factoryPresetIds, readFactoryPreset } from '../../src-main/library/factory-presets.ts'

export default async function (report) {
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
