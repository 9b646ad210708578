import { gainToDb } from '../../src-core/dsp/levels.ts'
import { resampled } from '../../src-core/dsp/resample.ts'
import { wavEncoder, wavHeader } from '../../src-core/dsp/wav-bytes.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { renderAll } from '../../src-core/engine/render.ts'
import type { TestSound } from '../../src-core/jury/schema.ts'
import {
  applyGain,
  fadeEnds,
  monoOf,
  stimulusGains,
  type Stimulus,
} from '../../src-core/jury/stimuli.ts'
import { measureSound } from '../../src-core/meters/measure.ts'
import { FIGURES } from '../../src-core/meters/metrics.ts'
import { compile } from '../../src-core/patch/compile.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import type { Drive } from '../../src-core/vehicle/drive.ts'
import { withFile } from '../files/file-errors.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'
import { engineModule } from '../wasm-modules.ts'

export type StimulusSource = { name: string } & (
  { patch: Patch; drive: Drive } | { sound: SoundFile }
)

interface Input {
  sources: StimulusSource[]
  durationS: number
  matchLoudness: boolean
}

const MEASURES = [
  'laeqDb',
  'loudnessSone',
  'sharpnessAcum',
  'roughnessAsper',
  'fluctuationVacil',
  'toneToNoiseDb',
  'impulsiveness',
  'linearityDb',
  'dominantOrder',
  'lowOrdersDb',
] as const

async function channelsOf(source: StimulusSource, frames: number): Promise<Float32Array[]> {
  if ('sound' in source) {
    return withSound(source.sound, (signal) => {
      const converted = resampled(signal, SAMPLE_RATE)
      return [converted.read(0, Math.min(frames, converted.frames))]
    })
  }
  const program = withFile(source.name, () => compile(source.patch))
  return renderAll(engineModule(), program, {
    frames,
    drive: source.drive,
    bus: program.busChannels.exterior > 0 ? 'exterior' : 'interior',
  })
}

/** Matched loudness differs only by rounding, and so is no measure to correlate with. */
function measuresOf(
  stimulus: Stimulus,
  drive: Drive | undefined,
  isMatched: boolean,
): Record<string, number> {
  const { figures } = measureSound(monoOf(stimulus), { drive })
  const names = MEASURES.filter((name) => !isMatched || name !== 'loudnessSone')
  return Object.fromEntries(
    names.flatMap((name) => (figures[name] === null ? [] : [[FIGURES[name].label, figures[name]]])),
  )
}

export default defineJob<Input, (TestSound & { wav: Uint8Array })[]>(
  'stimuli',
  async ({ sources, durationS, matchLoudness }, progress) => {
    const stimuli: Stimulus[] = []
    for (const source of sources) {
      progress((0.2 * stimuli.length) / sources.length, 'Rendering')
      stimuli.push({
        name: source.name,
        channels: await channelsOf(source, Math.round(durationS * SAMPLE_RATE)),
      })
    }
    stimuli.forEach(fadeEnds)
    progress(0.2, 'Setting levels')
    return stimulusGains(stimuli, matchLoudness).map((gain, index) => {
      const { name, channels } = stimuli[index]
      progress(0.5 + (0.5 * index) / sources.length, 'Measuring')
      applyGain(stimuli[index], gain)
      const header = wavHeader({
        sampleRate: SAMPLE_RATE,
        channels: channels.length,
        frames: channels[0].length,
        bits: 16,
      })
      const source = sources[index]
      const measures = measuresOf(
        stimuli[index],
        'drive' in source ? source.drive : undefined,
        matchLoudness,
      )
      return {
        name,
        gainDb: gainToDb(gain),
        measures,
        wav: Buffer.concat([header, wavEncoder(16)(channels)]),
      }
    })
  },
)
