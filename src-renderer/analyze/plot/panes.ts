import type { Tile, TileRequest } from '../../../src-core/analysis/spectrogram.ts'
import { placed } from '../../../src-core/analysis/tile-levels.ts'
import { api } from '../../main-process/api.ts'
import { useCompare, type PlacedSound } from '../compare.ts'
import { useRecordings } from '../recordings.ts'

/** One picture: of a sound, or of the difference between two. */
export interface Pane {
  /** As in "A", or empty where there is only one. */
  letter: string
  title: string
  isDifference: boolean
  /** Changes whenever its tiles would. */
  key: string
  /** Stays the same from a file's preview to its recording, so that the picture does too. */
  subject: string
  /** A preview reads slowly, so it leaves out all but the drafts in view. */
  isPreview: boolean
  load(request: TileRequest, signal?: AbortSignal): Promise<Tile[]>
}

const SHARED_TILES = 24

/** The latest tiles, which a difference needs as soon as its two sounds have them. */
const shared = new Map<string, Promise<Tile>>()

function sharedTile(args: Parameters<typeof api.recordings.tile>[0]): Promise<Tile> {
  const key = JSON.stringify(args)
  const tile = shared.get(key) ?? api.recordings.tile(args)
  shared.set(key, tile)
  tile.catch(() => shared.delete(key))
  for (const old of [...shared.keys()].slice(0, -SHARED_TILES)) shared.delete(old)
  return tile
}

function paneOf(letter: string, sounds: PlacedSound[], isShared: boolean): Pane {
  async function load(one: PlacedSound, request: TileRequest, signal?: AbortSignal): Promise<Tile> {
    const args = { sound: one.sound, tile: { ...request, startS: request.startS - one.offsetS } }
    const tile = await (isShared ? sharedTile(args) : api.recordings.tile(args, { signal }))
    return placed(tile, one.offsetS, one.gainDb)
  }
  return {
    letter,
    title: sounds.length > 1 ? 'the difference' : sounds[0].recording.name,
    isDifference: sounds.length > 1,
    key: JSON.stringify(sounds.map(({ sound, offsetS, gainDb }) => [sound, offsetS, gainDb])),
    subject: sounds
      .map(({ recording, sound }) => [recording.name, recording.frames, sound.channel])
      .join(),
    isPreview: false,
    load: (request, signal) => Promise.all(sounds.map((one) => load(one, request, signal))),
  }
}

export function currentPanes(): Pane[] {
  const { preview } = useRecordings()
  if (preview) {
    const subject = [preview.name, preview.frames, 0].join()
    const load = async (request: TileRequest): Promise<Tile[]> => [await preview.tile(request)]
    return [
      {
        letter: '',
        title: preview.name,
        isDifference: false,
        key: subject,
        subject,
        isPreview: true,
        load,
      },
    ]
  }
  const { sounds, hasDifference } = useCompare()
  if (sounds.length < 2) return sounds.map((one) => paneOf('', [one], false))
  const both = sounds.map((one, index) => paneOf('AB'[index], [one], hasDifference))
  return hasDifference ? [...both, paneOf('A − B', sounds, true)] : both
}
