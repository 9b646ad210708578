// Seeded white noise, scaled band by band and frame by frame to the envelope. Noise has ups and
// downs of its own, which would add to those that the envelope already holds, so each band is
// measured and brought to its level rather than multiplied by it.
import { inverseRealFft, realFft } from '../dsp/fft.ts'
import type { Signal } from '../dsp/signal.ts'
import type { NoiseLayer, SpectralModel } from './model.ts'
import { bandAmplitude, bandCount, frameCount } from './noise-envelope.ts'
import { overlapAdd } from './sine-signal.ts'
import { windowed, workspaceOf } from './warped-spectrum.ts'

/** Overlapping frames undo some of each other's scaling, which another pass puts right. */
const PASSES = [2, 2]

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

/** Adds to `output`, which begins at sample `start`. The input overhangs it by a window at each end. */
function shape(layer: NoiseLayer, input: Float32Array, output: Float32Array, start: number): void {
  const { fftSize, hopSamples } = layer
  const workspace = workspaceOf(fftSize)
  const first = Math.floor((start - fftSize / 2) / hopSamples) + 1
  for (let frame = first; frame * hopSamples - fftSize / 2 < start + output.length; frame++) {
    const offset = frame * hopSamples - fftSize / 2 - start
    windowed(workspace, input, offset + fftSize)
    levelBands(realFft(workspace.buffer), layer, frame)
    overlapAdd(output, offset, inverseRealFft(workspace.buffer), workspace.window)
  }
}

function addLayer(layer: NoiseLayer, passes: number, output: Float32Array, start: number): void {
  const { fftSize } = layer
  const length = output.length + 2 * fftSize
  const input =
    passes === 1
      ? whiteNoise(start - fftSize, length, Math.imul(fftSize, 0x2545f491))
      : new Float32Array(length)
  if (passes > 1) addLayer(layer, passes - 1, input, start - fftSize)
  shape(layer, input, output, start)
}

/** The stochastic part. It is cheapest to read in long pieces. */
export function noiseSignal({ sampleRate, frames, noise }: SpectralModel): Signal {
  function read(start: number, length: number): Float32Array {
    const output = new Float32Array(length)
    const [begin, end] = [Math.max(0, start), Math.min(frames, start + length)]
    if (begin >= end) return output
    const inside = output.subarray(begin - start, end - start)
    noise.forEach((layer, index) => addLayer(layer, PASSES[index], inside, begin))
    return output
  }
  return { sampleRate, frames, read }
}
