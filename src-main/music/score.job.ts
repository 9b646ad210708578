import { gainToDb } from '../../src-core/dsp/levels.ts'
import { compileInstrument } from '../../src-core/music/instrument.ts'
import { ScorePlayer } from '../../src-core/music/score-player.ts'
import type { Score } from '../../src-core/music/score.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { defineJob } from '../jobs/job.ts'
import { writeAudio, type AudioTarget, type WrittenAudio } from '../media/write-audio.ts'
import { engineModule } from '../wasm-modules.ts'

/** Less than this is not heard as pumping. */
const NOTICED_LIMITING_DB = 6

interface Input {
  score: Score
  patches: Patch[]
  /** An index into the patches, or null for a part that is left out. */
  patchOfPart: (number | null)[]
  target: AudioTarget
}

export default defineJob<Input, WrittenAudio>(
  'score',
  async ({ score, patches, patchOfPart, target }, progress) => {
    const compiled = patches.map(compileInstrument)
    const instruments = patchOfPart.map((index) => (index === null ? undefined : compiled[index]))
    const player = new ScorePlayer(engineModule(), score, instruments)
    const written = await writeAudio(target, player.stream(), progress)
    const limitedDb = -gainToDb(player.leastGain)
    if (limitedDb > NOTICED_LIMITING_DB)
      written.warnings.push(
        `The loudest chords were turned down by up to ${limitedDb.toFixed(0)} dB so as not to clip.`,
      )
    return written
  },
)
