import { LONGEST_COMPARISON_S, type Comparison } from '../../src-core/api/engines.ts'
import { spectrumAnalyser } from '../../src-core/dsp/power-spectrum.ts'
import { resampled } from '../../src-core/dsp/resample.ts'
import { signalOf } from '../../src-core/dsp/signal.ts'
import { hannWindow } from '../../src-core/dsp/windows.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { renderAll } from '../../src-core/engine/render.ts'
import { modelLevelDb, noiseBandPowers } from '../../src-core/models/noise-bands.ts'
import { compile } from '../../src-core/patch/compile.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { clamp } from '../../src-core/quantity.ts'
import { driveOfTrace, rpmAt, traceOf } from '../../src-core/rpm/trace.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound } from '../media/audio-file.ts'
import { engineModule } from '../wasm-modules.ts'
import type { TracedFile } from './engine-model.job.ts'

const FRAME = 16_384

/** From a Hann window's squared amplitudes to mean square. */
const POWER_SHARE = 1 / 3

function meanBandsDb(samples: Float32Array): number[] {
  const analyse = spectrumAnalyser(hannWindow(FRAME))
  const { read } = signalOf(samples, SAMPLE_RATE)
  const count = Math.max(1, Math.floor((2 * samples.length) / FRAME) - 1)
  const mean = new Float64Array(FRAME / 2)
  for (let frame = 0; frame < count; frame++) {
    analyse(read((frame * FRAME) / 2, FRAME)).forEach(
      (power, bin) => (mean[bin] += (POWER_SHARE * power) / count),
    )
  }
  return Array.from(noiseBandPowers(mean, SAMPLE_RATE / FRAME), modelLevelDb)
}

export default defineJob<TracedFile & { patch: Patch; startS: number }, Comparison>(
  'engine-comparison',
  ({ sound, trace, load, patch, startS: wantedS }, progress) =>
    withSound(sound, (signal) => {
      const whole = resampled(signal, SAMPLE_RATE)
      const frames = Math.min(whole.frames, LONGEST_COMPARISON_S * SAMPLE_RATE)
      const start = clamp(Math.round(wantedS * SAMPLE_RATE), 0, whole.frames - frames)
      const startS = start / SAMPLE_RATE
      progress(0, 'Reading')
      const original = whole.read(start, frames)
      progress(0.5, 'Rendering')
      const drive = driveOfTrace(
        traceOf(frames / SAMPLE_RATE, (timeS) => rpmAt(trace, startS + timeS)),
      )
      const held = { throttle: load === 'off' ? 0 : 100 }
      const [model] = renderAll(engineModule(), compile(patch), { frames, drive, held })
      return {
        startS,
        original,
        model,
        bandsDb: { original: meanBandsDb(original), model: meanBandsDb(model) },
      }
    }),
)
