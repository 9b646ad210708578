import { deflateSync, inflateSync } from 'fflate'
import { bytesOf } from '../bytes.ts'
import { UserError } from '../errors.ts'
import { formatPatch, parsePatch } from './file.ts'
import { readImage } from './image.ts'
import type { Patch } from './schema.ts'

/** Every recording of a patch end to end, in the order of its `audio`, and where each starts. */
export function packSamples(patch: Patch): { samples: Int16Array; starts: Map<string, number> } {
  const starts = new Map<string, number>()
  let length = 0
  for (const [key, audio] of Object.entries(patch.audio)) {
    starts.set(key, length)
    length += audio.samples.length
  }
  const samples = new Int16Array(length)
  for (const [key, start] of starts) samples.set(patch.audio[key].samples, start)
  return { samples, starts }
}

/** The compressed `.revpatch` text. Each recording is replaced by its length, as the image holds it already. */
export function packSource(patch: Patch): Uint8Array {
  const audio = Object.entries(patch.audio).map(([key, { name, samples }]) => [
    key,
    { name, samples: new Int16Array(Uint32Array.of(samples.length).buffer) },
  ])
  return deflateSync(
    new TextEncoder().encode(formatPatch({ ...patch, audio: Object.fromEntries(audio) })),
  )
}

/** Recovers the editable patch from its image. */
export function patchFromImage(image: Uint8Array): Patch {
  const sections = readImage(image)
  const [source, stored] = [sections.get('SRCE'), sections.get('SMPL')]
  if (!source || !stored) throw new UserError('the patch image does not carry its source graph.')
  const patch = parsePatch(new TextDecoder().decode(inflateSync(source)))
  const samples = new Int16Array(Uint8Array.from(stored).buffer)
  let start = 0
  for (const audio of Object.values(patch.audio)) {
    const [length] = new Uint32Array(bytesOf(audio.samples).slice().buffer)
    audio.samples = samples.slice(start, start + length)
    start += length
  }
  return patch
}
