import { extname } from 'node:path'
import { streamOf } from '../../../../src-core/dsp/audio-stream.ts'
import { gainToDb, peakOf } from '../../../../src-core/dsp/levels.ts'
import { signalOf } from '../../../../src-core/dsp/signal.ts'
import type { Loop } from '../../../../src-core/loops/cut-loop.ts'
import { loopWav } from '../../../../src-core/loops/loop-wav.ts'
import { saveFile, writeAtomically } from '../../../files/atomic-write.ts'
import loopJob from '../../../loops/loop.job.ts'
import { writeAudio } from '../../../media/write-audio.ts'
import type { Action } from '../action.ts'
import type { AudioFormatOptions } from '../options.ts'
import { stretchOf, type StretchOptions } from '../stretch-options.ts'

interface Options extends StretchOptions, AudioFormatOptions {
  output: string
  length?: number
  allChannels?: boolean
}

/** Returns its warnings. */
async function save(cut: Loop, { output, bits }: Options): Promise<string[]> {
  if (['', '.wav'].includes(extname(output).toLowerCase())) {
    await saveFile(output, loopWav(cut, bits))
    const peakDb = gainToDb(Math.max(...cut.channels.map(peakOf)))
    return peakDb > 0
      ? [`The loop peaks ${peakDb.toFixed(1)} dB over full scale, so it clips.`]
      : []
  }
  const stream = streamOf(cut.channels.map((samples) => signalOf(samples, cut.sampleRate)))
  const { warnings } = await writeAtomically(output, (path) => writeAudio({ path, bits }, stream))
  return [
    ...warnings,
    'Only a WAV file carries loop points, and a lossy format adds a gap at the seam.',
  ]
}

export const loop: Action<Options> = async ({ args: [path], options, workstation, task }) => {
  const { length: lengthS, rate, allChannels } = options
  const input = { ...stretchOf(path, options), lengthS, allChannels, sampleRate: rate }
  const { loop: cut, warnings } = await workstation.jobs.run(loopJob, input, task)
  const { sampleRate, channels, startS, endS, match, drifts } = cut
  const frames = channels[0].length
  return {
    warnings: [...warnings, ...(await save(cut, options))],
    json: { sampleRate, channels: channels.length, frames, startS, endS, match, drifts },
    text: `Wrote a loop of ${(frames / sampleRate).toFixed(3)} s to ${options.output}, cut from ${startS.toFixed(2)} to ${endS.toFixed(2)} s.`,
  }
}
