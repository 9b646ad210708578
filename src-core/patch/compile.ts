import { packBoardSettings } from '../board/settings.ts'
import { bytesOf } from '../bytes.ts'
import { crc32, crc32OfText } from '../checksum.ts'
import { BUSES, type Bus } from '../engine/constants.ts'
import { INPUT_NAMES, INPUTS } from '../vehicle/signals.ts'
import { removeNodes } from './edits.ts'
import { packSamples, packSource } from './image-source.ts'
import { writeImage } from './image.ts'
import { lower } from './lower.ts'
import { findProblems, requireSound, type Problem } from './problems.ts'
import { resolvePatch } from './resolve.ts'
import { schedule, type Schedule, type Step } from './schedule.ts'
import type { Patch } from './schema.ts'
import { mismatchOfWire, nodesById } from './wiring.ts'

export interface Program {
  image: Uint8Array
  /** In the order the engine runs them. */
  steps: readonly Step[]
  /** 0 where nothing feeds the bus. */
  busChannels: Record<Bus, number>
}

function countBusChannels(steps: readonly Step[]): Record<Bus, number> {
  const channels = { exterior: 0, interior: 0 }
  for (const { operation } of steps) {
    if (operation.type.type !== 'output') continue
    const bus = BUSES[operation.options[0]]
    const [, left, right] = operation.inputs
    channels[bus] = Math.max(channels[bus], left || right ? 2 : 1)
  }
  return channels
}

function planSection(patch: Patch, { steps, bufferCount }: Schedule): Uint32Array {
  const channels = countBusChannels(steps)
  const defaults = Float32Array.from(
    INPUT_NAMES,
    (name) => patch.defaults[name] ?? INPUTS[name].initial,
  )
  return Uint32Array.of(
    patch.seed,
    steps.length,
    bufferCount,
    ...BUSES.map((bus) => channels[bus]),
    defaults.length,
    ...new Uint32Array(defaults.buffer),
  )
}

function operationSections(patch: Patch, steps: readonly Step[]): [string, ArrayBufferView][] {
  const { samples, starts } = packSamples(patch)
  const tables = new Float32Array(steps.reduce((sum, step) => sum + step.operation.table.length, 0))
  const words: number[] = []
  let tableStart = 0
  for (const { operation, inputBuffers, outputs, paramSlots } of steps) {
    const { id, type, options, table, audioKey, lateInputs } = operation
    tables.set(table, tableStart)
    const identity = crc32OfText(`${id} ${options.join()} ${audioKey ?? ''}`)
    const stateKey = crc32(
      bytesOf(tables.subarray(tableStart, tableStart + table.length)),
      identity,
    )
    words.push(
      crc32OfText(type.type),
      stateKey,
      crc32OfText(id),
      lateInputs,
      tableStart,
      table.length,
    )
    words.push(
      ...(audioKey ? [starts.get(audioKey) ?? 0, patch.audio[audioKey].samples.length] : [0, 0]),
    )
    words.push(
      inputBuffers.length |
        (outputs.length << 8) |
        (paramSlots.length << 16) |
        (options.length << 24),
    )
    words.push(...inputBuffers, ...outputs, ...paramSlots, ...options)
    tableStart += table.length
  }
  return [
    ['OPER', Uint32Array.from(words)],
    ['TABL', tables],
    ['SMPL', samples],
  ]
}

/** Says which voice each operation belongs to. A patch without notes has no such section. */
function voiceSections(steps: readonly Step[]): [string, ArrayBufferView][] {
  if (!steps.some(({ operation }) => operation.voice)) return []
  const numbers = new Map(steps.map(({ operation }, index) => [operation, index + 1]))
  const words = Uint32Array.from(steps, ({ operation: { voice } }) =>
    voice ? (numbers.get(voice.pool) ?? 0) | (voice.index << 16) | (Number(voice.sleeps) << 24) : 0,
  )
  return [['VOIC', words]]
}

function build(
  patch: Patch,
  extraSections: [string, ArrayBufferView][],
  watched?: string,
): Program {
  const plan = schedule(lower(patch, watched))
  const sections = new Map<string, ArrayBufferView>([
    ['NAME', new TextEncoder().encode(patch.name)],
    ['PLAN', planSection(patch, plan)],
    ['VALS', Float32Array.from(plan.values)],
    ...operationSections(patch, plan.steps),
    ...voiceSections(plan.steps),
    ...extraSections,
  ])
  return {
    image: writeImage(sections),
    steps: plan.steps,
    busChannels: countBusChannels(plan.steps),
  }
}

/** The image for a board, a file or a render. Refuses a patch with any problem. */
export function compile(patch: Patch): Program {
  requireSound(patch)
  return build(resolvePatch(patch), [
    ['BORD', packBoardSettings(patch)],
    ['SRCE', packSource(patch)],
  ])
}

/** A faulty wire stops the node that it enters, unless that is an Output, which all the rest needs. */
function playablePart(patch: Patch): Patch {
  const nodes = nodesById(patch)
  const wired = {
    ...patch,
    wires: patch.wires.filter(
      (wire) => nodes.get(wire.to.node)?.type !== 'output' || !mismatchOfWire(nodes, wire),
    ),
  }
  return removeNodes(
    wired,
    findProblems(wired).map((problem) => problem.nodeId),
  )
}

export type LiveProgram = Program & { problems: Problem[] }

/** For the editor: plays whatever can play, and reports the rest. A `watched` node runs even if it is not heard. */
export function compileLive(patch: Patch, watched?: string): LiveProgram {
  const problems = findProblems(patch)
  const plain = resolvePatch(patch)
  return { ...build(problems.length > 0 ? playablePart(plain) : plain, [], watched), problems }
}
