import { availableParallelism } from 'node:os'
import { checkPatch } from '../../src-core/regulations/check-patch.ts'
import { factoryPresetIds } from '../../src-main/library/factory-presets.ts'
import { readPatchFile } from '../../src-main/patches/patch-file.ts'
import { revsmith } from '../support/cli.ts'
import { scratchFile } from '../support/files.ts'
import { FMVSS, R138, rigOf } from '../support/rules.ts'

const SEEDS = [101, 202, 303]

async function leastMarginAfterFit(id) {
  const path = scratchFile(`${id}.revpatch`)
  const { code, stderr } = await revsmith('fit', id, '--rules', 'r138,fmvss141', '-o', path)
  if (code !== 0) throw new Error(stderr)
  const [patch, rig] = [readPatchFile(path), rigOf()]
  const checks = SEEDS.flatMap((seed) => checkPatch({ ...patch, seed }, [R138, FMVSS], rig).checks)
  const counted = checks.filter(({ kind, pass }) => kind !== 'shift' || !pass)
  return Math.min(...counted.map(({ margin }) => margin))
}

// Nothing here is timed, so every core takes presets from the one queue.
export default async function (report) {
  const queue = factoryPresetIds().filter((id) => /^(moto|granular)-/.test(id))
  async function work() {
    for (let id = queue.shift(); id; id = queue.shift()) {
      const value = await leastMarginAfterFit(id)
      report({ name: `Fit of ${id}, least margin`, value, unit: 'dB', atLeast: 1 })
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
}
