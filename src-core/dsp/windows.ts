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

/** Writes as many samples as the window has. Unrolled, since it would cost more than their transform. */
export function applyWindow(frame: Float32Array, window: Float32Array, into: Float32Array): void {
  const { length } = window
  const odd = length % 4
  for (let i = 0; i < odd; i++) into[i] = frame[i] * window[i]
  for (let i = odd; i < length; i += 4) {
    into[i] = frame[i] * window[i]
    into[i + 1] = frame[i + 1] * window[i + 1]
    into[i + 2] = frame[i + 2] * window[i + 2]
    into[i + 3] = frame[i + 3] * window[i + 3]
  }
}
