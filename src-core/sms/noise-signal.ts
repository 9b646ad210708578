// Seeded white noise, scaled band by band and frame by frame to the envelope. Noise has ups and
// downs of its own, which would add to those that the envelope already holds, so each band is
// measured and brought to its level rather than multiplied by it.
import { inverseRealFft, realFft } from '../dsp/fft.ts'
import type { Signal } from '../dsp/signal.ts'
import type { NoiseLayer, SpectralModel } from './model.ts'
import { bandAmplitude, bandCount, frameCount, strideOf } from './noise-envelope.ts'
import { overlapAdd } from './sine-signal.ts'
import { windowed, workspaceOf } from './warped-spectrum.ts'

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

function levelBands(spectrum: Float32Array, layer: NoiseLayer, frame: number): void {
  const { fftSize, hopSamples, edges, amplitudes } = layer
  const bands = bandCount(layer)
  const row = Math.max(0, Math.min(frameCount(layer) - 1, frame)) * bands
  // Undoes the transform's gain, and the sum of the squared windows.
  const scale = hopSamples / (0.375 * fftSize * fftSize)
  for (let band = 0; band < bands; band++) {
    const found = bandAmplitude(spectrum, edges[band], edges[band + 1])
    const gain = (scale * amplitudes[row + band]) / (found + 1e-30)
    for (let i = 2 * edges[band], end = 2 * edges[band + 1]; i < end; i++) spectrum[i] *= gain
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
  const [from, to] = [input, output].map(({ stride }) => workspaceOf(fftSize / stride))
  const [begin, end] = [0, output.samples.length].map((i) => (output.start + i) * output.stride)
  const first = Math.floor((begin - fftSize / 2) / hopSamples) + 1
  for (let frame = first; frame * hopSamples - fftSize / 2 < end; frame++) {
    const at = frame * hopSamples - fftSize / 2
    windowed(from, input.samples, at / input.stride - input.start)
    levelBands(realFft(from.buffer), layer, frame)
    if (to !== from) to.buffer.fill(0).set(from.buffer.subarray(0, 2 * edges[edges.length - 1]))
    const offset = at / output.stride - output.start
    overlapAdd(output.samples, offset, inverseRealFft(to.buffer), to.window)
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
