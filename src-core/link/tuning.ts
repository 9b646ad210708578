// Follows the designer's edits on a board without writing to its flash.
import { z } from 'zod'
import { bytesOf } from '../bytes.ts'
import { compileLive, type Program } from '../patch/compile.ts'
import { patchFromImage } from '../patch/image-source.ts'
import { imageCrc, readImage } from '../patch/image.ts'
import type { Step } from '../patch/schedule.ts'
import type { Patch } from '../patch/schema.ts'
import { SIGNAL_SLOTS, type Signals } from '../vehicle/signals.ts'
import type { Link } from './link.ts'
import {
  MAX_DATA_BYTES,
  packPayload,
  readTelemetry,
  signalFloats,
  type Telemetry,
} from './protocol.ts'

/** As in src-firmware/tuning.h. */
const MAX_TABLES = 32
const MAX_TABLE_LENGTH = 129

const index = z.int().min(0).max(0xffffffff)

export const tuningSchema = z.object({
  /** Of the image that the slots and operations belong to. */
  crc: index,
  values: z.array(z.object({ slot: index, value: z.number() })),
  curves: z.array(z.object({ operation: index, table: z.array(z.number()).max(MAX_TABLE_LENGTH) })),
})

export type Tuning = z.infer<typeof tuningSchema>

function same(a: ArrayLike<number> = [], b: ArrayLike<number> = []): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

function wiringOf({ operation, inputBuffers, outputs, paramSlots }: Step): string {
  const { id, type, options, audioKey, lateInputs } = operation
  return JSON.stringify([
    id,
    type.type,
    options,
    audioKey,
    lateInputs,
    inputBuffers,
    outputs,
    paramSlots,
  ])
}

interface Snapshot {
  steps: Program['steps']
  sections: Map<string, Uint8Array>
  values: Float32Array
}

function snapshotOf({ steps, image }: Pick<Program, 'steps' | 'image'>): Snapshot {
  const sections = readImage(image)
  return {
    steps,
    sections,
    values: new Float32Array(Uint8Array.from(sections.get('VALS') ?? []).buffer),
  }
}

/** Remembers what a board has been told since it started its stored image. */
export class Tuner {
  readonly crc: number
  /** The stored image's patch. */
  readonly patch: Patch
  readonly #stored: Snapshot
  readonly #tunedCurves = new Set<number>()
  #sent: Snapshot

  constructor(image: Uint8Array) {
    this.crc = imageCrc(image)
    this.patch = patchFromImage(image)
    const compiled = snapshotOf(compileLive(this.patch))
    const stored = snapshotOf({ steps: compiled.steps, image })
    // Another release may have laid the same patch out differently, and then nothing can be tuned.
    this.#stored = same(stored.sections.get('OPER'), compiled.sections.get('OPER'))
      ? stored
      : { ...stored, steps: [] }
    this.#sent = this.#stored
  }

  get hasTuned(): boolean {
    return this.#sent !== this.#stored
  }

  /** The board has started afresh. */
  forget(): void {
    this.#sent = this.#stored
    this.#tunedCurves.clear()
  }

  /** What takes the board to this patch; undefined where only a push can. */
  tuningFor(patch: Patch): Tuning | undefined {
    const [sent, wanted] = [this.#sent, snapshotOf(compileLive(patch))]
    const isSameGraph =
      ['PLAN', 'SMPL'].every((tag) => same(sent.sections.get(tag), wanted.sections.get(tag))) &&
      wanted.steps.length === sent.steps.length &&
      wanted.steps.every((step, at) => wiringOf(step) === wiringOf(sent.steps[at]))
    if (!isSameGraph) return undefined

    const changed = [...wanted.steps.entries()].filter(
      ([at, { operation }]) => !same(operation.table, sent.steps[at].operation.table),
    )
    const tunedCurves = new Set([...this.#tunedCurves, ...changed.map(([at]) => at)])
    const fits = changed.every(
      ([, { operation }]) =>
        operation.type.type === 'curve' && operation.table.length <= MAX_TABLE_LENGTH,
    )
    if (!fits || tunedCurves.size > MAX_TABLES) return undefined

    const values = [...wanted.values.entries()]
      .filter(([at, value]) => value !== sent.values[at])
      .map(([at, value]) => ({ slot: SIGNAL_SLOTS + at, value }))
    const curves = changed.map(([at, { operation }]) => ({
      operation: at,
      table: Array.from(operation.table),
    }))
    for (const at of tunedCurves) this.#tunedCurves.add(at)
    if (values.length + curves.length > 0) this.#sent = wanted
    return { crc: this.crc, values, curves }
  }
}

export async function sendTuning(link: Link, { crc, values, curves }: Tuning): Promise<void> {
  const perFrame = MAX_DATA_BYTES / 8
  for (let start = 0; start < values.length; start += perFrame) {
    const pairs = values.slice(start, start + perFrame)
    const words = new Uint32Array(
      Float32Array.from(pairs.flatMap(({ value }) => [0, value])).buffer,
    )
    pairs.forEach(({ slot }, at) => (words[2 * at] = slot))
    await link.request('tune', packPayload([crc], words))
  }
  for (const { operation, table } of curves)
    await link.request('tuneTable', packPayload([crc, operation], Float32Array.from(table)))
}

/** Sends the signals that the app supplies, and leaves the rest to the board's own inputs. */
export async function exchangeLive(link: Link, signals: Signals): Promise<Telemetry> {
  return readTelemetry(await link.request('live', bytesOf(signalFloats(signals))))
}
