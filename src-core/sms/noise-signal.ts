// Seeded white noise, scaled band by band and frame by frame to the envelope. Noise has ups and
// downs of its own, which would add to those that the envelope already holds, so each band is
// measured and brought to its level rather than multiplied by it.
import { inverseRealFft } from '../dsp/fft.ts'
import type { Signal } from '../dsp/signal.ts'
import { overlapAdd } from '../dsp/windows.ts'
import { hannSpectrum, sharedHann } from './hann-spectrum.ts'
import type { NoiseLayer, SpectralModel } from './model.ts'
import { bandCount, frameCount, measureBands, strideOf } from './noise-envelope.ts'

/** Overlapping frames undo some of each other's scaling, which another pass puts right. */
const PASSES = [4, 2]

/** A hash of the sample's index, so that any piece can be made by itself. */
function whiteNoise(start: number, length: number, seed: number): Float32Array {
  const samples = new Float32Array(length)
  for (let i = 0; i < length; i++) {
    let bits = Math.imul(start + i, 0x9e3779b9) ^ seed
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    samples[i] = bits / 2 ** 31
  }
  return samples
}

/** `found` is room for the bands' own levels. */
function levelBands(
  spectrum: Float32Array,
  layer: NoiseLayer,
  frame: number,
  found: Float32Array,
): void {
  const { fftSize, hopSamples, edges, amplitudes } = layer
  const bands = bandCount(layer)
  const row = Math.max(0, Math.min(frameCount(layer) - 1, frame)) * bands
  // Undoes the transform's gain, and the sum of the squared windows.
  const scale = hopSamples / (0.375 * fftSize * fftSize)
  measureBands(spectrum, edges, found, 0)
  for (let band = 0, i = 2 * edges[0]; band < bands; band++) {
    const gain = (scale * amplitudes[row + band]) / (found[band] + 1e-30)
    for (const end = 2 * edges[band + 1]; i < end; i += 2) {
      spectrum[i] *= gain
      spectrum[i + 1] *= gain
    }
  }
  spectrum.fill(0, 0, 2 * edges[0]).fill(0, 2 * edges[bands])
}

/** Every `stride`th sample of a sound. `start` is counted in those. */
interface Piece {
  samples: Float32Array
  start: number
  stride: number
}

/** Adds to `output`, which the input overhangs by a window at each end. */
function shape(layer: NoiseLayer, input: Piece, output: Piece): void {
  const { fftSize, hopSamples, edges } = layer
  const window = sharedHann(fftSize / output.stride)
  const [wider, found] = [window.length, bandCount(layer)].map((size) => new Float32Array(size))
  const [begin, end] = [0, output.samples.length].map((i) => (output.start + i) * output.stride)
  const first = Math.floor((begin - fftSize / 2) / hopSamples) + 1
  for (let frame = first; frame * hopSamples - fftSize / 2 < end; frame++) {
    const at = frame * hopSamples - fftSize / 2
    let spectrum = hannSpectrum(
      input.samples,
      at / input.stride - input.start,
      fftSize / input.stride,
    )
    levelBands(spectrum, layer, frame, found)
    if (output.stride !== input.stride) {
      wider.fill(0).set(spectrum.subarray(0, 2 * edges[edges.length - 1]))
      spectrum = wider
    }
    overlapAdd(output.samples, at / output.stride - output.start, inverseRealFft(spectrum), window)
  }
}

function addLayer(layer: NoiseLayer, passes: number, output: Piece): void {
  const { fftSize, edges } = layer
  const stride = strideOf(fftSize, edges[edges.length - 1])
  const start = Math.floor((output.start * output.stride - fftSize) / stride)
  const length = Math.ceil((output.samples.length * output.stride + 2 * fftSize) / stride) + 1
  const samples =
    passes === 1
      ? whiteNoise(start, length, Math.imul(fftSize, 0x2545f491))
      : new Float32Array(length)
  if (passes > 1) addLayer(layer, passes - 1, { samples, start, stride })
  shape(layer, { samples, start, stride }, output)
}

/** The stochastic part. It is cheapest to read in long pieces. */
export function noiseSignal({ sampleRate, frames, noise }: SpectralModel): Signal {
  function read(start: number, length: number): Float32Array {
    const output = new Float32Array(length)
    const [begin, end] = [Math.max(0, start), Math.min(frames, start + length)]
    if (begin >= end) return output
    const inside = { samples: output.subarray(begin - start, end - start), start: begin, stride: 1 }
    noise.forEach((layer, index) => addLayer(layer, PASSES[index], inside))
    return output
  }
  return { sampleRate, frames, read }
}
