import { UserError } from '../errors.ts'
import { compile, compileLive, type Program } from '../patch/compile.ts'
import { imageCrc } from '../patch/image.ts'
import { titleInPatch } from '../patch/items.ts'
import type { Patch } from '../patch/schema.ts'
import { BOARDS, formatKib, imageCapacity, loadPercent, type BoardId } from './boards.ts'
import { COSTS, estimateInstructions, isMeasured } from './costs.ts'
import { measureArena, recordBytes } from './memory.ts'

/** The rest is for the output, USB and CAN, and for instructions that take more than a cycle. */
export const MAX_LOAD_PERCENT = 80

export const RESOURCES = { loadPercent: 'Load', ramBytes: 'RAM', flashBytes: 'Flash' } as const
export type Resource = keyof typeof RESOURCES
export type Amounts = Record<Resource, number>

export interface NodeCost extends Amounts {
  id: string
  title: string
  /** False where the load is a guess. */
  measured: boolean
}

export interface Budget {
  board: BoardId
  /** Of the image that was measured. */
  crc: number
  total: Amounts
  limits: Amounts
  over: Resource[]
  /** The heaviest first. A node that is not heard is left out, unless it holds a recording. */
  nodes: NodeCost[]
}

export function formatAmount(resource: Resource, amount: number): string {
  if (resource !== 'loadPercent') return Number.isFinite(amount) ? formatKib(amount) : 'too much'
  return `${amount.toFixed(amount < 10 ? 1 : 0)} %`
}

function costless(id: string, title: string): NodeCost {
  return { id, title, loadPercent: 0, ramBytes: 0, flashBytes: 0, measured: true }
}

function nodeCosts(
  patch: Patch,
  { steps }: Program,
  arenas: readonly number[],
  loads: readonly number[],
): NodeCost[] {
  const titles = new Map(patch.nodes.map((node) => [node.id, titleInPatch(patch, node)]))
  const costs = new Map<string, NodeCost>()
  const counted = new Set<string | undefined>([undefined])
  for (const [index, step] of steps.entries()) {
    const { nodeId: id, table, audioKey } = step.operation
    const cost = costs.get(id) ?? costless(id, titles.get(id) ?? id)
    costs.set(id, cost)
    cost.loadPercent += loads.at(index) ?? 0
    cost.ramBytes += arenas[index]
    cost.flashBytes += recordBytes(step) + 4 * table.length
    if (!counted.has(audioKey))
      cost.flashBytes += patch.audio[audioKey as string].samples.byteLength
    counted.add(audioKey)
    cost.measured &&= isMeasured(step.operation)
  }
  // The image carries every recording, so that the whole patch can be pulled back.
  for (const { id, audio } of patch.nodes) {
    if (!audio || counted.has(audio) || !Object.hasOwn(patch.audio, audio)) continue
    counted.add(audio)
    const cost = costs.get(id) ?? costless(id, `${titles.get(id)} (not heard)`)
    costs.set(id, cost)
    cost.flashBytes += patch.audio[audio].samples.byteLength
  }
  return [...costs.values()].sort((a, b) => b.loadPercent - a.loadPercent)
}

function compileWhatCanPlay(patch: Patch): Program {
  try {
    return compile(patch)
  } catch (error) {
    if (error instanceof UserError) return compileLive(patch)
    throw error
  }
}

/** The load is that of the test drive's busiest block. For a patch with problems, this is the budget of what can play. */
export function measureBudget(metered: WebAssembly.Module, patch: Patch, board: BoardId): Budget {
  const program = compileWhatCanPlay(patch)
  const { clockHz, ramBytes } = BOARDS[board]
  const arena = measureArena(metered, program)
  const instructions = Number.isFinite(arena.total) ? estimateInstructions(metered, program) : []
  const nodes = nodeCosts(
    patch,
    program,
    arena.steps,
    instructions.map((count) => loadPercent(count, clockHz)),
  )
  const total = {
    loadPercent: nodes.reduce(
      (sum, node) => sum + node.loadPercent,
      loadPercent(COSTS.engine.base, clockHz),
    ),
    ramBytes: arena.total,
    flashBytes: program.image.length,
  }
  const limits = { loadPercent: MAX_LOAD_PERCENT, ramBytes, flashBytes: imageCapacity(board) }
  const over = (Object.keys(RESOURCES) as Resource[]).filter(
    (resource) => total[resource] > limits[resource],
  )
  return { board, crc: imageCrc(program.image), total, limits, over, nodes }
}

/** Names each resource that is exceeded, with its largest costs. */
export function describeExcess({ board, total, limits, over, nodes }: Budget): string {
  const parts = over.map((resource) => {
    const largest = nodes
      .toSorted((a, b) => b[resource] - a[resource])
      .slice(0, 3)
      .map((node) => `${node.title} ${formatAmount(resource, node[resource])}`)
    return `${RESOURCES[resource]} is ${formatAmount(resource, total[resource])} and the limit is ${formatAmount(resource, limits[resource])} (largest: ${largest.join(', ')}).`
  })
  return `The patch does not fit a ${BOARDS[board].label}. ${parts.join(' ')}`
}

/** For a patch that cannot be fitted. A bypassed node keeps its recording, and so its flash. */
export function describeCure({ over }: Budget): string {
  return `Remove${over.includes('flashBytes') ? '' : ' or bypass'} some of those nodes.`
}

export function describeGuesses({ nodes }: Budget): string[] {
  const titles = new Set(nodes.filter(({ measured }) => !measured).map(({ title }) => title))
  return titles.size > 0
    ? [
        `The cost of ${[...titles].join(', ')} has not been measured on a Cortex-M7, so the load is a rougher estimate.`,
      ]
    : []
}
