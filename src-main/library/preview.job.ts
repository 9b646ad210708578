import { resampled } from '../../src-core/dsp/resample.ts'
import { signalOf } from '../../src-core/dsp/signal.ts'
import { SAMPLE_RATE } from '../../src-core/engine/constants.ts'
import { renderAll } from '../../src-core/engine/render.ts'
import { STANDARD_DRIVE, thumbnailOf } from '../../src-core/library/preview.ts'
import { compileLive } from '../../src-core/patch/compile.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { driveDurationS } from '../../src-core/vehicle/drive.ts'
import { defineJob } from '../jobs/job.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'
import { engineModule } from '../wasm-modules.ts'

export type PreviewSource = { patch: Patch } | { sound: SoundFile }

const RECORDING_S = 20

function play(patch: Patch): Float32Array[] {
  const program = compileLive(patch)
  const bus = program.busChannels.exterior > 0 ? 'exterior' : 'interior'
  return renderAll(engineModule(), program, {
    frames: driveDurationS(STANDARD_DRIVE) * SAMPLE_RATE,
    drive: STANDARD_DRIVE,
    bus,
  })
}

/** A preset along the standard drive, or a recording: its thumbnail, or its start as channels at the engine's rate. */
export default defineJob<
  PreviewSource & { wanted: 'thumbnail' | 'sound' },
  { thumbnail?: Uint8Array; channels?: Float32Array[] }
>('preview', (input) => {
  if ('patch' in input) {
    const channels = play(input.patch)
    return input.wanted === 'sound'
      ? { channels }
      : { thumbnail: thumbnailOf(signalOf(channels[0], SAMPLE_RATE)) }
  }
  return withSound(input.sound, (signal) => {
    if (input.wanted === 'thumbnail') return { thumbnail: thumbnailOf(signal) }
    const converted = resampled(signal, SAMPLE_RATE)
    return { channels: [converted.read(0, Math.min(converted.frames, RECORDING_S * SAMPLE_RATE))] }
  })
})
