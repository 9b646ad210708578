export function dbToGain(levelDb: number): number {
  return 10 ** (levelDb / 20)
}

/** Silence reads as -300 dB, so that it stays a number. */
export function powerToDb(power: number): number {
  return 10 * Math.log10(Math.max(power, 1e-30))
}

export function gainToDb(gain: number): number {
  return powerToDb(gain * gain)
}

export function peakOf(samples: ArrayLike<number>): number {
  let peak = 0
  for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]))
  return peak
}

export function rmsOf(samples: ArrayLike<number>): number {
  let energy = 0
  for (let i = 0; i < samples.length; i++) energy += samples[i] * samples[i]
  return Math.sqrt(energy / Math.max(1, samples.length))
}

/** Rounds to 16 bits after scaling the peak to full scale. `gain` restores the level. */
export function toNormalisedPcm16(samples: Float32Array): { samples: Int16Array; gain: number } {
  const step = (peakOf(samples) || 1) / 32767
  return {
    samples: Int16Array.from(samples, (sample) => Math.round(sample / step)),
    gain: step * 32768,
  }
}
