import { parse } from 'node:path'
import { formatNote } from '../../src-core/analysis/axis-labels.ts'
import type { MadeInstrument } from '../../src-core/api/music.ts'
import { withinRange, type TimeRange } from '../../src-core/dsp/time-range.ts'
import { instrumentPatch } from '../../src-core/music/instrument-patch.ts'
import { measureNote } from '../../src-core/music/measure-note.ts'
import { counted } from '../../src-core/quantity.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'

interface Input {
  sound: SoundFile
  range: TimeRange
  maxPartials?: number
}

export default defineJob<Input, MadeInstrument>(
  'instrument',
  ({ sound, range, maxPartials }, progress) =>
    withSound(sound, (signal, warnings) => {
      const note = measureNote(withinRange(signal, range), maxPartials, progress)
      const [startS, endS] = [note.startS, note.endS].map((at) => at + (range.startS ?? 0))
      const { name, base } = parse(sound.name)
      const { partials, referenceHz } = note.timbre
      const notes = `${counted(partials.length, 'partial')} of ${formatNote(referenceHz)} (${referenceHz} Hz) in ${base}, ${startS.toFixed(2)} to ${endS.toFixed(2)} s.`
      const cut = `Another note starts at ${endS.toFixed(2)} s, so the decay after that is estimated.`
      return {
        ...note,
        startS,
        endS,
        patch: { ...instrumentPatch(`${name} instrument`, note), notes },
        warnings: note.isCutByAnother ? [...warnings, cut] : warnings,
      }
    }),
)
