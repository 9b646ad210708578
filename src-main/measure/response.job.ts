import { basename } from 'node:path'
import { resampledImpulse } from '../../src-core/acoustic-path/filter.ts'
import { MAX_IMPULSE_S, type Response } from '../../src-core/acoustic-path/path.ts'
import { parseResponseCurve } from '../../src-core/acoustic-path/response-curve.ts'
import { peakOf } from '../../src-core/dsp/levels.ts'
import { durationS } from '../../src-core/dsp/signal.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { UserError } from '../../src-core/errors.ts'
import { readTextFile } from '../files/text-file.ts'
import type { NamedFile } from '../files/uploads.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound } from '../media/audio-file.ts'

const CURVE_FILE = /\.(csv|tsv|txt|frd)$/i
const MAX_CURVE_BYTES = 8 * 2 ** 20

interface Output {
  response: Response
  warnings: string[]
}

/** Reads a curve from a table, or an impulse response from the first channel of a recording. */
export default defineJob<NamedFile, Output>('response', (file) => {
  const name = basename(file.name)
  if (CURVE_FILE.test(name))
    return readTextFile(file, MAX_CURVE_BYTES, (text) => parseResponseCurve(text, name))
  return withSound({ ...file, channel: 0 }, (signal, warnings): Output => {
    const isLong = durationS(signal) > MAX_IMPULSE_S
    const frames = Math.min(signal.frames, MAX_IMPULSE_S * signal.sampleRate)
    const samples = resampledImpulse({ ...signal, frames }, SAMPLE_RATE)
    if (peakOf(samples) === 0) throw new UserError('the impulse response is silent.')
    return {
      response: {
        kind: 'impulse',
        name,
        samples: [...samples.subarray(0, MAX_IMPULSE_S * SAMPLE_RATE)],
      },
      warnings: isLong
        ? [...warnings, `${file.name}: only the first ${MAX_IMPULSE_S} s are used.`]
        : warnings,
    }
  })
})
