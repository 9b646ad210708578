import { UserError } from '../../../../src-core/errors.ts'
import { SMS_PARTS, smsEditsSchema } from '../../../../src-core/sms/settings.ts'
import filesJob from '../../../sms/sms-files.job.ts'
import { writeParts } from '../../../sms/write-parts.ts'
import type { Action } from '../action.ts'
import { stretchOf, type StretchOptions } from '../stretch-options.ts'

interface Options extends StretchOptions {
  out: string
  window?: number
  threshold?: number
  maxTracks?: number
  minDuration?: number
  transpose?: number
  stretch?: number
  morph?: string
  morphAmount?: number
}

export const sms: Action<Options> = async ({ args: [path], options, workstation, task }) => {
  const { out, morph, morphAmount } = options
  if (morph === undefined && morphAmount !== undefined)
    throw new UserError('--morph-amount needs a second recording. Name it with --morph.')
  const settings = {
    windowMs: options.window,
    thresholdDb: options.threshold,
    maxTracks: options.maxTracks,
    minDurationMs: options.minDuration,
  }
  const input = {
    source: { ...stretchOf(path, options), settings },
    edits: smsEditsSchema.parse({
      transposeSt: options.transpose,
      stretch: options.stretch,
      morphPct: morphAmount,
    }),
    morphWith: morph === undefined ? undefined : stretchOf(morph, options).sound,
  }
  const { warnings, ...summary } = await writeParts(out, (paths) =>
    workstation.jobs.run(filesJob, { ...input, paths }, task),
  )
  const files = SMS_PARTS.map((part) => `${part}.wav`)
  return {
    json: { folder: out, files, ...summary },
    text: `Wrote ${files.join(', ')} to ${out}: ${summary.tracks} tracks, with a window of ${summary.windowMs} ms.`,
    warnings,
  }
}
