// Measures of a sound's shape in time. Neither follows a standard.
import { mean } from '../statistics.ts'

/** 1.5 for a sine, 3 for Gaussian noise, and more for knocks. NaN for silence. */
export function kurtosisOf(samples: Float32Array): number {
  let second = 0
  let fourth = 0
  for (let i = 0; i < samples.length; i++) {
    const square = samples[i] * samples[i]
    second += square
    fourth += square * square
  }
  return second / samples.length > 1e-20 ? (samples.length * fourth) / (second * second) : NaN
}

export interface LineFit {
  slope: number
  /** The RMS distance from the line. */
  deviation: number
  rSquared: number
}

/** The least-squares line, or undefined where x never changes. */
export function fitLine(xs: readonly number[], ys: readonly number[]): LineFit | undefined {
  const [meanX, meanY] = [xs, ys].map(mean)
  let [xx, xy, yy] = [0, 0, 0]
  xs.forEach((x, i) => {
    xx += (x - meanX) ** 2
    xy += (x - meanX) * (ys[i] - meanY)
    yy += (ys[i] - meanY) ** 2
  })
  if (!(xx > 1e-6 * xs.length)) return undefined
  const unexplained = Math.max(0, yy - (xy * xy) / xx)
  return {
    slope: xy / xx,
    deviation: Math.sqrt(unexplained / xs.length),
    rSquared: yy > 0 ? 1 - unexplained / yy : 1,
  }
}
