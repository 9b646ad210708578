// Draws straight from a file that the user has dropped, while it is still on its way to the library.
import { spectrogramTile, type TileRequest } from '../../../src-core/analysis/spectrogram.ts'
import { UserError } from '../../../src-core/errors.ts'
import { withoutLeadingTags, type ByteSource } from '../../../src-core/media/byte-source.ts'
import { identify } from '../../../src-core/media/identify.ts'
import { openPcm, type AudioFile } from '../../../src-core/media/pcm-file.ts'

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer }

export interface PreviewRequest {
  file: File
  tile?: TileRequest
}

/** The answer for a file that the import would refuse, once all of it had been copied. */
export interface Refusal {
  refusal: string
}

type Stretch = [offset: number, length: number]

const HEADER_BYTES = 65_536

/** Each read is a trip to the browser's own process, so one fetches many stretches. */
const TRIP_BYTES = 2 ** 23

/** The browser frees what is sent away at once, and otherwise only at some later collection. */
function release(buffer: ArrayBufferLike): void {
  const { port1, port2 } = new MessageChannel()
  port1.postMessage(null, [buffer])
  port2.close()
}

function fetchStretches(file: File, stretches: Stretch[]): Uint8Array[] {
  const slices = stretches.map(([offset, length]) => file.slice(offset, offset + length))
  const bytes = new Uint8Array(new FileReaderSync().readAsArrayBuffer(new Blob(slices)))
  let end = 0
  return slices.map(({ size }) => bytes.subarray(end, (end += size)))
}

function* fetchInTrips(file: File, stretches: Stretch[]): Generator<Uint8Array, undefined> {
  const count = Math.ceil(TRIP_BYTES / Math.max(...stretches.map(([, length]) => length)))
  for (let first = 0; first < stretches.length; first += count) {
    const pieces = fetchStretches(file, stretches.slice(first, first + count))
    try {
      yield* pieces
    } finally {
      release(pieces[0].buffer)
    }
  }
}

let kept: Uint8Array | undefined

/** `readSound` takes over once the header has been read. */
function open(file: File, readSound?: ByteSource['read']): AudioFile | undefined {
  const start = (kept ??= fetchStretches(file, [[0, HEADER_BYTES]])[0])
  const source: ByteSource = {
    size: file.size,
    read: (offset, length) =>
      offset + length <= start.length
        ? start.subarray(offset, offset + length)
        : fetchStretches(file, [[offset, length]])[0],
  }
  const untagged = withoutLeadingTags(source)
  const audio = openPcm(untagged)
  if (!audio) identify(untagged)
  if (readSound) source.read = readSound
  return audio
}

function answer({ file, tile }: PreviewRequest): unknown {
  const [stretches, nothing]: [Stretch[], Uint8Array] = [[], new Uint8Array(0)]
  const rehearsal = open(file, (offset, length) => (stretches.push([offset, length]), nothing))
  if (!rehearsal) return undefined
  if (!tile) return { sampleRate: rehearsal.sampleRate, frames: rehearsal.frames }

  // The rehearsal learns which stretches the tile reads.
  spectrogramTile(rehearsal.channel(0), { ...tile, rows: 1 })
  const pieces = fetchInTrips(file, stretches)
  const audio = open(file, () => pieces.next().value ?? nothing)
  const drawn = audio && spectrogramTile(audio.channel(0), tile)
  pieces.return(undefined)
  return drawn
}

addEventListener('message', ({ data, ports }: MessageEvent<PreviewRequest>) => {
  try {
    ports[0].postMessage(answer(data))
  } catch (error) {
    // The import meets any other fault too, and reports it.
    const isRefused = error instanceof UserError && !data.tile
    ports[0].postMessage(isRefused ? { refusal: error.message } : undefined)
  }
})
postMessage('ready')
