// Apart from the schemas, so that the command line can list its flags without loading them.
export const TOP_RPM = 200_000
export const MAX_CYLINDERS = 24
export const BASE_ORDER_RANGE = [0.1, 500] as const
export const PULSES_RANGE = [0.01, 3600] as const
export const HIGHEST_ORDER = 1000
