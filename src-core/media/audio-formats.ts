/** What can be written, by file extension. */
export const AUDIO_FORMATS = ['wav', 'flac', 'm4a'] as const
export type AudioFormat = (typeof AUDIO_FORMATS)[number]

const COMMON_RATES_HZ = [
  8000, 11_025, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 88_200, 96_000, 176_400, 192_000,
  352_800, 384_000,
]

/** The rates that each format is written at. WAV takes any other too. */
export const RATES_HZ: Record<AudioFormat, readonly number[]> = {
  wav: COMMON_RATES_HZ,
  flac: COMMON_RATES_HZ,
  m4a: [
    8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 64_000, 88_200, 96_000,
  ],
}

export const MOST_COMPRESSED_CHANNELS = 8

/** The sound's own rate where the format takes it; otherwise the next one up, or the highest. */
export function nearestRate(format: AudioFormat, sampleRate: number): number {
  if (format === 'wav') return sampleRate
  return RATES_HZ[format].find((rate) => rate >= sampleRate) ?? Math.max(...RATES_HZ[format])
}
