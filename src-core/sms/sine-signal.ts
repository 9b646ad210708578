// Synthesis by inverse FFT (Rodet and Depalle): each partial adds eight bins to each short frame,
// which costs far less than an oscillator. Phase follows a cubic between the model's frames
// (McAulay and Quatieri), so the sines can be subtracted from the recording.
import { inverseRealFft } from '../dsp/fft.ts'
import type { Signal } from '../dsp/signal.ts'
import { overlapAdd } from '../dsp/windows.ts'
import { clamp } from '../quantity.ts'
import { trackSpanS, wrapTurns, type SineModel, type Track } from './model.ts'

const BLACKMAN_HARRIS = [0.35875, 0.48829, 0.14128, 0.01168]
const LOBE_BINS = 8
const LOBE_ROWS = 1024
const BATCH_FRAMES = 32

/** The window's main lobe at each fraction of a bin, with the alternating sign that centres the frame. */
const LOBE = Float32Array.from({ length: LOBE_BINS * LOBE_ROWS }, (_, index) => {
  const tap = index % LOBE_BINS
  const bins = tap - 3 - (Math.floor(index / LOBE_BINS) + 0.5) / LOBE_ROWS
  const sinc = (x: number): number => Math.sin(Math.PI * x) / (Math.PI * x)
  const lobe = BLACKMAN_HARRIS.reduce((sum, a, k) => sum + a * (sinc(bins - k) + sinc(bins + k)), 0)
  return ((tap % 2 === 0 ? 1 : -1) * lobe) / 4
})

/** Swaps the window for a triangle over the middle half of the frame. */
function crossFade(hop: number): Float32Array {
  return Float32Array.from({ length: 2 * hop }, (_, i) => {
    const angle = (Math.PI * (i - hop)) / (2 * hop)
    const window = BLACKMAN_HARRIS.reduce((sum, a, k) => sum + a * Math.cos(k * angle), 0)
    return (1 - Math.abs(i - hop) / hop) / window
  })
}

/** The longest hop over which steady frames follow the glides to within about -50 dB. */
function hopFor({ timesS, tracks }: SineModel, sampleRate: number): number {
  let [glides, power] = [0, 1e-30]
  for (const { first, hz, amplitude } of tracks) {
    for (let i = 1; i < hz.length; i++) {
      const slope = (hz[i] - hz[i - 1]) / (timesS[first + i] - timesS[first + i - 1])
      glides += (amplitude[i] * slope) ** 2
      power += amplitude[i] ** 2
    }
  }
  const hopS = clamp(Math.sqrt(0.013 / Math.sqrt(glides / power)), 0.001, 0.006)
  return Math.max(8, 2 ** Math.floor(Math.log2(hopS * sampleRate)))
}

interface Batch {
  /** Frame after frame, each with room for a lobe to overhang both ends. */
  spectra: Float32Array
  firstFrame: number
  fftSize: number
  hopS: number
}

