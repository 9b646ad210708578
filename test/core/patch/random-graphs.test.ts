import { expect, it } from 'vitest'
import { seededRandom } from '../../../src-core/dsp/random.ts'
import { EngineHost } from '../../../src-core/engine/host.ts'
import { renderAll } from '../../../src-core/engine/render.ts'
import { UserError } from '../../../src-core/errors.ts'
import { setBypassed } from '../../../src-core/patch/bypass.ts'
import { compile, compileLive } from '../../../src-core/patch/compile.ts'
import { addNode, connect, createNode, setAudio } from '../../../src-core/patch/edits.ts'
import { formatPatch, parsePatch } from '../../../src-core/patch/file.ts'
import { extractFragment, insertFragment } from '../../../src-core/patch/fragment.ts'
import { foldGroup } from '../../../src-core/patch/groups.ts'
import { boxesInView } from '../../../src-core/patch/items.ts'
import { autoLayout } from '../../../src-core/patch/layout.ts'
import { soloed } from '../../../src-core/patch/listening.ts'
import { addMacro, toggleMacroTarget, updateMacro } from '../../../src-core/patch/macros.ts'
import { emptyPatch } from '../../../src-core/patch/schema.ts'
import { portsOf } from '../../../src-core/patch/sockets.ts'
import { valueAt } from '../../../src-core/quantity.ts'
import { EXAMPLE_DRIVE, EXAMPLE_SIGNALS, PALETTE_TYPES } from '../../support/node-examples.ts'
import { ENGINE } from '../../support/patches.ts'
import { pcm16, sine } from '../../support/sound.ts'

const SEEDS = 300
const HOST = new EngineHost(ENGINE)
const AUDIO = { name: 'tone', samples: pcm16(sine(220, 0.2, 0.9)) }

/** An unruly graph takes its wires unchecked, as a file may bring them. */
function randomPatch(seed) {
  const random = seededRandom(seed)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const isUnruly = random() < 0.3
  let patch = addNode(emptyPatch('Random'), createNode('output', 'out'))
  for (let n = 0, count = 2 + 24 * random(); n < count; n++) {
    const { type, params, options, audio } = pick(PALETTE_TYPES)
    const settings = {
      params: Object.fromEntries(
        Object.entries(params)
          .filter(() => random() < 0.5)
          .map(([name, param]) => [name, valueAt(pick([0, 1, random()]), param)]),
      ),
      options: Object.fromEntries(
        Object.entries(options).map(([name, { choices }]) => [name, pick(Object.keys(choices))]),
      ),
    }
    patch = addNode(patch, createNode(type, `n${n}`, settings))
    if (audio && !(isUnruly && random() < 0.2)) patch = setAudio(patch, `n${n}`, AUDIO)
  }

  const [outputs, inputs] = ['from', 'to'].map((side) =>
    patch.nodes.flatMap((node) => portsOf(node, side)),
  )
  const heard = outputs
    .filter(({ kind }) => kind === 'audio')
    .map(({ end }) => ({ from: end, to: { node: 'out', port: 'in' } }))
  patch = { ...patch, wires: heard.filter(() => random() < 0.6) }
  for (let n = 0; n < 5 * patch.nodes.length && outputs.length > 0; n++) {
    const wire = { from: pick(outputs).end, to: pick(inputs).end }
    try {
      patch = connect(patch, wire)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      if (isUnruly && random() < 0.1) patch = { ...patch, wires: [...patch.wires, wire] }
    }
  }

  const some = (share) =>
    boxesInView(patch)
      .map(({ id }) => id)
      .filter(() => random() < share)
  patch = updateMacro(addMacro(patch), 'macro-1', () => ({ valuePct: 200 * random() - 100 }))
  for (const { end } of inputs.filter(() => random() < 0.1))
    patch = toggleMacroTarget(patch, 'macro-1', { node: end.node, param: end.port })
  patch = setBypassed(patch, some(0.15), true)
  patch = foldGroup(patch, ['n0', ...some(0.2)], 'group-1')
  patch = insertFragment(patch, extractFragment(patch, some(0.3)), { x: 0, y: 0 }).patch
  return { patch: seed % 10 === 0 ? autoLayout(patch) : patch, solo: some(0.2) }
}

/** The buses hide anything that is not finite, so this watches the nodes' own outputs, each in turn. */
function staysFinite({ image, steps }) {
  const engine = HOST.load(image)
  const outputs = steps.flatMap(({ operation, outputs: slots }, step) =>
    Object.values(operation.type.outputs).map(({ kind }, at) => ({
      kind,
      step,
      at,
      slot: slots[at],
    })),
  )
  for (let block = 0; block < 16; block++) engine.render(EXAMPLE_SIGNALS)
  const isFinite = outputs.every(({ kind, step, at, slot }) => {
    const read =
      kind === 'audio' ? engine.tap(step, at) : () => engine.values(slot + 1).subarray(slot)
    engine.render(EXAMPLE_SIGNALS)
    return read().every(Number.isFinite)
  })
  engine.dispose()
  return isFinite
}

function outcomeOf(program) {
  if (!staysFinite(program)) return 'not finite'
  const bus = program.busChannels.exterior > 0 ? 'exterior' : 'interior'
  if (program.busChannels[bus] === 0) return 'silent'
  const channels = renderAll(ENGINE, program, { frames: 2048, drive: EXAMPLE_DRIVE, bus })
  return channels[0].some((sample) => sample !== 0) ? 'sounds' : 'silent'
}

it('compiles and renders a random graph to finite samples, or refuses it with a reason', () => {
  const counts = { sounds: 0, silent: 0, refused: 0 }
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { patch, solo } = randomPatch(seed)
    const live = compileLive(soloed(patch, solo))
    expect(outcomeOf(live), `seed ${seed}, in the editor`).not.toBe('not finite')
    let outcome = 'refused'
    try {
      outcome = outcomeOf(compile(parsePatch(formatPatch(patch))))
    } catch (error) {
      expect(error, `seed ${seed}`).toBeInstanceOf(UserError)
      expect(error.message).toBe(compileLive(patch).problems[0].message)
    }
    expect(outcome, `seed ${seed}`).not.toBe('not finite')
    counts[outcome]++
  }
  expect(counts.sounds).toBeGreaterThan(SEEDS / 3)
  expect(counts.refused).toBeGreaterThan(SEEDS / 10)
})
