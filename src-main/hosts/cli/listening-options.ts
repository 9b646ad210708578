import type { Command } from 'commander'
import { DISTANCE_RANGE_M } from '../../../src-core/acoustic-path/limits.ts'
import { FULL_SCALE_PA_RANGE } from '../../../src-core/meters/calibration.ts'
import { numberFrom } from './options.ts'

export interface ListeningFlags {
  fullScalePa?: number
  fullScaleDb?: number
  calibrator?: string
  calibratorDb?: number
  loudspeaker?: string
  cabin?: string
  distance?: number
}

export interface BackgroundFlags {
  background?: string
  backgroundDb: number
}

/** Calibration, and the path to the microphone. */
export function withListeningOptions(command: Command): Command {
  return command
    .option(
      '--full-scale-pa <pascals>',
      'the pressure of a sample value of 1; a patch’s is at 2 m (default: 1, uncalibrated)',
      numberFrom(...FULL_SCALE_PA_RANGE),
    )
    .option('--full-scale-db <dB>', 'the same, as a level', numberFrom(0, 200))
    .option('--calibrator <audio>', 'a recording of a calibrator, made at the same gain')
    .option('--calibrator-db <dB>', 'its level (default: 94)', numberFrom(0, 200))
    .option('--loudspeaker <file>', 'its response: a CSV of Hz and dB, or an impulse response')
    .option('--distance <m>', 'from the loudspeaker (default: 2)', numberFrom(...DISTANCE_RANGE_M))
}

export function withBackgroundOptions(command: Command): Command {
  return command
    .option('--background <audio>', 'a recording to loop underneath')
    .option('--background-db <dB>', 'its A-weighted level', numberFrom(0, 120), 45)
}
