/** The periodic form, whose copies add up evenly when they overlap. */
export function hannWindow(length: number): Float32Array {
  const window = new Float32Array(length)
  for (let i = 0; i < length; i++) window[i] = Math.sin((Math.PI * i) / length) ** 2
  return window
}

/** Each is a sum of cosines with these weights, in alternating sign. */
const COSINE_WEIGHTS = {
  hann: [0.5, 0.5],
  hamming: [0.54, 0.46],
  blackman: [0.42, 0.5, 0.08],
  'blackman-harris': [0.35875, 0.48829, 0.14128, 0.01168],
  'flat-top': [0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368],
  rectangular: [1],
}

export type WindowType = keyof typeof COSINE_WEIGHTS

export const WINDOW_TYPES = Object.keys(COSINE_WEIGHTS) as WindowType[]

export const WINDOW_LABELS: Record<WindowType, string> = {
  hann: 'Hann',
  hamming: 'Hamming',
  blackman: 'Blackman',
  'blackman-harris': 'Blackman-Harris',
  'flat-top': 'Flat top',
  rectangular: 'Rectangular',
}

export function cosineWeights(type: WindowType): readonly number[] {
  return COSINE_WEIGHTS[type]
}

export function windowOf(type: WindowType, length: number): Float32Array {
  const window = new Float32Array(length)
  COSINE_WEIGHTS[type].forEach((weight, k) => {
    const signed = k % 2 === 0 ? weight : -weight
    for (let i = 0; i < length; i++) window[i] += signed * Math.cos((2 * Math.PI * k * i) / length)
  })
  return window
}

// The two loops below are unrolled, since they would cost more than the transform between them.

/** Writes as many samples as the window has, taken from `start` on. */
export function applyWindow(
  samples: Float32Array,
  window: Float32Array,
  into: Float32Array,
  start = 0,
): void {
  const { length } = window
  const odd = length % 4
  for (let i = 0; i < odd; i++) into[i] = samples[start + i] * window[i]
  for (let i = odd, at = start + odd; i < length; i += 4, at += 4) {
    into[i] = samples[at] * window[i]
    into[i + 1] = samples[at + 1] * window[i + 1]
    into[i + 2] = samples[at + 2] * window[i + 2]
    into[i + 3] = samples[at + 3] * window[i + 3]
  }
}

/** Adds the frame under the window, at an offset that may overhang the output. */
export function overlapAdd(
  output: Float32Array,
  offset: number,
  frame: Float32Array,
  window: Float32Array,
): void {
  const first = Math.max(0, -offset) | 0
  const end = Math.min(window.length, output.length - offset) | 0
  let i = first
  let at = (offset + first) | 0
  for (; i + 3 < end; i += 4, at += 4) {
    output[at] += frame[i] * window[i]
    output[at + 1] += frame[i + 1] * window[i + 1]
    output[at + 2] += frame[i + 2] * window[i + 2]
    output[at + 3] += frame[i + 3] * window[i + 3]
  }
  for (; i < end; i++, at++) output[at] += frame[i] * window[i]
}
