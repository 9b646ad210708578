import { setImmediate } from 'node:timers/promises'
import { wholeAxis } from '../../src-core/analysis/frequency-axis.ts'
import {
  spectrogramTile,
  type Tile,
  type TileRequest,
} from '../../src-core/analysis/spectrogram.ts'
import { usualWindowSize } from '../../src-core/analysis/window-size.ts'
import { durationS, type Signal } from '../../src-core/dsp/signal.ts'
import { UserError } from '../../src-core/errors.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'
import type { PictureLayout, PictureSettings } from './picture-layout.ts'

export interface StripInput {
  sound: SoundFile
  offsetS: number
  settings: PictureSettings
  layout: PictureLayout
  /** The whole picture's grid, where another sound has set it. */
  request?: TileRequest
  /** How many strips the threads have taken between them, in shared memory. */
  taken: Int32Array
  /** Where the strips go, also in shared memory. */
  whole: Tile
}

export interface Strips {
  request: TileRequest
  /** A picture that shows single samples is one strip, on one thread. */
  samples?: Tile['samples']
  warnings: string[]
}

/** Brief enough for the threads to end together. */
const STRIP_FRAMES = 2 ** 20

function requestFor(
  signal: Signal,
  settings: PictureSettings,
  { columns, rows }: PictureLayout,
): TileRequest {
  const { scale, window, windowSize = usualWindowSize(signal) } = settings
  const whole = wholeAxis(scale, signal.sampleRate)
  const {
    startS = 0,
    endS = durationS(signal),
    lowHz = whole.lowHz,
    highHz = whole.highHz,
  } = settings
  if (startS >= endS)
    throw new UserError(
      `there is nothing to draw from ${startS} s to ${endS.toFixed(2)} s. Start earlier.`,
    )
  if (lowHz >= highHz)
    throw new UserError(`there is nothing to draw from ${lowHz} Hz to ${highHz} Hz. Start lower.`)
  if (lowHz === 0 && scale === 'log')
    throw new UserError('a logarithmic axis cannot reach 0 Hz. Start higher.')
  const [columnS, windowS] = [(endS - startS) / columns, windowSize / signal.sampleRate]
  return {
    startS,
    columnS,
    columns,
    rows,
    axis: { scale, lowHz, highHz },
    window,
    windowS,
    isDraft: false,
  }
}

function copyColumns(strip: Float32Array, rows: number, into: Float32Array, left: number): void {
  const [width, columns] = [strip.length / rows, into.length / rows]
  for (let y = 0; y < rows; y++)
    into.set(strip.subarray(y * width, (y + 1) * width), y * columns + left)
}

/** Takes strip after strip of a picture's columns, until none is left. */
export default defineJob<StripInput, Strips>('picture-strip', (input, progress) =>
  withSound(input.sound, async (signal, warnings) => {
    const request = input.request ?? requestFor(signal, input.settings, input.layout)
    const width = Math.ceil(STRIP_FRAMES / (request.columnS * signal.sampleRate))
    let samples: Tile['samples']
    for (let from; (from = width * Atomics.add(input.taken, 0, 1)) < request.columns;) {
      const startS = request.startS + from * request.columnS - input.offsetS
      const columns = Math.min(width, request.columns - from)
      const strip = spectrogramTile(signal, { ...request, startS, columns })
      copyColumns(strip.levelsDb, request.rows, input.whole.levelsDb, from)
      input.whole.envelope.set(strip.envelope, 3 * from)
      samples = strip.samples
      // On a command's own thread, this lets Ctrl-C in.
      await setImmediate()
      progress(from / request.columns, 'Drawing the spectrogram')
    }
    return { request, samples, warnings }
  }),
)
