export const DISTANCE_RANGE_M = [0.25, 100] as const
export const PASS_BY_RANGE_KMH = [1, 250] as const
