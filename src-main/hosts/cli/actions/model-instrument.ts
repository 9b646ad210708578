import { decayS, peakLevelDb } from '../../../../src-core/music/timbre.ts'
import instrumentJob from '../../../music/instrument.job.ts'
import { writePatchFile } from '../../../patches/patch-file.ts'
import type { Action } from '../action.ts'
import { stretchOf, type StretchOptions } from '../stretch-options.ts'

interface Options extends StretchOptions {
  output: string
  maxPartials?: number
}

export const modelInstrument: Action<Options> = async (invocation) => {
  const { args, options, workstation, task } = invocation
  const { output, maxPartials } = options
  const input = { ...stretchOf(args[0], options), maxPartials }
  const made = await workstation.jobs.run(instrumentJob, input, task)
  const { patch, timbre, startS, endS, isSustained, warnings } = made
  await writePatchFile(output, patch)
  const partials = timbre.partials.map((partial) => ({
    ratio: partial.ratio,
    levelDb: peakLevelDb(partial),
    decayS: decayS(timbre, partial),
  }))
  return {
    json: { name: patch.name, pitchHz: timbre.referenceHz, startS, endS, isSustained, partials },
    text: `Wrote ${output}. ${patch.notes}`,
    warnings,
  }
}
