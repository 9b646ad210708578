import { checkPatch } from '../../src-core/regulations/check-patch.ts'
import { fitPatch } from '../../src-core/regulations/fit/fit.ts'
import { factoryPresetIds, readFactoryPreset } from '../../src-main/library/factory-presets.ts'
import { FMVSS, R138, rigOf } from '../support/rules.ts'
import { medianSeconds } from './timing.ts'

const RULES = [R138, FMVSS]
const SEEDS = [101, 202, 303]

export default async function (report) {
  const rig = rigOf()
  for (const id of ['moto-final', 'granular-1']) {
    const { patch } = readFactoryPreset(id)
    const value = await medianSeconds(() => checkPatch(patch, RULES, rig), 3)
    report({ name: `Pre-check of ${id}, both rules`, value, unit: 's', atMost: 1.7 })
  }
  for (const id of factoryPresetIds().filter((name) => /^(moto|granular)-/.test(name))) {
    const { patch } = fitPatch(readFactoryPreset(id).patch, RULES, rig, 1)
    const checks = SEEDS.flatMap((seed) => checkPatch({ ...patch, seed }, RULES, rig).checks)
    const margins = checks
      .filter(({ kind, pass }) => kind !== 'shift' || !pass)
      .map(({ margin }) => margin)
    report({
      name: `Fit of ${id}, least margin`,
      value: Math.min(...margins),
      unit: 'dB',
      atLeast: 1,
    })
  }
}
