/** What a fit keeps from every level limit, on top of its allowance for the sound's own randomness. */
export const DEFAULT_MARGIN_DB = 1
export const MARGIN_RANGE_DB = [0, 30] as const
