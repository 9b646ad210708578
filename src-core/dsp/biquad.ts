/** y = b0 x + b1 x[-1] + b2 x[-2] - a1 y[-1] - a2 y[-2] */
export type Biquad = readonly [b0: number, b1: number, b2: number, a1: number, a2: number]

/** The sections of a Butterworth filter of even order, by the bilinear transform. */
export function butterworth(
  kind: 'lowPass' | 'highPass',
  order: number,
  cornerHz: number,
  sampleRate: number,
): Biquad[] {
  const g = Math.tan((Math.PI * cornerHz) / sampleRate)
  return Array.from({ length: order / 2 }, (_, section): Biquad => {
    const damping = 2 * Math.cos((Math.PI * (2 * section + 1)) / (2 * order))
    const scale = 1 / (1 + damping * g + g * g)
    const b0 = kind === 'lowPass' ? g * g * scale : scale
    return [
      b0,
      kind === 'lowPass' ? 2 * b0 : -2 * b0,
      b0,
      2 * (g * g - 1) * scale,
      (1 - damping * g + g * g) * scale,
    ]
  })
}

/** Keeps decaying state clear of denormals, which are slow. */
const FLOOR = 1e-30

function runSection(
  [b0, b1, b2, a1, a2]: Float64Array,
  state: Float64Array,
  samples: Float32Array | Float64Array,
): void {
  let first = state[0]
  let second = state[1]
  for (let i = 0; i < samples.length; i++) {
    const input = samples[i]
    const output = b0 * input + first
    first = b1 * input - a1 * output + second + FLOOR
    second = b2 * input - a2 * output
    samples[i] = output
  }
  state[0] = first
  state[1] = second
}

/** Returns a function that filters chunk after chunk, in place. */
export function biquadCascade(
  sections: readonly Biquad[],
): <Samples extends Float32Array | Float64Array>(samples: Samples) => Samples {
  const stages = sections.map((section) => [Float64Array.from(section), new Float64Array(2)])
  return (samples) => {
    for (const [weights, state] of stages) runSection(weights, state, samples)
    return samples
  }
}
