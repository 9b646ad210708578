// Draws straight from a file that the user has dropped, while it is still on its way to the library.
import { spectrogramTile, type TileRequest } from '../../../src-core/analysis/spectrogram.ts'
import { openPcm } from '../../../src-core/media/pcm-file.ts'

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer }

export interface PreviewRequest {
  file: File
  tile?: TileRequest
}

/** Each read is a trip to the browser's own process, which costs as much as this many bytes. */
const READ_AHEAD_BYTES = 2 ** 22
const WORTH_READING_AHEAD_BYTES = 2 ** 19

function answer({ file, tile }: PreviewRequest): unknown {
  let [kept, keptStart, aheadBytes] = [new Uint8Array(0), 0, 4096]
  function read(offset: number, length: number): Uint8Array {
    if (offset < keptStart || offset + length > keptStart + kept.length) {
      const blob = file.slice(offset, offset + Math.max(length, aheadBytes))
      ;[kept, keptStart] = [new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob)), offset]
    }
    return kept.subarray(offset - keptStart, offset - keptStart + length)
  }
  const audio = openPcm({ size: file.size, read })
  if (!audio) return undefined
  const { sampleRate, frames } = audio
  if (!tile) return { sampleRate, frames }
  const columnBytes = (tile.columnS * sampleRate * file.size) / frames
  if (columnBytes < WORTH_READING_AHEAD_BYTES)
    aheadBytes = Math.min(READ_AHEAD_BYTES, Math.ceil(columnBytes * tile.columns))
  return spectrogramTile(audio.channel(0), tile)
}

addEventListener('message', ({ data, ports }: MessageEvent<PreviewRequest>) => {
  try {
    ports[0].postMessage(answer(data))
  } catch {
    // The import meets the same fault, and reports it.
    ports[0].postMessage(undefined)
  }
})
postMessage('ready')
