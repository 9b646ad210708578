import { z } from 'zod'
import { bytesOf } from '../bytes.ts'
import { messageOf, UserError } from '../errors.ts'
import { describeIssue, patchSchema, type Patch } from './schema.ts'

export const PATCH_VERSION = 1
export const MAX_PATCH_FILE_BYTES = 64 * 2 ** 20

const FORMAT = 'revpatch'
const BYTES_PER_LINE = 3 * 1024
const OMITTED_WHEN_EMPTY = ['groups', 'macros', 'comments'] as const

/** The entry at index n lifts a document from version n + 1 to the next. */
const MIGRATIONS: readonly ((document: object) => object)[] = []

const headerSchema = z.looseObject({ format: z.literal(FORMAT), version: z.int().min(1) })

const storedAudioSchema = z.looseObject({
  audio: z
    .record(z.string(), z.object({ name: z.string(), pcm16: z.array(z.base64()) }))
    .default({}),
})

function toLines(samples: Int16Array): string[] {
  const bytes = bytesOf(samples)
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, line) =>
    btoa(
      String.fromCharCode(...bytes.subarray(line * BYTES_PER_LINE, (line + 1) * BYTES_PER_LINE)),
    ),
  )
}

function fromLines(lines: readonly string[]): Int16Array {
  const binary = lines.map((line) => atob(line)).join('')
  if (binary.length % 2) throw new UserError('its audio is cut short.')
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i)
  return new Int16Array(bytes.buffer)
}

/** Indented JSON, but with each list of numbers and each wire on a line of its own, so that it diffs well. */
function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const inner = `${indent}  `
  if (Array.isArray(value)) {
    if (value.every((item) => typeof item === 'number')) return `[${value.join(', ')}]`
    return `[\n${value.map((item) => inner + layOut(item, inner)).join(',\n')}\n${indent}]`
  }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  if (entries.length === 0 || ('from' in value && 'to' in value)) return JSON.stringify(value)
  const lines = entries.map(
    ([key, item]) => `${inner}${JSON.stringify(key)}: ${layOut(item, inner)}`,
  )
  return `{\n${lines.join(',\n')}\n${indent}}`
}

/** The text of a `.revpatch` file. */
export function formatPatch(patch: Patch): string {
  const audio = Object.fromEntries(
    Object.entries(patch.audio).map(([key, { name, samples }]) => [
      key,
      { name, pcm16: toLines(samples) },
    ]),
  )
  const fields: Partial<Patch> = patchSchema.parse(patch)
  for (const list of OMITTED_WHEN_EMPTY) if (fields[list]?.length === 0) fields[list] = undefined
  return `${layOut({ format: FORMAT, version: PATCH_VERSION, ...fields, audio }, '')}\n`
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new UserError('the file is empty.')
  if (!text.trimStart().startsWith('{')) throw new UserError('this is not a Revsmith patch.')
  try {
    return JSON.parse(text.trim())
  } catch (error) {
    throw new UserError(`the patch is damaged or cut short (${messageOf(error)}).`)
  }
}

function checked<Value>(schema: z.ZodType<Value>, document: unknown): Value {
  const result = schema.safeParse(document)
  if (result.error) throw new UserError(`the patch is damaged at ${describeIssue(result.error)}.`)
  return result.data
}

/** Reads any released version. A node that cannot play is kept, for `findProblems` to report. */
export function parsePatch(text: string): Patch {
  const header = headerSchema.safeParse(parseJson(text))
  if (header.error) throw new UserError('this is not a Revsmith patch.')
  const { version } = header.data
  if (version > PATCH_VERSION) {
    throw new UserError(
      `the patch is version ${version}, newer than this Revsmith reads (${PATCH_VERSION}). Update Revsmith to open it.`,
    )
  }
  const current = MIGRATIONS.slice(version - 1).reduce<object>(
    (document, lift) => lift(document),
    header.data,
  )
  const stored = checked(storedAudioSchema, current)
  const audio = Object.fromEntries(
    Object.entries(stored.audio).map(([key, { name, pcm16 }]) => [
      key,
      { name, samples: fromLines(pcm16) },
    ]),
  )
  return checked(patchSchema, { ...stored, audio })
}