function addTrack(batch: Batch, timesS: Float64Array, track: Track): void {
  const { spectra, firstFrame, fftSize, hopS } = batch
  const { first, hz, amplitude, turns } = track
  const last = hz.length - 1
  const from = Math.max(firstFrame, Math.ceil(timesS[first] / hopS))
  // A track that is still sounding at the end reaches one frame past it.
  const to = Math.min(
    firstFrame + BATCH_FRAMES - 1,
    Math.floor(timesS[first + last] / hopS) + Number(amplitude[last] > 0),
  )
  let i = 0
  for (let stride = 1 << 20; stride > 0; stride >>= 1)
    if (i + stride < last && timesS[first + i + stride] <= from * hopS) i += stride
  for (let frame = from; frame <= to; frame++) {
    while (i + 1 < last && timesS[first + i + 1] <= frame * hopS) i++
    const span = timesS[first + i + 1] - timesS[first + i]
    const t = frame * hopS - timesS[first + i]
    const excess = (turns[i + 1] - turns[i]) / span - hz[i]
    const square = (3 * excess - (hz[i + 1] - hz[i])) / span
    const cube = (hz[i + 1] - hz[i] - 2 * excess) / (span * span)
    const bin = (hz[i] + t * (2 * square + 3 * cube * t)) * 4 * hopS
    if (!(bin > 0 && bin < fftSize / 2)) continue
    // The last term is the mean of the glide's phase under the triangle.
    const phase =
      turns[i] + t * (hz[i] + t * (square + cube * t)) + ((square + 3 * cube * t) * hopS * hopS) / 6
    const whole = bin | 0
    const level =
      (amplitude[i] + (amplitude[i + 1] - amplitude[i]) * Math.min(1, t / span)) *
      (whole & 1 ? 1 : -1)
    const angle = 2 * Math.PI * wrapTurns(phase)
    const re = level * Math.cos(angle)
    const im = level * Math.sin(angle)
    const row = (((bin - whole) * LOBE_ROWS) | 0) * LOBE_BINS
    const at = (frame - firstFrame) * (fftSize + 2 * LOBE_BINS) + 2 * whole + 2
    for (let tap = 0; tap < LOBE_BINS; tap++) {
      spectra[at + 2 * tap] += re * LOBE[row + tap]
      spectra[at + 2 * tap + 1] += im * LOBE[row + tap]
    }
  }
}

/** Mirrors what overhangs 0 Hz and Nyquist back in, and transforms. */
function frameSamples({ spectra, fftSize }: Batch, index: number): Float32Array {
  const low = index * (fftSize + 2 * LOBE_BINS) + LOBE_BINS
  const high = low + fftSize
  for (let offset = 2; offset < LOBE_BINS; offset += 2) {
    spectra[low + offset] += spectra[low - offset]
    spectra[low + offset + 1] -= spectra[low - offset + 1]
    spectra[high - offset] += spectra[high + offset]
    spectra[high - offset + 1] -= spectra[high + offset + 1]
  }
  spectra[low] *= 2
  spectra[low + 1] = 2 * spectra[high]
  return inverseRealFft(spectra.subarray(low, high))
}

/** The sum of the tracks. Partials above Nyquist are left out. */
export function sineSignal(
  model: SineModel,
  { sampleRate, frames }: { sampleRate: number; frames: number },
): Signal {
  const hop = hopFor(model, sampleRate)
  const fade = crossFade(hop)
  const spectra = new Float32Array(BATCH_FRAMES * (4 * hop + 2 * LOBE_BINS))
  const hopS = hop / sampleRate
  const within = (tracks: Track[], from: number, to: number): Track[] =>
    tracks.filter((track) => {
      const [startS, endS] = trackSpanS(model, track)
      return startS <= to * hopS && endS >= (from - 1) * hopS
    })

  function read(start: number, length: number): Float32Array {
    const output = new Float32Array(length)
    const [begin, end] = [Math.max(0, start), Math.min(frames, start + length)]
    if (begin >= end) return output
    const inside = output.subarray(begin - start, end - start)
    const [from, to] = [Math.floor(begin / hop), Math.ceil(end / hop)]
    const tracks = within(model.tracks, from, to)
    for (let firstFrame = from; firstFrame <= to; firstFrame += BATCH_FRAMES) {
      const batch = { spectra: spectra.fill(0), firstFrame, fftSize: 4 * hop, hopS }
      const sounding = within(tracks, firstFrame, firstFrame + BATCH_FRAMES)
      if (sounding.length === 0) continue
      for (const track of sounding) addTrack(batch, model.timesS, track)
      for (let index = 0; index < BATCH_FRAMES && firstFrame + index <= to; index++) {
        const samples = frameSamples(batch, index).subarray(hop)
        overlapAdd(inside, (firstFrame + index - 1) * hop - begin, samples, fade)
      }
    }
    return output
  }

  return { sampleRate, frames, read }
}
