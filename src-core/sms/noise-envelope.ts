import type { Progress } from '../api/call.ts'
import { nextPowerOfTwo } from '../dsp/fft.ts'
import type { Signal } from '../dsp/signal.ts'
import { hannSpectrum } from './hann-spectrum.ts'
import type { NoiseLayer } from './model.ts'

/** Long windows part the narrow bands of the bass; short ones keep the firing pulses above it. */
const LAYERS = [
  { windowS: 0.18, topHz: 900, bandsInOctave: 12 },
  { windowS: 0.012, topHz: Infinity, bandsInOctave: 8 },
]

/** An offset leaks into the bins below this, and is not noise. */
const FIRST_BIN = 2
const PIECE_SAMPLES = 2 ** 18

export function bandCount({ edges }: NoiseLayer): number {
  return edges.length - 1
}

export function frameCount(layer: NoiseLayer): number {
  return layer.amplitudes.length / Math.max(1, bandCount(layer))
}

/** A layer that ends at a low bin can be made from only every so many samples. */
export function strideOf(fftSize: number, endBin: number): number {
  const smallest = Math.max(256, nextPowerOfTwo(2.5 * endBin))
  return Math.max(1, fftSize / smallest)
}

/** Silent layers for a sound of this rate and length. */
export function emptyLayers(sampleRate: number, frames: number): NoiseLayer[] {
  const sizes = LAYERS.map(({ windowS }) =>
    Math.max(32, 2 ** Math.round(Math.log2(windowS * sampleRate))),
  )
  const [long, short] = sizes
  const crossover = Math.min(short / 2, Math.round((LAYERS[0].topHz * short) / sampleRate))
  const ranges = [
    [FIRST_BIN, Math.round(((crossover - 0.5) * long) / short)],
    [crossover, short / 2],
  ]
  return LAYERS.map(({ bandsInOctave }, layer) => {
    const [first, end] = ranges[layer]
    const edges = [first]
    for (let edge = first; edge < end; edges.push(edge))
      edge = Math.min(end, Math.max(edge + 1, Math.round(edge * 2 ** (1 / bandsInOctave))))
    const stride = strideOf(sizes[layer], end)
    // The squares of Hann windows add up evenly when they overlap by two thirds.
    const hopSamples = Math.round(sizes[layer] / 3 / stride) * stride
    const amplitudes = new Float32Array((Math.ceil(frames / hopSamples) + 1) * (edges.length - 1))
    return { fftSize: sizes[layer], hopSamples, edges: Int32Array.from(edges), amplitudes }
  })
}

/** Writes the root of each band's summed power, from `row` on. */
export function measureBands(
  spectrum: Float32Array,
  edges: Int32Array,
  amplitudes: Float32Array,
  row: number,
): void {
  for (let band = 0, i = 2 * edges[0]; band < edges.length - 1; band++) {
    let power = 0
    for (const end = 2 * edges[band + 1]; i < end; i += 2)
      power += spectrum[i] * spectrum[i] + spectrum[i + 1] * spectrum[i + 1]
    amplitudes[row + band] = Math.sqrt(power)
  }
}

/** Mirrors the sound at its ends, where a cut to silence would read as a burst of noise. */
function readMirrored(signal: Signal, start: number, length: number): Float32Array {
  const samples = signal.read(start, length)
  const last = signal.frames - 1 - start
  for (let i = 0; i < -start; i++) samples[i] = samples[-2 * start - i] ?? 0
  for (let i = Math.max(0, last + 1); i < length; i++) samples[i] = samples[2 * last - i] ?? 0
  return samples
}

/** The level of each band of the residual over time. `keep` is shown its samples, piece by piece. */
export function measureNoise(
  residual: Signal,
  progress?: Progress,
  keep?: (samples: Float32Array) => void,
): NoiseLayer[] {
  const layers = emptyLayers(residual.sampleRate, residual.frames)
  const margin = layers[0].fftSize
  for (let start = 0; start < residual.frames; start += PIECE_SAMPLES) {
    const length = Math.min(PIECE_SAMPLES, residual.frames - start)
    const piece = readMirrored(residual, start - margin, length + 2 * margin)
    keep?.(piece.subarray(margin, margin + length))
    for (const layer of layers) {
      const { fftSize, hopSamples, edges, amplitudes } = layer
      const bands = bandCount(layer)
      const isLast = start + length === residual.frames
      const end = isLast ? frameCount(layer) : Math.ceil((start + length) / hopSamples)
      for (let frame = Math.ceil(start / hopSamples); frame < end; frame++) {
        const at = frame * hopSamples - fftSize / 2 - start + margin
        measureBands(hannSpectrum(piece, at, fftSize), edges, amplitudes, frame * bands)
      }
    }
    progress?.((start + length) / residual.frames, 'Measuring the noise')
  }
  return layers
}
