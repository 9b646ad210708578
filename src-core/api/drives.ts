export const driveCalls = {}

export type DriveEvents = Record<never, never>
