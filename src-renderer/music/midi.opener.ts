import type { Opener } from '../shell/openers.ts'

export default {
  order: 8,
  accepts: (file, start) =>
    /\.(midi?|rmi)$/i.test(file.name) ||
    /^(MThd|RIFF[^]{4}RMID)/.test(String.fromCharCode(...start.subarray(0, 12))),
  open: async (file) => (await import('./piece.ts')).usePiece().open(file),
} satisfies Opener
