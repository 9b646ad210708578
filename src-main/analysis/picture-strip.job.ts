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

interface Input {
  sound: SoundFile
  offsetS: number
  settings: PictureSettings
  layout: PictureLayout
  /** The whole picture's grid, where another sound has set it. */
  request?: TileRequest
  columns: [from: number, to: number]
}

export interface Strip {
  request: TileRequest
  tile: Tile
  warnings: string[]
}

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

/** Some of a picture's columns. */
export default defineJob<Input, Strip>('picture-strip', (input, progress) =>
  withSound(input.sound, (signal, warnings) => {
    const request = input.request ?? requestFor(signal, input.settings, input.layout)
    const [from, to] = input.columns
    const startS = request.startS + from * request.columnS - input.offsetS
    const tile = spectrogramTile(signal, { ...request, startS, columns: to - from }, progress)
    return { request, tile, warnings }
  }),
)
