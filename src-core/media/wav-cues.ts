import { viewOf } from '../bytes.ts'
import { littleEndianBytes, type Field } from '../dsp/wav-bytes.ts'
import { lettersAt, sourceOf, type ByteSource } from './byte-source.ts'
import { bodyOf, chunksOf, labelOf, type Chunk } from './chunks.ts'
import { MOST_CUES } from './limits.ts'
import type { Cue } from './pcm.ts'

const RECORD_BYTES = 24

/** The 32-bit fields of each cue point or sampler loop that is both counted and there. */
function records(body: Uint8Array, countAt: number, from: number, little: boolean): number[][] {
  if (body.length < from) return []
  const view = viewOf(body)
  const held = Math.floor((body.length - from) / RECORD_BYTES)
  const length = Math.min(view.getUint32(countAt, little), held, MOST_CUES)
  return Array.from({ length }, (_, record) =>
    [0, 4, 8, 12, 16, 20].map((at) => view.getUint32(from + record * RECORD_BYTES + at, little)),
  )
}

/** Cue points with their labels and lengths, and a sampler's loops. */
export function readWavCues(source: ByteSource, chunks: Chunk[], little: boolean): Cue[] {
  const body = (wanted: string): Uint8Array =>
    bodyOf(
      source,
      chunks.find(({ id }) => id === wanted),
    )
  const cues = new Map<number, Cue>()
  for (const [id, position, , , , offset] of records(body('cue '), 0, 4, little))
    cues.set(id, { name: '', start: offset || position, frames: 0 })

  const labels = chunks.find(
    ({ id, start }) => id === 'LIST' && lettersAt(source, start, 4) === 'adtl',
  )
  const list = sourceOf(bodyOf(source, labels))
  for (const chunk of chunksOf(list, 4, little)) {
    const entry = bodyOf(list, chunk)
    const cue = entry.length >= 4 && cues.get(viewOf(entry).getUint32(0, little))
    if (!cue) continue
    if (chunk.id === 'labl') cue.name = labelOf(entry.subarray(4))
    if (chunk.id === 'note') cue.name ||= labelOf(entry.subarray(4))
    if (chunk.id === 'ltxt' && entry.length >= 8) cue.frames = viewOf(entry).getUint32(4, little)
  }

  const loops: Cue[] = []
  for (const [id, , start, last] of records(body('smpl'), 28, 36, little)) {
    const [cue, frames] = [cues.get(id), last + 1 - start]
    if (cue?.start === start) cue.frames ||= Math.max(0, frames)
    else if (frames > 1) loops.push({ name: 'Loop', start, frames })
  }
  return [...cues.values(), ...loops]
}

function chunk(id: string, ...fields: Field[]): Uint8Array {
  const body = littleEndianBytes(fields)
  return littleEndianBytes([id, [body.length, 4], body, new Uint8Array(body.length % 2)])
}

/** The chunks that carry cues, to follow a WAV file's samples. */
export function wavCueChunks(cues: readonly Cue[]): Uint8Array {
  const kept = cues.filter(({ start, frames }) => start + frames < 2 ** 32)
  if (kept.length === 0) return new Uint8Array(0)
  const points = kept.map(({ start }, i) =>
    littleEndianBytes([[i + 1, 4], [start, 4], 'data', [0, 8], [start, 4]]),
  )
  const labels = kept.flatMap(({ name, frames }, i) => [
    chunk('labl', [i + 1, 4], `${name}\0`),
    ...(frames > 0 ? [chunk('ltxt', [i + 1, 4], [frames, 4], 'rgn ', [0, 8])] : []),
  ])
  return littleEndianBytes([
    chunk('cue ', [kept.length, 4], ...points),
    chunk('LIST', 'adtl', ...labels),
  ])
}
