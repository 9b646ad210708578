import { inverseRealFft, nextPowerOfTwo, realFft } from '../dsp/fft.ts'
import { resampled } from '../dsp/resample.ts'
import { signalOf, type Signal } from '../dsp/signal.ts'
import { forwardSignals, streamOf } from '../dsp/audio-stream.ts'
import { SAMPLE_RATE, type Bus } from '../engine/constants.ts'
import { evaluateCurve } from '../patch/curve.ts'
import { REFERENCE_DISTANCE_M, type AcousticPath, type Response } from './path.ts'

const CURVE_TAPS_S = 0.15

/** The minimum-phase filter with this gain, as a loudspeaker nearly is: by folding the cepstrum. */
function curveImpulse(curve: readonly [number, number][], sampleRate: number): Float32Array {
  const taps = Math.round(CURVE_TAPS_S * sampleRate)
  const size = 4 * nextPowerOfTwo(taps)
  const points = curve.map(([hz, levelDb]): [number, number] => [Math.log(hz), levelDb])
  const floorDb = Math.max(...curve.map(([, levelDb]) => levelDb)) - 100
  const logGain = (bin: number): number => {
    const levelDb = evaluateCurve({ shape: 'linear', points }, Math.log((bin * sampleRate) / size))
    return (Math.max(floorDb, levelDb) * Math.LN10) / 20
  }
  const values = new Float32Array(size).map((_, i) => (i % 2 ? 0 : logGain(i / 2)))
  values[1] = logGain(size / 2)
  const folded = inverseRealFft(values).map(
    (value, i) => (value * (i % (size / 2) === 0 ? 1 : i < size / 2 ? 2 : 0)) / size,
  )
  const spectrum = realFft(folded).map((value, i, logs) => {
    if (i < 2) return Math.exp(value)
    return i % 2 ? Math.exp(logs[i - 1]) * Math.sin(value) : Math.exp(value) * Math.cos(logs[i + 1])
  })
  return inverseRealFft(spectrum)
    .slice(0, taps)
    .map((value, i) => (value / size) * Math.min(1, 4 * (1 - i / taps)))
}

/** An impulse response at another rate, with the same gain at each frequency. */
export function resampledImpulse(impulse: Signal, sampleRate: number): Float32Array {
  if (impulse.sampleRate === sampleRate) return impulse.read(0, impulse.frames)
  // The resampler rings on both sides of a sample, so the response needs room at each end.
  const room = Math.round(0.002 * impulse.sampleRate)
  const padded = signalOf(impulse.read(-room, impulse.frames + 2 * room), impulse.sampleRate)
  const converted = resampled(padded, sampleRate)
  return converted.read(0, converted.frames).map((tap) => (tap * impulse.sampleRate) / sampleRate)
}

export function impulseOf(response: Response, sampleRate: number): Float32Array {
  return response.kind === 'curve'
    ? curveImpulse(response.points, sampleRate)
    : resampledImpulse(signalOf(Float32Array.from(response.samples), SAMPLE_RATE), sampleRate)
}

/** The whole path as one impulse response. Without a loudspeaker or cabin it is one sample. */
export function pathImpulse(path: AcousticPath, bus: Bus, sampleRate: number): Float32Array {
  const response = bus === 'exterior' ? path.loudspeaker : path.cabin
  const gain = bus === 'exterior' ? REFERENCE_DISTANCE_M / path.distanceM : 1
  return (response ? impulseOf(response, sampleRate) : Float32Array.of(1)).map((tap) => tap * gain)
}

const spectra = new WeakMap<Float32Array, Float32Array>()

/** Returns a function that filters chunk after chunk into a new array, by overlap and add. */
export function convolver(impulse: Float32Array): (samples: Float32Array) => Float32Array {
  if (impulse.length === 1) return (samples) => samples.map((sample) => sample * impulse[0])
  const size = Math.max(32_768, nextPowerOfTwo(2 * impulse.length))
  const response =
    spectra.get(impulse) ?? realFft(signalOf(impulse, 1).read(0, size)).map((part) => part / size)
  spectra.set(impulse, response)
  const [work, pending] = [new Float32Array(size), new Float32Array(size)]
  return (samples) => {
    const output = new Float32Array(samples.length)
    for (let start = 0; start < samples.length; start += size - impulse.length) {
      const piece = samples.subarray(start, start + size - impulse.length)
      work.fill(0).set(piece)
      realFft(work)
      work[0] *= response[0]
      work[1] *= response[1]
      for (let i = 2; i < size; i += 2) {
        const re = work[i] * response[i] - work[i + 1] * response[i + 1]
        work[i + 1] = work[i] * response[i + 1] + work[i + 1] * response[i]
        work[i] = re
      }
      inverseRealFft(work)
      for (let i = 0; i < size; i++) pending[i] += work[i]
      output.set(pending.subarray(0, piece.length), start)
      pending.copyWithin(0, piece.length).fill(0, size - piece.length)
    }
    return output
  }
}

/** The sound at the end of the path. No read may start before the last. */
export function throughPath(signal: Signal, path: AcousticPath, bus: Bus): Signal {
  const impulse = pathImpulse(path, bus, signal.sampleRate)
  if (impulse.length === 1 && impulse[0] === 1) return signal
  const filter = convolver(impulse)
  const stream = streamOf([signal])
  function* chunks(): Generator<Float32Array[]> {
    for (const [samples] of stream.chunks) yield [filter(samples)]
  }
  return forwardSignals({ ...stream, chunks: chunks() })[0]
}
