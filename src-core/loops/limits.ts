export const LOOP_LENGTH = { min: 0.05, max: 30, unit: 's', scale: 'log' } as const

/** The window's ZIP file is made in memory. */
export const MOST_LOOPS = 200
export const MOST_BATCH_S = 600
