import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { renderAll } from '../../src-core/engine/render.ts'
import { compile } from '../../src-core/patch/compile.ts'
import {
  factoryPresetIds,
  listFactoryPresets,
  readFactoryPreset,
} from '../../src-main/library/factory-presets.ts'
import { ENGINE } from '../support/patches.ts'
import { runUp } from '../support/presets.ts'
import { medianSeconds } from './timing.ts'

const SECONDS = 20

export default async function (report) {
  const plan = { frames: SECONDS * SAMPLE_RATE, drive: runUp(SECONDS) }
  for (const id of factoryPresetIds()) {
    const program = compile(readFactoryPreset(id).patch)
    const seconds = await medianSeconds(() => renderAll(ENGINE, program, plan))
    report({
      name: `Render ${id}, accelerating`,
      value: SECONDS / seconds,
      unit: 'x real time',
      atLeast: 50,
    })
  }
  report({
    name: 'List the factory presets',
    value: 1000 * (await medianSeconds(listFactoryPresets)),
    unit: 'ms',
  })
}
