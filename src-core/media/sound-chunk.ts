import { UserError } from '../errors.ts'
import { endBeforeTags, lettersAt, type ByteSource } from './byte-source.ts'
import { endOfChunk, isChunkAt, type Chunk } from './chunks.ts'
import { CUT_BEFORE_SOUND, cutShortWarning } from './limits.ts'
import { PCM, type PcmFormat } from './pcm.ts'

/** Fewer bytes than this after the stated end are a writer's leftovers. */
const LEFTOVER_BYTES = 1024

/** Whether sound goes on past the chunk's stated end, as when a recorder has lost its power. */
export function runsOn(source: ByteSource, sound: Chunk, littleEndian: boolean): boolean {
  const end = endOfChunk(source, sound, littleEndian)
  const rest = source.size - end
  if (rest <= 0 || isChunkAt(source, end, littleEndian)) return false
  if (sound.size === 0) return true
  if (rest < LEFTOVER_BYTES || /^(ID3|TAG|APETAGEX)/.test(lettersAt(source, end, 8))) return false
  const probes = [end, end + Math.floor(rest / 2), source.size - LEFTOVER_BYTES]
  return probes.some((offset) => source.read(offset, LEFTOVER_BYTES).some((byte) => byte !== 0))
}

/** The size of a sound that goes on to the end of the file. */
export function sizeToEnd(source: ByteSource, { start }: Chunk): number {
  return endBeforeTags(source, start) - start
}

/** Counts the frames that are really there, whatever the header states. */
export function countFrames(
  source: ByteSource,
  format: PcmFormat,
  sound: Chunk,
  hasRunOn: boolean,
): { frames: number; warnings: string[] } {
  const frameBytes = format.channels * PCM[format.encoding].bytes
  const heldBytes = Math.max(0, Math.min(sound.size, source.size - sound.start))
  const [frames, stated] = [heldBytes, sound.size].map((bytes) => Math.floor(bytes / frameBytes))
  if (frames === 0 && stated > 0) throw new UserError(CUT_BEFORE_SOUND)
  const [heldS, statedS] = [frames / format.sampleRate, stated / format.sampleRate]
  const warnings = frames < stated ? [cutShortWarning(heldS, statedS)] : []
  if (hasRunOn)
    warnings.push(
      `The header states too short a length, as when a recorder loses power. All ${heldS.toFixed(2)} s are read.`,
    )
  return { frames, warnings }
}
