export const SAMPLE_RATE = 44_100
export const BLOCK = 128

/** In the engine's order. */
export const BUSES = ['exterior', 'interior'] as const
export type Bus = (typeof BUSES)[number]

/** What each value of the engine's RsStatus means, on the desktop or on a board. */
export const STATUS_MESSAGES = [
  'The patch image is sound.',
  'This is not a patch image.',
  'The patch image needs a newer engine.',
  'The patch image is damaged: its checksum does not match.',
  'The patch image is malformed.',
  'The patch image uses a node that this engine does not have.',
  'The patch needs more memory than there is.',
] as const
