// Counts every node type's instructions under QEMU, relates them to the metered engine's work, and
// writes resources/boards/costs.json. Run it after adding a node or rewriting a kernel.
import { writeIfChanged } from '../../build/files.ts'
import { profile } from '../../build/qemu/profile.ts'
import { USUAL_RATE } from '../../src-core/board/costs.ts'
import { WORK_KINDS } from '../../src-core/board/metered-engine.ts'
import { workByBlock } from '../../src-core/board/work.ts'
import { TEST_DRIVE } from '../../src-core/link/test-drive.ts'
import { compile } from '../../src-core/patch/compile.ts'
import { meteredModule } from '../../src-main/device/metered-module.ts'
import { PALETTE_TYPES } from '../support/node-examples.ts'
import { costExamples } from './cost-examples.ts'
import { fitTerms } from './least-squares.ts'

const USUAL = Object.fromEntries(WORK_KINDS.map((kind) => [kind, USUAL_RATE]))
const BLOCKS_A_STEP = 2
const DRIVE = TEST_DRIVE.map((step) => ({ ...step, blocks: BLOCKS_A_STEP }))

function meanWork(program) {
  const sums = Array(WORK_KINDS.length * program.steps.length).fill(0)
  for (const work of workByBlock(meteredModule(), program, DRIVE))
    work.forEach((amount, index) => (sums[index] += amount))
  return sums.map((sum) => sum / (BLOCKS_A_STEP * DRIVE.length))
}

function rounded(weights) {
  const entries = Object.entries(weights).map(([term, weight]) => [
    term,
    Number(weight.toFixed(Math.abs(weight) < 10 ? 3 : 0)),
  ])
  return Object.fromEntries(entries)
}

function describeFit(samples, weights) {
  const counts = samples.map(({ count }) => Math.round(count))
  const errors = samples.map(({ terms, count }) =>
    Math.abs(
      Object.entries(terms).reduce(
        (sum, [term, amount]) => sum + amount * (weights[term] ?? 0),
        0,
      ) /
        count -
        1,
    ),
  )
  return `${Math.min(...counts)} to ${Math.max(...counts)} instructions a block, fitted to within ${Math.ceil(100 * Math.max(...errors))} %`
}

const jobs = PALETTE_TYPES.flatMap((declaration) =>
  costExamples(declaration).map((patch) => ({
    program: compile(patch),
    drive: DRIVE,
  })),
)
const profiles = await profile(jobs)

const kernelSamples = jobs.flatMap(({ program }, job) => {
  const work = meanWork(program)
  const samples = program.steps.map(({ operation }, step) => ({
    operation,
    terms: {
      base: 1,
      ...Object.fromEntries(
        WORK_KINDS.map((kind, index) => [kind, work[step * WORK_KINDS.length + index]]),
      ),
    },
    count: profiles[job].kernels[step],
  }))
  return samples.filter(({ operation: { id, type } }) => id === 'subject' || !type.group)
})
const nodes = {}
const byType = Map.groupBy(kernelSamples, ({ operation }) => operation.type.type)
for (const type of [...byType.keys()].sort()) {
  nodes[type] = rounded(fitTerms(byType.get(type), USUAL))
  console.log(`${type}: ${describeFit(byType.get(type), nodes[type])}`)
}

const engineSamples = jobs.flatMap(({ program: { steps } }, job) => {
  // A sleeping voice reads no parameters.
  if (steps.some(({ operation }) => operation.voice?.sleeps)) return []
  const { whole, kernels } = profiles[job]
  const param = steps.reduce((sum, { paramSlots }) => sum + paramSlots.length, 0)
  const count = whole - kernels.reduce((sum, kernel) => sum + kernel)
  return { terms: { base: 1, operation: steps.length, param }, count }
})
const engine = rounded(fitTerms(engineSamples))
writeIfChanged('resources/boards/costs.json', `${JSON.stringify({ engine, nodes }, null, 2)}\n`)
