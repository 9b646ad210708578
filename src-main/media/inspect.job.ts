import type { AudioFacts } from '../../src-core/api/recordings.ts'
import { streamOf } from '../../src-core/dsp/audio-stream.ts'
import { peakOf, rmsOf } from '../../src-core/dsp/levels.ts'
import type { NamedFile } from '../files/uploads.ts'
import { defineJob } from '../jobs/job.ts'
import { withAudioFile } from './audio-file.ts'

export default defineJob<NamedFile, AudioFacts>('inspect', (named, progress) =>
  withAudioFile(named, (file) => {
    const { sampleRate, channels, frames } = file
    let [peak, energy, done] = [0, 0, 0]
    for (const chunk of streamOf(
      Array.from({ length: channels }, (_, index) => file.channel(index)),
    ).chunks) {
      for (const samples of chunk) {
        peak = Math.max(peak, peakOf(samples))
        energy += rmsOf(samples) ** 2 * samples.length
      }
      progress((done += chunk[0].length) / frames, 'Reading')
    }
    const warnings = [...file.warnings]
    if (file.invalidSamples > 0)
      warnings.push(`${file.invalidSamples} samples are not numbers, and are read as silence.`)
    return {
      sampleRate,
      channels,
      frames,
      peak,
      rms: Math.sqrt(energy / frames / channels),
      warnings,
    }
  }),
)
