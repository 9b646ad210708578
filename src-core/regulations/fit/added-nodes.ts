// A fit is made of ordinary nodes, which the designer can see, change and delete.
import { gainToDb } from '../../dsp/levels.ts'
import { freeName } from '../../library/free-name.ts'
import { SILENT_DB } from '../../nodes/declaration.ts'
import { addNode, createNode, unusedNodeId } from '../../patch/edits.ts'
import { freePlace, type Place } from '../../patch/placement.ts'
import type { Follow, Patch, PatchNode, WireEnd } from '../../patch/schema.ts'
import { formatHz, rounded } from '../../quantity.ts'
import { RULE_BANDS } from '../rule.ts'
import { BOOST_Q, type Setting } from './model.ts'
import type { Plan } from './plan.ts'

/** Above the rules' speeds, a change fades out over this span and leaves the sound as it was. */
export const FADE_KMH = 20

const COLUMN = 230
const ROW = 220
export const ADDED_OUTPUT = 'Fit: added sounds'

export interface NewNode extends Partial<PatchNode> {
  type: string
  label: string
}

function isExteriorOutput({ type, options, bypassed }: PatchNode): boolean {
  return type === 'output' && options.bus !== 'interior' && !bypassed
}

/** Adds nodes in a row that feeds `into`. Returns the first one's input too. */
function withChain(
  patch: Patch,
  chain: readonly NewNode[],
  from: Place,
  into: WireEnd,
): [Patch, WireEnd] {
  return chain.reduceRight<[Patch, WireEnd]>(
    ([built, to], { type, ...settings }, i) => {
      const place = freePlace(built, { x: from.x + i * COLUMN, y: from.y })
      const node = createNode(type, unusedNodeId(built, `fit-${type}`), {
        follows: {},
        ...settings,
        label: freeName(settings.label, (name) => built.nodes.some(({ label }) => label === name)),
        ...place,
      })
      const wires = [...built.wires, { from: { node: node.id, port: 'out' }, to }]
      return [addNode({ ...built, wires }, node), { node: node.id, port: 'in' }]
    },
    [patch, into],
  )
}

/** Puts a chain in front of every wired input of each exterior Output, which moves aside for it. */
export function withInserted(
  patch: Patch,
  chainFor: (output: PatchNode) => readonly NewNode[],
): Patch {
  let built = patch
  for (const output of patch.nodes.filter(isExteriorOutput)) {
    const chain = chainFor(output)
    if (chain.length === 0) continue
    const x = output.x + chain.length * COLUMN
    const moved = {
      ...output,
      ...freePlace(
        { ...built, nodes: built.nodes.filter((node) => node !== output) },
        { x, y: output.y },
      ),
    }
    built = { ...built, nodes: built.nodes.map((node) => (node === output ? moved : node)) }
    for (const port of ['in', 'left', 'right']) {
      const arriving = patch.wires.filter(({ to }) => to.node === output.id && to.port === port)
      if (arriving.length === 0) continue
      const [added, head] = withChain(built, chain, output, { node: output.id, port })
      const wires = added.wires.map((wire) =>
        arriving.includes(wire) ? { ...wire, to: head } : wire,
      )
      built = { ...added, wires }
    }
  }
  return built
}

/** Adds a source on a new row, into an Output of its own so that no master level changes it. */
export function withSource(patch: Patch, chain: readonly NewNode[]): Patch {
  const outputs = patch.nodes.filter(isExteriorOutput)
  const x = Math.max(0, ...outputs.map((node) => node.x))
  const y = Math.max(0, ...outputs.map((node) => node.y)) + ROW
  const existing = patch.nodes.find(
    (node) =>
      isExteriorOutput(node) &&
      node.label === ADDED_OUTPUT &&
      node.params.levelDb === 0 &&
      !node.follows.levelDb,
  )
  const output =
    existing ??
    createNode('output', unusedNodeId(patch, 'fit-output'), {
      label: ADDED_OUTPUT,
      ...freePlace(patch, { x, y }),
    })
  const from = { x: output.x - chain.length * COLUMN, y: output.y }
  return withChain(existing ? patch : addNode(patch, output), chain, from, {
    node: output.id,
    port: 'in',
  })[0]
}

