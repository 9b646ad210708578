import { basename } from 'node:path'
import type { Tile, TileRequest } from '../../src-core/analysis/spectrogram.ts'
import { placed, topOf } from '../../src-core/analysis/tile-levels.ts'
import type { Task } from '../../src-core/api/call.ts'
import { UserError } from '../../src-core/errors.ts'
import type { Threads } from '../jobs/threads.ts'
import type { SoundFile } from '../media/audio-file.ts'
import { pictureLayout, type PictureSettings } from './picture-layout.ts'
import { analyseInStrips } from './picture-strips.ts'
import pictureJob from './picture.job.ts'

export interface PictureInput extends PictureSettings {
  sounds: { sound: SoundFile; offsetS: number; gainDb: number }[]
  hasDifference?: boolean
}

function titleOf({ sound, offsetS, gainDb }: PictureInput['sounds'][number]): string {
  return [
    basename(sound.name),
    `channel ${sound.channel + 1}`,
    offsetS !== 0 && `delay ${offsetS.toFixed(3)} s`,
    gainDb !== 0 && `gain ${gainDb.toFixed(1)} dB`,
  ]
    .filter(Boolean)
    .join(', ')
}

/** The picture that both the window's export and the command make. */
export async function makePicture(
  threads: Threads,
  { sounds, hasDifference, ...settings }: PictureInput,
  task: Task,
): Promise<{ png: Uint8Array<ArrayBuffer>; warnings: string[] }> {
  const layout = pictureLayout(
    settings.width,
    settings.height,
    sounds.length + (hasDifference ? 1 : 0),
  )
  const [tiles, warnings, requests]: [Tile[], string[], TileRequest[]] = [[], [], []]
  for (const { sound, offsetS, gainDb } of sounds) {
    const input = { sound, offsetS, settings, layout, request: requests[0] }
    const whole = await analyseInStrips(threads, input, task)
    requests.push(whole.request)
    tiles.push(placed(whole.tile, offsetS, gainDb))
    warnings.push(...whole.warnings)
  }

  if (tiles.every(({ envelope }) => envelope.every(Number.isNaN)))
    throw new UserError(
      `${sounds[0].sound.name}: there is nothing to draw from ${settings.startS} s on. Start earlier.`,
    )

  const panes = sounds.map((one, index) => ({
    title: `${sounds.length > 1 ? `${'AB'[index]}: ` : ''}${titleOf(one)}`,
    tiles: [tiles[index]],
  }))
  if (hasDifference) panes.push({ title: 'Difference, A − B', tiles })
  const { rangeDb, topDb = Math.max(...tiles.map((tile) => topOf(tile))) } = settings
  const png = await threads.nearest.run(
    pictureJob,
    [layout, requests[0], { topDb, rangeDb }, panes],
    task,
  )
  return { png, warnings: [...new Set(warnings)] }
}
