function besselI0(x: number): number {
  let sum = 1
  for (let k = 1, term = 1; term > 1e-16 * sum; k++) {
    term *= (x / (2 * k)) ** 2
    sum += term
  }
  return sum
}

/** The Kaiser window at a position from -1 to 1. */
export function kaiser(position: number, beta: number): number {
  return Math.abs(position) > 1 ? 0 : besselI0(beta * Math.sqrt(1 - position ** 2)) / besselI0(beta)
}

/** The impulse response of an ideal low-pass, whose cutoff is in cycles a sample. */
export function lowPassImpulse(timeSamples: number, cutoff: number): number {
  return timeSamples === 0
    ? 2 * cutoff
    : Math.sin(2 * Math.PI * cutoff * timeSamples) / (Math.PI * timeSamples)
}
