import { findMidiHeader } from '../../src-core/music/midi-file.ts'
import type { Opener } from '../shell/openers.ts'

export default {
  order: 8,
  accepts: (file, start) => /\.(midi?|rmi)$/i.test(file.name) || findMidiHeader(start) >= 0,
  open: async (file) => (await import('./piece.ts')).usePiece().open(file),
} satisfies Opener
