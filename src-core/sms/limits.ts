/** The model is held in memory, so it has a limit. */
export const LONGEST_SOUND_S = 600

export const SMS_LIMITS = {
  windowMs: { min: 5, max: 1000, unit: 'ms', scale: 'log' },
  thresholdDb: { min: -160, max: 0, unit: 'dB' },
  maxTracks: { min: 1, max: 500, unit: '' },
  minDurationMs: { min: 0, max: 5000, unit: 'ms' },
  transposeSt: { min: -24, max: 24, unit: 'st' },
  stretch: { min: 0.25, max: 4, unit: '×', scale: 'log' },
  morphPct: { min: 0, max: 100, unit: '%' },
} as const

/** In a partial bank. */
export const MAX_PARTIALS = 128