export function noiseChain(band: number, noise: Partial<PatchNode>, purpose = ''): NewNode[] {
  const { nominalHz, lowHz, highHz } = RULE_BANDS[band]
  const params = {
    cutoffHz: Math.round((lowHz + highHz) / 2),
    bandwidthHz: Math.round(highHz - lowHz),
  }
  return [
    {
      type: 'noise',
      label: `Fit: ${purpose}${formatHz(nominalHz)} noise`,
      options: { colour: 'pink' },
      ...noise,
    },
    {
      type: 'steep-filter',
      label: `Fit: ${purpose}${formatHz(nominalHz)} band`,
      options: { mode: 'bandPass' },
      params,
    },
  ]
}

/** A curve through the plan's values that comes to rest at 0 outside the plan's reach. */
function followOf(
  { reverse, settings }: Plan,
  topKmh: number,
  of: (setting: Setting) => number,
): Follow {
  const values = settings.map(({ speedKmh, setting }): [number, number] => [speedKmh, of(setting)])
  const last = values[values.length - 1][1]
  if (reverse)
    return {
      signal: 'gear',
      shape: 'linear',
      points: [
        [-1, last],
        [0, 0],
      ],
    }
  const all: [number, number][] = [
    ...values.filter(([kmh]) => kmh < topKmh),
    [topKmh, last],
    [topKmh + FADE_KMH, 0],
  ]
  const points = all.filter(([x, y], i) => {
    if (i === 0 || i === all.length - 1) return true
    const [[x0, y0], [x1, y1]] = [all[i - 1], all[i + 1]]
    return Math.abs(y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) - y) > 1e-6
  })
  return { signal: 'speed', shape: 'linear', points: points.map(([x, y]) => [x, rounded(y, 4)]) }
}

function signed(levelDb: number): string {
  return `${levelDb < 0 ? '−' : '+'}${Math.abs(levelDb).toFixed(1)} dB`
}

/** The patch with the plan's nodes, and a sentence for each thing added. */
export function withPlan(patch: Patch, plan: Plan, topKmh: number): [Patch, string[]] {
  const [purpose, when] = plan.reverse ? ['reverse ', ' in reverse'] : ['', '']
  const chain: NewNode[] = []
  const changes: string[] = []
  const level = followOf(plan, topKmh, ({ gainDb }) => gainDb)
  const gainsDb = plan.settings.map(({ setting }) => setting.gainDb)
  if (gainsDb.some((gainDb) => gainDb !== 0)) {
    const span = new Set([Math.min(...gainsDb), Math.max(...gainsDb)].map(signed))
    chain.push({ type: 'gain', label: `Fit: ${purpose}level`, follows: { gainDb: level } })
    changes.push(`Level${when || ' against speed'}: ${[...span].join(' to ')}`)
  }
  for (const { band, gainDb } of plan.boosts) {
    const { nominalHz, centreHz } = RULE_BANDS[band]
    chain.push({
      type: 'filter',
      label: `Fit: ${purpose}${formatHz(nominalHz)} boost`,
      options: { mode: 'peak' },
      params: { cutoffHz: Math.round(centreHz), q: BOOST_Q },
      follows: { gainDb: followOf(plan, topKmh, () => gainDb) },
    })
    changes.push(`Band gain${when}: ${signed(gainDb)} at ${formatHz(nominalHz)}`)
  }

  let built = withInserted(patch, () => chain)
  plan.noises.forEach(({ band }, i) => {
    const loudest = Math.sqrt(Math.max(...plan.settings.map(({ setting }) => setting.noise[i])))
    if (loudest === 0) return
    const amount = followOf(plan, topKmh, ({ noise }) => Math.sqrt(noise[i]) / loudest)
    const levelDb = Math.min(24, Math.max(SILENT_DB + 1, Math.ceil(10 * gainToDb(loudest)) / 10))
    built = withSource(
      built,
      noiseChain(band, { params: { levelDb }, follows: { amount } }, purpose),
    )
    changes.push(`Added noise${when} in the ${formatHz(RULE_BANDS[band].nominalHz)} band`)
  })
  return [built, changes]
}
