import { throughPath } from '../../src-core/acoustic-path/filter.ts'
import { backgroundLoop, overBackground, passBy } from '../../src-core/acoustic-path/pass-by.ts'
import { DIRECT_PATH, type AcousticPath } from '../../src-core/acoustic-path/path.ts'
import { forwardSignals } from '../../src-core/dsp/audio-stream.ts'
import { durationS, type Signal } from '../../src-core/dsp/signal.ts'
import { SAMPLE_RATE, type Bus } from '../../src-core/engine/constants.ts'
import { channelsOfBus, renderChunks, type RenderPlan } from '../../src-core/engine/render.ts'
import { ASSUMED_FULL_SCALE_PA, pascalsOf } from '../../src-core/meters/calibration.ts'
import { compile } from '../../src-core/patch/compile.ts'
import type { Patch } from '../../src-core/patch/schema.ts'
import { UserError } from '../../src-core/errors.ts'
import { withSound, type SoundFile } from '../media/audio-file.ts'
import { engineModule } from '../wasm-modules.ts'

export interface PatchSource {
  patch: Patch
  plan: Omit<RenderPlan, 'bus'>
  /** Of a stereo bus, from 0. */
  channel?: number
}

/** A sound and how it reaches the listener. */
export interface Scene {
  source: SoundFile | PatchSource
  /** The patch's output, and which part of the path applies. */
  bus?: Bus
  fullScalePa?: number
  path?: AcousticPath
  /** The source drives past at this speed, and is closest half-way through. */
  passByKmh?: number
  /** Looped under the sound, at this A-weighted level. */
  background?: { sound: SoundFile; levelDb: number }
}

function rendered({ patch, plan, channel = 0 }: PatchSource, bus: Bus): Signal {
  const program = compile(patch)
  const channels = channelsOfBus(program, bus)
  if (channel >= channels)
    throw new UserError(`there is no channel ${channel + 1}; the ${bus} bus has ${channels}.`)
  const chunks = renderChunks(engineModule(), program, { ...plan, bus })
  return forwardSignals({ sampleRate: SAMPLE_RATE, channels, frames: plan.frames, chunks })[channel]
}

/** Hands `work` what the listener hears, to be read once and in order. */
export async function withScene<Result>(
  scene: Scene,
  work: (heard: Signal, warnings: string[]) => Result | Promise<Result>,
): Promise<Result> {
  const { source, bus = 'exterior', path = DIRECT_PATH, passByKmh, background } = scene

  async function listen(signal: Signal, warnings: string[]): Promise<Result> {
    const standing = throughPath(signal, path, bus)
    const passage = { distanceM: path.distanceM, closestAtS: durationS(signal) / 2 }
    const heard = passByKmh ? passBy(standing, { ...passage, speedKmh: passByKmh }) : standing
    if (!background) return work(heard, warnings)
    const rms = pascalsOf(background.levelDb) / (scene.fullScalePa ?? ASSUMED_FULL_SCALE_PA)
    const loop = await withSound(background.sound, (recording) =>
      backgroundLoop(recording, signal.sampleRate, rms),
    )
    return work(overBackground(heard, loop), warnings)
  }

  return 'patch' in source ? listen(rendered(source, bus), []) : withSound(source, listen)
}
