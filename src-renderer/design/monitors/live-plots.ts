import { paintLevels } from '../../../src-core/analysis/colour-map.ts'
import { logPosition, poolBins } from '../../../src-core/analysis/frequency-axis.ts'
import { peakOf } from '../../../src-core/dsp/levels.ts'
import { SAMPLE_RATE } from '../../../src-core/engine/constants.ts'
import { formatHz, positionOf } from '../../../src-core/quantity.ts'
import { themeColour, type Size } from '../../ui/canvas.ts'

type Analyser = Pick<
  AnalyserNode,
  'frequencyBinCount' | 'getFloatFrequencyData' | 'getFloatTimeDomainData'
>

export type Plot = (context: CanvasRenderingContext2D, size: Size, analyser: Analyser) => void

/** For a plot's bare axes. */
export const SILENCE: Analyser = {
  frequencyBinCount: 1024,
  getFloatFrequencyData: (levels) => void levels.fill(-Infinity),
  getFloatTimeDomainData: (samples) => void samples.fill(0),
}

const RANGE_HZ = [30, 20_000] as const
const LEVELS = { min: -100, max: 0, unit: 'dBFS' }
const SCOPE_SAMPLES = 1323

/** The spectrum's labels stand in margins of their own, in pixels. */
const [LABEL_WIDTH, LABEL_HEIGHT] = [42, 16]

/** An AnalyserNode reads a full-scale sine this low: half its amplitude, under a Blackman window. */
const ANALYSER_OFFSET_DB = -20 * Math.log10(0.5 * 0.42)

const SILENCE_DB = -200

let bins = new Float32Array(0)

function levelsDb(analyser: Analyser, count: number): Float32Array {
  if (bins.length !== analyser.frequencyBinCount)
    bins = new Float32Array(analyser.frequencyBinCount)
  const pixels = new Float32Array(count)
  analyser.getFloatFrequencyData(bins)
  poolBins(bins, SAMPLE_RATE / 2, RANGE_HZ, pixels)
  // Silence is minus infinity, and between two such bins not a number.
  for (let i = 0; i < count; i++)
    pixels[i] = pixels[i] > SILENCE_DB ? pixels[i] + ANALYSER_OFFSET_DB : SILENCE_DB
  return pixels
}

function stroke(
  context: CanvasRenderingContext2D,
  count: number,
  xAt: (i: number) => number,
  yAt: (i: number) => number,
): void {
  context.beginPath()
  for (let i = 0; i < count; i++) context.lineTo(xAt(i), yAt(i))
  context.strokeStyle = themeColour('accent')
  context.stroke()
}

function label(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  align: CanvasTextAlign,
): void {
  Object.assign(context, { fillStyle: themeColour('dim'), textAlign: align }).fillText(text, x, y)
}

export const drawScope: Plot = (context, { width, height }, analyser) => {
  const samples = new Float32Array(2 * SCOPE_SAMPLES)
  analyser.getFloatTimeDomainData(samples)

  // Starting at the highest peak holds a periodic wave still.
  const start = samples
    .subarray(0, SCOPE_SAMPLES)
    .reduce((best, sample, i) => (sample > samples[best] ? i : best), 0)
  const fullScale = [0.05, 0.25, 1].find((scale) => scale >= peakOf(samples)) ?? 4
  context.clearRect(0, 0, width, height)
  stroke(
    context,
    SCOPE_SAMPLES / 3,
    (i) => (3 * i * width) / SCOPE_SAMPLES,
    (i) => (height / 2) * (1 - samples[start + 3 * i] / fullScale),
  )
  label(context, `±${fullScale}`, width - 6, 15, 'right')
  label(
    context,
    `${Math.round((1000 * SCOPE_SAMPLES) / SAMPLE_RATE)} ms`,
    width - 6,
    height - 6,
    'right',
  )
}

export const drawSpectrum: Plot = (context, size, analyser) => {
  const [width, height] = [Math.max(1, size.width - LABEL_WIDTH), size.height - LABEL_HEIGHT]
  const yOf = (levelDb: number): number => height * (1 - positionOf(levelDb, LEVELS))
  function rule(...box: Parameters<CanvasRect['fillRect']>): void {
    Object.assign(context, { fillStyle: themeColour('line') }).fillRect(...box)
  }
  context.clearRect(0, 0, size.width, size.height)
  for (const hz of [100, 1000, 10_000]) {
    const x = Math.round(width * logPosition(hz, RANGE_HZ))
    rule(x, 0, 1, height)
    label(context, formatHz(hz), x, size.height - 4, 'center')
  }
  for (const levelDb of [-20, -50, -80]) {
    rule(0, Math.round(yOf(levelDb)), width, 1)
    label(context, `${levelDb} dB`, size.width - 4, yOf(levelDb) + 4, 'right')
  }
  const levels = levelsDb(analyser, width)
  stroke(
    context,
    width,
    (x) => x,
    (x) => yOf(levels[x]),
  )
}

export const drawScrollingSpectrogram: Plot = (context, _size, analyser) => {
  const { width, height } = context.canvas
  const column = new ImageData(1, height)
  paintLevels(levelsDb(analyser, height).reverse(), LEVELS.min, -15, column.data)
  context.resetTransform()
  context.drawImage(context.canvas, -1, 0)
  context.putImageData(column, width - 1, 0)
}
