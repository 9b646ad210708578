/** One partial: a value at each of the model's frames from `first` on. */
export interface Track {
  first: number
  hz: Float32Array
  amplitude: Float32Array
  /** The phase of a cosine, unwrapped. */
  turns: Float64Array
}

export interface SineModel {
  /** Rising, from 0 to the sound's end, and not evenly spaced. */
  timesS: Float64Array
  tracks: Track[]
}

/** The noise in one range of frequencies, measured at one resolution. */
export interface NoiseLayer {
  fftSize: number
  hopSamples: number
  /** Band b covers the bins from edge b up to edge b + 1. */
  edges: Int32Array
  /** The root of each band's summed power, frame after frame. Frame 0 is centred on sample 0. */
  amplitudes: Float32Array
}

export interface SpectralModel {
  sampleRate: number
  frames: number
  sines: SineModel
  noise: NoiseLayer[]
}

export function trackSpanS({ timesS }: SineModel, { first, hz }: Track): [number, number] {
  return [timesS[first], timesS[first + hz.length - 1]]
}

/** The difference from the nearest whole turn. */
export function wrapTurns(turns: number): number {
  return turns - Math.round(turns)
}
