import { availableParallelism } from 'node:os'
import { basename } from 'node:path'
import type { Tile, TileRequest } from '../../src-core/analysis/spectrogram.ts'
import { placed, topOf } from '../../src-core/analysis/tile-levels.ts'
import type { Task } from '../../src-core/api/call.ts'
import { isAiff } from '../../src-core/media/aiff.ts'
import { isWav } from '../../src-core/media/wav.ts'
import type { JobPool } from '../jobs/pool.ts'
import type { SoundFile } from '../media/audio-file.ts'
import { bytesOfDescriptor, openForReading, withDescriptor } from '../media/file-bytes.ts'
import { pictureLayout, type PictureSettings } from './picture-layout.ts'
import stripJob from './picture-strip.job.ts'
import pictureJob from './picture.job.ts'

export interface PictureInput extends PictureSettings {
  sounds: { sound: SoundFile; offsetS: number; gainDb: number }[]
  hasDifference?: boolean
}

/** A thread is worth starting for this much of a file. */
const STRIP_BYTES = 2 ** 24
const MOST_STRIPS = 4

/** A compressed file is one strip, since each thread would have to decode all of it. */
async function countStrips(path: string): Promise<number> {
  return withDescriptor(openForReading(path), (descriptor) => {
    const source = bytesOfDescriptor(descriptor)
    if (!isWav(source) && !isAiff(source)) return 1
    return Math.min(MOST_STRIPS, availableParallelism(), Math.ceil(source.size / STRIP_BYTES))
  })
}

function joined(strips: Tile[], { columns, rows }: TileRequest): Tile {
  if (strips.length === 1) return strips[0]
  const whole = {
    levelsDb: new Float32Array(columns * rows),
    envelope: new Float32Array(3 * columns),
  }
  let left = 0
  for (const { levelsDb, envelope } of strips) {
    const width = envelope.length / 3
    for (let y = 0; y < rows; y++)
      whole.levelsDb.set(levelsDb.subarray(y * width, (y + 1) * width), y * columns + left)
    whole.envelope.set(envelope, 3 * left)
    left += width
  }
  return whole
}

/** The picture that both the window's export and the command make. */
export async function makePicture(
  jobs: JobPool,
  { sounds, hasDifference, ...settings }: PictureInput,
  task: Task,
): Promise<{ png: Uint8Array<ArrayBuffer>; warnings: string[] }> {
  const layout = pictureLayout(
    settings.width,
    settings.height,
    sounds.length + (hasDifference ? 1 : 0),
  )
  const isBrief = (settings.endS ?? Infinity) - (settings.startS ?? 0) < 10
  const [tiles, warnings, requests]: [Tile[], string[], TileRequest[]] = [[], [], []]
  for (const { sound, offsetS, gainDb } of sounds) {
    // The job says what is wrong with a file that cannot be opened.
    const count = isBrief ? 1 : await countStrips(sound.path).catch(() => 1)
    const edge = (index: number): number => Math.round((index * layout.columns) / count)
    const strips = await Promise.all(
      Array.from({ length: count }, (_, i) =>
        jobs.run(
          stripJob,
          {
            sound,
            offsetS,
            settings,
            layout,
            request: requests[0],
            columns: [edge(i), edge(i + 1)],
          },
          i === 0 ? task : { signal: task.signal },
        ),
      ),
    )
    requests.push(strips[0].request)
    tiles.push(
      placed(
        joined(
          strips.map(({ tile }) => tile),
          requests[0],
        ),
        offsetS,
        gainDb,
      ),
    )
    warnings.push(...strips.flatMap((strip) => strip.warnings))
  }

  const panes = sounds.map(({ sound }, index) => ({
    title: `${sounds.length > 1 ? `${'AB'[index]}: ` : ''}${basename(sound.name)}, channel ${sound.channel + 1}`,
    tiles: [tiles[index]],
  }))
  if (hasDifference) panes.push({ title: 'Difference, A − B', tiles })
  const { rangeDb, topDb = Math.max(...tiles.map((tile) => topOf(tile))) } = settings
  const png = await jobs.run(pictureJob, [layout, requests[0], { topDb, rangeDb }, panes], task)
  return { png, warnings: [...new Set(warnings)] }
}
